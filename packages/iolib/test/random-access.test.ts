import { readFileSync } from 'node:fs';
import { createJob, fixedClock } from '@coslib/syslib';
import { packCharacters } from '@coslib/word';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as io from '../src/index.ts';
import { failure } from './errors.ts';
import { stored } from './stored.ts';

const STATUS = { status: true };
const words = (...values) => BigUint64Array.from(values, BigInt);
const newJob = () => createJob({ clock: fixedClock('1985-03-01T12:00:00Z') });
const families = {
  MS: { open: io.openms, write: io.writms, read: io.readms, close: io.closms, stindx: io.stindx },
  DR: { open: io.opendr, write: io.writdr, read: io.readdr, close: io.closdr, stindx: io.stindr },
};

function laterJob(bytes) {
  const job = newJob();
  job.attach(1, bytes);
  return job;
}

/** A fixture lists a dataset's size in words, then each word that is not zero as its address and its value. */
function fixture(name) {
  const [size, ...lines] = readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8')
    .trim()
    .split('\n');
  const bytes = Buffer.alloc(8 * Number.parseInt(size, 10));
  for (const [address, word] of lines.map((line) => line.trim().split(/ +/)))
    bytes.write(word, 8 * (address - 1), 'hex');
  return new Uint8Array(bytes);
}

describe('layout version 1', () => {
  test('a numbered MS dataset is written as its fixture, and read from it', () => {
    const job = newJob();
    io.openms(job, 1, new BigUint64Array(3), 3, 0);
    io.writms(job, 1, Float64Array.of(1, -118.625), 2, 3);
    io.writms(job, 1, Int32Array.of(7), 1, 1);
    io.closms(job, 1);
    expect(stored(job, 1)).toEqual(fixture('ms-numbered-v1.txt'));
    const later = laterJob(fixture('ms-numbered-v1.txt'));
    const reals = new Float64Array(3);
    io.openms(later, 1, new BigUint64Array(3), 3, 0);
    io.readms(later, 1, reals, 3, 3);
    expect([...reals]).toEqual([1, -118.625, 0]);
  });

  test('a named DR dataset is written as its fixture, and read from it', () => {
    const job = newJob();
    io.opendr(job, 1, new BigUint64Array(4), 4, 1);
    io.writdr(job, 1, words(1, 2), 2, 'U');
    io.writdr(job, 1, words(3), 1, 'V');
    io.closdr(job, 1);
    expect(stored(job, 1)).toEqual(fixture('dr-named-v1.txt'));
    const later = laterJob(fixture('dr-named-v1.txt'));
    const back = words(0);
    io.opendr(later, 1, new BigUint64Array(4), 4, 3);
    io.readdr(later, 1, back, 1, packCharacters('V       ')[0]);
    expect(back).toEqual(words(3));
  });

  test("a Cray's header is read whatever its spare words hold, and a later version is refused", () => {
    const open = (bytes) => io.openms(laterJob(bytes), 1, new BigUint64Array(3), 3, 0, STATUS);
    expect(open(fixture('ms-numbered-v1.txt').fill(0xa5, 48, 4096))).toBe(0);
    expect(failure(() => open(fixture('ms-numbered-v1.txt').fill(2, 63, 64)))).toMatch(/^UNKNOWN_VERSION /);
  });

  test.each([
    [-11, (bytes) => bytes.fill(0, 0, 8)],
    [-11, (bytes) => bytes.subarray(0, 4096)],
    [-12, (bytes) => bytes.fill(0, 8, 16)],
    [-13, (bytes) => bytes.fill(0, 16, 17)],
    [-20, (bytes) => bytes.fill(1, 47, 48)],
  ])('a damaged header is error %i', (ierr, damage) => {
    const index = words(5, 5, 5);
    expect([io.openms(laterJob(damage(fixture('ms-numbered-v1.txt'))), 1, index, 3, 0, STATUS), index]).toEqual([
      ierr,
      words(5, 5, 5),
    ]);
  });
});

