// Copying records, files and sectors between datasets.
import type { DatasetName, Job } from '@coslib/syslib';
import { badArgument, checkRange } from '@coslib/word/library';
import type { Sequence } from '../../media/medium.ts';
import { checkIstat, movingUnit, type Passed, report, SECTOR_BYTES, unblockedUnit } from '../../units/moving.ts';
import type { Unit } from '../../units/unit.ts';

const PIECE_BYTES = 16 * SECTOR_BYTES;

function checkDistinct(routine: string, from: Unit, to: Unit): void {
  if (from === to) throw badArgument(routine, `${from.dataset.name} cannot be copied onto itself`);
}

function sequences(routine: string, job: Job, idn: DatasetName, odn: DatasetName): [Sequence, Sequence] {
  const [from, to] = [movingUnit(routine, job, idn), movingUnit(routine, job, odn)];
  checkDistinct(routine, from, to);
  return [from.readable(routine).records, to.medium(routine).records];
}

/** Copies one record in pieces, so that its size does not matter, or passes the mark in its place. */
function copyRecord(from: Sequence, to: Sequence, piece: Uint8Array): 'eor' | 'eof' | 'eod' {
  for (;;) {
    const { count, mark, unusedBits } = from.read(piece);
    if (mark === 'eod') from.skipFiles(Number.POSITIVE_INFINITY);
    if (mark === 'eof' || mark === 'eod') return mark;
    to.write(piece.subarray(0, count));
    if (mark === 'more') continue;
    to.endRecord(unusedBits % 8);
    return mark;
  }
}

type RecordCopier = typeof copyRecord;

function lineShifter(blanks: number): RecordCopier {
  return (from, to): ReturnType<RecordCopier> => {
    const line = from.readLine();
    if (line !== undefined) to.writeLine(' '.repeat(blanks) + line);
    if (!from.pastEnd) return line === undefined ? 'eof' : 'eor';
    from.skipFiles(Number.POSITIVE_INFINITY);
    return 'eod';
  };
}

function copyFiles(
  routine: string,
  job: Job,
  idn: DatasetName,
  odn: DatasetName,
  nfile: number,
  istat?: Int32Array,
  copy: RecordCopier = copyRecord,
): Passed {
  checkIstat(routine, istat);
  const [from, to] = sequences(routine, job, idn, odn);
  const piece = new Uint8Array(PIECE_BYTES);
  const copied = { records: 0, files: 0 };
  while (copied.files < nfile) {
    const mark = copy(from, to, piece);
    if (mark === 'eod') break;
    if (mark === 'eof') to.endFile();
    copied[mark === 'eof' ? 'files' : 'records']++;
  }
  return report(copied, istat);
}

function copyRecords(
  routine: string,
  job: Job,
  idn: DatasetName,
  odn: DatasetName,
  nrec: number,
  copy: RecordCopier,
): Passed {
  const [from, to] = sequences(routine, job, idn, odn);
  const piece = new Uint8Array(PIECE_BYTES);
  let records = 0;
  for (; records < nrec; records++) {
    const mark = copy(from, to, piece);
    if (mark === 'eof') from.backspace();
    if (mark !== 'eor') break;
  }
  return { records, files: 0 };
}

/**
 * Copies records or files as lines of text with blanks put before each, as the S parameter of the COPYR and COPYF
 * statements does.
 *
 * @param job The job, from `createJob`.
 * @param idn The name or unit number of the dataset to read, from where it stands.
 * @param odn The name or unit number of the dataset to write, from where it stands.
 * @param blanks How many blanks to put before each line.
 * @param most `{ records }` copies up to that many, stopping before an end of file; `{ files }` copies up to that many
 *   files, with their ends of file.
 * @returns `records` and `files`: how many of each were copied.
 * @throws `IO045` if `idn` has just been written, `IO004` if it is past its end of data, or `SL017` if a program has
 *   met its end of file and not tested that.
 * @throws `SL003` if a record is flagged as bad data, or `SL016` if `odn` has just had its end of data written.
 * @throws `IO067` if the unit is open for direct access, or `SL022` if the dataset is unblocked.
 * @throws `NOT_BLOCKED`, `SL004`, `SL006` or `SL074` if the dataset is not blocked, or is damaged or cut short.
 * @throws `AB006` if the job may not read the dataset.
 * @throws `AB007` if the job may not write the dataset, or `DATASET_LIMIT` if it would outgrow its limit.
 * @throws `RECORD_LENGTH` if `odn` is random and a record differs in length from the one that it replaces.
 * @throws `IO058`, `IO100` to `IO104`, `IO121`, `BAD_TAPE` or `BLOCK_COUNT` if either dataset is foreign, and its data
 *   or the settings of its format are wrong, or it cannot take a record.
 * @throws `SL020` if the name or unit number is not valid.
 * @throws `BAD_ARGUMENT` if the two datasets are one, or an argument has the wrong type, range or size.
 */
