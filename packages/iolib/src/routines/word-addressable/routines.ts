// Word-addressable datasets: bare arrays of words, addressed from 1.
import type { Dataset, DatasetName, Job } from '@coslib/syslib';
import { defineJobState } from '@coslib/syslib/library';
import type { ErrorCode } from '@coslib/word';
import { checkInteger } from '@coslib/word/library';
import { deliverWords, type WordBuffer, wordsToFill, wordsToWrite } from '../../items/buffers.ts';
import { datasetOf, Fault, type IerrOptions, withIerr } from '../../mass-storage/faults.ts';
import { Usage } from '../../mass-storage/usage.ts';
import { BLOCK_WORDS, loadWords, storedWords, storeWords } from '../../mass-storage/word-store.ts';
import { claimUnblocked } from '../../media/unblocked.ts';

/** Each open dataset, with its statistics if they are wanted. */
type OpenDatasets = Map<Dataset, Usage | undefined>;

const MOST_OPEN = 100;
const DEFAULT_BLOCKS = 16;
const BAD_NAME = -6;

const openDatasetsOf: (job: Job) => OpenDatasets = /* @__PURE__ */ defineJobState<OpenDatasets>({
  create: (): OpenDatasets => new Map(),
  released: (open: OpenDatasets, dataset: Dataset): void => void open.delete(dataset),
  endStep: (open: OpenDatasets): void => open.clear(),
});

function opened(routine: string, job: Job, dn: DatasetName): Dataset {
  const dataset = datasetOf(routine, job, dn, BAD_NAME);
  const open = openDatasetsOf(job);
  if (open.has(dataset)) return dataset;
  if (open.size === MOST_OPEN)
    throw new Fault(-2, 'DATASET_LIMIT', routine, dataset.name, `${MOST_OPEN} datasets are open; wclose one`);
  claimUnblocked(routine, dataset);
  open.set(dataset, undefined);
  return dataset;
}

interface Request {
  readonly routine: string;
  readonly kind: 'GETS' | 'PUTS' | 'SEEKS';
  readonly addr: number;
  readonly count: number;
}

function checkRequest({ routine, kind, addr, count }: Request, dataset: Dataset): void {
  checkInteger(routine, 'addr', addr);
  checkInteger(routine, 'count', count);
  const fault = (ierr: number, code: ErrorCode, cause: string): Fault =>
    new Fault(ierr, code, routine, dataset.name, cause);
  const [last, limit] = [addr + count - 1, dataset.attributes.limitBlocks * BLOCK_WORDS];
  if (addr < 1) throw fault(-4, 'SL023', `addresses count from 1, so there is no word ${addr}`);
  if (count < 1) throw fault(-7, 'BAD_COUNT', `at least 1 word must be moved, not ${count}`);
  if (last > limit) throw fault(-5, 'DATASET_LIMIT', `word ${last} is beyond the dataset's limit of ${limit}`);
  if (kind !== 'PUTS' && last > storedWords(dataset))
    throw fault(-3, 'SL010', `word ${last} is beyond its ${storedWords(dataset)} words`);
}

function access(
  job: Job,
  dn: DatasetName,
  request: Request,
  options: IerrOptions,
  move?: (dataset: Dataset) => void,
): number {
  return withIerr(request.routine, job, options, (): undefined => {
    const dataset = opened(request.routine, job, dn);
    checkRequest(request, dataset);
    const usage = openDatasetsOf(job).get(dataset);
    const [start, { blocks }] = [usage === undefined ? 0 : job.cpuSeconds(), dataset];
    move?.(dataset);
    usage?.note(request.kind, request.addr, request.count, blocks, job.cpuSeconds() - start);
  });
}

function put(
  routine: string,
  job: Job,
  dn: DatasetName,
  source: WordBuffer,
  addr: number,
  count: number,
  options: IerrOptions,
): number {
  const store = (dataset: Dataset): void => storeWords(dataset, addr, wordsToWrite(routine, source, count).words);
  return access(job, dn, { routine, kind: 'PUTS', addr, count }, options, store);
}

