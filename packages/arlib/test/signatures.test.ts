import { describeWithShared, readSharedTable, testSignatureTable } from '@coslib/testing';
import { crayToNumber, numberToCray, parseCray } from '@coslib/word';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as exported from '../src/index.ts';
import { signatures } from '../src/signatures.ts';
import { outcome } from './support.ts';

const arlib = { ...exported };

testSignatureTable('arlib', signatures, arlib);

const entries = new Map(signatures.flatMap((row) => row.linkage.map((link) => [link.spelling, { row, link }])));
const call = (spelling, words, element, program = {}) => entries.get(spelling).row.onWords(words, program, element);
const word = (integer) => BigInt.asUintN(64, BigInt(integer));
const real = numberToCray;
const WIDTHS = { complex: 2, double: 2, triple: 3 };

test('no two entries share a spelling', () => {
  expect(entries.size).toBe(signatures.flatMap((row) => row.linkage).length);
});

test('every exported routine has its vector form under the name with a v', () => {
  const rows = signatures.filter((row) => row.face === 'export' && !['RANGET', 'RANSET'].includes(row.name));
  expect(rows.filter((row) => !row.vector || arlib[`${row.name.toLowerCase()}v`] !== row.vector)).toEqual([]);
});

test.each([
  ['SIN', 'address', undefined],
  ['SQRT%', 'value', undefined],
  ['%SIN', 'address', ['x']],
  ['%SIN%', 'value', ['x']],
  ['%DATAN2%', 'value', ['dy', 'dx']],
  ['RTOR%', 'value', undefined],
  ['CTO%C%', 'value', ['power']],
  ['%DTOR%', 'value', ['base']],
  ['%CTO%C%', 'value', ['base', 'power']],
  ['DASS%', 'value', undefined],
  ['DDSV%', 'value', ['d2']],
  ['LDVS%', 'value', ['i']],
  ['MOD%', 'value', undefined],
  ['%RANF%', 'value', []],
  ['ARERP%', 'value', undefined],
  ['CII$1', 'data', undefined],
])('%s is linked by %s with the vectors %j', (spelling, how, vectorArguments) => {
  const vectorResult = vectorArguments && true;
  expect(entries.get(spelling).link).toEqual({ spelling, call: how, vectorArguments, vectorResult });
});

describeWithShared('the routine list', () => {
  test('gives the same argument names and power spellings', () => {
    for (const listed of readSharedTable('routines/arlib.tsv').filter(({ group }) => group !== 'table')) {
      const row = signatures.find(({ name }) => name === listed.name);
      const args = row.args.map(({ name, optional }) => (optional ? `[${name}]` : name)).join(',') || '-';
      expect(`${row.name} ${args}`).toBe(`${listed.name} ${listed.arguments}`);
      const spelling = /\(entry (.+)\)/.exec(listed.purpose)?.[1];
      if (spelling) expect(row.linkage.map((link) => link.spelling)).toEqual([spelling]);
    }
  });
});

