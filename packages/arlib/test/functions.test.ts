import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as exported from '../src/index.ts';
import { complex, double, expectRefusal } from './support.ts';

const arlib = { ...exported };
const triple = (...parts) => Float64Array.of(...parts, 0, 0).slice(0, 3);
const PI = double(Math.PI, 1.2246467991473532e-16);

test.each([
  ['exp', [0], 1],
  ['exp', [-746], 0],
  ['exp', [-1e300], 0],
  ['exp', [-745], 5e-324],
  ['alog', [1], 0],
  ['sqrt', [-0], 0],
  ['sin', [-0], 0],
  ['cos', [0], 1],
  ['sin', [5e-324], 5e-324],
  ['sin', [2 ** 30], -0.6173264150460421],
  ['sin', [1e22], -0.8522008497671888],
  ['asin', [-1], -Math.PI / 2],
  ['acos', [1], 0],
  ['acos', [-1], Math.PI],
  ['atan', [1e308], Math.PI / 2],
  ['atan2', [-0, -1], Math.PI],
  ['atan2', [0, 1], 0],
  ['atan2', [-1, 0], -Math.PI / 2],
  ['atan2', [1e308, 1e308], Math.PI / 4],
  ['atan2', [5e-324, -5e-324], 0.75 * Math.PI],
  ['tanh', [-1e300], -1],
  ['cosh', [0], 1],
  ['coss', [0], complex(1, 0)],
  ['cossh', [0], complex(1, 0)],
  ['csqrt', [complex(-4, -0)], complex(0, 2)],
  ['csqrt', [complex(0)], complex(0)],
  ['csqrt', [complex(-7, -24)], complex(3, -4)],
  ['clog', [complex(-1, -0)], complex(0, Math.PI)],
  ['cabs', [complex(3 * 2 ** 1000, 4 * 2 ** 1000)], 5 * 2 ** 1000],
  ['cabs', [complex(1.5e-323, 2e-323)], 2.5e-323],
  ['cexp', [complex(-1e300, 1)], complex(0)],
  ['dexp', [double(0)], double(1)],
  ['dlog', [double(1)], double(0)],
  ['dsqrt', [double(0)], double(0)],
  ['dacos', [double(-1)], PI],
  ['datan2', [double(0), double(-2)], PI],
  ['dtanh', [double(1e300)], double(1)],
  ['dsqrt', [double(1, 8)], double(3)],
  ['rtor', [0, 2], 0],
  ['rtor', [5, 0], 1],
  ['rtor', [1, 1e308], 1],
  ['rtor', [0.5, 1e308], 0],
  ['rtor', [81, 0.25], 3],
  ['rtoi', [-2, -3], -0.125],
  ['rtoi', [0, 3], 0],
  ['rtoi', [-1e-200, 3], 0],
  ['rtoi', [2, -1074], 5e-324],
  ['dtoi', [double(-3), 41], double(-Number(3n ** 41n), Number(BigInt(Number(3n ** 41n)) - 3n ** 41n))],
  ['dtod', [double(2), double(10)], double(1024)],
  ['dtor', [double(0), 0.5], double(0)],
  ['dtoi', [double(7), 0], double(1)],
  ['ctoi', [complex(0, 1), 2], complex(-1)],
  ['ctoi', [complex(0, 1), -(2 ** 52) - 1], complex(0, -1)],
  ['ctor', [complex(1, 1), -2], complex(0, -0.5)],
  ['ctoc', [complex(0), complex(1, 5)], complex(0)],
  ['ctor', [complex(0, 1), 2 ** 900], expect.objectContaining({ re: 1 })],
  ['itoi', [3, 39], 3n ** 39n],
  ['itoi', [3, 41], BigInt.asIntN(64, 3n ** 41n)],
  ['itoi', [2, -1], 0n],
  ['itoi', [-1, -3], -1n],
  ['itoi', [-1, -(2n ** 63n)], 1n],
  ['itoi', [1, -5], 1n],
  ['itoi', [0, 5], 0n],
  ['dmul', [double(2 ** 1000), double(3)], double(3 * 2 ** 1000)],
  ['ddiv', [double(0), double(-1)], double(0)],
  ['tadd', [triple(1, 2 ** -60, 2 ** -120), triple(-1, -(2 ** -60))], triple(2 ** -120)],
  ['tmlt', [triple(1, 1, 1), triple(2)], triple(6)],
  ['tdiv', [triple(0), triple(2)], triple(0)],
])('%s%o is %o', (name, args, expected) => {
  expect(arlib[name](...args)).toEqual(expected);
});

