import { expect, test } from 'vitest';
import { signatures } from '../src/signatures.ts';

const TRUE = 2n ** 64n - 1n;
const ONE = 0x4001_8000_0000_0000n;
const MINUS_ONE = 0xc001_8000_0000_0000n;
const CDC_ONE = 0o1720_4000_0000_0000_0000n;
const convert = (name, words) => signatures.find((row) => row.name === name).onWords(words, {});

test.each([
  ['II16', [0xfffen], [TRUE - 1n]],
  ['II32', [0x8000_0000n], [2n ** 64n - 2n ** 31n]],
  ['IF32', [0xc276_a000n], [0xc007_ed40_0000_0000n]],
  ['ID64', [0x4110_0000_0000_0001n], [ONE, 2n ** 43n]],
  ['IC64', [0x4110_0000_c110_0000n], [ONE, MINUS_ONE]],
  ['IL8', [1n], [TRUE]],
  ['IL32', [1n], [TRUE]],
  ['ICHR', [0x4fn], [0x21n]],
  ['IB64', [TRUE - 5n], [TRUE - 5n]],
  ['CI60', [0o7777_7777_7777_7777_7776n], [TRUE]],
  ['CF60', [0o1714_6314_6314_6314_6314n], [0x3ffd_cccc_cccc_ccccn]],
  ['CD120', [CDC_ONE, 0o1640_0000_0000_0000_0001n], [ONE, 1n]],
  ['CC120', [CDC_ONE, 0o6057_3777_7777_7777_7777n], [ONE, MINUS_ONE]],
  ['CL60', [2n ** 60n - 1n], [TRUE]],
  ['CCHR', [0o50n], [0x2fn]],
  ['CB64', [TRUE - 5n], [TRUE - 5n]],
])('%sI and its inverse', (stem, foreign, cray) => {
  expect([convert(`${stem}I`, foreign), convert(`${stem}O`, cray)]).toEqual([cray, foreign]);
});

test('output truncates and saturates', () => {
  expect(convert('IF32O', [0x3ffd_cccc_cccc_ccccn])).toEqual([0x4019_9999n]);
  expect(convert('IF32O', [0xc12d_8000_0000_0000n])).toEqual([0xffff_ffffn]);
  expect(convert('II16O', [40_000n])).toEqual([0x7fffn]);
});
