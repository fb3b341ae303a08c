// The one implementation of the MS and DR routines, which only pass their names down. A routine's name ends in its
// family's letters, STINDX apart.
import type { Dataset, DatasetName, Job } from '@coslib/syslib';
import { defineJobState } from '@coslib/syslib/library';
import { checkArray, checkInteger, checkRange } from '@coslib/word/library';
import { deliverWords, type WordBuffer, wordsToFill, wordsToWrite } from '../items/buffers.ts';
import { claimUnblocked } from '../media/unblocked.ts';
import { datasetOf, Fault, type IerrOptions, withIerr } from './faults.ts';
import type { Family } from './header.ts';
import { IndexedDataset, MOST_RECORD_WORDS, type RecordKey } from './indexed-dataset.ts';

type OpenDatasets = Map<Dataset, IndexedDataset>;

const MOST_OPEN: Readonly<Record<Family, number>> = { MS: 40, DR: 20 };

// A dataset that is saved, or left open by its program, still gets its index: on the Cray it was lost.
const openDatasetsOf: (job: Job) => OpenDatasets = /* @__PURE__ */ defineJobState<OpenDatasets>({
  create: (): OpenDatasets => new Map(),
  flush: (open: OpenDatasets, dataset: Dataset): void => open.get(dataset)?.save(),
  released: (open: OpenDatasets, dataset: Dataset): void => void open.delete(dataset),
  endStep(open: OpenDatasets): void {
    const left = [...open.values()];
    open.clear();
    for (const indexed of left) indexed.close();
  },
});

function familyOf(routine: string): Family {
  return routine.endsWith('dr') ? 'DR' : 'MS';
}

/** Runs a routine on an open dataset and returns its IERR. */
export function onOpen(
  routine: string,
  job: Job,
  dn: DatasetName,
  options: IerrOptions,
  action?: (indexed: IndexedDataset) => void,
): number {
  return withIerr(routine, job, options, (): undefined => {
    const dataset = datasetOf(routine, job, dn, -1);
    const indexed = openDatasetsOf(job).get(dataset);
    const family = familyOf(routine);
    if (indexed?.family !== family)
      throw new Fault(-15, 'SL007', routine, dataset.name, `open${family.toLowerCase()} has not opened it`);
    action?.(indexed);
  });
}

function indexArray(
  routine: string,
  dataset: Dataset,
  index: BigUint64Array,
  length: number,
  it: number,
): BigUint64Array {
  checkInteger(routine, 'length', length);
  checkRange(routine, 'it', it, 0, 3);
  if (length < 1)
    throw new Fault(-2, 'INDEX_LENGTH', routine, dataset.name, `an index needs at least 1 word, not ${length}`);
  checkArray(routine, 'index', index, BigUint64Array, length);
  return index.subarray(0, length);
}

function checkCount(routine: string, indexed: IndexedDataset, n: number, most: number): void {
  checkInteger(routine, 'n', n);
  if (n < 1 || n > most)
    throw indexed.fault(-18, 'BAD_COUNT', routine, `a record has 1 to ${MOST_RECORD_WORDS} words, not ${n}`);
}

export function openIndexed(
  routine: string,
  job: Job,
  dn: DatasetName,
  index: BigUint64Array,
  length: number,
  it: number,
  options: IerrOptions,
): number {
  return withIerr(routine, job, options, (): Fault | undefined => {
    const dataset = datasetOf(routine, job, dn, -1);
    const master = indexArray(routine, dataset, index, length, it);
    const family = familyOf(routine);
    const open = openDatasetsOf(job);
    if (open.has(dataset)) throw new Fault(-14, 'SL041', routine, dataset.name, 'it is already open');
    if ([...open.values()].filter((other) => other.family === family).length === MOST_OPEN[family]) {
      throw new Fault(
        -3,
        'DATASET_LIMIT',
        routine,
        dataset.name,
        `${MOST_OPEN[family]} ${family} datasets are open; close one`,
      );
    }
    claimUnblocked(routine, dataset);
    const indexed = new IndexedDataset(job, dataset, family, master, it % 2 === 1);
    const warning = indexed.load(routine);
    open.set(dataset, indexed);
    return warning;
  });
}

export function closeIndexed(routine: string, job: Job, dn: DatasetName, options: IerrOptions): number {
  return onOpen(routine, job, dn, options, (indexed): void => {
    indexed.close();
    openDatasetsOf(job).delete(indexed.dataset);
    indexed.report();
  });
}

export function switchIndex(
  routine: string,
  job: Job,
  dn: DatasetName,
  index: BigUint64Array,
  length: number,
  it: number,
  options: IerrOptions,
): number {
  return onOpen(routine, job, dn, options, (indexed): void => {
    const array = indexArray(routine, indexed.dataset, index, length, it);
    if ((it % 2 === 1) !== indexed.isNamed) {
      throw indexed.fault(
        -16,
        'INDEX_KIND',
        routine,
        `every index must be of ${indexed.isNamed ? 'names' : 'numbers'}, as the master is`,
      );
    }
    indexed.useIndex(array);
  });
}

export function writeRecord(
  routine: string,
  job: Job,
  dn: DatasetName,
  buffer: WordBuffer,
  n: number,
  key: RecordKey,
  rewrite: number,
  options: IerrOptions,
): number {
  return onOpen(routine, job, dn, options, (indexed): void => {
    checkCount(routine, indexed, n, MOST_RECORD_WORDS);
    checkInteger(routine, 'rewrite', rewrite);
    indexed.write(routine, key, wordsToWrite(routine, buffer, n).words, rewrite);
  });
}

export function readRecord(
  routine: string,
  job: Job,
  dn: DatasetName,
  buffer: WordBuffer,
  n: number,
  key: RecordKey,
  options: IerrOptions,
): number {
  return onOpen(routine, job, dn, options, (indexed): void => {
    checkCount(routine, indexed, n, Number.POSITIVE_INFINITY);
    const { words } = wordsToFill(routine, buffer, n);
    deliverWords(routine, words.subarray(0, indexed.read(routine, key, words)), buffer);
  });
}

export function findRecord(
  routine: string,
  job: Job,
  dn: DatasetName,
  n: number,
  key: RecordKey,
  options: IerrOptions,
): number {
  return onOpen(routine, job, dn, options, (indexed): void => {
    checkCount(routine, indexed, n, Number.POSITIVE_INFINITY);
    indexed.locate(routine, key);
  });
}

/** No transfer outlasts its call, and one that fails says so itself, so `istat` is always 0. */
export function transferStatus(
  routine: string,
  job: Job,
  dn: DatasetName,
  options: IerrOptions,
): { istat: number; ierr: number } {
  return { istat: 0, ierr: onOpen(routine, job, dn, options) };
}
