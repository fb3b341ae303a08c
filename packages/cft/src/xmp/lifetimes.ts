// Writes loops out as labels and jumps, and finds how long each temporary must be kept.
import type { Builder } from '../ir/builder.ts';
import type { Instruction, Node } from '../ir/ir.ts';

export interface FlatCode {
  readonly instructions: readonly Instruction[];
  /** By a temporary's id, the index of the last instruction that needs it. */
  readonly lastUses: Int32Array;
  /** By id, 1 if it is needed beyond a label, where no register is known to hold it. */
  readonly passesLabel: Uint8Array;
}

/** Only here is a temporary set more than once: a loop's counter and its inductions are stepped in place. */
function flatten(code: Builder, nodes: readonly Node[], loopEnds: Map<number, number>): void {
  for (const node of nodes) {
    if (node.kind !== 'loop') {
      code.nodes.push(node);
      continue;
    }
    const counter = code.induction(node.count, code.s(-1));
    const inductions = [...node.inductions, counter];
    const top = code.newLabel();
    code.line = node.line;
    for (const { temp, start } of inductions) code.emit({ kind: 'compute', operation: 'move' }, [start], [temp]);
    const first = code.nodes.length;
    code.label(top);
    flatten(code, node.body, loopEnds);
    code.line = node.line;
    for (const { temp, step } of inductions) code.emit({ kind: 'compute', operation: 'add' }, [temp, step], [temp]);
    loopEnds.set(first, code.nodes.length);
    code.branch('nonzero', counter.temp, top);
  }
}

export function flatCodeOf(code: Builder): FlatCode {
  const loopEnds = new Map<number, number>();
  const { nodes } = code;
  const instructions = code.collect(() => flatten(code, nodes, loopEnds)) as Instruction[];
  const firstSets = new Int32Array(code.tempCount).fill(-1);
  const lastUses = new Int32Array(code.tempCount);
  const passesLabel = new Uint8Array(code.tempCount);
  /** The indexes at which the open loops start, outermost first. */
  const open: number[] = [];
  let lastLabel = -1;
  for (const [at, { kind, inputs, outputs }] of instructions.entries()) {
    if (kind === 'label' || kind === 'enter') lastLabel = at;
    if (loopEnds.has(at)) open.push(at);
    for (const { id } of inputs) {
      lastUses[id] = Math.max(lastUses[id], at);
      if (firstSets[id] < 0 || firstSets[id] > lastLabel) continue;
      passesLabel[id] = 1;
      // What was set before a loop is needed again on its next trip.
      const loop = open.find((start) => start > firstSets[id]);
      if (loop !== undefined) lastUses[id] = Math.max(lastUses[id], loopEnds.get(loop) as number);
    }
    for (const { id } of outputs) if (firstSets[id] < 0) [firstSets[id], lastUses[id]] = [at, at];
    if (open.length > 0 && loopEnds.get(open[open.length - 1]) === at) open.pop();
  }
  return { instructions, lastUses, passesLabel };
}
