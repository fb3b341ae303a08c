import type { Command } from 'commander';
import { addExtractionFlags, type ExtractionFlags, extract } from '../extraction.ts';
import { addSelectionFlags } from '../flags.ts';

export function addUnblock(program: Command): void {
  const command = program.command('unblock').description('write the bytes of the records, joined');
  addExtractionFlags(addSelectionFlags(command)).action((inputs: string[], flags: ExtractionFlags) =>
    extract({ action: 'unblock', options: { file: flags.file, records: flags.records } }, inputs, flags, command),
  );
}
