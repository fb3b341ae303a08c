// utlib's thin faces against what they stand on, and the heap's time for growing numbers of operations.
import { createJob } from '@coslib/syslib';
import { randomArray, seededRandom } from '@coslib/testing';
import { hpalloc, hpdeallc, strmov, ussctc, usscti } from '@coslib/utlib';
import { decodeReals, encodeReals, fromCrayWords, numbersToCray, toCrayWords } from '@coslib/word';
import { compare } from '../compare.ts';

async function compareConversions(count: number): Promise<void> {
  const numbers = randomArray(count, 1);
  const { words } = numbersToCray(numbers);
  const { bytes } = encodeReals('ibm32', numbers);
  const work = { amount: count / 1e6, unit: 'M values/s' };
  const pair = (title: string, ours: () => unknown, codec: string, bare: () => unknown): Promise<void> =>
    compare({
      title: `${title}, ${count} values`,
      work,
      contenders: [
        { name: 'coslib', run: ours },
        { name: codec, run: bare },
      ],
    });
  await pair(
    'USSCTC to numbers',
    () => ussctc(bytes, 1, numbers, count),
    'decodeReals',
    () => decodeReals('ibm32', bytes, { into: numbers }),
  );
  await pair(
    'USSCTC to Cray words',
    () => ussctc(bytes, 1, words, count),
    'toCrayWords',
    () => toCrayWords('ibm32', bytes, { into: words }),
  );
  await pair(
    'USSCTI from numbers',
    () => usscti(numbers, bytes, 1, count),
    'encodeReals, truncating',
    () => encodeReals('ibm32', numbers, { into: bytes, rounding: 'toward-zero' }),
  );
  await pair(
    'USSCTI from Cray words',
    () => usscti(words, bytes, 1, count),
    'fromCrayWords',
    () => fromCrayWords('ibm32', words, { into: bytes }),
  );
}

async function compareMoves(length: number): Promise<void> {
  const words = new BigUint64Array(length / 4).fill(1n);
  const bytes = new Uint8Array(words.buffer);
  await compare({
    title: `Aligned STRMOV, ${length} bytes`,
    work: { amount: length / 1e9, unit: 'GB/s' },
    contenders: [
      { name: 'copyWithin', run: () => bytes.copyWithin(length, 0, length) },
      { name: 'STRMOV on bytes', run: () => strmov(bytes, 1, length, bytes, length + 1) },
      { name: 'STRMOV on words', run: () => strmov(words, 1, length, words, length + 1) },
    ].reverse(),
  });
}

/** Six in ten operations allocate, so the number of blocks grows with the number of operations. */
function churn(operations: number): void {
  const [job, random] = [createJob(), seededRandom(1)];
  const live: number[] = [];
  for (let i = 0; i < operations; i++) {
    if (live.length === 0 || random() < 0.6) live.push(hpalloc(job, Math.ceil(2 ** (6 * random()))).address);
    else {
      const at = Math.floor(random() * live.length);
      hpdeallc(job, live[at]);
      live[at] = live[live.length - 1];
      live.pop();
    }
  }
}

for (const count of [1000, 200_000]) await compareConversions(count);
for (const length of [256, 8192, 2 ** 22]) await compareMoves(length);
for (const operations of [125_000, 250_000, 500_000, 1_000_000]) {
  await compare({
    title: `${operations} random heap operations`,
    work: { amount: operations / 1e6, unit: 'M ops/s' },
    contenders: [{ name: 'coslib', run: () => churn(operations) }],
    rounds: 3,
  });
}
