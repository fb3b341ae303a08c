import { encodeDataset, readRecords } from '@coslib/syslib';
import { bytesFromWords, numberToCray } from '@coslib/word';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { samequ, samfile, samgo, samkey, sammerge, samopt, samseq, samsize, samsort, samtune } from '../src/index.ts';
import { failure, newJob, words } from './helpers.ts';

/** Describes a sort of the inputs, which are lists of records, into OUT. */
function described(inputs, keys = [], begin = samsort) {
  const job = newJob();
  begin(job);
  for (const [i, records] of inputs.entries()) {
    job.attach(`IN${i}`, encodeDataset([records]));
    samfile(job, 'INPUT', `IN${i}`);
  }
  samfile(job, 'OUTPUT', 'OUT');
  for (const key of keys) samkey(job, ...key);
  return job;
}

function sorted(lines, keys, prepare = () => {}) {
  const job = described([lines], keys);
  prepare(job);
  samgo(job);
  return job.lines('OUT');
}

const cramped = (job) => {
  samsize(job, 512);
  samtune(job, 'ORDER', 3);
};
const order = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
const storedIn = (job) => [...readRecords(job.dataset('OUT').contents())];

describe("agrees with JavaScript's stable sort, in memory and in many runs", () => {
  const line = fc
    .array(fc.constantFrom('A', 'B', '\t', ' ', '     ', 'AAAAAAAA'), { maxLength: 8 })
    .map((parts) => parts.join(''));
  const lines = fc.array(line, { maxLength: 600, size: 'max' });

  test('on characters, with compressed blanks and short records', () => {
    fc.assert(
      fc.property(lines, fc.boolean(), fc.boolean(), (given, isCramped, isUnique) => {
        const [first, rest] = [(text) => text.padEnd(5).slice(2, 5), (text) => text.slice(6).padEnd(80)];
        const compare = (a, b) => order(first(a), first(b)) || order(rest(b), rest(a));
        const expected = given
          .toSorted(compare)
          .filter((text, i, all) => !isUnique || i === 0 || compare(all[i - 1], text));
        const result = sorted(
          given,
          [
            ['C', 'A', 3, 3],
            ['C', 'D', 7],
          ],
          (job) => {
            if (isCramped) cramped(job);
            if (isUnique) samopt(job, 'UNIQUE');
          },
        );
        expect(result).toEqual(expected);
      }),
      { seed: 2, numRuns: 60 },
    );
  });

  test('on integers and reals of any size, leaving the records as they are', () => {
    const integer = fc.oneof(fc.constantFrom(-1n, 0n, 27n, 0x1b1bn), fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n));
    const real = fc.oneof(fc.constantFrom(0, 1e36, -1e-300), fc.float({ noNaN: true, noDefaultInfinity: true }));
    fc.assert(
      fc.property(
        fc.array(fc.tuple(integer, real), { maxLength: 400, size: 'max' }),
        fc.boolean(),
        (rows, isCramped) => {
          const numbered = rows.map((row, i) => [...row, bytesFromWords(words(i, row[0], numberToCray(row[1])))]);
          const job = described(
            [numbered.map((row) => row[2])],
            [
              ['INTEGER', 'DESCEND', 2],
              ['REAL', 'ASCEND', 3],
            ],
          );
          if (isCramped) cramped(job);
          expect(samgo(job)).toBe(rows.length);
          numbered.sort((a, b) => order(b[0], a[0]) || order(a[1], b[1]));
          expect(storedIn(job).map(({ bytes }) => bytes.join())).toEqual(numbered.map((row) => row[2].join()));
        },
      ),
      { seed: 3, numRuns: 30 },
    );
  });

  test('on records that cross blocks and keys that long agree', () => {
    const long = Array.from({ length: 60 }, (_, i) => `${'X'.repeat(5000)}${(i * 7) % 10}${' '.repeat(i)}`);
    const expected = long.toSorted((a, b) => order(a.trimEnd(), b.trimEnd()));
    expect(sorted(long)).toEqual(expected);
    expect(sorted(long, [], cramped)).toEqual(expected);
  });
});

