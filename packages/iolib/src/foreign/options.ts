import { CosError } from '@coslib/word';
import { badArgument, checkRange, describeValue } from '@coslib/word/library';

export type IbmRecordFormat = 'U' | 'F' | 'FB' | 'V' | 'VB' | 'VBS';
export type CdcRecordFormat = 'CS' | 'CZ' | 'CW' | 'IW';
export type AnsiRecordFormat = 'D' | 'S';
/** How records lie in blocks. ANSI's variable (`D`) and spanned (`S`) records can be read but not written. */
export type RecordFormat = IbmRecordFormat | CdcRecordFormat | AnsiRecordFormat;

/** What holds the blocks: a plain file, a tape image, or the records of a COS blocked dataset. */
export type Medium = 'flat' | 'simh' | 'aws' | 'cos';

/** How a foreign dataset is laid out. */
export interface ForeignFormat {
  /** What holds the blocks. Default `flat`. */
  readonly medium?: Medium;
  /** How records lie in blocks. Default what a tape's labels say, otherwise `U`: a record is a block. */
  readonly recordFormat?: RecordFormat;
  /** In bytes. F and FB need it. For V, VB and VBS it is the most allowed, and counts the descriptor word. */
  readonly recordSize?: number;
  /** The most bytes in a block. */
  readonly blockSize?: number;
  /** For CDC formats: whether every block has a trailer (`I`, the default) or only short ones (`SI`). */
  readonly tapeFormat?: 'I' | 'SI';
  /**
   * The descriptor words in a flat V, VB or VBS file: both kinds (`block`, the default), those of records alone, or
   * those of records with lengths that leave out their own four bytes.
   */
  readonly descriptors?: 'block' | 'record' | 'record-exclusive';
}

export const LARGEST_IBM_BLOCK = 32_760;
/** The most that a record gathered from several blocks may hold. */
export const LONGEST_RECORD = 0x4000_0000;

export function isCdcFormat(format: RecordFormat | undefined): format is CdcRecordFormat {
  return format === 'CS' || format === 'CZ' || format === 'CW' || format === 'IW';
}

export function isAnsiFormat(format: RecordFormat | undefined): format is AnsiRecordFormat {
  return format === 'D' || format === 'S';
}

/** Whether it names one of the formats that COS had. */
export function isRecordFormat(name: string): name is RecordFormat {
  return /^(U|FB?|V|VBS?|C[SZW]|IW)$/.test(name);
}

export function checkChoice(routine: string, name: string, value: string | undefined, ...choices: string[]): void {
  if (value === undefined || choices.includes(value)) return;
  throw badArgument(routine, `${name} must be one of ${choices.join(', ')}; not ${describeValue(value)}`);
}

export function checkFormat(routine: string, format: ForeignFormat): void {
  const { recordFormat, recordSize, blockSize } = format;
  if (recordFormat !== undefined && !isAnsiFormat(recordFormat) && !isRecordFormat(recordFormat)) {
    const wanted = 'U, F, FB, V, VB, VBS, D, S, CS, CZ, CW or IW';
    throw new CosError('IO100', `${routine}: the record format must be ${wanted}, not ${describeValue(recordFormat)}`);
  }
  checkChoice(routine, 'medium', format.medium, 'flat', 'simh', 'aws', 'cos');
  checkChoice(routine, 'tapeFormat', format.tapeFormat, 'I', 'SI');
  checkChoice(routine, 'descriptors', format.descriptors, 'block', 'record', 'record-exclusive');
  if (recordSize !== undefined)
    checkRange(routine, 'recordSize', recordSize, 1, recordFormat?.[0] === 'F' ? 0xff_ffff : undefined);
  if (blockSize !== undefined) checkRange(routine, 'blockSize', blockSize, 1, 0xff_ffff);
}

export function missingRecordSize(routine: string, format: RecordFormat): CosError {
  return badArgument(routine, `format ${format} needs the record size`);
}
