// A batch's report lines.
import { type ChildProcess, fork } from 'node:child_process';
import type { BatchOptions, Extraction, ExtractionResult, FileReport, Progress, Shard } from '@coslib/rescue/node';
import { barOf, CLEAR_LINE } from './progress.ts';
import { EXIT } from './status.ts';
import { counted, print, printable, printError, printMuch, warn } from './terminal.ts';

export const WORKER_COMMAND = 'batch-worker';

/** What the output could not hold, or an empty string. */
export function describeRange({ overflows, underflows, invalid }: ExtractionResult): string {
  const parts = [
    overflows && `${counted(overflows, 'value')} overflowed, and became infinite or the largest integer`,
    underflows && `${counted(underflows, 'value')} underflowed to zero`,
    invalid && `${counted(invalid, 'character')} had no counterpart`,
  ];
  return parts.filter(Boolean).join('; ');
}

function bar({ files, totalFiles, bytes, totalBytes }: Progress): string {
  const share = totalBytes > 0 ? bytes / totalBytes : files / Math.max(1, totalFiles);
  return `${CLEAR_LINE}${barOf(share)}  ${files}/${totalFiles} files`;
}

function reportLine({ input, output, result, error }: Omit<FileReport, 'status' | 'faults'>, status: string): string {
  const notes = result && [
    counted(result.records, 'record'),
    counted(result.bytes, 'byte'),
    result.faultCount && counted(result.faultCount, 'fault'),
    describeRange(result),
    ...(result.warnings ?? []),
  ];
  return `${[status, input, notes ? output : '', notes?.filter(Boolean).join(', ') ?? error ?? ''].map(printable).join('\t')}\n`;
}

function printCounts(counts: Record<string, number>): void {
  const parts = Object.entries(counts).map(([status, count]) => `${count} ${status}`);
  warn(parts.join(', '));
}

/** A line for each input, as in the report of a run. The exit status is 1 until all are done or salvaged. */
export async function printStatus(
  extraction: Extraction,
  inputs: string[],
  folder: string,
  shard: Shard | undefined,
): Promise<void> {
  const states = (await import('@coslib/rescue/node')).batchStatus(extraction, inputs, folder, { shard });
  const counts = { done: 0, salvaged: 0, failed: 0, untried: 0 };
  for (const { status } of states) counts[status]++;
  process.exitCode =
    counts.failed + counts.untried > 0 ? EXIT.badData : counts.salvaged > 0 ? EXIT.salvaged : EXIT.done;
  await printMuch((add): void => {
    for (const state of states) add(reportLine({ ...state, error: state.note }, state.status));
  });
  printCounts(counts);
}

export async function printBatch(
  extraction: Extraction,
  inputs: string[],
  folder: string,
  options: BatchOptions,
): Promise<void> {
  const [{ describeFault }, { runBatch }] = await Promise.all([
    import('@coslib/rescue'),
    import('@coslib/rescue/node'),
  ]);
  const showsBar = process.stderr.isTTY;
  const counts = { done: 0, salvaged: 0, skipped: 0, failed: 0 };
  let hasDamage = false;
  const onReport = (report: FileReport): void => {
    const isDamaged = Boolean(extraction.read?.salvage && report.result?.faultCount);
    const status = report.status === 'done' && isDamaged ? 'salvaged' : report.status;
    counts[status]++;
    hasDamage ||= isDamaged;
    if (showsBar) printError(CLEAR_LINE);
    for (const fault of report.faults) warn(`${report.input}: ${describeFault(fault)}`);
    try {
      print(reportLine(report, status));
    } catch (error) {
      // The outputs are the work, so it goes on when no one reads the report.
      if ((error as NodeJS.ErrnoException).code !== 'EPIPE') throw error;
    }
  };
  await runBatch(extraction, inputs, folder, {
    ...options,
    startWorker: (): ChildProcess =>
      fork(process.argv[1], [WORKER_COMMAND], { stdio: ['ignore', 'ignore', 'ignore', 'ipc'] }),
    onReport,
    onProgress: (progress): unknown => showsBar && printError(bar(progress)),
  });
  if (showsBar) printError(CLEAR_LINE);
  printCounts(counts);
  process.exitCode = counts.failed > 0 ? EXIT.badData : hasDamage ? EXIT.salvaged : EXIT.done;
}
