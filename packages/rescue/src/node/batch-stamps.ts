// The record of which input each output of a batch came from, how, and what the output then held. A batch replaces only
// a file that its stamp vouches for. The stamp is written just before the output takes its place, and knows the output
// before that one too, so a kill at any moment leaves a file that the next run knows for its own.
import { createHash } from 'node:crypto';
import { lstatSync, mkdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, relative } from 'node:path';
import { chunksOf } from '@coslib/syslib/buffers';
import { openSource } from '@coslib/syslib/node';
import type { Task } from './batch-plan.ts';
import type { Extraction, ExtractionResult } from './extraction.ts';
import { statusOf, writeFiles } from './staged-files.ts';

/** One output that a run made. */
export interface Made {
  readonly recipe?: string;
  readonly result?: ExtractionResult;
  /** The first release did not record it. */
  readonly sha256?: string;
  /** What the file system said of the file. While it says the same, the file need not be read. */
  readonly seen?: string;
}

interface Stamp extends Made {
  readonly origin: string;
  /** The output that this one is about to replace. */
  readonly previous?: Made;
}

/** What holds an output's name: nothing, a file that a run made from this input, or one that must be left alone. */
export interface Occupant {
  readonly made?: Made;
  /** Why it must be left alone. */
  readonly objection?: string;
}

/** The input's path from the output's folder, so that the two can be moved together. */
export function originOf({ input, output }: Task): string {
  return relative(realpathSync(dirname(output)), realpathSync(input));
}

/** A record about a task, if a run on the same input left one at this path. */
export function readRecord<T extends { readonly origin: string }>(path: string, task: Task): T | undefined {
  try {
    const record: T = JSON.parse(readFileSync(path, 'utf8'));
    return record.origin === originOf(task) ? record : undefined;
  } catch {
    return undefined;
  }
}

export function writeRecord(path: string, task: Task, record: object): Promise<void> {
  mkdirSync(dirname(path), { recursive: true });
  const bytes = Buffer.from(JSON.stringify({ ...record, origin: originOf(task) }));
  return writeFiles({}, (create) => create(path).write(bytes, 0));
}

/** What must be unchanged for an output to count as done. */
export function recipeOf(extraction: Extraction, { input }: Task): string {
  const { size, mtimeMs } = statSync(input);
  return JSON.stringify({ extraction, size, modified: mtimeMs });
}

export function digestOf(path: string): string {
  const [hash, source] = [createHash('sha256'), openSource(path)];
  try {
    for (const chunk of chunksOf(source)) hash.update(chunk);
    return hash.digest('hex');
  } finally {
    source.close();
  }
}

/** Any change to a file moves its ctime, which no program can set back. */
export function sightOf(path: string): string {
  const { ino, size, mtimeNs, ctimeNs } = statSync(path, { bigint: true });
  return `${ino} ${size} ${mtimeNs} ${ctimeNs}`;
}

function findMade(task: Task, { previous, origin: _, ...latest }: Stamp): Made | undefined {
  const status = statusOf(task.output);
  if (!status?.isFile()) return undefined;
  const seen = sightOf(task.output);
  let sha256: string | undefined;
  const made = [latest, previous].find((candidate) => {
    if (candidate?.result?.bytes !== status.size) return false;
    if (candidate.seen === seen) return true;
    // The first release wrote its stamp after the output, so a later change shows in their times.
    if (candidate.sha256 === undefined) return candidate === latest && status.mtimeMs <= statSync(task.stamp).mtimeMs;
    sha256 ??= digestOf(task.output);
    return candidate.sha256 === sha256;
  });
  return made && { ...made, seen };
}

export function occupantOf(task: Task): Occupant {
  if (lstatSync(task.output, { throwIfNoEntry: false }) === undefined) return {};
  const stamp = readRecord<Stamp>(task.stamp, task);
  const made = stamp && findMade(task, stamp);
  if (made) return { made };
  const cause = stamp?.result ? 'has been changed since it was made' : 'was not made from this input';
  return { objection: `${task.output} ${cause}; choose another folder, or force it` };
}

export function writeStamp(task: Task, made: Made, previous?: Made): Promise<void> {
  return writeRecord(task.stamp, task, { ...made, previous });
}
