import { CosError } from '@coslib/word';
import { badArgument, describeValue } from '@coslib/word/library';
import { memoryCatalog } from '../catalog/memory-store.ts';
import type { CatalogStore } from '../catalog/store.ts';
import { Dataset, type DatasetAttributes } from '../datasets/dataset.ts';
import { type DatasetName, localName } from '../datasets/names.ts';
import { textOf } from '../staging/formats.ts';
import { type FrontEnd, memoryFrontEnd } from '../staging/front-end.ts';
import { writeLines } from '../staging/text.ts';
import { MemoryStorage } from '../storage/memory.ts';
import { hostTemporaryFiles, scratchSpace } from '../storage/scratch.ts';
import type { Storage } from '../storage/types.ts';
import { type Clock, formatDate, formatTime, systemClock } from './clock.ts';
import { Logfile } from './logfile.ts';
import type { FieldLength, JobOptions, Modes, SubmittedJob } from './options.ts';
import type { JobServices } from './services.ts';
import type { JobStateDefinition } from './state.ts';
import { logAbort, type Reprieve, resultOf, type StepResult, settle } from './step.ts';

export const MOST_SECONDS = 16_777_215;
export const MOST_FIELD_LENGTH: number = 2 ** 24 - 512;
const MOST_DATASETS = 4096;
/** What an abort for the time limit adds to it, so that a reprieve or the EXIT statements can run. */
const GRACE_SECONDS = 3;
const STANDARD_ALIASES: Readonly<Record<string, string>> = { FT05: '$IN', FT06: '$OUT' };

/** A COS job: its local datasets, logfile, clock and modes. Jobs share only what they are given. */
export class Job {
  name: string;
  user: string;
  account = '';
  timeLimit: number;
  linesPerPage = 60;
  readonly clock: Clock;
  readonly log: Logfile;
  readonly catalog: CatalogStore;
  readonly frontEnd: FrontEnd;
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
  readonly fieldLength: FieldLength = { current: 32_768, maximum: MOST_FIELD_LENGTH, userArea: 0, automatic: true };
  readonly rerun: { allowed: boolean; watched: boolean } = { allowed: true, watched: true };
  readonly submitted: SubmittedJob[] = [];
  /** The lines printed so far, if the job was given no printer. */
  readonly printed: string[] = [];
  /** The size of each dataset is logged on release. */
  logsStatistics = false;
  /** The control statement of the present step, with its continuation lines joined. */
  statement = '';
  /** The present step's verb. */
  stepName = '$MAIN';
  stepCount = 0;
  /** The number of the last abort. */
  abortCode = 0;
  reprieve: Reprieve | undefined;
  /** The last formatted record written, for LOGECHO. */
  lastOutputLine = '';
  /** Makes storage that lives in memory while it is small. */
  readonly newStorage: () => Storage;

  readonly #datasets = new Map<string, Dataset>();
  readonly #aliases = new Map<string, string>(Object.entries(STANDARD_ALIASES));
  readonly #states = new Map<JobStateDefinition<unknown>, unknown>();
  readonly #printer: JobOptions['printer'];
  readonly #cpuOrigin: number;
  #graceGiven = false;

  constructor(options: JobOptions = {}) {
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
    this.#printer = options.printer;
    this.services = { ...options.services };
    this.newStorage = scratchSpace(options.temporaryFile ?? hostTemporaryFiles());
    this.attach('$IN', options.input ?? '');
    this.dataset('$OUT');
  }

  /** Milliseconds whose UTC fields are the local date and time. */
  wallClock(): number {
    return this.clock.now() + 60_000 * (this.clock.utcOffsetMinutes ?? 0);
  }

  /** `mm/dd/yy`. */
  date(): string {
    return formatDate(this.wallClock());
  }

  /** `hh:mm:ss`. */
  time(): string {
    return formatTime(this.wallClock());
  }

  /** Processor seconds since the job began. */
  cpuSeconds(): number {
    return this.clock.cpuSeconds() - this.#cpuOrigin;
  }

