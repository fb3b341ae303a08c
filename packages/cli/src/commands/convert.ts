import { existsSync } from 'node:fs';
import { extname } from 'node:path';
import type { OutputFormat } from '@coslib/rescue';
import type { Command } from 'commander';
import { Option } from '../commander.ts';
import { addExtractionFlags, type ExtractionFlags, extract } from '../extraction.ts';
import { addSelectionFlags, choice, wholeNumber } from '../flags.ts';

interface ConvertFlags extends ExtractionFlags {
  readonly as?: string;
  readonly to?: OutputFormat | 'nc';
  readonly skip?: number;
  readonly count?: number;
  readonly float32?: boolean;
  readonly int32?: boolean;
  readonly byteOrder?: 'big' | 'little';
  readonly rowDimension?: string;
  readonly ignoreRemainder?: boolean;
  readonly lines?: boolean;
}

const OUTPUTS: OutputFormat[] = ['csv', 'jsonl', 'raw', 'npy', 'parquet', 'fortran', 'netcdf', 'cdf5'];

const TYPES = `
Types:
  reals     cray64 cray128 ibm32 ibm64 (and ibm16 to ibm56) cdc60 cdc120 float32 float64 vaxf vaxd vaxg
  integers  int1 to int64, uint1 to uint64, cdcint60, packed8 to packed128, zoned8 to zoned248
  as text   F6.1 E12.4 I5
  packed    ccm16[N] ccm32[N]
  logicals  craylogical64 ibmlogical8 ibmlogical32 cdclogical60
  The number is bits. Add le for reversed bytes: ibm32le, int16le.

Examples:
  cos convert winds.cos --records 2 --as cray64 --to csv
  cos convert winds.cos --layout 'station: ascii[8]; day: int64; u: cray64[24]' -o winds.parquet
  cos convert field.pp --records 2 --layout 't: float32[lat=145][lon=192] units K' -o field.nc
  cos convert history.cos -o history.nc      (a CCM history tape needs no layout)`;

/** A layout has a colon in it; anything else, and any file that exists, is a path. */
async function layoutText(layout: string | undefined): Promise<string | undefined> {
  if (layout === undefined || (layout.includes(':') && !existsSync(layout))) return layout;
  return (await import('@coslib/rescue/node/library')).readLayoutFile(layout);
}

/** An ending such as .h5 or .bin promises something else, so it must not get CSV unasked. */
function formatNamedBy(output: string, command: Command): OutputFormat {
  const ending = extname(output).slice(1).toLowerCase();
  if (ending === '' || ending === 'txt') return 'csv';
  if (ending === 'nc' || ending === 'cdf') return 'netcdf';
  return (
    OUTPUTS.find((name) => name === ending) ??
    command.error(`error: the output's ending names no format; give --to ${OUTPUTS.join('|')}`)
  );
}

export function addConvert(program: Command): void {
  const command = program
    .command('convert')
    .description('decode numbers into netCDF, CSV, JSON lines, NumPy, Parquet, Fortran or raw files')
    .addOption(
      new Option('--as <type>', 'the type of every value, or of every array: float32[145][192]').conflicts('layout'),
    )
    .option('--layout <text|file>', 'the fields of mixed records')
    .addOption(
      choice('--to <format>', "the output format (default: by the output's name, else csv)", [...OUTPUTS, 'nc']),
    );
  addSelectionFlags(command)
    .option('--skip <bytes>', 'pass over the start of each record', wholeNumber(0))
    .option('--count <N>', 'take this many values, or turns of the layout, from each record', wholeNumber(0))
    .option('--ignore-remainder', 'accept records that end inside a value, or hold fewer than --count')
    .option('--lines', 'read ASCII text: a record for each line, with blanks expanded and short lines filled out')
    .option('--float32', 'round reals to 32 bits')
    .option('--int32', 'write integers in 4 bytes')
    .addOption(choice('--byte-order <order>', 'of raw, fortran and npy output (default: little)', ['little', 'big']))
    .option('--row-dimension <name>', "netCDF's name for the rows (default: row, and none for a single row)")
    .addHelpText('after', TYPES);
  addExtractionFlags(command).action(async (inputs: string[], flags: ConvertFlags): Promise<void> => {
    const { as, file, records, skip, count, float32, ignoreRemainder, output } = flags;
    const { int32, byteOrder, rowDimension, lines } = flags;
    const to = (flags.to === 'nc' ? 'netcdf' : flags.to) ?? formatNamedBy(output ?? '', command);
    const options = {
      as: as?.replace(/^\w+/, (type) => type.toLowerCase()),
      layout: await layoutText(flags.layout),
      to,
      file,
      records,
      skip,
      count,
      float32,
      ignoreRemainder,
      int32,
      byteOrder,
      rowDimension,
      lines,
    };
    await extract({ action: 'convert', options }, inputs, flags, command);
  });
}
