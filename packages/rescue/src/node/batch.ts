// Runs one extraction on many files. Each worker is a process, so a file that exhausts memory fails alone.
import type { ChildProcess } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { dirname } from 'node:path';
import { checkRange } from '@coslib/word/library';
import { planFor } from '../convert/options.ts';
import type { Fault } from '../faults.ts';
import { planBatch, type Shard, type Task } from './batch-plan.ts';
import { claimOutput, earlierResult, isTaken, recipeOf, writeStamp } from './batch-stamps.ts';
import { describeError } from './errors.ts';
import { type Extraction, type ExtractionResult, runExtraction } from './extraction.ts';

export interface FileReport {
  readonly input: string;
  readonly output: string;
  /** `skipped` if an earlier run did it; `result` is then that run's. */
  readonly status: 'done' | 'skipped' | 'failed';
  readonly result?: ExtractionResult;
  readonly error?: string;
  /** The first thousand. */
  readonly faults: readonly Fault[];
}

export interface Progress {
  readonly files: number;
  readonly totalFiles: number;
  /** Of input. */
  readonly bytes: number;
  readonly totalBytes: number;
}

export interface BatchOptions {
  readonly shard?: Shard;
  /** Does again what an earlier run did, and replaces files that no run made from the same input. */
  readonly force?: boolean;
  /** Files at a time. Default one for each core. */
  readonly workers?: number;
  /** Forks a process that calls `serveBatch`. Without it, files are done one by one in this process. */
  readonly startWorker?: () => ChildProcess;
  readonly onReport?: (report: FileReport) => void;
  readonly onProgress?: (progress: Progress) => void;
}

const MOST_FAULTS = 1000;

async function runTask(extraction: Extraction, task: Task): Promise<FileReport> {
  const { input, output } = task;
  const faults: Fault[] = [];
  const onFault = (fault: Fault): unknown => faults.length < MOST_FAULTS && faults.push(fault);
  try {
    const recipe = recipeOf(extraction, task);
    mkdirSync(dirname(output), { recursive: true });
    claimOutput(task);
    const result = await runExtraction(extraction, input, output, { onFault, durable: true });
    writeStamp(task, { recipe, result });
    return { input, output, status: 'done', result, faults };
  } catch (error) {
    return { input, output, status: 'failed', error: describeError(error), faults };
  }
}

/** The report of a task that is done already, or cannot be begun. */
function reportWithoutWork(extraction: Extraction, task: Task, force: boolean | undefined): FileReport | undefined {
  const { input, output } = task;
  const failed = (error: string): FileReport => ({ input, output, status: 'failed', error, faults: [] });
  if (input.includes('\ufffd') && !existsSync(input)) return failed('its name is not UTF-8; rename it');
  if (force || !existsSync(input)) return undefined;
  if (isTaken(task)) return failed(`${output} was not made from this input; choose another folder, or force it`);
  const result = earlierResult(extraction, task);
  return result && { input, output, status: 'skipped', result, faults: [] };
}

/** Does the tasks that the parent process sends, until it lets go. */
export function serveBatch(): void {
  process.on('message', async ({ extraction, task }: { extraction: Extraction; task: Task }): Promise<void> => {
    process.send?.(await runTask(extraction, task), undefined, undefined, (): void => {});
  });
}

function runInWorker(worker: ChildProcess, extraction: Extraction, task: Task): Promise<FileReport> {
  return new Promise((resolve) => {
    const finish = (report: FileReport): void => {
      worker.off('message', finish).off('exit', stopped).off('error', stopped);
      resolve(report);
    };
    const stopped = (cause: unknown, signal?: string): void => {
      const error = `the worker process stopped (${signal ?? cause})`;
      finish({ input: task.input, output: task.output, status: 'failed', error, faults: [] });
    };
    worker.on('message', finish).on('exit', stopped).on('error', stopped).send({ extraction, task });
  });
}

/** Runs an extraction on files, and on all the files under folders, into an output folder. */
export async function runBatch(
  extraction: Extraction,
  inputs: readonly string[],
  folder: string,
  options: BatchOptions = {},
): Promise<void> {
  const { workers = availableParallelism(), startWorker, onReport, onProgress } = options;
  checkRange('batch', 'workers', workers, 1);
  if (extraction.action === 'convert') planFor(extraction.options);
  const tasks = planBatch(extraction, inputs, folder, options.shard);
  mkdirSync(folder, { recursive: true });
  const progress = {
    files: 0,
    totalFiles: tasks.length,
    bytes: 0,
    totalBytes: tasks.reduce((sum, { size }) => sum + size, 0),
  };
  const finished = (task: Task, report: FileReport): void => {
    progress.files++;
    progress.bytes += task.size;
    onReport?.(report);
    onProgress?.({ ...progress });
  };
  onProgress?.({ ...progress });

  const waiting = tasks.filter((task) => {
    const report = reportWithoutWork(extraction, task, options.force);
    if (report) finished(task, report);
    return !report;
  });
  // Largest first, so that no core is left with a large file at the end.
  const queue = waiting.sort((a, b) => b.size - a.size).values();
  const lanes = startWorker ? Math.min(workers, waiting.length) : 1;
  const runLane = async (): Promise<void> => {
    let worker: ChildProcess | undefined;
    try {
      for (const task of queue) {
        if (lanes > 1 && !worker?.connected) worker = startWorker?.();
        finished(task, await (worker ? runInWorker(worker, extraction, task) : runTask(extraction, task)));
      }
    } finally {
      if (worker?.connected) worker.disconnect();
    }
  };
  await Promise.all(Array.from({ length: lanes }, runLane));
}
