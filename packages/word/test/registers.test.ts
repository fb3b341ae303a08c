import { expect, test } from 'vitest';
import { Registers } from '../src/index.ts';

test('no register overlaps another, and the bytes hold them all', () => {
  const registers = new Registers();
  const banks = ({ a, b, s, t, v }) => [a, b, s, t, ...v];
  for (const [i, bank] of banks(registers).entries()) bank.fill(i < 2 ? i + 1 : BigInt(i + 1));
  registers.vl = 17;
  registers.vm = 2n ** 64n - 1n;
  const copy = new Registers(registers.bytes.slice());
  expect(banks(copy).map((bank) => [...new Set(bank)].map(Number))).toEqual(banks(copy).map((_, i) => [i + 1]));
  expect(banks(copy).map((bank) => bank.length)).toEqual([8, 64, 8, 64, ...Array(8).fill(64)]);
  expect([copy.vl, copy.vm]).toEqual([17, 2n ** 64n - 1n]);
});

test('A registers wrap at 24 bits, and VL at 64', () => {
  const registers = new Registers();
  registers.setA(3, -2);
  expect([registers.a[3], registers.signedA(3), registers.vl]).toEqual([0xfffffe, -2, 64]);
  registers.vl = 65;
  expect(registers.vl).toBe(1);
  expect(() => registers.setA(8, 0)).toThrow('register must be a whole number from 0 to 7');
});
