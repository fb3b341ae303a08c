export interface TracedRoutine {
  readonly name: string;
  /** Its own processor time, without that of the traced routines that it called. */
  seconds: number;
  calls: number;
  /** With the number of calls from each. */
  readonly callers: Map<TracedRoutine, number>;
  readonly callees: Set<TracedRoutine>;
}

const DEEPEST_INDENT = 40;

function row(name: string, ...cells: string[]): string {
  return [name.padEnd(16), ...cells.slice(0, 4).map((cell) => cell.padStart(12)), ' ', cells[4] ?? ''].join(' ');
}

/** A routine's callees are listed once, so the tree has one line for each caller and callee. */
function* callTree(routines: readonly TracedRoutine[]): Generator<string> {
  const listed = new Set<TracedRoutine>();
  for (const root of routines) {
    const waiting: [TracedRoutine, number][] = listed.has(root) ? [] : [[root, 0]];
    for (let next = waiting.pop(); next; next = waiting.pop()) {
      const [routine, depth] = next;
      const isRepeat = listed.has(routine);
      const remark = isRepeat && routine.callees.size > 0 ? ' (see above)' : '';
      yield `${'  '.repeat(Math.min(depth, DEEPEST_INDENT))}${routine.name}${remark}`;
      listed.add(routine);
      if (!isRepeat) for (const callee of [...routine.callees].reverse()) waiting.push([callee, depth + 1]);
    }
  }
}

/** The summary and the call tree of routines, which are in the order of their first calls. */
export function* describeFlow(routines: readonly TracedRoutine[]): Generator<string> {
  const total = routines.reduce((sum, { seconds }) => sum + seconds, 0);
  yield 'FLOW TRACE SUMMARY';
  yield row('ROUTINE', 'SECONDS', 'PERCENT', 'CALLS', 'AVERAGE', 'CALLED BY');
  for (const { name, seconds, calls, callers } of routines) {
    const share = total > 0 ? (100 * seconds) / total : 0;
    const from = [...callers].map(([caller, count]) => `${caller.name} (${count})`).join(', ');
    yield row(name, seconds.toFixed(6), share.toFixed(2), `${calls}`, (seconds / calls).toFixed(6), from);
  }
  yield row('TOTAL', total.toFixed(6), '', `${routines.reduce((sum, { calls }) => sum + calls, 0)}`);
  yield 'CALL TREE';
  yield* callTree(routines);
}
