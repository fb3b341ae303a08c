// The arrays are constants here, which lets the engine specialise a small peer to them: this is the peer at its best.
import { saxpy, sdot } from '@coslib/scilib';
import { randomArray } from '@coslib/testing/random';
import { allocateShared } from '@coslib/word';
import { type Contender, compare } from '../compare.ts';
import { requirePeer } from '../matrix-peers.ts';

const ddot = requirePeer('@stdlib/blas-base-ddot');
const daxpy = requirePeer('@stdlib/blas-base-daxpy');
const n = 4096;
const work = { amount: (2 * n) / 1e9, unit: 'GFLOPS' };
const x = randomArray(n, 1);
const y = randomArray(n, 2);
const sharedX = allocateShared(Float64Array, n);
const sharedY = allocateShared(Float64Array, n);
sharedX.set(x);
sharedY.set(y);

function dot(name: string, run: () => number): Contender {
  return { name, run, result: () => [run()] };
}

function axpy(name: string, target: Float64Array, run: () => void): Contender {
  const result = (): Float64Array => {
    target.fill(1);
    run();
    return target.slice();
  };
  return { name, run, result };
}

const peerDot = dot('@stdlib/blas', () => ddot(n, x, 1, y, 1));
const peerAxpy = axpy('@stdlib/blas', y, () => daxpy(n, 0.5, x, 1, y, 1));
const cases: [string, string, Contender, Contender][] = [
  ['SDOT', 'ordinary', dot('coslib', () => sdot(n, x, 1, y, 1)), peerDot],
  ['SAXPY', 'ordinary', axpy('coslib', y, () => saxpy(n, 0.5, x, 1, y, 1)), peerAxpy],
  ['SDOT', 'shared', dot('coslib', () => sdot(n, sharedX, 1, sharedY, 1)), peerDot],
  ['SAXPY', 'shared', axpy('coslib', sharedY, () => saxpy(n, 0.5, sharedX, 1, sharedY, 1)), peerAxpy],
];
for (const [routine, kind, ...contenders] of cases) {
  y.set(randomArray(n, 2));
  await compare({ title: `${routine}, n = ${n}, ${kind} arrays`, work, contenders });
}
