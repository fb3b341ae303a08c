import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  createJob,
  managedTables,
  tmadw,
  tmamu,
  tmats,
  tminit,
  tmmem,
  tmmsc,
  tmmve,
  tmptc,
  tmpts,
  tmsrc,
  tmvsc,
} from '../src/index.ts';
import { signatures } from '../src/signatures.ts';

function contentsOf(job, table) {
  const { btab, ltab, words } = managedTables(job);
  return [...words.subarray(Number(btab[table - 1]), Number(btab[table - 1] + ltab[table - 1]))];
}

test('tables agree with lists, however they grow, shrink and move', () => {
  const operation = fc.tuple(fc.constantFrom('add', 'add', 'add', 'drop', 'fit', 'reserve'), fc.constantFrom(1, 2, 64));
  fc.assert(
    fc.property(fc.array(operation, { maxLength: 80, size: 'max' }), fc.nat(5), (operations, spare) => {
      const job = createJob();
      managedTables(job).btab[1] = BigInt(spare);
      tminit(job);
      expect([managedTables(job).btab[0], managedTables(job).btab[1] > 0n]).toEqual([0n, spare > 0]);
      const lists = { 1: [], 2: [], 64: [] };
      const total = () => Object.values(lists).flat().length;
      let highwater = 0;
      for (const [i, [name, table]] of operations.entries()) {
        if (name === 'add') expect(tmadw(job, table, BigInt(i))).toBe(lists[table].push(BigInt(i)) - 1);
        else if (name === 'drop' && lists[table].pop() !== undefined) tmats(job, table, -1);
        else if (name === 'fit') tmptc(job);
        else tmmem(job, table);
        highwater = Math.max(highwater, total());
      }
      expect([1, 2, 64].map((table) => contentsOf(job, table))).toEqual(Object.values(lists));
      expect(tmamu(job)).toMatchObject({ length: total(), tables: 64, highwater });
    }),
  );
});

test('appending moves a few words for each one added', () => {
  const job = createJob();
  for (let i = 0; i < 30_000; i++) tmadw(job, 1 + (i % 3), 1n);
  const { moves, wordsmoved } = tmamu(job);
  expect([moves > 0, wordsmoved < 5 * 30_000]).toEqual([true, true]);
});

test('searches step by their stride, and do not mask the key', () => {
  const job = createJob();
  for (const word of [0x15n, 0x25n, 0x35n, 0x25n]) tmadw(job, 3, word);
  expect([tmsrc(job, 3, 0x25n), tmsrc(job, 3, 0x25n, 1, 2), tmvsc(job, 3, 0x25n, 2)]).toEqual([1, 3, -1]);
  expect([tmmsc(job, 3, 0xf0n, 0x30n, 2), tmmsc(job, 3, 0xf0n, 0x35n, 1), tmsrc(job, 3, 5n, 2, 1, 15n)]).toEqual([
    2, -1, 1,
  ]);
});

test('words are moved and filled by address, also through the CAL entries', () => {
  const job = createJob();
  const call = (name, ...args) => signatures.find((row) => row.name === name).run(job, ...args);
  expect([call('$ATS', 1, 4), call('$ADW', 1, 9n), call('$MEM', 5), call('$PTC'), call('$AMU')]).toEqual([
    0,
    4,
    undefined,
    undefined,
    5,
  ]);
  const base = Number(managedTables(job).btab[0]);
  tmpts(job, base, 4, 1n);
  call('$PTS%', base + 1, 1, 2n);
  call('$ZTS%', base + 2, 1);
  tmmve(job, base, base + 1, 3);
  call('$MVE', base + 4, base, 1);
  expect([contentsOf(job, 1), call('$SRC', 1, 2n), call('$MSC', 1, 1n, 0n, 3)]).toEqual([[9n, 1n, 2n, 0n, 9n], 2, 3]);
});

test('a bad request changes nothing', () => {
  const job = createJob();
  tmadw(job, 1, 7n);
  expect(() => tmats(job, 65, 1)).toThrow(/table must be a whole number from 1 to 64/);
  expect(() => tmats(job, 1, -2)).toThrow(/increment/);
  expect(() => tmats(job, 1, 2 ** 30)).toThrow(expect.objectContaining({ code: 'AB013' }));
  expect(() => tmpts(job, 128, 99, 0n)).toThrow(/start/);
  expect(contentsOf(job, 1)).toEqual([7n]);
});
