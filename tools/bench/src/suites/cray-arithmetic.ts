import { randomArray } from '@coslib/testing';
import { crayAddArray, crayMultiplyArray, crayToNumbers, numbersToCray } from '@coslib/word';
import { compare } from '../compare.ts';
import { craySim } from '../cray-sim.ts';

const LENGTH = 8192;
const { words } = numbersToCray(randomArray(2 * LENGTH, 1));
const [a, b] = [words.subarray(0, LENGTH), words.subarray(LENGTH)];
const result = new BigUint64Array(LENGTH);

for (const [job, name, unit] of [
  ['add', 'crayAddArray', crayAddArray],
  ['mul', 'crayMultiplyArray', crayMultiplyArray],
] as const) {
  await compare({
    title: `${name} on ${LENGTH} words in ordinary arrays`,
    work: { amount: LENGTH / 1e6, unit: 'million/s' },
    // cray-sim sums one more column of the multiply pyramid, so the last bit may differ.
    tolerance: 2 ** -47,
    contenders: [
      { name, run: (): unknown => unit(a, b, result), result: (): Float64Array => crayToNumbers(result).values },
      craySim(job, words),
    ],
  });
}
