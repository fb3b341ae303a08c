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

export interface Progress {
  readonly files: number;
  readonly totalFiles: number;
  /** Of input. */
  readonly bytes: number;
  readonly totalBytes: number;
}

export interface BatchOptions {
  readonly shard?: Shard;
  /** Does again what an earlier run did, and replaces files that no run made from the same input, or that have changed. */
  readonly force?: boolean;
  /** Files at a time. Default one for each processor that the CPU quota and Slurm's allocation allow. */
  readonly workers?: number;
  /** Forks a process that calls `serveBatch`. Without it, files are done one by one in this process. */
  readonly startWorker?: () => ChildProcess;
  readonly onReport?: (report: FileReport) => void;
  readonly onProgress?: (progress: Progress) => void;
}

/** Runs an extraction on files, and on all the files under folders, into an output folder. */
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
