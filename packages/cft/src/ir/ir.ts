// The intermediate form. It is a list of instructions on words, each with at most a few inputs and outputs, which are
// temporaries: values that are set once and never change. Only counted loops keep their shape, since the optimiser
// and the vectoriser work on those; all other control is labels and jumps.
import type { SourceLine } from '../source/places.ts';

/** As on the machine: a 24-bit address or count, a 64-bit word, or a vector of words. */
export type Bank = 'A' | 'S' | 'V';

export interface Temp {
  /** Counts from 0 in each routine. */
  readonly id: number;
  readonly bank: Bank;
  /** A constant has no instruction that sets it. It is signed in bank A, and unsigned in bank S. */
  readonly constant: bigint | undefined;
}

/** A module's own blocks, by number. Its commons follow. */
export const [CODE, FRAME, TABLES, VARIABLES, FIRST_COMMON]: readonly number[] = [0, 1, 2, 3, 4];
/** In place of a block, where the whole address is computed. */
export const NO_BLOCK = -1;

/** A word in a block. `FRAME` is on the stack if the routine has one. */
export interface Site {
  readonly block: number;
  readonly offset: number;
}

/** Words that a load or store may touch, for telling which of them can meet. */
export interface Area {
  /** `private` words are the compiler's own, which no callee and no pointer changes. */
  readonly kind: 'local' | 'common' | 'dummy' | 'pointee' | 'private';
  /** Areas with one owner meet only if their ranges of words do. */
  readonly owner: unknown;
  readonly first: number;
  readonly last: number;
  /** It is one variable, so its address is good even where no statement names it. */
  readonly isScalar?: boolean;
  /** For the listing. */
  readonly name: string;
}

export interface Memory extends Site {
  readonly area: Area;
}

/** An address that the loader settles. Those of externals count parcels, and so do those of labels unless they say otherwise. */
export type Target =
  Site | { readonly label: number; readonly inWords?: true } | { readonly external: string; readonly offset: number };

/** A word of the `TABLES` block. */
export interface TableWord {
  readonly bits: bigint;
  readonly plus?: Target;
}

export type Operation =
  /** On integers. Only bank A can multiply. */
  | ('add' | 'subtract' | 'multiply')
  | ('and' | 'or' | 'xor' | 'eqv')
  /** The count is in bank A. Zeros come in, and a count over 63 gives 0. */
  | ('shiftLeft' | 'shiftRight')
  | ('floatAdd' | 'floatSubtract' | 'floatMultiply' | 'roundedMultiply' | 'iterate' | 'reciprocal')
  /** The second input if the first passes the test, and otherwise the third. */
  | ('ifMinus' | 'ifZero')
  /** From bank A to S with its sign, and three ways from S to A. */
  | ('widen' | 'narrow' | 'countOnes' | 'leadingZeros')
  /** A scalar in every element of a vector; the element of a vector with the number in the second input. */
  | ('spread' | 'element')
  | ('move' | 'argumentList');

export type Test = 'zero' | 'nonzero' | 'plus' | 'minus';

export type Effect =
  | { readonly kind: 'compute'; readonly operation: Operation }
  | { readonly kind: 'address'; readonly target: Target }
  /** Inputs: what is added to the site, then for a vector the stride, or a vector of further offsets. */
  | { readonly kind: 'load'; readonly memory: Memory }
  /** Inputs: as for a load, and then the value. */
  | { readonly kind: 'store'; readonly memory: Memory }
  | { readonly kind: 'label'; readonly label: number }
  | { readonly kind: 'jump'; readonly label: number }
  | { readonly kind: 'branch'; readonly test: Test; readonly label: number }
  /** Inputs and outputs are in registers 1, 2, ... With no name, the last input is the parcel address to call. */
  | {
      readonly kind: 'call';
      readonly name: string | undefined;
      /** How far past the entry the call lands. */
      readonly parcels: number;
      readonly list: Site;
      readonly changes: 'nothing' | 'its own state' | 'memory';
    }
  | { readonly kind: 'enter'; readonly name: string }
  /** Inputs: the result. */
  | { readonly kind: 'leave' }
  /** Sets the number of elements in the vectors that follow. */
  | { readonly kind: 'length' };

export type Instruction = Effect & {
  readonly line: SourceLine;
  inputs: readonly Temp[];
  readonly outputs: readonly Temp[];
};

/** A temporary that is `start` on a loop's first trip, and `step` more on each one after. */
export interface Induction {
  readonly temp: Temp;
  start: Temp;
  step: Temp;
}

/** Nothing jumps into a loop, though its body may jump out. */
export interface Loop {
  readonly kind: 'loop';
  readonly line: SourceLine;
  /** At least 1. */
  count: Temp;
  inductions: Induction[];
  body: Node[];
  /** What the source says. Loops that the user did not write as DO statements are `hidden`. */
  readonly vectorising: 'allowed' | 'forced' | 'off' | 'hidden';
}

export type Node = Instruction | Loop;

/** Whether a store in one area can change what a load from the other gives. */
export function mayOverlap(a: Area, b: Area): boolean {
  if (a.owner === b.owner) return a.first <= b.last && b.first <= a.last;
  if (a.kind === 'private' || b.kind === 'private') return false;
  if (a.kind === 'pointee' || b.kind === 'pointee') return true;
  // The standard forbids storing in a dummy that is also known by another name, but old programs do so.
  return a.kind !== 'local' && b.kind !== 'local' && (a.kind === 'dummy' || b.kind === 'dummy');
}

/** Whether an operation can stop the program with a floating-point error. */
export function canFault(operation: Operation): boolean {
  return (
    operation.startsWith('float') ||
    operation === 'roundedMultiply' ||
    operation === 'iterate' ||
    operation === 'reciprocal'
  );
}

export function isCommutative(operation: Operation): boolean {
  return ['add', 'multiply', 'and', 'or', 'xor', 'eqv', 'floatAdd', 'floatMultiply', 'roundedMultiply'].includes(
    operation,
  );
}
