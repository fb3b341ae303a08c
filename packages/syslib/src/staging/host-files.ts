// Datasets that stand for files of a front end, for a program that is run without a deck to FETCH and DISPOSE them.
// A program works on its own copy. The file is replaced whole, when the program closes it or ends normally.
import { CosError } from '@coslib/word';
import type { Dataset } from '../datasets/dataset.ts';
import { type DatasetName, isLocalName } from '../datasets/names.ts';
import { naturalFormat, startsLikeText } from '../front-end/file-contents.ts';
import { writeStaged } from '../front-end/formats.ts';
import { type FrontEnd, findStagedFile } from '../front-end/front-end.ts';
import { readAsWanted } from '../front-end/stream.ts';
import type { Job } from '../job/job.ts';
import { defineJobState } from '../job/state.ts';
import type { Storage } from '../storage/types.ts';

interface Tie {
  readonly frontEnd: FrontEnd;
  readonly file: string;
  /** The FILE= that names it, if that is not the dataset's name. */
  readonly alias: string | undefined;
  /** The user made the tie, not an OPEN. It lasts, and its file is never deleted. */
  readonly isGiven: boolean;
  /** An OPEN has connected it. */
  wasOpened?: boolean;
  isMissing?: boolean;
  /** The open file, while its text is being read. */
  text?: Storage;
  /** The dataset's version when it last agreed with the file. */
  savedVersion?: number;
}

/** Finds out now, and not after hours of work, whether a file can be replaced. */
function checkReplaceable({ frontEnd, file }: Tie): void {
  const enough = new CosError('STAGE_IO', 'only a trial');
  try {
    frontEnd.replace(file, (): never => {
      throw enough;
    });
  } catch (error) {
    if (error !== enough) throw error;
  }
}

function freeName({ frontEnd, file }: Tie, ending: string): string {
  for (let count = 1; ; count++) {
    const name = `${file}${ending}${count > 1 ? count : ''}`;
    const taken = frontEnd.open(name);
    if (taken === undefined) return name;
    taken.close();
  }
}

const plainName = (file: string): string => file.trim().replace(/^(\.\/+)+/, '');

/** A job's datasets that stand for files of a front end. */
export class HostFiles {
  /** A FILE= that names no local dataset is a file of the job's front end. */
  opensFiles = false;
  readonly #job: Job;
  readonly #ties = new Map<Dataset, Tie>();

  /**
   * Starts with no ties. `hostFilesOf` gives a job's own.
   *
   * @param job The job whose datasets will stand for files.
   */
  constructor(job: Job) {
    this.#job = job;
  }

  /**
   * Tests whether a dataset stands for a file.
   *
   * @param dataset A local dataset.
   * @returns True if it does.
   */
  isTied(dataset: Dataset): boolean {
    return this.#ties.has(dataset);
  }

  /**
   * Makes a unit, a dataset or any other FILE= stand for a file. A dataset of that name loses its contents.
   *
   * @param name The unit number, the dataset's name, or the text of a FILE=.
   * @param frontEnd Where the file is.
   * @param file Its name there. It need not exist.
   * @throws `STAGE_REFUSED` if the front end does not allow the file, or `STAGE_IO` if it cannot be read.
   * @throws `SL020` if the name or unit number is not valid.
   */
  tie(name: DatasetName, frontEnd: FrontEnd, file: string): void {
    const alias = typeof name === 'string' && !isLocalName(name.toUpperCase()) ? plainName(name) : undefined;
    const dn = alias === undefined ? this.#job.resolveName(name) : this.#spareName();
    const tie = { frontEnd, file, alias, isGiven: true };
    // The old contents of the printer's file are of no use, and what is written there is not printed too.
    if (dn === '$OUT') this.#load(dn, tie, undefined).disposed = true;
    else this.#load(dn, tie, frontEnd.open(file));
  }

  /**
   * Runs an OPEN or INQUIRE on the dataset for a FILE=. A file that is not then connected is forgotten again.
   *
   * @param file The text of the FILE=.
   * @param use Takes the dataset's name, or undefined if the job has no file for it and the name must be a dataset's.
   * @returns What `use` returns.
   * @throws `STAGE_REFUSED` if the front end does not allow the file, or `STAGE_IO` if it cannot be read.
   */
  withFile<T>(file: string, use: (dn: string | undefined) => T): T {
    const dn = this.#find(plainName(file));
    try {
      return use(dn);
    } finally {
      const tie = dn === undefined ? undefined : this.#ties.get(this.#job.dataset(dn));
      if (dn !== undefined && tie && !tie.isGiven && !tie.wasOpened) this.#job.release(dn);
    }
  }

  /**
   * Tells whether a dataset stands for a file that is not there, and that the program has not made.
   *
   * @param dataset A local dataset.
   * @returns Where the file was looked for, if so; otherwise undefined.
   */
  missingFrom(dataset: Dataset): string | undefined {
    const tie = this.#ties.get(dataset);
    return tie?.isMissing && dataset.version === tie.savedVersion ? tie.frontEnd.location : undefined;
  }

  /**
   * Notes that an OPEN has connected a dataset.
   *
   * @param dataset A local dataset.
   * @param isDirect Whether the OPEN is for direct access, to which a file that looks like text is only bytes.
   * @returns The dataset to connect: the same one, or a new one with the file's bytes.
   */
  open(dataset: Dataset, isDirect: boolean): Dataset {
    const tie = this.#ties.get(dataset);
    if (tie === undefined) return dataset;
    const isReloaded = isDirect && tie.text !== undefined && dataset.version === tie.savedVersion;
    const opened = isReloaded ? this.#load(dataset.name, tie, tie.frontEnd.open(tie.file), true) : dataset;
    tie.wasOpened = true;
    tie.isMissing = false;
    return opened;
  }

