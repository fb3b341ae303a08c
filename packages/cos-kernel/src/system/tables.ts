// Fields of the tables that a program shares with the system: its word, and its first and last bit from the left.
import type { CentralMemory } from '@coslib/core-cpu';
import { bitsOf, writeField } from '@coslib/core-cpu/library';

export type Field = readonly [word: number, first: number, last: number];

/** The job communication block, at word 0. */
export const JCB = {
  statement: 0o5,
  crackedList: 0o20,
  jobName: 0o100,
  linesPerPage: [0o101, 0, 7],
  highLimit: [0o101, 16, 39],
  fieldLength: [0o101, 40, 63],
  datasetCount: [0o102, 0, 15],
  bufferBase: [0o102, 16, 39],
  dspBase: [0o102, 40, 63],
  lftCount: [0o103, 0, 15],
  mostFieldLength: [0o103, 16, 39],
  lftBase: [0o103, 40, 63],
  newCallingSequence: [0o104, 15, 15],
  terminator: [0o104, 56, 63],
  floatingPointInterrupt: [0o105, 0, 0],
  bidirectionalMemory: [0o105, 3, 3],
  operandRangeInterrupt: [0o105, 4, 4],
  clockPicoseconds: [0o105, 5, 20],
  systemLevel: 0o106,
  stepCount: 0o164,
  linkDate: 0o166,
  /** Ours: a routine that the system starts returns to this word. */
  returnPoint: 0o177,
  words: 0o200,
} as const;

/** The open dataset name table. */
export const ODN = { unblocked: [1, 5, 5], dsp: [1, 40, 63] } as const;

/** The dataset definition list. */
export const DDL = {
  random: [2, 0, 0],
  unblocked: [2, 1, 1],
  noCreate: [2, 2, 2],
  copyEntry: [2, 3, 3],
  entryAddress: [3, 16, 39],
} as const;

/** An entry of the logical file table, whose first word is a name. */
export const LFT = { dsp: [1, 40, 63] } as const;

/** The table of F$SYM, which points to the value. */
export const JCL_SYMBOL = { name: 1, value: [3, 40, 63] } as const;

/** The dataset parameter table. */
export const DSP = {
  busy: [1, 0, 0],
  endOfData: [1, 1, 1],
  open: [1, 14, 15],
  blankInitiator: [1, 16, 24],
  random: [1, 37, 37],
  unblocked: [1, 38, 38],
  finalWrite: [1, 39, 39],
  first: [1, 40, 63],
  inBlock: [2, 16, 39],
  in: [2, 40, 63],
  outBlock: [3, 16, 39],
  out: [3, 40, 63],
  bufferBlocks: [4, 1, 15],
  limit: [4, 40, 63],
  marks: [5, 0, 3],
  wrote: [5, 4, 4],
  blocksInFile: [5, 5, 24],
  blocksInRecord: [5, 25, 39],
  controlWord: [5, 40, 63],
  requestState: [7, 0, 1],
  request: [7, 2, 9],
  unusedBits: [7, 10, 15],
  count: [7, 16, 39],
  data: [7, 40, 63],
} as const;

export const BLOCK_WORDS = 512;

/** A table at an address of the program's memory. Reaching outside the field throws. */
export class Table {
  readonly memory: CentralMemory;
  readonly address: number;

  constructor(memory: CentralMemory, address: number) {
    this.memory = memory;
    this.address = address;
  }

  /** Word 0, which in a dataset's tables is its name. */
  get name(): bigint {
    return this.memory.read(this.address);
  }

  get([word, first, last]: Field): number {
    return bitsOf(this.memory.read(this.address + word), first, last);
  }

  set([word, first, last]: Field, value: number | boolean): void {
    writeField(this.memory.view(this.address + word, 1), last, last - first + 1, BigInt(value));
  }
}
