import { createJob, read, readRecords, write } from '@coslib/syslib';
import { describe, expect, test } from 'vitest';
import * as io from '../src/index.ts';
import { failure } from './errors.ts';

function threeFiles() {
  const job = createJob();
  job.attach('A', 'a1\na2\na3\n/EOF\nb1\nb2\n/EOF\nc1');
  const next = (dn = 'A') => io.readFormatted(job, dn, '(A)', [{ character: 2 }], { end: true })?.[0];
  return { job, next };
}

const files = (job, dn) =>
  [...readRecords(job.dataset(dn).contents())].map(({ file, bytes }) => `${file}${Buffer.from(bytes)}`);

describe('positioning', () => {
  test('SKIPR stays in its file', () => {
    const { job, next } = threeFiles();
    const istat = new Int32Array(2);
    io.skipr(job, 'A', 9, istat);
    expect([...istat, next(), next()]).toEqual([3, 0, undefined, 'b1']);
    expect([io.skipr(job, 'A', -9), next()]).toEqual([{ records: 1, files: 0 }, 'b1']);
  });

  test('SKIPF and SKIPD count records and files', () => {
    const { job, next } = threeFiles();
    expect([io.skipf(job, 'A', 2), next()]).toEqual([{ records: 5, files: 2 }, 'c1']);
    expect([io.skipf(job, 'A', -2), next()]).toEqual([{ records: 3, files: 2 }, 'b1']);
    expect([io.skipd(job, 'A'), next(), io.iostat(job, 'A')]).toEqual([{ records: 2, files: 2 }, undefined, 2]);
  });

  test('BACKSPACE counts an end of file, so that a program can add to one', () => {
    const { job, next } = threeFiles();
    io.backspace(job, 'A');
    while (next() !== undefined);
    io.backspace(job, 'A');
    io.writeFormatted(job, 'A', "('a4')");
    expect(failure(() => io.skipr(job, 'A', 1))).toMatch(/^IO052 /);
    io.endfile(job, 'A');
    io.writeFormatted(job, 'A', "('z1')");
    io.eodw(job, 'A');
    expect(io.writeFormatted(job, 'A', "('z2')", [], { iostat: true })).toBe(216);
    expect(files(job, 'A')).toEqual(['1a1', '1a2', '1a3', '1a4', '2z1']);
  });

  test('GETPOS is the address of the control word before the record', () => {
    const { job, next } = threeFiles();
    expect([io.getpos(job, 'A'), next(), io.getpos(job, 'A'), next()]).toEqual([0, 'a1', 2, 'a2']);
    io.setpos(job, 'A', 2);
    expect(next()).toBe('a2');
    expect(failure(() => io.setpos(job, 'A', 3))).toMatch(/^SL023 /);
  });
});

describe('copying', () => {
  test('starts where both datasets stand', () => {
    const { job, next } = threeFiles();
    next();
    expect(io.copyr(job, 'A', 'B', 9)).toEqual({ records: 2, files: 0 });
    expect([next(), io.copyf(job, 'A', 'B', 1)]).toEqual([undefined, { records: 2, files: 1 }]);
    const istat = new Int32Array(2);
    io.copyd(job, 'A', 'B', istat);
    expect([...istat, io.copyd(job, 'A', 'B').files]).toEqual([1, 1, 0]);
    expect(files(job, 'B')).toEqual(['1a2', '1a3', '1b1', '1b2', '2c1']);
    expect(failure(() => io.copyd(job, 'A', 'A'))).toMatch(/onto itself/);
  });

  test('keeps long records and unused bits', () => {
    const job = createJob();
    const words = BigUint64Array.from({ length: 20_000 }, (_, i) => BigInt(i) << 20n);
    write(job, 1, words, words.length, 13);
    io.rewind(job, 1);
    io.copyr(job, 1, 2, 1);
    io.rewind(job, 2);
    const back = new BigUint64Array(words.length + 1);
    expect(read(job, 2, back, back.length)).toEqual({ count: words.length, status: 0, ubc: 13 });
    expect(back.subarray(0, -1).every((word, i) => word === words[i])).toBe(true);
  });

  test('COPYU and SKIPU move sectors', () => {
    const job = createJob();
    job.attach(
      1,
      Uint8Array.from({ length: 3 * 4096 }, (_, i) => i >> 12),
      { unblocked: true },
    );
    expect(failure(() => io.copyu(job, 1, 2, 1))).toMatch(/^IO056 /);
    job.dataset(2).attributes.unblocked = true;
    expect([io.skipu(job, 1, 1).records, io.copyu(job, 1, 2, 9).records, io.skipu(job, 2, -9).records]).toEqual([
      1, 2, 2,
    ]);
    const bytes = new Uint8Array(9000);
    expect([job.dataset(2).readBytes(bytes, 0), bytes[0], bytes[8191]]).toEqual([8192, 1, 2]);
  });
});

