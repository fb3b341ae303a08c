import type { ContainerFormat, Fault } from '@coslib/rescue';
import type { Command } from 'commander';
import { Option } from '../commander.ts';
import { formatOption, wholeNumber } from '../flags.ts';
import { fail } from '../status.ts';
import { warn } from '../terminal.ts';

interface BlockFlags {
  readonly output?: string;
  readonly text?: boolean;
  readonly compressBlanks?: boolean;
  readonly recordSize?: number;
  readonly format?: ContainerFormat;
}

export function addBlock(program: Command): void {
  program
    .command('block')
    .description('make a COS blocked dataset from text, bytes or the records of another container')
    .argument('<file...>', 'each becomes a file of the dataset; - is standard input')
    .option('-o, --output <file>', 'write here, not to standard output')
    .addOption(new Option('--text', 'make a record of each line').conflicts(['recordSize', 'format']))
    .addOption(
      new Option('--compress-blanks', 'store runs of blanks in two bytes, as COS does')
        .implies({ text: true })
        .conflicts(['recordSize', 'format']),
    )
    .addOption(
      new Option('--record-size <bytes>', 'cut the bytes into records of this size')
        .argParser(wholeNumber(1))
        .conflicts('format'),
    )
    .addOption(formatOption('copy the records of this container (default: the one found)'))
    .action(async (inputs: string[], flags: BlockFlags): Promise<void> => {
      const { blockFiles } = await import('@coslib/rescue/node');
      let input: string | undefined;
      const onInput = (path: string): void => {
        input = path;
      };
      const onFault = ({ message }: Fault): void => warn(`${input}: ${message}`);
      await blockFiles(inputs, flags.output ?? '-', { ...flags, onInput, onFault }).catch((error) =>
        fail(
          error,
          input,
          error.code === 'NOT_BLOCKED' ? 'say where its records end, with --text or --record-size' : undefined,
        ),
      );
    });
}
