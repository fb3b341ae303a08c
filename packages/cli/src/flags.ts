// Flags that several commands share.
import type { ContainerFormat, Selection } from '@coslib/rescue';
import type { ReadOptions } from '@coslib/rescue/node';
import type { CharacterCode } from '@coslib/word';
import type { Command } from 'commander';
import { InvalidArgumentError, Option } from './commander.ts';

export interface ReadFlags extends ReadOptions {
  readonly flat?: boolean;
  readonly nextVolume?: string[];
}

/** rescue's CONTAINER_FORMATS, repeated so that parsing flags does not load it. A test keeps the two alike. */
const FORMATS: ContainerFormat[] = [
  'cos',
  'fortran-be',
  'fortran-le',
  'fortran-be8',
  'fortran-le8',
  'ibm-v',
  'ibm-vb',
  'ibm-vbs',
  'ibm-rdw',
  'ibm-rdw-exclusive',
  'simh',
  'aws',
  'flat',
];

export const INPUT_HELP = 'a data file or tape image, or - for standard input';

export function wholeNumber(least: number): (text: string) => number {
  return (text: string): number => {
    if (/^(\d{1,15}|0x[\da-f]{1,13}|0o[0-7]{1,17})$/i.test(text) && Number(text) >= least) return Number(text);
    throw new InvalidArgumentError(`Give a whole number of at least ${least}.`);
  };
}

/** An option whose value is one of a list, in either case. */
export function choice(flags: string, help: string, choices: readonly string[]): Option {
  return new Option(flags, help).choices(choices).argParser((text: string): string => {
    const found = choices.find((name) => name.toLowerCase() === text.toLowerCase());
    if (found === undefined) throw new InvalidArgumentError(`Allowed choices are ${choices.join(', ')}.`);
    return found;
  });
}

function recordRange(text: string): Selection['records'] {
  const [, first, dash, last] = /^(\d{1,15})(?:(-)(\d{0,15}))?$/.exec(text) ?? [];
  const range = { first: Number(first), last: dash ? (last ? Number(last) : undefined) : Number(first) };
  if (range.first >= 1 && (range.last ?? range.first) >= range.first) return range;
  throw new InvalidArgumentError('Give a record or a range, counting from 1: 5, 5-9 or 5-.');
}

export function addSelectionFlags(command: Command): Command {
  return command
    .option('--file <N>', 'only this file, counting from 1', wholeNumber(1))
    .option('--records <A-B>', 'only these records: of that file, or else counted through all the files', recordRange);
}

export function formatOption(help: string): Option {
  return choice('--format <name>', help, FORMATS);
}

export function addReadFlags(command: Command): Command {
  return command
    .optionsGroup('How to read the input:')
    .addOption(new Option('--flat', 'as one record, with no framing').conflicts('format'))
    .addOption(formatOption('as this container, whatever it looks like'))
    .addOption(
      choice('--record-format <name>', 'with IBM, ANSI or CDC records inside', [
        'U',
        'F',
        'FB',
        'V',
        'VB',
        'VBS',
        'D',
        'S',
        'CS',
        'CZ',
        'CW',
        'IW',
      ]),
    )
    .option('--record-size <bytes>', 'with fixed records of this size inside', wholeNumber(1))
    .addOption(choice('--tape-format <name>', 'the trailers of CDC blocks (default: I)', ['I', 'SI']))
    .option('--seven-track', 'with a 6-bit frame in each byte, to be packed end to end')
    .option(
      '--next-volume <file>',
      'with this tape image after it; give one for each further volume',
      (path: string, paths: string[] = []) => [...paths, path],
    );
}

export function addSalvageFlag(command: Command): Command {
  return command.option('--salvage', 'go on after damage, keep every whole record, and exit 3');
}

export function readOptions(flags: ReadFlags): ReadOptions {
  const { flat, format, recordFormat, recordSize, tapeFormat, sevenTrack, nextVolume: nextVolumes, salvage } = flags;
  return { format: flat ? 'flat' : format, recordFormat, recordSize, tapeFormat, sevenTrack, nextVolumes, salvage };
}

export function codeOption(help: string, ...more: string[]): Option {
  return choice('--code <name>', help, [
    'ascii',
    'ebcdic',
    'cp037',
    'cp500',
    'ebcdic-uscctc',
    'ebcdic-tape',
    'bcd',
    'bcd-internal',
    'display-frames',
    ...more,
  ]);
}

export function characterCode(name: string | undefined): CharacterCode | undefined {
  return (name === 'ebcdic' ? 'cp037' : name) as CharacterCode | undefined;
}
