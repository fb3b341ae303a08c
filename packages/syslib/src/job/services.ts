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
  /**
   * Resizes the tables' one area. The contents need not survive.
   *
   * @param size Its new length in words.
   * @returns Its address.
   */
  resizeArea(size: number): number;
}

/** The memory of a running program, in which its heap lies. It is one object for as long as the program runs. */
export interface ProgramMemory {
  /** All of memory, by address. It may be another array after `growHeap`. */
  readonly words: BigUint64Array;
  readonly heapBase: number;
  /** The first address beyond the heap. */
  readonly heapLimit: number;
  /**
   * Raises the limit, if there is room.
   *
   * @param limit The first address beyond the heap that is wanted.
   * @returns False if there is no room.
   */
  growHeap(limit: number): boolean;
  /**
   * Lowers the limit, if the memory can be given back.
   *
   * @param limit The first address that the heap no longer needs.
   */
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
  /**
   * Writes items under a FORMAT, for REMARKF.
   *
   * @param format The FORMAT, in its parentheses.
   * @param items The values to write.
   * @returns The records that they make.
   */
  format?(format: string, items: readonly FormatItem[]): readonly string[];
  /**
   * Loads and runs an absolute program, for LGO.
   *
   * @param program The dataset that holds it.
   */
  loadAndGo?(program: Dataset): void;
  /**
   * Takes the job's next control statement, which then does not run.
   *
   * @returns Its text, or undefined if there is none at this level.
   */
  nextStatement?(): string | undefined;
  /**
   * Makes an F$ request, for SYSTEM.
   *
   * @param code The request's number.
   * @param s1 Its first argument, as in S1.
   * @param s2 Its second, as in S2.
   * @returns S0 after the request.
   */
  systemRequest?(code: number, s1: bigint, s2: bigint): bigint;
  /**
   * Names the routine that made the present library call.
   *
   * @returns Its name, if that is known.
   */
  callerName?(): string | undefined;
  /**
   * Reads the running program's exchange package, for a reprieve.
   *
   * @returns 17 words: the package, then the vector mask.
   */
  exchangePackage?(): BigUint64Array;
  /**
   * Puts a cracked control statement into the running program's job communication block, for CCS.
   *
   * @param list The words that `ccs` returns.
   */
  storeCrackedList?(list: BigUint64Array): void;
  /**
   * Finds where the running program keeps its managed tables. Without this they have memory of their own.
   *
   * @returns The part of its memory that holds them.
   */
  tableMemory?(): TableMemory;
  /** Present while a program runs. */
  programMemory?: ProgramMemory;
  /**
   * Lists the running program's active calls.
   *
   * @param most How many are wanted, if not all. More may be given.
   * @returns The calls, starting with the present library call.
   */
  callChain?(most?: number): readonly CallLevel[];
  /**
   * Lists the running program's common blocks.
   *
   * @returns The address and length of each, by name. Blank common has an empty name.
   */
  commonBlocks?(): ReadonlyMap<string, { readonly base: number; readonly length: number }>;
  /**
   * Finds the frame, or save area, of the routine that made the present library call.
   *
   * @returns Its word address.
   */
  frameAddress?(): number;
  /**
   * Tells which task made the present library call.
   *
   * @returns Its identifier.
   */
  taskId?(): number;
  /**
   * Finds a dataset's parameter table in the running program's memory, making one if need be.
   *
   * @param dataset A local dataset.
   * @returns The table's word address.
   */
  dspAddress?(dataset: Dataset): number;
}

export function missingService(routine: string, what: string): CosError {
  return new CosError('NOT_LINKED', `${routine}: the job has no ${what}; make it with createJob of @coslib/cos-kernel`);
}
