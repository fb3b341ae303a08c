// The assembler's flags, which `cos asm` and `cos run` share.
import type { Command } from 'commander';

export interface CalFlags {
  readonly systemText?: readonly string[];
  readonly standardText?: boolean;
  readonly implicitExternals?: boolean;
}

export function addCalFlags(command: Command): Command {
  return command
    .optionsGroup('For CAL:')
    .option(
      '-S, --system-text <file>',
      'read these definitions before the source; may be repeated',
      (path: string, earlier: string[] = []) => [...earlier, path],
    )
    .option('--no-standard-text', 'leave out the F$ symbols and macros such as MESSAGE and OPEN')
    .option('-x, --implicit-externals', 'take a symbol that is never defined for an external');
}
