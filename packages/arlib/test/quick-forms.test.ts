// A routine's `onHalves` must give the bits of its `onWords`, or decline and change nothing.
import { allocateShared, numberToCray } from '@coslib/word';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { signatures } from '../src/signatures.ts';

const halves = allocateShared(Int32Array, 16);
const words = new BigUint64Array(halves.buffer, halves.byteOffset, 8);

const bits48 = fc.oneof(fc.bigInt(0n, 2n ** 48n - 1n), fc.constantFrom(0n, 1n, 2n ** 47n, 2n ** 48n - 1n));
const withExponent = (spread) =>
  fc
    .tuple(fc.boolean(), fc.integer({ min: -spread, max: spread }), bits48)
    .map(
      ([isNegative, power, bits]) =>
        (BigInt(isNegative) << 63n) | (BigInt(0o40000 + power) << 48n) | (1n << 47n) | bits,
    );
const real = fc.oneof(
  { weight: 8, arbitrary: withExponent(3) },
  { weight: 3, arbitrary: withExponent(60) },
  { weight: 1, arbitrary: withExponent(420) },
  { weight: 2, arbitrary: fc.integer({ min: -8, max: 8 }).map((n) => numberToCray(n / 2)) },
);
const integer = fc.oneof(fc.bigInt(-20n, 20n), fc.bigInt(-(2n ** 33n), 2n ** 33n), fc.bigInt(-(2n ** 54n), 2n ** 54n));
const VALUES = {
  real: real.map((word) => [word]),
  double: fc.tuple(real, bits48).map(([first, second]) => [first, first === 0n ? 0n : second]),
  integer: integer.map((value) => [BigInt.asUintN(64, value)]),
};

const scalarRows = signatures.filter(
  ({ onHalves, linkage }) => onHalves && linkage.some(({ vectorResult }) => !vectorResult),
);

test.each(scalarRows)('$name', ({ args, onHalves, onWords, result, resultWords }) => {
  const [quickProgram, slowProgram] = [{}, {}];
  let answered = 0;
  const operands = fc.tuple(...args.map(({ type }) => VALUES[type.replace('64', '')]));
  fc.assert(
    fc.property(operands, fc.boolean(), (values, areAlike) => {
      // Operands that differ only in their last word cancel.
      const given = (
        areAlike && result === 'double' ? values.with(1, [values[0][0], values[0][0] && values[1][1]]) : values
      ).flat();
      words.set(given);
      if (!onHalves(halves, quickProgram)) {
        expect([...words.subarray(0, given.length)]).toEqual(given);
        return;
      }
      answered++;
      expect([...words.subarray(0, resultWords ?? (result === 'double' ? 2 : 1))]).toEqual(onWords(given, slowProgram));
    }),
    { numRuns: result === 'double' ? 3000 : 300 },
  );
  expect(answered).toBeGreaterThan(40);
});
