// Lifts out of each loop what is the same on every trip. Inner loops go first, so a value rises as far as it can.
import {
  type Area,
  canFault,
  type Instruction,
  type Loop,
  mayOverlap,
  NO_BLOCK,
  type Node,
  type Temp,
} from '../ir/ir.ts';

/** What some code may change in memory. */
interface Changes {
  readonly areas: Set<Area>;
  hasCalls: boolean;
}

/** What cannot fail may be done even where the loop would have passed it over. */
function isHarmless(instruction: Instruction): boolean {
  if (instruction.kind === 'compute') return !canFault(instruction.operation);
  if (instruction.kind === 'load')
    return instruction.memory.block !== NO_BLOCK && instruction.inputs[0].constant !== undefined;
  return instruction.kind === 'address';
}

/** Takes the invariant instructions out of a loop's body, and returns them. */
function takeInvariants(loop: Loop, changes: Changes): Instruction[] {
  const verdicts = new Map<Area, boolean>();
  const staysTheSame = (area: Area): boolean => {
    if (changes.hasCalls && area.kind !== 'private') return false;
    if (!verdicts.has(area)) verdicts.set(area, ![...changes.areas].some((stored) => mayOverlap(stored, area)));
    return verdicts.get(area) as boolean;
  };
  const varying = new Set<Temp>(loop.inductions.map(({ temp }) => temp));
  const invariants: Instruction[] = [];
  /** Every trip gets this far, and has done nothing yet that an error's coming sooner would keep from being seen. */
  let isCertain = true;
  loop.body = loop.body.filter((node) => {
    const isPure =
      node.kind === 'compute' ||
      node.kind === 'address' ||
      (node.kind === 'load' && staysTheSame(node.memory.area)) ||
      (node.kind === 'call' && node.changes === 'nothing');
    if (isPure && (isCertain || isHarmless(node)) && !node.inputs.some((input) => varying.has(input))) {
      invariants.push(node);
      return false;
    }
    if (node.kind !== 'loop') for (const output of node.outputs) varying.add(output);
    if (node.kind === 'call' ? node.changes === 'memory' : !['compute', 'load', 'store', 'address'].includes(node.kind))
      isCertain = false;
    return true;
  });
  return invariants;
}

function hoistWithin(nodes: readonly Node[], changes: Changes): Node[] {
  return nodes.flatMap((node): Node | Node[] => {
    if (node.kind === 'store') changes.areas.add(node.memory.area);
    else if (node.kind === 'call' && node.changes === 'memory') changes.hasCalls = true;
    if (node.kind !== 'loop') return node;
    const own: Changes = { areas: new Set(), hasCalls: false };
    node.body = hoistWithin(node.body, own);
    for (const area of own.areas) changes.areas.add(area);
    changes.hasCalls ||= own.hasCalls;
    return [...takeInvariants(node, own), node];
  });
}

export function hoist(nodes: readonly Node[]): Node[] {
  return hoistWithin(nodes, { areas: new Set(), hasCalls: false });
}
