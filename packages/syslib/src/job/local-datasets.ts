import { CosError } from '@coslib/word';
import { badArgument, describeValue } from '@coslib/word/library';
import type { DatasetAttributes } from '../datasets/attributes.ts';
import { Dataset } from '../datasets/dataset.ts';
import { type DatasetName, localName } from '../datasets/names.ts';
import { textOf } from '../front-end/formats.ts';
import { linesOfString, writeLines } from '../front-end/text.ts';
import { MemoryStorage } from '../storage/memory.ts';
import { hostTemporaryFiles, scratchSpace } from '../storage/scratch.ts';
import type { Storage } from '../storage/types.ts';
import type { JobOptions } from './options.ts';

export type DatasetEvent = 'flush' | 'rewound' | 'released' | 'leaving' | 'discarded';

const MOST_DATASETS = 4096;
const STANDARD_ALIASES: Readonly<Record<string, string>> = { FT05: '$IN', FT06: '$OUT' };

/** The part of a job that holds its datasets, by name and alias. */
export abstract class LocalDatasets {
  /** The lines printed so far, if the job was given no printer. */
  readonly printed: string[] = [];
  /** Makes storage that lives in memory while it is small. */
  readonly newStorage: () => Storage;
  /** What was written from now on would be lost. @internal */
  protected hasEnded = false;
  readonly #datasets = new Map<string, Dataset>();
  readonly #aliases = new Map<string, string>(Object.entries(STANDARD_ALIASES));
  readonly #printer: JobOptions['printer'];

  /**
   * Starts with no datasets.
   *
   * @param options Of these it uses `printer` and `temporaryFile`.
   */
  constructor(options: JobOptions) {
    const { printer, temporaryFile } = options;
    this.#printer = printer;
    this.newStorage = scratchSpace(temporaryFile ?? hostTemporaryFiles());
  }

  /** Tells the libraries that keep state for the job. */
  protected abstract notify(event: DatasetEvent, dataset: Dataset): void;

  /**
   * Looks for a local dataset, without creating it.
   *
   * @param dn The dataset's name, alias or unit number.
   * @returns The dataset, or undefined if there is none.
   * @throws `SL020` if the name or unit number is not valid.
   */
  findDataset(dn: DatasetName): Dataset | undefined {
    return this.#datasets.get(this.resolveName(dn));
  }

  /**
   * Gives a local dataset, creating it empty if there is none.
   *
   * @param dn The dataset's name, alias or unit number.
   * @returns The dataset, whose `records` read and write it.
   * @throws `SL020` if the name or unit number is not valid.
   * @throws `DATASET_LIMIT` if the job has 4096 already, or `SL007` if it has ended.
   */
  dataset(dn: DatasetName): Dataset {
    return this.findDataset(dn) ?? this.#add(this.resolveName(dn));
  }

