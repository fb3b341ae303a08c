// A step's memory: the JCB, the program up to HLM, free space, then the I/O area of LFT, DSPs and buffers.
// As under COS, the I/O area moves up when the program grows.
import { CentralMemory } from '@coslib/core-cpu';
import { MOST_WORDS, wordOfName } from '@coslib/core-cpu/library';
import type { Dataset, Job } from '@coslib/syslib';
import { CosError, type ErrorCode } from '@coslib/word';
import { signedHalvesOf, textToWords } from '@coslib/word/library';
import { cardsOf } from './statement-cards.ts';
import { BLOCK_WORDS, DSP, JCB, Table } from './tables.ts';

export const SYSTEM_LEVEL = 'COS 1.14';
const MOST_OPEN = 100;
const MOST_NAMES = 256;
const DSP_WORDS = 48;
const BUFFER_BLOCKS = 4;
const BUFFER_WORDS: number = BUFFER_BLOCKS * BLOCK_WORDS;
const LFT_WORDS: number = 2 * MOST_NAMES;
/** Slot 0 stays empty, as a DSP is known by a negative offset from the base, and 0 means none. */
const TABLE_WORDS: number = BLOCK_WORDS * Math.ceil((LFT_WORDS + DSP_WORDS * (MOST_OPEN + 1)) / BLOCK_WORDS);
const NO_COMPRESSION = 0o777;

const wholeBlocks = (words: number): number => BLOCK_WORDS * Math.ceil(words / BLOCK_WORDS);

export class JobMemory {
  readonly memory: CentralMemory;
  /** Where word 0 is in the shared memory. */
  readonly address: number;
  readonly #job: Job;
  readonly #jcb: Table;
  /** The datasets that have a DSP and buffer of the system's, by slot from 1. */
  readonly #slots: (Dataset | undefined)[] = [];
  /** The DSP of each open dataset: the address of the program's own, or minus a slot. */
  readonly #open = new Map<Dataset, number>();
  #halves: Int32Array = new Int32Array(0);
  /** The cards of the statement that the program has still to ask for. */
  #cards: string[] = [];
  #highLimit: number;
  #ioBase: number;