/**
 * Opens a word-addressable dataset: a bare array of words for `putwa` and `getwa`. Those open it by themselves, so the
 * call is needed only to ask for statistics.
 *
 * @param job The job, from `createJob`.
 * @param dn The dataset: a local name of up to 7 characters, or a unit number from 0 to 102.
 * @param blocks The size of the buffer in 512-word blocks; 16 if left out or below 1. Only the statistics depend on it.
 * @param istats Nonzero to have `wclose` add statistics to the dataset `$STATS`. Default 0.
 * @param options `{ status: true }` returns an error's IERR and logs its message, instead of throwing; add
 *   `quiet: true` to log nothing. A number is FORTRAN's IERR on entry: it acts as `status`, and if positive as `quiet`
 *   too.
 * @returns IERR: 0, or under `status` the negative number that is listed with the error.
 * @throws `SL020` if the unit number (IERR -1) or the name (-6) is not valid.
 * @throws `DATASET_LIMIT` (-2) if 100 such datasets are open, or `IO056` if this one holds blocked records.
 * @throws `AB006` if the job may not read the dataset.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, range or size.
 */
export function wopen(
  job: Job,
  dn: DatasetName,
  blocks: number = DEFAULT_BLOCKS,
  istats: number = 0,
  options: IerrOptions = {},
): number {
  checkInteger('wopen', 'blocks', blocks);
  checkInteger('wopen', 'istats', istats);
  return withIerr('wopen', job, options, (): undefined => {
    openDatasetsOf(job).set(
      opened('wopen', job, dn),
      istats === 0 ? undefined : new Usage(blocks < 1 ? DEFAULT_BLOCKS : blocks),
    );
  });
}

/**
 * Writes words at any address of a word-addressable dataset, opening or creating it if need be. The dataset grows by
 * 512-word blocks, and any gap holds zeros.
 *
 * @param job The job, from `createJob`.
 * @param dn The dataset: a local name of up to 7 characters, or a unit number from 0 to 102.
 * @param source Cray words, or a typed array of numbers, which are stored as Cray reals or integers.
 * @param addr The dataset's word at which to start, from 1.
 * @param count The words to write.
 * @param options `{ status: true }` returns an error's IERR and logs its message, instead of throwing; add
 *   `quiet: true` to log nothing. A number is FORTRAN's IERR on entry: it acts as `status`, and if positive as `quiet`
 *   too.
 * @returns IERR: 0, or under `status` the negative number that is listed with the error.
 * @throws `SL020` if the unit number (IERR -1) or the name (-6) is not valid.
 * @throws `SL023` (-4) if `addr` is below 1, or `BAD_COUNT` (-7) if `count` is.
 * @throws `DATASET_LIMIT` if 100 other such datasets are open (-2), or the words pass the dataset's size limit (-5).
 * @throws `IO056` if the dataset holds blocked records.
 * @throws `OUT_OF_RANGE` if a number is infinite or NaN, or `AB007` if the job may not write the dataset.
 * @throws `AB006` if the job may not read the dataset, which it must do to open it.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, range or size.
 */
export function putwa(
  job: Job,
  dn: DatasetName,
  source: WordBuffer,
  addr: number,
  count: number,
  options: IerrOptions = {},
): number {
  return put('putwa', job, dn, source, addr, count, options);
}

/**
 * Writes words at any address of a word-addressable dataset, which a Cray did without waiting. Here the write is over
 * when the call returns. The dataset grows by 512-word blocks, and any gap holds zeros.
 *
 * @param job The job, from `createJob`.
 * @param dn The dataset: a local name of up to 7 characters, or a unit number from 0 to 102.
 * @param source Cray words, or a typed array of numbers, which are stored as Cray reals or integers.
 * @param addr The dataset's word at which to start, from 1.
 * @param count The words to write.
 * @param options `{ status: true }` returns an error's IERR and logs its message, instead of throwing; add
 *   `quiet: true` to log nothing. A number is FORTRAN's IERR on entry: it acts as `status`, and if positive as `quiet`
 *   too.
 * @returns IERR: 0, or under `status` the negative number that is listed with the error.
 * @throws `SL020` if the unit number (IERR -1) or the name (-6) is not valid.
 * @throws `SL023` (-4) if `addr` is below 1, or `BAD_COUNT` (-7) if `count` is.
 * @throws `DATASET_LIMIT` if 100 other such datasets are open (-2), or the words pass the dataset's size limit (-5).
 * @throws `IO056` if the dataset holds blocked records.
 * @throws `OUT_OF_RANGE` if a number is infinite or NaN, or `AB007` if the job may not write the dataset.
 * @throws `AB006` if the job may not read the dataset, which it must do to open it.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, range or size.
 */
