// What cat, unblock and convert have in common: one input to one output, or many into a folder.
import type { Fault, Selection } from '@coslib/rescue';
import type { Extraction, Shard } from '@coslib/rescue/node';
import type { Command } from 'commander';
import { InvalidArgumentError, Option } from './commander.ts';
import { addReadFlags, addSalvageFlag, INPUT_HELP, type ReadFlags, readOptions, wholeNumber } from './flags.ts';
import { progressLine } from './progress.ts';
import { reading } from './reading.ts';
import { describeRange, printBatch, printStatus, WORKER_COMMAND } from './report.ts';
import { inputName, warn } from './terminal.ts';

export interface ExtractionFlags extends ReadFlags, Selection {
  readonly output?: string;
  readonly outDir?: string;
  readonly workers?: number;
  readonly shard?: Shard;
  readonly force?: boolean;
  readonly status?: boolean;
  /** The text of a layout, or a file that the output must not replace. */
  readonly layout?: string;
}

function parseShard(text: string): Shard {
  const [index, count] = (/^(\d{1,9})\/(\d{1,9})$/.exec(text) ?? []).slice(1).map(Number);
  if (index >= 1 && index <= count) return { index, count };
  throw new InvalidArgumentError('Give I/N, with I from 1 to N.');
}

export function addExtractionFlags(command: Command): Command {
  command.argument('<file...>', `${INPUT_HELP}; with --out-dir, any files and folders`);
  command.addOption(new Option('-o, --output <file>', 'write here, not to standard output').conflicts('outDir'));
  return addSalvageFlag(addReadFlags(command))
    .optionsGroup('Many files:')
    .option('--out-dir <folder>', 'write an output here for each input, skipping those already done')
    .option('-j, --workers <N>', 'files at a time (default: one for each processor allowed)', wholeNumber(1))
    .option('--shard <I/N>', 'do only part I of N, for a job array', parseShard)
    .option('--force', 'do again what is already done, and replace other files of the same names')
    .option('--status', 'only tell which inputs are done, salvaged, failed or untried');
}

export async function extract(
  action: Extraction,
  inputs: string[],
  flags: ExtractionFlags,
  command: Command,
): Promise<void> {
  const extraction = { ...action, read: readOptions(flags) };
  const { outDir, workers, shard, force } = flags;
  if (outDir !== undefined && flags.nextVolume) command.error('error: --next-volume cannot go with --out-dir');
  if (flags.status) {
    if (outDir === undefined) command.error('error: --status needs --out-dir');
    return printStatus(extraction, inputs, outDir, shard);
  }
  if (outDir !== undefined) return printBatch(extraction, inputs, outDir, { workers, shard, force });
  if (inputs.length > 1)
    command.error(
      'error: several inputs need --out-dir, or --next-volume if they are one set of tapes; to name the output of one, use -o',
    );
  if (shard || workers || force) command.error('error: --shard, --workers and --force need --out-dir');

  const { runExtraction } = await import('@coslib/rescue/node');
  return reading(inputs[0], flags, async (onFault): Promise<void> => {
    const { output = '-' } = flags;
    const progress = progressLine(output);
    const result = await runExtraction(extraction, inputs[0], output, {
      inputs: flags.layout === undefined ? [] : [flags.layout],
      onProgress: progress?.show,
      onFault(fault: Fault): void {
        progress?.clear();
        onFault(fault);
      },
    }).finally(progress?.clear);
    for (const warning of [describeRange(result), ...(result.warnings ?? [])])
      if (warning) warn(`${inputName(inputs[0])}: ${warning}`);
  });
}

export function addBatchWorker(program: Command): void {
  program.command(WORKER_COMMAND, { hidden: true }).action(async (): Promise<void> => {
    (await import('@coslib/rescue/node')).serveBatch();
  });
}
