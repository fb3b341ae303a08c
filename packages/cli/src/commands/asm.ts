import type { AssemblyError, CallingSequence } from '@coslib/core-cpu';
import type { Command } from 'commander';
import { addCalFlags, type CalFlags } from '../cal-flags.ts';
import { choice } from '../flags.ts';
import { outputsClash } from '../outputs.ts';
import { calOptions, openInput, printErrorLines } from '../program-files.ts';
import { EXIT, fail } from '../status.ts';
import { inputName, warn } from '../terminal.ts';

interface AsmFlags extends CalFlags {
  readonly output?: string;
  readonly listing?: string;
  readonly cft?: CallingSequence;
}

async function asm(path: string, flags: AsmFlags): Promise<void> {
  const { listing: listingPath, output, cft, systemText = [] } = flags;
  const [{ assembleFile, writeObjectFile }, { writeOutput }] = await Promise.all([
    import('@coslib/cos-kernel'),
    import('@coslib/rescue/node'),
  ]);
  const write = (to: string, bytes: Uint8Array, isText: boolean): Promise<void> =>
    writeOutput(to, { inputs: [path, ...systemText], isText }, (sink) => sink.write(bytes, 0));
  const list = async (lines: readonly string[]): Promise<void> => {
    if (listingPath !== undefined) await write(listingPath, Buffer.from(`${lines.join('\n')}\n`), true);
  };
  try {
    const { modules, listing } = assembleFile({ ...openInput(path), cal: calOptions(flags) }, { callingSequence: cft });
    await list(listing);
    if (modules.length === 0)
      warn(`${inputName(path)} has only definitions, so there is no code; give it to others with -S`);
    // A listing on standard output is all that goes there.
    if (output !== undefined || listingPath !== '-') await write(output ?? '-', writeObjectFile(modules), false);
  } catch (error) {
    const { diagnostics, listing, message } = error as AssemblyError;
    if (diagnostics === undefined) throw error;
    printErrorLines(message);
    process.exitCode = EXIT.badData;
    await list(listing);
  }
}

export function addAsm(program: Command): void {
  const asmCommand = program
    .command('asm')
    .description('assemble CAL source into a COS relocatable')
    .argument('<file>', 'the source, or - for standard input')
    .option('-o, --output <file>', 'write here, not to standard output')
    .option('--listing <file>', 'also write a listing; - is standard output')
    .addOption(
      choice('--cft <version>', 'the calling sequence of the linkage macros (default: 1.11)', ['1.10', '1.11']),
    );
  addCalFlags(asmCommand).action((path: string, flags: AsmFlags, command: Command) => {
    if (outputsClash(flags.listing, flags.output))
      command.error('error: the listing and the output need files of their own');
    return asm(path, flags).catch((error: unknown) => fail(error));
  });
}
