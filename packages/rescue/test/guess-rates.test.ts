// How often `cos ls` names the contents of the corpus rightly. GUESS_CASES sets its size and prints the counts, and
// GUESS_FIRST its first seed.
import { decodeIntegers } from '@coslib/word';
import { expect, test } from 'vitest';
import { listArchive, openArchive } from '../src/index.ts';
import { corpusCase } from './corpus.ts';
import { joined } from './datasets.ts';

const CASES = Number(process.env.GUESS_CASES ?? 680);
const FIRST = Number(process.env.GUESS_FIRST ?? 0);

/** A signed and an unsigned type are both right where they give the same values, but for a fill value of all ones. */
function isRight({ type, code, sevenTrack, skip }, { truth, records }) {
  if ((type ?? code) === truth) return !sevenTrack && !skip;
  if (type?.replace(/^u/, '') !== truth.replace(/^u/, '')) return false;
  const valuesAs = (name) => decodeIntegers(name, joined(...records)).values;
  const [found, expected] = [valuesAs(type), valuesAs(truth)];
  return found.every((value, i) => value === expected[i] || (value === -1n && truth.startsWith('u')));
}

async function outcomeOf(item) {
  const { format, files } = listArchive(await openArchive(item.image, { salvage: true }));
  const contents = files.flatMap((file) => file.contents);
  const wrong = contents.filter((content) => !isRight(content, item));
  // Blocks of one record each are format V and VB alike.
  if (format.replace('vb', 'v') !== item.container.replace('vb', 'v') || contents.length === 0) return 'wrong';
  if (wrong.length === 0) return contents.some(({ isDoubtful }) => isDoubtful) ? 'right, in doubt' : 'right';
  if (wrong.some(({ isDoubtful, kind }) => !isDoubtful && kind !== 'unknown')) return 'wrong';
  const isOffered = wrong.every(({ alternatives = [] }) => alternatives.some((other) => isRight(other, item)));
  return isOffered ? 'offered second' : 'not named';
}

test('at least 98% are named rightly, and under 0.2% wrongly with no doubt', { timeout: 1_800_000 }, async () => {
  const counts = { right: 0, 'right, in doubt': 0, 'offered second': 0, 'not named': 0, wrong: 0 };
  for (let seed = FIRST; seed < FIRST + CASES; seed++) counts[await outcomeOf(corpusCase(seed))]++;
  if (process.env.GUESS_CASES) console.log(counts);
  // A short run is a sample of the corpus, and may miss the rate by its standard error.
  const slack = CASES < 5000 ? Math.sqrt((0.98 * 0.02) / CASES) : 0;
  expect((counts.right + counts['right, in doubt']) / CASES).toBeGreaterThanOrEqual(0.98 - slack);
  expect(counts.wrong / CASES).toBeLessThan(0.002);
});
