import { statSync } from 'node:fs';
import type { Command } from 'commander';
import { addCalFlags } from '../cal-flags.ts';
import { InvalidArgumentError, Option } from '../commander.ts';
import { wholeNumber } from '../flags.ts';
import { addFortranFlags } from '../fortran-flags.ts';
import { restartedForMemory } from '../kernel-memory.ts';
import { openInput } from '../program-files.ts';
import type { RunFlags, Tie, VerbModule } from '../running/flags.ts';
import { fail } from '../status.ts';

function addProgram(text: string, earlier: readonly VerbModule[] = []): VerbModule[] {
  const [, verb, path] = /^([^=]+)=(.+)$/s.exec(text) ?? [];
  if (path === undefined) throw new InvalidArgumentError('Give a verb and a JavaScript module: PLOT=plot.mjs.');
  return [...earlier, [verb, path]];
}

/** A time with no zone is taken as UTC, so that it shows as written on any computer. */
function moment(text: string): string {
  const [, date, time = 'T00:00', zone = 'Z'] = /^(\d{4}-\d\d-\d\d)(T[\d:.]+)?(Z|[-+]\d\d:\d\d)?$/.exec(text) ?? [];
  if (!Number.isNaN(Date.parse(date + time + zone))) return date + time + zone;
  throw new InvalidArgumentError('Give a date and time such as 1985-03-01T12:00:00.');
}

function addTie(text: string, earlier: readonly Tie[] = []): Tie[] {
  const [, given, path] = /^([^=]+)=(.+)$/s.exec(text) ?? [];
  if (path === undefined) throw new InvalidArgumentError('Give a unit or a name, and a file: 10=data.txt.');
  const name = /^\d+$/.test(given) ? Number(given) : given;
  if (typeof name === 'number' && name > 102) throw new InvalidArgumentError('Units run from 0 to 102.');
  if (earlier.some(([other]) => other === name)) throw new InvalidArgumentError(`${name} is tied already.`);
  return [...earlier, [name, path]];
}

async function run(paths: readonly string[], flags: RunFlags): Promise<void> {
  if (await restartedForMemory()) return;
  const { startThread, superviseProgram } = await import('../running/supervisor.ts');
  // Only a file's contents tell a program from a deck, but the thread can load while they are looked at.
  const thread = /\.(f|for|ftn|f77|cal|obj)$/i.test(paths[0]) ? startThread() : undefined;
  const { isProgramFile } = await import('@coslib/cos-kernel/library');
  const files = paths.map(openInput);
  if (!isProgramFile(files[0])) return (await import('../running/deck.ts')).runDeck(paths, files, flags);
  const piped = files.map(({ contents }, i) => {
    if (paths[i] !== '-' && statSync(paths[i]).isFile()) return undefined;
    const bytes = new Uint8Array(contents.size ?? 0);
    contents.read(bytes, 0);
    return bytes;
  });
  return superviseProgram(thread ?? startThread(), { paths, piped, flags });
}

export function addRun(program: Command): void {
  const command = program
    .command('run')
    .description('run a COS job deck or a Cray program, and print $OUT and the logfile')
    .argument(
      '<file...>',
      'a deck, as text or a blocked dataset; or FORTRAN, CAL and binaries to link; - is standard input',
    )
    .option('--catalog <dir>', 'where permanent datasets are kept (default: $COS_CATALOG, or in your data directory)')
    .option('--stage <dir>', "where FETCH, DISPOSE and OPEN find and put files (default: the first file's folder)")
    .option('--program <VERB=FILE>', 'run this JavaScript module for a verb; may be repeated', addProgram)
    .option('--user <name>', 'the user number, if the deck gives none (default: USER)')
    .option('--clock <time>', 'stop the clock at this time, for repeatable output', moment)
    .option('--no-log', 'do not print the logfile')
    .option('--max-statements <N>', 'end the job after this many statements (default: 100000)', wholeNumber(1))
    .optionsGroup('For Cray programs:')
    .option(
      '--lib <file>',
      'search this library for the modules needed; may be repeated',
      (path: string, earlier: string[] = []) => [...earlier, path],
    )
    .option('--input <file>', 'what the program reads as $IN, in place of standard input')
    .option('--file <NAME=FILE>', 'tie a unit or dataset to a file, to read or write; may be repeated', addTie)
    .addOption(
      new Option(
        '--dialect <name>',
        "whose formats and list-directed output to follow: CFT's, or today's Fortran's",
      ).choices(['cray', 'standard']),
    )
    .addOption(
      new Option('--recl <unit>', 'what RECL counts on an unformatted unit (default: bytes)').choices([
        'bytes',
        'words',
      ]),
    )
    .option('--map', 'print a load map')
    .option(
      '--time <seconds>',
      'the processor time that the job may use (default: no limit, but 20 for each program of a deck)',
      wholeNumber(1),
    )
    .option('--max-instructions <N>', 'abort a step after this many instructions', wholeNumber(1))
    .option('--trace', 'show each instruction on standard error');
  addCalFlags(addFortranFlags(command)).action((paths: string[], flags: RunFlags) =>
    run(paths, flags).catch((error: unknown) => fail(error)),
  );
}
