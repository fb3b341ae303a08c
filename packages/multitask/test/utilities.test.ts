import { availableParallelism } from 'node:os';
import { allocateShared } from '@coslib/word';
import { expect, onTestFinished, test } from 'vitest';
import {
  buftune,
  bufuser,
  historyTrace,
  lockasgn,
  lockoff,
  lockon,
  maxlcpus,
  setThreadCount,
  threadCount,
  tsktune,
  tskwait,
} from '../src/index.ts';
import { assigned, runProgram, start } from './helpers.ts';

const code = (wanted) => expect.objectContaining({ code: wanted });

test('tsktune sets the thread count, and changes nothing if any keyword is unknown', () => {
  const before = threadCount();
  onTestFinished(() => setThreadCount(before));
  tsktune('holdtime', 100, 'MAXCPU  ', 3);
  expect(() => tsktune('MAXCPU', 5, 'FASTER', 1)).toThrow(code('UT025'));
  expect(() => tsktune('MAXCPU')).toThrow(/needs a value/);
  expect(threadCount()).toBe(3);
  expect(maxlcpus()).toBeLessThanOrEqual(availableParallelism());
});

test("the default is no more than Slurm's allocation", () => {
  const program = "import * as m from '@coslib/multitask'; console.log(m.threadCount() + ' ' + m.maxlcpus())";
  expect(runProgram(program, { COSLIB_THREADS: '', SLURM_CPUS_PER_TASK: '1' }).stdout).toBe('1 1\n');
});

test('COSLIB_THREADS gives the default, and nonsense in it is an error', () => {
  const program = "import { threadCount } from '@coslib/multitask'; console.log(String(threadCount()))";
  expect(runProgram(program, { COSLIB_THREADS: '5' }).stdout).toBe('5\n');
  expect(runProgram(program, { COSLIB_THREADS: 'many' }).stderr).toMatch(/COSLIB_THREADS: .*"many"/);
});

test("tsecnd counts from the task's start, not from its thread's", () => {
  const seconds = allocateShared(Float64Array, 1);
  const atStart = Array.from({ length: 12 }, () => {
    tskwait(start('burn', [seconds]));
    return seconds[0];
  });
  expect(Math.min(...atStart)).toBeLessThan(0.02);
});

test('the history trace keeps the last entries of the classes that are on', () => {
  onTestFinished(() => buftune('LOCKS', 'OFF', 'USERS', 'OFF'));
  const lock = assigned(lockasgn);
  buftune('USERS', 'ON');
  for (let i = 0; i < 5000; i++) bufuser(65, i);
  lockon(lock);
  buftune('LOCKS', 'on');
  lockoff(lock);
  const entries = historyTrace();
  expect(entries).toHaveLength(4096);
  expect(entries.slice(-2)).toEqual([
    { task: 1, action: 65, data: 4999 },
    { task: 1, action: 'LOCKOFF', data: lock[0] },
  ]);
  expect(() => bufuser(64, 0)).toThrow(code('UT035'));
  expect(() => bufuser(129, 0)).toThrow(code('UT036'));
  expect(() => buftune('LOCKS', 'MAYBE')).toThrow(/ON or OFF/);
});

test('a runtime that guards the environment, as Deno does, gets the usual count', () => {
  const countAfter = (guard) =>
    runProgram(`import { threadCount } from '@coslib/multitask'; ${guard}; console.log(String(threadCount()))`, {
      COSLIB_THREADS: '77',
    }).stdout;
  const usual = countAfter('delete process.env.COSLIB_THREADS');
  const refusing = `process.env = new Proxy({}, { get(_, name) { if (name === 'COSLIB_THREADS') throw new Error('NotCapable'); } })`;
  const deno = (state) => `globalThis.Deno = { permissions: { querySync: () => ({ state: '${state}' }) } }`;
  expect(usual).toMatch(/^\d+\n$/);
  expect([refusing, deno('prompt'), deno('granted')].map(countAfter)).toEqual([usual, usual, '77\n']);
});
