import { expect, test } from 'vitest';
import {
  barasgn,
  evasgn,
  evpost,
  evwait,
  evwaitAsync,
  lockasgn,
  lockoff,
  lockon,
  locktest,
  tskstart,
  tsktest,
  tskwait,
  tskwaitAsync,
} from '../src/index.ts';
import { assigned, runProgram, start, TASKS } from './helpers.ts';

function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
}

function lockCycle() {
  const [a, b, barrier] = [assigned(lockasgn), assigned(lockasgn), assigned(barasgn, 2)];
  const tasks = [start('takeBoth', [a, b, barrier]), start('takeBoth', [b, a, barrier])];
  const lines = [
    `  task 1 (main) waiting for task ${tasks[0][1]}`,
    `  task ${tasks[0][1]} waiting for lock ${b[0]}`,
    `  task ${tasks[1][1]} waiting for lock ${a[0]}`,
  ];
  return { tasks, report: lines.join('\n') };
}

test('a lock cycle ends in UT024 with who waits for what', { repeats: 5 }, () => {
  const { tasks, report } = lockCycle();
  expect(thrownBy(() => tskwait(tasks[0]))).toMatchObject({ code: 'UT024', message: expect.stringContaining(report) });
  for (const task of tasks) expect(thrownBy(() => tskwait(task)).cause.code).toBe('UT024');
});

test('a lock cycle is also found behind a promise', async () => {
  const { tasks, report } = lockCycle();
  await expect(tskwaitAsync(tasks[0])).rejects.toThrow(report);
  for (const task of tasks) expect(() => tskwait(task)).toThrow(/deadlock/);
});

test('a background wait outlasts a standstill', async () => {
  const event = assigned(evasgn);
  setTimeout(() => evpost(event), 1400);
  await expect(evwaitAsync(event, { background: true })).resolves.toBeUndefined();
});

test('a task that takes a lock twice is a deadlock, and the lock still works', () => {
  const lock = assigned(lockasgn);
  lockon(lock);
  expect(thrownBy(() => lockon(lock)).code).toBe('UT024');
  lockoff(lock);
  expect(locktest(lock)).toBe(false);
});

test('a wait that a failed task should have ended names that failure', () => {
  const task = start('fail');
  expect(() => evwait(assigned(evasgn))).toThrow(`task ${task[1]} failed: no good`);
  expect(() => tskwait(task)).toThrow(/no good/);
});

test('a task that throws fails every waiter with the cause', async () => {
  const task = start('fail');
  const error = thrownBy(() => tskwait(task));
  expect(error).toMatchObject({ code: 'TASK_FAILED', cause: { name: 'RangeError', message: 'no good' } });
  expect(error.cause.stack).toContain('tasks.mjs');
  await expect(tskwaitAsync(task)).rejects.toThrow('no good');
  expect(tsktest(task)).toBe(false);
});

test.each([
  ['exit', /exited with status 3/],
  ['crashLater', /no good/],
  ['neverSettle', /exited/],
  ['absent', /exports no function called absent/],
])('the task %s fails a blocked waiter', (name, cause) => {
  expect(() => tskwait(start(name))).toThrow(cause);
});

test('a module that is not there fails the waiter', () => {
  const task = Int32Array.of(2, 0);
  tskstart(task, { module: new URL('absent.mjs', import.meta.url), name: 'work' });
  expect(() => tskwait(task)).toThrow(/absent\.mjs/);
});

test('a bad COSLIB_THREADS is an error from tskstart', () => {
  const { stderr } = runProgram(
    `import { tskstart, tskwait } from '@coslib/multitask';
     const task = Int32Array.of(2, 0);
     tskstart(task, { module: '${TASKS}', name: 'greet' });
     tskwait(task);`,
    { COSLIB_THREADS: '0' },
  );
  expect(stderr).toContain('COSLIB_THREADS: the value must be a whole number of at least 1, not "0"');
});

test('the promises that a task leaves pending never settle, and give their records back', () => {
  // With one thread, the later tasks run where the first ones left their promises.
  const { stdout } = runProgram(
    `import { lockasgn, lockon, tskstart, tskwait } from '@coslib/multitask';
     import { allocateShared } from '@coslib/word';
     const [task, lock, entered] = [Int32Array.of(2, 0), allocateShared(Int32Array, 1), allocateShared(Int32Array, 2)];
     const run = (name, ...args) => (tskstart(task, { module: '${TASKS}', name }, ...args), tskwait(task));
     lockasgn(lock);
     lockon(lock);
     for (let i = 0; i < 50; i++) run('leavePending', lock, entered, 100);
     for (let i = 0; i < 5; i++) run('later', entered.subarray(1));
     console.log(entered.join(' '));`,
    { COSLIB_THREADS: '1' },
  );
  expect(stdout).toBe('0 7\n');
});
