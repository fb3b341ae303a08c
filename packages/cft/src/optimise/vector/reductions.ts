// Sums, products, maxima and minima over a loop. As in CFT, each is formed in 64 interleaved parts, which are then
// combined in CFT's order. That is sound only if nothing else looks at the running value, so its every use is followed.
// CFT left loops with an IF scalar, so there a real sum's terms are added in their own order, after each strip.
import { displaced } from '../../ir/builder.ts';
import type { Instruction, Memory, Operation, Temp } from '../../ir/ir.ts';
import { Obstacle, type Strip, VECTOR_LENGTH } from './strip.ts';

const REAL_ONE = 0x4001_8000_0000_0000n;

/** Each list is combined from left to right. The orders are those of CFT 1.13's code. */
type Order = number | readonly Order[];
const ORDER_OF_RUNS: Order = [
  [0, 1, 2, 5, 7],
  [3, 4, 6],
];
const ORDER_OF_ELEMENTS: Order = [
  [
    [0, 1],
    [2, 3],
  ],
  [
    [4, 5],
    [6, 7],
  ],
];

/** What combines two parts. An extreme is chosen by the sign of a difference. */
interface Method {
  readonly operation: Operation;
  readonly extreme?: 'greatest' | 'least';
}

export interface Reduction {
  readonly memory: Memory;
  readonly index: Temp;
  readonly parts: Memory;
  method?: Method;
}

const COMBINERS: Readonly<Partial<Record<Operation, Operation>>> = {
  add: 'add',
  subtract: 'add',
  floatAdd: 'floatAdd',
  floatSubtract: 'floatAdd',
  roundedMultiply: 'roundedMultiply',
  or: 'or',
};

export function carried({ area }: Memory): Obstacle {
  return new Obstacle(`each trip needs the value of ${area.name || 'a variable'} from the one before`);
}

export class Reductions {
  readonly #strip: Strip;
  readonly #all: Reduction[] = [];
  /** The temporaries of the scalar loop that hold a running value, or a difference from one. */
  readonly #running = new Map<Temp, Reduction>();
  /** The differences that a choice between their own two operands tests. */
  readonly #comparisons = new Map<Temp, Extract<Instruction, { kind: 'compute' }>>();

  readonly #hasBranches: boolean;

  constructor(strip: Strip, body: readonly Instruction[]) {
    this.#strip = strip;
    this.#hasBranches = body.some(({ kind }) => kind === 'branch');
    const computed = new Map(
      body.flatMap((node) => (node.kind === 'compute' ? [[node.outputs[0], node] as const] : [])),
    );
    for (const { operation, inputs } of computed.values()) {
      const tested = operation === 'ifMinus' ? computed.get(inputs[0]) : undefined;
      const isDifference = tested?.operation === 'subtract' || tested?.operation === 'floatSubtract';
      if (isDifference && tested.inputs.includes(inputs[1]) && tested.inputs.includes(inputs[2]))
        this.#comparisons.set(inputs[0], tested);
    }
  }

