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

/** `READ (unit, format) list`. The format `*` is list-directed. */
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

/** `READ (unit) list`. The rest of the record is passed over. */
export function readUnformatted<const List extends InputList, const Options extends ReadOptions = ReadOptions>(
  job: Job,
  unit: DatasetName,
  list: List,
  options?: Options,
): ReadResult<ListResult<List>, Options> {
  return settleRead(options, () => read('readUnformatted', job, unit, undefined, list, options));
}

/** `WRITE (unit, format) values`. The format `*` is list-directed. Returns IOSTAT=. */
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

/** `WRITE (unit) values`. A lone number is a REAL, and a bigint an INTEGER. Returns IOSTAT=. */
export function writeUnformatted(
  job: Job,
  unit: DatasetName,
  values: OutputItem = [],
  options: WriteOptions = {},
): number {
  return write('writeUnformatted', job, unit, undefined, values, options);
}
