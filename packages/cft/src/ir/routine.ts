// A program unit in the intermediate form, with the memory that it has laid out.
import type { SourceLine } from '../source/places.ts';
import { Builder } from './builder.ts';
import { FRAME, type Memory, type Site, TABLES, type TableWord } from './ir.ts';

export interface DataBlock {
  readonly name: string;
  length: number;
  readonly initial: { readonly offset: number; readonly words: BigUint64Array }[];
}

export interface LoopNote {
  readonly line: SourceLine;
  /** Why the loop is not vectorised. Absent if it is. */
  readonly obstacle?: string;
}

/** In an argument list's header, bit 1 says that the arguments are in registers. */
const BY_VALUE = 1n << 62n;

export class Routine {
  readonly name: string;
  readonly kind: 'program' | 'procedure' | 'block data';
  readonly hasStack: boolean;
  readonly code: Builder;
  /** Argument lists, formats and constants. */
  readonly tables: TableWord[] = [];
  /** The `VARIABLES` block, and then the commons. */
  readonly data: DataBlock[] = [{ name: '#DA', length: 0, initial: [] }];
  /** To be loaded, whether they are called or not. */
  externals: readonly string[] = [];
  /** The labels that the library may jump to, for END= and ERR=. */
  readonly exitLabels: Set<number> = new Set();
  readonly loopNotes: LoopNote[] = [];
  frameWords = 0;
  readonly #multiples = new Map<bigint, Memory>();
  readonly #headers = new Map<bigint, Site>();

  constructor(name: string, kind: Routine['kind'], hasStack: boolean, line: SourceLine) {
    this.name = name;
    this.kind = kind;
    this.hasStack = hasStack;
    this.code = new Builder(line);
  }

  addTable(words: readonly TableWord[]): Site {
    const offset = this.tables.length;
    for (const word of words) this.tables.push(word);
    return { block: TABLES, offset };
  }

  /** A table of 0, step, 2 step, ... */
  multiplesOf(step: bigint, count: number): Memory {
    let memory = this.#multiples.get(step);
    if (memory === undefined) {
      const site = this.addTable(
        Array.from({ length: count }, (_, i) => ({ bits: BigInt.asUintN(64, BigInt(i) * step) })),
      );
      memory = { ...site, area: { kind: 'private', owner: site, first: 0, last: 0, name: '' } };
      this.#multiples.set(step, memory);
    }
    return memory;
  }

  /** Words of the frame that only the compiler's own code changes. */
  addSlot(words: number = 1): Memory {
    const offset = this.frameWords;
    this.frameWords += words;
    return {
      block: FRAME,
      offset,
      area: { kind: 'private', owner: this, first: offset, last: offset + words - 1, name: '' },
    };
  }

  /** The first word of an argument list: the present line in bits 16-39, and the count in 40-63. */
  listHeader(count: number): bigint {
    return BigInt((this.code.line.number % 2 ** 24) * 2 ** 24 + count);
  }

  /** The list of a call by value, which is a header alone. */
  valueList(count: number): Site {
    const bits = BY_VALUE | this.listHeader(count);
    const site = this.#headers.get(bits) ?? this.addTable([{ bits }]);
    this.#headers.set(bits, site);
    return site;
  }
}
