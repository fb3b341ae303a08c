// Each plain loop is a function of its own, so it sees one array type. Ours serve every type in the one process.
import { iilz, ilsum, isrcheq, isrchfgt, isrchflt, isrchilt, orders, wheneq, whenfgt, whenigt } from '@coslib/scilib';
import { randomArray } from '@coslib/testing/random';
import { compare } from '../compare.ts';

const records = 1_000_000;
const keys = randomArray(records, 1);
const order = new Int32Array(records);
const plainOrder = new Array<number>(records).fill(0);
await compare({
  title: 'ORDERS, a million reals',
  tolerance: 0,
  rounds: 5,
  contenders: [
    { name: 'coslib', run: () => orders(2, undefined, keys, order, records), result: () => order.map((i) => i - 1) },
    {
      name: 'index array with a comparator',
      run: (): void => {
        for (let i = 0; i < records; i++) plainOrder[i] = i;
        plainOrder.sort((i, j) => keys[i] - keys[j]);
      },
      result: () => plainOrder,
    },
  ],
});

// Long enough that the branch predictor cannot learn the data.
const n = 200_000;
const reals = randomArray(n, 2);
const integers = Int32Array.from(reals, (value) => 1000 * value);
const words = BigInt64Array.from(integers, BigInt);
const zeros = new Float64Array(n).fill(0);
const index = new Int32Array(n);

function firstEqual(n: number, x: Float64Array, target: number): number {
  for (let i = 0; i < n; i++) if (x[i] === target) return i + 1;
  return n + 1;
}

function firstBelow(n: number, x: Float64Array, target: number): number {
  for (let i = 0; i < n; i++) if (x[i] < target) return i + 1;
  return n + 1;
}

function firstAboveWithStep(n: number, x: Float64Array, step: number, target: number): number {
  for (let i = 0; i < n; i++) if (x[i * step] > target) return i + 1;
  return n + 1;
}

function firstIntegerBelow(n: number, x: Int32Array, target: number): number {
  for (let i = 0; i < n; i++) if (x[i] < target) return i + 1;
  return n + 1;
}

function firstEqualWord(n: number, x: BigInt64Array, target: bigint): number {
  for (let i = 0; i < n; i++) if (x[i] === target) return i + 1;
  return n + 1;
}

function leadingZeros(n: number, x: Float64Array): number {
  for (let i = 0; i < n; i++) if (x[i] !== 0) return i;
  return n;
}

function countNegative(n: number, x: Int32Array): number {
  let count = 0;
  for (let i = 0; i < n; i++) count += x[i] >>> 31;
  return count;
}

function allAbove(n: number, x: Float64Array, target: number, index: Int32Array): number {
  let count = 0;
  for (let i = 0; i < n; i++) if (x[i] > target) index[count++] = i + 1;
  return count;
}

function allIntegersAbove(n: number, x: Int32Array, target: number, index: Int32Array): number {
  let count = 0;
  for (let i = 0; i < n; i++) if (x[i] > target) index[count++] = i + 1;
  return count;
}

function allEqualWords(n: number, x: BigInt64Array, target: bigint, index: Int32Array): number {
  let count = 0;
  for (let i = 0; i < n; i++) if (x[i] === target) index[count++] = i + 1;
  return count;
}

type Search = [title: string, ours: () => number, plain: () => number];

// A program makes other searches too, which must not slow the ones timed.
for (const x of [reals, integers, words]) {
  for (const inc of [-1, 0, 3]) for (let length = 0; length < 300; length++) wheneq(length, x, inc, length % 2, index);
}

const searches: Search[] = [
  ['ISRCHEQ, reals', () => isrcheq(n, reals, 1, 2.5), () => firstEqual(n, reals, 2.5)],
  ['ISRCHEQ, 100 reals', () => isrcheq(100, reals, 1, 2.5), () => firstEqual(100, reals, 2.5)],
  ['ISRCHFLT', () => isrchflt(n, reals, 1, -2.5), () => firstBelow(n, reals, -2.5)],
  ['ISRCHFGT, increment 2', () => isrchfgt(n / 2, reals, 2, 2.5), () => firstAboveWithStep(n / 2, reals, 2, 2.5)],
  ['ISRCHILT, integers', () => isrchilt(n, integers, 1, -2000), () => firstIntegerBelow(n, integers, -2000)],
  ['ISRCHEQ, words', () => isrcheq(n, words, 1, 2000n), () => firstEqualWord(n, words, 2000n)],
  ['IILZ, reals', () => iilz(n, zeros, 1), () => leadingZeros(n, zeros)],
  ['ILSUM, integers', () => ilsum(n, integers, 1), () => countNegative(n, integers)],
  ...[0.1, 1, 10, 50, 100].map((percent): Search => {
    const target = 1 - percent / 50;
    return [
      `WHENFGT, ${percent}% match`,
      () => whenfgt(n, reals, 1, target, index),
      () => allAbove(n, reals, target, index),
    ];
  }),
  [
    'WHENIGT, integers, 100% match',
    () => whenigt(n, integers, 1, -2000, index),
    () => allIntegersAbove(n, integers, -2000, index),
  ],
  [
    'WHENIGT, integers, 50% match',
    () => whenigt(n, integers, 1, 0, index),
    () => allIntegersAbove(n, integers, 0, index),
  ],
  ['WHENEQ, words, few match', () => wheneq(n, words, 1, 7n, index), () => allEqualWords(n, words, 7n, index)],
];

for (const [title, ours, plain] of searches) {
  await compare({
    title,
    tolerance: 0,
    rounds: 5,
    contenders: [
      { name: 'coslib', run: ours, result: () => [ours(), ...index] },
      { name: 'plain loop', run: plain, result: () => [plain(), ...index] },
    ],
  });
}