  /** Throws AB023 if the time limit has passed. The first time, the limit grows by three seconds. */
  checkTime(): void {
    const limit = this.timeLimit;
    if (this.cpuSeconds() <= limit) return;
    if (!this.#graceGiven) this.timeLimit = this.cpuSeconds() + GRACE_SECONDS;
    this.#graceGiven = true;
    throw new CosError('AB023', `the job has used its ${Number(limit.toFixed(1))} processor seconds; raise T on JOB`);
  }

  /** The local dataset with this name, alias or unit, if there is one. */
  findDataset(dn: DatasetName): Dataset | undefined {
    return this.#datasets.get(this.resolveName(dn));
  }

  /** The local dataset with this name, alias or unit. It is created empty if there is none. */
  dataset(dn: DatasetName): Dataset {
    return this.findDataset(dn) ?? this.#add(this.resolveName(dn));
  }

  datasets(): Dataset[] {
    return [...this.#datasets.values()];
  }

  /** The dataset's own name, for a name, alias or unit. */
  resolveName(dn: DatasetName): string {
    const name = localName(dn);
    return this.#aliases.get(name) ?? name;
  }

  /** Each alias with the name that it stands for. */
  aliases(): ReadonlyMap<string, string> {
    return this.#aliases;
  }

  /** Makes a name or unit stand for a dataset until that is released. */
  setAlias(alias: DatasetName, dn: DatasetName): void {
    const name = localName(alias);
    const target = this.resolveName(dn);
    if (name === target) return;
    if (this.#datasets.has(name)) throw new CosError('SL042', `${name} is a local dataset, so it cannot be an alias`);
    this.#aliases.set(name, target);
  }

  /** Takes an alias away. Units 5 and 6 go back to `$IN` and `$OUT`. */
  removeAlias(alias: DatasetName): void {
    const name = localName(alias);
    if (Object.hasOwn(STANDARD_ALIASES, name)) this.#aliases.set(name, STANDARD_ALIASES[name]);
    else this.#aliases.delete(name);
  }

  /**
   * Makes a local dataset of lines of text (`/EOF` between files), or of stored bytes, which are never changed.
   * It takes the place, aliases and attributes of an empty dataset of that name.
   */
  attach(dn: DatasetName, contents: string | Uint8Array | Storage, attributes?: Partial<DatasetAttributes>): Dataset {
    const name = this.resolveName(dn);
    if (!this.canAttach(name)) throw new CosError('AB076', `${name} is already a local dataset`);
    const isText = typeof contents === 'string';
    const stored = ArrayBuffer.isView(contents) ? new MemoryStorage(contents) : contents;
    const dataset = this.#replace(name, typeof stored === 'string' ? undefined : stored);
    Object.assign(dataset.attributes, attributes);
    if (isText && contents !== '') writeLines(dataset, contents.replace(/\r?\n$/, '').split(/\r?\n/));
    dataset.rewind();
    return dataset;
  }

  /** Whether the name is free, or that of a local dataset with nothing in it. */
  canAttach(dn: DatasetName): boolean {
    const old = this.findDataset(dn);
    if (old) this.flush(old);
    return old === undefined || (old.size === 0 && old.guard === undefined);
  }

  /** The lines of every file of a dataset, by default `$OUT`. Its position does not change. */
  lines(dn: DatasetName = '$OUT'): string[] {
    const dataset = this.findDataset(dn);
    if (dataset === undefined) return [];
    this.flush(dataset);
    return [...textOf(dataset, false)];
  }

  /** Sends a dataset's lines to the printer. */
  print(dataset: Dataset): void {
    this.flush(dataset);
    if (this.#printer) this.#printer(textOf(dataset, false));
    else for (const line of textOf(dataset, false)) this.printed.push(line);
  }

  /** Has every library write out what it holds for a dataset. */
  flush(dataset: Dataset): void {
    this.#notify('flush', dataset);
    dataset.flush();
  }

  /** Rewinds a dataset and tells the libraries that have it open. */
  rewind(dataset: Dataset): void {
    this.flush(dataset);
    dataset.rewind();
    this.#notify('rewound', dataset);
  }

  /** Gives up a local dataset and its aliases. An absent one is no error. */
  release(dn: DatasetName): void {
    const dataset = this.findDataset(dn);
    if (dataset === undefined) return;
    this.flush(dataset);
    this.#notify('released', dataset);
    this.#notify('leaving', dataset);
    if (this.logsStatistics) this.log.message('SY005', `${dataset.name}: ${dataset.blocks} blocks`, 'EXP', 'EXPINF');
    if (dataset.name === '$OUT' && !dataset.disposed) {
      dataset.disposed = true;
      this.print(dataset);
    }
    this.discard(dataset);
  }

  /** Drops a dataset without the actions that wait for its release. */
  discard(dataset: Dataset): void {
    this.#datasets.delete(dataset.name);
    for (const [alias, name] of [...this.#aliases]) if (name === dataset.name) this.removeAlias(alias);
    this.#notify('discarded', dataset);
    dataset.close();
  }

  /** Drops a dataset's contents and any tie to the catalog. Its name, aliases and attributes stay. */
  empty(dataset: Dataset): void {
    this.#replace(dataset.name);
  }

  /** This job's copy of a library's state. `defineJobState` is the usual way in. */
  state<T>(definition: JobStateDefinition<T>): T {
    if (!this.#states.has(definition)) this.#states.set(definition, definition.create(this));
    return this.#states.get(definition) as T;
  }

  /** Runs a program as one step. What it throws is logged and returned, not thrown. */
  runStep(program: (job: Job) => void, name = '$MAIN'): StepResult {
    this.beginStep(name);
    try {
      program(this);
    } catch (error) {
      return this.endStep({ error });
    }
    return this.endStep();
  }

  beginStep(name: string): void {
    this.stepName = name;
    this.stepCount++;
    Object.assign(this.modes, this.defaultModes);
  }

  /** Ends the step, given what it threw: runs any reprieve, has the libraries finish, and logs an abort. */
  endStep(thrown?: { readonly error: unknown }): StepResult {
    let result = settle(this, resultOf(thrown));
    this.reprieve = undefined;
    for (const [definition, state] of this.#newestFirst()) {
      const failure = this.#attempt(() => definition.endStep?.(state, this, result.aborted));
      if (failure && !result.aborted) result = failure;
    }
    Object.assign(this.modes, this.defaultModes);
    if (result.aborted) {
      this.abortCode = result.abortCode;
      this.log.message('AB000', `job step ${this.stepName} aborted`, 'ABORT', 'ABORT');
    }
    return result;
  }

  /**
   * Releases every local dataset, which carries out deferred disposals, records changes to permanent datasets and
   * prints `$OUT`. Failures are logged, and the first is thrown once the rest is done.
   */
  end(): void {
    const failures: (StepResult | undefined)[] = [];
    for (const [definition, state] of this.#newestFirst()) {
      failures.push(this.#attempt(() => definition.endStep?.(state, this, false)));
    }
    for (const name of [...[...this.#datasets.keys()].filter((other) => other !== '$OUT'), '$OUT']) {
      failures.push(this.#attempt(() => this.release(name)));
    }
    // A disposal that failed is not tried twice, so `$OUT` is now printed rather than lost.
    if (failures.at(-1) && this.#datasets.get('$OUT')?.disposed === false) this.#attempt(() => this.release('$OUT'));
    for (const dataset of this.datasets()) this.discard(dataset);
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

  #notify(event: 'flush' | 'rewound' | 'released' | 'leaving' | 'discarded', dataset: Dataset): void {
    for (const [definition, state] of this.#newestFirst()) definition[event]?.(state, dataset, this);
  }

  #replace(name: string, contents?: Storage): Dataset {
    const old = this.#datasets.get(name);
    if (old) {
      this.#notify('released', old);
      this.#notify('discarded', old);
      this.#datasets.delete(name);
      old.close();
    }
    const dataset = this.#add(name, contents);
    Object.assign(dataset.attributes, old?.attributes);
    return dataset;
  }

  #add(name: string, contents?: Storage): Dataset {
    if (this.#datasets.size >= MOST_DATASETS) {
      throw new CosError('DATASET_LIMIT', `${name}: the job has ${MOST_DATASETS} local datasets; release some`);
    }
    const dataset = new Dataset(name, this.newStorage, contents);
    this.#datasets.set(name, dataset);
    return dataset;
  }
}

export function createJob(options?: JobOptions): Job {
  return new Job(options);
}
