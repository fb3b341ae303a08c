// The routines for files of any type.
import type { DatasetName, Job } from '@coslib/syslib';
import { heapOf, memoryOf } from '@coslib/syslib/library';
import { checkArray, checkRange, checkText, textToWord } from '@coslib/word/library';
import { completeLine, emptyDataset, p$osdrw, p$osdwc, p$osdwf, p$osdwr } from '../system/datasets.ts';
import { BUFFER_WORD, NO_VALUE, type PascalFile } from './file.ts';
import { closeFile, datasetOf, fileAt, openFile, openFileAt } from './table.ts';

/**
 * Makes a Pascal file variable on the heap. Open it with `p$reset` or `p$rewrit`.
 *
 * @param job The job, from `createJob()`.
 * @param identifier The file's name, whose first 7 characters name its dataset. INPUT and OUTPUT are `$IN` and `$OUT`,
 *   and are open already. Without a name the file gets a scratch dataset.
 * @param componentWords The words in each component, or 0, the default, for a text file.
 * @returns The variable's address, which the other routines take as `file`.
 * @throws `UT019` if the job has no more memory.
 * @throws `BAD_CHARACTER` if the name has a character beyond Latin-1.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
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

/**
 * Gives a file's buffer variable: Pascal's `f^`.
 *
 * @param job The job, from `createJob()`.
 * @param file The address of a file variable, from `fileVariable` or `p$runtim`.
 * @returns A view of its words, one for a character. For input it holds the present component; for output, store in it
 *   and call `p$put`.
 * @throws `FILE_NOT_OPEN` if the file is not open.
 * @throws `READ_PAST_EOF` if it is being read and has ended.
 * @throws `BAD_INPUT` if a record is not the size of a component.
 * @throws `BAD_FILE` if there is no sound file variable at `file`.
 * @throws The errors of `p$osdrc`, if the file's dataset cannot be read.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
 */
export function bufferVariable(job: Job, file: number): BigUint64Array {
  const open = openFileAt('bufferVariable', job, file);
  if (open.mode === 'reading' && !open.fill()) open.checkNotAtEnd();
  return open.buffer;
}

/**
 * Ties a file variable to a dataset for its next RESET or REWRITE, and closes it until then.
 *
 * @param job The job, from `createJob()`.
 * @param file The address of a file variable, from `fileVariable` or `p$runtim`.
 * @param dn The dataset's name or unit.
 * @throws `SL020` if that is not valid.
 * @throws `BAD_FILE` if there is no sound file variable at `file`.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
 */
export function p$connec(job: Job, file: number, dn: DatasetName): void {
  const variable = fileAt('p$connec', job, file);
  const dataset = job.resolveName(dn);
  closeFile(variable, `it has been neither reset nor rewritten since it was connected to ${dataset}`);
  variable.dataset = dataset;
}

/**
 * Opens a file for reading from its start: Pascal's RESET. `$IN` is read on from where it stands.
 *
 * @param job The job, from `createJob()`.
 * @param file The address of a file variable, from `fileVariable` or `p$runtim`.
 * @throws `FILE_NOT_OPEN` if its dataset does not exist.
 * @throws `BAD_FILE` if the variable is not sound, names no valid dataset, or is tied to `$OUT`.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
 */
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

/**
 * Empties a file and opens it for writing: Pascal's REWRITE. `$OUT` keeps what it holds.
 *
 * @param job The job, from `createJob()`.
 * @param file The address of a file variable, from `fileVariable` or `p$runtim`.
 * @throws `BAD_FILE` if the variable is not sound, names no valid dataset, or is tied to `$IN`.
 * @throws The errors of `p$osdwc`, if the file's dataset cannot be written.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
 */
export function p$rewrit(job: Job, file: number): void {
  beginWriting(fileAt('p$rewrit', job, file), true);
}

/**
 * Opens a file for writing where its dataset stands, so as to add to a listing.
 *
 * @param job The job, from `createJob()`.
 * @param file The address of a file variable, from `fileVariable` or `p$runtim`.
 * @throws `BAD_FILE` if the variable is not sound, names no valid dataset, or is tied to `$IN`.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
 */
export function p$lstrew(job: Job, file: number): void {
  beginWriting(fileAt('p$lstrew', job, file), false);
}

