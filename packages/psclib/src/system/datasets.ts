// The layer that knows COS's datasets. Pascal's files reach them only through here.
import type { DatasetName, Job } from '@coslib/syslib';
import { checkJob, defineStepState } from '@coslib/syslib/library';
import { bytesFromWords } from '@coslib/word';
import { bytesToText, checkArray, checkRange, checkText } from '@coslib/word/library';
import { charactersOf, type PackedString } from '../values.ts';

/** Stands in for `$IN` and `$OUT` in an interactive program. */
export interface Terminal {
  /**
   * Reads the next line.
   *
   * @param prompt What to show before reading.
   * @returns The line, or undefined at the end of input.
   */
  readLine(prompt: string): string | undefined;
  /**
   * Shows text.
   *
   * @param text The text, in which a line ends with a newline.
   */
  write(text: string): void;
}

/** What `p$osdrc` has read. */
export interface CharactersRead {
  /** The characters. */
  readonly buffer: string;
  /** How many there are. */
  readonly count: number;
  /** -1 if more of the record is left, 0 at its end, 2 at an end of file, 3 at the end of data. */
  readonly status: number;
}

interface Session {
  terminal?: Terminal;
  prompt: string;
  /** What is left of the line last typed. */
  typed?: string;
  isInLine: boolean;
}

const STATUSES = { more: -1, eor: 0, eof: 2, eod: 3 } as const;
const MOST_CHARACTERS: number = 2 ** 27;

const sessionOf = /* @__PURE__ */ defineStepState((): Session => ({ prompt: '', isInLine: false }));

export function useTerminal(job: Job, terminal: Terminal | undefined): void {
  sessionOf(job).terminal = terminal;
}

function terminalFor(routine: string, job: Job, dataset: DatasetName, name: '$IN' | '$OUT'): Terminal | undefined {
  checkJob(routine, job);
  const { terminal } = sessionOf(job);
  return terminal && job.resolveName(dataset) === name ? terminal : undefined;
}

/**
 * Tests whether a dataset is interactive.
 *
 * @param job The job, from `createJob()`.
 * @param dataset The dataset's name or unit.
 * @returns True for `$IN` and `$OUT` if `p$runtim` was given a terminal.
 * @throws `SL020` if the name or unit is not valid.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function p$osdqi(job: Job, dataset: DatasetName): boolean {
  return (terminalFor('p$osdqi', job, dataset, '$IN') ?? terminalFor('p$osdqi', job, dataset, '$OUT')) !== undefined;
}

/**
 * Sets the prompt that the terminal is given when a line is wanted. Without a terminal it is only recorded.
 *
 * @param job The job, from `createJob()`.
 * @param text The prompt.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
 */
export function p$osdpr(job: Job, text: string): void {
  checkJob('p$osdpr', job);
  checkText('p$osdpr', 'text', text);
  sessionOf(job).prompt = text;
}

function readTyped(session: Session, terminal: Terminal, most: number): CharactersRead {
  const line = session.typed ?? terminal.readLine(session.prompt);
  if (line === undefined) return { buffer: '', count: 0, status: STATUSES.eof };
  const buffer = charactersOf('p$osdrc', line, Math.min(most, line.length));
  session.typed = line.length > most ? line.slice(most) : undefined;
  return { buffer, count: buffer.length, status: line.length > most ? STATUSES.more : STATUSES.eor };
}

/**
 * Reads characters from the present record of a dataset, or from the terminal that stands in for it.
 *
 * @param job The job, from `createJob()`.
 * @param dataset The dataset's name or unit.
 * @param count The most characters to read, from 1 to 2^27.
 * @returns `buffer`: the characters. `count`: how many. `status`: -1 if more of the record is left, 0 at its end, 2 at
 *   an end of file, 3 at the end of data.
 * @throws `SL003` if the record is flagged as bad data, or `SL050` if it is not text.
 * @throws `SL009` straight after writing, or `SL022` if the dataset is unblocked.
 * @throws `NOT_BLOCKED`, `SL004`, `SL006` or `SL074` if the dataset is not blocked, or is damaged or cut short.
 * @throws `AB006` if the job may not read the dataset.
 * @throws `SL020` if the name or unit is not valid.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
 */
export function p$osdrc(job: Job, dataset: DatasetName, count: number): CharactersRead {
  const terminal = terminalFor('p$osdrc', job, dataset, '$IN');
  checkRange('p$osdrc', 'count', count, 1, MOST_CHARACTERS);
  if (terminal) return readTyped(sessionOf(job), terminal, count);
  const { records } = job.dataset(dataset);
  if (records.pastEnd) return { buffer: '', count: 0, status: STATUSES.eod };
  const bytes = new Uint8Array(count);
  const read = records.read(bytes, { text: true });
  return { buffer: bytesToText(bytes.subarray(0, read.count)), count: read.count, status: STATUSES[read.mark] };
}

