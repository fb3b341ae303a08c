// One input of a batch: whether it needs doing, and the doing of it.
import { existsSync, mkdirSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { CosError } from '@coslib/word';
import type { Fault } from '../faults.ts';
import { beginAttempt, endAttempt } from './batch-attempts.ts';
import type { Task } from './batch-plan.ts';
import { digestOf, type Made, occupantOf, recipeOf, sightOf, writeStamp } from './batch-stamps.ts';
import { describeError } from './errors.ts';
import { type Extraction, type ExtractionResult, extractCounting, readArchive } from './extraction.ts';
import { hiddenPrefix, writeFiles } from './staged-files.ts';

/** What became of one input of a batch. */
export interface FileReport {
  readonly input: string;
  readonly output: string;
  /** `skipped` if an earlier run did it; `result` is then that run's. */
  readonly status: 'done' | 'skipped' | 'failed';
  readonly result?: ExtractionResult;
  /** Why it failed, as one line. */
  readonly error?: string;
  /** The first thousand faults that reading went on from. */
  readonly faults: readonly Fault[];
}

/** All that a worker needs to know. */
export interface Order {
  readonly extraction: Extraction;
  readonly task: Task;
  readonly force?: boolean;
}

const MOST_FAULTS = 1000;

export function failure({ input, output }: Task, error: string): FileReport {
  return { input, output, status: 'failed', error, faults: [] };
}

/** The report of a task that is done already, or cannot be begun. It changes nothing on the disk. */
export function reportWithoutWork({ extraction, task, force }: Order): FileReport | undefined {
  const { input, output } = task;
  if (input.includes('\ufffd') && !existsSync(input)) return failure(task, 'its name is not UTF-8; rename it');
  try {
    const recipe = recipeOf(extraction, task);
    const { made, objection } = force ? { made: undefined, objection: undefined } : occupantOf(task);
    if (objection) return failure(task, objection);
    return made?.recipe === recipe ? { input, output, status: 'skipped', result: made.result, faults: [] } : undefined;
  } catch (error) {
    return failure(task, describeError(error));
  }
}

/** Keeps a failure for `batchStatus`. The disk may be what failed, and then the report must do. */
export async function noteFailure({ extraction, task }: Order, error: string): Promise<void> {
  try {
    await endAttempt(task, { recipe: recipeOf(extraction, task), error });
  } catch {}
}

async function makeOutput(order: Order, faults: Fault[], checkWanted: () => void): Promise<ExtractionResult> {
  const { extraction, task, force } = order;
  const [recipe, prefix] = [recipeOf(extraction, task), hiddenPrefix()];
  mkdirSync(dirname(task.output), { recursive: true });
  await beginAttempt(task, recipe, prefix);
  const onFault = (fault: Fault): unknown => faults.length < MOST_FAULTS && faults.push(fault);
  return readArchive(task.input, { ...extraction.read, onFault, onProgress: checkWanted }, async (archive, counter) => {
    let result!: ExtractionResult;
    let made!: Made;
    let inode!: number;
    const beforeCommit = async (temporary: string): Promise<void> => {
      [made, inode] = [{ recipe, result, sha256: digestOf(temporary) }, statSync(temporary).ino];
      // The name may have been taken while the work went on.
      const { made: previous, objection } = occupantOf(task);
      if (objection && !force) throw new CosError('OUTPUT_EXISTS', objection);
      checkWanted();
      await writeStamp(task, made, previous);
      checkWanted();
    };
    const inputs = [task.input, ...(extraction.read?.nextVolumes ?? [])];
    await writeFiles({ inputs, durable: true, prefix, beforeCommit }, async (create): Promise<void> => {
      result = await extractCounting(extraction, archive, create(task.output), counter);
    });
    // This only saves later runs from reading the output, so it may fail.
    if (statSync(task.output).ino === inode)
      await writeStamp(task, { ...made, seen: sightOf(task.output) }).catch((): void => {});
    await endAttempt(task);
    return result;
  });
}

/** Does a task. `checkWanted` is called after each read and before the output appears, and may end the process. */
export async function runTask(order: Order, checkWanted: () => void = (): void => {}): Promise<FileReport> {
  const { input, output } = order.task;
  const faults: Fault[] = [];
  try {
    return { input, output, status: 'done', result: await makeOutput(order, faults, checkWanted), faults };
  } catch (cause) {
    // Another run on the same input may have finished first, and cleared this one's file away.
    const other = (cause as NodeJS.ErrnoException).code === 'ENOENT' && reportWithoutWork({ ...order, force: false });
    if (other && other.status === 'skipped') return other;
    const error = describeError(cause);
    await noteFailure(order, error);
    return { ...failure(order.task, error), faults };
  }
}
