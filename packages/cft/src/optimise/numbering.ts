// Value numbering (Cocke and Schwartz, 1970): within a run of code that has no label, nothing is worked out or loaded
// twice, and a word that has just been stored is not loaded back.
import { type Builder, displaced } from '../ir/builder.ts';
import { type Instruction, isCommutative, type Memory, mayOverlap, type Node, type Temp } from '../ir/ir.ts';

/** A word of memory whose value is in a temporary. */
interface Held {
  readonly memory: Memory;
  readonly index: Temp;
  readonly value: Temp;
}

/** Older words are forgotten, so that a long run of code takes linear time. */
const MOST_HELD = 48;

function keyOf(instruction: Instruction): string | undefined {
  const ids = instruction.inputs.map(({ id }) => id);
  if (instruction.kind === 'compute')
    return `${instruction.operation} ${isCommutative(instruction.operation) ? ids.sort() : ids}`;
  if (instruction.kind === 'call' && instruction.changes === 'nothing') return `${instruction.name} ${ids}`;
  return instruction.kind === 'address' && 'block' in instruction.target
    ? `${instruction.target.block}+${instruction.target.offset}`
    : undefined;
}

class Numbering {
  readonly #code: Builder;
  /** For each temporary that is no longer set, the one that stands in for it. */
  readonly #standIns = new Map<Temp, Temp>();
  readonly #results = new Map<string, readonly Temp[]>();
  #held: Held[] = [];

  constructor(code: Builder) {
    this.#code = code;
  }

  run(nodes: readonly Node[]): Node[] {
    const kept: Node[] = [];
    for (const node of nodes) {
      if (node.kind === 'loop' || node.kind === 'label' || node.kind === 'enter') this.#forget();
      if (node.kind === 'loop') {
        node.count = this.#actual(node.count);
        for (const induction of node.inductions)
          [induction.start, induction.step] = [this.#actual(induction.start), this.#actual(induction.step)];
        node.body = this.run(node.body);
        this.#forget();
        kept.push(node);
      } else {
        node.inputs = node.inputs.map((input) => this.#actual(input));
        const needed = node.kind === 'load' || node.kind === 'store' ? this.#access(node) : this.#other(node);
        if (needed) kept.push(needed);
        // The registers do not outlive a return, even for code after it that nothing reaches.
        if (node.kind === 'leave') this.#forget();
      }
    }
    return kept;
  }

  #forget(): void {
    if (this.#results.size > 0) this.#results.clear();
    this.#held = [];
  }

  #actual(temp: Temp): Temp {
    return this.#standIns.get(temp) ?? temp;
  }

  #replace({ outputs }: Instruction, standIns: readonly Temp[]): undefined {
    for (const [i, output] of outputs.entries()) this.#standIns.set(output, standIns[i]);
  }

  #other(instruction: Instruction): Instruction | undefined {
    if (instruction.kind === 'call' && instruction.changes === 'memory')
      this.#held = this.#held.filter(({ memory }) => memory.area.kind === 'private');
    const known =
      instruction.kind === 'compute' ? this.#code.simplified(instruction.operation, instruction.inputs) : undefined;
    if (known) return this.#replace(instruction, [known]);
    const key = keyOf(instruction);
    if (key === undefined) return instruction;
    const earlier = this.#results.get(key);
    if (earlier) return this.#replace(instruction, earlier);
    this.#results.set(key, instruction.outputs);
    return instruction;
  }

  #access(given: Extract<Instruction, { kind: 'load' | 'store' }>): Instruction | undefined {
    const { constant } = given.inputs[0];
    const instruction = constant
      ? { ...given, memory: displaced(given.memory, constant), inputs: given.inputs.with(0, this.#code.a(0)) }
      : given;
    const { memory, inputs, outputs, line } = instruction;
    const [index] = inputs;
    const sharesBase = (held: Held): boolean => held.index === index && held.memory.block === memory.block;
    const isSame = (held: Held): boolean => sharesBase(held) && held.memory.offset === memory.offset;
    const value = outputs[0] ?? inputs[1];
    if (instruction.kind === 'store')
      this.#held = this.#held.filter((held) =>
        sharesBase(held) ? !isSame(held) : !mayOverlap(held.memory.area, memory.area),
      );
    else {
      const same = this.#held.filter(isSame).map((held) => held.value);
      const exact = same.find(({ bank }) => bank === value.bank);
      if (exact) return this.#replace(instruction, [exact]);
      if (value.bank === 'A' && same.length > 0)
        return this.#other({ kind: 'compute', operation: 'narrow', inputs: [same[0]], outputs, line });
    }
    if (this.#held.push({ memory, index, value }) > MOST_HELD) this.#held.shift();
    return instruction;
  }
}

export function numberValues(code: Builder): void {
  code.nodes = new Numbering(code).run(code.nodes);
}
