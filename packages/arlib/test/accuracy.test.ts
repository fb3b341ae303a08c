import { inspect } from 'node:util';
import { describe, expect, test } from 'vitest';
import { GROUPS, worstError } from './accuracy/cases.ts';

// Three turns through the longest list of families. `pnpm accuracy` makes many more calls.
const CALLS = 24;

describe.each(GROUPS)('$title', ({ library, bound, cases }) => {
  test.each(cases.map((entry) => [entry[0], entry]))('%s is within its bound of decimal.js', (_, entry) => {
    const { error, args } = worstError(library, entry, CALLS, Number(process.env.COSLIB_TEST_SEED ?? 1985));
    expect(error, inspect(args)).toBeLessThanOrEqual(bound);
  });
});
