// What programs written for LINPACK rely on, although its guide does not promise it.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sgbfa, sgbsl, sgesl, sqrdc, sqrsl } from '../src/index.ts';

test('sqrsl applies the Q of a wide matrix when given all its columns, but cannot solve with them', () => {
  const [x, qraux, qty] = [Float64Array.of(3, 4, 1, 2, 5, 6), new Float64Array(3), new Float64Array(2)];
  sqrdc(x, 2, 2, 3, qraux, undefined, undefined, 0);
  const call = (job) =>
    sqrsl(x, 2, 2, 3, qraux, Float64Array.of(3, 4), undefined, qty, qraux.slice(), undefined, undefined, job);
  call(1000);
  expect(qty[0]).toBeCloseTo(-5, 14);
  expect(qty[1]).toBeCloseTo(0, 14);
  expect(() => call(100)).toThrow(/k must be .* 0 to 2/);
});

test('from the same factors, a band solve gives the bits of the full one', () => {
  const sizes = [fc.integer({ min: 5, max: 15 }), fc.nat(4), fc.nat(4), fc.nat(1)] as const;
  fc.assert(
    fc.property(...sizes, (n, ml, mu, job) => {
      const lda = 2 * ml + mu + 1;
      const [a, abd, ipvt] = [new Float64Array(n * n), new Float64Array(lda * n), new Int32Array(n)];
      const eachInBand = (above, visit) => {
        for (let j = 0; j < n; j++)
          for (let i = Math.max(0, j - above); i <= Math.min(n - 1, j + ml); i++)
            visit(i + j * n, ml + mu + i - j + j * lda);
      };
      eachInBand(mu, (at, inBand) => abd.set([Math.sin(1 + at * at)], inBand));
      sgbfa(abd, lda, n, ml, mu, ipvt);
      eachInBand(ml + mu, (at, inBand) => a.set([abd[inBand]], at));
      const [full, band] = [0, 1].map(() => Float64Array.from({ length: n }, (_, i) => 1 / (i + 3)));
      sgesl(a, n, n, ipvt, full, job);
      sgbsl(abd, lda, n, ml, mu, ipvt, band, job);
      expect(band).toEqual(full);
    }),
    { seed: 1, numRuns: 60 },
  );
});
