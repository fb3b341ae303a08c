import fc from 'fast-check';
import { expect, test } from 'vitest';
import { numberToCray } from '../src/index.ts';
import {
  EXPONENT_BIAS,
  exponentOf,
  halvesOf,
  octalWord,
  printableWord,
  signedHalvesOf,
  textToWord,
  textToWords,
  wordsToText,
  wordToText,
} from '../src/library.ts';

test('text is left-justified, filled, and read up to a null', () => {
  expect([textToWord('AB'), textToWord('AB', ' '), textToWord('')]).toEqual([0x4142n << 48n, 0x4142202020202020n, 0n]);
  expect([...textToWords('ABCDEFGHI')]).toEqual([0x4142434445464748n, 0x49n << 56n]);
  expect(wordToText(0x4120004200000000n)).toBe('A ');
  fc.assert(fc.property(fc.string(), (text) => wordsToText(textToWords(text)) === text));
});

test('a word shows as 22 octal digits or 8 characters', () => {
  expect([9n, 2n ** 64n - 1n].map(octalWord)).toEqual(['0000000000000000000011', '1777777777777777777777']);
  expect(printableWord(0x41001f207e7fff42n)).toBe('A.. ~..B');
});

test('the exponent leaves out the sign, and is the bias for a half', () => {
  expect(exponentOf(0xc001800000000000n)).toBe(0o40001);
  expect(exponentOf(numberToCray(0.5))).toBe(EXPONENT_BIAS);
});

test('halves view just the array, low half first', () => {
  const words = BigUint64Array.of(1n, 0xffffffff00000002n, 3n);
  expect([...halvesOf(words.subarray(1, 2))]).toEqual([2, 0xffffffff]);
  expect([...signedHalvesOf(words.subarray(1, 2))]).toEqual([2, -1]);
  halvesOf(words)[0] = 7;
  expect(words[0]).toBe(7n);
});