export function copyShifted(
  job: Job,
  idn: DatasetName,
  odn: DatasetName,
  blanks: number,
  most: { readonly records: number } | { readonly files: number },
): Passed {
  return 'records' in most
    ? copyRecords('copyr', job, idn, odn, most.records, lineShifter(blanks))
    : copyFiles('copyf', job, idn, odn, most.files, undefined, lineShifter(blanks));
}

/**
 * Copies records from one blocked dataset to another, as they are stored. It stops before an end of file, and writes
 * none.
 *
 * @param job The job, from `createJob`.
 * @param idn The name or unit number of the dataset to read, from where it stands.
 * @param odn The name or unit number of the dataset to write, from where it stands.
 * @param nrec The most records to copy; not negative.
 * @param istat If given, two elements that receive the counts returned: records, then files.
 * @returns `records`: how many were copied. `files`: 0.
 * @throws `IO045` if `idn` has just been written, `IO004` if it is past its end of data, or `SL017` if a program has
 *   met its end of file and not tested that.
 * @throws `SL003` if a record is flagged as bad data, or `SL016` if `odn` has just had its end of data written.
 * @throws `IO067` if the unit is open for direct access, or `SL022` if the dataset is unblocked.
 * @throws `NOT_BLOCKED`, `SL004`, `SL006` or `SL074` if the dataset is not blocked, or is damaged or cut short.
 * @throws `AB006` if the job may not read the dataset.
 * @throws `AB007` if the job may not write the dataset, or `DATASET_LIMIT` if it would outgrow its limit.
 * @throws `RECORD_LENGTH` if `odn` is random and a record differs in length from the one that it replaces.
 * @throws `IO058`, `IO100` to `IO104`, `IO121`, `BAD_TAPE` or `BLOCK_COUNT` if either dataset is foreign, and its data
 *   or the settings of its format are wrong, or it cannot take a record.
 * @throws `SL020` if the name or unit number is not valid.
 * @throws `BAD_ARGUMENT` if the two datasets are one, or an argument has the wrong type, range or size.
 */
export function copyr(job: Job, idn: DatasetName, odn: DatasetName, nrec: number, istat?: Int32Array): Passed {
  checkRange('copyr', 'nrec', nrec, 0);
  checkIstat('copyr', istat);
  return report(copyRecords('copyr', job, idn, odn, nrec, copyRecord), istat);
}

/**
 * Copies files from one blocked dataset to another, as they are stored, each with its end of file. It stops before the
 * end of data, and writes none.
 *
 * @param job The job, from `createJob`.
 * @param idn The name or unit number of the dataset to read, from where it stands.
 * @param odn The name or unit number of the dataset to write, from where it stands.
 * @param nfile The most files to copy; not negative. The rest of the present file is the first.
 * @param istat If given, two elements that receive the counts returned: records, then files.
 * @returns `records` and `files`: how many of each were copied.
 * @throws `IO045` if `idn` has just been written, `IO004` if it is past its end of data, or `SL017` if a program has
 *   met its end of file and not tested that.
 * @throws `SL003` if a record is flagged as bad data, or `SL016` if `odn` has just had its end of data written.
 * @throws `IO067` if the unit is open for direct access, or `SL022` if the dataset is unblocked.
 * @throws `NOT_BLOCKED`, `SL004`, `SL006` or `SL074` if the dataset is not blocked, or is damaged or cut short.
 * @throws `AB006` if the job may not read the dataset.
 * @throws `AB007` if the job may not write the dataset, or `DATASET_LIMIT` if it would outgrow its limit.
 * @throws `RECORD_LENGTH` if `odn` is random and a record differs in length from the one that it replaces.
 * @throws `IO058`, `IO100` to `IO104`, `IO121`, `BAD_TAPE` or `BLOCK_COUNT` if either dataset is foreign, and its data
 *   or the settings of its format are wrong, or it cannot take a record.
 * @throws `SL020` if the name or unit number is not valid.
 * @throws `BAD_ARGUMENT` if the two datasets are one, or an argument has the wrong type, range or size.
 */
