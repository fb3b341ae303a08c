// The record of which input each output of a batch came from, and how.
import { existsSync, mkdirSync, readFileSync, realpathSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, relative } from 'node:path';
import type { Task } from './batch-plan.ts';
import type { Extraction, ExtractionResult } from './extraction.ts';

interface Stamp {
  /** The input's path from the output's folder, so that the two can be moved together. */
  readonly origin: string;
  readonly recipe?: string;
  readonly result?: ExtractionResult;
}

function originOf({ input, output }: Task): string {
  return relative(realpathSync(dirname(output)), realpathSync(input));
}

/** The stamp, if an earlier run on the same input left one. */
function ownStamp(task: Task): Stamp | undefined {
  try {
    const stamp: Stamp = JSON.parse(readFileSync(task.stamp, 'utf8'));
    return stamp.origin === originOf(task) ? stamp : undefined;
  } catch {
    return undefined;
  }
}

/** What must be unchanged for an output to count as done. */
export function recipeOf(extraction: Extraction, { input }: Task): string {
  const { size, mtimeMs } = statSync(input);
  return JSON.stringify({ extraction, size, modified: mtimeMs });
}

/** The result of an earlier run of the same extraction on the same input, if its output is still there. */
export function earlierResult(extraction: Extraction, task: Task): ExtractionResult | undefined {
  const { recipe, result } = ownStamp(task) ?? {};
  const isThere = result !== undefined && statSync(task.output, { throwIfNoEntry: false })?.size === result.bytes;
  return isThere && recipe === recipeOf(extraction, task) ? result : undefined;
}

/** Whether the output's name is held by a file that was not made from this input. */
export function isTaken(task: Task): boolean {
  return existsSync(task.output) && !ownStamp(task);
}

export function writeStamp(task: Task, done?: Omit<Stamp, 'origin'>): void {
  mkdirSync(dirname(task.stamp), { recursive: true });
  writeFileSync(task.stamp, JSON.stringify({ origin: originOf(task), ...done }));
}

/** Marks the output as unfinished, so that a run that is killed just after making it can still replace it. */
export function claimOutput(task: Task): void {
  if (isTaken(task)) rmSync(task.stamp, { force: true });
  else writeStamp(task);
}
