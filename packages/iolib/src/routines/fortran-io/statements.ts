// READ and WRITE for TypeScript callers.
import type { DatasetName, Job } from '@coslib/syslib';
import { badArgument, describeValue } from '@coslib/word/library';
import { checkList, type InputList, type ListResult, readList } from '../../items/input-list.ts';
import { type OutputItem, writeItem } from '../../items/output-list.ts';
import { dialectOf } from '../../language/dialect.ts';
import { beginRead, beginWrite } from '../../statements/begin.ts';
import { type ReadOptions, type ReadResult, settleRead, type WriteOptions } from '../../statements/options.ts';
import { withStatus } from '../../units/status.ts';
import { unitOf } from '../../units/unit-table.ts';

function checkFormat(routine: string, format: string): void {
  if (typeof format !== 'string') throw badArgument(routine, `format must be a string, not ${describeValue(format)}`);
}

export function read<List extends InputList>(
  routine: string,
  job: Job,
  dn: DatasetName,
  format: string | undefined,
  list: List,
  options: ReadOptions = {},
): ListResult<List> {
  checkList(routine, list);
  const unit = unitOf(routine, job, dn);
  const reader = beginRead(unit, { format, rec: options.rec, dialect: dialectOf(routine, options, unit.dialect) });
  return readList(`READ ${unit.dataset.name}`, reader, list);
}

function write(
  routine: string,
  job: Job,
  dn: DatasetName,
  format: string | undefined,
  values: OutputItem,
  options: WriteOptions,
): number {
  return withStatus(options, (): void => {
    const unit = unitOf(routine, job, dn);
    const writer = beginWrite(unit, { format, rec: options.rec, dialect: dialectOf(routine, options, unit.dialect) });
    writeItem(routine, writer, values);
    writer.end();
  });
}

/**
 * Reads values from a unit's lines of text, as `READ (unit, format) list` does.
 *
 * @param job The job, from `createJob`.
 * @param unit A unit number from 0 to 102, or a local dataset's name. Unit 5 is `$IN`, 6 is `$OUT`, and n is `FTnn`.
 * @param format A FORMAT in its parentheses, such as `'(I5, 2F8.3)'`, or `'*'` for list-directed I/O.
 * @param list What to read, in order: `'integer'`, `'integer64'`, `'real'`, `'double'`, `'complex'`, `'logical'`,
 *   `{ character: length }`, or a typed array or `{ type, words }` to fill. Where later items depend on earlier ones,
 *   give a function, which is passed `next(item)` to read each with.
 * @param options `rec` is the record, from 1, for direct access; `end` and `iostat` act as END= and IOSTAT=; `dialect`
 *   overrides the unit's, which is `cray` unless OPEN chose another.
 * @returns A value for each item, an array standing for itself; or what the function returns. Under `end`, undefined at
 *   an end of file. Under `iostat`, `{ iostat, values }`, where `iostat` is 0, -1 at an end of file, n for error `IOn`,
 *   200 + n for `SLn`, or 999; `values` is undefined unless it is 0.
 * @throws `IO002`, `IO012`, `IO013`, `IO015`, `IO016`, `IO017` or `IO018` if the format is malformed.
 * @throws `IO014` or `IO063` if the format has no descriptor for an item, or `IO019` if one does not suit its item.
 * @throws `LIMIT` if a width, a repeat count or the number of values is beyond the library's limits.
 * @throws `IO006` or `IO011` if a field is not a number or a logical; `IO007`, `IO008` or `IO009` if it is out of
 *   range.
 * @throws `IO028`, `IO033` or `IO034` if list-directed input has a bad complex value, an open quote or no separator.
 * @throws `IO020` if a field runs past column 152 in the `cray` dialect, or `SL050` if the record is not text.
 * @throws `END_OF_FILE` if the file ends first, or `IO072` if record `rec` is beyond the last.
 * @throws `IO045` straight after writing, `IO004` past the end of data, or `SL017` past an untested end of file.
 * @throws `SL003` if the record is flagged as bad data, or `AB006` if the job may not read the dataset.
 * @throws `IO066` if a sequential unit is given `rec`, `IO067` if a direct one is not, or `IO068` or `IO070` if `rec`
 *   is below 1 or too large.
 * @throws `SL022` if the dataset is unblocked and not open for direct access.
 * @throws `NOT_BLOCKED`, `SL004`, `SL006` or `SL074` if the dataset is not blocked, or is damaged or cut short.
 * @throws `IO100` to `IO104`, `IO121`, `BAD_TAPE` or `BLOCK_COUNT` if the dataset is foreign, and its data or the
 *   settings of its format are wrong.
 * @throws `OUT_OF_RANGE` if the bits that are read for a real, as by A or O, are a Cray real that no number can hold.
 * @throws `SL020` if the name or unit number is not valid.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, range or size.
 */
