// The routines for files of any type. `file` is the address of a file variable.
import type { DatasetName, Job } from '@coslib/syslib';
import { heapOf, memoryOf } from '@coslib/syslib/library';
import { checkArray, checkRange, checkText, textToWord } from '@coslib/word/library';
import { completeLine, emptyDataset, p$osdrw, p$osdwc, p$osdwf, p$osdwr } from '../system/datasets.ts';
import { BUFFER_WORD, NO_VALUE, type PascalFile } from './file.ts';
import { closeFile, datasetOf, fileAt, openFile, openFileAt } from './table.ts';

/**
 * Makes a file variable in the heap, and returns its address. It is a text file unless `componentWords` is given.
 * Its dataset is named by the first 7 characters of `identifier`, or is a scratch one if that is empty.
 */
export function fileVariable(job: Job, identifier = '', componentWords = 0): number {
  const heap = heapOf('fileVariable', job);
  checkText('fileVariable', 'identifier', identifier);
  checkRange('fileVariable', 'componentWords', componentWords, 0);
  const header = [textToWord(identifier.slice(0, 8)), BigInt(componentWords), 0n, NO_VALUE];
  const address = heap.allocate(BUFFER_WORD + (componentWords || 1));
  memoryOf(job).words.set(header, address);
  return address;
}

/** Pascal's `f^`: a view of the buffer variable, which for input now holds the present component. */
export function bufferVariable(job: Job, file: number): BigUint64Array {
  const open = openFileAt('bufferVariable', job, file);
  if (open.mode === 'reading' && !open.fill()) open.checkNotAtEnd();
  return open.buffer;
}

/** Ties a file variable to a dataset, for its next RESET or REWRITE. */
export function p$connec(job: Job, file: number, dn: DatasetName): void {
  const variable = fileAt('p$connec', job, file);
  const dataset = job.resolveName(dn);
  closeFile(variable, `it has been neither reset nor rewritten since it was connected to ${dataset}`);
  variable.dataset = dataset;
}

/** RESET. `$IN` is read on from where it stands. */
export function p$reset(job: Job, file: number): void {
  const variable = fileAt('p$reset', job, file);
  const dataset = datasetOf(variable);
  if (dataset === '$OUT') throw variable.error('BAD_FILE', '$OUT cannot be read');
  if (dataset === '$IN' && variable.mode === 'reading') return;
  if (job.findDataset(dataset) === undefined) {
    throw variable.error(
      'FILE_NOT_OPEN',
      `there is no dataset ${dataset}; REWRITE the file, or make the dataset local`,
    );
  }
  if (dataset !== '$IN') p$osdrw(job, dataset);
  openFile(variable, 'reading');
}

function beginWriting(variable: PascalFile, empties: boolean): void {
  const dataset = datasetOf(variable);
  if (dataset === '$IN') throw variable.error('BAD_FILE', '$IN cannot be written');
  if (empties && dataset !== '$OUT') emptyDataset(variable.job, dataset);
  else completeLine(variable.job, variable.job.dataset(dataset).name);
  openFile(variable, 'writing');
}

/** REWRITE. `$OUT` keeps what it holds. */
export function p$rewrit(job: Job, file: number): void {
  beginWriting(fileAt('p$rewrit', job, file), true);
}

/** Starts writing where the dataset stands, to add to a listing. */
export function p$lstrew(job: Job, file: number): void {
  beginWriting(fileAt('p$lstrew', job, file), false);
}

/** EOF. It also fills the buffer variable, so compiled code calls it before it reads `f^`. */
export function p$eof(job: Job, file: number): boolean {
  const open = openFileAt('p$eof', job, file);
  return open.mode === 'writing' || !open.fill();
}

/** GET. */
export function p$get(job: Job, file: number): void {
  openFileAt('p$get', job, file, 'reading').advance();
}

function append(file: PascalFile, component: BigUint64Array): void {
  const dataset = file.dataset as string;
  if (!file.isText) p$osdwr(file.job, dataset, component, file.componentWords);
  else if (component[0] <= 0xffn) p$osdwc(file.job, dataset, String.fromCharCode(Number(component[0])), 1);
  else throw file.error('BAD_SUBRANGE', `${BigInt.asIntN(64, component[0])} is not the code of a character`);
  file.clearBuffer();
}

/** PUT. */
export function p$put(job: Job, file: number): void {
  const open = openFileAt('p$put', job, file, 'writing');
  if (!open.hasValue) throw open.error('EMPTY_BUFFER', 'nothing has been stored in the buffer variable');
  append(open, open.buffer);
}

/** Takes the buffer variable's value, and passes the component. */
export function take(file: PascalFile): BigUint64Array {
  file.fill();
  file.advance();
  return file.buffer;
}

/** READ of one component into `item`. */
export function p$read(job: Job, file: number, item: BigUint64Array): void {
  const open = openFileAt('p$read', job, file, 'reading');
  checkArray('p$read', 'item', item, BigUint64Array, open.componentWords || 1);
  item.set(take(open));
}

/** WRITE of one component. */
export function p$write(job: Job, file: number, item: BigUint64Array): void {
  const open = openFileAt('p$write', job, file, 'writing');
  checkArray('p$write', 'item', item, BigUint64Array, open.componentWords || 1);
  append(open, item);
}

/** Writes a COS end of file, which a reader takes as EOF. */
export function p$weof(job: Job, file: number): void {
  p$osdwf(job, openFileAt('p$weof', job, file, 'writing').dataset as string);
}
