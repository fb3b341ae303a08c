import { CosError } from '@coslib/word';
import { badArgument, describeValue } from '@coslib/word/library';
import { memoryCatalog } from '../catalog/memory-store.ts';
import { type CatalogStore, checkCatalog } from '../catalog/store.ts';
import type { Dataset } from '../datasets/dataset.ts';
import { localName } from '../datasets/names.ts';
import { startsLikeBlocked } from '../front-end/formats.ts';
import { type FrontEnd, memoryFrontEnd } from '../front-end/front-end.ts';
import { linesOfText, writeLines } from '../front-end/text.ts';
import { MemoryStorage } from '../storage/memory.ts';
import { type Clock, formatDate, formatTime, systemClock } from './clock.ts';
import { type DatasetEvent, LocalDatasets } from './local-datasets.ts';
import { Logfile } from './logfile.ts';
import type { FieldLength, JobOptions, Modes, SubmittedJob } from './options.ts';
import type { JobServices } from './services.ts';
import { logAbort, type Reprieve, resultOf, type StepResult, settle } from './step.ts';

/** The greatest time limit of a job, in processor seconds. */
export const MOST_SECONDS = 16_777_215;
/** The most words of memory that a job may have. */
export const MOST_FIELD_LENGTH: number = 2 ** 24 - 512;
/** What an abort for the time limit adds to it, so that a reprieve or the EXIT statements can run. */
const GRACE_SECONDS = 3;

/** A COS job: its local datasets, logfile, clock and modes. Jobs share only what they are given. */
export class Job extends LocalDatasets {
  /** The job's name, of up to 7 characters. */
  name: string;
  /** The user number, which owns what the job saves. */
  user: string;
  /** The account number, from the ACCOUNT statement. */
  account = '';
  /** In processor seconds. */
  timeLimit: number;
  linesPerPage = 60;
  readonly clock: Clock;
  readonly log: Logfile;
  /** Where permanent datasets are kept. */
  readonly catalog: CatalogStore;
  /** Where FETCH and DISPOSE find and put files. */
  readonly frontEnd: FrontEnd;
  /** What the libraries above syslib have supplied. */
  readonly services: JobServices;
  /** Sense switches 1 to 6, at indexes 0 to 5. */
  readonly switches: boolean[] = [false, false, false, false, false, false];
  /** What each step starts with. */
  readonly defaultModes: Modes = {
    floatingPointInterrupt: true,
    bidirectionalMemory: true,
    operandRangeInterrupt: true,
    extendedAddressing: false,
    secondVectorLogical: false,
  };
  /** The modes of the present step. */
  readonly modes: Modes = { ...this.defaultModes };
  /** The job's memory. */
  readonly fieldLength: FieldLength = { current: 32_768, maximum: MOST_FIELD_LENGTH, userArea: 0, automatic: true };
  /** What RERUN and NORERUN have recorded. No job is ever rerun. */
  readonly rerun: { allowed: boolean; watched: boolean } = { allowed: true, watched: true };
  /** The jobs that SUBMIT has queued. */
  readonly submitted: SubmittedJob[] = [];
  /** The size of each dataset is logged on release. @internal */
  logsStatistics = false;
  /** The control statement of the present step, with its continuation lines joined. */
  statement = '';
  /** The present step's verb. */
  stepName = '$MAIN';
  /** The steps begun so far. */
  stepCount = 0;
  /** The number of the last abort. */
  abortCode = 0;
  /** What SETRPV has set up for the present step. */
  reprieve: Reprieve | undefined;
  /** The last formatted record written, for LOGECHO. */
  lastOutputLine = '';
  readonly #states = new Map<JobStateDefinition<unknown>, unknown>();
  readonly #cpuOrigin: number;
  #graceGiven = false;

  /**
   * Starts a job. Call `createJob` instead, which checks the options.
   *
   * @param options The job's name, user, input, clock, catalog, front end and the rest.
   * @throws `SL020` if the name is not valid, or `BAD_ARGUMENT` if `timeLimit` is not above 0.
   */
  constructor(options: JobOptions = {}) {
    super(options);
    this.name = localName(options.name ?? 'JOB');
    this.user = (options.user ?? 'USER').toUpperCase();
    this.timeLimit = options.timeLimit ?? MOST_SECONDS;
    if (!(this.timeLimit > 0)) {
      throw badArgument('createJob', `timeLimit must be above 0, not ${describeValue(this.timeLimit)}`);
    }
    this.clock = options.clock ?? systemClock();
    this.#cpuOrigin = this.clock.cpuSeconds();
    this.log = new Logfile(() => ({ wallClock: this.wallClock(), cpuSeconds: this.cpuSeconds() }), options.onLog);
    this.catalog = options.catalog ?? memoryCatalog();
    this.frontEnd = options.frontEnd ?? memoryFrontEnd();
    this.services = { ...options.services };
    this.#attachInput(options.input ?? '');
    this.dataset('$OUT');
  }