describe('on Cray words', () => {
  const SAMPLES = {
    real: [0.75, [real(0.75)]],
    complex: [{ re: 0.75, im: -2 }, [real(0.75), real(-2)]],
    double: [{ hi: 0.75, lo: 0 }, [real(0.75), 0n]],
    triple: [Float64Array.of(0.75, 0, 0), [real(0.75), 0n, 0n]],
    integer: [3, [3n]],
    integer64: [-5n, [word(-5)]],
    word: [0xf0f0n, [0xf0f0n]],
    logical: [true, [word(-1)]],
  };

  test.each(signatures.filter((row) => row.result && row.group !== 'random'))(
    '$name agrees with its plain form',
    (row) => {
      const samples = row.args.map(({ type }) => SAMPLES[type]);
      const plain = row.run(...samples.map(([value]) => value));
      const words = row.onWords(
        samples.flatMap(([, value]) => value),
        {},
      );
      expect(words.length).toBe(/^LD[SV]{2}$/.test(row.name) ? 2 : (WIDTHS[row.result] ?? 1));
      if (/integer|word/.test(row.result)) expect(words[0]).toBe(word(plain));
      else expect(crayToNumber(words[0])).toBeCloseTo(plain.re ?? plain.hi ?? plain[0] ?? plain, 12);
      if (row.result === 'complex') expect(crayToNumber(words[1])).toBeCloseTo(plain.im, 12);
    },
  );

  test('any words at all give words or an AR error', () => {
    const exponents = fc.oneof(fc.integer({ min: 0x3f00, max: 0x4100 }), fc.nat(0xffff), fc.constant(0));
    const anyWord = fc
      .tuple(exponents, fc.oneof(fc.bigInt(0n, 2n ** 48n - 1n), fc.constant(0n)))
      .map(([exponent, coefficient]) => (BigInt(exponent) << 48n) | coefficient);
    for (const row of signatures.filter(({ name }) => !/(SV|VS|VV)$/.test(name))) {
      const givesWords = (words) => {
        const result = outcome(() => row.onWords(words, {}));
        if (typeof result === 'string') expect(`${row.name} ${result}`).toMatch(/ AR00\d$/);
        else expect(result.map(word)).toEqual(result);
      };
      fc.assert(fc.property(fc.array(anyWord, { minLength: 6, maxLength: 6 }), givesWords), { numRuns: 25 });
    }
  });

  test('LDSS% also gives the remainder', () => {
    expect(call('LDSS%', [word(-7), 2n])).toEqual([word(-3), word(-1)]);
  });

  test("double-precision arithmetic has the bits of Cray's routines", () => {
    const third = call('DDSS%', [real(1), 0n, real(3), 0n]);
    expect(third).toEqual([0x3fffaaaaaaaaaaaan, 0xaaaaaaaaaaabn]);
    expect(call('DMSS%', [...third, ...third])).toEqual([0x3ffde38e38e38e38n, 0xe38e38e38e3an]);
    expect(call('DASS%', [...third, real(1), 0n])).toEqual([0x4001aaaaaaaaaaaan, 0xaaaaaaaaaaaan]);
    expect(call('DSSS%', [...third, real(1), 0n])).toEqual([0xc000aaaaaaaaaaaan, 0xaaaaaaaaaaacn]);
  });

  test('a triple has 144 bits', () => {
    const third = [0x3fffaaaaaaaaaaaan, 0xaaaaaaaaaaaan, 0xaaaaaaaaaaabn];
    expect(call('TDSS%', [real(1), 0n, 0n, real(3), 0n, 0n])).toEqual(third);
    expect(call('TSUB', [...third, third[0], third[1], 0n])).toEqual([0x3f9faaaaaaaaaaabn, 0n, 0n]);
  });

  test('a logical is its sign bit', () => {
    expect([1n, 1n << 63n].map((k) => call('CVMGT', [5n, 6n, k])[0])).toEqual([6n, 5n]);
  });

  test('the index tables count up and down', () => {
    expect(call('CII$1', [])).toEqual(Array.from({ length: 64 }, (_, i) => word(i)));
    expect(call('CII$M1', [])).toEqual(Array.from({ length: 64 }, (_, i) => word(-i)));
  });

  test('each program has its own random numbers', () => {
    const [one, other] = [{}, {}];
    const before = arlib.ranget();
    call('RANSET', [1n], undefined, one);
    expect(call('RANF%', [], undefined, other)).toEqual([0o0400004510112377116321n]);
    expect(call('RANF%', [], undefined, one)).toEqual([0o0377765035321347542724n]);
    expect(call('RANGET', [], undefined, one)).toEqual([44485709377909n, 44485709377909n]);
    call('RANSET', [], undefined, one);
    expect(call('RANGET', [], undefined, one)[0]).toBe(48131768981101n);
    expect(arlib.ranget()).toBe(before);
  });

  test.each([
    ['SQRT%', [real(-1)], undefined, 'AR004', /^sqrt: .*got -1$/],
    ['%SQRT%', [real(-1)], 7, 'AR005', /got -1 at element 7$/],
    ['%AMOD%', [real(1), 0n], 2, 'AR006', /divisor/],
    ['LDSS%', [1n, 0n], undefined, 'AR003', /divisor/],
    ['DDSS%', [real(1), 0n, 0n, 0n], undefined, 'AR003', /divisor/],
    ['DMVV%', [parseCray('1e2000'), 0n, parseCray('1e2000'), 0n], 3, 'AR001', /5.4e2465.*element 3/],
    ['ARERP%', [2n], undefined, 'AR002', /^AR002 - EXPONENT UNDERFLOW$/],
    ['ARERP%', [6n], undefined, 'AR006', /^AR006 - BAD SECOND VECTOR ARGUMENT TO ARLIB MATH ROUTINE$/],
    ['ARERP%', [7n], undefined, 'AR000', /^AR000 - BAD CALL TO ARLIB ERROR PROCESSOR$/],
  ])('%s refuses case %#', (spelling, words, element, code, message) => {
    expect(() => call(spelling, words, element)).toThrow(
      expect.objectContaining({ code, message: expect.stringMatching(message) }),
    );
  });
});
