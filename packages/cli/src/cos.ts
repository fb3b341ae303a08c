#!/usr/bin/env node
import manifest from '../package.json' with { type: 'json' };
import { CommanderError, createCommand } from './commander.ts';
import { addAsm } from './commands/asm.ts';
import { addBlock } from './commands/block.ts';
import { addCat } from './commands/cat.ts';
import { addCft } from './commands/cft.ts';
import { addCheck } from './commands/check.ts';
import { addConvert } from './commands/convert.ts';
import { addDisasm } from './commands/disasm.ts';
import { addDump } from './commands/dump.ts';
import { addLs } from './commands/ls.ts';
import { addRoutines } from './commands/routines.ts';
import { addRun } from './commands/run.ts';
import { addSplit } from './commands/split.ts';
import { addUnblock } from './commands/unblock.ts';
import { addView } from './commands/view.ts';
import { addBatchWorker } from './extraction.ts';
import { releasePipes } from './outputs.ts';
import { EXIT, fail } from './status.ts';
import { print, printError, printUsageError } from './terminal.ts';

const program = createCommand('cos')
  .description('Identify, salvage and convert Cray, IBM and CDC data files. "cos ls FILE" is the place to start.')
  .version(manifest.version)
  .configureOutput({ writeOut: print, writeErr: printError, outputError: printUsageError })
  .addHelpText('after', '\nExit status: 0 done, 1 bad data, 2 bad usage, 3 salvaged with damage.')
  .exitOverride();

// Each command loads its libraries when it runs, so that none slows another's start.
addLs(program);
addCat(program);
addUnblock(program);
addConvert(program);
addDump(program);
addCheck(program);
addView(program);
addBlock(program);
addSplit(program);
addRun(program);
addCft(program);
addAsm(program);
addDisasm(program);
addRoutines(program);
addBatchWorker(program);

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? EXIT.done : EXIT.badUsage;
  else await fail(error);
}

if (process.exitCode === EXIT.badData || process.exitCode === EXIT.badUsage) {
  for (const { output, listing, cal } of program.commands.map((command) => command.opts()))
    releasePipes(output, listing, cal);
}
