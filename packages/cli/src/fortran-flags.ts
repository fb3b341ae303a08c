// The compiler's options, as flags of `cos cft` and `cos run`.
import type { Command } from 'commander';
import { InvalidArgumentError } from './commander.ts';
import { choice, wholeNumber } from './flags.ts';

const MESSAGE_LEVELS: readonly string[] = ['comment', 'note', 'caution', 'warning', 'error'];

export interface FortranFlags {
  readonly on?: string;
  readonly off?: string;
  readonly alloc?: 'static' | 'stack';
  readonly trunc?: number;
  readonly saveall?: boolean;
  readonly indef?: boolean;
  readonly ansi?: boolean;
  readonly optimise: boolean;
  /** The highest level to hide, from 1. */
  readonly messages?: number;
}

function hiddenLevel(text: string): number {
  const level = MESSAGE_LEVELS.indexOf(text.toLowerCase());
  if (level < 0) throw new InvalidArgumentError(`Allowed choices are ${MESSAGE_LEVELS.join(', ')}.`);
  return level;
}

function letters(text: string, earlier = ''): string {
  if (/^[A-Z]+$/i.test(text)) return earlier + text.toUpperCase();
  throw new InvalidArgumentError('Give letters of the CFT statement, such as O or JO.');
}

export function addFortranFlags(command: Command): Command {
  return command
    .optionsGroup('For FORTRAN:')
    .option('--on <letters>', "CFT's ON=: O checks subscripts, J runs each DO at least once, F traces calls", letters)
    .option('--off <letters>', "CFT's OFF=: P makes DOUBLE PRECISION one word, R does not round products", letters)
    .addOption(choice('--alloc <where>', 'where variables live; stack allows recursion and tasks', ['static', 'stack']))
    .option('--trunc <bits>', 'clear this many low bits of each floating-point result', wholeNumber(0))
    .option('--saveall', 'keep every variable static, even with a stack')
    .option('--indef', 'start stack variables with a value that makes arithmetic fail')
    .option('--ansi', 'warn of what is not in the 1978 standard')
    .option('--no-optimise', 'neither optimise nor vectorise')
    .option(
      '--messages <level>',
      'the least level to show: comment, note, caution, warning (the default) or error',
      hiddenLevel,
    );
}