  constructor(job: Job, program: BigUint64Array) {
    this.#job = job;
    this.#highLimit = program.length;
    this.#ioBase = wholeBlocks(Math.max(program.length, job.fieldLength.current - TABLE_WORDS - 2 * BUFFER_WORDS));
    this.#checkRoom(this.#ioBase + TABLE_WORDS + 2 * BUFFER_WORDS);
    this.memory = new CentralMemory(this.#ioBase + TABLE_WORDS, MOST_WORDS);
    this.address = this.memory.words.byteOffset;
    this.memory.words.set(program);
    this.#jcb = new Table(this.memory, 0);
    this.#describeJob();
  }

  /** Opens what the library expects to find by its unit names. */
  openStandardDatasets(): void {
    for (const name of new Set(['$IN', '$OUT', ...this.#job.aliases().values()])) this.open(this.#job.dataset(name));
  }

  /** The whole field in halves of words, low half first. */
  get halves(): Int32Array {
    const { words } = this.memory;
    if (this.#halves.length !== 2 * words.length) this.#halves = signedHalvesOf(words);
    return this.#halves;
  }

  /** The first word beyond the program. */
  get highLimit(): number {
    return this.#highLimit;
  }

  /** How far the high limit can still rise. */
  get room(): number {
    return Math.max(0, this.#mostWords - (this.memory.words.length - this.#ioBase) - BLOCK_WORDS - this.#highLimit);
  }

  get dspBase(): number {
    return this.#ioBase + LFT_WORDS;
  }

  /** Cray's heap moves the limit in the JCB by itself, as far as the LFT, and asks the system only for more than that. */
  followHighLimit(): void {
    const limit = this.#jcb.get(JCB.highLimit);
    if (limit >= JCB.words && limit <= Math.min(this.dspBase, this.#jcb.get(JCB.lftBase))) this.#highLimit = limit;
  }

  /** Moves the end of the program. Words that it gains are zero. */
  setHighLimit(limit: number): void {
    if (limit > this.#ioBase) {
      const needed = wholeBlocks(limit - this.#ioBase);
      // Room to spare keeps the cost of many small requests in proportion.
      const spare = Math.min(
        wholeBlocks(limit >> 2),
        this.#mostWords - this.memory.words.length - needed - 4 * BUFFER_WORDS,
      );
      this.#moveIoArea(needed + Math.max(0, spare - (spare % BLOCK_WORDS)));
    }
    this.memory.words.fill(0n, this.#highLimit, limit);
    this.#highLimit = limit;
    this.#describeMemory();
  }

  dspOf(dataset: Dataset): Table | undefined {
    const place = this.#open.get(dataset);
    return place === undefined
      ? undefined
      : new Table(this.memory, place > 0 ? place : this.dspBase - place * DSP_WORDS);
  }

  openDatasets(): Dataset[] {
    return [...this.#open.keys()];
  }

  /** Gives a dataset a DSP: the program's own at `offered`, or else one of the system's with a buffer. */
  open(dataset: Dataset, offered = 0): Table {
    if (offered > 0 || !this.#open.has(dataset)) {
      this.close(dataset);
      // The LFT is about to grow downward, into room that the program may have taken.
      if (this.#highLimit > this.#ioBase) this.#moveIoArea(BLOCK_WORDS);
      if (offered === 0) this.#allocate(dataset);
      else this.#open.set(dataset, offered);
      const dsp = this.dspOf(dataset) as Table;
      const { blankInitiator } = dataset.attributes;
      this.memory.write(dsp.address, wordOfName(dataset.name));
      dsp.set(DSP.blankInitiator, blankInitiator === false ? NO_COMPRESSION : blankInitiator);
    }
    const dsp = this.dspOf(dataset) as Table;
    dsp.set(DSP.open, 3);
    dsp.set(DSP.random, dataset.attributes.random);
    dsp.set(DSP.unblocked, dataset.attributes.unblocked);
    this.#describeMemory();
    return dsp;
  }

  close(dataset: Dataset): void {
    const place = this.#open.get(dataset) ?? 0;
    if (place < 0) {
      this.memory.view(this.dspBase - place * DSP_WORDS, DSP_WORDS).fill(0n);
      this.#slots[-place - 1] = undefined;
    }
    if (this.#open.delete(dataset)) this.#describeMemory();
  }

  /** Stores the statement's next card, or the first of the job's next statement. False if there is neither. */
  storeNextCard(address: number): boolean {
    const next = this.#cards.length > 0 ? undefined : this.#job.services.nextStatement?.();
    if (next !== undefined) this.#cards = cardsOf(next);
    const card = this.#cards.shift();
    if (card === undefined) return false;
    this.memory
      .view(address, JCB.crackedList - JCB.statement)
      .fill(0n)
      .set(textToWords(card));
    this.#jcb.set(JCB.terminator, card.charCodeAt(card.length - 1) || 0);
    return true;
  }

  /** Puts the cracked control statement where the program looks for it. */
  storeCrackedList(list: BigUint64Array): void {
    this.memory
      .view(JCB.crackedList, JCB.jobName - JCB.crackedList)
      .fill(0n)
      .set(list);
  }

  get #mostWords(): number {
    return Math.min(MOST_WORDS, this.#job.fieldLength.maximum);
  }

  #checkRoom(length: number): void {
    if (length <= this.#mostWords) return;
    const [code, limit]: [ErrorCode, string] =
      length > MOST_WORDS ? ['AB013', `the machine's ${MOST_WORDS}`] : ['AB014', `the ${this.#mostWords} of MFL`];
    throw new CosError(code, `the program and its buffers need ${length} words, more than ${limit}`);
  }

  #grow(words: number): void {
    this.#checkRoom(this.memory.words.length + words);
    this.memory.resize(this.memory.words.length + words);
  }

  #allocate(dataset: Dataset): void {
    let index = this.#slots.indexOf(undefined);
    if (index < 0) {
      if (this.#slots.length === MOST_OPEN)
        throw dataset.error('AB005', `a program may have ${MOST_OPEN} datasets open; close some`);
      this.#grow(BUFFER_WORDS);
      index = this.#slots.length;
    }
    this.#slots[index] = dataset;
    this.#open.set(dataset, -1 - index);
    const dsp = this.dspOf(dataset) as Table;
    const first = this.#ioBase + TABLE_WORDS + index * BUFFER_WORDS;
    for (const pointer of [DSP.first, DSP.in, DSP.out]) dsp.set(pointer, first);
    dsp.set(DSP.limit, first + BUFFER_WORDS);
    dsp.set(DSP.bufferBlocks, BUFFER_BLOCKS);
  }

  #moveIoArea(distance: number): void {
    const from = this.#ioBase;
    this.#grow(distance);
    this.memory.words.copyWithin(from + distance, from).fill(0n, Math.max(from, this.#highLimit), from + distance);
    this.#ioBase += distance;
    for (const dataset of this.#open.keys()) {
      const dsp = this.dspOf(dataset) as Table;
      for (const pointer of [DSP.first, DSP.in, DSP.out, DSP.limit, DSP.controlWord]) {
        if (dsp.get(DSP.limit) > from && dsp.get(pointer) >= from) dsp.set(pointer, dsp.get(pointer) + distance);
      }
    }
  }

  #describeJob(): void {
    const job = this.#job;
    const jcb = this.#jcb;
    const { words } = this.memory;
    this.#cards = cardsOf(job.statement);
    this.storeNextCard(JCB.statement);
    words[JCB.jobName] = wordOfName(job.name);
    words[JCB.systemLevel] = wordOfName(SYSTEM_LEVEL);
    words[JCB.stepCount] = BigInt(job.stepCount);
    words.set([job.date(), job.time()].map(wordOfName), JCB.linkDate);
    jcb.set(JCB.linesPerPage, job.linesPerPage);
    jcb.set(JCB.newCallingSequence, true);
    jcb.set(JCB.floatingPointInterrupt, job.modes.floatingPointInterrupt);
    jcb.set(JCB.bidirectionalMemory, job.modes.bidirectionalMemory);
    jcb.set(JCB.operandRangeInterrupt, job.modes.operandRangeInterrupt);
    jcb.set(JCB.clockPicoseconds, 9500);
  }

  /** Rewrites the JCB's bounds and the LFT, which has an entry for each open dataset and each of its aliases. */
  #describeMemory(): void {
    const jcb = this.#jcb;
    const aliases = [...this.#job.aliases()];
    const entries = this.openDatasets()
      .flatMap((dataset) => {
        const names = [dataset.name, ...aliases.flatMap(([alias, name]) => (name === dataset.name ? alias : []))];
        return names.map((name) => [wordOfName(name), BigInt((this.dspOf(dataset) as Table).address)]);
      })
      .slice(0, MOST_NAMES)
      .reverse();
    const lftBase = this.dspBase - 2 * entries.length;
    this.memory.words.fill(0n, Math.max(this.#ioBase, this.#highLimit), this.dspBase).set(entries.flat(), lftBase);
    jcb.set(JCB.highLimit, this.#highLimit);
    jcb.set(JCB.fieldLength, this.memory.words.length);
    jcb.set(JCB.datasetCount, this.#open.size);
    jcb.set(JCB.bufferBase, this.#ioBase + TABLE_WORDS);
    jcb.set(JCB.dspBase, this.dspBase);
    jcb.set(JCB.lftCount, entries.length);
    jcb.set(JCB.mostFieldLength, this.#mostWords);
    jcb.set(JCB.lftBase, lftBase);
  }
}
