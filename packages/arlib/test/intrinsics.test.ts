import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as exported from '../src/index.ts';
import { fromParts, Long } from './accuracy/reference.ts';
import { complex, double, expectRefusal } from './support.ts';

const arlib = { ...exported };
const ONES = 2n ** 64n - 1n;
const LEAST = -(2n ** 63n);
const word = fc.bigInt(0n, ONES);
const bitsOf = (value) => value.toString(2).padStart(64, '0');

test('boolean operations agree with those on strings of bits', () => {
  fc.assert(
    fc.property(word, word, word, fc.integer({ min: 0, max: 64 }), (a, b, c, n) => {
      const [x, y, z] = [a, b, c].map(bitsOf);
      const each = (bit) => Array.from(x, (_, i) => Number(bit(x[i] === '1', y[i] === '1', z[i] === '1'))).join('');
      expect(bitsOf(arlib.and(a, b))).toBe(each((p, q) => p && q));
      expect(bitsOf(arlib.or(a, b))).toBe(each((p, q) => p || q));
      expect(bitsOf(arlib.xor(a, b))).toBe(each((p, q) => p !== q));
      expect(bitsOf(arlib.neqv(a, b))).toBe(each((p, q) => p !== q));
      expect(bitsOf(arlib.eqv(a, b))).toBe(each((p, q) => p === q));
      expect(bitsOf(arlib.compl(a))).toBe(each((p) => !p));
      expect(bitsOf(arlib.csmg(a, b, c))).toBe(each((p, q, r) => (r ? p : q)));
      expect(bitsOf(arlib.shift(a, n))).toBe(x.slice(n) + x.slice(0, n));
      expect(bitsOf(arlib.shiftl(a, n))).toBe(x.slice(n).padEnd(64, '0'));
      expect(bitsOf(arlib.shiftr(BigInt.asIntN(64, a), n))).toBe(x.slice(0, 64 - n).padStart(64, '0'));
      expect(bitsOf(arlib.mask(n))).toBe('1'.repeat(n).padEnd(64, '0'));
      expect(bitsOf(arlib.mask(128 - n))).toBe('1'.repeat(n).padStart(64, '0'));
      expect(arlib.leadz(a >> BigInt(n))).toBe(/^0*/.exec(bitsOf(a >> BigInt(n)))[0].length);
      const ones = x.replaceAll('0', '').length;
      expect([arlib.popcnt(a), arlib.poppar(a)]).toEqual([ones, ones % 2]);
    }),
  );
});

test('the double-precision intrinsics agree with exact decimal arithmetic', () => {
  const quarters = fc.integer({ min: -40, max: 40 }).map((n) => n / 4);
  const doubles = fc
    .tuple(quarters, fc.constantFrom(1, 2 ** 50, 2 ** 58), quarters, fc.constantFrom(1, 2 ** -60))
    .map(([high, up, low, down]) => arlib.dadd(double(high * up), double(low * down)));
  const value = ({ hi, lo }) => fromParts([hi, lo]);
  fc.assert(
    fc.property(doubles, doubles, (a, b) => {
      const [x, y] = [value(a), value(b)];
      const nearest = x.toDP(0, Long.ROUND_HALF_UP);
      const close = (actual, expected) =>
        expect(value(actual).minus(expected).abs().lte(expected.abs().times(1e-31))).toBe(true);
      expect(value(arlib.dint(a)).eq(x.trunc()) && value(arlib.dnint(a)).eq(nearest)).toBe(true);
      expect([arlib.idint(a), arlib.idnint(a)]).toEqual([x.trunc(), nearest].map((n) => BigInt(n.toFixed())));
      close(arlib.dabs(a), x.abs());
      close(arlib.dsign(a, b), y.lt(0) ? x.abs().neg() : x.abs());
      close(arlib.ddim(a, b), Long.max(x.minus(y), 0));
      if (!y.isZero()) close(arlib.dmod(a, b), x.mod(y));
    }),
    { numRuns: 300 },
  );
});

