// Compares scilib with LAPACK on hard matrices; sweep/ has the problems and the exact answers.
// SWEEP_SEEDS=12 runs more of them, and prints the figures that docs/numerics.md gives.
import { beforeAll, describe, expect, test } from 'vitest';
import * as modern from '../src/modern.ts';
import { python, sweep } from './sweep/run.ts';

const SEEDS = Number(process.env.SWEEP_SEEDS ?? 4);
const NAMES = [...Object.keys(modern), 'eig of a pair', 'eigh of a pair', 'rg', 'cg', 'rs', 'rgg', 'ssvdc', 'csvdc'];

describe.skipIf(python === undefined && !process.env.CI)('beside LAPACK', () => {
  let rows;
  const worst = (some, key) => Math.max(...some.map((row) => row[key] ?? 0)).toPrecision(2);

  beforeAll(
    () => {
      rows = sweep(0, SEEDS);
      if (process.env.SWEEP_SEEDS === undefined) return;
      const figures = (some) => ({
        calls: some.length,
        refused: some.filter((row) => row.thrown).length,
        'worst ratio': worst(some, 'ratio'),
        'over 100 of one run': some.filter((row) => row.ratioAlone > 100).length,
        '100 times better': some.filter((row) => 100 * row.ours < row.theirs).length,
      });
      console.table({
        ...Object.fromEntries(NAMES.map((name) => [name, figures(rows.filter((row) => row.name === name))])),
        all: figures(rows),
      });
    },
    30_000 * (SEEDS + 20),
  );

  test.each(NAMES)('no number from %s is 100 times worse', (name) => {
    const own = rows.filter((row) => row.name === name);
    expect(own.length).toBeGreaterThan(0);
    expect(own.filter((row) => row.ratio > 100)).toEqual([]);
  });

  test('a call is refused only as singular, where LAPACK has few digits or none', () => {
    expect(rows.filter((row) => row.thrown && !(row.thrown === 'SINGULAR_MATRIX' && row.nearby > 1e-3))).toEqual([]);
  });
});
