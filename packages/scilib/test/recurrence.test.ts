import fc from 'fast-check';
import { expect, test } from 'vitest';
import { folr, folr2, folr2p, folrn, folrp, solr, solr3, solrn, solrn3 } from '../src/index.ts';
import { laidOut } from './strided-vectors.ts';

const reals = (values, inc = 1) => laidOut(Float64Array, values.map(Number), inc, 99);
const plain = (array) => [...array].map((value) => value + 0);
const increment = fc.constantFrom(1, 2, -1, -3);
const small = fc.bigInt({ min: -4n, max: 4n });
const rows = fc.array(fc.tuple(small, small, small), { maxLength: 14 });
const columns = (table) => [0, 1, 2].map((column) => table.map((row) => row[column]));

test('FOLR subtracts and FOLRP adds', () => {
  const [minus, plus] = [reals([1, 5, 10]), reals([1, 5, 10])];
  folr(3, reals([Number.NaN, 2, 3]), 1, minus, 1);
  folrp(3, reals([9, 2, 3]), 1, plus, 1);
  expect([...minus, ...plus]).toEqual([1, 3, 1, 1, 7, 31]);
});

test('FOLRN evaluates a polynomial, and SOLR makes the Fibonacci numbers', () => {
  expect(folrn(4, reals([-10]), 0, reals([1, 9, 8, 5]), 1)).toBe(1985);
  const c = reals([1, 1, 0, 0, 0, 0, 0]);
  solr(7, reals([1]), 0, reals([1, 1, 1, 1, 1]), 1, c, 1);
  expect([...c]).toEqual([1, 1, 2, 3, 5, 8, 13]);
});

test('the first-order family agrees with integer arithmetic at any increments', () => {
  fc.assert(
    fc.property(rows, increment, increment, increment, (table, inca, incb, incc) => {
      const [a, b, c] = columns(table);
      const n = a.length;
      for (const [sign, inPlace, apart] of [
        [-1n, folr, folr2],
        [1n, folrp, folr2p],
      ]) {
        const terms = [...b];
        for (let i = 1; i < n; i++) terms[i] += sign * a[i] * terms[i - 1];
        const [sa, sb, sc] = [reals(a, inca), reals(b, incb), reals(c, incc)];
        apart(n, sa, inca, sb, incb, sc, incc);
        if (sign < 0n) expect(folrn(n, sa, inca, sb, incb) + 0).toBe(Number(terms.at(-1) ?? 0));
        expect([plain(sb), plain(sc)]).toEqual([plain(reals(b, incb)), plain(reals(terms, incc))]);
        inPlace(n, sa, inca, sb, incb);
        expect(plain(sb)).toEqual(plain(reals(terms, incb)));
      }
    }),
  );
});

test('the second-order family agrees with integer arithmetic at any increments', () => {
  fc.assert(
    fc.property(rows, increment, increment, increment, (table, inca, incb, incc) => {
      const [a, b, c] = columns(table);
      for (const [kept, routine] of [
        [0n, solr],
        [0n, solrn],
        [1n, solr3],
        [1n, solrn3],
      ]) {
        const terms = [...c];
        for (let i = 2; i < c.length; i++) terms[i] = kept * c[i] + a[i - 2] * terms[i - 1] + b[i - 2] * terms[i - 2];
        const sc = reals(c, incc);
        const last = routine(c.length, reals(a, inca), inca, reals(b, incb), incb, sc, incc);
        expect(plain(sc)).toEqual(plain(reals(terms, incc)));
        if (routine === solrn) expect(last + 0).toBe(Number(terms.at(-1) ?? 0));
      }
    }),
  );
});

test('short arrays are refused before anything is written', () => {
  const [two, four] = [reals([1, 2]), reals([1, 2, 3, 4])];
  expect(() => folr(4, two, 1, four, 1)).toThrow('folr: a has 2 elements');
  expect(() => folr2p(4, four, 1, four, 1, two, 1)).toThrow('folr2p: c has 2 elements');
  expect(() => folr2(4, four, 1, four, 1)).toThrow('folr2: incc must be a whole number');
  expect(() => solr(4, two, 1, two, -1, four, 1)).toThrow('solr: b has 2 elements, but these sizes need at least 4');
  expect([...two, ...four]).toEqual([1, 2, 1, 2, 3, 4]);
});
