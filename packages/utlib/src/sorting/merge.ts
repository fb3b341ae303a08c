// Merging by a tree of losers (Knuth, 1973): each node keeps the loser of the match played there, so the next
// record costs one match for each level on the way up from the last winner.
import type { Cursor, RecordSink } from './cursor.ts';
import { KeyBuffer } from './keys.ts';

/** Merges sorted runs. Equal keys keep the order of their runs; with `isUnique`, only the first is kept. */
export function merge(runs: readonly Cursor[], fill: number, isUnique: boolean, sink: RecordSink): void {
  const { length } = runs;
  const losers = new Int32Array(length);
  /** The first four bytes of each run's key, which settle most matches; infinite once it has ended. */
  const heads = new Float64Array(length);
  const step = (run: number): void => {
    const cursor = runs[run];
    heads[run] = cursor.step() ? (cursor.key.size > 0 ? cursor.key.view.getUint32(0) : fill) : Number.POSITIVE_INFINITY;
  };
  const beats = (a: number, b: number): boolean =>
    heads[a] !== heads[b] ? heads[a] < heads[b] : (runs[a].key.compare(runs[b].key, fill) || a - b) < 0;
  const play = (node: number): number => {
    if (node >= length) return node - length;
    const [a, b] = [play(2 * node), play(2 * node + 1)];
    losers[node] = beats(a, b) ? b : a;
    return a + b - losers[node];
  };
  for (let run = 0; run < length; run++) step(run);
  const last = new KeyBuffer();
  for (let winner = play(1), isFirst = true; !runs[winner].isDone; isFirst = false) {
    const { bytes, start, end, unusedBits, key } = runs[winner];
    if (!isUnique || isFirst || key.compare(last, fill) !== 0) sink(bytes, start, end, unusedBits);
    if (isUnique) last.copy(key);
    step(winner);
    for (let node = (winner + length) >> 1; node > 0; node >>= 1) {
      const loser = losers[node];
      if (!beats(loser, winner)) continue;
      losers[node] = winner;
      winner = loser;
    }
  }
}
