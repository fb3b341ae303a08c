// What care over badly scaled input costs: each job on a random matrix in mixed units, and on that matrix as it was.
import { eig, eigh, solve, svd } from '@coslib/scilib/modern';
import { randomArray } from '@coslib/testing';
import { compare } from '../compare.ts';

type Matrix = { data: Float64Array; rows: number; cols: number };

function matrixOf(n: number, element: (i: number, j: number) => number): Matrix {
  return { data: new Float64Array(n * n).map((_, at) => element(Math.floor(at / n), at % n)), rows: n, cols: n };
}

for (const n of [10, 300]) {
  const [values, others] = [randomArray(n * n, 1), randomArray(n * n, 2)];
  const units = randomArray(n, 3).map((power) => 1e4 ** power);
  const b = matrixOf(n, (i, j) => others[i * n + j]);
  const jobs: [name: string, isSymmetric: boolean, run: (a: Matrix) => unknown][] = [
    ['solve', false, (a): unknown => solve(a, units)],
    ['eig', false, (a): unknown => eig(a)],
    ['eig of a pair', false, (a): unknown => eig(a, b)],
    ['eigh', true, (a): unknown => eigh(a)],
    ['svd', false, (a): unknown => svd(a)],
  ];
  for (const [name, isSymmetric, run] of jobs) {
    const element = (i: number, j: number): number => values[isSymmetric && j > i ? j * n + i : i * n + j];
    const [even, scaled] = [matrixOf(n, element), matrixOf(n, (i, j) => units[i] * element(i, j) * units[j])];
    await compare({
      title: `${name}, n = ${n}`,
      rounds: 5,
      contenders: [
        { name: 'well scaled', run: (): unknown => run(even) },
        { name: 'in units from 1e-4 to 1e4', run: (): unknown => run(scaled) },
      ],
    });
  }
}
