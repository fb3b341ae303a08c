import { allocateShared, freeShared } from '@coslib/word';
import { onTestFinished } from 'vitest';

/** A copy of an array in the shared memory, freed when the test ends. */
export function inShared(array) {
  const shared = allocateShared(array.constructor, array.length);
  shared.set(array);
  onTestFinished(() => freeShared(shared));
  return shared;
}

/** Compares bit patterns quickly, and tells -0 from 0. */
export function sameBits(x, y) {
  return x.length === y.length && x.every((value, i) => Object.is(value, y[i]));
}
