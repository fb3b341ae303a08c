import { allocateShared } from '@coslib/word';
import { expect, test } from 'vitest';
import {
  barasgn,
  barrel,
  barsync,
  barsyncAsync,
  evasgn,
  evclear,
  evpost,
  evrel,
  evtest,
  evwait,
  evwaitAsync,
  lockasgn,
  lockoff,
  lockon,
  lockonAsync,
  lockrel,
  locktest,
  tskwait,
} from '../src/index.ts';
import { assigned, start, untilWaiting } from './helpers.ts';

const code = (wanted) => expect.objectContaining({ code: wanted });
const eight = (make) => Array.from({ length: 8 }, (_, i) => make(i));

test('8 tasks of 100,000 locked increments lose none', { repeats: 2 }, () => {
  const [lock, counter] = [assigned(lockasgn), allocateShared(Float64Array, 1)];
  eight(() => start('increment', [lock, counter, 100_000])).forEach(tskwait);
  expect(counter[0]).toBe(800_000);
});

test('a lock goes to its longest waiter and stays on', async () => {
  const [lock, log] = [assigned(lockasgn), allocateShared(Int32Array, 5)];
  lockon(lock);
  const tasks = [];
  for (const value of [30, 10, 20]) {
    tasks.push(start('appendValue', [lock, log], value));
    await untilWaiting(tasks.at(-1));
  }
  expect(() => lockrel(lock)).toThrow(code('UT016'));
  const mine = lockonAsync(lock);
  lockoff(lock);
  expect(locktest(lock)).toBe(true);
  await mine;
  expect([...log]).toEqual([3, 30, 10, 20, 0]);
  tasks.forEach(tskwait);
});

test('locktest takes a lock that is off, and lockoff on one that is off does nothing', () => {
  const lock = assigned(lockasgn);
  lockoff(lock);
  expect([locktest(lock), locktest(lock)]).toEqual([false, true]);
  expect(() => lockrel(lock)).toThrow(code('UT016'));
  lockoff(lock);
  lockrel(lock);
  expect(lock[0]).toBe(0);
});

test('a released, unassigned or foreign identifier is refused', () => {
  const lock = assigned(lockasgn);
  const stale = lock.slice();
  lockrel(lock);
  lockasgn(lock);
  for (const routine of [lockon, lockoff, locktest, lockrel]) {
    for (const variable of [stale, new Int32Array(1), assigned(evasgn)])
      expect(() => routine(variable)).toThrow(code('UT017'));
  }
  expect(() => evpost(lock)).toThrow(/identifies no event: call evasgn/);
  expect(() => barasgn(lock, 0)).toThrow(/count must be/);
});

test('tasks that race to create a lock get the same one', () => {
  const [barrier, lock, seen] = [assigned(barasgn, 8), allocateShared(Int32Array, 1), allocateShared(Int32Array, 8)];
  eight((i) => start('createLock', [barrier, lock, seen], i)).forEach(tskwait);
  expect([...seen]).toEqual(eight(() => lock[0]));
  expect(locktest(lock)).toBe(false);
});

test('a barrier can be used again at once', { repeats: 2 }, () => {
  const [barrier, steps] = [assigned(barasgn, 8), allocateShared(Int32Array, 8)];
  eight((i) => start('marchInStep', [barrier, steps, 200], i)).forEach(tskwait);
  expect([...steps]).toEqual(eight(() => 200));
});

test('a barrier with a waiter cannot be released, and the last arrival does not block', async () => {
  const barrier = assigned(barasgn, 2);
  const first = barsyncAsync(barrier);
  expect(() => barrel(barrier)).toThrow(code('BARRIER_IN_USE'));
  barsync(barrier);
  await first;
  barrel(barrier);
  expect(barrier[0]).toBe(0);
});

test('no post is missed', { repeats: 2 }, () => {
  const [ping, pong, counter] = [assigned(evasgn), assigned(evasgn), allocateShared(Int32Array, 1)];
  const task = start('echo', [ping, pong, counter, 2000]);
  for (let round = 1; round <= 2000; round++) {
    evpost(ping);
    evwait(pong);
    evclear(pong);
    if (counter[0] !== round) break;
  }
  tskwait(task);
  expect(counter[0]).toBe(2000);
});

test('a post wakes every waiter even if it is cleared at once, and is not counted', async () => {
  const event = assigned(evasgn);
  const tasks = [start('evwait', [event]), start('evwait', [event])];
  for (const task of tasks) await untilWaiting(task);
  expect(() => evrel(event)).toThrow(code('UT015'));
  evpost(event);
  evpost(event);
  evclear(event);
  tasks.forEach(tskwait);
  expect(evtest(event)).toBe(false);
  evpost(event);
  await evwaitAsync(event);
  evwait(event);
  expect(evtest(event)).toBe(true);
  evrel(event);
  expect(event[0]).toBe(0);
});
