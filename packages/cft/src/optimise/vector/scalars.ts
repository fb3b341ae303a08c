// The variables that a loop sets. Each must be a counter, which goes up by the same amount on every trip; a temporary,
// which each trip sets before it uses it; or a reduction.
import { multiplyIntegers } from '../../ir/integer-product.ts';
import type { Instruction, Memory, Temp } from '../../ir/ir.ts';
import type { Conditions } from './conditions.ts';
import type { Reduction, Reductions } from './reductions.ts';
import { isInvariant, isLinear, type Lanes, Obstacle, placeKey, type Strip } from './strip.ts';

type Store = Extract<Instruction, { kind: 'store' }>;

interface Scalar {
  readonly memory: Memory;
  readonly index: Temp;
  readonly stores: Store[];
  /** Its value at this point of the body, once it has one. */
  value?: Lanes;
  reduction?: Reduction;
}

export class Scalars {
  readonly #strip: Strip;
  readonly #conditions: Conditions;
  readonly #reductions: Reductions;
  readonly #all = new Map<string, Scalar>();

  constructor(strip: Strip, conditions: Conditions, reductions: Reductions) {
    this.#strip = strip;
    this.#conditions = conditions;
    this.#reductions = reductions;
  }

  /** Notes a store whose address is the same on every trip. */
  declare(store: Store, index: Temp): void {
    const key = placeKey(store.memory, index);
    const scalar = this.#all.get(key) ?? { memory: store.memory, index, stores: [] };
    scalar.stores.push(store);
    this.#all.set(key, scalar);
  }

  isSet(memory: Memory, index: Temp): boolean {
    return this.#all.has(placeKey(memory, index));
  }

  /** `stepOf` tells by how much a store raises its variable, if that is by the same amount on every trip. */
  findCounters(stepOf: (store: Store) => Temp | undefined): void {
    for (const scalar of this.#all.values()) {
      const step = scalar.stores.length === 1 ? stepOf(scalar.stores[0]) : undefined;
      if (step) scalar.value = { base: this.#strip.invariantLoad('S', scalar.memory, scalar.index), step };
    }
  }

  load(memory: Memory, index: Temp, into: Temp): Lanes {
    const strip = this.#strip;
    const scalar = this.#all.get(placeKey(memory, index)) as Scalar;
    if (scalar.value === undefined) {
      scalar.reduction = this.#reductions.begin(memory, index);
      scalar.value = strip.load(scalar.reduction.parts, strip.code.a(0), strip.code.a(1));
    }
    if (scalar.reduction) this.#reductions.loaded(scalar.reduction, into);
    return scalar.value;
  }

  store(memory: Memory, index: Temp, stored: Temp, value: Lanes): void {
    const scalar = this.#all.get(placeKey(memory, index)) as Scalar;
    this.#reductions.stored(scalar.reduction, stored);
    if (this.#conditions.mask && scalar.value === undefined)
      throw new Obstacle(`it sets ${memory.area.name} only under a condition`);
    scalar.value = this.#conditions.merge(value, scalar.value as Lanes);
  }

  /** At the end of a strip, each variable gets the value of its last trip. */
  finishStrip(): void {
    const strip = this.#strip;
    const { code } = strip;
    for (const { memory, index, value, reduction } of this.#all.values()) {
      const lanes = value as Lanes;
      if (reduction) strip.store(reduction.parts, code.a(0), code.a(1), lanes);
      else if (isInvariant(lanes)) code.store(memory, lanes, index);
      else if (!isLinear(lanes))
        code.store(memory, code.compute('element', lanes, code.compute('subtract', strip.length, code.a(1))), index);
    }
  }

  /** After the loop, those that moved in steps get theirs. */
  finishLoop(): void {
    const { code, count } = this.#strip;
    for (const { memory, index, value } of this.#all.values()) {
      if (value && isLinear(value))
        code.store(
          memory,
          code.compute(
            'add',
            value.base,
            multiplyIntegers(code, code.compute('subtract', count, code.s(1)), value.step),
          ),
          index,
        );
    }
  }
}
