import { fileURLToPath } from 'node:url';
import { testSignatureTable } from '@coslib/testing';
import { allocateShared } from '@coslib/word';
import { expect, test } from 'vitest';
import * as multitask from '../src/index.ts';
import { signatures } from '../src/signatures.ts';
import { assigned, listed, runProgram, start, TASKS, untilWaiting } from './helpers.ts';

const { evasgn, evpost, tskstart, tsktest, tskvalue, tskwait, tskwaitAsync } = multitask;

testSignatureTable('multitask', signatures, multitask);

test('a task exists until it returns, several may wait for it, and its array can be used again', async () => {
  const event = assigned(evasgn);
  const task = allocateShared(Int32Array, 3);
  task.set([3, 0, 42]);
  expect([tsktest(task), tskwait(task), tskvalue()]).toEqual([false, undefined, 0]);
  tskstart(task, { module: fileURLToPath(TASKS), name: 'evwait' }, event);
  const watcher = start('tskwait', [task]);
  await untilWaiting(watcher);
  await untilWaiting(task);
  expect(listed(task)).toMatch(new RegExp(`^ +${task[1]} +42 +1  waiting for event ${event[0]}$`));
  expect(tsktest(task)).toBe(true);
  evpost(event);
  await Promise.all([tskwaitAsync(task), tskwaitAsync(watcher)]);
  expect([tsktest(task), listed(task)]).toEqual([false, expect.stringMatching(/complete$/)]);

  const cell = allocateShared(Int32Array, 1);
  tskstart(task, { module: TASKS, name: 'later' }, cell);
  tskwait(task);
  expect(cell[0]).toBe(7);
});

test('arguments keep their types, and a subarray goes by address', () => {
  const text = allocateShared(Uint8Array, 400);
  const numbers = allocateShared(Float64Array, 3).fill(2);
  tskwait(
    start('describeArguments', [
      text,
      -0,
      Number.NaN,
      2n ** 63n,
      'é',
      null,
      undefined,
      { list: [true], numbers: numbers.subarray(2) },
    ]),
  );
  expect(JSON.parse(new TextDecoder().decode(text.slice(0, text.indexOf(0))))).toEqual([
    'number -0',
    'number NaN',
    'bigint 9223372036854775808',
    'string é',
    null,
    'undefined undefined',
    { list: ['boolean true'], numbers: { 0: 'number 2' } },
  ]);
});

test('what a task could not share or find is refused, with the mend', () => {
  const circular = { list: [] };
  circular.list.push(circular);
  expect(() => start('later', [1, { x: new Float64Array(5) }])).toThrow(
    /argument 2\.x is an ordinary.*allocateShared\(Float64Array, 5\)/,
  );
  expect(() => start('later', [() => 1])).toThrow(/argument 1 is a function/);
  expect(() => start('later', [circular])).toThrow(/circular/);
  expect(() => tskstart(Int32Array.of(2, 0), function work() {})).toThrow(/module: import.meta.url/);
  expect(() => tskstart(Int32Array.of(2, 0), { module: './w.js', name: 'w' })).toThrow(/new URL\("\.\/w\.js", import/);
  expect(() => tskstart(new Int32Array(3), { module: TASKS, name: 'later' })).toThrow(/its length, must be .* 2 to 3/);
  expect(() => tskwait(Int32Array.of(2, 2 ** 30))).toThrow(expect.objectContaining({ code: 'AB198' }));
});

test('tasks start tasks, deeper than there are cores', () => {
  const total = allocateShared(Int32Array, 1);
  tskwait(start('sumTree', [3, total]));
  expect(total[0]).toBe(15);
});

test('more tasks than the table holds can run, a thousand at a time', () => {
  const total = allocateShared(Int32Array, 1);
  for (let batch = 0; batch < 17; batch++)
    Array.from({ length: 1000 }, () => start('sumTree', [0, total])).forEach(tskwait);
  expect(total[0]).toBe(17_000);
});

test('tasks that poll do not starve the one that they wait for', () => {
  const { stdout } = runProgram(
    `import { evasgn, evtest, tskstart, tskwait } from '@coslib/multitask';
     import { allocateShared } from '@coslib/word';
     const event = allocateShared(Int32Array, 1);
     evasgn(event);
     ['poll', 'poll', 'evpost'].map((name) => {
       const task = Int32Array.of(2, 0);
       tskstart(task, { module: '${TASKS}', name }, event);
       return task;
     }).forEach(tskwait);
     console.log(evtest(event));`,
    { COSLIB_THREADS: '1' },
  );
  expect(stdout).toBe('true\n');
});

test("a task's output comes in order, and an unfinished task does not keep the process alive", () => {
  const { stdout, status } = runProgram(
    `import { evasgn, tskstart, tskwait } from '@coslib/multitask';
     import { allocateShared } from '@coslib/word';
     const [task, event] = [Int32Array.of(2, 0), allocateShared(Int32Array, 1)];
     evasgn(event);
     tskstart(Int32Array.of(2, 0), { module: '${TASKS}', name: 'evwait' }, event);
     tskstart(task, { module: '${TASKS}', name: 'greet' });
     tskwait(task);
     console.log('from main');`,
  );
  expect([stdout, status]).toEqual(['from the task\nfrom main\n', 0]);
});

test('$DELTSK% ends a task normally', () => {
  const cell = allocateShared(Int32Array, 1);
  tskwait(start('leaveEarly', [cell]));
  expect(cell[0]).toBe(0);
});
