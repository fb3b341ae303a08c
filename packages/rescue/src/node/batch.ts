// Runs one extraction on many files. Each worker is a process, so a file that exhausts memory fails alone.
import type { ChildProcess } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { allowedProcessors, checkRange } from '@coslib/word/library';
import { planFor } from '../convert/options.ts';
import { planBatch, type Shard, type Task } from './batch-plan.ts';
import { type FileReport, reportWithoutWork, runTask } from './batch-task.ts';
import { runInWorker, tieToThisProcess } from './batch-workers.ts';
import type { Extraction } from './extraction.ts';

/** How far a batch has come. */
export interface Progress {
  /** Those finished, whether done, skipped or failed. */
  readonly files: number;
  readonly totalFiles: number;
  /** The size of the inputs that are finished. */
  readonly bytes: number;
  readonly totalBytes: number;
}

/** How `runBatch` shares out its work, and who hears of it. */
export interface BatchOptions {
  /** Keeps to one share of the inputs, so that several machines can do a batch between them. */
  readonly shard?: Shard;
  /** Does again what an earlier run did, and replaces files that no run made from the same input, or that have changed. */
  readonly force?: boolean;
  /** Files at a time. Default one for each processor that the CPU quota and Slurm's allocation allow. */
  readonly workers?: number;
  /** Forks a process that calls `serveBatch`. Without it, files are done one by one in this process. */
  readonly startWorker?: () => ChildProcess;
  /** Is told what became of each input. */
  readonly onReport?: (report: FileReport) => void;
  /** Is called at the start, and after each input. */
  readonly onProgress?: (progress: Progress) => void;
}

/**
 * Runs one extraction on many files, into an output folder. What an earlier run did is skipped, so a batch that was
 * stopped can be run again. An input that fails does not throw: `onReport` is told, and the rest go on.
 *
 * @param extraction The `action` (`unblock`, `text` or `convert`), its `options`, and in `read` how to read each input.
 * @param inputs Files, and folders whose files are all taken, at any depth, except hidden ones.
 * @param folder Where the outputs go, each under its input's name with an ending added. It is made if need be.
 * @param options The `workers` and how to start one, a `shard`, `force`, and the `onReport` and `onProgress` handlers.
 * @returns A promise that resolves when every input has been dealt with.
 * @throws `BAD_LAYOUT` if the extraction's layout has a mistake.
 * @throws `BAD_ARGUMENT` if an option is wrong, there are no input files, or an output would replace an input or
 *   another output.
 */
export async function runBatch(
  extraction: Extraction,
  inputs: readonly string[],
  folder: string,
  options: BatchOptions = {},
): Promise<void> {
  const { workers = allowedProcessors(availableParallelism()), force, startWorker, onReport, onProgress } = options;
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
    const report = reportWithoutWork({ extraction, task, force });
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
        if (startWorker && lanes > 1 && !worker?.connected) worker = tieToThisProcess(startWorker());
        const order = { extraction, task, force };
        finished(task, await (worker ? runInWorker(worker, order) : runTask(order)));
      }
    } finally {
      if (worker?.connected) worker.disconnect();
    }
  };
  await Promise.all(Array.from({ length: lanes }, runLane));
}
