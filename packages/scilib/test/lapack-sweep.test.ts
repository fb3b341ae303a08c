// Compares scilib with LAPACK on hard matrices; sweep/ has the problems and the exact answers.
// SWEEP_SEEDS=200 runs more of them, and prints the figures that docs/numerics.md gives.
import { beforeAll, describe, expect, test } from 'vitest';
import * as modern from '../src/modern.ts';
import { python, sweep } from './sweep/run.ts';

const SEEDS = Number(process.env.SWEEP_SEEDS ?? 4);
const [LARGE_SEEDS, LARGE_ORDER] = [Math.ceil(SEEDS / 25), 56];
const NAMES = [...Object.keys(modern), 'eig of a pair', 'eigh of a pair', 'rg', 'cg', 'rs', 'rgg', 'ssvdc', 'csvdc'];
const SPECTRA = /^(eig.*|roots|rg|cg|rs|rgg|svd|ssvdc|csvdc)$/;

/** Each eigenvalue and singular value is judged alone. Other results are judged by their worst number. */
const ratioOf = (row) => (SPECTRA.test(row.name) ? row.ratioOfEach : row.ours / row.theirs);

describe.skipIf(python === undefined && !process.env.CI)('beside LAPACK', () => {
  let rows;

  beforeAll(
    () => {
      rows = [...sweep(0, SEEDS), ...sweep(0, LARGE_SEEDS, LARGE_ORDER)];
      if (process.env.SWEEP_SEEDS === undefined) return;
      const figures = (some) => ({
        calls: some.length,
        refused: some.filter((row) => row.thrown).length,
        'worst ratio': some.reduce((worst, row) => Math.max(worst, ratioOf(row) || 0), 0).toPrecision(2),
        '100 times better': some.filter((row) => 100 * row.ours < row.theirs).length,
      });
      console.table({
        ...Object.fromEntries(NAMES.map((name) => [name, figures(rows.filter((row) => row.name === name))])),
        all: figures(rows),
      });
    },
    30_000 * (SEEDS + 30),
  );

  test.each(NAMES)('%s is never 100 times worse', (name) => {
    const own = rows.filter((row) => row.name === name);
    expect(own.length).toBeGreaterThan(0);
    expect(own.filter((row) => ratioOf(row) > 100 || row.ratioNearby > 100)).toEqual([]);
  });

  test('a call is refused only as singular, where LAPACK has few digits or none', () => {
    expect(rows.filter((row) => row.thrown && !(row.thrown === 'SINGULAR_MATRIX' && row.nearby > 1e-3))).toEqual([]);
  });
});
