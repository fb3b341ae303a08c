import { expect, test } from 'vitest';
import { findExternal, findRoutines } from '../src/index.ts';

test('a routine is found by its name in any case, or by a linkage spelling', () => {
  expect(findRoutines('sgefa')).toMatchObject([{ name: 'SGEFA', package: 'scilib' }]);
  expect(findRoutines('%sin%')).toMatchObject([{ name: 'SIN', package: 'arlib' }]);
  expect(findExternal('SIN%')).toMatchObject({ routine: { name: 'SIN' }, linkage: { call: 'value' } });
  expect([findRoutines('NOSUCH'), findExternal('NOSUCH')]).toEqual([[], undefined]);
});
