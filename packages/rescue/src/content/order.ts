// The middle and the ends of a list of numbers, found without sorting it.
import { scratch } from './scratch.ts';

const partitioned = /* @__PURE__ */ scratch(Float64Array);
/** Fair pivots need far fewer rounds than this. */
const MOST_ROUNDS = 48;

/** The value that sorting would put at `length >> 1`, by selection (Hoare, 1961). There must be one, and no NaN. */
export function medianOf(values: Float64Array): number {
  const work = partitioned(2 * values.length);
  let [source, start, count, rank] = [values, 0, values.length, values.length >> 1];
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const [a, b, c] = [source[start], source[start + (count >> 1)], source[start + count - 1]];
    const pivot = Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));
    // Lesser values fill the spare half from its start, and greater ones from its end, with no branch to mispredict.
    const first = (round % 2) * values.length;
    let low = first;
    let high = first + count - 1;
    for (let i = start; i < start + count; i++) {
      const value = source[i];
      work[low] = value;
      work[high] = value;
      low += +(value < pivot);
      high -= +(value > pivot);
    }
    source = work;
    if (rank < low - first) [start, count] = [first, low - first];
    else if (rank <= high - first) return pivot;
    else [start, count, rank] = [high + 1, first + count - 1 - high, rank - (high + 1 - first)];
  }
  return source.subarray(start, start + count).sort()[rank];
}

/** The least and the greatest value. */
export function extremesOf(values: Float64Array): [least: number, most: number] {
  let least = Number.POSITIVE_INFINITY;
  let most = Number.NEGATIVE_INFINITY;
  for (let i = 0; i < values.length; i++) {
    if (values[i] < least) least = values[i];
    if (values[i] > most) most = values[i];
  }
  return [least, most];
}