export function copyf(job: Job, idn: DatasetName, odn: DatasetName, nfile: number, istat?: Int32Array): Passed {
  checkRange('copyf', 'nfile', nfile, 0);
  return copyFiles('copyf', job, idn, odn, nfile, istat);
}

/**
 * Copies the rest of one blocked dataset to another, as it is stored. It writes every end of file, but no end of data.
 *
 * @param job The job, from `createJob`.
 * @param idn The name or unit number of the dataset to read, from where it stands.
 * @param odn The name or unit number of the dataset to write, from where it stands.
 * @param istat If given, two elements that receive the counts returned: records, then files.
 * @returns `records` and `files`: how many of each were copied.
 * @throws `IO045` if `idn` has just been written, `IO004` if it is past its end of data, or `SL017` if a program has
 *   met its end of file and not tested that.
 * @throws `SL003` if a record is flagged as bad data, or `SL016` if `odn` has just had its end of data written.
 * @throws `IO067` if the unit is open for direct access, or `SL022` if the dataset is unblocked.
 * @throws `NOT_BLOCKED`, `SL004`, `SL006` or `SL074` if the dataset is not blocked, or is damaged or cut short.
 * @throws `AB006` if the job may not read the dataset.
 * @throws `AB007` if the job may not write the dataset, or `DATASET_LIMIT` if it would outgrow its limit.
 * @throws `RECORD_LENGTH` if `odn` is random and a record differs in length from the one that it replaces.
 * @throws `IO058`, `IO100` to `IO104`, `IO121`, `BAD_TAPE` or `BLOCK_COUNT` if either dataset is foreign, and its data
 *   or the settings of its format are wrong, or it cannot take a record.
 * @throws `SL020` if the name or unit number is not valid.
 * @throws `BAD_ARGUMENT` if the two datasets are one, or an argument has the wrong type, range or size.
 */
export function copyd(job: Job, idn: DatasetName, odn: DatasetName, istat?: Int32Array): Passed {
  return copyFiles('copyd', job, idn, odn, Number.POSITIVE_INFINITY, istat);
}

/**
 * Copies 512-word sectors from one unblocked dataset to another, stopping at the end of the first.
 *
 * @param job The job, from `createJob`.
 * @param idn The name or unit number of the dataset to read, from where it stands.
 * @param odn The name or unit number of the dataset to write, from where it stands.
 * @param nsect The most sectors to copy; not negative.
 * @param istat If given, two elements that receive the counts returned: records, then files.
 * @returns `records`: the sectors copied. `files`: 0.
 * @throws `IO056` if either dataset is blocked.
 * @throws `AB006` if the job may not read the dataset.
 * @throws `AB007` if the job may not write the dataset, or `DATASET_LIMIT` if it would outgrow its limit.
 * @throws `SL020` if the name or unit number is not valid.
 * @throws `BAD_ARGUMENT` if the two datasets are one, or an argument has the wrong type, range or size.
 */
export function copyu(job: Job, idn: DatasetName, odn: DatasetName, nsect: number, istat?: Int32Array): Passed {
  checkRange('copyu', 'nsect', nsect, 0);
  checkIstat('copyu', istat);
  const [from, to] = [unblockedUnit('copyu', job, idn), unblockedUnit('copyu', job, odn)];
  checkDistinct('copyu', from, to);
  const records = Math.max(0, Math.min(nsect, from.dataset.blocks - from.dataset.sector));
  const sector = new Uint8Array(SECTOR_BYTES);
  for (let i = 0; i < records; i++) {
    sector.fill(0, from.dataset.readBytes(sector, from.dataset.sector++ * SECTOR_BYTES));
    to.dataset.writeBytes(sector, to.dataset.sector++ * SECTOR_BYTES);
  }
  return report({ records, files: 0 }, istat);
}
