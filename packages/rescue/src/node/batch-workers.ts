// The two ends of a batch's worker process. A worker ends with its parent, however that dies.
import type { ChildProcess } from 'node:child_process';
import { atExit } from '@coslib/syslib/node/library';
import { type FileReport, failure, noteFailure, type Order, runTask } from './batch-task.ts';

/** Signals with which someone stops a whole run. They say nothing about the input. */
const CANCELLING = ['SIGINT', 'SIGTERM', 'SIGHUP'];

/**
 * Makes this process a worker for `runBatch`: it does the files that its parent sends, until that lets go or ends. Call
 * it in the process that `startWorker` forks.
 */
export function serveBatch(): void {
  const parent = process.ppid;
  // A second guard, for when the parent's clean-up is killed with it.
  const endIfOrphaned = (): void => {
    if (process.ppid !== parent) process.exit(1);
  };
  process.on('message', async (order: Order): Promise<void> => {
    process.send?.(await runTask(order, endIfOrphaned), undefined, undefined, (): void => {});
  });
}

/** Has a worker killed when this process ends. It could not notice that by itself while it waits for a read. */
export function tieToThisProcess(worker: ChildProcess): ChildProcess {
  if (worker.pid !== undefined) worker.once('exit', atExit(`kill -KILL ${worker.pid}`).cancel);
  // A worker that could not be started may report that more than once.
  return worker.on('error', (): void => {});
}

export function runInWorker(worker: ChildProcess, order: Order): Promise<FileReport> {
  return new Promise((resolve) => {
    const finish = (report: FileReport | Promise<FileReport>): void => {
      worker.off('message', finish).off('exit', stopped).off('error', stopped);
      resolve(report);
    };
    const stopped = (cause: unknown, signal?: string): void => {
      const hint = /SIGKILL|SIGABRT|SIGTRAP/.test(signal ?? '') ? ', perhaps by a limit on memory' : '';
      const error =
        worker.pid === undefined
          ? `no worker process could be started (${cause}); use fewer workers, or see \`ulimit -u -n\``
          : `the worker process stopped (${signal ?? cause})${hint}`;
      const noting = CANCELLING.includes(signal ?? '') ? Promise.resolve() : noteFailure(order, error);
      finish(noting.then(() => failure(order.task, error)));
    };
    worker.on('message', finish).on('exit', stopped).on('error', stopped);
    if (worker.pid !== undefined) worker.send(order);
  });
}
