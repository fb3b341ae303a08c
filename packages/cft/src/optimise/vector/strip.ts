// A vector loop while it is being made. It works in strips of 64 trips of the scalar loop, one to an element. As in
// CFT's code, the trips that do not fill a strip go first.
import type { Builder } from '../../ir/builder.ts';
import { multiplyIntegers } from '../../ir/integer-product.ts';
import {
  type Induction,
  isCommutative,
  type Loop,
  type Memory,
  type Node,
  type Operation,
  type Temp,
} from '../../ir/ir.ts';
import type { Routine } from '../../ir/routine.ts';

/** A value that is `base` on the loop's first trip and `step` more on each one after. Both are known beforehand. */
export interface Linear {
  readonly base: Temp;
  readonly step: Temp;
}

/** What a temporary of the scalar loop has become: a scalar that is the same on every trip, a vector, or a `Linear`. */
export type Lanes = Temp | Linear;

/** Thrown to give a loop up. Its message ends the listing's sentence on the loop. */
export class Obstacle extends Error {}

export const VECTOR_LENGTH = 64;
const SIGN = 1n << 63n;
/** The multiplier gives the exact product of two integers in bits 16-39, which is enough for addresses. */
const ADDRESS_PIECE = 0xff_ffff_00_0000n;

export const isLinear = (lanes: Lanes): lanes is Linear => 'step' in lanes;
export const isVector = (lanes: Lanes): boolean => !isLinear(lanes) && lanes.bank === 'V';
export const isInvariant = (lanes: Lanes): lanes is Temp => !isLinear(lanes) && lanes.bank !== 'V';

export class Strip {
  readonly routine: Routine;
  readonly code: Builder;
  /** The trips of the scalar loop. */
  readonly count: Temp;
  /** What comes before the loop. The body goes to the builder's own nodes. */
  readonly before: Node[] = [];
  /** The trips before the end of this strip, less 64. Only for a short first strip is it negative. */
  readonly position: Induction;
  /** The trips before this strip. */
  readonly #done: Temp;
  /** The elements in this strip, in bank A. */
  readonly length: Temp;
  readonly #results = new Map<string, Temp>();

  constructor(routine: Routine, { count }: Loop) {
    const { code } = routine;
    this.routine = routine;
    this.code = code;
    this.count = count;
    const lastOfFirst = this.invariant('and', this.invariant('subtract', count, code.s(1)), code.s(VECTOR_LENGTH - 1));
    this.position = code.induction(
      this.invariant('subtract', lastOfFirst, code.s(VECTOR_LENGTH - 1)),
      code.s(VECTOR_LENGTH),
    );
    const { temp: position } = this.position;
    this.#done = code.compute('ifMinus', position, code.s(0), position);
    this.length = code.compute(
      'add',
      code.compute('narrow', code.compute('subtract', position, this.#done)),
      code.a(VECTOR_LENGTH),
    );
    this.setLength();
  }

  /** A count, or 64 if that is less, in bank A. */
  atMostOneStrip(count: Temp): Temp {
    const { code } = this;
    const full = code.s(VECTOR_LENGTH);
    return code.compute('narrow', code.compute('ifMinus', code.compute('subtract', count, full), count, full));
  }

  setLength(): void {
    this.code.emit({ kind: 'length' }, [this.length]);
  }

  /** Does some work ahead of the loop. */
  ahead<Result>(make: () => Result): Result {
    const { code } = this;
    const body = code.nodes;
    code.nodes = this.before;
    const result = make();
    code.nodes = body;
    return result;
  }

  /** Equal values get the same temporary, which is how addresses are known to be equal. */
  invariant(operation: Operation, ...inputs: Temp[]): Temp {
    return this.#once(`${operation} ${inputs.map(({ id }) => id)}`, () =>
      this.ahead(() => this.code.compute(operation, ...inputs)),
    );
  }

  invariantLoad(bank: 'A' | 'S', memory: Memory, index: Temp): Temp {
    return this.#once(`${bank} ${placeKey(memory, index)}`, () =>
      this.ahead(() => this.code.load(bank, memory, index)),
    );
  }

