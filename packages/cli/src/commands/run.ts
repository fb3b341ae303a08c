import { dirname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { JobResult, Program } from '@coslib/cos-kernel';
import { defaultCatalogFolder, folderCatalog, folderFrontEnd, openSeekable, temporaryFile } from '@coslib/syslib/node';
import { CosError } from '@coslib/word';
import { type Command, InvalidArgumentError } from 'commander';
import { wholeNumber } from '../flags.ts';
import { EXIT, fail } from '../status.ts';
import { inputName, print, printable, printError, warn } from '../terminal.ts';

type ProgramFile = readonly [verb: string, path: string];

interface RunFlags {
  readonly catalog?: string;
  readonly stage?: string;
  readonly program?: readonly ProgramFile[];
  readonly user?: string;
  readonly clock?: string;
  readonly maxStatements?: number;
}

/** More aborts than this are in the logfile alone. */
const MOST_ERRORS_SHOWN = 10;

function addProgram(text: string, earlier: readonly ProgramFile[] = []): ProgramFile[] {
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

async function loadProgram([verb, path]: ProgramFile): Promise<[string, Program]> {
  const refuse = (cause: string): CosError => new CosError('BAD_ARGUMENT', `--program ${verb}: ${path} ${cause}`);
  const module = await import(pathToFileURL(resolve(path)).href).catch((error: unknown) => {
    throw refuse(`cannot be loaded: ${String(error).split(' imported from ')[0]}`);
  });
  if (typeof module.default !== 'function') throw refuse('must have a function as its default export');
  return [verb, module.default];
}

/** The job goes on when no one reads its output, since it may have datasets still to save. */
function printLines(lines: Iterable<string>): void {
  let pending = '';
  try {
    try {
      for (const line of lines) {
        pending += `${process.stdout.isTTY ? line.replace(/[^\t]+/g, printable) : line}\n`;
        if (pending.length < 65_536) continue;
        print(pending);
        pending = '';
      }
    } finally {
      print(pending);
    }
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EPIPE') throw error;
  }
}

function reportAborts({ errors }: JobResult): void {
  for (const { code, message } of errors.slice(0, MOST_ERRORS_SHOWN)) {
    printError(`cos: ${code}: ${message.split('\n').map(printable).join('\n')}\n`);
  }
  if (errors.length > MOST_ERRORS_SHOWN) warn(`the logfile has ${errors.length - MOST_ERRORS_SHOWN} more aborts`);
  if (errors.length > 0) process.exitCode = EXIT.badData;
}

async function run(paths: readonly string[], flags: RunFlags): Promise<void> {
  const [{ runJob }, { fixedClock }, { queueDeck }] = await Promise.all([
    import('@coslib/cos-kernel'),
    import('@coslib/syslib'),
    import('@coslib/syslib/library'),
  ]);
  const { program = [], catalog: catalogFolder = defaultCatalogFolder() } = flags;
  const deck = paths.map((path) => ({ name: inputName(path), contents: openSeekable(path === '-' ? 0 : path) }));
  const ownFiles = [...paths.filter((path) => path !== '-'), ...program.map(([, path]) => path)];
  const catalog = folderCatalog(catalogFolder);
  const result = await runJob(deck, {
    catalog,
    frontEnd: folderFrontEnd(flags.stage ?? dirname(paths[0]), { readOnly: ownFiles, catalog: catalogFolder }),
    programs: Object.fromEntries(await Promise.all(program.map(loadProgram))),
    user: flags.user,
    clock: flags.clock === undefined ? undefined : fixedClock(flags.clock),
    statementLimit: flags.maxStatements,
    temporaryFile,
    printer: printLines,
  });
  printLines(result.log);
  reportAborts(result);
  for (const { name, deck } of result.submitted) warn(`job ${name} is queued as ${queueDeck(catalog, name, deck)}`);
}

export function addRun(program: Command): void {
  program
    .command('run')
    .description('run a COS job deck, and print $OUT and the logfile')
    .argument('<deck...>', 'text with /EOF between files, a blocked dataset, or - for standard input')
    .option('--catalog <dir>', 'where permanent datasets are kept (default: $COS_CATALOG, or in your data directory)')
    .option('--stage <dir>', "where FETCH and DISPOSE find and put files (default: the deck's folder)")
    .option('--program <VERB=FILE>', 'run this JavaScript module for a verb; may be repeated', addProgram)
    .option('--user <name>', 'the user number, if the deck gives none (default: USER)')
    .option('--clock <time>', 'stop the clock at this time, for repeatable output', moment)
    .option('--max-statements <N>', 'end the job after this many statements (default: 100000)', wholeNumber(1))
    .action((paths: string[], flags: RunFlags) => run(paths, flags).catch((error: unknown) => fail(error)));
}