  begin(memory: Memory, index: Temp): Reduction {
    const reduction = { memory, index, parts: this.#strip.routine.addSlot(VECTOR_LENGTH) };
    this.#all.push(reduction);
    return reduction;
  }

  loaded(reduction: Reduction, temp: Temp): void {
    if (temp.bank === 'A') throw carried(reduction.memory);
    this.#running.set(temp, reduction);
  }

  /** A running value may be stored only in its own variable, and nothing else may be stored there. */
  stored(reduction: Reduction | undefined, value: Temp): void {
    const running = this.#running.get(value);
    if (running !== reduction || this.#comparisons.has(value)) {
      const involved = reduction ?? running;
      if (involved) throw carried(involved.memory);
    }
  }

  /** Refuses any use of a running value but one that continues it. `inputs` leaves out a stored value. */
  follow(instruction: Instruction, inputs: readonly Temp[]): void {
    const used = inputs.filter((input) => this.#running.has(input));
    if (used.length === 0) return;
    const reduction = this.#running.get(used[0]) as Reduction;
    const [output] = instruction.outputs;
    this.#running.set(output, reduction);
    if (used.length === 1 && this.#comparisons.has(output) && !this.#comparisons.has(used[0])) return;
    const method = instruction.kind === 'compute' ? this.#methodOf(instruction.operation, inputs, used) : undefined;
    reduction.method ??= method;
    if (!method || method.operation !== reduction.method?.operation || method.extreme !== reduction.method.extreme)
      throw carried(reduction.memory);
  }

  #methodOf(operation: Operation, inputs: readonly Temp[], used: readonly Temp[]): Method | undefined {
    const comparison = operation === 'ifMinus' ? this.#comparisons.get(inputs[0]) : undefined;
    if (
      comparison &&
      used.length === 2 &&
      used[0] === inputs[0] &&
      inputs[1] !== inputs[2] &&
      inputs.slice(1).every((input) => comparison.inputs.includes(input))
    )
      return { operation: comparison.operation, extreme: inputs[1] === comparison.inputs[0] ? 'least' : 'greatest' };
    const combiner = COMBINERS[operation];
    const isInOrder = combiner === operation || used[0] === inputs[0];
    return combiner && used.length === 1 && isInOrder && !this.#comparisons.has(used[0])
      ? { operation: combiner }
      : undefined;
  }

  /** The first part starts with the variable's value, and the others with one that changes nothing. */
  start(): void {
    const strip = this.#strip;
    const { code } = strip;
    if (this.#all.length > 0) code.emit({ kind: 'length' }, [code.a(VECTOR_LENGTH)]);
    for (const reduction of this.#all) {
      const { memory, index, parts, method } = reduction;
      if (method === undefined) throw carried(memory);
      const first = code.load('S', memory, index);
      strip.store(
        parts,
        code.a(0),
        code.a(1),
        method.extreme ? first : code.s(method.operation === 'roundedMultiply' ? REAL_ONE : 0),
      );
      if (!this.#isInOrder(reduction)) code.store(parts, first);
    }
  }

  #isInOrder({ method }: Reduction): boolean {
    return this.#hasBranches && method?.operation === 'floatAdd';
  }

  /** Moves a strip's terms from their parts to the sums that keep their order. */
  finishStrip(): void {
    const strip = this.#strip;
    const { code } = strip;
    for (const { memory, index, parts } of this.#all.filter((reduction) => this.#isInOrder(reduction))) {
      const part = code.induction(code.a(0), code.a(1));
      code.loop(code.compute('widen', strip.length), [part], 'hidden', (): void => {
        const sum = code.compute('floatAdd', code.load('S', memory, index), code.load('S', parts, part.temp));
        code.store(memory, sum, index);
        code.store(parts, code.s(0), part.temp);
      });
    }
  }

  /** Combines eight runs of eight parts as vectors, and then the eight elements of the result. */
  finish(): void {
    const strip = this.#strip;
    const { code } = strip;
    const interleaved = this.#all.filter((reduction) => !this.#isInOrder(reduction));
    if (interleaved.length > 0) code.emit({ kind: 'length' }, [code.a(8)]);
    for (const { memory, index, parts, method } of interleaved) {
      const { operation, extreme } = method as Method;
      const combine = (order: Order, leaf: (number: number) => Temp): Temp => {
        if (typeof order === 'number') return leaf(order);
        return order
          .map((part) => combine(part, leaf))
          .reduce((a, b) => {
            const result = code.compute(operation, a, b);
            return extreme ? code.compute('ifMinus', result, ...(extreme === 'least' ? [a, b] : [b, a])) : result;
          });
      };
      const vector = combine(ORDER_OF_RUNS, (run) => strip.load(displaced(parts, 8 * run), code.a(0), code.a(1)));
      code.store(
        memory,
        combine(ORDER_OF_ELEMENTS, (element) => code.compute('element', vector, code.a(element))),
        index,
      );
    }
  }
}