/**
 * Tests whether a file has ended: Pascal's EOF. It also fills the buffer variable, so compiled code calls it before it
 * reads `f^`.
 *
 * @param job The job, from `createJob()`.
 * @param file The address of a file variable, from `fileVariable` or `p$runtim`.
 * @returns True once the last component has been passed, and always for a file being written.
 * @throws `FILE_NOT_OPEN` if the file is not open.
 * @throws `BAD_INPUT` if a record is not the size of a component.
 * @throws `BAD_FILE` if there is no sound file variable at `file`.
 * @throws The errors of `p$osdrc`, if the file's dataset cannot be read.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
 */
export function p$eof(job: Job, file: number): boolean {
  const open = openFileAt('p$eof', job, file);
  return open.mode === 'writing' || !open.fill();
}

/**
 * Moves on to a file's next component, which is not read until it is needed: Pascal's GET.
 *
 * @param job The job, from `createJob()`.
 * @param file The address of a file variable, from `fileVariable` or `p$runtim`.
 * @throws `FILE_NOT_OPEN` if the file is not open for reading.
 * @throws `READ_PAST_EOF` if the file has ended.
 * @throws `BAD_INPUT` if a record is not the size of a component.
 * @throws `BAD_FILE` if there is no sound file variable at `file`.
 * @throws The errors of `p$osdrc`, if the file's dataset cannot be read.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
 */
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

/**
 * Appends the buffer variable to a file, and leaves it without a value: Pascal's PUT.
 *
 * @param job The job, from `createJob()`.
 * @param file The address of a file variable, from `fileVariable` or `p$runtim`.
 * @throws `EMPTY_BUFFER` if nothing has been stored in the buffer variable.
 * @throws `BAD_SUBRANGE` if a text file is given a code above 255.
 * @throws `FILE_NOT_OPEN` if the file is not open for writing.
 * @throws `BAD_FILE` if there is no sound file variable at `file`.
 * @throws The errors of `p$osdwc`, if the file's dataset cannot be written.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
 */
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

/**
 * Reads one component of a file and moves past it.
 *
 * @param job The job, from `createJob()`.
 * @param file The address of a file variable, from `fileVariable` or `p$runtim`.
 * @param item Receives the component's words, or for a text file one word with a character's code.
 * @throws `FILE_NOT_OPEN` if the file is not open for reading.
 * @throws `READ_PAST_EOF` if the file has ended.
 * @throws `BAD_INPUT` if a record is not the size of a component.
 * @throws `BAD_FILE` if there is no sound file variable at `file`.
 * @throws The errors of `p$osdrc`, if the file's dataset cannot be read.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
 */
export function p$read(job: Job, file: number, item: BigUint64Array): void {
  const open = openFileAt('p$read', job, file, 'reading');
  checkArray('p$read', 'item', item, BigUint64Array, open.componentWords || 1);
  item.set(take(open));
}

/**
 * Appends one component to a file.
 *
 * @param job The job, from `createJob()`.
 * @param file The address of a file variable, from `fileVariable` or `p$runtim`.
 * @param item The component's words, or for a text file one word with a character's code.
 * @throws `BAD_SUBRANGE` if a text file is given a code above 255.
 * @throws `FILE_NOT_OPEN` if the file is not open for writing.
 * @throws `BAD_FILE` if there is no sound file variable at `file`.
 * @throws The errors of `p$osdwc`, if the file's dataset cannot be written.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
 */
export function p$write(job: Job, file: number, item: BigUint64Array): void {
  const open = openFileAt('p$write', job, file, 'writing');
  checkArray('p$write', 'item', item, BigUint64Array, open.componentWords || 1);
  append(open, item);
}

/**
 * Writes a COS end of file, which a reader takes as EOF, after ending any unfinished line.
 *
 * @param job The job, from `createJob()`.
 * @param file The address of a file variable, from `fileVariable` or `p$runtim`.
 * @throws `FILE_NOT_OPEN` if the file is not open for writing.
 * @throws `BAD_FILE` if there is no sound file variable at `file`.
 * @throws The errors of `p$osdwc`, if the file's dataset cannot be written.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
 */
export function p$weof(job: Job, file: number): void {
  p$osdwf(job, openFileAt('p$weof', job, file, 'writing').dataset as string);
}