test('unnormalised reals and every zero sort by value', () => {
  const [half, one, unnormalisedOne, minusZero] = [
    0x4000800000000000n,
    0x4001800000000000n,
    0x4030000000000001n,
    1n << 63n,
  ];
  const job = described(
    [[unnormalisedOne, 0n, one, minusZero, half].map((word) => bytesFromWords(words(word)))],
    [['R', 'A', 1]],
  );
  samgo(job);
  expect(storedIn(job).map(({ bytes }) => Buffer.from(bytes).readBigUInt64BE())).toEqual([
    0n,
    minusZero,
    half,
    unnormalisedOne,
    one,
  ]);
});

test('numbers in characters sort exactly, in any of their forms', () => {
  const ascending = [
    '-1E400',
    '-10',
    ' -9.5',
    '-.001',
    '',
    '0.1-99',
    '+2',
    '2.5D0',
    '9007199254740992',
    '9007199254740993',
    '.1+101',
  ];
  expect(sorted(ascending.toReversed(), [['NUMBER', 'A', 1, 20]])).toEqual(ascending);
  expect(sorted(ascending, [['NUMBER', 'D', 1, 20]])).toEqual(ascending.toReversed());
  expect(sorted(['1.0', '-0', '1', '0', '10E-1'], [['N', 'A', 1, 5]])).toEqual(['-0', '0', '1.0', '1', '10E-1']);
});

test('collating sequences', () => {
  const by = (sequence, prepare) =>
    sorted(['b', '1', 'é', 'B', 'a', 'F'], [['C', 'A', 1, 1, sequence]], prepare).join('');
  expect(['ASCII', 'EBCDIC', 'DISPLAY', 'FOLD'].map((name) => by(name))).toEqual([
    '1BFabé',
    'éabBF1',
    'BF1abé',
    '1abBéF',
  ]);
  const own = (job) => {
    samseq(job, 'OWN', 'Fa');
    samequ(job, 'OWN', 'Bb');
  };
  expect(by('OWN', own)).toBe('Fa1bBé');
});

test('a merge keeps equal keys in the order of the inputs', () => {
  const job = described([['A1', 'C1'], [], ['A2', 'B2', 'C2']], [['C', 'A', 1, 1]], sammerge);
  expect(samgo(job)).toBe(5);
  expect(job.lines('OUT')).toEqual(['A1', 'A2', 'B2', 'C1', 'C2']);
});

test('a dataset sorts onto itself, and blanks are stored as the output wants', () => {
  const job = newJob();
  job.attach('A', 'Z     1\n/EOF\nY     2');
  job.attach('B', '', { blankInitiator: false });
  for (const output of ['A', 'B']) {
    samsort(job);
    samfile(job, 'I', 'A');
    samfile(job, 'O', output);
    samgo(job);
    expect(job.lines(output)).toEqual(['Y     2', 'Z     1']);
  }
});

test('a fault names its record and leaves the output as it was', () => {
  const outcome = (job) => {
    job.attach('OUT', 'OLD');
    return `${failure(() => samgo(job))} | ${job.lines('OUT')}`;
  };
  expect(outcome(described([['B', 'C', 'A']], [], sammerge))).toMatch(/^SORT_ORDER sort of IN0: record 3: .* \| OLD$/);
  expect(outcome(described([['1', 'X']], [['N', 'A', 1, 2]]))).toMatch(/record 2: columns 1 to 2 hold "X".* \| OLD$/);
  expect(outcome(described([[new Uint8Array(8)]], [['I', 'A', 2]]))).toMatch(/record 1: it ends before .* \| OLD$/);
  const tooLarge = described([Array(600).fill('12345678')]);
  tooLarge.dataset('OUT').attributes.limitBlocks = 1;
  expect(outcome(tooLarge)).toMatch(/^DATASET_LIMIT .* \| OLD$/);
  expect(failure(() => samgo(newJob()))).toMatch(/call SAMSORT or SAMMERGE first/);
  expect(
    failure(() =>
      described(
        [[]],
        [
          ['C', 'A', 1],
          ['C', 'A', 2, 1],
        ],
      ),
    ),
  ).toMatch(/only the last key/);
});
