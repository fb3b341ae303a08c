// What the three commands of the NCAR RDA have in common: any failure is a line on standard error and status 1.
import { describeError } from '@coslib/rescue/node/library';
import { printable, printError } from '../terminal.ts';

/** An error whose message is printed as it is. */
export class Complaint extends Error {}

export async function runAsRda(main: (args: string[]) => Promise<void>): Promise<void> {
  try {
    await main(process.argv.slice(2));
  } catch (error) {
    const { code, syscall, path } = error as NodeJS.ErrnoException;
    if (code === 'EPIPE') return;
    const lead = syscall === 'open' && path ? 'Error opening ' : 'Error: ';
    printError(`${error instanceof Complaint ? error.message : lead + printable(describeError(error))}\n`);
    process.exitCode = 1;
  }
}