export function readFormatted<const List extends InputList, const Options extends ReadOptions = ReadOptions>(
  job: Job,
  unit: DatasetName,
  format: string,
  list: List,
  options?: Options,
): ReadResult<ListResult<List>, Options> {
  checkFormat('readFormatted', format);
  return settleRead(options, () => read('readFormatted', job, unit, format, list, options));
}

/**
 * Reads values from one binary record of a unit, as `READ (unit) list` does. The rest of the record is passed over.
 *
 * @param job The job, from `createJob`.
 * @param unit A unit number from 0 to 102, or a local dataset's name. Unit 5 is `$IN`, 6 is `$OUT`, and n is `FTnn`.
 * @param list What to read, in order: `'integer'`, `'integer64'`, `'real'`, `'double'`, `'complex'`, `'logical'`,
 *   `{ character: length }`, or a typed array or `{ type, words }` to fill. Where later items depend on earlier ones,
 *   give a function, which is passed `next(item)` to read each with.
 * @param options `rec` is the record, from 1, for direct access; `end` and `iostat` act as END= and IOSTAT=.
 * @returns A value for each item, an array standing for itself; or what the function returns. Under `end`, undefined at
 *   an end of file. Under `iostat`, `{ iostat, values }`, where `iostat` is 0, -1 at an end of file, n for error `IOn`,
 *   200 + n for `SLn`, or 999; `values` is undefined unless it is 0.
 * @throws `IO022` if the record is shorter than the list.
 * @throws `IO007` or `IO008` if an integer or a real does not fit its JavaScript type, or `OUT_OF_RANGE` if a double
 *   does not.
 * @throws `END_OF_FILE` if the file ends first, or `IO072` if record `rec` is beyond the last.
 * @throws `IO045` straight after writing, `IO004` past the end of data, or `SL017` past an untested end of file.
 * @throws `SL003` if the record is flagged as bad data, or `AB006` if the job may not read the dataset.
 * @throws `IO066` if a sequential unit is given `rec`, `IO067` if a direct one is not, or `IO068` or `IO070` if `rec`
 *   is below 1 or too large.
 * @throws `SL022` if the dataset is unblocked and not open for direct access.
 * @throws `NOT_BLOCKED`, `SL004`, `SL006` or `SL074` if the dataset is not blocked, or is damaged or cut short.
 * @throws `IO100` to `IO104`, `IO121`, `BAD_TAPE` or `BLOCK_COUNT` if the dataset is foreign, and its data or the
 *   settings of its format are wrong.
 * @throws `SL020` if the name or unit number is not valid.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, range or size.
 */
export function readUnformatted<const List extends InputList, const Options extends ReadOptions = ReadOptions>(
  job: Job,
  unit: DatasetName,
  list: List,
  options?: Options,
): ReadResult<ListResult<List>, Options> {
  return settleRead(options, () => read('readUnformatted', job, unit, undefined, list, options));
}

