import fc from 'fast-check';
import { expect, test } from 'vitest';
import { allocateShared, freeShared, isShared } from '../src/index.ts';
import { addressOf, allocateBytes, freeBytes, withScratch } from '../src/library.ts';

test('live arrays never overlap, start zeroed, and all space merges again when they are freed', () => {
  const step = fc.record({ length: fc.oneof(fc.nat(40), fc.nat(20_000)), victim: fc.option(fc.nat(), { freq: 2 }) });
  fc.assert(
    fc.property(fc.array(step, { maxLength: 120, size: 'max' }), (steps) => {
      const probe = () => withScratch((scratch) => scratch.bytes(2 ** 24));
      const before = probe();
      const live = [];
      const release = ({ array, mark }) => {
        expect(array.every((value) => value === mark)).toBe(true);
        freeShared(array);
      };
      steps.forEach(({ length, victim }, index) => {
        const array = allocateShared(Int32Array, length);
        expect(array.every((value) => value === 0)).toBe(true);
        expect(array.byteOffset % 64).toBe(0);
        live.push({ array: array.fill(index + 1), mark: index + 1 });
        if (victim !== null) release(live.splice(victim % live.length, 1)[0]);
      });
      live.forEach(release);
      expect(probe()).toBe(before);
    }),
    { numRuns: 30 },
  );
});

test('an array survives growth of the memory', () => {
  const early = allocateShared(Float64Array, 3).fill(7);
  const large = allocateShared(Float64Array, 2 ** 23);
  expect([...early]).toEqual([7, 7, 7]);
  expect([isShared(early), isShared(large.subarray(5)), isShared(new Float64Array(3))]).toEqual([true, true, false]);
  expect(addressOf(large.subarray(5))).toBe(large.byteOffset + 40);
  freeShared(early);
  freeShared(large);
});

test('a second free, a subarray and an ordinary array are refused', () => {
  const first = allocateShared(Float64Array, 100);
  freeShared(first);
  const second = allocateShared(Float64Array, 100);
  expect(second.byteOffset).toBe(first.byteOffset);
  for (const array of [first, second.subarray(8), new Float64Array(4)]) {
    expect(() => freeShared(array)).toThrow(/allocateShared returned/);
  }
  freeShared(second);
});

test('a request beyond 4 GiB fails and leaves the allocator usable', () => {
  for (const length of [2 ** 29, 2 ** 40]) expect(() => allocateShared(Float64Array, length)).toThrow(/4 GiB/);
  expect(freeBytes(allocateBytes(8))).toBe(true);
});
