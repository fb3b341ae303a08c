// What the libraries' message numbers mean. Each entry is the first number of a run, and the run's texts.
type Runs = readonly (readonly [first: number, texts: string])[];

export type Library = 'FT' | 'IO' | 'SL' | 'UT';

const FT: Runs = [
  [1, 'concatenation calls are out of order|concatenations are nested too deeply|a character length is invalid'],
];

const IO: Runs = [
  [1, 'backspace on an empty dataset|a repeat count is below 1|I/O calls are out of order|read beyond the end of data'],
  [5, 'bad length for DECODE|bad character in a number|integer overflow|exponent overflow|exponent underflow'],
  [10, 'the field is empty|bad logical value|a column is outside 1 to 152|the format has no opening parenthesis'],
  [14, 'the format has no data descriptor|bad sequence of characters in the format|bad nesting in the format'],
  [17, 'unknown edit descriptor|bad field width|the item and its descriptor differ in type|the record is too long'],
  [21, 'write beyond the allocated area|bad record length|an earlier error has not been cleared'],
  [24, 'a BUFFER count is below 1'],
  [26, 'NAMELIST: the conversion is not allowed|NAMELIST: unknown type|NAMELIST: bad constant'],
  [29, 'NAMELIST: bad subscript|NAMELIST: too many subscripts|NAMELIST: no = follows a name'],
  [32, 'NAMELIST: a name is not in the group|NAMELIST: a constant has no end|NAMELIST: bad character in a constant'],
  [35, 'NAMELIST: a name is too long|NAMELIST: a name starts badly|NAMELIST: a constant is missing'],
  [38, 'NAMELIST: too many values|NAMELIST: the wrong group|read beyond an end of file or of data'],
  [43, 'NAMELIST: the line is too short'],
  [45, 'read after a write'],
  [51, 'already beyond the end of data|forward skip after a write|at an end of file|backing up from the start'],
  [56, 'not for blocked datasets|bad length for GETPOS or SETPOS|tape positioning failed'],
  [63, 'the format would loop for ever'],
  [66, 'direct I/O on a sequential unit|sequential I/O on a direct unit|a record number is below 1|RECL is below 1'],
  [70, 'the address is too large|an unformatted RECL is not whole words|read beyond the last record'],
  [73, 'BLANK on an unformatted unit|a scratch file must be deleted|bad unit|OLD needs FILE|NEW needs FILE'],
  [78, 'the file is on another unit|SCRATCH cannot have FILE|RECL needs direct access'],
  [81, 'unknown ACCESS|unknown FORM|unknown BLANK|unknown STATUS|ACCESS conflicts with that of the file'],
  [86, 'STATUS conflicts with that of the file|FORM conflicts with that of the file'],
  [88, 'RECL conflicts with that of the file|no unit is given|the file is NEW, but exists'],
  [91, 'the file is OLD, but does not exist'],
  [94, 'bad file name|RECL is needed for direct access, and only for that'],
];

const SL: Runs = [
  [3, 'unrecovered data error|wrong block number|read on a write-only dataset|the dataset ends too soon'],
  [7, 'the dataset is not open|the dataset does not exist|read after a write|read beyond the end of data'],
  [11, 'write on a read-only dataset'],
  [16, 'write beyond the end of data|an end of file has not been cleared'],
  [20, 'bad dataset name or unit'],
  [22, 'not for unblocked datasets|bad word address'],
  [26, 'unknown keyword'],
  [33, 'PDN is too long'],
  [41, 'the dataset is already open|the name is in use'],
  [45, 'unknown PAM'],
  [50, 'bad count of compressed blanks|bad nbits for PACK|bad nbits for UNPACK'],
  [53, 'the items for PACK do not fill whole words|the items for UNPACK do not fill whole words'],
  [61, 'ED is out of range|RT is out of range|the dataset is not local'],
  [72, 'both S and SZ are given|PERMIT needs ADN or USER|bad record control word'],
  [90, 'DN or PDN is needed'],
];

const UT: Runs = [
  [1, 'bad decimal digit|bad octal digit|EXIT was called|DUMP was called'],
  [5, "a dump's last address is below its first|a dump's format is outside 0 to 7|wrong count of arguments for a dump"],
  [10, 'STOP|PAUSE'],
  [13, 'stack overflow|managed memory is exhausted|an event was released while tasks wait for it'],
  [16, 'a lock was released while on|bad lock identifier|a heap block must have a length above 0'],
  [19, 'no more memory for the heap|the address is outside the heap|the heap block is already free'],
  [22, 'not the start of a heap block, or its control word is damaged'],
  [23, 'the control word of the next heap block is damaged|deadlock: every task is blocked'],
  [25, 'unknown keyword for TSKTUNE|bad character in a decimal field'],
  [30, 'too many routines for flow trace|too many active routines for flow trace'],
  [35, 'a user action code must be above 64|an action code for BUFTUNE must be at most 128'],
  [38, 'the call tree is too deep for flow trace'],
  [46, 'FLOWEXIT is out of sequence'],
  [49, 'bad arguments for TR|FLOWSTOP was called twice'],
];

export function messageText(library: Library, number: number): string | undefined {
  const run = { FT, IO, SL, UT }[library].findLast(([first]) => first <= number);
  return run?.[1].split('|')[number - run[0]];
}