  /**
   * Lists the local datasets.
   *
   * @returns A new array of them, oldest first.
   */
  datasets(): Dataset[] {
    return [...this.#datasets.values()];
  }

  /**
   * Finds the name that an alias or unit stands for. The dataset need not exist.
   *
   * @param dn The dataset's name, alias or unit number.
   * @returns The dataset's own name, in upper case.
   * @throws `SL020` if the name or unit number is not valid.
   */
  resolveName(dn: DatasetName): string {
    const name = localName(dn);
    return this.#aliases.get(name) ?? name;
  }

  /**
   * Lists the aliases, which at first are FT05 for `$IN` and FT06 for `$OUT`.
   *
   * @returns The job's own map from each alias to the name that it stands for.
   */
  aliases(): ReadonlyMap<string, string> {
    return this.#aliases;
  }

  /**
   * Makes a name or unit stand for a dataset until that is released.
   *
   * @param alias The new name, or a unit number.
   * @param dn The dataset's name, alias or unit number. It need not exist yet.
   * @throws `SL042` if `alias` is the name of another local dataset.
   * @throws `SL020` if the name or unit number is not valid.
   */
  setAlias(alias: DatasetName, dn: DatasetName): void {
    const name = localName(alias);
    const target = this.resolveName(dn);
    if (name === target) return;
    if (this.#datasets.has(name)) throw new CosError('SL042', `${name} is a local dataset, so it cannot be an alias`);
    this.#aliases.set(name, target);
  }

  /**
   * Takes an alias away, if there is one. Units 5 and 6 go back to `$IN` and `$OUT`.
   *
   * @param alias The alias, or its unit number.
   * @throws `SL020` if the name or unit number is not valid.
   */
  removeAlias(alias: DatasetName): void {
    const name = localName(alias);
    if (Object.hasOwn(STANDARD_ALIASES, name)) this.#aliases.set(name, STANDARD_ALIASES[name]);
    else this.#aliases.delete(name);
  }

  /**
   * Makes a local dataset of text or bytes. It takes the place, aliases and attributes of an empty dataset of that
   * name.
   *
   * @param dn The dataset's name, alias or unit number.
   * @param contents Lines of text, with a line `/EOF` between files; or a dataset's stored bytes, which are never
   *   changed.
   * @param attributes Those to set, such as `{ unblocked: true }` for bytes that have no control words.
   * @returns The dataset, rewound.
   * @throws `AB076` if the name is that of a dataset that is not empty.
   * @throws `NOT_TEXT`, `BAD_CHARACTER` or `INITIATOR_IN_TEXT` if a string cannot be stored as text.
   * @throws `DATASET_LIMIT` if the job has 4096 datasets, or `SL007` if it has ended.
   * @throws `SL020` if the name or unit number is not valid.
   * @throws `BAD_ARGUMENT` if an argument has the wrong type, range or size.
   */
  attach(dn: DatasetName, contents: string | Uint8Array | Storage, attributes?: Partial<DatasetAttributes>): Dataset {
    const name = this.resolveName(dn);
    if (!this.canAttach(name)) throw new CosError('AB076', `${name} is already a local dataset`);
    const isText = typeof contents === 'string';
    if (!isText && !ArrayBuffer.isView(contents) && typeof contents?.read !== 'function') {
      throw badArgument('attach', `${name} must be text, a Uint8Array or a Storage, not ${describeValue(contents)}`);
    }
    const stored = ArrayBuffer.isView(contents) ? new MemoryStorage(contents) : contents;
    const dataset = this.#replace(name, typeof stored === 'string' ? undefined : stored);
    Object.assign(dataset.attributes, attributes);
    if (isText) writeLines(dataset, linesOfString(contents));
    dataset.rewind();
    return dataset;
  }

  /**
   * Tests whether `attach` may take a name.
   *
   * @param dn The dataset's name, alias or unit number.
   * @returns True if the name is free, or is that of an empty dataset which is not permanent, a tape or a host file.
   * @throws `SL020` if the name or unit number is not valid.
   */
  canAttach(dn: DatasetName): boolean {
    const old = this.findDataset(dn);
    if (old) this.flush(old);
    return old === undefined || (old.size === 0 && old.guard === undefined);
  }

  /**
   * Reads a whole dataset as text, without moving it.
   *
   * @param dn The dataset's name, alias or unit number. Default `$OUT`.
   * @returns The lines of all its files, with blanks expanded; none if it is not local.
   * @throws `SL022` if the dataset is unblocked, or `SL050` if a record is not text.
   * @throws `NOT_BLOCKED`, `SL004`, `SL006` or `SL074` if the dataset is not blocked, or is damaged or cut short.
   * @throws `AB006` if the job may not read the dataset.
   * @throws `SL020` if the name or unit number is not valid.
   */
  lines(dn: DatasetName = '$OUT'): string[] {
    const dataset = this.findDataset(dn);
    if (dataset === undefined) return [];
    this.flush(dataset);
    return [...textOf(dataset, false)];
  }

  /** Sends a dataset's lines to the printer. @internal */
  print(dataset: Dataset): void {
    this.flush(dataset);
    if (dataset.isPrinted) return;
    if (this.#printer) this.#printer(textOf(dataset, false));
    else for (const line of textOf(dataset, false)) this.printed.push(line);
  }

  /**
   * Has every library write out what it holds for a dataset, so that the stored bytes are whole. An open record is
   * closed.
   *
   * @param dataset A local dataset of this job.
   */
  flush(dataset: Dataset): void {
    this.notify('flush', dataset);
    dataset.flush();
  }

  /**
   * Flushes a dataset, moves it to its start, and tells the libraries that have it open.
   *
   * @param dataset A local dataset of this job.
   */
  rewind(dataset: Dataset): void {
    this.flush(dataset);
    dataset.rewind();
    this.notify('rewound', dataset);
  }

  /**
   * Gives up a local dataset and its aliases. That carries out a deferred disposal, puts changes to a permanent dataset
   * into the catalog, or prints `$OUT`; any error of theirs is thrown. An absent dataset is no error.
   *
   * @param dn The dataset's name, alias or unit number.
   * @throws `SL020` if the name or unit number is not valid.
   */
  release(dn: DatasetName): void {
    const dataset = this.findDataset(dn);
    if (dataset === undefined) return;
    this.flush(dataset);
    this.notify('released', dataset);
    this.notify('leaving', dataset);
    if (dataset.name === '$OUT' && !dataset.disposed) {
      dataset.disposed = true;
      this.print(dataset);
    }
    this.discard(dataset);
  }

  /** Drops a dataset without the actions that wait for its release. @internal */
  discard(dataset: Dataset): void {
    this.#datasets.delete(dataset.name);
    for (const [alias, name] of [...this.#aliases]) if (name === dataset.name) this.removeAlias(alias);
    this.notify('discarded', dataset);
    dataset.close();
  }

  /**
   * Drops a dataset's contents and any tie to the catalog. Its name, aliases and attributes pass to a new, empty
   * dataset.
   *
   * @param dataset A local dataset of this job, which cannot be used afterwards.
   */
  empty(dataset: Dataset): void {
    this.#replace(dataset.name);
  }

  #replace(name: string, contents?: Storage): Dataset {
    const old = this.#datasets.get(name);
    if (old) {
      this.notify('released', old);
      this.notify('discarded', old);
      this.#datasets.delete(name);
      old.close();
    }
    const dataset = this.#add(name, contents);
    Object.assign(dataset.attributes, old?.attributes);
    return dataset;
  }

  #add(name: string, contents?: Storage): Dataset {
    if (this.hasEnded) throw new CosError('SL007', `${name}: the job has ended, and has no datasets; create another`);
    if (this.#datasets.size >= MOST_DATASETS) {
      throw new CosError('DATASET_LIMIT', `${name}: the job has ${MOST_DATASETS} local datasets; release some`);
    }
    const dataset = new Dataset(name, this.newStorage, contents);
    this.#datasets.set(name, dataset);
    return dataset;
  }
}
