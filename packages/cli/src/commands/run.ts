import { dirname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { JobResult, Program } from '@coslib/cos-kernel';
import { defaultCatalogFolder, folderCatalog, folderFrontEnd, temporaryFile } from '@coslib/syslib/node';
import { CosError } from '@coslib/word';
import type { Command } from 'commander';
import { InvalidArgumentError } from '../commander.ts';
import { wholeNumber } from '../flags.ts';
import { restartedForMemory } from '../kernel-memory.ts';
import { openInput, printErrorLines } from '../program-files.ts';
import { EXIT, fail } from '../status.ts';
import { print, printable, warn } from '../terminal.ts';

type ProgramFile = readonly [verb: string, path: string];

interface RunFlags {
  readonly catalog?: string;
  readonly stage?: string;
  readonly program?: readonly ProgramFile[];
  readonly user?: string;
  readonly clock?: string;
  readonly maxStatements?: number;
  readonly lib?: readonly string[];
  readonly input?: string;
  readonly map?: boolean;
  readonly time?: number;
  readonly maxInstructions?: number;
  readonly trace?: boolean;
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
    printErrorLines(`cos: ${code}: ${message}`);
  }
  if (errors.length > MOST_ERRORS_SHOWN) warn(`the logfile has ${errors.length - MOST_ERRORS_SHOWN} more aborts`);
  if (errors.length > 0) process.exitCode = EXIT.badData;
}

async function run(paths: readonly string[], flags: RunFlags): Promise<void> {
  if (restartedForMemory()) return;
  const [{ isProgramFile, runJob, runProgram }, { fixedClock }, { queueDeck }] = await Promise.all([
    import('@coslib/cos-kernel'),
    import('@coslib/syslib'),
    import('@coslib/syslib/library'),
  ]);
  const { program = [], lib = [], input, map, catalog: catalogFolder = defaultCatalogFolder() } = flags;
  const files = paths.map(openInput);
  const isProgram = isProgramFile(files[0]);
  if (!isProgram && (input !== undefined || map)) {
    throw new CosError('BAD_ARGUMENT', '--input and --map are for programs; a deck has its own $IN, and MAP on LDR');
  }
  const ownFiles = [...paths, ...lib, input ?? '-', ...program.map(([, path]) => path)].filter((path) => path !== '-');
  const catalog = folderCatalog(catalogFolder);
  const options = {
    catalog,
    frontEnd: folderFrontEnd(flags.stage ?? dirname(paths[0]), { readOnly: ownFiles, catalog: catalogFolder }),
    libraries: lib.map(openInput),
    user: flags.user,
    clock: flags.clock === undefined ? undefined : fixedClock(flags.clock),
    timeLimit: flags.time,
    instructionLimit: flags.maxInstructions,
    trace: flags.trace ? printErrorLines : undefined,
    temporaryFile,
    printer: printLines,
  };
  const result = isProgram
    ? runProgram(files, { ...options, map, input: input === undefined ? undefined : openInput(input).contents })
    : await runJob(files, {
        ...options,
        programs: Object.fromEntries(await Promise.all(program.map(loadProgram))),
        statementLimit: flags.maxStatements,
      });
  printLines(result.log);
  reportAborts(result);
  for (const { name, deck } of result.submitted) warn(`job ${name} is queued as ${queueDeck(catalog, name, deck)}`);
}

export function addRun(program: Command): void {
  program
    .command('run')
    .description('run a COS job deck or a Cray program, and print $OUT and the logfile')
    .argument(
      '<file...>',
      'a deck, as text or a blocked dataset; or CAL sources and binaries to link; - is standard input',
    )
    .option('--catalog <dir>', 'where permanent datasets are kept (default: $COS_CATALOG, or in your data directory)')
    .option('--stage <dir>', "where FETCH and DISPOSE find and put files (default: the first file's folder)")
    .option('--program <VERB=FILE>', 'run this JavaScript module for a verb; may be repeated', addProgram)
    .option('--user <name>', 'the user number, if the deck gives none (default: USER)')
    .option('--clock <time>', 'stop the clock at this time, for repeatable output', moment)
    .option('--max-statements <N>', 'end the job after this many statements (default: 100000)', wholeNumber(1))
    .optionsGroup('For Cray programs:')
    .option(
      '--lib <file>',
      'search this library for the modules needed; may be repeated',
      (path: string, earlier: string[] = []) => [...earlier, path],
    )
    .option('--input <file>', 'what the program reads as $IN; - is standard input')
    .option('--map', 'print a load map')
    .option(
      '--time <seconds>',
      'the processor time that the job may use (default: 20 for each program)',
      wholeNumber(1),
    )
    .option('--max-instructions <N>', 'abort a step after this many instructions', wholeNumber(1))
    .option('--trace', 'show each instruction on standard error')
    .action((paths: string[], flags: RunFlags) => run(paths, flags).catch((error: unknown) => fail(error)));
}
