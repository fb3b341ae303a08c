import { existsSync } from 'node:fs';
import { extname } from 'node:path';
import type { OutputFormat } from '@coslib/rescue';
import type { NumberFormat } from '@coslib/word';
import type { Command } from 'commander';
import { Option } from '../commander.ts';
import { addExtractionFlags, type ExtractionFlags, extract } from '../extraction.ts';
import { addSelectionFlags, choice, wholeNumber } from '../flags.ts';

interface ConvertFlags extends ExtractionFlags {
  readonly as?: NumberFormat;
  readonly to?: OutputFormat;
  readonly skip?: number;
  readonly count?: number;
  readonly float32?: boolean;
  readonly ignoreRemainder?: boolean;
}

const OUTPUTS: OutputFormat[] = ['csv', 'jsonl', 'raw', 'npy', 'parquet', 'fortran'];

const TYPES = `
Types:
  reals     cray64 cray128 ibm32 ibm64 (and ibm16 to ibm56) cdc60 cdc120 float32 float64
  integers  int1 to int64, uint1 to uint64, cdcint60, packed8 to packed128
  logicals  craylogical64 ibmlogical8 ibmlogical32 cdclogical60
  The number is bits. Add le for reversed bytes: ibm32le, int16le.

Examples:
  cos convert winds.cos --records 2 --as cray64 --to csv
  cos convert winds.cos --layout 'station: ascii[8]; day: int64; u: cray64[24]' -o winds.parquet`;

/** A layout has a colon in it; anything else, and any file that exists, is a path. */
async function layoutText(layout: string | undefined): Promise<string | undefined> {
  if (layout === undefined || (layout.includes(':') && !existsSync(layout))) return layout;
  return (await import('@coslib/rescue/node/library')).readLayoutFile(layout);
}

/** An ending such as .nc or .bin promises something else, so it must not get CSV unasked. */
function formatNamedBy(output: string, command: Command): OutputFormat {
  const ending = extname(output).slice(1).toLowerCase();
  if (ending === '' || ending === 'txt') return 'csv';
  return (
    OUTPUTS.find((name) => name === ending) ??
    command.error(`error: the output's ending names no format; give --to ${OUTPUTS.join('|')}`)
  );
}

export function addConvert(program: Command): void {
  const command = program
    .command('convert')
    .description('decode numbers into CSV, JSON lines, NumPy, Parquet, Fortran or raw files')
    .addOption(
      new Option('--as <type>', 'the type of every value').argParser((text) => text.toLowerCase()).conflicts('layout'),
    )
    .option('--layout <text|file>', 'the fields of mixed records')
    .addOption(choice('--to <format>', "the output format (default: by the output's name, else csv)", OUTPUTS));
  addSelectionFlags(command)
    .option('--skip <bytes>', 'pass over the start of each record', wholeNumber(0))
    .option('--count <N>', 'take this many values, or turns of the layout, from each record', wholeNumber(0))
    .option('--ignore-remainder', 'accept records that end inside a value, or hold fewer than --count')
    .option('--float32', 'round reals to 32 bits')
    .addHelpText('after', TYPES);
  addExtractionFlags(command).action(async (inputs: string[], flags: ConvertFlags): Promise<void> => {
    const { as, file, records, skip, count, float32, ignoreRemainder, output } = flags;
    if (as === undefined && flags.layout === undefined)
      command.error('error: give --as or --layout; "cos ls" suggests one');
    const to = flags.to ?? formatNamedBy(output ?? '', command);
    const options = {
      as,
      layout: await layoutText(flags.layout),
      to,
      file,
      records,
      skip,
      count,
      float32,
      ignoreRemainder,
    };
    await extract({ action: 'convert', options }, inputs, flags, command);
  });
}
