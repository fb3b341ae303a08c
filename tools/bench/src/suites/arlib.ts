import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import * as arlib from '@coslib/arlib';
import { randomArray } from '@coslib/testing/random';
import { allocateShared, type Double } from '@coslib/word';
import { type Contender, compare } from '../compare.ts';

const N = 8192;
const WORK = { amount: N / 1e6, unit: 'million/s' };

type Unary = (x: Float64Array, result: Float64Array) => unknown;
type Binary = (x: Float64Array, y: Float64Array, result: Float64Array) => unknown;

function uniform(least: number, most: number, seed: number): Float64Array {
  return randomArray(N, seed).map((x: number): number => least + ((most - least) * (x + 1)) / 2);
}

function shared(values: Float64Array): Float64Array {
  const array = allocateShared(Float64Array, values.length);
  array.set(values);
  return array;
}

/** Every loop is compiled from its own text: one loop over a function passed in would not inline it. */
function compile<Loop>(parameters: string, statement: string): Loop {
  return new Function(parameters, `for (let i = 0; i < ${N}; i++) { ${statement} }`) as Loop;
}

function unary(name: string, apply: Unary, x: Float64Array): Contender {
  const result = new Float64Array(N);
  return { name, run: (): unknown => apply(x, result), result: (): Float64Array => result };
}

const FUNCTIONS: readonly [name: string, vector: Unary, peer: string, least: number, most: number][] = [
  ['sinv', arlib.sinv, 'sin', -10, 10],
  ['cosv', arlib.cosv, 'cos', -10, 10],
  ['expv', arlib.expv, 'exp', -10, 10],
  ['alogv', arlib.alogv, 'log', 0.001, 100],
  ['tanv', arlib.tanv, 'tan', -1.5, 1.5],
  ['atanv', arlib.atanv, 'atan', -10, 10],
  ['asinv', arlib.asinv, 'asin', -1, 1],
  ['tanhv', arlib.tanhv, 'tanh', -3, 3],
];

for (const [name, vector, peer, least, most] of FUNCTIONS) {
  const x = uniform(least, most, 1);
  const loop = compile<Unary>('x, result', `result[i] = Math.${peer}(x[i]);`);
  await compare({
    title: `${name}, ${N} elements from ${least} to ${most}`,
    contenders: [unary(name, vector, x), unary(`Math.${peer} in a loop`, loop, x)],
    work: WORK,
    tolerance: 1e-15,
  });
}

const [bases, powers] = [uniform(0.01, 10, 2), uniform(-3, 3, 3)];
const powerLoop = compile<Binary>('x, y, result', 'result[i] = Math.pow(x[i], y[i]);');
await compare({
  title: `rtorv, ${N} elements`,
  contenders: [
    unary('rtorv', (x: Float64Array, result: Float64Array): unknown => arlib.rtorv(x, powers, result), bases),
    unary(
      'Math.pow in a loop',
      (x: Float64Array, result: Float64Array): unknown => powerLoop(x, powers, result),
      bases,
    ),
  ],
  work: WORK,
  tolerance: 1e-15,
});

const numbers = new Float64Array(N);
const randomLoop = compile<(result: Float64Array) => void>('result', 'result[i] = Math.random();');
await compare({
  title: `ranfv, ${N} numbers`,
  contenders: [
    { name: 'ranfv', run: (): unknown => arlib.ranfv(N, numbers) },
    { name: 'Math.random in a loop', run: (): void => randomLoop(numbers) },
  ],
  work: WORK,
});

// double.js has no types, and its only module with exports is not marked as one.
const source = readFileSync(createRequire(import.meta.url).resolve('double.js/dist/double.esm.js'), 'utf8');
const Peer: new (parts: number[]) => Double = (await import(`data:text/javascript,${encodeURIComponent(source)}`))
  .Double;

function doubles(seed: number): Float64Array {
  return arlib.dprodv(uniform(0.5, 2, seed), uniform(-2, 2, seed + 1));
}

function asPeers(pairs: Float64Array): Double[] {
  return Array.from({ length: N }, (_: unknown, i: number): Double => new Peer([pairs[2 * i], pairs[2 * i + 1]]));
}

const [left, right] = [doubles(4), doubles(6)];

function ours(name: string, vector: Binary, place: (values: Float64Array) => Float64Array): Contender {
  const [a, b, result] = [left, right, new Float64Array(2 * N)].map(place);
  return { name, run: (): unknown => vector(a, b, result), result: (): Float64Array => result };
}

function doubleJs(name: string, statement: string): Contender {
  const loop = compile<(peer: unknown, a: Double[], b: Double[], result: Double[]) => void>(
    'Double, a, b, result',
    statement,
  );
  const [a, b, result] = [left, right, left].map(asPeers);
  return {
    name,
    run: (): void => loop(Peer, a, b, result),
    result: (): number[] => result.flatMap(({ hi, lo }: Double): number[] => [hi, lo]),
  };
}

for (const [operation, vector] of Object.entries({ add: arlib.daddv, mul: arlib.dmulv, div: arlib.ddivv })) {
  // Its static functions overwrite their first operand, and so allocate nothing.
  const inPlace = `const r = result[i]; r.hi = a[i].hi; r.lo = a[i].lo; Double.${operation}22(r, b[i]);`;
  const peers = [
    doubleJs(`double.js a.${operation}(b)`, `result[i] = a[i].${operation}(b[i]);`),
    doubleJs(`double.js ${operation}22, in place`, inPlace),
  ];
  for (const [arrays, place] of Object.entries({ ordinary: (x: Float64Array): Float64Array => x, shared })) {
    await compare({
      title: `d${operation}v, ${N} double-doubles in ${arrays} arrays`,
      contenders: [ours(`d${operation}v`, vector, place), ...peers],
      work: WORK,
      tolerance: 1e-15,
    });
  }
}
