// The record of work on an input that has not succeeded: why it failed, and what a killed run may have left behind.
import { rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Task } from './batch-plan.ts';
import { readRecord, writeRecord } from './batch-stamps.ts';

export interface Attempt {
  readonly origin: string;
  readonly recipe: string;
  /** Absent while the work goes on, and after a kill. */
  readonly error?: string;
  /** The prefixes of the hidden files of runs that began and did not end. */
  readonly begun?: readonly string[];
}

export function lastAttempt(task: Task): Attempt | undefined {
  return readRecord<Attempt>(task.attempt, task);
}

export function beginAttempt(task: Task, recipe: string, prefix: string): Promise<void> {
  return writeRecord(task.attempt, task, { recipe, begun: [...(lastAttempt(task)?.begun ?? []), prefix] });
}

/**
 * Notes a failure, or with none forgets the attempt. It also removes the hidden files of earlier runs, which stay only
 * if a run was killed together with its clean-up, as when a node goes down.
 */
export async function endAttempt(task: Task, failure?: { recipe: string; error: string }): Promise<void> {
  for (const prefix of lastAttempt(task)?.begun ?? []) {
    if (/^\.coslib-[\w-]+$/.test(prefix)) rmSync(join(dirname(task.output), `${prefix}0.tmp`), { force: true });
  }
  if (failure) await writeRecord(task.attempt, task, failure);
  else rmSync(task.attempt, { force: true });
}