test('powers of ten have whole logarithms, and powers that fit are exact', () => {
  for (let n = 0; n <= 22; n++) {
    expect([arlib.alog10(Number(`1e${n}`)), arlib.rtoi(10, n), arlib.rtor(10, n)]).toEqual([
      n,
      Number(`1e${n}`),
      Number(`1e${n}`),
    ]);
  }
});

test('results just below overflow are given', () => {
  expect(arlib.cosh(710.4) / 1.6663642832806496e308).toBeCloseTo(1, 14);
  expect(arlib.cexp(complex(710, Math.PI / 4)).re / 1.5796728482882015e308).toBeCloseTo(1, 14);
});

test('COSS and COSSH are the two functions at once', () => {
  fc.assert(
    fc.property(fc.double({ min: -700, max: 700, noNaN: true }), (x) => {
      expect(arlib.coss(x)).toEqual(complex(arlib.cos(x), arlib.sin(x)));
      expect(arlib.cossh(x)).toEqual(complex(arlib.cosh(x), arlib.sinh(x)));
    }),
  );
});

test('a triple result may be an operand', () => {
  const t = triple(3);
  expect(arlib.tmlt(t, t, t)).toBe(t);
  expect(t).toEqual(triple(9));
});

describe('refusals', () => {
  test.each([
    ['alog', [-1]],
    ['alog', [0]],
    ['alog10', [-0]],
    ['dlog', [double(-1)]],
    ['dlog10', [double(0)]],
    ['clog', [complex(0)]],
    ['sqrt', [-5e-324]],
    ['dsqrt', [double(-1)]],
    ['exp', [1e5]],
    ['exp', [710]],
    ['dexp', [double(1e5)]],
    ['cexp', [complex(1e5)]],
    ['cosh', [-711]],
    ['sinh', [1e300]],
    ['cossh', [711]],
    ['dsinh', [double(711)]],
    ['csin', [complex(1, 711)]],
    ['cot', [0]],
    ['cot', [5e-324]],
    ['dcot', [double(0)]],
    ['asin', [1 + 2 ** -52]],
    ['acos', [-2]],
    ['dasin', [double(1, 1e-40)]],
    ['atan2', [0, -0]],
    ['datan2', [double(0), double(0)]],
    ['atan', [Number.POSITIVE_INFINITY]],
    ['sin', [Number.NaN]],
    ['dcos', [double(1, Number.NaN)]],
    ['ctoc', [complex(1, Number.NaN), complex(2)]],
    ['rtor', [0, 0]],
    ['rtor', [0, -1]],
    ['rtor', [-2, 2]],
    ['rtor', [1e100, 100]],
    ['rtoi', [0, 0]],
    ['rtoi', [0, -1]],
    ['itoi', [0, 0]],
    ['itoi', [0, -1]],
    ['dtod', [double(-2), double(2)]],
    ['dtor', [double(0), 0]],
    ['dtoi', [double(0), 0]],
    ['ctoc', [complex(0), complex(0, 1)]],
    ['ctor', [complex(0), 0]],
    ['ctoi', [complex(0), -1]],
  ])('%s%o is AR004', (name, args) => {
    expectRefusal(() => arlib[name](...args), 'AR004', new RegExp(`^${name}: .+; got `));
  });

  test.each([
    ['rtoi', [1e100, 100], 'AR001'],
    ['dtoi', [double(2), 2 ** 53 - 1], 'AR001'],
    ['ctoi', [complex(1e-9, 1e-9), -99], 'AR001'],
    ['dadd', [double(1.7e308), double(1.7e308)], 'AR001'],
    ['dmul', [double(1e200), double(1e200)], 'AR001'],
    ['tmlt', [triple(1e200), triple(1e200)], 'AR001'],
    ['ddiv', [double(1), double(0)], 'AR003'],
    ['tdiv', [triple(1), triple(0)], 'AR003'],
    ['sin', ['1'], 'BAD_ARGUMENT'],
    ['exp', [1n], 'BAD_ARGUMENT'],
    ['dexp', [1], 'BAD_ARGUMENT'],
    ['cexp', [null], 'BAD_ARGUMENT'],
    ['rtoi', [2, 0.5], 'BAD_ARGUMENT'],
    ['tadd', [[1, 0, 0], triple(1)], 'BAD_ARGUMENT'],
  ])('%s%o is %s', (name, args, code) => {
    expectRefusal(() => arlib[name](...args), code, new RegExp(`^${name}: `));
  });
});
