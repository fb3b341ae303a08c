import { saxpy, sdot } from '@coslib/scilib';
import { randomArray } from '@coslib/testing/random';
import { allocateShared } from '@coslib/word';
import { compare } from '../compare.ts';
import { requirePeer } from '../matrix-peers.ts';

const ddot = requirePeer('@stdlib/blas-base-ddot');
const daxpy = requirePeer('@stdlib/blas-base-daxpy');
const n = 4096;
const work = { amount: (2 * n) / 1e9, unit: 'GFLOPS' };

function inShared(array: Float64Array): Float64Array {
  const shared = allocateShared(Float64Array, array.length);
  shared.set(array);
  return shared;
}

for (const [kind, place] of [
  ['ordinary', (array: Float64Array) => array],
  ['shared', inShared],
] as const) {
  const [x, y] = [1, 2].map((seed) => place(randomArray(n, seed)));
  const [peerX, peerY] = [1, 2].map((seed) => randomArray(n, seed));
  const ourDot = (): number => sdot(n, x, 1, y, 1);
  const peerDot = (): number => ddot(n, peerX, 1, peerY, 1);
  await compare({
    title: `SDOT, n = ${n}, ${kind} arrays`,
    work,
    contenders: [
      { name: 'coslib', run: ourDot, result: () => [ourDot()] },
      { name: '@stdlib/blas', run: peerDot, result: () => [peerDot()] },
    ],
  });

  const ourAxpy = (): void => saxpy(n, 0.5, x, 1, y, 1);
  const peerAxpy = (): void => daxpy(n, 0.5, peerX, 1, peerY, 1);
  const once = (run: () => void, target: Float64Array) => (): Float64Array => {
    target.fill(1);
    run();
    return target;
  };
  await compare({
    title: `SAXPY, n = ${n}, ${kind} arrays`,
    work,
    contenders: [
      { name: 'coslib', run: ourAxpy, result: once(ourAxpy, y) },
      { name: '@stdlib/blas', run: peerAxpy, result: once(peerAxpy, peerY) },
    ],
  });
}
