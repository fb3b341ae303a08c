import type { Diagnostic } from '@coslib/cft';
import type { Job, JobOptions, SubmittedJob } from '@coslib/syslib';
import { CosError } from '@coslib/word';
import { checkRange } from '@coslib/word/library';
import { createJob } from './create-job.ts';
import { type Deck, readDeck } from './deck.ts';
import type { CpuOptions } from './execution/settings.ts';
import { Interpreter } from './jcl/interpreter.ts';
import { splitStatements, verbOf } from './jcl/statements.ts';
import type { Program } from './jcl/step.ts';
import { remainsOf } from './programs/dump.ts';
import { standardPrograms } from './programs/standard.ts';

/** How `runJob` sets up its job and runs its steps. */
export interface RunOptions extends Omit<JobOptions, 'name' | 'input'>, CpuOptions {
  /** Steps written in JavaScript, by verb. Nothing else that a deck can name runs on the host. */
  readonly programs?: Readonly<Record<string, Program>>;
  /** The most statements to run, counting each time round a loop. Default 100,000. */
  readonly statementLimit?: number;
  /** Sees each warning and error of a CFT step, as its listing does. */
  readonly onDiagnostic?: (diagnostic: Diagnostic) => void;
}

/** What a job has left when it ends. */
export interface JobResult {
  /** Some step aborted, even if the job went on after an EXIT. */
  readonly aborted: boolean;
  /** The cause of each abort. */
  readonly errors: readonly CosError[];
  /** The lines printed, `$OUT` last, with carriage control in column 1. Empty if a `printer` was given. */
  readonly output: readonly string[];
  /** The logfile, as COS prints it. */
  readonly log: readonly string[];
  /** The jobs that SUBMIT queued. They have not been run. */
  readonly submitted: readonly SubmittedJob[];
  readonly job: Job;
}

const DEFAULT_STATEMENT_LIMIT = 100_000;

/**
 * Runs a deck of COS control statements to its end. A step that aborts does not throw: it is in the result.
 *
 * @param deck The statements and then the files of `$IN`: text with a line `/EOF` between files, a blocked dataset, or
 *   a list of named pieces.
 * @param options The job's catalog, front end and limits, and any `programs` in JavaScript that the deck may name.
 * @returns `aborted` and the `errors` that caused it; the printed `output`; the `log`; the jobs `submitted`; and the
 *   `job`, which has ended.
 * @throws `CS001` if the deck has no control statements.
 * @throws `CS046` if it has over 100,000 lines of them.
 * @throws `NOT_TEXT` if they hold a zero byte.
 * @throws `SL004`, `SL006` or `SL074` if a blocked deck is damaged.
 * @throws `BAD_GZIP` if the deck is damaged gzip data, or expands to over 256 MiB.
 * @throws `BAD_ARGUMENT` if the deck or an option is of the wrong type or out of range.
 */
export async function runJob(deck: Deck, options: RunOptions = {}): Promise<JobResult> {
  const { programs = {}, statementLimit = DEFAULT_STATEMENT_LIMIT } = options;
  checkRange('runJob', 'statementLimit', statementLimit, 1);
  const job = createJob(options);
  const interpreter = new Interpreter(job, standardPrograms(options.onDiagnostic), programs);
  const { errors } = interpreter;
  try {
    const lines = readDeck(deck, job.dataset('$IN'));
    const statements = splitStatements(lines);
    remainsOf(job).keepsAll = lines.some(({ text }) => verbOf(text) === 'DUMPJOB');
    job.log.write(`CRAY X-MP    COSLIB    ${job.date()}\nCRAY OPERATING SYSTEM    COS 1.14`, 'CSP');
    await interpreter.run(statements, statementLimit);
  } finally {
    endJob(job, errors);
  }
  job.log.write('END OF JOB', 'CSP');
  job.log.write(`JOB NAME ${job.name}, ${job.stepCount} STEPS, ${job.cpuSeconds().toFixed(4)} CPU SECONDS`, 'CSP');
  return resultOf(job, errors);
}

export function resultOf(job: Job, errors: readonly CosError[]): JobResult {
  return {
    aborted: errors.length > 0,
    errors,
    output: job.printed,
    log: job.log.lines(),
    submitted: job.submitted,
    job,
  };
}

export function endJob(job: Job, errors: CosError[]): void {
  try {
    job.end();
  } catch (error) {
    errors.push(error instanceof CosError ? error : new CosError('AB025', String(error), { cause: error }));
  }
}
