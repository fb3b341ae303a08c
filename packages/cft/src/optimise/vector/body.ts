// Rewrites the body of a scalar loop, an instruction at a time, as that of a vector loop.
import {
  canFault,
  type Instruction,
  type Loop,
  type Memory,
  NO_BLOCK,
  type Operation,
  type Temp,
} from '../../ir/ir.ts';
import { Conditions } from './conditions.ts';
import type { Access } from './dependences.ts';
import { harmlessArguments, vectorEntryOf } from './library.ts';
import { Reductions } from './reductions.ts';
import { Scalars } from './scalars.ts';
import { isInvariant, isLinear, isVector, type Lanes, type Linear, Obstacle, placeKey, type Strip } from './strip.ts';

type Of<Kind extends Instruction['kind']> = Extract<Instruction, { kind: Kind }>;

const REAL_ONE = 0x4001_8000_0000_0000n;

export class BodyRewriter {
  readonly accesses: Access[] = [];
  readonly reductions: Reductions;
  readonly scalars: Scalars;
  readonly #strip: Strip;
  readonly #body: readonly Instruction[];
  readonly #conditions: Conditions;
  /** What the temporaries of the body have become. Any other is from before the loop. */
  readonly #lanes = new Map<Temp, Lanes>();
  readonly #setters = new Map<Temp, Instruction>();
  /** The instructions that some trips jump over. */
  readonly #conditional = new Set<Instruction>();
  #nowhere: Temp | undefined;