/**
 * Writes values to a unit as lines of text, as `WRITE (unit, format) values` does.
 *
 * @param job The job, from `createJob`.
 * @param unit A unit number from 0 to 102, or a local dataset's name. Unit 5 is `$IN`, 6 is `$OUT`, and n is `FTnn`.
 * @param format A FORMAT in its parentheses, such as `'(I5, 2F8.3)'`, or `'*'` for list-directed I/O.
 * @param values What to write, in order: numbers, bigints, booleans, strings, `{ re, im }`, `{ hi, lo }`, Cray words,
 *   `{ type, words }`, or arrays of these.
 * @param options `rec` is the record, from 1, for direct access; `iostat: true` returns an error's number instead of
 *   throwing; `dialect` overrides the unit's, which is `cray` unless OPEN chose another.
 * @returns IOSTAT: 0, or under `iostat` the error's number: n for `IOn`, 200 + n for `SLn`, and otherwise 999.
 * @throws `IO002`, `IO012`, `IO013`, `IO015`, `IO016`, `IO017` or `IO018` if the format is malformed.
 * @throws `IO014` or `IO063` if the format has no descriptor for an item, or `IO019` if one does not suit its item.
 * @throws `LIMIT` if a width, a repeat count or the number of values is beyond the library's limits.
 * @throws `IO020` if a line is longer than RECL, or than 152 characters in the `cray` dialect.
 * @throws `BAD_CHARACTER` if a character is beyond Latin-1, or `INITIATOR_IN_TEXT` if it is the byte that marks
 *   compressed blanks, normally ESC.
 * @throws `IO066` if a sequential unit is given `rec`, `IO067` if a direct one is not, or `IO068` or `IO070` if `rec`
 *   is below 1 or too large.
 * @throws `SL016` after the end of data, or `SL022` if the dataset is unblocked and not open for direct access.
 * @throws `RECORD_LENGTH` if the dataset is random and the record differs in length from the one that it replaces.
 * @throws `AB007` if the job may not write the dataset, or `DATASET_LIMIT` if it would outgrow its limit.
 * @throws `IO100`, `IO102`, `IO104` or `IO121` if the dataset is foreign, and its format is wrongly set or cannot hold
 *   the record; or `IO058` if what comes before on the tape could not be kept.
 * @throws `OUT_OF_RANGE` if, in the `cray` dialect, A, R, O or Z is given an infinity or NaN.
 * @throws `SL020` if the name or unit number is not valid.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, range or size.
 */
export function writeFormatted(
  job: Job,
  unit: DatasetName,
  format: string,
  values: OutputItem = [],
  options: WriteOptions = {},
): number {
  checkFormat('writeFormatted', format);
  return write('writeFormatted', job, unit, format, values, options);
}

/**
 * Writes values to a unit as one binary record, as `WRITE (unit) values` does.
 *
 * @param job The job, from `createJob`.
 * @param unit A unit number from 0 to 102, or a local dataset's name. Unit 5 is `$IN`, 6 is `$OUT`, and n is `FTnn`.
 * @param values What to write, in order. A number or a float array is REAL, and a bigint or an integer array INTEGER.
 *   Booleans, strings, `{ re, im }`, `{ hi, lo }`, Cray words, `{ type, words }` and arrays of these may be given too.
 * @param options `rec` is the record, from 1, for direct access; `iostat: true` returns an error's number instead of
 *   throwing.
 * @returns IOSTAT: 0, or under `iostat` the error's number: n for `IOn`, 200 + n for `SLn`, and otherwise 999.
 * @throws `OUT_OF_RANGE` if a number is infinite or NaN, or `IO020` if the record is longer than RECL.
 * @throws `BAD_CHARACTER` if a character is beyond Latin-1.
 * @throws `IO066` if a sequential unit is given `rec`, `IO067` if a direct one is not, or `IO068` or `IO070` if `rec`
 *   is below 1 or too large.
 * @throws `SL016` after the end of data, or `SL022` if the dataset is unblocked and not open for direct access.
 * @throws `RECORD_LENGTH` if the dataset is random and the record differs in length from the one that it replaces.
 * @throws `AB007` if the job may not write the dataset, or `DATASET_LIMIT` if it would outgrow its limit.
 * @throws `IO100`, `IO102`, `IO104` or `IO121` if the dataset is foreign, and its format is wrongly set or cannot hold
 *   the record; or `IO058` if what comes before on the tape could not be kept.
 * @throws `SL020` if the name or unit number is not valid.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, range or size.
 */
export function writeUnformatted(
  job: Job,
  unit: DatasetName,
  values: OutputItem = [],
  options: WriteOptions = {},
): number {
  return write('writeUnformatted', job, unit, undefined, values, options);
}
