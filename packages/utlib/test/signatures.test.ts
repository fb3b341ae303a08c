import { testSignatureTable } from '@coslib/testing';
import { expect, test } from 'vitest';
import * as utlib from '../src/index.ts';
import { signatures } from '../src/signatures.ts';
import { failure } from './helpers.ts';

testSignatureTable('utlib', signatures, utlib);

test('every export has a row', () => {
  const names = new Set(signatures.map(({ name }) => name.toLowerCase()));
  expect(Object.keys(utlib).filter((name) => !names.has(name))).toEqual([]);
});

test('a routine that is called without its job says so', () => {
  for (const { name, run } of signatures.filter(({ needsJob, face }) => needsJob && face === 'export')) {
    expect(failure(() => run(1, 1, 1))).toMatch(`BAD_ARGUMENT ${name.toLowerCase()}: the first argument must be a job`);
  }
});
