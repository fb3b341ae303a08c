import { CosError } from '@coslib/word';
import { badArgument, describeValue } from '@coslib/word/library';
import { Dataset, type DatasetAttributes } from '../datasets/dataset.ts';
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

  constructor(options: JobOptions) {
    const { printer, temporaryFile } = options;
    this.#printer = printer;
    this.newStorage = scratchSpace(temporaryFile ?? hostTemporaryFiles());
  }

  /** Tells the libraries that keep state for the job. */
  protected abstract notify(event: DatasetEvent, dataset: Dataset): void;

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

  /** Sends a dataset's lines to the printer. @internal */
  print(dataset: Dataset): void {
    this.flush(dataset);
    if (dataset.isPrinted) return;
    if (this.#printer) this.#printer(textOf(dataset, false));
    else for (const line of textOf(dataset, false)) this.printed.push(line);
  }

  /** Has every library write out what it holds for a dataset. */
  flush(dataset: Dataset): void {
    this.notify('flush', dataset);
    dataset.flush();
  }

  /** Rewinds a dataset and tells the libraries that have it open. */
  rewind(dataset: Dataset): void {
    this.flush(dataset);
    dataset.rewind();
    this.notify('rewound', dataset);
  }

  /** Gives up a local dataset and its aliases. An absent one is no error. */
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

  /** Drops a dataset's contents and any tie to the catalog. Its name, aliases and attributes stay. */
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
