import { mxm } from '@coslib/scilib';
import { randomArray } from '@coslib/testing/random';
import { compare } from '../compare.ts';
import { columnMajorOf, openblas, requirePeer, toRows } from '../matrix-peers.ts';

async function large(n: number): Promise<void> {
  const operands = randomArray(2 * n * n, 1);
  const [a, b, c] = [operands.subarray(0, n * n), operands.subarray(n * n), new Float64Array(n * n)];
  const eigen = requirePeer('eigen');
  await eigen.ready;
  // The peer's operands are already in its own memory, and its result stays there; ours are copied both ways.
  const [eigenA, eigenB] = [a, b].map((operand) => new eigen.Matrix(toRows(operand, n)));
  let eigenC = eigenA.matMul(eigenB);
  await compare({
    title: `MXM, n = ${n}`,
    work: { amount: (2 * n ** 3) / 1e9, unit: 'GFLOPS' },
    contenders: [
      { name: 'coslib', run: () => mxm(a, n, b, n, c, n), result: () => c },
      {
        name: 'eigen',
        reset: () => eigenC.delete(),
        run: (): void => {
          eigenC = eigenA.matMul(eigenB);
        },
        result: () => columnMajorOf(n, (i, j) => eigenC.get(i, j)),
      },
      openblas('dgemm', n, operands),
    ],
  });
}

function plainProduct(n: number, a: Float64Array, b: Float64Array, c: Float64Array): void {
  for (let j = 0; j < n; j++) {
    for (let i = 0; i < n; i++) {
      let sum = 0;
      for (let k = 0; k < n; k++) sum += a[i + k * n] * b[k + j * n];
      c[i + j * n] = sum;
    }
  }
}

async function small(n: number): Promise<void> {
  const [a, b, ours, theirs] = [1, 2, 3, 4].map((seed) => randomArray(n * n, seed));
  await compare({
    title: `MXM, n = ${n}`,
    contenders: [
      { name: 'coslib', run: () => mxm(a, n, b, n, ours, n), result: () => ours },
      { name: 'plain loop', run: () => plainProduct(n, a, b, theirs), result: () => theirs },
    ],
  });
}

for (const n of [4, 10, 16, 32]) await small(n);
await large(960);
