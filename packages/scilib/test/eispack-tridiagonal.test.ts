import { randomArray } from '@coslib/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as lib from '../src/index.ts';
import {
  blank,
  diagonal,
  expectEigenpairs,
  expectHermitianSolution,
  expectOrthonormal,
  expectValues,
  leading,
  nans,
  put,
  SCALES,
  SMALL_ORDERS,
  take,
  tridiagonal,
} from './eigen-cases.ts';
import { expectClose, matrixOf, norm, product } from './reference-matrices.ts';

const vector = (n, element) => Float64Array.from({ length: n }, (_, i) => element(i));
const squares = (e) => e.map((value) => value * value);

/** The second difference matrix, whose eigenvalues are known. e(1) must not be read. */
function difference(n, scale = 1) {
  const exact = vector(n, (k) => scale * 4 * Math.sin(((k + 1) * Math.PI) / (2 * n + 2)) ** 2);
  return { d: vector(n, () => 2 * scale), e: vector(n, (i) => (i === 0 ? Number.NaN : -scale)), exact };
}

/** Each way to all eigenvalues, in `w`, which starts as the diagonal. Those that fill `ind` lead on to tinvit. */
const FINDERS = {
  tql1: (n, _d, e, _e2, w) => lib.tql1(n, w, e.slice()),
  imtql1: (n, _d, e, _e2, w) => lib.imtql1(n, w, e.slice()),
  tqlrat: (n, _d, _e, e2, w) => lib.tqlrat(n, w, e2),
  rst: (n, _d, e, _e2, w) => lib.rst(n, n, w, e.slice(), 0),
  imtqlv: (n, d, e, e2, w, ind) => lib.imtqlv(n, d, e, e2, w, ind),
  bisect: (n, d, e, e2, w, ind) =>
    lib.bisect(n, 0, d, e, e2, -Number.MAX_VALUE, Number.POSITIVE_INFINITY, n, w, ind).ierr,
  tridib: (n, d, e, e2, w, ind) => lib.tridib(n, 0, d, e, e2, 1, n, w, ind).ierr,
  ratqr: (n, d, e, e2, w, ind) => lib.ratqr(n, 0, d, e, e2, n, w, ind, nans(n), true, 0).ierr,
};
const WITH_BLOCKS = ['imtqlv', 'bisect', 'tridib', 'ratqr'];

test.each(Object.entries(FINDERS))('%s finds known eigenvalues on any scale', (name, find) => {
  const scales = name === 'tqlrat' ? [1e-150, 1e150] : SCALES;
  for (const [n, scale] of [...SMALL_ORDERS.map((n) => [n, 1]), ...scales.map((scale) => [9, scale])]) {
    const { d, e, exact } = difference(n, scale);
    const w = d.slice();
    expect(find(n, d, e, squares(e), w, new Int32Array(n))).toBe(0);
    expectValues(w, exact, 1e-14 * scale);
  }
});

function checkVectors(d, e) {
  const [n, nm, t] = [d.length, leading(d.length), tridiagonal(d, e)];
  for (const name of WITH_BLOCKS) {
    const [e2, w, ind, z] = [squares(e), nans(n), new Int32Array(n), blank(nm, n)];
    expect([FINDERS[name](n, d, e, e2, w, ind), lib.tinvit(nm, n, d, e, e2, n, w, ind, z)]).toEqual([0, 0]);
    expectOrthonormal(take([z], n));
    expectClose(product(t, take([z], n)), product(take([z], n), diagonal(w)), 4 * norm(t));
  }
  const [w, z] = [nans(n), blank(nm, n)];
  const limit = Number.POSITIVE_INFINITY;
  expect(lib.tsturm(nm, n, 0, d, e, squares(e), -limit, limit, n, w, z)).toMatchObject({ m: n, ierr: 0 });
  expectOrthonormal(take([z], n));
  expectEigenpairs(t, take([z], n), w, undefined, 4);
}

