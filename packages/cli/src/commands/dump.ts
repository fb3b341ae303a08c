import type { DumpOptions, DumpRow, Selection } from '@coslib/rescue';
import type { RealFormat } from '@coslib/word';
import { octalWord } from '@coslib/word/library';
import type { Command } from 'commander';
import {
  addReadFlags,
  addSalvageFlag,
  addSelectionFlags,
  characterCode,
  choice,
  codeOption,
  INPUT_HELP,
  type ReadFlags,
  readOptions,
  wholeNumber,
} from '../flags.ts';
import { reading } from '../reading.ts';
import { printMuch } from '../terminal.ts';

interface DumpFlags extends ReadFlags, Selection {
  readonly octal?: boolean;
  readonly skip?: number;
  readonly count?: number;
  readonly real?: RealFormat;
  readonly code?: string;
}

const REALS = ['cray64', 'ibm32', 'ibm32le', 'ibm64', 'float32', 'float32le', 'float64', 'float64le'];

function line(offset: string, word: string, rest: string): string {
  return `${offset.padStart(10)}  ${word}  ${rest}\n`;
}

function columns(integer: string, real: string, text: string, { real: format }: DumpFlags): string {
  return `${integer.padStart(20)}  ${real.padStart(format?.includes('32') ? 47 : 24)}  ${text}`;
}

function rowLine({ offset, word, size, real, text, control }: DumpRow, flags: DumpFlags): string {
  const digits = flags.octal
    ? octalWord(word)
    : word
        .toString(16)
        .toUpperCase()
        .padStart(16, '0')
        .slice(0, 2 * size)
        .padEnd(16);
  const [integer, number] = size < 8 ? ['', ''] : [String(BigInt.asIntN(64, word)), real];
  return line(String(offset), digits, control ?? columns(integer, number, `|${text}|`, flags));
}

export function addDump(program: Command): void {
  const command = program
    .command('dump')
    .description('show each word as bits, integer, real and text, with control words explained')
    .argument('<file>', INPUT_HELP);
  addSelectionFlags(command)
    .option('--skip <bytes>', 'start this far into the file, or into the chosen records', wholeNumber(0))
    .option('--count <words>', 'show this many words', wholeNumber(0))
    .option('--octal', 'show the bits in octal, not hexadecimal')
    .addOption(choice('--real <type>', 'the format of the real column (default: cray64)', REALS))
    .addOption(codeOption('the code of the text column (default: ascii)'));
  addSalvageFlag(addReadFlags(command)).action(async (path: string, flags: DumpFlags): Promise<void> => {
    const [{ dumpWords }, { withArchive }] = await Promise.all([
      import('@coslib/rescue'),
      import('@coslib/rescue/node'),
    ]);
    const { file, records, skip, count, real } = flags;
    const options = { file, records, skip, count, real, code: characterCode(flags.code) as DumpOptions['code'] };
    await reading(path, flags, (onFault) =>
      withArchive(path, { ...readOptions(flags), seekable: true, onFault }, (archive) =>
        printMuch((add): void => {
          const rows = dumpWords(archive, options);
          add(line('byte', 'word'.padEnd(flags.octal ? 22 : 16), columns('integer', real ?? 'cray64', 'text', flags)));
          for (const row of rows) add(rowLine(row, flags));
        }),
      ),
    );
  });
}
