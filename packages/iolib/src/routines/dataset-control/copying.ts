// Copies start where both datasets stand. Records are copied as they are stored, with no conversion.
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

/** As `copyr` or `copyf`, but takes the records as text and puts `blanks` before each, as the statements' S does. */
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

/** Copies up to `nrec` records, stopping before an end of file. It writes none. */
export function copyr(job: Job, idn: DatasetName, odn: DatasetName, nrec: number, istat?: Int32Array): Passed {
  checkRange('copyr', 'nrec', nrec, 0);
  checkIstat('copyr', istat);
  return report(copyRecords('copyr', job, idn, odn, nrec, copyRecord), istat);
}

/** Copies up to `nfile` files with their ends of file. */
export function copyf(job: Job, idn: DatasetName, odn: DatasetName, nfile: number, istat?: Int32Array): Passed {
  checkRange('copyf', 'nfile', nfile, 0);
  return copyFiles('copyf', job, idn, odn, nfile, istat);
}

/** Copies everything before the end of data. */
export function copyd(job: Job, idn: DatasetName, odn: DatasetName, istat?: Int32Array): Passed {
  return copyFiles('copyd', job, idn, odn, Number.POSITIVE_INFINITY, istat);
}

/** Copies up to `nsect` sectors between unblocked datasets. They are counted as records. */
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
