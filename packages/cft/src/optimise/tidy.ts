// Drops jumps that cannot be reached or that go to the very next instruction, and labels that nothing jumps to.
import type { Node } from '../ir/ir.ts';
import type { Routine } from '../ir/routine.ts';

function withoutIdleJumps(nodes: readonly Node[], targets: Set<number>): Node[] {
  const kept: Node[] = [];
  let isReachable = true;
  for (const [i, node] of nodes.entries()) {
    if (node.kind === 'label' || node.kind === 'enter') isReachable = true;
    if (node.kind === 'jump' || node.kind === 'branch') {
      let isIdle = false;
      for (let j = i + 1, next = nodes[j]; next?.kind === 'label' && !isIdle; next = nodes[++j])
        isIdle = next.label === node.label;
      if (isIdle || !isReachable) continue;
      targets.add(node.label);
    }
    kept.push(node);
    if (node.kind === 'loop') node.body = withoutIdleJumps(node.body, targets);
    else if (node.kind === 'jump' || node.kind === 'leave') isReachable = false;
  }
  return kept;
}

function withoutIdleLabels(nodes: readonly Node[], targets: ReadonlySet<number>): Node[] {
  for (const node of nodes) if (node.kind === 'loop') node.body = withoutIdleLabels(node.body, targets);
  return nodes.filter((node) => node.kind !== 'label' || targets.has(node.label));
}

export function tidy({ code, exitLabels }: Routine): void {
  const targets = new Set(exitLabels);
  code.nodes = withoutIdleLabels(withoutIdleJumps(code.nodes, targets), targets);
}
