// Makes instructions, and skips those whose results are already known.
import type { SourceLine } from '../source/places.ts';
import { fold } from './fold.ts';
import type { Bank, Effect, Induction, Loop, Memory, Node, Operation, Target, Temp, Test } from './ir.ts';

const ALL_ONES = 2n ** 64n - 1n;

function bankOf(operation: Operation, inputs: readonly Temp[]): Bank {
  if (operation === 'widen' || operation === 'element') return 'S';
  if (
    operation === 'narrow' ||
    operation === 'countOnes' ||
    operation === 'leadingZeros' ||
    operation === 'argumentList'
  )
    return 'A';
  return operation === 'spread' || inputs.some(({ bank }) => bank === 'V') ? 'V' : inputs[0].bank;
}

function passes(test: Test, { bank, constant }: Temp): boolean {
  const value = bank === 'A' ? (constant as bigint) : BigInt.asIntN(64, constant as bigint);
  return test === 'zero' ? value === 0n : test === 'nonzero' ? value !== 0n : value < 0n === (test === 'minus');
}

export class Builder {
  /** Where new instructions go. */
  nodes: Node[] = [];
  /** The line that they are laid to. */
  line: SourceLine;
  tempCount = 0;
  labelCount = 0;
  readonly #constants: Record<'A' | 'S', Map<bigint, Temp>> = { A: new Map(), S: new Map() };

  constructor(line: SourceLine) {
    this.line = line;
  }

  temp(bank: Bank): Temp {
    return { id: this.tempCount++, bank, constant: undefined };
  }

  /** A constant in bank A. */
  a(value: number | bigint): Temp {
    return this.#constant('A', BigInt.asIntN(24, BigInt(value)));
  }

  /** A constant in bank S. */
  s(value: number | bigint): Temp {
    return this.#constant('S', BigInt.asUintN(64, BigInt(value)));
  }

  emit(effect: Effect, inputs: readonly Temp[] = [], outputs: readonly Temp[] = []): void {
    this.nodes.push(Object.assign(effect, { line: this.line, inputs, outputs }));
  }

  compute(operation: Operation, ...inputs: Temp[]): Temp {
    const known = this.simplified(operation, inputs);
    if (known) return known;
    const output = this.temp(bankOf(operation, inputs));
    this.emit({ kind: 'compute', operation }, inputs, [output]);
    return output;
  }

  /** The result of an operation, if that is a constant or one of its inputs. */
  simplified(operation: Operation, inputs: readonly Temp[]): Temp | undefined {
    const [x, y, z] = inputs;
    const bank = bankOf(operation, inputs);
    if (x === undefined || bank === 'V') return undefined;
    if (operation === 'ifMinus' || operation === 'ifZero')
      return x.constant === undefined ? undefined : passes(operation === 'ifZero' ? 'zero' : 'minus', x) ? y : z;
    if (inputs.every(({ constant }) => constant !== undefined)) {
      const value = fold(
        operation,
        inputs.map(({ constant }) => constant as bigint),
      );
      return value === undefined ? undefined : bank === 'A' ? this.a(value) : this.s(value);
    }
    const [constant, other] = x.constant === undefined ? [y?.constant, x] : [x.constant, y];
    switch (operation) {
      case 'add':
      case 'or':
      case 'xor':
        return constant === 0n ? other : undefined;
      case 'subtract':
      case 'shiftLeft':
      case 'shiftRight':
        return y.constant === 0n ? x : undefined;
      case 'multiply':
        return constant === 1n ? other : constant === 0n ? this.a(0) : undefined;
      case 'and':
        return constant === ALL_ONES ? other : constant === 0n ? this.s(0) : undefined;
      default:
        return undefined;
    }
  }

  /** Left, or for a negative number of places right. */
  shift(word: Temp, places: number): Temp {
    return places === 0 ? word : this.compute(places < 0 ? 'shiftRight' : 'shiftLeft', word, this.a(Math.abs(places)));
  }

  address(target: Target): Temp {
    const output = this.temp('A');
    this.emit({ kind: 'address', target }, [], [output]);
    return output;
  }

  /** The word `index` past a site. */
  load(bank: 'A' | 'S', memory: Memory, index: Temp = this.a(0)): Temp {
    const output = this.temp(bank);
    this.emit(
      { kind: 'load', memory: displaced(memory, index.constant) },
      [index.constant ? this.a(0) : index],
      [output],
    );
    return output;
  }

  store(memory: Memory, value: Temp, index: Temp = this.a(0)): void {
    this.emit({ kind: 'store', memory: displaced(memory, index.constant) }, [
      index.constant ? this.a(0) : index,
      value,
    ]);
  }

  newLabel(): number {
    return this.labelCount++;
  }

  label(label: number): void {
    this.emit({ kind: 'label', label });
  }

  jump(label: number): void {
    this.emit({ kind: 'jump', label });
  }

  branch(test: Test, value: Temp, label: number): void {
    if (value.constant === undefined) this.emit({ kind: 'branch', test, label }, [value]);
    else if (passes(test, value)) this.jump(label);
  }

  /** Makes code that is passed over if a value passes a test. */
  unless(test: Test, value: Temp, make: () => void): void {
    if (value.constant !== undefined) {
      if (!passes(test, value)) make();
      return;
    }
    const after = this.newLabel();
    this.branch(test, value, after);
    make();
    this.label(after);
  }

  induction(start: Temp, step: Temp): Induction {
    return { temp: this.temp(start.bank), start, step };
  }

  loop(count: Temp, inductions: Induction[], vectorising: Loop['vectorising'], makeBody: () => void): void {
    const { line } = this;
    const body = this.collect(makeBody);
    this.nodes.push({ kind: 'loop', line, count, inductions, body, vectorising });
    this.line = line;
  }

  /** The nodes that some work makes, which are kept apart from the others. */
  collect(make: () => void): Node[] {
    const outer = this.nodes;
    this.nodes = [];
    make();
    const made = this.nodes;
    this.nodes = outer;
    return made;
  }

  #constant(bank: 'A' | 'S', constant: bigint): Temp {
    let temp = this.#constants[bank].get(constant);
    if (temp === undefined) {
      temp = { id: this.tempCount++, bank, constant };
      this.#constants[bank].set(constant, temp);
    }
    return temp;
  }
}

export function displaced(memory: Memory, words: number | bigint | undefined): Memory {
  return words ? { block: memory.block, offset: memory.offset + Number(words), area: memory.area } : memory;
}
