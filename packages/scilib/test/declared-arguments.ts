import { CosError } from '@coslib/word';
import { withScratch } from '@coslib/word/library';
import { expect, test } from 'vitest';
import { inShared, sameBits } from './shared-arrays.ts';

const snapshot = (values) => values.map((value) => value?.slice?.() ?? value);
const unchanged = (value, before) => !ArrayBuffer.isView(value) || sameBits(value, before);

function spoilings({ name, type, extent, direction }, value) {
  if (direction === 'work') return [];
  if (extent) return [value.slice(1), Float32Array.from(value), Array.from(value)];
  if (type !== 'integer') return ['1', null];
  return [2.5, Number.NaN, ...(/^(ld|nd)/.test(name) ? [2] : [])];
}

/** `argumentsFor(routine, n?)` gives the declarations that are `passed`, and valid `values` of exactly their extents. */
export function testDeclaredArguments(routine, argumentsFor) {
  test('returns its declared scalars and changes no input', () => {
    const { passed, values } = argumentsFor(routine);
    const before = snapshot(values);
    const result = routine.run(...values);
    expect(passed.filter(({ direction }, i) => direction === 'in' && !unchanged(values[i], before[i]))).toEqual([]);
    const outputs = routine.args.filter(({ extent, direction }) => !extent && direction !== 'in');
    if (outputs.length > 1) expect(Object.keys(result)).toEqual(outputs.map(({ name }) => name));
    else
      expect(typeof result).toBe(
        { complex: 'object', none: 'undefined' }[routine.result ?? outputs[0]?.type ?? 'none'] ?? 'number',
      );
  });

  test.each([4, 18])('gives the same bits at order %i in mid-array, in the shared memory and on stale scratch', (n) => {
    const outcome = (stale, place) => {
      const values = argumentsFor(routine, n).values.map((value) => (ArrayBuffer.isView(value) ? place(value) : value));
      withScratch((scratch) => scratch.array(Float64Array, 8192).fill(stale));
      return { values, result: routine.run(...values) };
    };
    const ordinary = outcome(0, (array) => array);
    const shared = outcome(Number.NaN, (array) => inShared(array.constructor.of(0, ...array)).subarray(1));
    expect(shared.result).toEqual(ordinary.result);
    expect(shared.values.every((value, i) => unchanged(value, ordinary.values[i]))).toBe(true);
  });

  test('refuses each bad argument before anything is written', () => {
    const { passed, values } = argumentsFor(routine);
    for (const [i, argument] of passed.entries()) {
      for (const bad of spoilings(argument, values[i])) {
        const spoilt = values.with(i, bad);
        const before = snapshot(spoilt);
        const message = new RegExp(`^${routine.name.toLowerCase()}: .*\\b${argument.name}\\b`);
        expect(() => routine.run(...spoilt)).toThrow(
          expect.toSatisfy((error) => error instanceof CosError && message.test(error.message), argument.name),
        );
        expect(spoilt.every((value, j) => unchanged(value, before[j]))).toBe(true);
      }
    }
  });
}
