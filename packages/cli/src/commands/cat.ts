import type { Command } from 'commander';
import { addExtractionFlags, type ExtractionFlags, extract } from '../extraction.ts';
import { addSelectionFlags, characterCode, codeOption, wholeNumber } from '../flags.ts';

interface CatFlags extends ExtractionFlags {
  readonly code?: string;
  readonly skip?: number;
  readonly count?: number;
  readonly width?: number;
  readonly expandBlanks: boolean;
}

export function addCat(program: Command): void {
  const command = addSelectionFlags(program.command('cat').description('print each record as a line of text'))
    .addOption(codeOption('the character code (default: guessed for each file)', 'display'))
    .option('--skip <bytes>', 'pass over the start of each record', wholeNumber(0))
    .option('--count <N>', 'at most this many stored characters from each record', wholeNumber(0))
    .option('--width <N>', 'cut records into lines of this many characters', wholeNumber(1))
    .option('--no-expand-blanks', 'leave compressed blanks as they are stored');
  addExtractionFlags(command).action((inputs: string[], flags: CatFlags) => {
    const { file, records, skip, count, width, expandBlanks } = flags;
    const options = { file, records, skip, count, width, code: characterCode(flags.code), expandBlanks };
    return extract({ action: 'text', options }, inputs, flags, command);
  });
}
