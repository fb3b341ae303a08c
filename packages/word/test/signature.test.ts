import { expect, test } from 'vitest';
import { declareGroup, evaluateExtent } from '../src/signature.ts';

test('a declaration expands to directions, types and extents', () => {
  const args = 'inout real a(matrix(lda, n, n)); integer lda; work real z(n)?; out integer info';
  const [row] = declareGroup('g', [{ name: 'F', purpose: 'p', run: () => 0, args }], { evidence: 'manual' });
  expect(row).toMatchObject({ group: 'g', evidence: 'manual', linkage: [{ spelling: 'F', call: 'address' }] });
  expect(row.args).toEqual([
    { name: 'a', type: 'real', direction: 'inout', extent: 'matrix(lda, n, n)', optional: false },
    { name: 'lda', type: 'integer', direction: 'in', optional: false },
    { name: 'z', type: 'real', direction: 'work', extent: 'n', optional: true },
    { name: 'info', type: 'integer', direction: 'out', optional: false },
  ]);
  expect(() => declareGroup('g', [{ name: 'F', purpose: 'p', run: () => 0, args: 'float x' }])).toThrow(/float x/);
});

test.each([
  ['vector(n, inc)', 13],
  ['matrix(8, n, 3)', 21],
  ['n * (n + 1) / 2', 15],
  ['n / 2 + 1', 3],
  ['if(job / 10 % 10, n, 0) + if(job % 10, 100, 0)', 5],
  ['inc - 1', 0],
  ['max(-inc, min(n, 2))', 3],
])('the extent %s is %i', (extent, count) => {
  expect(evaluateExtent(extent, { n: 5, inc: -3, job: 10 })).toBe(count);
});

test.each(['m', 'n +', 'n n', '(n', 'constructor(n)'])('the extent "%s" is refused', (extent) => {
  expect(() => evaluateExtent(extent, { n: 5 })).toThrow(/cannot evaluate/);
});
