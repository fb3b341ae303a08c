// Walks the signature table, which so is tested too: its extents are what each routine demands, and its directions hold.
import { randomArray } from '@coslib/testing';
import { evaluateExtent } from '@coslib/word/signature';
import { describe, expect, test } from 'vitest';
import { blasSignatures } from '../src/routines/blas/signatures.ts';
import { linpackSignatures } from '../src/routines/linpack/signatures.ts';
import { matrixSignatures } from '../src/routines/matrix/signatures.ts';
import { testDeclaredArguments } from './declared-arguments.ts';

const routines = [...blasSignatures, ...linpackSignatures, ...matrixSignatures].filter(
  ({ name }) => !/^(MX|SROTM)/.test(name),
);

/** The job that asks for everything. */
function fullJob(name) {
  if (/^(SS|CH)[IP]DI|TRDI/.test(name)) return 111;
  return /DI$|SVDC/.test(name) ? 11 : name.endsWith('QRSL') ? 11111 : 1;
}

/** Valid arguments, with every array of exactly its extent. */
function argumentsFor({ name, args }, n = 4) {
  const scalars = { n, p: n, k: 2, l: 4, m: 2, ml: 1, mu: 2, nz: 2, mode: 1, incx: -2, incy: 3, job: fullJob(name) };
  for (const ld of ['lda', 'ldt', 'ldx', 'ldr', 'ldz', 'ldu', 'ldv', 'nd']) scalars[ld] = n + 2;
  const passed = args.filter(({ extent, direction }) => extent || direction !== 'out');
  const values = passed.map(({ name, type, extent }) => {
    if (!extent) return type === 'integer' ? scalars[name] : type === 'real' ? 0.5 : { re: 1, im: 2 };
    const length = extent === '*' ? n : evaluateExtent(extent, scalars);
    if (type === 'integer') return Int32Array.from({ length }, (_, i) => i + 1);
    return randomArray(type === 'complex' ? 2 * length : length, 1);
  });
  return { passed, values };
}

describe.each(routines)('$name', (routine) => {
  testDeclaredArguments(routine, argumentsFor);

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
