// Walks the signature table, which so is tested too: its extents are what each routine demands, and its directions hold.
import { randomArray } from '@coslib/testing';
import { evaluateExtent } from '@coslib/word/signature';
import { describe, expect, test } from 'vitest';
import * as scilib from '../src/index.ts';
import { eispackSignatures } from '../src/routines/eispack/signatures.ts';
import { testDeclaredArguments } from './declared-arguments.ts';

const isDriver = ({ name }) => /^(R[SGT]|C[GH])/.test(name);

/** Valid arguments, with every array of exactly its extent. */
function argumentsFor({ args }, n = 4) {
  const scalars = {
    n,
    nm: n + 2,
    m: 3,
    mm: n,
    m11: 1,
    mb: 2,
    mbw: 2,
    low: 1,
    igh: n,
    ip: 2,
    nv: n * n,
    idef: 0,
    matz: 1,
    matu: 1,
    matv: 1,
    eps1: 0,
    lb: -9,
    ub: 9,
    t: 0,
    r: 0,
    e21: 1,
  };
  const passed = args.filter(({ extent, direction }) => extent || direction !== 'out');
  const values = passed.map(({ name, type, extent }, seed) => {
    if (!extent) return type === 'logical' ? true : scalars[name];
    const length = evaluateExtent(extent, scalars);
    if (type !== 'real') return new Int32Array(length).fill(name === 'int' ? n : 1);
    if (name === 'alfi' || name === 'wi') return new Float64Array(length);
    // A heavy diagonal makes B positive definite.
    return randomArray(length, seed).map((x, at) => Math.abs(x) + (name === 'b' && at % (n + 3) === 0 ? n : 0));
  });
  return { passed, values };
}

/** By routine, the input arrays that its iteration reads. */
const ITERATIVE = {
  'RS RSP RSM RSB RG RT SVD MINFIT BQR BANDV BALANC': ['a'],
  'RSG RSGAB RSGBA RGG QZIT': ['a', 'b'],
  'CG CH CBAL': ['ar', 'ai'],
  'TQL1 TQL2 IMTQL1 IMTQL2 IMTQLV BISECT TRIDIB RATQR TSTURM': ['d', 'e'],
  TQLRAT: ['d', 'e2'],
  RST: ['w', 'e'],
  TINVIT: ['d', 'e', 'w'],
  'HQR HQR2': ['h'],
  'COMQR COMQR2 COMLR COMLR2': ['hr', 'hi'],
  INVIT: ['a', 'wr'],
  CINVIT: ['ar', 'ai', 'wr', 'wi'],
};
const NOT_FINITE = [Number.NaN, Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];

function outcome(routine, values) {
  try {
    const result = routine.run(...values);
    return result?.ierr ?? result;
  } catch (error) {
    return error.code ?? error;
  }
}

describe.each(eispackSignatures)('$name', (routine) => {
  testDeclaredArguments(routine, argumentsFor);

  if (routine.args[0].name === 'nm') {
    test('refuses a leading dimension below the order, before anything is written', () => {
      const values = argumentsFor(routine).values.with(0, 3);
      const before = structuredClone(values);
      expect(outcome(routine, values)).toBe(isDriver(routine) ? 40 : 'BAD_ARGUMENT');
      expect(values).toEqual(before);
    });
  }

  test('returns from NaN or an infinity in any one place', () => {
    const { passed, values } = argumentsFor(routine);
    const outcomes = new Set();
    for (const [i, { type, direction }] of passed.entries()) {
      if (type !== 'real' || direction === 'out' || direction === 'work') continue;
      for (let at = 0; at < (values[i].length ?? 1); at++) {
        const bad = NOT_FINITE[at % 3];
        const spoilt = values.map((value) => value.slice?.() ?? value).with(i, values[i].with?.(at, bad) ?? bad);
        outcomes.add(outcome(routine, spoilt));
      }
    }
    expect([...outcomes].filter((result) => result instanceof Error)).toEqual([]);
  });

  const inputs = Object.entries(ITERATIVE).find(([names]) => names.split(' ').includes(routine.name))?.[1] ?? [];
  test.each(inputs)('reports NaN or an infinity in %s', (input) => {
    for (const bad of NOT_FINITE) {
      const { passed, values } = argumentsFor(routine, 30);
      values[passed.findIndex(({ name }) => name === input)].fill(bad, 1, 36);
      const result = outcome(routine, values);
      expect(result === 'NOT_FINITE' || (Number.isInteger(result) && result !== 0), String(result)).toBe(true);
    }
  });
});

test('the drivers report their other sizes by status too', () => {
  const [a, w] = [new Float64Array(9), new Float64Array(3)];
  const { rsb, rsm, rsp } = scilib;
  expect([rsb(3, 3, 0, a, w, 0), rsb(3, 3, 4, a, w, 0), rsp(3, 3, 5, a, w, 0), rsm(3, 3, a, w, 4)]).toEqual([
    36, 36, 60, 30,
  ]);
});

test('messages name the place', () => {
  const [a, x] = [Float64Array.of(1, 2, Number.NaN, 4), new Float64Array(9)];
  expect(() => scilib.balanc(2, 2, a, x)).toThrow('balanc: a(1,2) is NaN, but must be finite');
  expect(() => scilib.eltran(3, 3, 1, 3, x, new Int32Array(3), x)).toThrow(
    'eltran: int(2) must be a whole number from 1 to 3, not 0',
  );
  expect(() => scilib.balbak(3, 3, 1, 2, x, 1, x)).toThrow(
    'balbak: scale(3) must be a whole number from 1 to 3, not 0',
  );
  expect(() => scilib.hqr(3, 3, 2, 4, x, x, x)).toThrow('hqr: igh must be a whole number from 2 to 3, not 4');
  expect(() => scilib.qzhes(3, 3, x, x, 1, x)).toThrow('qzhes: matz must be true or false, not 1');
  expect(() => scilib.qzvec(1, 1, x, x, x, a, x, x)).toThrow(
    'qzvec: alfi(1) is not 0, so alfi(2) must hold the other member',
  );
});

test('TRED3 and TRBAK3 take a declared length of 1', () => {
  const [a, z] = [Float64Array.of(2, 1, 2, 1, 1, 2), Float64Array.of(1, 0, 0, 0, 1, 0, 0, 0, 1)];
  const [d, e] = [new Float64Array(3), new Float64Array(3)];
  scilib.tred3(3, 1, a, d, e, new Float64Array(3));
  scilib.imtql2(3, 3, d, e, z);
  scilib.trbak3(3, 3, 1, a, 3, z);
  expect([...d]).toEqual([1, 1, 4].map((value) => expect.closeTo(value, 12)));
  expect([...z.subarray(6)].map((x) => x * x)).toEqual(Array(3).fill(expect.closeTo(1 / 3, 12)));
});
