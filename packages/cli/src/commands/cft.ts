import type { Compilation } from '@coslib/cft';
import { CosError } from '@coslib/word';
import type { Command } from 'commander';
import { addFortranFlags, type FortranFlags } from '../fortran-flags.ts';
import { outputsClash } from '../outputs.ts';
import { openInput } from '../program-files.ts';
import { fail } from '../status.ts';
import { inputName, printableLine } from '../terminal.ts';

interface CftFlags extends FortranFlags {
  readonly output?: string;
  readonly listing?: string;
  readonly cal?: string;
}

/** Lines as a file. What a terminal would act on is replaced, since they quote the source. */
function textOf(lines: readonly string[]): Uint8Array {
  return Buffer.from(lines.map((line) => `${printableLine(line)}\n`).join(''));
}

async function cft(paths: readonly string[], flags: CftFlags): Promise<void> {
  const [{ compileFile, writeObjectFile }, { writeOutput }, { fortranOptions }] = await Promise.all([
    import('@coslib/cos-kernel'),
    import('@coslib/rescue/node'),
    import('../fortran-files.ts'),
  ]);
  const { listing, cal, output = listing === '-' || cal === '-' ? undefined : '-' } = flags;
  const compilations: Compilation[] = [];
  for (const path of paths) {
    try {
      const file = openInput(path);
      const fortran = { ...fortranOptions(path, flags), listing: listing !== undefined, cal: cal !== undefined };
      compilations.push(compileFile({ ...file, fortran }));
      file.contents.close();
    } catch (error) {
      // A bad flag would be as bad for every other file.
      if ((error as NodeJS.ErrnoException).code === 'BAD_ARGUMENT') throw error;
      await fail(error);
    }
  }
  const write = (to: string, bytes: Uint8Array, isText: boolean): Promise<void> =>
    writeOutput(to, { inputs: paths, isText }, (sink) => sink.write(bytes, 0));
  if (compilations.length < paths.length) return;
  if (listing !== undefined) await write(listing, textOf(compilations.flatMap((each) => each.listing)), true);
  if (compilations.some(({ hasErrors }) => hasErrors)) return;
  if (compilations.every(({ modules }) => modules.length === 0))
    throw new CosError('BAD_SOURCE', `${paths.map(inputName).join(', ')}: there is no program unit to compile`);
  if (cal !== undefined) await write(cal, textOf(compilations.flatMap((each) => each.cal)), true);
  if (output !== undefined) await write(output, writeObjectFile(compilations.flatMap(({ modules }) => modules)), false);
}

export function addCft(program: Command): void {
  const command = program
    .command('cft')
    .description('compile FORTRAN source into a COS relocatable')
    .argument('<file...>', 'the sources, or - for standard input')
    .option('-o, --output <file>', 'write here, not to standard output')
    .option('--listing <file>', 'also write a listing; - is standard output')
    .option('--cal <file>', 'also write the code as CAL; - is standard output');
  addFortranFlags(command).action((paths: string[], flags: CftFlags) => {
    if (outputsClash(flags.output, flags.listing, flags.cal))
      command.error('error: the output, the listing and the CAL need files of their own');
    return cft(paths, flags).catch((error: unknown) => fail(error));
  });
}
