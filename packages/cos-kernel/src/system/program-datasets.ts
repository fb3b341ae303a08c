// The dataset requests of a running program. Each takes the address of one of its tables.
import { nameInWord, wordOfName } from '@coslib/core-cpu/library';
import type { Dataset, Job } from '@coslib/syslib';
import { isLocalName } from '@coslib/syslib/library';
import { CosError } from '@coslib/word';
import { type BlockFile, blockFileOf } from './block-files.ts';
import { bytesConsumed, emptyBuffer, fillBuffer, finishOutput } from './circular-io.ts';
import type { JobMemory } from './job-memory.ts';
import { transferRecord } from './record-io.ts';
import { BLOCK_WORDS, DDL, DSP, LFT, ODN, Table } from './tables.ts';

/** Bits 4 to 11 of word 3 in the system's entry for a dataset. */
const EVERY_PERMISSION = 0xffn << 52n;

export class ProgramDatasets {
  readonly #job: Job;
  readonly #space: JobMemory;
  readonly #files = new Map<Dataset, BlockFile>();

  constructor(job: Job, space: JobMemory) {
    this.#job = job;
    this.#space = space;
  }

  /** F$OPN. A DSP of the system's is returned as a negative offset from their base. */
  open(address: number): void {
    const odn = this.#table(address);
    const dataset = this.#job.dataset(this.#nameIn(odn));
    const offered = odn.get(ODN.dsp) < 2 ** 23 ? odn.get(ODN.dsp) : 0;
    if (odn.get(ODN.unblocked)) dataset.attributes.unblocked = true;
    const dsp = this.#space.open(dataset, offered);
    odn.set(ODN.dsp, dsp.address >= this.#space.dspBase ? this.#space.dspBase - dsp.address : dsp.address);
  }

  /** F$CLS. The dataset stays local, and opens again at its start. */
  close(address: number): void {
    const table = this.#table(address);
    const dataset = this.#job.findDataset(this.#nameIn(table));
    if (dataset === undefined) return;
    this.#forgetDsp(table);
    this.finish(dataset);
    if (dataset.name !== '$IN' && dataset.name !== '$OUT') this.#job.rewind(dataset);
  }

  /** F$RLS. */
  release(address: number): void {
    const table = this.#table(address);
    const name = this.#nameIn(table);
    this.#forgetDsp(table);
    this.#job.release(name);
  }

  /** F$LFT. The program has written the entry itself, so only the job's aliases are left to follow it. */
  changeAlias(address: number, removes: boolean): void {
    const entry = this.#table(address);
    const name = this.#nameIn(entry);
    const meant = removes ? undefined : this.at(entry.get(LFT.dsp)).name;
    if (meant === undefined) this.#job.removeAlias(name);
    else if (meant !== name) this.#job.setAlias(name, meant);
  }

  /** F$DNT. False if the dataset is absent and was not to be created. */
  define(address: number): boolean {
    const ddl = this.#table(address);
    const name = this.#nameIn(ddl);
    const dataset = ddl.get(DDL.noCreate) ? this.#job.findDataset(name) : this.#job.dataset(name);
    if (dataset === undefined) return false;
    dataset.attributes.random ||= ddl.get(DDL.random) === 1;
    dataset.attributes.unblocked ||= ddl.get(DDL.unblocked) === 1;
    if (ddl.get(DDL.copyEntry))
      ddl.memory.view(ddl.get(DDL.entryAddress), 4).set([wordOfName(dataset.name), 0n, 0n, EVERY_PERMISSION]);
    return true;
  }

  /** F$LBN: the number of the last block, or -1. */
  lastBlock(address: number): number {
    return Math.ceil(this.#fileOf(this.#datasetOf(this.#table(address))).size / (8 * BLOCK_WORDS)) - 1;
  }

  /** F$RDC. */
  fill(address: number): void {
    const dsp = this.#table(address);
    fillBuffer(dsp, this.#fileOf(this.#datasetOf(dsp)));
  }

  /** F$WDC. */
  empty(address: number): void {
    const dsp = this.#table(address);
    emptyBuffer(dsp, this.#fileOf(this.#datasetOf(dsp)));
  }

  /** F$BIO. */
  transfer(address: number): void {
    const dsp = this.#table(address);
    transferRecord(this.#job, dsp, this.#datasetOf(dsp));
  }

  /** The dataset whose DSP or ODN is at an address. */
  at(address: number): Dataset {
    return this.#datasetOf(this.#table(address));
  }

  /** Writes out what is still in a dataset's buffer, and takes its DSP away. */
  finish(dataset: Dataset): void {
    const dsp = this.#space.dspOf(dataset);
    try {
      if (dsp) finishOutput(dsp, () => this.#fileOf(dataset));
      this.#files.get(dataset)?.finish?.(dsp?.get(DSP.inBlock) ? bytesConsumed(dsp) : 0);
    } finally {
      this.#files.delete(dataset);
      this.#space.close(dataset);
    }
  }

  /** Finishes every dataset, even if one fails. */
  finishAll(): void {
    const failures = [...new Set([...this.#space.openDatasets(), ...this.#files.keys()])].flatMap((dataset) => {
      try {
        this.finish(dataset);
        return [];
      } catch (error) {
        return [error];
      }
    });
    if (failures.length > 0) throw failures[0];
  }

  /** An ODN must not go on pointing to a DSP of the system's, which another dataset may get next. */
  #forgetDsp(table: Table): void {
    if (table.get(ODN.dsp) >= 2 ** 23) table.set(ODN.dsp, 0);
  }

  #table(address: number): Table {
    return new Table(this.#space.memory, address);
  }

  #nameIn(table: Table): string {
    // The last byte of the word is not part of the name.
    const name = nameInWord(table.name & ~0xffn);
    if (isLocalName(name.toUpperCase())) return name;
    throw new CosError(
      'AB044',
      `the table at word ${table.address.toString(8)} starts with "${name}", which is not a dataset name`,
    );
  }

  #datasetOf(table: Table): Dataset {
    const name = this.#nameIn(table);
    const dataset = this.#job.findDataset(name);
    if (dataset === undefined) throw new CosError('AB004', `${name} is not open; call F$OPN first`);
    return dataset;
  }

  #fileOf(dataset: Dataset): BlockFile {
    const file = this.#files.get(dataset) ?? blockFileOf(this.#job, dataset);
    this.#files.set(dataset, file);
    return file;
  }
}
