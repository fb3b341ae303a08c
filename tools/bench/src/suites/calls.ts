// What a library call costs a Cray program, beside the same work in JavaScript.
import { mxm, sgefa } from '@coslib/scilib';
import { compare } from '../compare.ts';
import { onTheCray } from '../fortran.ts';

/** A program that times `calls` repetitions of some statements, after a tenth as many to warm up. */
function repeating(calls: number, declarations: string[], statements: string[], result: string): string {
  const lines = (texts: string[]): string => texts.map((text) => `      ${text}\n`).join('');
  const loop = (count: number): string[] => [`DO K = 1, ${count}`, ...statements, 'END DO'];
  return lines([
    ...declarations,
    ...loop(calls / 10),
    'START = SECOND()',
    ...loop(calls),
    `PRINT '(2E24.15)', SECOND() - START, ${result}`,
    'END',
  ]);
}

const filled = (n: number): string[] => [
  `DO J = 1, ${n}`,
  `DO I = 1, ${n}`,
  'A(I,J) = SIN(I*(J + .5))',
  'END DO',
  'END DO',
];
const matrix = (n: number): Float64Array =>
  Float64Array.from({ length: n * n }, (_, at) => Math.sin((1 + (at % n)) * (1.5 + Math.floor(at / n))));

// Each value waits for the one before, so the loop stays scalar.
let fixedPoint = 1;
await compare({
  title: 'SIN%',
  rounds: 3,
  contenders: [
    onTheCray(repeating(2_000_000, ['X = 1'], ['X = SIN(X + 1)'], 'X'), 2_000_000),
    {
      name: 'Math.sin',
      time: (): number => {
        const start = performance.now();
        let x = 1;
        for (let k = 0; k < 2_000_000; k++) x = Math.sin(x + 1);
        fixedPoint = x;
        return (performance.now() - start) / 1000 / 2_000_000;
      },
      result: (): number[] => [fixedPoint],
    },
  ],
});

const [x, y] = [new Float64Array(50).fill(3), new Float64Array(50)];
function plainAxpy(n: number, a: number, from: Float64Array, to: Float64Array): void {
  for (let i = 0; i < n; i++) to[i] += a * from[i];
}
await compare({
  title: 'SAXPY, n = 50',
  rounds: 3,
  contenders: [
    onTheCray(
      repeating(
        400_000,
        ['REAL X(50), Y(50)', 'DATA X /50*3./'],
        ['CALL SAXPY(50, .5, X, 1, Y, 1)'],
        'Y(50)/(1.1*(K - 1))',
      ),
      400_000,
    ),
    {
      name: 'plain loop',
      time: (): number => {
        y.fill(0);
        const start = performance.now();
        for (let k = 0; k < 400_000; k++) plainAxpy(x.length, 0.5, x, y);
        return (performance.now() - start) / 1000 / 400_000;
      },
      result: (): number[] => [y[49] / 400_000],
    },
  ],
});

// Both sides copy the matrix before each factorisation: the Cray program with a vector loop.
const [original, factors, pivots] = [matrix(100), new Float64Array(10_000), new Int32Array(100)];
const copyAndFactor = ['DO I = 1, 10000', 'B(I,1) = A(I,1)', 'END DO', 'CALL SGEFA(B, 100, 100, IPVT, INFO)'];
await compare({
  title: 'SGEFA, n = 100',
  rounds: 3,
  contenders: [
    onTheCray(
      repeating(2000, ['REAL A(100,100), B(100,100)', 'INTEGER IPVT(100)', ...filled(100)], copyAndFactor, 'B(2,2)'),
      2000,
    ),
    {
      name: 'from TypeScript',
      run: (): void => {
        factors.set(original);
        sgefa(factors, 100, 100, pivots);
      },
      result: (): number[] => [factors[101]],
    },
  ],
});

const [a, product] = [matrix(200), new Float64Array(40_000)];
await compare({
  title: 'MXM, n = 200',
  rounds: 3,
  tolerance: 1e-8,
  contenders: [
    onTheCray(
      repeating(300, ['REAL A(200,200), C(200,200)', ...filled(200)], ['CALL MXM(A, 200, A, 200, C, 200)'], 'C(2,2)'),
      300,
    ),
    {
      name: 'from TypeScript',
      run: (): void => mxm(a, 200, a, 200, product, 200),
      result: (): number[] => [product[201]],
    },
  ],
});
