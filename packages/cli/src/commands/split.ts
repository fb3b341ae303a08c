import { basename, join } from 'node:path';
import type { Command } from 'commander';
import { addReadFlags, addSalvageFlag, INPUT_HELP, type ReadFlags, readOptions, wholeNumber } from '../flags.ts';
import { reading } from '../reading.ts';
import { printable, printMuch } from '../terminal.ts';

interface SplitFlags extends ReadFlags {
  readonly outDir?: string;
  readonly prefix?: string;
  readonly max?: number;
  readonly force?: boolean;
}

export function addSplit(program: Command): void {
  const command = program
    .command('split')
    .description('write each file as a blocked dataset of its own: NAME.f001, NAME.f002, ...')
    .argument('<file>', INPUT_HELP)
    .option('--out-dir <folder>', 'write them here (default: the current folder)')
    .option('--prefix <name>', "start their names with this (default: the input's name)")
    .option('--max <N>', 'stop after this many', wholeNumber(1))
    .option('--force', 'replace files of the same names');
  addSalvageFlag(addReadFlags(command)).action((path: string, flags: SplitFlags) =>
    reading(path, flags, async (onFault): Promise<void> => {
      const { splitFile } = await import('@coslib/rescue/node');
      const { outDir = '.', prefix = path === '-' ? 'stdin' : basename(path), max, force } = flags;
      const names = await splitFile(path, `${join(outDir, prefix)}.`, {
        ...readOptions(flags),
        max,
        force,
        onFault,
      });
      await printMuch((add): void => {
        for (const name of names) add(`${printable(name)}\n`);
      });
    }),
  );
}