describe.each(Object.entries(families))('the %s routines', (family, { open, write, read, close, stindx }) => {
  test('hold what a map would, from job to job', () => {
    const record = fc.bigUint64Array({ minLength: 1, maxLength: 6 });
    const step = fc.oneof(
      { weight: 4, arbitrary: fc.tuple(fc.integer({ min: 1, max: 5 }), record, fc.constantFrom(0, -1)) },
      { weight: 1, arbitrary: fc.constant('reopen') },
    );
    fc.assert(
      fc.property(fc.array(step, { maxLength: 20, size: 'max' }), fc.constantFrom(0, 1), (steps, it) => {
        const model = new Map();
        let job = newJob();
        open(job, 1, new BigUint64Array(10), 10, it);
        for (const next of [...steps, 'reopen']) {
          if (next === 'reopen') {
            close(job, 1);
            job = laterJob(stored(job, 1));
            open(job, 1, new BigUint64Array(10), 10, it);
          } else {
            write(job, 1, next[1], next[1].length, next[0], next[2]);
            model.set(next[0], next[1]);
          }
        }
        for (const [key, expected] of model) {
          const back = new BigUint64Array(expected.length);
          read(job, 1, back, back.length, key);
          expect(back).toEqual(expected);
        }
      }),
      { numRuns: 50 },
    );
  });

  test('keep subindexes as records, refilled in place', () => {
    const job = newJob();
    const [master, sub] = [new BigUint64Array(4), new BigUint64Array(2)];
    open(job, 1, master, 4, 1);
    for (const [name, key, value] of [
      ['FIRST', 'A', 1],
      ['SECOND', 'B', 2],
    ]) {
      stindx(job, 1, sub.fill(0n), 2, 1);
      write(job, 1, words(value), 1, key);
      stindx(job, 1, master, 4, 1);
      write(job, 1, sub, 2, name);
    }
    read(job, 1, sub, 2, 'FIRST');
    stindx(job, 1, sub, 2, 1);
    const back = words(0);
    expect([read(job, 1, back, 1, 'A'), back[0], read(job, 1, back, 1, 'B', STATUS)]).toEqual([0, 1n, -10]);
    sub.fill(0n);
    expect(write(job, 1, words(3), 1, 'C')).toBe(0);
  });

  test('return their error codes', () => {
    const job = newJob();
    const [index, one] = [new BigUint64Array(2), words(1)];
    open(job, 1, index, 2, 0);
    open(job, 2, new BigUint64Array(3), 3, 1);
    write(job, 1, one, 1, 1);
    write(job, 2, one, 1, 'A');
    const codes = [
      open(job, 200, index, 2, 0, STATUS),
      open(job, 3, index, 0, 0, STATUS),
      write(job, 2, one, 1, 0, 0, 0, STATUS),
      write(job, 2, one, 1, 'B', 0, 0, STATUS),
      write(job, 1, one, 1, 3, 0, 0, STATUS),
      write(job, 1, words(1, 2), 2, 1, 1, 0, STATUS),
      write(job, 1, one, 1, 2, 1, 0, STATUS),
      read(job, 2, one, 1, 'B', STATUS),
      open(job, 1, index, 2, 0, STATUS),
      close(job, 3, STATUS),
      stindx(job, 1, index, 2, 1, STATUS),
      read(job, 1, one, 1, 2, STATUS),
      read(job, 1, one, 0, 1, STATUS),
      read(job, 1, one, 1, 0, STATUS),
    ];
    expect(codes).toEqual([-1, -2, -6, -7, -8, -9, -9, -10, -14, -15, -16, -17, -18, -19]);
    expect(job.log.texts()).toHaveLength(codes.length);
    expect([close(job, 3, 1), close(job, 3, { status: true, quiet: true }), job.log.texts().length]).toEqual([
      -15,
      -15,
      codes.length,
    ]);
    expect(failure(() => read(job, 1, one, 1, 2))).toMatch(
      /^NO_SUCH_RECORD read.. FT01: record 2 has never been written \(error -17\)/,
    );
    const results = Array.from({ length: 41 }, (_, i) => open(job, 10 + i, words(0), 1, 0, 1));
    expect(results.indexOf(-3)).toBe(family === 'MS' ? 38 : 18);
  });
});

test('a shorter rewrite in place keeps the old length', () => {
  const job = newJob();
  io.openms(job, 1, words(0), 1, 0);
  io.writms(job, 1, words(1, 2, 3), 3, 1);
  io.writms(job, 1, words(9), 1, 1, 1);
  const back = words(0, 0, 0, 0);
  io.readms(job, 1, back, 4, 1);
  expect(back).toEqual(words(9, 2, 3, 0));
  io.closms(job, 1);
  expect(job.lines('$STATS').map((line) => line.trim().replace(/ +(?=\d)/, '='))).toEqual([
    ...['CLOSMS STATISTICS FOR FT01', 'ACCESSES=3', 'READS=1', 'WRITES=2', 'SEQUENTIAL READS=0', 'SEQUENTIAL WRITES=1'],
    ...[
      'REWRITES IN PLACE=1',
      'APPENDS=1',
      'WORDS MOVED=7',
      'SMALLEST RECORD=1',
      'LARGEST RECORD=3',
      'SECONDS=0.000000',
    ],
  ]);
});

test('no record is lost to a short index array, or to a step that aborts', () => {
  const job = laterJob(fixture('ms-numbered-v1.txt'));
  job.runStep(() => {
    io.openms(job, 1, words(0, 0), 2, 0);
    io.writms(job, 1, words(4, 4, 4, 4), 4, 2);
    io.readms(job, 1, words(0), 1, 3);
  });
  expect(job.log.texts().join()).toMatch(/error -4.*error -8/);
  const [reals, back] = [new Float64Array(2), words(0)];
  expect(io.openms(job, 1, words(0, 0, 0, 9), 4, 0, STATUS)).toBe(-5);
  io.readms(job, 1, reals, 2, 3);
  io.readms(job, 1, back, 1, 2);
  expect([...reals, ...back]).toEqual([1, -118.625, 4n]);
});