describe('inverse iteration', () => {
  test.each(SMALL_ORDERS)('order %i', (n) => checkVectors(randomArray(n, 1), randomArray(n, 2)));
  test.each(SCALES)('scaled by %d', (scale) => checkVectors(difference(8, scale).d, difference(8, scale).e));
  test.each([0, 1e-14, 1e-8, 1])('Wilkinson matrices joined by %d', (glue) => {
    checkVectors(
      vector(84, (i) => Math.abs((i % 21) - 10)),
      vector(84, (i) => (i % 21 === 0 ? glue : 1)),
    );
  });
  test('one tight cluster', () =>
    checkVectors(
      vector(40, () => 1),
      vector(40, () => 1e-15),
    ));
  test('small matrices with ties and splits', () => {
    const element = fc.constantFrom(0, 1, -1, 2, 1e-8, 1e-17, 1e-170);
    fc.assert(
      fc.property(fc.array(fc.tuple(element, element), { maxLength: 8 }), (rows) => {
        checkVectors(
          Float64Array.from(rows, ([d]) => d),
          Float64Array.from(rows, ([, e]) => e),
        );
      }),
      { numRuns: 60 },
    );
  });
  test('a value that is no eigenvalue gets a zero vector', () => {
    const { d, e, exact } = difference(3);
    const z = nans(6);
    expect(lib.tinvit(3, 3, d, e, squares(e), 2, Float64Array.of(exact[0], 1), Int32Array.of(1, 1), z)).toBe(-2);
    expectValues(z.map(Math.abs), [0.5, Math.SQRT1_2, 0.5, 0, 0, 0], 1e-15);
  });
});

describe('choosing eigenvalues', () => {
  // Two copies of [[2, 1], [1, 2]] and a 5: the eigenvalues are 1, 1, 3, 3 and 5.
  const [d, e] = [Float64Array.of(2, 2, 2, 2, 5), Float64Array.of(9, 1, 1e-17, 1, 0)];
  const fresh = () => [squares(e), nans(5), new Int32Array(5)];

  test('bisect counts an interval, closed below and open above, and tags the blocks', () => {
    const [e2, w, ind] = fresh();
    expect(lib.bisect(5, 0, d, e, e2, 2, 5, 4, w, ind)).toEqual({ eps1: -5 * Number.EPSILON, m: 2, ierr: 0 });
    expect([[...e2], [...ind]]).toEqual([
      [0, 1, 0, 1, 0],
      [1, 2, 0, 0, 0],
    ]);
    expectValues(w.subarray(0, 2), [3, 3], 1e-15);
    expect(lib.bisect(5, 1e-3, d, e, e2, 5, 6, 1, w, ind)).toEqual({ eps1: 1e-3, m: 1, ierr: 0 });
    expect(lib.bisect(5, 0, d, e, e2, 4, 2, 1, w, ind).m).toBe(0);
    expect(lib.bisect(5, 0, d, e, e2, 0, 4, 3, w, ind)).toMatchObject({ m: 4, ierr: 16 });
    expect(lib.tsturm(5, 5, 0, d, e, e2, 0, 4, 3, w, nans(15))).toMatchObject({ m: 4, ierr: 16 });
  });

  test('tsturm orders by block', () => {
    const [e2, w] = fresh();
    expect(lib.tsturm(5, 5, 0.1, d, e, e2, 0, 4, 4, w, nans(20))).toEqual({ eps1: 0.1, m: 4, ierr: 0 });
    expectValues(w.subarray(0, 4), [1, 3, 1, 3], 1e-15);
  });

  test('tridib brackets a range, and reports a tie across either end', () => {
    const [e2, w, ind] = fresh();
    const { lb, ub, ierr } = lib.tridib(5, 0, d, e, e2, 3, 2, w, ind);
    expect([lb > 1 && lb <= 3, ub > 3 && ub <= 5, ierr]).toEqual([true, true, 0]);
    expectValues(w.subarray(0, 2), [3, 3], 1e-15);
    expect(
      [
        [2, 1],
        [1, 3],
      ].map(([m11, m]) => lib.tridib(5, 0, d, e, e2, m11, m, w, ind).ierr),
    ).toEqual([16, 17]);
  });

  test('ratqr takes the largest in descending order, through a tie, for tinvit', () => {
    const [[e2, w, ind], bd, z] = [fresh(), nans(2), blank(7, 2)];
    expect(lib.ratqr(5, 0, d, e, e2, 2, w, ind, bd, false, 1).ierr).toBe(0);
    expectValues(w.subarray(0, 2), [5, 3], Math.min(...bd, 1e-14));
    expect([e2[0], lib.tinvit(7, 5, d, e, e2, 2, w, ind, z)]).toEqual([2, 0]);
    expectEigenpairs(tridiagonal(d, e), take([z], 5, 2), w.subarray(0, 2));
    expect(lib.ratqr(5, 0, d, e, e2, 2, w, ind, bd, false, -1).ierr).toBe(31);
  });
});