export function aputwa(
  job: Job,
  dn: DatasetName,
  source: WordBuffer,
  addr: number,
  count: number,
  options: IerrOptions = {},
): number {
  return put('aputwa', job, dn, source, addr, count, options);
}

/**
 * Reads words from any address of a word-addressable dataset, opening it if need be.
 *
 * @param job The job, from `createJob`.
 * @param dn The dataset: a local name of up to 7 characters, or a unit number from 0 to 102.
 * @param dest Receives `count` words. A float array takes them as reals, and an integer array as integers.
 * @param addr The dataset's word at which to start, from 1.
 * @param count The words to read.
 * @param options `{ status: true }` returns an error's IERR and logs its message, instead of throwing; add
 *   `quiet: true` to log nothing. A number is FORTRAN's IERR on entry: it acts as `status`, and if positive as `quiet`
 *   too.
 * @returns IERR: 0, or under `status` the negative number that is listed with the error.
 * @throws `SL020` if the unit number (IERR -1) or the name (-6) is not valid.
 * @throws `SL023` (-4) if `addr` is below 1, or `BAD_COUNT` (-7) if `count` is.
 * @throws `DATASET_LIMIT` if 100 other such datasets are open (-2), or the words pass the dataset's size limit (-5).
 * @throws `IO056` if the dataset holds blocked records.
 * @throws `SL010` (-3) if the words go beyond the dataset's last 512-word block.
 * @throws `IO007` or `IO008` if an integer or a real does not fit the elements of `dest`.
 * @throws `AB006` if the job may not read the dataset.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, range or size.
 */
export function getwa(
  job: Job,
  dn: DatasetName,
  dest: WordBuffer,
  addr: number,
  count: number,
  options: IerrOptions = {},
): number {
  return access(job, dn, { routine: 'getwa', kind: 'GETS', addr, count }, options, (dataset): void => {
    const { words } = wordsToFill('getwa', dest, count);
    loadWords(dataset, addr, words);
    deliverWords('getwa', words, dest);
  });
}

/**
 * Announces a coming `getwa`, so that a Cray could fetch the words ahead. Here it only checks that they exist.
 *
 * @param job The job, from `createJob`.
 * @param dn The dataset: a local name of up to 7 characters, or a unit number from 0 to 102.
 * @param addr The first word that will be read, from 1.
 * @param count The words that will be read.
 * @param options `{ status: true }` returns an error's IERR and logs its message, instead of throwing; add
 *   `quiet: true` to log nothing. A number is FORTRAN's IERR on entry: it acts as `status`, and if positive as `quiet`
 *   too.
 * @returns IERR: 0, or under `status` the negative number that is listed with the error.
 * @throws `SL020` if the unit number (IERR -1) or the name (-6) is not valid.
 * @throws `SL023` (-4) if `addr` is below 1, or `BAD_COUNT` (-7) if `count` is.
 * @throws `DATASET_LIMIT` if 100 other such datasets are open (-2), or the words pass the dataset's size limit (-5).
 * @throws `IO056` if the dataset holds blocked records.
 * @throws `SL010` (-3) if the words go beyond the dataset's last 512-word block.
 * @throws `AB006` if the job may not read the dataset.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, range or size.
 */
export function seek(job: Job, dn: DatasetName, addr: number, count: number, options: IerrOptions = {}): number {
  return access(job, dn, { routine: 'seek', kind: 'SEEKS', addr, count }, options);
}

/**
 * Closes a word-addressable dataset, and adds its statistics to the dataset `$STATS` if `wopen` asked for them. One
 * that is not open is no error.
 *
 * @param job The job, from `createJob`.
 * @param dn The dataset: a local name of up to 7 characters, or a unit number from 0 to 102.
 * @param options `{ status: true }` returns an error's IERR and logs its message, instead of throwing; add
 *   `quiet: true` to log nothing. A number is FORTRAN's IERR on entry: it acts as `status`, and if positive as `quiet`
 *   too.
 * @returns IERR: 0, or under `status` the negative number that is listed with the error.
 * @throws `SL020` if the unit number (IERR -1) or the name (-6) is not valid.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function wclose(job: Job, dn: DatasetName, options: IerrOptions = {}): number {
  return withIerr('wclose', job, options, (): undefined => {
    const dataset = datasetOf('wclose', job, dn, BAD_NAME);
    const open = openDatasetsOf(job);
    open.get(dataset)?.report(job, dataset);
    open.delete(dataset);
  });
}
