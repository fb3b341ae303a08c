// Calls by address of routines that take only numbers, such as scilib's, when every word is an ordinary one. At the
// first sign of anything else it gives up, having stored nothing, and the general call does the work or explains.
import { type Complex, CosError } from '@coslib/word';
import { integerInHalves, putIntegerInHalves, putRealInHalves, realInHalves } from '@coslib/word/library';
import type { ValueType } from '@coslib/word/signature';
import { type Call, countInList, FIRST_NUMBER_ADDRESS, MASK_24 } from './call.ts';
import type { Plan, PlannedArgument } from './plan.ts';
import { QuickArray, shadowsFor } from './quick-arrays.ts';

const isNumber = (type: ValueType): boolean => type === 'integer' || type === 'real' || type === 'complex';

/** Whether a routine's row describes nothing that a quick call leaves out. */
export function canBeQuick({ routine, args }: Plan): boolean {
  const { needsJob, startOffsets, statusArgument, result } = routine;
  const isPlain = ({ type, isArray, count }: PlannedArgument): boolean =>
    isNumber(type) && (!isArray || count !== undefined);
  return (
    !needsJob &&
    !startOffsets &&
    !statusArgument &&
    isNumber(result ?? 'real') &&
    args.length > 0 &&
    args.every(isPlain)
  );
}

function readScalar(halves: Int32Array, at: number, type: ValueType): number | Complex | undefined {
  const value = type === 'integer' ? integerInHalves(halves, at) : realInHalves(halves, at);
  const im = type === 'complex' ? realInHalves(halves, at + 2) : 0;
  return Number.isNaN(value + im) ? undefined : type === 'complex' ? { re: value, im } : value;
}

function putScalar(halves: Int32Array, at: number, type: ValueType, value: unknown): boolean {
  if (type === 'complex')
    return putRealInHalves(halves, at, (value as Complex).re) && putRealInHalves(halves, at + 2, (value as Complex).im);
  if (typeof value !== 'number') return false;
  if (type === 'real') return putRealInHalves(halves, at, value);
  putIntegerInHalves(halves, at, value);
  return true;
}

export class QuickCall {
  readonly #plan: Plan;
  readonly #run: (...values: unknown[]) => unknown;
  readonly #inputScalars: readonly PlannedArgument[];
  readonly #arrays: readonly QuickArray[];
  /** Outputs come first, so that an input which overlaps one is still there. */
  readonly #loaded: readonly QuickArray[];
  readonly #stored: readonly QuickArray[];
  /** For each argument, its place among the function's. */
  readonly #places: readonly number[];
  readonly #parameters: unknown[];
  readonly #scalars: Float64Array;
  readonly #addresses: Int32Array;
  /** Two words for each argument and for the result, where outputs wait until all are known to be sound. */
  readonly #outputs: Int32Array;
  /** Whether the arrays' shapes are those of the integers in `#scalars`. */
  #isMeasured = false;

  constructor(plan: Plan) {
    const { args, routine } = plan;
    const passed = args.filter(({ isArray, direction }) => isArray || direction !== 'out');
    const arrays = args.filter(({ isArray }) => isArray).map((argument) => new QuickArray(argument));
    const going = (...directions: string[]): QuickArray[] =>
      directions.flatMap((wanted) => arrays.filter(({ argument }) => argument.direction === wanted));
    this.#plan = plan;
    this.#run = routine.run as (...values: unknown[]) => unknown;
    this.#inputScalars = passed.filter(({ isArray }) => !isArray);
    this.#arrays = arrays;
    this.#loaded = going('out', 'in', 'inout');
    this.#stored = going('out', 'inout');
    this.#places = args.map((argument) => passed.indexOf(argument));
    this.#parameters = passed.map(() => undefined);
    this.#scalars = new Float64Array(args.length);
    this.#addresses = new Int32Array(args.length);
    this.#outputs = new Int32Array(4 * args.length + 4);
  }

  /** False if it gave up. */
  run({ program: { space }, task, cpu, stub }: Call): boolean {
    const { halves, address: memory } = space;
    if (stub.sequence !== '1.11' || !this.#findArguments(halves, cpu.registers.a[6]) || !this.#read(halves, memory))
      return false;
    let returned: unknown;
    try {
      returned = this.#run(...this.#parameters);
    } catch (error) {
      if (error instanceof CosError) return false;
      throw error;
    }
    return this.#deliver(returned, halves, memory, task.scalarHalves);
  }

  #findArguments(halves: Int32Array, list: number): boolean {
    const { args } = this.#plan;
    const words = halves.length >> 1;
    if (list + args.length >= words || countInList(halves, list) !== args.length) return false;
    for (let i = 0; i < args.length; i++) {
      const address = halves[2 * (list + 1 + i)] & MASK_24;
      if (address < FIRST_NUMBER_ADDRESS || address + 2 > words) return false;
      this.#addresses[i] = address;
    }
    return true;
  }

  #read(halves: Int32Array, memory: number): boolean {
    const parameters = this.#parameters;
    for (const { index, type } of this.#inputScalars) {
      const value = readScalar(halves, 2 * this.#addresses[index], type);
      if (value === undefined) return false;
      parameters[this.#places[index]] = value;
      if (type !== 'integer' || this.#scalars[index] === value) continue;
      this.#scalars[index] = value as number;
      this.#isMeasured = false;
    }
    if (!this.#isMeasured) for (const array of this.#arrays) array.measure(this.#scalars);
    this.#isMeasured = true;
    const words = halves.length >> 1;
    const shadows = shadowsFor(words);
    for (const array of this.#arrays) {
      const { index } = array.argument;
      const view = array.place(this.#addresses[index], words, shadows);
      if (view === undefined) return false;
      parameters[this.#places[index]] = view;
    }
    for (const array of this.#loaded) if (!array.load(halves, memory)) return false;
    return true;
  }

  /** One output is returned as itself and several by name. */
  #deliver(returned: unknown, halves: Int32Array, memory: number, s: Int32Array): boolean {
    const { args, outputScalars, routine } = this.#plan;
    const { result } = routine;
    const outputs = this.#outputs;
    const named =
      outputScalars.length + Number(result !== undefined) > 1 ? (returned as Record<string, unknown>) : undefined;
    const resultAt = 4 * args.length;
    if (named !== undefined && typeof named !== 'object') return false;
    if (result && !putScalar(outputs, resultAt, result, named ? named.result : returned)) return false;
    for (const { index, name, type } of outputScalars) {
      const value = named ? named[name] : returned;
      if (value === undefined || !putScalar(outputs, 4 * index, type, value)) return false;
    }
    for (const array of this.#stored) if (!array.canStore(memory)) return false;
    for (const array of this.#stored) array.store(halves, memory);
    for (const { index, name, width, direction } of outputScalars) {
      // An input that has not changed is not stored, since an array that overlaps it may have been.
      if (direction === 'inout' && (named ? named[name] : returned) === this.#parameters[this.#places[index]]) continue;
      for (let half = 0; half < 2 * width; half++)
        halves[2 * this.#addresses[index] + half] = outputs[4 * index + half];
    }
    for (let half = 0; half < (result === 'complex' ? 4 : 2); half++) s[2 + half] = outputs[resultAt + half];
    return true;
  }
}
