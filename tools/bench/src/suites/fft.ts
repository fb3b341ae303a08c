import { rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { cfft2, filterg, rcfft2 } from '@coslib/scilib';
import { fft } from '@coslib/scilib/modern';
import { randomArray } from '@coslib/testing/random';
import { allocateShared, freeShared } from '@coslib/word';
import { type Contender, compare } from '../compare.ts';
import { requirePeer } from '../matrix-peers.ts';
import { buildNative, nativePeer } from '../native.ts';

const FftJs = requirePeer('fft.js');
const binary = buildNative('fftw.c', '-lfftw3');
const wisdom = fileURLToPath(new URL('../../node_modules/.native/fftw.wisdom', import.meta.url));
rmSync(wisdom, { force: true });

function fftw(kind: 'complex' | 'real', n: number, x: Float64Array): Contender | undefined {
  return nativePeer('FFTW (FFTW_MEASURE)', binary, [kind, n, wisdom], x);
}

/** fft.js is quicker on plain arrays than on typed ones, so it gets those. */
function fftJs(method: 'transform' | 'realTransform', n: number, x: Float64Array): Contender {
  const plan = new FftJs(n);
  const input = Array.from(x);
  const y: number[] = plan.createComplexArray();
  return { name: 'fft.js', run: (): void => plan[method](y, input), result: (): number[] => y };
}

/** By the usual count of 5 n log2 n operations. */
function nominalWork(n: number, share = 1): { amount: number; unit: string } {
  return { amount: (share * 5 * n * Math.log2(n)) / 1e9, unit: 'GFLOPS' };
}

for (const n of [1024, 4096, 65536]) {
  const x = randomArray(2 * n, n);
  const y = new Float64Array(2 * n);
  const [sharedX, sharedY] = [0, 1].map(() => allocateShared(Float64Array, 2 * n));
  sharedX.set(x);
  await compare({
    title: `CFFT2, n = ${n}`,
    rounds: 15,
    work: nominalWork(n),
    contenders: [
      { name: 'coslib, ordinary arrays', run: (): void => cfft2(0, -1, n, x, undefined, y), result: () => y },
      {
        name: 'coslib, shared arrays',
        run: (): void => cfft2(0, -1, n, sharedX, undefined, sharedY),
        result: () => sharedY,
      },
      fftw('complex', n, x),
      fftJs('transform', n, x),
    ],
  });
  for (const array of [sharedX, sharedY]) freeShared(array);
}

{
  const n = 4096;
  const x = randomArray(n, n);
  const y = new Float64Array(n + 2);
  await compare({
    title: `RCFFT2, n = ${n}`,
    work: nominalWork(n, 0.5),
    contenders: [
      { name: 'coslib', run: (): void => rcfft2(0, -1, n, x, undefined, y), result: () => y.map((value) => value / 2) },
      fftw('real', n, x),
      fftJs('realTransform', n, x),
    ],
  });
}

for (const [n, kind] of [
  [1000, '2³ 5³'],
  [44100, '2² 3² 5² 7²'],
  [10007, 'a prime'],
] as const) {
  const x = randomArray(2 * n, n);
  const into = new Float64Array(2 * n);
  const run = (): Float64Array => fft(x, { into });
  await compare({
    title: `fft, n = ${n}, ${kind}`,
    work: nominalWork(n),
    contenders: [{ name: 'coslib', run, result: run }, fftw('complex', n, x)],
  });
}

function plainFilter(a: Float64Array, m: number, d: Float64Array, n: number, o: Float64Array): void {
  for (let k = 0; k <= n - m; k++) {
    let sum = 0;
    for (let j = 0; j < m; j++) sum += a[j] * d[k + j];
    o[k] = sum;
  }
}

const [taps, samples] = [64, 100_000];
await compare({
  title: `FILTERG, ${taps} taps on ${samples} samples`,
  work: { amount: (2 * taps * (samples - taps + 1)) / 1e9, unit: 'GFLOPS' },
  tolerance: 0,
  contenders: Object.entries({ coslib: filterg, 'plain loop': plainFilter }).map(([name, filter]) => {
    const [a, d, o] = [randomArray(taps, 1), randomArray(samples, 2), new Float64Array(samples - taps + 1)];
    return { name, run: (): void => filter(a, taps, d, samples, o), result: (): Float64Array => o };
  }),
});
