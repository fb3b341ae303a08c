import { testSignatureTable } from '@coslib/testing';
import { expect, test } from 'vitest';
import * as psclib from '../src/index.ts';
import { signatures } from '../src/signatures.ts';
import { failure } from './helpers.ts';

testSignatureTable('psclib', signatures, psclib);

test('all 68 routines are marked reconstructed', () => {
  expect(signatures.map(({ status }) => status)).toEqual(Array(68).fill('reconstructed'));
});

test('a routine that is called without its job says so', () => {
  for (const { name, run } of signatures.filter(({ needsJob }) => needsJob)) {
    expect(failure(() => run(1, 1, 1))).toMatch(`BAD_ARGUMENT ${name.toLowerCase()}: the first argument must be a job`);
  }
});
