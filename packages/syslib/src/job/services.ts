import { CosError } from '@coslib/word';
import type { Dataset } from '../datasets/dataset.ts';

/** A `bigint` is a Cray word of unknown type, as a compiled program passes it. */
export type FormatItem = number | bigint | string | boolean;

/** Word memory for the managed tables. */
export interface TableMemory {
  /** All of memory, by address. It may be another array after `resizeArea`. */
  readonly words: BigUint64Array;
  /** The address of the 128 words of common block /TM/. */
  readonly common: number;
  /** Makes the tables' one area this many words long, and returns its address. The contents need not survive. */
  resizeArea(size: number): number;
}

/** The memory of a running program, in which its heap lies. It is one object for as long as the program runs. */
export interface ProgramMemory {
  /** All of memory, by address. It may be another array after `growHeap`. */
  readonly words: BigUint64Array;
  readonly heapBase: number;
  /** The first address beyond the heap. */
  readonly heapLimit: number;
  /** Raises the limit, if there is room. */
  growHeap(limit: number): boolean;
  /** Lowers the limit, if the memory can be given back. */
  shrinkHeap?(limit: number): void;
}

/** One call that has not returned. A JavaScript function has 0 for each address. */
export interface CallLevel {
  readonly name: string;
  /** Undefined for the main program. */
  readonly caller: string | undefined;
  /** Where the call was made, for people: an address or a file. */
  readonly place: string;
  /** The line of the call, or 0. */
  readonly line: number;
  /** The parcel address of the call, and the word addresses of the entry and of the argument list. */
  readonly calledAt: number;
  readonly entry: number;
  readonly list: number;
}

/** What syslib needs from the libraries above it. `@coslib/cos-kernel` fills these in. */
export interface JobServices {
  /** The records that a FORMAT makes of some items, for REMARKF. */
  format?(format: string, items: readonly FormatItem[]): readonly string[];
  /** Loads and runs the absolute program in a dataset, for LGO. */
  loadAndGo?(program: Dataset): void;
  /** Takes the job's next control statement, which then does not run. Undefined if there is none at this level. */
  nextStatement?(): string | undefined;
  /** Makes an F$ request with S1 and S2 and returns S0, for SYSTEM. */
  systemRequest?(code: number, s1: bigint, s2: bigint): bigint;
  /** The routine that made the present library call. */
  callerName?(): string | undefined;
  /** The running program's exchange package and then its vector mask: 17 words, for a reprieve. */
  exchangePackage?(): BigUint64Array;
  /** Puts a cracked control statement into the running program's job communication block, for CCS. */
  storeCrackedList?(list: BigUint64Array): void;
  /** Where the running program keeps its managed tables. Without it they have memory of their own. */
  tableMemory?(): TableMemory;
  /** Present while a program runs. */
  programMemory?: ProgramMemory;
  /** The running program's active calls, starting with the present library call: at least the first `most`. */
  callChain?(most?: number): readonly CallLevel[];
  /** The running program's common blocks by name. Blank common has an empty one. */
  commonBlocks?(): ReadonlyMap<string, { readonly base: number; readonly length: number }>;
  /** The frame, or save area, of the routine that made the present library call. */
  frameAddress?(): number;
  /** The task that made the present library call. */
  taskId?(): number;
  /** The address of a dataset's parameter table in the running program's memory. */
  dspAddress?(dataset: Dataset): number;
}

export function missingService(routine: string, what: string): CosError {
  return new CosError('NOT_LINKED', `${routine}: the job has no ${what}; make it with createJob of @coslib/cos-kernel`);
}
