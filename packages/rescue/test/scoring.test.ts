// The short cuts in scoring, against the long way round; and what a listing says of its own sampling.
import { encodeReals } from '@coslib/word';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { numberReadings } from '../src/content/number-readings.ts';
import { medianOf } from '../src/content/order.ts';
import { tolerable } from '../src/content/readings.ts';
import { sampleOf } from '../src/content/sample.ts';
import { likelyNumberReadings } from '../src/content/shortlist.ts';
import { guessContent, listArchive, openArchive } from '../src/index.ts';
import { corpusCase } from './corpus.ts';
import { dataset, joined } from './datasets.ts';

test('selection finds the median that sorting does', () => {
  const value = fc.oneof(fc.integer({ min: 1, max: 4 }), fc.double({ min: 1e-9, max: 1e9, noNaN: true }));
  const property = fc.property(fc.array(value, { minLength: 1, maxLength: 200, size: 'max' }), (list) => {
    const values = Float64Array.from(list);
    expect(medianOf(values)).toBe(values.toSorted()[list.length >> 1]);
  });
  fc.assert(property, { seed: 1 });
});

test('the shortlist keeps every format that could be a rival, even where a record changes type', () => {
  const rivals = (readings) => tolerable(readings.toSorted((a, b) => a.cost - b.cost));
  let dropped = 0;
  for (let seed = 0; seed < 80; seed++) {
    const bytes = joined(...corpusCase(seed).records, ...(seed % 2 ? corpusCase(seed + 500).records : []));
    const sample = sampleOf(bytes, bytes.length, 24);
    const [all, likely] = [numberReadings(sample, {}), likelyNumberReadings(sample, {})];
    expect(rivals(likely), `seed ${seed}`).toEqual(rivals(all));
    dropped += all.length - likely.length;
  }
  expect(dropped).toBeGreaterThan(80);
});

test.each([
  [1, 40, 'values from'],
  [3, 40, 'values from'],
  [1, 4000, 'sampled values from'],
  [100, 4, 'sampled values from'],
])('%i records of %i reals have "%s"', async (count, length, start) => {
  const wave = (r) => Float64Array.from({ length }, (_, i) => 14 * Math.sin(0.1 * (r * length + i) + 1));
  const records = Array.from({ length: count }, (_, r) => encodeReals('cray64', wave(r)).bytes);
  const [{ contents }] = listArchive(await openArchive(dataset(records))).files;
  expect(contents.map(({ reason }) => reason.slice(0, start.length))).toEqual([start]);
});

test.each([false, true])('SEG-Y is of revision 2 if it has the byte-order constant (little-endian: %s)', (isLittle) => {
  const bytes = new Uint8Array(3600 + 5 * (240 + 4 * 4));
  const view = new DataView(bytes.buffer);
  view.setUint16(3220, 7, isLittle);
  view.setUint16(3224, 1, isLittle);
  view.setUint32(3268, 4, isLittle);
  view.setUint32(3296, 0x0102_0304, isLittle);
  view.setUint16(3500, 0x2425);
  const layout = `skip 240; samples: ibm32${isLittle ? 'le' : ''}[4]`;
  expect(guessContent(bytes)).toMatchObject({ kind: 'segy', skip: 3600, layout });
});
