// Turns innermost loops into vector code. Results keep the scalar code's bits, but for the order of a reduction.
import type { Instruction, Loop, Node } from '../../ir/ir.ts';
import type { Routine } from '../../ir/routine.ts';
import { BodyRewriter } from './body.ts';
import { checkPair, pairsToCheck } from './dependences.ts';
import { Obstacle, Strip, VECTOR_LENGTH } from './strip.ts';

/** Fewer trips do not repay the setting up. */
const FEWEST_TRIPS = 5;
/** Comparing accesses takes time in the square of their number. */
const LONGEST_BODY = 2000;

function describeCall(name: string = 'a dummy procedure'): string {
  if (/^\$[RWDE][FUL]/.test(name)) return 'it does input or output';
  return /^\$(MOVE|PAD|EQ|NE|[GL][ET])$/.test(name) ? 'it works on CHARACTER data' : `it calls ${name}`;
}

/** The body, if it is straight code with no jumps but forward ones that stay inside it. */
function plainBody({ body, vectorising, count }: Loop): readonly Instruction[] {
  if (vectorising === 'off') throw new Obstacle('a directive says so');
  if (body.some(({ kind }) => kind === 'loop')) throw new Obstacle('it holds another loop');
  if (count.constant !== undefined && count.constant < FEWEST_TRIPS) throw new Obstacle('it is too short');
  if (body.length > LONGEST_BODY) throw new Obstacle('it is too long');
  const ahead = new Set<number>();
  let randomCalls = 0;
  for (const node of body.toReversed()) {
    if (node.kind === 'label') ahead.add(node.label);
    else if (node.kind === 'leave' || ((node.kind === 'branch' || node.kind === 'jump') && !ahead.has(node.label)))
      throw new Obstacle('it has a jump that goes back or leaves it');
    else if (node.kind === 'call' && node.changes === 'memory') throw new Obstacle(describeCall(node.name));
    else if (node.kind === 'call' && node.changes !== 'nothing' && ++randomCalls > 1)
      throw new Obstacle('it calls RANF twice, and the order would change');
  }
  return body as readonly Instruction[];
}

/** Makes the vector loop, and behind it the scalar one if the program may have to fall back on that. */
function vectorLoop(routine: Routine, loop: Loop): void {
  const { code } = routine;
  const scalarBody = plainBody(loop);
  let rewriter!: BodyRewriter;
  let strip!: Strip;
  code.line = loop.line;
  const body = code.collect((): void => {
    strip = new Strip(routine, loop);
    rewriter = new BodyRewriter(strip, loop, scalarBody);
    rewriter.rewrite();
  });
  code.line = loop.line;
  const pairs = loop.vectorising === 'forced' ? [] : pairsToCheck(strip, rewriter.accesses);
  const [scalar, after] = [code.newLabel(), code.newLabel()];
  for (const node of strip.before) code.nodes.push(node);
  for (const pair of pairs) checkPair(strip, pair, scalar);
  rewriter.reductions.start();
  const strips = code.compute('shiftRight', code.compute('add', loop.count, code.s(VECTOR_LENGTH - 1)), code.a(6));
  code.nodes.push({
    kind: 'loop',
    line: loop.line,
    count: strips,
    inductions: [strip.position],
    body,
    vectorising: 'hidden',
  });
  rewriter.reductions.finish();
  rewriter.scalars.finishLoop();
  if (pairs.length === 0) return;
  code.jump(after);
  code.label(scalar);
  code.nodes.push(loop);
  code.label(after);
}

/** Leaves a note on each loop. */
export function vectorise(routine: Routine): void {
  const { code, loopNotes: notes } = routine;
  const within = (nodes: readonly Node[]): Node[] =>
    nodes.flatMap((node): Node | Node[] => {
      if (node.kind !== 'loop' || node.vectorising === 'hidden') return node;
      const outer = code.nodes;
      const { frameWords } = routine;
      try {
        const made = code.collect(() => vectorLoop(routine, node));
        notes.push({ line: node.line });
        return made;
      } catch (error) {
        if (!(error instanceof Obstacle)) throw error;
        code.nodes = outer;
        routine.frameWords = frameWords;
        notes.push({ line: node.line, obstacle: error.message });
        node.body = within(node.body);
        return node;
      }
    });
  code.nodes = within(code.nodes);
}
