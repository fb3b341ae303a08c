// A long record that starts with text and goes on as something else, as many unframed files do.
import { type CharacterCode, decodeCharacters } from '@coslib/word';
import { VERDICT_WINDOWS } from './guess.ts';
import type { Leaning } from './number-readings.ts';
import { readingsOf, verdictOf } from './readings.ts';
import { sampleOf } from './sample.ts';
import { isPrintable, textReadings } from './text-readings.ts';
import type { Guess } from './types.ts';

/** A multiple of 3, so that each starts on a 6-bit character. */
const STEP = 240;
const SHORTEST_HEADER = 64;
const SHORTEST_REST = 480;
const DISPLAY_LINE = 100;

/** How many characters of display code there are: whole lines, up to the first stretch that is not text. */
function displayLength(head: Uint8Array): number {
  const isText = (at: number): boolean =>
    textReadings({ parts: [head.subarray(at, at + STEP)], lengths: [] }, ['display']).length > 0 ||
    head.subarray(at + 3, at + STEP).every((byte, i) => byte === head[at + i]);
  let at = 0;
  while (at < head.length && isText(at)) at += STEP;
  return at >= head.length ? Number.POSITIVE_INFINITY : DISPLAY_LINE * Math.round((8 * at) / 6 / DISPLAY_LINE);
}

/** How many characters there are, and where the zeros after them end. */
function textExtent(head: Uint8Array, code: CharacterCode): [number, number] {
  const { values } = decodeCharacters(code, head);
  const count = values.findIndex((character) => !isPrintable(character));
  const end = values.findIndex((character, i) => i >= count && character !== 0);
  return count < 0 || end < 0 ? [Number.POSITIVE_INFINITY, 0] : [count, end];
}

/**
 * Guesses for the text at the start of a record and for the rest, if it has both.
 *
 * @param head The start of the record, within which the text must end.
 */
export function guessAfterText(head: Uint8Array, length: number, leaning: Leaning): Guess[] | undefined {
  if (head.length < SHORTEST_HEADER + SHORTEST_REST) return undefined;
  const start = sampleOf(head.subarray(0, SHORTEST_HEADER), Number.POSITIVE_INFINITY, 1);
  const text =
    start.parts.length > 0 && textReadings(start).length > 0 ? readingsOf(start, leaning)[0].guess() : undefined;
  if (!text?.code || text.kind === 'seven-track') return undefined;
  const [count, end] = text.code === 'display' ? [displayLength(head), 0] : textExtent(head, text.code);
  if (count < SHORTEST_HEADER || head.length - count < SHORTEST_REST) return undefined;

  // The first number may begin with a printable byte or with zeros, so it can lie a little before where these stop.
  const skips =
    text.code === 'display' ? [Math.ceil((6 * count) / 64) * 8] : [8, 4, 2, 1].map((size) => end - (end % size));
  const size = STEP * Math.floor((head.length - Math.max(...skips)) / STEP);
  const rests = [...new Set(skips)].flatMap((skip) => {
    const sample = sampleOf(head.subarray(skip, skip + size), length - skip, VERDICT_WINDOWS);
    return sample.parts.length > 0 ? [{ skip, readings: readingsOf(sample, leaning) }] : [];
  });
  if (rests.length === 0) return undefined;
  const { skip, readings } = rests.reduce((best, rest) =>
    rest.readings[0].cost + 8 < best.readings[0].cost ? rest : best,
  );
  const rest = verdictOf(readings);
  if (rest.code) return undefined;
  const alternatives = rest.alternatives?.map((guess) => ({ ...guess, skip }));
  // Only the file's documentation can say just where its data starts.
  const doubt = rest.type ? { isDoubtful: true, reason: `${rest.reason}, if they start there` } : {};
  return [
    { ...text, count: text.code === 'display' ? count : Math.min(count, skip) },
    { ...rest, ...doubt, skip, alternatives },
  ];
}
