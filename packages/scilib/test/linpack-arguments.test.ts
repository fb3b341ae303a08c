// Walks the signature table, which so is tested too: its extents are what each routine demands, and its directions hold.
import { describeWithShared, randomArray, readSharedTable, testSignatureTable } from '@coslib/testing';
import { CosError } from '@coslib/word';
import { evaluateExtent } from '@coslib/word/signature';
import { describe, expect, test } from 'vitest';
import { blasSignatures } from '../src/blas/signatures.ts';
import * as scilib from '../src/index.ts';
import { linpackSignatures } from '../src/linpack/signatures.ts';
import { matrixSignatures } from '../src/matrix/signatures.ts';
import { sameBits } from './shared-arrays.ts';

testSignatureTable('scilib', [...blasSignatures, ...matrixSignatures], scilib, ['blas', 'linear-algebra', 'matrix']);

const routines = [...blasSignatures, ...linpackSignatures, ...matrixSignatures].filter(
  ({ name }) => !/^(MX|SROTM)/.test(name),
);

describeWithShared('the calling sequences', () => {
  test('are those of the routine list', () => {
    const listed = new Map(readSharedTable('routines/scilib.tsv').map((row) => [row.name, row.arguments]));
    const declared = routines.map(({ name, args }) => [name, args.map((argument) => argument.name).join(',')]);
    expect(declared).toEqual(routines.map(({ name }) => [name, listed.get(name)]));
  });
});

/** The job that asks for everything. */
function fullJob(name) {
  if (/^(SS|CH)[IP]DI|TRDI/.test(name)) return 111;
  return name.endsWith('DI') ? 11 : name.endsWith('QRSL') ? 11111 : 1;
}

/** Valid arguments, with every array of exactly its extent. */
function argumentsFor({ name, args }, n = 4) {
  const scalars = { n, p: n, k: 2, l: 4, m: 2, ml: 1, mu: 2, nz: 2, mode: 1, incx: -2, incy: 3, job: fullJob(name) };
  for (const ld of ['lda', 'ldt', 'ldx', 'ldr', 'ldz', 'nd']) scalars[ld] = n + 2;
  const passed = args.filter(({ extent, direction }) => extent || direction !== 'out');
  const values = passed.map(({ name, type, extent }) => {
    if (!extent) return type === 'integer' ? scalars[name] : type === 'real' ? 0.5 : { re: 1, im: 2 };
    const length = extent === '*' ? n : evaluateExtent(extent, scalars);
    if (type === 'integer') return Int32Array.from({ length }, (_, i) => i + 1);
    return randomArray(type === 'complex' ? 2 * length : length, 1);
  });
  return { passed, values };
}

const snapshot = (values) => values.map((value) => value?.slice?.() ?? value);
const unchanged = (value, before) => !ArrayBuffer.isView(value) || sameBits(value, before);

function spoilings({ name, type, extent, direction }, value) {
  if (direction === 'work') return [];
  if (extent) return [value.slice(1), Float32Array.from(value), Array.from(value)];
  if (type !== 'integer') return ['1', null];
  return [2.5, Number.NaN, ...(/^(ld|nd)/.test(name) ? [2] : [])];
}

describe.each(routines)('$name', (routine) => {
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

  test('returns from NaN and infinities, with pivots in range', () => {
    for (const n of [4, 50]) {
      for (const [bad, every] of [
        [Number.NaN, 1],
        [Number.NaN, 7],
        [Number.POSITIVE_INFINITY, 1],
        [Number.NEGATIVE_INFINITY, 5],
      ]) {
        const { values } = argumentsFor(routine, n);
        const spoilt = values.map((value) =>
          value instanceof Float64Array ? value.map((x, i) => (i % every ? x : bad)) : value,
        );
        routine.run(...spoilt);
        expect(
          spoilt.every((value) => !(value instanceof Int32Array) || value.every((entry) => Math.abs(entry) <= n)),
        ).toBe(true);
      }
    }
  });
});