test.each([
  ['ldiv', [-7, 2], -3n],
  ['mod', [-7, 2], -1n],
  ['mod', [7, -2], 1n],
  ['ldiv', [2n ** 63n - 1n, 3], 3074457345618258602n],
  ['ldiv', [LEAST, -1], LEAST],
  ['ldiv', [ONES, 1], -1n],
  ['and', [-1, 5], 5n],
  ['abs', [-2.5], 2.5],
  ['iabs', [-3], 3n],
  ['iabs', [LEAST], LEAST],
  ['aint', [-0.7], 0],
  ['aint', [-2.7], -2],
  ['anint', [-2.5], -3],
  ['anint', [0.5], 1],
  ['anint', [0.49999999999999994], 0],
  ['anint', [2 ** 52 + 1], 2 ** 52 + 1],
  ['int', [-2.7], -2n],
  ['ifix', [2 ** 62], 2n ** 62n],
  ['int', [-(2 ** 63)], LEAST],
  ['nint', [-2.5], -3n],
  ['amod', [-7.5, 2], -1.5],
  ['amod', [2 ** 1000, 3], 1],
  ['amod', [-4, 2], 0],
  ['dim', [5, 3], 2],
  ['dim', [3, 5], 0],
  ['idim', [5, -3], 8n],
  ['idim', [LEAST, 1], 0n],
  ['sign', [-2, 0], 2],
  ['sign', [2, -0], 2],
  ['sign', [2, -1], -2],
  ['isign', [-2, 0], 2n],
  ['isign', [2, -1], -2n],
  ['float', [2n ** 53n + 3n], 2 ** 53 + 4],
  ['real', [complex(1, 2)], 1],
  ['real', [-3n], -3],
  ['real', [2.5], 2.5],
  ['aimag', [complex(1, 2)], 2],
  ['cmplx', [1, 2], complex(1, 2)],
  ['conjg', [complex(1, 2)], complex(1, -2)],
  ['dble', [0.1], double(0.1)],
  ['sngl', [double(1, -1e-30)], 1 - 2 ** -53],
  ['sngl', [double(-3, 1e-30)], -3 + 2 ** -51],
  ['sngl', [double(1, 1e-30)], 1],
  ['snglr', [double(1, -1e-30)], 1],
  ['dprod', [2 ** 52 + 1, 2 ** 52 - 1], double(2 ** 104, -1)],
  ['dprod', [2 ** 1000, 0], double(0)],
  ['cvmgp', [1, 2, 0], 1],
  ['cvmgp', [1, 2, -0], 1],
  ['cvmgp', [1, 2, -0.5], 2],
  ['cvmgm', [1, 2, 1n << 63n], 1],
  ['cvmgm', [1, 2, 0], 2],
  ['cvmgz', [1, 2, 0n], 1],
  ['cvmgz', [1, 2, 1e-300], 2],
  ['cvmgn', [1, 2, -0], 2],
  ['cvmgn', [1, 2, -1n], 1],
  ['cvmgt', [1, 2, true], 1],
  ['cvmgt', [1, 2, false], 2],
])('%s%o is %o', (name, args, expected) => {
  expect(arlib[name](...args)).toEqual(expected);
});

test.each([Float64Array, Int32Array])('vector merges take reals or integers to test: %o', (type) => {
  const k = type.of(-2, -0, 3);
  const merged = ['p', 'm', 'z', 'n'].map((letter) => [...arlib[`cvmg${letter}v`](type.of(1, 2, 3), 9, k)]);
  expect(merged).toEqual([
    [9, 2, 3],
    [1, 9, 9],
    [9, 2, 9],
    [1, 9, 3],
  ]);
});

test.each([
  ['ldiv', [1, 0], 'AR003'],
  ['mod', [1, 0], 'AR004'],
  ['amod', [1, 0], 'AR004'],
  ['dmod', [double(1), double(0)], 'AR004'],
  ['int', [2 ** 63], 'AR004'],
  ['nint', [Number.NaN], 'AR004'],
  ['idint', [double(1e30)], 'AR004'],
  ['dim', [1.7e308, -1.7e308], 'AR001'],
  ['mask', [129], 'AR004'],
  ['shift', [1, -1], 'AR004'],
  ['shiftl', [1, 65], 'AR004'],
  ['and', [0.5, 1], 'BAD_ARGUMENT'],
  ['or', [2 ** 53, 1], 'BAD_ARGUMENT'],
  ['compl', [LEAST - 1n], 'BAD_ARGUMENT'],
  ['cvmgt', [1, 2, 1], 'BAD_ARGUMENT'],
])('%s%o is %s', (name, args, code) => {
  expectRefusal(() => arlib[name](...args), code, new RegExp(`^${name}: `));
});

test('a merged scalar that the array cannot hold is refused', () => {
  expectRefusal(() => arlib.cvmgpv(Int32Array.of(1), 2 ** 31, -1), 'BAD_ARGUMENT', /second argument/);
});

test('an integer result serves as a count or a power', () => {
  const three = arlib.mod(67, 64);
  expect([arlib.shiftl(1, three), arlib.mask(arlib.int(127.5)), arlib.rtoi(2, three)]).toEqual([8n, 1n, 8]);
  expect(arlib.dtoi({ hi: 2, lo: 0 }, three)).toEqual({ hi: 8, lo: 0 });
  expect(arlib.ctoi({ re: 0, im: 1 }, three)).toEqual({ re: 0, im: -1 });
  expect([...arlib.rtoiv(Float64Array.of(2, 3), three), ...arlib.shiftlv(1, three)]).toEqual([8, 27, 8n]);
  expect(() => arlib.rtoi(-1, 2n ** 53n + 1n)).toThrow('rtoi: power must be a whole number below 2^53');
});
