import { availableParallelism } from 'node:os';
import {
  lockasgn,
  lockoff,
  lockon,
  setThreadCount,
  startPool,
  tskstart,
  tskwait,
  tskwaitAsync,
} from '@coslib/multitask';
import { mxm, sgefa } from '@coslib/scilib';
import { randomArray } from '@coslib/testing/random';
import { allocateShared } from '@coslib/word';
import { Piscina } from 'piscina';
import { type Contender, compare } from '../compare.ts';

const cores = availableParallelism();
setThreadCount(cores);
await startPool();

async function scaling(
  title: string,
  flops: number,
  input: Float64Array,
  job: (array: Float64Array) => void,
): Promise<void> {
  const on = (threads: number): Contender => {
    const array = input.slice();
    const reset = (): void => {
      setThreadCount(threads);
      array.set(input);
    };
    return { name: `coslib, ${threads} of ${cores} cores`, reset, run: () => job(array), result: () => array };
  };
  await compare({
    title,
    work: { amount: flops / 1e9, unit: 'GFLOPS' },
    tolerance: 0,
    rounds: 11,
    contenders: [on(cores), on(1)],
  });
}

for (const n of [128, 256, 960]) {
  const [a, b] = [randomArray(n * n, 1), randomArray(n * n, 2)];
  await scaling(`MXM, n = ${n}`, 2 * n ** 3, a, (c) => mxm(a, n, b, n, c, n));
}
for (const n of [500, 2000]) {
  await scaling(`SGEFA, n = ${n}`, (2 * n ** 3) / 3, randomArray(n * n, 1), (a) => sgefa(a, n, n, new Int32Array(n)));
}
setThreadCount(cores);

const PAIRS = 1000;
const [lock, cell] = [allocateShared(Int32Array, 1), allocateShared(Int32Array, 1)];
lockasgn(lock);
await compare({
  title: `${PAIRS} uncontended LOCKON and LOCKOFF pairs`,
  contenders: [
    {
      name: 'coslib',
      run: (): void => {
        for (let i = 0; i < PAIRS; i++) {
          lockon(lock);
          lockoff(lock);
        }
      },
    },
    {
      name: 'compareExchange and store',
      run: (): void => {
        for (let i = 0; i < PAIRS; i++) {
          Atomics.compareExchange(cell, 0, 0, 1);
          Atomics.store(cell, 0, 0);
        }
      },
    },
  ],
});

function roundTrips(name: string, trip: () => unknown): Contender {
  const TRIPS = 1000;
  const time = async (): Promise<number> => {
    const start = performance.now();
    for (let i = 0; i < TRIPS; i++) await trip();
    return (performance.now() - start) / 1000 / TRIPS;
  };
  return { name, time };
}

const module = new URL('../empty-task.mjs', import.meta.url).href;
const task = Int32Array.of(2, 0);
const piscina = new Piscina({ filename: module, minThreads: 1, maxThreads: 1 });
for (const wait of [tskwait, tskwaitAsync]) {
  const trip = (): unknown => {
    tskstart(task, { module, name: 'default' }, 1);
    return wait(task);
  };
  await compare({
    title: `tskstart and ${wait.name} of an empty task, warm pool`,
    contenders: [roundTrips('coslib', trip), roundTrips('piscina', () => piscina.run(1))],
  });
}
await piscina.destroy();
