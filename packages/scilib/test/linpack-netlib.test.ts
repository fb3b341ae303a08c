// A residual cannot tell LINPACK's estimate and pivots from other good ones. These are what netlib's Fortran
// returns, compiled with 64-bit reals.
import { expect, test } from 'vitest';
import { family, widthOf } from './linpack-cases.ts';

const n = 6;

test.each([
  ['sgeco', 0.009294560171983, [1, 2, 6, 6, 5, 6]],
  ['cgeco', 0.043181065931742, [4, 4, 3, 5, 6, 6]],
  ['ssico', 0.1439792481997, [1, 2, 3, 4, -3, -3]],
  ['chico', 0.057813087137646, [1, 1, 3, 3, -2, -2]],
  ['csico', 0.10248669348646, [1, 2, 3, 4, -2, -2]],
  ['spoco', 0.41383040005144, []],
  ['cpoco', 0.17083791761402, []],
  ['strco', 0.0013858493730123, []],
  ['ctrco', 0.00024069868617107, []],
  ['sgbco', 0.04959728508103, [1, 2, 4, 5, 6, 6]],
  ['cgbco', 0.042449529165553, [1, 2, 4, 5, 6, 6]],
])('%s gives rcond %d and pivots %j', (name, expected, expectedPivots) => {
  const [width, storage] = [widthOf(name), name.slice(1, 3)];
  const a = Float64Array.from({ length: width * n * n }, (_, k) => ((7 * k * k + 3 * k) % 23) - 11 + (k % 5) / 8);
  for (let i = 0; i < n; i++) {
    if (name === 'chico' || name === 'cpoco') a[2 * i * (n + 1) + 1] = 0;
    if (storage === 'po') a[width * i * (n + 1)] += 50;
  }
  const [pivots, z] = [new Int32Array(expectedPivots.length), new Float64Array(width * n)];
  const rest = { po: [z], tr: [z, 0], gb: [2, 1, pivots, z] }[storage] ?? [pivots, z];
  const result = family(name.slice(0, 3)).co(a, n, n, ...rest);
  expect([(result.rcond ?? result) / expected, ...pivots]).toEqual([expect.closeTo(1, 12), ...expectedPivots]);
});