  /** The value on this strip's first trip. */
  scalarOf({ base, step }: Linear): Temp {
    if (step.constant === 0n) return base;
    const { code } = this;
    const distance = this.#once(`distance ${step.id}`, () =>
      step.bank === 'A'
        ? code.compute('multiply', code.compute('narrow', this.#done), step)
        : multiplyIntegers(code, this.#done, step),
    );
    return this.#once(`first ${base.id} ${step.id}`, () => code.compute('add', base, distance));
  }

  /** A vector, or a scalar in bank S that stands for all elements. */
  operandOf(lanes: Lanes): Temp {
    if (!isLinear(lanes)) return lanes.bank === 'A' ? this.invariant('widen', lanes) : lanes;
    return this.#once(`vector ${lanes.base.id} ${lanes.step.id}`, () => {
      const first = this.scalarOf(lanes);
      return this.compute(
        'add',
        first.bank === 'A' ? this.code.compute('widen', first) : first,
        this.#multiples(lanes.step),
      );
    });
  }

  vectorOf(lanes: Lanes): Temp {
    const operand = this.operandOf(lanes);
    return operand.bank === 'V' ? operand : this.code.compute('spread', operand);
  }

  /** `stride` is in bank A, or is a vector of offsets. */
  load(memory: Memory, index: Temp, stride: Temp): Temp {
    const vector = this.code.temp('V');
    this.code.emit({ kind: 'load', memory }, [index, stride], [vector]);
    return vector;
  }

  store(memory: Memory, index: Temp, stride: Temp, value: Lanes): void {
    this.code.emit({ kind: 'store', memory }, [index, stride, this.vectorOf(value)]);
  }

  /** An operation with a vector among its inputs, in a form that the machine has: only the first can be a scalar. */
  compute(operation: Operation, ...inputs: Temp[]): Temp {
    const { code } = this;
    const [x, y, z] = inputs;
    if (operation === 'ifMinus' || operation === 'ifZero')
      return code.compute(operation, this.vectorOf(x), y, this.vectorOf(z));
    if (operation === 'eqv') return this.compute('xor', code.s(-1), y.constant === 0n ? x : this.compute('xor', x, y));
    if (operation === 'multiply') return this.compute('floatMultiply', this.#piece(x), this.#piece(y));
    if (y === undefined || y.bank !== 'S') return code.compute(operation, ...inputs);
    if (isCommutative(operation) || operation === 'iterate') return code.compute(operation, y, x);
    if (operation === 'subtract') return code.compute('add', code.compute('subtract', code.s(0), y), x);
    return code.compute('floatAdd', code.compute('xor', y, code.s(SIGN)), x);
  }

  #piece(word: Temp): Temp {
    return this.code.compute('and', this.code.s(ADDRESS_PIECE), this.code.compute('shiftLeft', word, this.code.a(24)));
  }

  /** The vector 0, step, 2 step, ... */
  #multiples(step: Temp): Temp {
    const { code, routine } = this;
    if (step.constant === undefined) {
      // A step in bank S is taken 24 bits at a time.
      const [whole, numbers] = [this.operandOf(step), this.#multiples(code.a(1))];
      return (step.bank === 'A' ? [0] : [0, 24, 48])
        .map((place) => code.shift(this.compute('multiply', code.shift(whole, -place), numbers), place))
        .reduce((sum, part) => this.compute('add', sum, part));
    }
    return this.#once(`multiples ${step.constant}`, () =>
      this.load(routine.multiplesOf(step.constant as bigint, VECTOR_LENGTH), code.a(0), code.a(1)),
    );
  }

  #once(key: string, make: () => Temp): Temp {
    const result = this.#results.get(key) ?? make();
    this.#results.set(key, result);
    return result;
  }
}

/** The same for two accesses only if they name the same word. */
export function placeKey({ block, offset }: Memory, index: Temp): string {
  return `${block} ${offset} ${index.id}`;
}