/**
 * Adds characters to the open record of a dataset, and leaves it open.
 *
 * @param job The job, from `createJob()`.
 * @param dataset The dataset's name or unit.
 * @param buffer Text, or words of eight characters.
 * @param count How many characters to write.
 * @throws `BAD_CHARACTER` if a character is beyond Latin-1, or `INITIATOR_IN_TEXT` if it is the byte that marks
 *   compressed blanks, normally ESC.
 * @throws `SL022` if the dataset is unblocked, or `SL016` if its end of data has just been written.
 * @throws `RECORD_LENGTH` if the dataset is random and the record differs in length from the one that it replaces.
 * @throws `AB007` if the job may not write the dataset, or `DATASET_LIMIT` if it would outgrow its limit.
 * @throws `SL020` if the name or unit is not valid.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
 */
export function p$osdwc(job: Job, dataset: DatasetName, buffer: PackedString, count: number): void {
  const terminal = terminalFor('p$osdwc', job, dataset, '$OUT');
  const text = charactersOf('p$osdwc', buffer, count);
  if (terminal === undefined) job.dataset(dataset).records.writeText(text);
  else {
    terminal.write(text);
    sessionOf(job).isInLine ||= count > 0;
  }
}

/**
 * Adds words to the open record of a dataset, and ends the record.
 *
 * @param job The job, from `createJob()`.
 * @param dataset The dataset's name or unit.
 * @param buffer The words to write.
 * @param count How many of them. With 0 the record is only ended.
 * @throws `SL022` if the dataset is unblocked, or `SL016` if its end of data has just been written.
 * @throws `RECORD_LENGTH` if the dataset is random and the record differs in length from the one that it replaces.
 * @throws `AB007` if the job may not write the dataset, or `DATASET_LIMIT` if it would outgrow its limit.
 * @throws `SL020` if the name or unit is not valid.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
 */
export function p$osdwr(job: Job, dataset: DatasetName, buffer: BigUint64Array, count: number): void {
  const terminal = terminalFor('p$osdwr', job, dataset, '$OUT');
  checkRange('p$osdwr', 'count', count, 0);
  checkArray('p$osdwr', 'buffer', buffer, BigUint64Array, count);
  const bytes = bytesFromWords(buffer.subarray(0, count));
  if (terminal === undefined) job.dataset(dataset).records.writeRecord(bytes);
  else {
    terminal.write(`${bytesToText(bytes)}\n`);
    sessionOf(job).isInLine = false;
  }
}

export function endLine(job: Job, dataset: DatasetName): void {
  p$osdwr(job, dataset, new BigUint64Array(0), 0);
}

/** Ends a line that has been begun. */
export function completeLine(job: Job, dataset: DatasetName): void {
  const records = job.findDataset(dataset)?.records;
  const isInLine = p$osdqi(job, dataset) ? sessionOf(job).isInLine : records?.wrote && records.inRecord;
  if (isInLine) endLine(job, dataset);
}

/**
 * Writes an end of file on a dataset, after ending any open record.
 *
 * @param job The job, from `createJob()`.
 * @param dataset The dataset's name or unit.
 * @throws `SL022` if the dataset is unblocked, or `SL016` if its end of data has just been written.
 * @throws `RECORD_LENGTH` if the dataset is random and the record differs in length from the one that it replaces.
 * @throws `AB007` if the job may not write the dataset, or `DATASET_LIMIT` if it would outgrow its limit.
 * @throws `SL020` if the name or unit is not valid.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function p$osdwf(job: Job, dataset: DatasetName): void {
  const terminal = terminalFor('p$osdwf', job, dataset, '$OUT');
  completeLine(job, dataset);
  if (terminal === undefined) job.dataset(dataset).records.endFile();
}

/**
 * Rewinds a dataset.
 *
 * @param job The job, from `createJob()`.
 * @param dataset The dataset's name or unit.
 * @throws `SL020` if the name or unit is not valid.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function p$osdrw(job: Job, dataset: DatasetName): void {
  checkJob('p$osdrw', job);
  job.rewind(job.dataset(dataset));
}

/**
 * Steps a dataset back over one record or end of file.
 *
 * @param job The job, from `createJob()`.
 * @param dataset The dataset's name or unit.
 * @throws `SL022` if the dataset is unblocked.
 * @throws `NOT_BLOCKED`, `SL004`, `SL006` or `SL074` if the dataset is not blocked, or is damaged or cut short.
 * @throws `SL020` if the name or unit is not valid.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function p$osdbs(job: Job, dataset: DatasetName): void {
  checkJob('p$osdbs', job);
  job.dataset(dataset).records.backspace();
}

/** The next record, or undefined at an end of file or of data. */
export function readRecord(job: Job, dataset: DatasetName): Uint8Array | undefined {
  const record = job.dataset(dataset).records.readRecord();
  return typeof record === 'string' ? undefined : record;
}

export function emptyDataset(job: Job, dataset: DatasetName): void {
  p$osdrw(job, dataset);
  job.dataset(dataset).records.endData();
  p$osdrw(job, dataset);
}
