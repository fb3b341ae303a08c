import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  bytesFromWords,
  copyBits,
  getField,
  packCharacters,
  readBits,
  setField,
  unpackCharacters,
  wordsFromBytes,
  writeBits,
} from '../src/index.ts';

const binary = (bytes) => Array.from(bytes, (byte) => byte.toString(2).padStart(8, '0')).join('');
const blocks = fc.uint8Array({ minLength: 24, maxLength: 24 });

test('bit strings agree with strings of digits, overlapping or not', () => {
  const property = fc.property(blocks, blocks, fc.nat(90), fc.nat(90), fc.nat(100), (a, b, from, to, count) => {
    const field = binary(a).slice(from, from + count);
    const pasted = (bytes) => binary(bytes).slice(0, to) + field + binary(bytes).slice(to + count);
    const [copied, written, same] = [b.slice(), b.slice(), a.slice()];
    expect(readBits(a, from, count)).toBe(BigInt(`0b0${field}`));
    copyBits(a, from, copied, to, count);
    writeBits(written, to, count, BigInt(`0b0${field}`));
    copyBits(same, from, same, to, count);
    expect([copied, written, same].map(binary)).toEqual([b, b, a].map(pasted));
  });
  fc.assert(property, { numRuns: 500 });
});

test('words are big-endian, and a part word is filled on the right', () => {
  const words = wordsFromBytes(Uint8Array.of(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10).subarray(1));
  expect([...words]).toEqual([0x0102030405060708n, 0x090a000000000000n]);
  expect([...bytesFromWords(words.subarray(0, 1))]).toEqual([1, 2, 3, 4, 5, 6, 7, 8]);
});

test('fields count from the left', () => {
  expect([getField(0x8600000000000000n, 0, 4), getField(0x8600000000000000n, 4, 6)]).toEqual([8n, 24n]);
  expect([setField(-1n, 55, 9, 1n), setField(0n, 0, 8, -2n)]).toEqual([0xfffffffffffffe01n, 0xfe00000000000000n]);
  expect(() => setField(0n, 0, 4, 16n)).toThrow(/does not fit in 4 bits/);
  expect(() => getField(0n, 60, 5)).toThrow(/past the end/);
  expect(() => getField(1, 0, 5)).toThrow(/must be a bigint/);
});

test('packed characters', () => {
  expect([...packCharacters('HELLO')]).toEqual([0x48454c4c4f202020n]);
  expect([...packCharacters('HELLO', { fill: 0 })]).toEqual([0x48454c4c4f000000n]);
  expect([...packCharacters('HELLO', { perWord: 3, justify: 'right' })]).toEqual([0x48454cn, 0x4c4fn]);
  expect(unpackCharacters(0x48454c4c4f202020n)).toBe('HELLO   ');
  const property = fc.property(
    fc.string(),
    fc.integer({ min: 1, max: 8 }),
    fc.constantFrom('left', 'right'),
    (text, perWord, justify) => {
      expect(
        unpackCharacters(packCharacters(text, { perWord, justify }), { perWord, justify, length: text.length }),
      ).toBe(text);
    },
  );
  fc.assert(property);
});

test('words and bytes fill the start of an array that is given, even the same memory', () => {
  const into = new BigUint64Array(3).fill(7n);
  const words = wordsFromBytes(Buffer.from('0102030405060708ff', 'hex'), { into });
  expect([words.length, ...into]).toEqual([2, 0x0102030405060708n, 0xff00000000000000n, 7n]);
  const bytes = bytesFromWords(words, { into: new Uint8Array(into.buffer) });
  expect([Buffer.from(bytes).toString('hex'), into[2]]).toEqual(['0102030405060708ff00000000000000', 7n]);
  expect(() => bytesFromWords(words, { into: new Uint8Array(15) })).toThrow('into has 15 elements');
});

test('few words and many agree with Buffer', () => {
  const property = fc.property(fc.uint8Array({ maxLength: 100, size: 'max' }), (bytes) => {
    const padded = Buffer.concat([bytes], 8 * Math.ceil(bytes.length / 8));
    const words = wordsFromBytes(bytes);
    expect([...words]).toEqual(Array.from({ length: padded.length / 8 }, (_, i) => padded.readBigUInt64BE(8 * i)));
    expect([...bytesFromWords(words)]).toEqual([...padded]);
  });
  fc.assert(property);
});
