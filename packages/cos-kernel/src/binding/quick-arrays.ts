// The arrays of a quick call. As in a general call, each is converted into a shadow of the program's memory, at its own
// address, so arguments that overlap in the program overlap for the function too. These shadows lie in the shared
// memory, where scilib's kernels work without a copy.
import { allocateBytes, freeBytes, viewAt } from '@coslib/word/library';
import { type GridsExports, gridsKernel } from '../generated/grids.ts';
import { emptyGrid, type Grid } from './elements.ts';
import type { PlannedArgument } from './plan.ts';

const UNSET_INTEGER: number = -(2 ** 31);

interface Shadows {
  readonly address: number;
  readonly reals: Float64Array;
  readonly integers: Int32Array;
}

/** Nothing in them outlives a call, so one pair serves all of a thread's programs. */
let shadows: Shadows | undefined;

export function shadowsFor(words: number): Shadows {
  if (shadows !== undefined && shadows.reals.length >= words) return shadows;
  if (shadows) freeBytes(shadows.address);
  const length = 2 ** Math.ceil(Math.log2(words));
  const address = allocateBytes(12 * length);
  shadows = {
    address,
    reals: viewAt(Float64Array, address, length),
    integers: viewAt(Int32Array, address + 8 * length, length),
  };
  return shadows;
}

export class QuickArray {
  readonly argument: PlannedArgument;
  readonly #grid: Grid = emptyGrid();
  readonly #isReal: boolean;
  #length = 0;
  #first = 0;
  /** The last view that was made, which the next call often wants again. */
  #view: Float64Array | Int32Array | undefined;
  #viewed: Shadows | undefined;

  constructor(argument: PlannedArgument) {
    this.argument = argument;
    this.#isReal = argument.type !== 'integer';
  }

  /** Works out the array's shape from the call's integers. */
  measure(scalars: Float64Array): void {
    const { count, findGrid, width } = this.argument;
    this.#grid.count = count ? count(scalars) : 0;
    this.#length = this.#grid.count * width;
    findGrid(scalars, this.#grid);
  }

  /** Gives what the function is to have for an array at `first`. Undefined if it is not all within `words`. */
  place(first: number, words: number, within: Shadows): Float64Array | Int32Array | undefined {
    const length = this.#length;
    if (first + length > words) return undefined;
    if (this.argument.direction === 'work') return this.#isReal ? new Float64Array(length) : new Int32Array(length);
    if (this.#viewed !== within || this.#first !== first || this.#view?.length !== length) {
      this.#view = (this.#isReal ? within.reals : within.integers).subarray(first, first + length);
      this.#viewed = within;
      this.#first = first;
    }
    return this.#view;
  }

  /** Fills the shadow from the memory that is `halves`, at the byte address `memory`. False if a word is unusual. */
  load(halves: Int32Array, memory: number): boolean {
    const isOutput = this.argument.direction === 'out';
    if (this.#isReal) return this.#walk(isOutput ? gridsKernel().mark : gridsKernel().decode, memory) === 0;
    const { rows, rowStep, cols, colStep } = this.#grid;
    const { integers } = this.#viewed as Shadows;
    for (let col = 0; col < cols; col++) {
      for (let row = 0, at = this.#first + col * colStep; row < rows; row++, at += rowStep) {
        integers[at] = isOutput ? UNSET_INTEGER : halves[2 * at];
        if (!isOutput && halves[2 * at + 1] !== halves[2 * at] >> 31) return false;
      }
    }
    return true;
  }

  canStore(memory: number): boolean {
    return !this.#isReal || this.#walk(gridsKernel().check, memory) === 0;
  }

  store(halves: Int32Array, memory: number): void {
    if (this.#isReal) {
      this.#walk(gridsKernel().encode, memory);
      return;
    }
    const { rows, rowStep, cols, colStep } = this.#grid;
    const { integers } = this.#viewed as Shadows;
    for (let col = 0; col < cols; col++) {
      for (let row = 0, at = this.#first + col * colStep; row < rows; row++, at += rowStep) {
        if (integers[at] === UNSET_INTEGER) continue;
        halves[2 * at] = integers[at];
        halves[2 * at + 1] = integers[at] >> 31;
      }
    }
  }

  #walk(work: GridsExports['decode'], memory: number): number {
    const { rows, rowStep, cols, colStep } = this.#grid;
    const { width } = this.argument;
    const distance = (this.#viewed as Shadows).address - memory;
    return work(memory + 8 * this.#first, distance, rows, 8 * width * rowStep, cols, 8 * width * colStep, width);
  }
}
