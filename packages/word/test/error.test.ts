import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import * as otherCopy from '../dist/index.js';
import { allocateShared, CosError, isShared } from '../src/index.ts';
import { checkArray, checkRange } from '../src/library.ts';

test('two copies of the package agree on errors and on the memory', () => {
  expect(otherCopy.CosError).not.toBe(CosError);
  expect(new otherCopy.CosError('X', 'x')).toBeInstanceOf(CosError);
  expect(new Error('x')).not.toBeInstanceOf(CosError);
  const array = allocateShared(Float64Array, 4);
  expect(otherCopy.isShared(array) && isShared(array)).toBe(true);
  otherCopy.freeShared(array);
});

test('a subclass matches only its own errors', () => {
  class Special extends CosError {}
  expect(new Special('X', 'x')).toBeInstanceOf(CosError);
  expect(new CosError('X', 'x')).not.toBeInstanceOf(Special);
});

test('checks name the routine, the argument and the mend', () => {
  expect(() => checkArray('sdot', 'sx', new Float32Array(4), Float64Array, 4)).toThrow(
    'sdot: sx must be a Float64Array, not a Float32Array',
  );
  expect(() => checkArray('sdot', 'sx', new Float64Array(3), Float64Array, 4)).toThrow(/3 elements.*at least 4/);
  expect(() => checkRange('f', 'n', 1.5, 0)).toThrow('f: n must be a whole number of at least 0, not 1.5');
  expect(() => checkArray('f', 'x', runInNewContext('new Float64Array(4)'), Float64Array, 4)).not.toThrow();
});
