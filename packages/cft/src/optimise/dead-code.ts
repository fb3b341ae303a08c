// Drops instructions and inductions whose values nothing uses.
import type { Builder } from '../ir/builder.ts';
import type { Instruction, Node } from '../ir/ir.ts';

function onlyGivesValues(instruction: Instruction): boolean {
  const { kind } = instruction;
  return (
    kind === 'compute' ||
    kind === 'load' ||
    kind === 'address' ||
    (kind === 'call' && instruction.changes === 'nothing')
  );
}

/** A temporary is set before all its uses, so one walk backwards finds everything. */
function sweep(nodes: readonly Node[], isUsed: Uint8Array): Node[] {
  const kept: Node[] = [];
  for (let i = nodes.length - 1; i >= 0; i--) {
    const node = nodes[i];
    if (node.kind === 'loop') {
      node.body = sweep(node.body, isUsed);
      node.inductions = node.inductions.filter(({ temp }) => isUsed[temp.id]);
      for (const { id } of [node.count, ...node.inductions.flatMap(({ start, step }) => [start, step])]) isUsed[id] = 1;
    } else if (onlyGivesValues(node) && !node.outputs.some(({ id }) => isUsed[id])) continue;
    else for (const { id } of node.inputs) isUsed[id] = 1;
    kept.push(node);
  }
  return kept.reverse();
}

export function dropDeadCode(code: Builder): void {
  code.nodes = sweep(code.nodes, new Uint8Array(code.tempCount));
}
