// The short cuts in scoring, against the long way round; and what a listing says of its own sampling.
import { encodeIntegers, encodeReals } from '@coslib/word';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { areAlike, profileOf } from '../src/content/likeness.ts';
import { numberReadings } from '../src/content/number-readings.ts';
import { medianOf } from '../src/content/order.ts';
import { tolerable } from '../src/content/readings.ts';
import { sampleOf } from '../src/content/sample.ts';
import { likelyNumberReadings } from '../src/content/shortlist.ts';
import { guessContent, listArchive, openArchive } from '../src/index.ts';
import { corpusCase, REALS } from './corpus.ts';
import { dataset, joined, noise } from './datasets.ts';

const rivals = (readings) => tolerable(readings.toSorted((a, b) => a.cost - b.cost));
const whole = (bytes) => sampleOf(bytes, bytes.length, 24);
const keysOf = (bytes) => numberReadings(whole(bytes), {}).map(({ key }) => key);

test('selection finds the median that sorting does', () => {
  const value = fc.oneof(fc.integer({ min: 1, max: 4 }), fc.double({ min: 1e-9, max: 1e9, noNaN: true }));
  const property = fc.property(fc.array(value, { minLength: 1, maxLength: 200, size: 'max' }), (list) => {
    const values = Float64Array.from(list);
    expect(medianOf(values)).toBe(values.toSorted()[list.length >> 1]);
  });
  fc.assert(property, { seed: 1 });
});

test('the shortlist keeps every format that could be a rival, even where a record changes type', () => {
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

test('so it does when earlier samples, of any format, stand in for the trial', () => {
  const precedents = [];
  let reused = 0;
  for (let seed = 0; seed < 150; seed++) {
    for (const sample of corpusCase(seed).records.map(whole).slice(0, 3)) {
      if (sample.parts.length < 5) continue;
      const known = precedents.length;
      const likely = likelyNumberReadings(sample, {}, precedents);
      expect(rivals(likely), `seed ${seed}`).toEqual(rivals(numberReadings(sample, {})));
      if (precedents.length === known) reused++;
    }
  }
  expect(reused).toBeGreaterThan(20);
});

test('records whose bytes are spread alike, but are smooth in different types, are told apart', async () => {
  const ramp = (type, most, count, roughness) => {
    const jitter = noise(count, 1);
    const values = Array.from(jitter, (byte, i) => Math.floor(most * ((i / 200 + (roughness * byte) / 256) % 1)));
    return encodeIntegers(type, values).bytes;
  };
  const [shorts, bytes] = [ramp('uint16', 65_536, 960, 0.05), ramp('uint8', 256, 1920, 0.02)];
  expect(areAlike(profileOf(whole(shorts)), profileOf(whole(bytes)))).toBe(false);
  const [{ contents }] = listArchive(await openArchive(dataset([shorts, shorts, bytes, bytes]))).files;
  expect(contents.map(({ firstRecord, type }) => [firstRecord, type.replace('u', '')])).toEqual([
    [1, 'int16'],
    [3, 'int8'],
  ]);
});

test.each(REALS)('%s is not refused unread, out to the ends of what is believed', (type) => {
  const widest = /32|vax[fd]/.test(type) ? 37 : type.startsWith('ibm') ? 74 : 89;
  for (const size of [10 ** -widest, -(10 ** -widest), 9 * 10 ** widest, -9 * 10 ** widest]) {
    const values = Array.from({ length: 24 }, (_, i) => size * (1.001 + i / 300));
    expect(keysOf(encodeReals(type, values).bytes), String(size)).toContain(type);
  }
});

test.each(['int64', 'int64le', 'cdcint60'])('%s is refused only beyond what a number holds', (type) => {
  const keysFor = (value) => keysOf(encodeIntegers(type, [1n, value, 2n, 3n]).bytes);
  for (const sign of [1n, -1n]) {
    expect(keysFor(sign * (2n ** 53n - 2n))).toContain(type);
    expect(keysFor(sign * 2n ** 53n)).not.toContain(type);
  }
});

test('UTF-8 and long runs of blanks do not count against text', () => {
  const accented = new TextEncoder().encode('Température relevée à Sète — été, mer dégagée. '.repeat(9));
  const columns = joined(...Array.from({ length: 40 }, (_, i) => joined(`ROW ${i} `, [0x1b, 0x7f], 'X', [0x1b, 0xf0])));
  expect([accented, columns].map((bytes) => guessContent(bytes).code)).toEqual(['ascii', 'ascii']);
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
