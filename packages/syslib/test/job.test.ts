import * as fs from 'node:fs';
import * as os from 'node:os';
import { CosError } from '@coslib/word';
import { expect, test } from 'vitest';
import { createJob, fixedClock, StepExit } from '../src/index.ts';
import { defineJobState } from '../src/library.ts';
import { namelessFile, scratchSpace } from '../src/storage/scratch.ts';

const code = (code) => expect.objectContaining({ code });

test('units, words and aliases name datasets', () => {
  const job = createJob({ input: 'one\n' });
  expect([5, 100, 6, 101, 102, 7, 'abc  ', 0x4142_2020_2020_2020n, 9n].map((dn) => job.resolveName(dn))).toEqual(
    '$IN $IN $OUT $OUT $PUNCH FT07 ABC AB FT09'.split(' '),
  );
  for (const dn of [103, -1, 1.5, '', 'TOOLONGX', '1A', '../A']) expect(() => job.dataset(dn)).toThrow(code('SL020'));
  job.setAlias(5, job.attach('X', 'two').name);
  expect(job.dataset(5).records.readLine()).toBe('two');
  job.release('X');
  expect(job.dataset(5).records.readLine()).toBe('one');
});

test('jobs share nothing', () => {
  const counter = defineJobState({ create: () => ({ count: 0 }) });
  const [a, b] = [createJob(), createJob()];
  counter(a).count++;
  a.dataset(6).records.writeLine('A');
  a.modes.floatingPointInterrupt = false;
  expect([counter(a), counter(b), a.lines(), b.lines()]).toEqual([{ count: 1 }, { count: 0 }, ['A'], []]);
  expect([b.modes.floatingPointInterrupt, a.catalog === b.catalog]).toEqual([true, false]);
});

test('the logfile has the columns of COS', () => {
  const job = createJob({ clock: fixedClock('1985-03-01T12:34:56.789Z') });
  job.log.message('UT008', 'one\ntwo');
  expect(job.log.lines()).toEqual([
    '  12:34:56.7890       0.0000    USER    UT008 - one',
    '  12:34:56.7890       0.0000    USER          - two',
  ]);
  expect([job.date(), job.time()]).toEqual(['03/01/85', '12:34:56']);
});

test('a step ends normally or by an abort, and libraries hear of it', () => {
  const events = [];
  const job = createJob();
  defineJobState({
    create: () => events,
    flush: (list, dataset) => list.push(`flush ${dataset.name}`),
    released: (list, dataset) => list.push(`released ${dataset.name}`),
    endStep: (list, _, aborted) => list.push(`end ${aborted}`),
  })(job);
  const throwing = (error) => () => {
    job.modes.bidirectionalMemory = false;
    throw error;
  };
  expect(job.runStep(throwing(new StepExit())).aborted).toBe(false);
  expect(job.runStep(throwing(new CosError('AB053', 'overflow'))).abortCode).toBe(53);
  job.release('$IN');
  expect(events).toEqual(['end false', 'end true', 'flush $IN', 'released $IN']);
  expect([job.abortCode, job.modes.bidirectionalMemory, job.log.texts()[0]]).toEqual([53, true, 'AB053 - overflow']);
});

test('the time limit aborts, with three seconds of grace once', () => {
  let seconds = 0;
  const job = createJob({ timeLimit: 2, clock: { now: () => 0, cpuSeconds: () => seconds } });
  const aborts = [2, 3, 6, 7, 8].map((now) => {
    seconds = now;
    return job.runStep(() => job.checkTime()).abortCode;
  });
  expect(aborts).toEqual([0, 23, 0, 23, 23]);
});

test('datasets move to disk when together they outgrow the budget', () => {
  let files = 0;
  const newStorage = scratchSpace(() => ++files && namelessFile(fs, os), 100);
  const [a, b] = [newStorage(), newStorage()];
  a.write(new Uint8Array(60).fill(1), 0);
  b.write(new Uint8Array(30).fill(2), 0);
  expect(files).toBe(0);
  b.write(Uint8Array.of(3), 49);
  const back = new Uint8Array(60);
  expect([files, b.size, b.read(back, 0), back[29], back[30], back[49]]).toEqual([1, 50, 50, 2, 0, 3]);
  b.close();
});

test("$IN may be a text file's bytes", () => {
  for (const encoding of ['utf8', 'utf16le']) {
    const { records } = createJob({ input: Buffer.from('1 é\r\n/EOF\r\n3', encoding) }).dataset(5);
    expect([records.readLine(), records.readLine(), records.readLine()]).toEqual(['1 é', undefined, '3']);
  }
});

test('a path, a date or a list in the wrong place is refused before any work is done', () => {
  for (const options of [{ catalog: 'folder' }, { frontEnd: '.' }, { clock: new Date() }, { input: ['a'] }]) {
    expect(() => createJob(options)).toThrow(code('BAD_ARGUMENT'));
  }
});

test('a job that has ended takes nothing more', () => {
  const job = createJob();
  job.end();
  expect(() => job.dataset('$OUT').records.writeLine('lost')).toThrow(code('SL007'));
});
