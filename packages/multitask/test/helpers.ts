import { spawnSync } from 'node:child_process';
import { allocateShared } from '@coslib/word';
import { tsklist, tskstart } from '../src/index.ts';

export const TASKS = new URL('fixtures/tasks.mjs', import.meta.url);

export function start(name, args = [], value = 0) {
  const task = Int32Array.of(3, 0, value);
  tskstart(task, { module: TASKS, name }, ...args);
  return task;
}

export function assigned(assign, ...args) {
  const variable = allocateShared(Int32Array, 1);
  assign(variable, ...args);
  return variable;
}

export function listed(task) {
  const lines = [];
  tsklist((line) => lines.push(line));
  return lines.find((line) => Number.parseInt(line, 10) === task[1]);
}

export async function untilWaiting(task) {
  while (!listed(task).includes('waiting')) await new Promise((resolve) => setTimeout(resolve, 2));
}

/** Runs a module in a process of its own, against the built package. */
export function runProgram(source, env = {}) {
  const options = {
    cwd: new URL('..', import.meta.url),
    env: { ...process.env, ...env },
    encoding: 'utf8',
    timeout: 60_000,
  };
  return spawnSync(process.execPath, ['--input-type=module', '-e', source], options);
}
