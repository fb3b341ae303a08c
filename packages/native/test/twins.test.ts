import fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import * as swappable from '../../scilib/src/algorithms/dense/swappable.ts';
import { useNative, useWebAssembly } from '../dist/index.js';
import { callOf, TWINS } from './calls.ts';
import { FILL } from './operands.ts';
import { callInNode } from './replay.ts';
import { COMPILER, describeWith, firstDifference, loadVariants } from './tools.ts';

/** These stand beside JavaScript loops, and must give their bits. */
const EXACT = ['addColumns', 'reflect', 'toLinpackForm'];

/** Subnormal numbers are pairs of integers, such as pivots. */
function isClose(actual, expected, scale) {
  if (Object.is(actual, expected)) return true;
  const isInteger = (value) => value !== 0 && Math.abs(value) < 2 ** -1022;
  return !isInteger(actual) && !isInteger(expected) && Math.abs(actual - expected) <= 1e-11 * scale;
}

describeWith([COMPILER], 'the twins', () => {
  afterAll(useWebAssembly);

  test('are all in use, and all tested here', () => {
    const functions = () => Object.values(swappable).flatMap((kernel) => Object.entries(kernel()));
    useWebAssembly();
    const plain = functions();
    useNative();
    const swapped = functions().filter(([, run], i) => run !== plain[i][1]);
    expect(swapped.map(([name]) => name).sort()).toEqual(TWINS.toSorted());
  });

  test.each(TWINS)('%s does what its WebAssembly function does, with the same bits however it is run', (name) => {
    const [best, ...others] = loadVariants();
    fc.assert(
      fc.property(fc.noShrink(fc.nat()), fc.integer({ min: 1, max: 7 }), (seed, shift) => {
        const call = callOf(name, seed);
        useWebAssembly();
        const expected = callInNode(call);
        useNative({ instructions: best });
        const actual = callInNode(call);
        const scale = expected.reduce((most, value) => (value === FILL ? most : Math.max(most, Math.abs(value))), 0);
        expect(expected.findIndex((value, i) => !isClose(actual[i], value, scale))).toBe(-1);
        if (EXACT.includes(name)) expect(firstDifference(actual, expected)).toBe(-1);
        expect(firstDifference(callInNode(call, shift), actual)).toBe(-1);
        for (const instructions of others) {
          useNative({ instructions });
          expect(firstDifference(callInNode(call, shift), actual)).toBe(-1);
        }
      }),
      { numRuns: 120 },
    );
  });
});