  #attachInput(input: string | Uint8Array): void {
    const file = ArrayBuffer.isView(input) ? new MemoryStorage(input) : undefined;
    if (file === undefined || startsLikeBlocked(file)) this.attach('$IN', input);
    else {
      writeLines(this.dataset('$IN'), linesOfText(file));
      this.dataset('$IN').rewind();
    }
  }

  /**
   * Reads the job's clock in its own time zone.
   *
   * @returns Milliseconds whose UTC fields are the local date and time.
   */
  wallClock(): number {
    return this.clock.now() + 60_000 * (this.clock.utcOffsetMinutes ?? 0);
  }

  /**
   * Gives today's date by the job's clock.
   *
   * @returns `mm/dd/yy`.
   */
  date(): string {
    return formatDate(this.wallClock());
  }

  /**
   * Gives the time of day by the job's clock.
   *
   * @returns `hh:mm:ss`.
   */
  time(): string {
    return formatTime(this.wallClock());
  }

  /**
   * Tells how much processor time the job has used.
   *
   * @returns Seconds since it began.
   */
  cpuSeconds(): number {
    return this.clock.cpuSeconds() - this.#cpuOrigin;
  }

  /**
   * Aborts if the job has passed its time limit. The first time, the job gets three seconds more to tidy up in.
   *
   * @throws `AB023` if the limit has passed.
   */
  checkTime(): void {
    const limit = this.timeLimit;
    if (this.cpuSeconds() <= limit) return;
    if (!this.#graceGiven) this.timeLimit = this.cpuSeconds() + GRACE_SECONDS;
    this.#graceGiven = true;
    throw new CosError('AB023', `the job has used its ${Number(limit.toFixed(1))} processor seconds; raise T on JOB`);
  }

  /** This job's copy of a library's state. `defineJobState` is the usual way in. @internal */
  state<T>(definition: JobStateDefinition<T>): T {
    if (!this.#states.has(definition)) this.#states.set(definition, definition.create(this));
    return this.#states.get(definition) as T;
  }

  /**
   * Runs a function as one job step. What it throws is logged and returned, not thrown. Afterwards its units are
   * closed, and what lasts only for a step, such as the heap, is dropped.
   *
   * @param program The step's work, which is passed this job.
   * @param name The step's name in messages. Default `$MAIN`.
   * @returns `aborted`; `abortCode`, the n of `ABn`, which is 25 for any other error and 0 for none; `error`, what was
   *   thrown; and `endsJob`, whether the step asked to end the job too.
   */
  runStep(program: (job: Job) => void, name = '$MAIN'): StepResult {
    this.beginStep(name);
    try {
      program(this);
    } catch (error) {
      return this.endStep({ error });
    }
    return this.endStep();
  }

  /**
   * Starts a job step, for work that `runStep` cannot wrap. `endStep` must follow.
   *
   * @param name The step's name in messages.
   */
  beginStep(name: string): void {
    this.stepName = name;
    this.stepCount++;
    Object.assign(this.modes, this.defaultModes);
  }

  /**
   * Ends the step that `beginStep` started: runs any reprieve, has the libraries finish, and logs an abort.
   *
   * @param thrown `{ error }` with what the step threw; nothing if it returned.
   * @returns `aborted`; `abortCode`, the n of `ABn`, which is 25 for any other error and 0 for none; `error`, what was
   *   thrown; and `endsJob`, whether the step asked to end the job too.
   */
  endStep(thrown?: { readonly error: unknown }): StepResult {
    let result = settle(this, resultOf(thrown));
    this.reprieve = undefined;
    for (const event of ['endStep', 'afterStep'] as const) {
      for (const [definition, state] of this.#newestFirst()) {
        const failure = this.#attempt(() => definition[event]?.(state, this, result.aborted));
        if (failure && !result.aborted) result = failure;
      }
    }
    Object.assign(this.modes, this.defaultModes);
    if (result.aborted) {
      this.abortCode = result.abortCode;
      this.log.message('AB000', `job step ${this.stepName} aborted`, 'ABORT', 'ABORT');
    }
    return result;
  }

  /**
   * Ends the job by releasing every local dataset. That carries out deferred disposals, puts changes to permanent
   * datasets into the catalog and prints `$OUT`. Failures are logged, and the first is thrown once the rest is done.
   */
  end(): void {
    const failures: (StepResult | undefined)[] = [];
    for (const [definition, state] of this.#newestFirst()) {
      failures.push(this.#attempt(() => definition.endStep?.(state, this, false)));
    }
    const names = this.datasets().map(({ name }) => name);
    for (const name of [...names.filter((other) => other !== '$OUT'), '$OUT']) {
      failures.push(this.#attempt(() => this.release(name)));
    }
    // A disposal that failed is not tried twice, so `$OUT` is now printed rather than lost.
    if (failures.at(-1) && this.findDataset('$OUT')?.disposed === false) this.#attempt(() => this.release('$OUT'));
    for (const dataset of this.datasets()) this.discard(dataset);
    this.hasEnded = true;
    const failure = failures.find((result) => result !== undefined);
    if (failure) throw failure.error;
  }

  #attempt(action: () => void): StepResult | undefined {
    try {
      action();
      return undefined;
    } catch (error) {
      logAbort(this, error);
      return resultOf({ error });
    }
  }

  #newestFirst(): [JobStateDefinition<unknown>, unknown][] {
    return [...this.#states].reverse();
  }

  protected override notify(event: DatasetEvent, dataset: Dataset): void {
    if (event === 'leaving' && this.logsStatistics) {
      this.log.message('SY005', `${dataset.name}: ${dataset.blocks} blocks`, 'EXP', 'EXPINF');
    }
    for (const [definition, state] of this.#newestFirst()) definition[event]?.(state, dataset, this);
  }
}

function checkOptions({ catalog, frontEnd, clock }: JobOptions): void {
  if (catalog !== undefined) checkCatalog('createJob', catalog);
  if (frontEnd !== undefined && typeof frontEnd?.open !== 'function') {
    const cause = `frontEnd must come from folderFrontEnd or memoryFrontEnd, not be ${describeValue(frontEnd)}`;
    throw badArgument('createJob', cause);
  }
  if (clock !== undefined && typeof clock?.cpuSeconds !== 'function') {
    throw badArgument('createJob', `clock must be a Clock, as fixedClock gives, not ${describeValue(clock)}`);
  }
}

/**
 * Starts a COS job: the first argument of every routine that needs datasets, units, a logfile, a clock or a heap. Call
 * its `end` when done, so that output is printed and changes are saved.
 *
 * @param options Its `name`, `user`, `input` for `$IN`, `clock`, `timeLimit`, `catalog`, `frontEnd`, and where its log
 *   and printed lines go. By default the catalog and the front end are empty, and in memory.
 * @returns The job, with the datasets `$IN` and `$OUT`.
 * @throws `SL020` if the name is not 1 to 7 letters and digits, a letter first.
 * @throws `NOT_TEXT`, `BAD_CHARACTER` or `INITIATOR_IN_TEXT` if `input` cannot be stored as text.
 * @throws `BAD_ARGUMENT` if `timeLimit` is not above 0, or the catalog, front end or clock is not one.
 */
export function createJob(options: JobOptions = {}): Job {
  checkOptions(options);
  return new Job(options);
}

/** State that a library keeps for each job. The hooks are called only once the state exists. */
export interface JobStateDefinition<T> {
  /** Makes the state, when a job first asks for it. */
  create(job: Job): T;
  /** Write out what is buffered for this dataset: it is about to be saved, disposed, copied, rewound or released. */
  flush?(state: T, dataset: Dataset, job: Job): void;
  /** The REWIND statement has rewound the dataset. */
  rewound?(state: T, dataset: Dataset, job: Job): void;
  /** The dataset is leaving the job. */
  released?(state: T, dataset: Dataset, job: Job): void;
  /** Every library has finished with the released dataset, and its contents are final. */
  leaving?(state: T, dataset: Dataset, job: Job): void;
  /** The dataset is gone, whether or not its release succeeded. */
  discarded?(state: T, dataset: Dataset, job: Job): void;
  /** The step, and so the program, is over. Also called when the job ends. */
  endStep?(state: T, job: Job, aborted: boolean): void;
  /** Every library has finished with the step. */
  afterStep?(state: T, job: Job, aborted: boolean): void;
}
