// Spares the work of scoring a whole sample in formats that a quarter of it already rules out.
//
// The quarter only drops formats, and only those that lose by far more than any doubt allows, both to its own winner
// and to the winner of the whole. Every verdict and every doubt still rests on scores of the whole sample.
import { inFormatOrder, type Leaning, numberReadings } from './number-readings.ts';
import { type Sample, sizeOf } from './sample.ts';
import type { Reading } from './types.ts';

const FEWEST_PARTS = 7;
const FEWEST_BYTES = 480;
/** A format is dropped if it costs this many times the best, and these bits besides, as a stray fill value might. */
const FAR_RATIO = 1.12;
const FAR_BITS = 130;

function cheapest(readings: readonly Reading[]): Reading | undefined {
  return readings.toSorted((a, b) => a.cost - b.cost)[0];
}

/** The sample as each format of numbers that could be the best or a rival to it. */
export function likelyNumberReadings(sample: Sample, leaning: Leaning): Reading[] {
  const quarter = { ...sample, parts: sample.parts.filter((_, i) => i % 4 === 1) };
  if (sample.parts.length < FEWEST_PARTS || sizeOf(quarter) < FEWEST_BYTES) return numberReadings(sample, leaning);
  const trials = numberReadings(quarter, leaning);
  const beyond = (cost: number): Set<string> =>
    new Set(trials.filter((trial) => trial.cost > FAR_RATIO * cost + FAR_BITS).map(({ key }) => key));
  const first = cheapest(trials);
  const dropped = beyond(first?.cost ?? 0);
  const readings = numberReadings(sample, leaning, (type) => !dropped.has(type));
  const best = cheapest(readings);
  // A quarter of a mixture, or of a sample that has another winner, may be unlike the rest.
  const isTypical =
    best !== undefined &&
    !readings.some(({ integerShare, cost }) => integerShare && cost < FAR_RATIO * best.cost + FAR_BITS) &&
    !best.oddShare &&
    (best.key === first?.key || (best.reals !== undefined && best.reals.bits === first?.reals?.bits));
  const far = beyond(isTypical ? (best.cost * sizeOf(quarter)) / sizeOf(sample) : Number.POSITIVE_INFINITY);
  // Reals of one size may be rivals at a greater distance than others.
  for (const { key, reals } of trials) if (reals && reals.bits === best?.reals?.bits) far.delete(key);
  return inFormatOrder([
    ...readings,
    ...numberReadings(sample, leaning, (type) => dropped.has(type) && !far.has(type)),
  ]);
}