  /**
   * Carries out a CLOSE on a dataset that stands for a file, replacing the file if the dataset has changed.
   *
   * @param dataset A local dataset.
   * @param deletes Whether to delete the file instead. One that `tie` named is kept, and only its dataset emptied.
   * @returns False, with nothing done, if the dataset stands for no file or is `$IN` or `$OUT`.
   * @throws `STAGE_REFUSED` if the front end does not allow the change, or `STAGE_IO` if it fails.
   */
  close(dataset: Dataset, deletes: boolean): boolean {
    const tie = this.#ties.get(dataset);
    if (tie === undefined || dataset.name === '$IN' || dataset.name === '$OUT') return false;
    if (deletes && tie.isGiven) this.#load(dataset.name, tie, undefined);
    else if (deletes) {
      tie.frontEnd.remove?.(tie.file);
      this.forget(dataset);
      this.#job.release(dataset.name);
    } else {
      this.save(dataset);
      // One that the program can name, or that no file holds, stays. A program may go through any number of others.
      const isHeld = tie.text !== undefined || dataset.size > 0;
      if (isHeld && tie.alias !== undefined && !tie.isGiven) this.#job.release(dataset.name);
      else this.#job.rewind(dataset);
    }
    return true;
  }

  /**
   * Replaces a dataset's file, if it has one and has changed.
   *
   * @param dataset A local dataset.
   * @param name Another file to write instead, on the same front end.
   * @throws `STAGE_REFUSED` if the front end does not allow the file, or `STAGE_IO` if it cannot be written.
   */
  save(dataset: Dataset, name?: string): void {
    const tie = this.#ties.get(dataset);
    if (tie === undefined) return;
    this.#job.flush(dataset);
    if (dataset.version === tie.savedVersion) return;
    const format = naturalFormat(dataset);
    tie.frontEnd.replace(name ?? tie.file, (sink) => writeStaged(dataset, format, sink));
    tie.savedVersion = dataset.version;
    tie.isMissing = false;
  }

  /**
   * Cuts a dataset's tie to its file, without saving it.
   *
   * @param dataset A local dataset.
   */
  forget(dataset: Dataset): void {
    this.#ties.get(dataset)?.text?.close();
    this.#ties.delete(dataset);
  }

  /**
   * Saves what the program has written and not closed, and cuts every tie.
   *
   * @param aborted Whether the program aborted. What it wrote may then be half of a file, so it is put beside the file,
   *   under a new name with `.partial` added.
   * @returns An error for each file that was not replaced: `PARTIAL_FILE` after an abort, or why saving it failed.
   */
  finish(aborted: boolean): CosError[] {
    const errors: CosError[] = [];
    for (const [dataset, tie] of [...this.#ties]) {
      try {
        this.#job.flush(dataset);
        const name = aborted && dataset.version !== tie.savedVersion ? freeName(tie, '.partial') : undefined;
        this.save(dataset, name);
        const note = `${tie.file} was not finished; what was written is in ${name}, in ${tie.frontEnd.location}`;
        if (name !== undefined) errors.push(new CosError('PARTIAL_FILE', note));
      } catch (error) {
        errors.push(error instanceof CosError ? error : new CosError('STAGE_IO', `${tie.file}: ${error}`));
      }
      this.forget(dataset);
    }
    return errors;
  }

  #find(file: string): string | undefined {
    for (const [{ name }, { alias }] of this.#ties) if (alias === file) return name;
    const job = this.#job;
    const folded = file.toUpperCase();
    const isName = isLocalName(folded);
    if (isName && job.findDataset(folded)) return folded;
    if (!this.opensFiles || file === '' || (isName && file[0] === '$')) return undefined;
    const found = findStagedFile(job.frontEnd, [file]);
    const tie = { frontEnd: job.frontEnd, file: found?.name ?? file, alias: isName ? undefined : file, isGiven: false };
    return this.#load(isName ? folded : this.#spareName(), tie, found?.file).name;
  }

  #spareName(): string {
    let serial = 1;
    while (this.#job.findDataset(`$HF${serial}`)) serial++;
    return `$HF${serial}`;
  }

  /** Makes the dataset anew from an open file, which it takes over. */
  #load(dn: string, tie: Tie, file: Storage | undefined, isRaw = false): Dataset {
    const job = this.#job;
    const old = job.findDataset(dn);
    if (old) job.empty(old);
    const isText = file !== undefined && !isRaw && startsLikeText(file);
    const dataset = job.attach(dn, file === undefined || isText ? '' : file);
    if (isText) {
      readAsWanted(dataset, file);
      dataset.records.isAllText = true;
    }
    dataset.label = tie.file;
    dataset.guard = (action): void => {
      if (action === 'read') return;
      checkReplaceable(tie);
      dataset.guard = (): void => {};
    };
    Object.assign(tie, { text: isText ? file : undefined, isMissing: !file, savedVersion: dataset.version });
    this.#ties.set(dataset, tie);
    return dataset;
  }
}

/**
 * Gives a job's ties between datasets and files, for a program that is run without a deck to FETCH and DISPOSE them.
 *
 * @param job The job, from `createJob`.
 * @returns The job's own `HostFiles`.
 */
export const hostFilesOf: (job: Job) => HostFiles = /* @__PURE__ */ defineJobState<HostFiles>({
  create: (job): HostFiles => new HostFiles(job),
  leaving: (files, dataset): void => files.save(dataset),
  discarded: (files, dataset): void => files.forget(dataset),
});
