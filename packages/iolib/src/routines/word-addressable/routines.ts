// Word-addressable datasets: bare arrays of words, addressed from 1. Each routine returns its IERR.
import type { Dataset, DatasetName, Job } from '@coslib/syslib';
import { defineJobState } from '@coslib/syslib/library';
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
  const fault = (ierr: number, code: string, cause: string): Fault =>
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

/** Opens a dataset, which the other routines do by themselves. If `istats` is not 0, `wclose` reports to `$STATS`. */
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

/** Stores `count` words from word `addr`. A gap before them is zeros. */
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

/** `putwa` without the wait, of which there is none. */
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

/** Fetches `count` words from word `addr`. */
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

/** Announces a `getwa`. It only checks that the words are there. */
export function seek(job: Job, dn: DatasetName, addr: number, count: number, options: IerrOptions = {}): number {
  return access(job, dn, { routine: 'seek', kind: 'SEEKS', addr, count }, options);
}

export function wclose(job: Job, dn: DatasetName, options: IerrOptions = {}): number {
  return withIerr('wclose', job, options, (): undefined => {
    const dataset = datasetOf('wclose', job, dn, BAD_NAME);
    const open = openDatasetsOf(job);
    open.get(dataset)?.report(job, dataset);
    open.delete(dataset);
  });
}