describe('OPEN, CLOSE and INQUIRE', () => {
  test('connect a unit to a dataset until it is closed', () => {
    const job = createJob();
    io.writeFormatted(job, 10, "('own')");
    io.open(job, 10, { file: 'data', status: 'new', blank: 'zero' });
    io.writeFormatted(job, 10, "('1 ')");
    io.rewind(job, 10);
    expect(io.readFormatted(job, 10, '(I2)', ['integer'])).toEqual([10]);
    expect(io.inquire(job, { file: 'DATA' })).toEqual({
      ...{ exist: true, opened: true, number: 10, named: true, name: 'DATA', access: 'SEQUENTIAL', form: 'FORMATTED' },
      ...{ sequential: 'YES', direct: 'NO', formatted: 'YES', unformatted: 'YES', blank: 'ZERO' },
    });
    io.close(job, 10);
    expect([job.lines(10), job.lines('DATA'), io.inquire(job, { file: 'DATA' }).opened]).toEqual([
      ['own'],
      ['1 '],
      false,
    ]);
    expect(io.inquire(job, { unit: 11 })).toMatchObject({ exist: true, opened: false });
    expect([io.inquire(job, { unit: 999 }).exist, io.inquire(job, { file: 'no such' }).exist]).toEqual([false, false]);
  });

  test('give unit 6 back to $OUT, and delete scratch datasets when the step ends', () => {
    const job = createJob();
    job.runStep(() => {
      io.open(job, 6, { file: 'LIST', dialect: 'standard' });
      io.writeFormatted(job, 6, '(D8.1)', 1);
      io.open(job, 7, { status: 'scratch' });
      io.writeUnformatted(job, 7, 1);
    });
    io.writeFormatted(job, 6, '(D8.1)', 1);
    expect([job.lines('LIST'), job.lines()]).toEqual([[' 0.1D+01'], [' 0.1E+01']]);
    expect(job.datasets().map(({ name }) => name)).toEqual(['$IN', '$OUT', 'LIST']);
  });

  test.each([
    [1, { access: 'direct', recl: 0 }, 69],
    [1, { form: 'unformatted', blank: 'zero' }, 73],
    [103, {}, 75],
    [1, { status: 'old' }, 76],
    [1, { status: 'new' }, 77],
    [1, { file: 'OPEN' }, 78],
    [1, { file: 'X', status: 'scratch' }, 79],
    [1, { recl: 8 }, 80],
    [1, { access: 'append' }, 81],
    [1, { form: 'binary' }, 82],
    [1, { blank: 'none' }, 83],
    [1, { status: 'replace' }, 84],
    [2, { access: 'direct', recl: 8 }, 85],
    [2, { file: 'OPEN', status: 'new' }, 86],
    [2, { form: 'unformatted' }, 87],
    [2, { recl: 8 }, 88],
    [1, { file: 'TEXT', status: 'new' }, 90],
    [1, { file: 'X', status: 'old' }, 91],
    [1, { file: 'data.txt' }, 94],
    [1, { access: 'direct' }, 95],
    [1, { file: 'TEXT', access: 'direct', recl: 8 }, 56],
  ])('unit %i with %j is error %i', (unit, options, iostat) => {
    const job = createJob();
    job.attach('TEXT', 'a line');
    io.open(job, 2, { file: 'OPEN' });
    expect(io.open(job, unit, { ...options, iostat: true })).toBe(iostat);
    expect([job.lines('TEXT'), job.findDataset('X')]).toEqual([['a line'], undefined]);
  });

  test('CLOSE cannot keep a scratch dataset, and INQUIRE needs a subject', () => {
    const job = createJob();
    io.open(job, 1, { status: 'SCRATCH' });
    expect(io.close(job, 1, { status: 'keep', iostat: true })).toBe(74);
    expect(failure(() => io.inquire(job, {}))).toMatch(/^IO089 /);
  });
});

describe('direct access', () => {
  test('reads and writes records in any order', () => {
    const job = createJob();
    io.open(job, 1, { file: 'D', access: 'direct', recl: 16 });
    io.writeUnformatted(job, 1, [3n, 0.5], { rec: 3 });
    io.writeUnformatted(job, 1, [1n], { rec: 1 });
    io.close(job, 1);
    io.open(job, 2, { file: 'D', status: 'old', access: 'direct', recl: 16 });
    const read = (rec) => io.readUnformatted(job, 2, ['integer', 'real'], { rec, iostat: true });
    expect([3, 1, 2].map((rec) => read(rec).values)).toEqual([
      [3, 0.5],
      [1, 0],
      [0, 0],
    ]);
    expect(io.inquire(job, { unit: 2 })).toMatchObject({ access: 'DIRECT', form: 'UNFORMATTED', recl: 16, nextrec: 3 });
    expect([4, 0, 2 ** 40, undefined].map((rec) => read(rec).iostat)).toEqual([72, 68, 70, 67]);
    expect(io.writeUnformatted(job, 2, [1, 2, 3], { rec: 1, iostat: true })).toBe(20);
    expect([io.writeUnformatted(job, 3, [1], { rec: 1, iostat: true }), io.rewind(job, 2, { iostat: true })]).toEqual([
      66, 67,
    ]);
  });

  test('an unformatted record that is not whole words is rounded up to them', () => {
    const job = createJob();
    io.open(job, 1, { access: 'direct', recl: 12 });
    for (const rec of [2, 1]) io.writeUnformatted(job, 1, [BigInt(rec), 'ABCD'], { rec });
    expect([1, 2].map((rec) => io.readUnformatted(job, 1, ['integer', 'integer64'], { rec })[0])).toEqual([1, 2]);
    expect([job.dataset(1).size, io.inquire(job, { unit: 1 }).recl]).toEqual([32, 12]);
    expect(failure(() => io.writeUnformatted(job, 1, [1, 2, 3], { rec: 1 }))).toMatch(/^IO020 .* 24 bytes.* takes 8/);
  });

  test('formatted records are filled with blanks, and a slash goes to the next', () => {
    const job = createJob();
    io.open(job, 1, { access: 'direct', form: 'formatted', recl: 5 });
    io.writeFormatted(job, 1, '(I2/I4)', [1, 2], { rec: 1 });
    const bytes = new Uint8Array(16);
    job.dataset(1).readBytes(bytes, 0);
    expect(Buffer.from(bytes).toString()).toBe(' 1         2    ');
    expect(io.readFormatted(job, 1, '(I5)', ['integer'], { rec: 2 })).toEqual([2]);
    expect(io.writeFormatted(job, 1, '(I6)', [1], { rec: 1, iostat: true })).toBe(20);
  });
});