test.each([1, -1])('small eigenvalues of a graded matrix keep their digits (direction %i)', (direction) => {
  // The pivots of this matrix are 10^(-20 i) times 1, 3/4, 2/3, ..., and at this grading so are its eigenvalues.
  const n = 8;
  const level = (i) => 10 ** (-20 * (direction > 0 ? i : n - 1 - i));
  const [w, e] = [vector(n, level), vector(n, (i) => (i ? Math.sqrt(level(i)) * Math.sqrt(level(i - 1)) * 0.5 : 0))];
  const [t, z] = [tridiagonal(w, e), blank(leading(n), n)];
  expect(lib.rst(leading(n), n, w, e, 1, z)).toBe(0);
  expectHermitianSolution(t, take([z], n), w);
  const ratios = w.reverse().map((value, i) => value / (10 ** (-20 * i) * ((i + 2) / (2 * i + 2))));
  expectValues(
    ratios,
    vector(n, () => 1),
    1e-13,
  );
});

describe('sign-symmetric matrices', () => {
  const arrayOf = (a) =>
    put(matrixOf(a.rows, 3, (i, j) => (i + j < 1 || i + j > a.rows ? Number.NaN : a.re[i + (i + j - 1) * a.rows])))[0];

  test.each([...SMALL_ORDERS.map((n) => [n, 1]), ...SCALES.map((scale) => [6, scale])])(
    'order %i scaled by %d',
    (n, scale) => {
      const joint = (i, j) => (Math.min(i, j) % 5 === 3 ? 0 : (-1) ** Math.min(i, j) * (1.5 + Math.sin(3 * i + j)));
      const a = matrixOf(n, n, (i, j) => scale * (i === j ? Math.cos(i) : Math.abs(i - j) === 1 ? joint(i, j) : 0));
      const [nm, t] = [leading(n), arrayOf(a)];
      const paths = [
        (w, z) => [lib.rt(nm, n, t, w, 1, z)],
        (w, z, e) => [lib.figi2(nm, n, t, w, e, z), lib.imtql2(nm, n, w, e, z)],
        (w, z, e) => [
          lib.figi(nm, n, t, w, e, nans(n)),
          lib.rst(nm, n, w, e.slice(), 1, z),
          lib.bakvec(nm, n, t, e, n, z),
        ],
      ];
      for (const path of paths) {
        const [w, z] = [nans(n), blank(nm, n)];
        expect(path(w, z, nans(n)).filter((ierr) => ierr !== 0)).toEqual([]);
        expectEigenpairs(a, take([z], n), w, undefined, 4);
      }
    },
  );

  test('opposite signs and lone zeros are reported by row', () => {
    const statuses = (below) => {
      const [t, d, e, z] = [Float64Array.of(0, 1, below, 1, 2, 3, 1, 1, 0), nans(3), nans(3), nans(9)];
      return [
        lib.figi2(3, 3, t, d, e, z),
        lib.rt(3, 3, t, d, 0),
        lib.rt(3, 3, t, d, 1, z),
        lib.figi(3, 3, t, d, e, nans(3)),
        lib.bakvec(3, 3, t, e, 3, z),
      ];
    };
    expect(statuses(-1).slice(0, 4)).toEqual([6, 6, 6, 6]);
    expect(statuses(0)).toEqual([9, 0, 9, -12, 9]);
  });
});
