// Spares the work of scoring a whole sample in formats that a trial already rules out.
//
// The trial is of a quarter of the sample, or of an earlier sample of the same file whose bytes are alike. It only drops
// formats, and only those that lose by far more than any doubt allows, both to its own winner and to the winner of the
// whole. Every verdict and every doubt still rests on scores of the whole sample.
import { areAlike, type Profile, profileOf } from './likeness.ts';
import { inFormatOrder, type Leaning, numberReadings } from './number-readings.ts';
import { type Sample, sizeOf } from './sample.ts';
import type { Reading } from './types.ts';

const FEWEST_PARTS = 7;
const FEWEST_BYTES = 480;
/** Shorter samples may look alike by chance, and one that costs fewer bits has too few values to speak for others. */
const FEWEST_ALIKE = 960;
const FEWEST_PRECEDENT_BITS = 3000;
/** A format is dropped if it costs this many times the best, and these bits besides, as a stray fill value might. */
const FAR_RATIO = 1.12;
const FAR_BITS = 130;

/** What a format cost, on so many bytes. */
interface Score {
  readonly key: string;
  readonly cost: number;
  readonly bytes: number;
  /** The size of an item, if they are reals. */
  readonly realBits: number | undefined;
}

/** The scores of the formats that could read some bytes, the best first. */
type Trial = readonly Score[];

/** The samples of one file that have been scored so far, with a trial that stands for each. */
export type Precedents = { readonly profile: Profile; readonly trial: Trial }[];

function trialOf(readings: readonly Reading[], sample: Sample): Trial {
  const bytes = sizeOf(sample);
  return readings
    .map(({ key, cost, reals }) => ({ key, cost, bytes, realBits: reals?.bits }))
    .sort((a, b) => a.cost - b.cost);
}

function isFarBehind({ cost, bytes }: Score, best: Score): boolean {
  return cost > FAR_RATIO * ((best.cost * bytes) / best.bytes) + FAR_BITS;
}

/** Empty, and so ruling out nothing, if the sample is short. */
function trialOfQuarter(sample: Sample, leaning: Leaning): Trial {
  const quarter = { ...sample, parts: sample.parts.filter((_, i) => i % 4 === 1) };
  if (sample.parts.length < FEWEST_PARTS || sizeOf(quarter) < FEWEST_BYTES) return [];
  return trialOf(numberReadings(quarter, leaning), quarter);
}

function readingsAfter(trial: Trial, sample: Sample, leaning: Leaning): Reading[] {
  const [first] = trial;
  const dropped = trial.filter((score) => isFarBehind(score, first));
  const readings = numberReadings(sample, leaning, (type) => !dropped.some(({ key }) => key === type));
  if (dropped.length === 0) return readings;
  const [best] = trialOf(readings, sample);
  // The trial of a mixture, or one that has another winner or costs far more, may be unlike the whole.
  const isTypical =
    best !== undefined &&
    !isFarBehind(first, best) &&
    !readings.some(({ integerShare, cost }) => integerShare && cost < FAR_RATIO * best.cost + FAR_BITS) &&
    !readings.some(({ key, oddShare }) => oddShare && key === best.key) &&
    (best.key === first.key || (best.realBits !== undefined && best.realBits === first.realBits));
  // Reals of one size may be rivals at a greater distance than others.
  const recalled = dropped.filter(
    (score) =>
      !isTypical || !isFarBehind(score, best) || (score.realBits !== undefined && score.realBits === best.realBits),
  );
  if (recalled.length === 0) return readings;
  const others = numberReadings(sample, leaning, (type) => recalled.some(({ key }) => key === type));
  return inFormatOrder([...readings, ...others]);
}

/**
 * The sample as each format of numbers that could be the best or a rival to it.
 *
 * @param precedents Those of the sample's file, under the same leaning. The sample joins them if it is like none.
 */
export function likelyNumberReadings(sample: Sample, leaning: Leaning, precedents?: Precedents): Reading[] {
  const profile = precedents && sizeOf(sample) >= FEWEST_ALIKE ? profileOf(sample) : undefined;
  const precedent = profile && precedents?.findLast((earlier) => areAlike(earlier.profile, profile));
  const trial = precedent?.trial ?? trialOfQuarter(sample, leaning);
  const readings = readingsAfter(trial, sample, leaning);
  if (profile && !precedent && readings.length > 0 && readings.every(({ cost }) => cost >= FEWEST_PRECEDENT_BITS)) {
    const leftOut = trial.filter((score) => !readings.some(({ key }) => key === score.key));
    precedents?.push({ profile, trial: [...trialOf(readings, sample), ...leftOut] });
  }
  return readings;
}