  constructor(strip: Strip, { inductions }: Loop, body: readonly Instruction[]) {
    this.#strip = strip;
    this.#body = body;
    this.#conditions = new Conditions(strip);
    this.reductions = new Reductions(strip, body);
    this.scalars = new Scalars(strip, this.#conditions, this.reductions);
    for (const { temp, start, step } of inductions) this.#lanes.set(temp, { base: start, step });
    const pending = new Set<number>();
    for (const instruction of body) {
      for (const output of instruction.outputs) this.#setters.set(output, instruction);
      if (instruction.kind === 'label') pending.delete(instruction.label);
      if (pending.size > 0) this.#conditional.add(instruction);
      if (instruction.kind === 'branch' || instruction.kind === 'jump') pending.add(instruction.label);
    }
  }

  rewrite(): void {
    this.#findInvariants();
    this.scalars.findCounters((store) => this.#stepOf(store));
    for (const instruction of this.#body) {
      const { kind, inputs, outputs } = instruction;
      if (outputs.length > 0 && this.#lanes.has(outputs[0])) continue;
      this.#strip.code.line = instruction.line;
      this.reductions.follow(instruction, kind === 'store' ? inputs.slice(0, 1) : inputs);
      const results = this.#rewriteOne(
        instruction,
        inputs.map((input) => this.#lanesOf(input)),
      );
      for (const [i, output] of outputs.entries()) this.#lanes.set(output, results[i]);
    }
    this.scalars.finishStrip();
    this.reductions.finishStrip();
  }

  #lanesOf(temp: Temp): Lanes {
    return this.#lanes.get(temp) ?? temp;
  }

  #invariantOf(temp: Temp): Temp | undefined {
    const lanes = this.#lanes.get(temp) ?? (this.#setters.has(temp) ? undefined : temp);
    return lanes && isInvariant(lanes) ? lanes : undefined;
  }

  /** Moves ahead of the loop what only the fear of overlapping arrays had kept in it. The checks cover that. */
  #findInvariants(): void {
    const strip = this.#strip;
    const stores = this.#body.filter((instruction) => instruction.kind === 'store');
    for (const instruction of this.#body) {
      const inputs = instruction.inputs.map((input) => this.#invariantOf(input)) as Temp[];
      const [output] = instruction.outputs;
      const isCertain = !this.#conditional.has(instruction);
      strip.code.line = instruction.line;
      if (instruction.kind === 'store' && inputs[0]) this.scalars.declare(instruction, inputs[0]);
      if (!inputs.every(Boolean)) continue;
      if (instruction.kind === 'compute' && (isCertain || !canFault(instruction.operation)))
        this.#lanes.set(output, strip.invariant(instruction.operation, ...inputs));
      else if (instruction.kind === 'load') {
        const { memory } = instruction;
        // Whether another store names this very word is not known yet, since its subscripts may come later.
        const mayBeSet = stores.some(
          (store) =>
            store.memory.area.owner === memory.area.owner &&
            store.memory.offset === memory.offset &&
            store.inputs[0] === instruction.inputs[0],
        );
        if (
          mayBeSet ||
          !(isCertain || memory.area.isScalar || (memory.block !== NO_BLOCK && inputs[0].constant !== undefined))
        )
          continue;
        this.accesses.push({ isStore: false, memory, index: this.#linearOf(inputs[0]) });
        this.#lanes.set(output, strip.invariantLoad(output.bank as 'A' | 'S', memory, inputs[0]));
      }
    }
    // Two names for one word would have been taken for a constant and a variable.
    for (const { memory, index } of this.accesses)
      if (this.scalars.isSet(memory, (index as Linear).base))
        throw new Obstacle(`it sets ${memory.area.name} under another name`);
  }

  /** For `K = K + n`, done on every trip, the step n. */
  #stepOf(store: Of<'store'>): Temp | undefined {
    const sum = this.#setters.get(store.inputs[1]);
    if (
      this.#conditional.has(store) ||
      sum?.kind !== 'compute' ||
      (sum.operation !== 'add' && sum.operation !== 'subtract')
    )
      return undefined;
    const own = sum.inputs.findIndex((input) => {
      const load = this.#setters.get(input);
      return load?.kind === 'load' && placeKey(load.memory, load.inputs[0]) === placeKey(store.memory, store.inputs[0]);
    });
    const step = own < 0 ? undefined : this.#invariantOf(sum.inputs[1 - own]);
    if (sum.operation === 'add' || !step) return step;
    return own === 0 ? this.#strip.invariant('subtract', this.#strip.code.s(0), step) : undefined;
  }

  #linearOf(lanes: Lanes): Linear {
    const { code } = this.#strip;
    return isLinear(lanes) ? lanes : { base: lanes, step: lanes.bank === 'A' ? code.a(0) : code.s(0) };
  }

  #rewriteOne(instruction: Instruction, inputs: readonly Lanes[]): readonly Lanes[] {
    switch (instruction.kind) {
      case 'compute':
        return [this.#compute(instruction.operation, inputs)];
      case 'load':
        return [this.#load(instruction, inputs[0])];
      case 'call':
        return this.#call(instruction, inputs);
      case 'store':
        this.#store(instruction, inputs[0], inputs[1]);
        return [];
      case 'branch':
        this.#conditions.branch(instruction.test, inputs[0], instruction.label);
        return [];
      case 'jump':
      case 'label':
        this.#conditions[instruction.kind](instruction.label);
        return [];
      default:
        throw new Obstacle('it takes an address');
    }
  }

  /** Where the result moves in even steps too, or does not move. */
  #computeAhead(operation: Operation, inputs: readonly Lanes[]): Lanes | undefined {
    const strip = this.#strip;
    if (inputs.some(isVector)) return undefined;
    if (inputs.every(isInvariant))
      return this.#conditions.mask && canFault(operation) ? undefined : strip.invariant(operation, ...inputs);
    const [x, y] = inputs.map((input) => this.#linearOf(input));
    const onBoth = (make: (part: 'base' | 'step') => Temp[]): Lanes => {
      const [base, step] = [strip.invariant(operation, ...make('base')), strip.invariant(operation, ...make('step'))];
      return step.constant === 0n ? base : { base, step };
    };
    if (operation === 'add' || operation === 'subtract') return onBoth((part) => [x[part], y[part]]);
    if (operation === 'narrow') return onBoth((part) => [x[part]]);
    if ((operation === 'multiply' || operation === 'shiftLeft') && isInvariant(inputs[1]))
      return onBoth((part) => [x[part], y.base]);
    return operation === 'multiply' && isInvariant(inputs[0]) ? onBoth((part) => [x.base, y[part]]) : undefined;
  }

  #compute(operation: Operation, inputs: readonly Lanes[]): Lanes {
    const strip = this.#strip;
    const ahead = this.#computeAhead(operation, inputs);
    if (ahead) return ahead;
    // An address is the low bits of an element, whatever is above them.
    if (operation === 'narrow') return inputs[0];
    if (operation === 'widen' || operation === 'countOnes' || operation === 'leadingZeros')
      throw new Obstacle('it uses a function that has no vector form');
    if (operation === 'shiftLeft' || operation === 'shiftRight') {
      if (!isInvariant(inputs[1])) throw new Obstacle('it shifts by a count that changes');
      return strip.compute(operation, strip.vectorOf(inputs[0]), inputs[1]);
    }
    const guarded = canFault(operation)
      ? inputs.map((input) => this.#conditions.merge(input, strip.code.s(REAL_ONE)))
      : inputs;
    return strip.compute(operation, ...guarded.map((input) => strip.operandOf(input)));
  }

  #call({ name, list, changes, outputs }: Of<'call'>, inputs: readonly Lanes[]): Temp[] {
    const strip = this.#strip;
    const { code } = strip;
    const scalar = name as string;
    const entry = vectorEntryOf(scalar);
    if (entry === undefined) throw new Obstacle(`${scalar} has no vector form`);
    if (changes !== 'nothing' && this.#conditions.mask) throw new Obstacle('it calls RANF under a condition');
    const harmless = harmlessArguments(scalar, inputs.length);
    const vectors = inputs.map((input, i) => strip.vectorOf(this.#conditions.merge(input, code.s(harmless[i]))));
    const results = outputs.map(() => code.temp('V'));
    code.emit({ kind: 'call', name: entry, parcels: 0, list, changes }, vectors, results);
    strip.setLength();
    return results;
  }

  /** The site, index and stride of a vector's words. Elements that a condition leaves out go to a word of no use. */
  #placeOf(memory: Memory, index: Lanes): [Memory, Temp, Temp] {
    const strip = this.#strip;
    const { code } = strip;
    if (this.#conditions.mask === undefined) {
      if (isVector(index)) return [memory, code.a(0), index as Temp];
      const linear = this.#linearOf(index);
      return [memory, strip.scalarOf(linear), linear.step];
    }
    this.#nowhere ??= strip.ahead(() => code.address(strip.routine.addSlot()));
    const site = strip.ahead(() => (memory.block === NO_BLOCK ? code.a(memory.offset) : code.address(memory)));
    const addresses = this.#conditions.merge(this.#compute('add', [site, index]), this.#nowhere);
    return [{ ...memory, block: NO_BLOCK, offset: 0 }, code.a(0), addresses as Temp];
  }

  #load({ memory, outputs: [output] }: Of<'load'>, index: Lanes): Lanes {
    if (isInvariant(index) && this.scalars.isSet(memory, index)) {
      const value = this.scalars.load(memory, index, output);
      return output.bank === 'A' ? this.#compute('narrow', [value]) : value;
    }
    this.accesses.push({ isStore: false, memory, index: isVector(index) ? undefined : this.#linearOf(index) });
    return this.#strip.load(...this.#placeOf(memory, index));
  }

  #store({ memory, inputs }: Of<'store'>, index: Lanes, value: Lanes): void {
    this.accesses.push({ isStore: true, memory, index: isVector(index) ? undefined : this.#linearOf(index) });
    if (isInvariant(index)) {
      if (!this.scalars.isSet(memory, index))
        throw new Obstacle(`it sets the same element of ${memory.area.name} on every trip`);
      this.scalars.store(memory, index, inputs[1], value);
      return;
    }
    this.reductions.stored(undefined, inputs[1]);
    this.#strip.store(...this.#placeOf(memory, index), value);
  }
}
