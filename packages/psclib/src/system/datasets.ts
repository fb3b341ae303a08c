// The layer that knows COS's datasets. Pascal's files reach them only through here.
import type { DatasetName, Job } from '@coslib/syslib';
import { checkJob, defineStepState } from '@coslib/syslib/library';
import { bytesFromWords } from '@coslib/word';
import { bytesToText, checkArray, checkRange, checkText } from '@coslib/word/library';
import { charactersOf, type PackedString } from '../values.ts';

/** Stands in for `$IN` and `$OUT` in an interactive program. */
export interface Terminal {
  /** The next line, or undefined at the end of input. */
  readLine(prompt: string): string | undefined;
  write(text: string): void;
}

export interface CharactersRead {
  readonly buffer: string;
  readonly count: number;
  /** As for READ: -1 if more of the record is left, 0 at its end, 2 at an end of file, 3 at the end of data. */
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

/** Whether the dataset is a terminal. */
export function p$osdqi(job: Job, dataset: DatasetName): boolean {
  return (terminalFor('p$osdqi', job, dataset, '$IN') ?? terminalFor('p$osdqi', job, dataset, '$OUT')) !== undefined;
}

/** Sets the prompt that a terminal is given when a line is wanted. */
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

/** Reads up to `count` characters of the present record. */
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

/** Adds `count` characters to the open record. */
export function p$osdwc(job: Job, dataset: DatasetName, buffer: PackedString, count: number): void {
  const terminal = terminalFor('p$osdwc', job, dataset, '$OUT');
  const text = charactersOf('p$osdwc', buffer, count);
  if (terminal === undefined) job.dataset(dataset).records.writeText(text);
  else {
    terminal.write(text);
    sessionOf(job).isInLine ||= count > 0;
  }
}

/** Adds `count` words, which may be none, to the open record, and ends it. */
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

/** Writes an end of file, after ending any open record. */
export function p$osdwf(job: Job, dataset: DatasetName): void {
  const terminal = terminalFor('p$osdwf', job, dataset, '$OUT');
  completeLine(job, dataset);
  if (terminal === undefined) job.dataset(dataset).records.endFile();
}

export function p$osdrw(job: Job, dataset: DatasetName): void {
  checkJob('p$osdrw', job);
  job.rewind(job.dataset(dataset));
}

/** Steps back over one record or end of file. */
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