test('a blocked dataset and a wild index entry are refused, and reading changes nothing', () => {
  const job = laterJob(fixture('ms-numbered-v1.txt'));
  job.attach(2, 'text');
  expect(failure(() => io.openms(job, 2, words(0), 1, 0))).toMatch(/^IO056 .*blocked/);
  const index = new BigUint64Array(3);
  io.openms(job, 1, index, 3, 0);
  index[1] = (1n << 42n) | 1n;
  expect(failure(() => io.writms(job, 1, words(1), 1, 2, 1))).toMatch(/^BAD_INDEX /);
  io.closms(job, 1);
  expect(stored(job, 1)).toEqual(fixture('ms-numbered-v1.txt'));
});

test('the asynchronous routines find every transfer over', () => {
  const job = laterJob(fixture('ms-numbered-v1.txt'));
  io.openms(job, 1, new BigUint64Array(3), 3, 2);
  io.opendr(job, 2, words(0), 1, 2);
  for (const [routine, dn] of [
    [io.asyncms, 1],
    [io.syncms, 1],
    [io.asyncdr, 2],
    [io.syncdr, 2],
  ]) {
    expect([routine(job, dn), routine(job, 3 - dn, STATUS)]).toEqual([0, -15]);
  }
  for (const [routine, dn] of [
    [io.checkms, 1],
    [io.waitms, 1],
    [io.checkdr, 2],
    [io.waitdr, 2],
  ]) {
    expect([routine(job, dn), routine(job, 3 - dn, STATUS).ierr]).toEqual([{ istat: 0, ierr: 0 }, -15]);
  }
  expect([io.findms(job, 1, 2, 3), io.findms(job, 1, 2, 2, STATUS)]).toEqual([0, -17]);
});

describe('word-addressable datasets', () => {
  test('are bare words in whole blocks, with zeros in the gaps', () => {
    const job = newJob();
    io.putwa(job, 1, Float64Array.of(1), 514, 1);
    io.aputwa(job, 1, words(7, 8, 9), 1, 2);
    io.wclose(job, 1);
    expect(stored(job, 1)).toEqual(fixture('word-addressable-v1.txt'));
    const later = laterJob(fixture('word-addressable-v1.txt'));
    const back = words(5, 5, 5);
    expect([io.getwa(later, 1, back, 2, 2), back, io.getwa(later, 1, words(0), 1024, 1)]).toEqual([
      0,
      words(8, 0, 5),
      0,
    ]);
  });

  test('hold what an array would', () => {
    const put = fc.tuple(fc.integer({ min: 1, max: 1500 }), fc.bigUint64Array({ minLength: 1 }));
    fc.assert(
      fc.property(fc.array(put, { minLength: 1 }), (puts) => {
        const job = newJob();
        const model = new BigUint64Array(2048);
        for (const [addr, source] of puts) {
          io.putwa(job, 1, source, addr, source.length);
          model.set(source, addr - 1);
        }
        const back = new BigUint64Array(2048);
        io.getwa(job, 1, back, 1, Math.max(...puts.map(([addr, source]) => addr - 1 + source.length)));
        expect(back.join()).toBe(model.join());
      }),
      { numRuns: 50 },
    );
  });

  test('return their error codes', () => {
    const job = newJob();
    const one = words(1);
    io.putwa(job, 1, one, 1, 1);
    expect([
      io.wopen(job, 200, 16, 0, STATUS),
      io.getwa(job, 1, one, 513, 1, STATUS),
      io.seek(job, 1, 512, 2, STATUS),
      io.putwa(job, 1, one, 0, 1, STATUS),
      io.putwa(job, 1, one, 2 ** 40, 1, STATUS),
      io.wclose(job, 'TOO LONG A NAME', STATUS),
      io.putwa(job, 1, one, 1, 0, STATUS),
    ]).toEqual([-1, -3, -3, -4, -5, -6, -7]);
    expect(Array.from({ length: 100 }, (_, i) => io.wopen(job, `W${i}`, 1, 0, 1)).indexOf(-2)).toBe(99);
  });

  test('report how a buffer of the chosen size fared', () => {
    const job = newJob();
    io.wopen(job, 1, 2, 1);
    io.putwa(job, 1, new BigUint64Array(1536), 1, 1536);
    io.getwa(job, 1, words(0), 1536, 1);
    io.seek(job, 1, 1, 1);
    io.getwa(job, 1, words(0, 0), 512, 2);
    io.wclose(job, 1);
    expect(job.lines('$STATS').map((line) => line.trim().replace(/ +(?=\d)/, '='))).toEqual([
      ...[
        'WCLOSE STATISTICS FOR FT01',
        'BUFFER BLOCKS=2',
        'GETS=2',
        'PUTS=1',
        'SEEKS=1',
        'HITS=1',
        'MISSES=2',
        'PART HITS=1',
      ],
      ...['BLOCKS READ=2', 'BLOCKS WRITTEN=3', 'SECONDS=0.000000'],
    ]);
  });
});
