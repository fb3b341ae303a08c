import { describeWithShared, readSharedTable } from '@coslib/testing';
import fc from 'fast-check';
import { afterEach, expect, test } from 'vitest';
import { RanfStream, ranf, ranfv, ranget, ranset } from '../src/index.ts';
import { signatures } from '../src/signatures.ts';
import { expectRefusal } from './support.ts';

const MULTIPLIER = 0o1207264271730565n;
const seeds = fc.bigInt(1n, 2n ** 64n - 1n);

afterEach(() => ranset());

describeWithShared('the RANF vectors', () => {
  test('every row matches by scalar calls, by vector, by skipping, and as a Cray word', () => {
    const rows = readSharedTable('vectors/math-ranf.tsv');
    const onWords = (name) => signatures.find((row) => row.name === name).onWords;
    expect(rows.length).toBe(46);
    for (const row of rows) {
      const [seed, calls, value, state] = [BigInt(row.ranset), Number(row.call), Number(row.value), BigInt(row.state)];
      ranset(seed);
      for (let call = 1; call < calls; call++) ranf();
      expect([ranf(), ranget()]).toEqual([value, state]);
      ranset(seed);
      expect([ranfv(calls).at(-1), ranget()]).toEqual([value, state]);
      const before = new RanfStream(seed).skip(calls - 1);
      const program = {};
      onWords('RANSET')([before.ranget()], program);
      expect(onWords('RANF')([], program)).toEqual([BigInt(`0o${row.cray_word_octal}`)]);
      expect(before.ranf()).toBe(value);
    }
  });
});

test('scalar and vector calls follow s ← a s mod 2^48', () => {
  fc.assert(
    fc.property(seeds, fc.nat(4200), (seed, n) => {
      let state = seed | 1n;
      const expected = Float64Array.from({ length: n + 1 }, () => {
        state = (state * MULTIPLIER) % 2n ** 48n;
        return Number(state) / 2 ** 48;
      });
      const stream = new RanfStream(seed);
      const actual = stream.ranfv(n, new Float64Array(n + 1));
      expect(actual[n]).toBe(0);
      actual[n] = stream.ranf();
      expect(actual.findIndex((x, i) => x !== expected[i])).toBe(-1);
      expect(stream.ranget()).toBe(state);
    }),
    { numRuns: 40 },
  );
});

test('skips add up, go backward, and come round after 2^46', () => {
  const steps = fc.integer({ min: -(2 ** 50), max: 2 ** 50 });
  fc.assert(
    fc.property(seeds, steps, steps, (seed, m, n) => {
      const after = (...skips) => skips.reduce((stream, skip) => stream.skip(skip), new RanfStream(seed)).ranget();
      expect(after(m, n)).toBe(after(m + n));
      expect(after(m, -m, 2 ** 46)).toBe(after());
      expect(after(2 ** 45)).not.toBe(after());
    }),
  );
});

test('the default stream starts over, resumes, ignores arguments and is apart from others', () => {
  expect(ranf(42)).toBe(0.5801136485795872);
  const saved = ranget();
  new RanfStream().ranfv(5);
  expect(ranf()).toBe(0.9505127349807658);
  ranset(saved);
  expect(ranf()).toBe(0.9505127349807658);
  ranset(0);
  expect(ranf()).toBe(0.5801136485795872);
});

test.each([2, 4, 7, 64])('%i split streams start at the parent and are not correlated', (count) => {
  const parent = new RanfStream(1985);
  const streams = parent.split(count).map((stream) => stream.ranfv(4000));
  expect(streams.length).toBe(count);
  expect(streams[0][0]).toBe(parent.ranf());
  for (const other of streams.slice(1)) {
    const correlation = (12 * other.reduce((sum, x, i) => sum + (x - 0.5) * (streams[0][i] - 0.5), 0)) / 4000;
    // Four and a half standard deviations.
    expect(Math.abs(correlation)).toBeLessThan(0.07);
  }
});

test('bad arguments leave the stream where it was', () => {
  expectRefusal(() => ranset(0.5), 'BAD_ARGUMENT', /^ranset: k must be/);
  expectRefusal(() => ranfv(-1), 'BAD_ARGUMENT', /^ranfv: n must be/);
  expectRefusal(() => ranfv(3, new Float64Array(2)), 'BAD_ARGUMENT', /result has 2 elements/);
  expectRefusal(() => new RanfStream().split(0), 'BAD_ARGUMENT', /count/);
  expect(ranf()).toBe(0.5801136485795872);
});
