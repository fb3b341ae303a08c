// What a unit does when it is entered and when it returns.
import { referenceTo } from '../check/types.ts';
import type { Entry, Expression } from '../check/unit.ts';
import { displaced } from '../ir/builder.ts';
import { FRAME, NO_BLOCK } from '../ir/ir.ts';
import type { Context } from './context.ts';
import { callByAddress } from './lists.ts';
import { indexOf, loadValue } from './locations.ts';

/** Too large for a real, and far outside memory as an address. */
const INDEFINITE = 0o0605054000000037740000n;

function poisonVariables({ code, layout }: Context): void {
  for (const { offset, words } of layout.automatic) {
    const index = code.induction(code.a(0), code.a(1));
    const area = { kind: 'pointee', owner: index, first: 0, last: 0, name: '' } as const;
    code.loop(code.s(words), [index], 'hidden', () =>
      code.store({ block: FRAME, offset, area }, code.s(INDEFINITE), index.temp),
    );
  }
}

/** The bounds of adjustable arrays are fixed now, whatever happens to their variables later. */
function fixBounds(context: Context, { dummies }: Entry): void {
  for (const { home, bounds } of context.unit.variables) {
    if (home.kind === 'argument' && !dummies.includes(home.dummy)) continue;
    for (const bound of bounds.flatMap(({ lower, upper }) => [lower, upper]))
      if (bound && bound.kind !== 'constant') context.code.store(context.layout.slot(bound), indexOf(context, bound));
  }
}

export function lowerEntry(context: Context, entry: Entry): void {
  const { code, layout, arithmetic, unit, settings } = context;
  // The statements before an ENTRY run on past it.
  const after = code.newLabel();
  if (code.nodes.length > 0) code.jump(after);
  code.emit({ kind: 'enter', name: entry.name });
  const list = code.compute('argumentList');
  const header = {
    block: NO_BLOCK,
    offset: 0,
    area: { kind: 'pointee', owner: entry, first: 0, last: 0, name: '' },
  } as const;
  for (const [i, dummy] of entry.dummies.entries())
    code.store(layout.slot(dummy), code.load('S', displaced(header, i + 1), list));
  for (const { site, words, pointer } of layout.taskCommons)
    code.store(
      pointer,
      arithmetic.callByValue('$TSKCOM', [code.compute('widen', code.address(site)), code.s(words)], 1, 'memory')[0],
    );
  if (settings.indefinite) poisonVariables(context);
  fixBounds(context, entry);
  if (unit.tracesFlow) callByAddress(context, 'FLOWENTR', []);
  code.label(after);
}

/** A function returns its value in S1 and S2, and a subroutine the number of its alternate return, or 0. */
export function lowerReturn(context: Context, alternate: Expression | undefined): void {
  const { code, unit } = context;
  const { result } = unit;
  const isNumber = result !== undefined && result.type !== 'character';
  const value = isNumber
    ? loadValue(context, referenceTo(result))
    : alternate
      ? context.wordsOf(alternate)
      : [code.s(0)];
  if (unit.tracesFlow) callByAddress(context, 'FLOWEXIT', []);
  code.emit({ kind: 'leave' }, value);
}
