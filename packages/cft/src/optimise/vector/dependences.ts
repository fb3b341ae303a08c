// Whether a loop's trips can be run side by side. A vector loop does each load or store for a whole strip before it
// goes on to the next, which is wrong only if one that comes later in the body touches, on an earlier trip, a word
// that one before it touches on a later trip. Where the addresses cannot be compared now, the program compares them
// before the loop, and falls back on the scalar code.
import { type Memory, mayOverlap, NO_BLOCK, type Temp } from '../../ir/ir.ts';
import { type Linear, Obstacle, type Strip, VECTOR_LENGTH } from './strip.ts';

export interface Access {
  readonly isStore: boolean;
  readonly memory: Memory;
  /** Undefined if its subscripts come from a vector. */
  readonly index: Linear | undefined;
}

type Pair = readonly [earlier: Access & { readonly index: Linear }, later: Access & { readonly index: Linear }];

/** Beyond this many comparisons, arrays of different names are taken to be apart, as the standard has them. */
const MOST_CHECKS = 48;
/** A dependence over fewer trips than this would fail its check on nearly every run. */
const NEAREST_CHECKED = 8;

function recurrence({ memory }: Access): Obstacle {
  return new Obstacle(`its trips depend on each other through ${memory.area.name || 'memory'}`);
}

/** True if the two are known to be safe, and false if only a check can tell. It throws if they are known not to be. */
function isKnownSafe(strip: Strip, [earlier, later]: Pair): boolean {
  const [a, b] = [earlier.index, later.index];
  const hasOneBase = a.base === b.base || (a.base.constant !== undefined && b.base.constant !== undefined);
  if (!hasOneBase || earlier.memory.block !== later.memory.block || a.step !== b.step) return false;
  const distance =
    later.memory.offset - earlier.memory.offset + Number((b.base.constant ?? 0n) - (a.base.constant ?? 0n));
  // A step of 0 is one word that is named on every trip, which is dealt with as a scalar.
  if (a.step.constant === undefined || a.step.constant === 0n) return a.step.constant === 0n;
  const trips = distance / Number(a.step.constant);
  if (
    !Number.isInteger(trips) ||
    trips < 1 ||
    trips >= Math.min(VECTOR_LENGTH, Number(strip.count.constant ?? VECTOR_LENGTH))
  )
    return true;
  if (trips < NEAREST_CHECKED || strip.count.constant !== undefined) throw recurrence(later);
  return false;
}

/** The pairs of accesses that the program must check. */
export function pairsToCheck(strip: Strip, accesses: readonly Access[]): Pair[] {
  const pairs = new Map<string, Pair>();
  const keyOf = ({ memory, index }: Access): string =>
    `${memory.block} ${memory.offset} ${index?.base.id} ${index?.step.id}`;
  for (const [i, later] of accesses.entries()) {
    for (const earlier of accesses.slice(0, i)) {
      if (!(earlier.isStore || later.isStore) || !mayOverlap(earlier.memory.area, later.memory.area)) continue;
      const pair = [earlier, later] as unknown as Pair;
      if (!earlier.index || !later.index) {
        if (
          earlier.memory.area.owner === later.memory.area.owner ||
          [earlier, later].some(({ memory }) => memory.area.kind === 'pointee')
        )
          throw new Obstacle(
            `the elements of ${later.memory.area.name || 'an array'} that it names may be the same on two trips`,
          );
      } else if (!isKnownSafe(strip, pair)) pairs.set(`${keyOf(earlier)} ${keyOf(later)}`, pair);
    }
  }
  if (pairs.size <= MOST_CHECKS) return [...pairs.values()];
  const needed = [...pairs.values()].filter(
    ([{ memory: a }, { memory: b }]) =>
      a.area.owner === b.area.owner || a.area.kind === 'pointee' || b.area.kind === 'pointee',
  );
  if (needed.length > MOST_CHECKS) throw new Obstacle('too many of its arrays may overlap');
  return needed;
}

/** Makes the code that jumps to a label unless a pair is safe. */
export function checkPair(strip: Strip, [earlier, later]: Pair, label: number): void {
  const { code } = strip;
  const firstAddress = ({ memory: { block, offset }, index }: Pair[0]): Temp =>
    code.compute('add', block === NO_BLOCK ? code.a(offset) : code.address({ block, offset }), index.base);
  const distance = code.compute('widen', code.compute('subtract', firstAddress(later), firstAddress(earlier)));
  const span = (step: Temp, trips: Temp): Temp =>
    code.compute('widen', code.compute('multiply', step, code.compute('subtract', trips, code.a(1))));
  const ends = (a: Temp, b: Temp): Temp[] => {
    const difference = code.compute('subtract', a, b);
    return [code.compute('ifMinus', difference, a, b), code.compute('ifMinus', difference, b, a)];
  };
  const { step } = earlier.index;
  let [least, most] = ends(code.compute('widen', step), span(step, strip.atMostOneStrip(strip.count)));
  if (step !== later.index.step) {
    // With different steps, the words that the two touch in the whole loop must be apart.
    const [first, second] = [earlier, later].map(({ index }) =>
      ends(code.s(0), span(index.step, code.compute('narrow', strip.count))),
    );
    [least, most] = [code.compute('subtract', first[0], second[1]), code.compute('subtract', first[1], second[0])];
  }
  code.branch(
    'plus',
    code.compute('or', code.compute('subtract', distance, least), code.compute('subtract', most, distance)),
    label,
  );
}
