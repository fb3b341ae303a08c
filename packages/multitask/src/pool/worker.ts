import { nodeModule } from '../platform.ts';
import { decodeCall } from '../scheduler/call-text.ts';
import {
  control,
  exclusively,
  FIRST_READY,
  IDLE_WORKERS,
  SERVING_WORKERS,
  spinWhile,
  thisThread,
  WORK_SIGNAL,
  WORKER_TABLE,
} from '../scheduler/control.ts';
import { END_OF_TASK, endTask, toFailure } from '../scheduler/end-task.ts';
import { type Failure, takeReadyTask } from '../scheduler/task-table.ts';
import { threadCpuSeconds } from '../scheduler/thread-time.ts';
import { followAddon } from './addon.ts';
import { helpWithJob } from './job.ts';

/** Factorisations start loops in quick succession, so a worker stays awake this long after its last work. */
const SPIN_MILLISECONDS = 0.3;

const modules = new Map<string, Record<string, unknown>>();

/** Node passes a worker's output through the main thread, which may be blocked until after the task has ended. */
function writeOutputDirectly(): void {
  const fs = nodeModule('fs');
  if (!fs) return;
  for (const [descriptor, stream] of [
    [1, process.stdout],
    [2, process.stderr],
  ] as const) {
    stream._writev = (chunks, done): void => {
      const bytes = Buffer.concat(chunks.map(({ chunk, encoding }) => Buffer.from(chunk, encoding)));
      for (let written = 0; written < bytes.length; ) {
        try {
          written += fs.writeSync(descriptor, bytes, written);
        } catch (error) {
          if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') break;
        }
      }
      done();
    };
  }
}

async function runTask(id: number, call: string): Promise<Failure | undefined> {
  try {
    const { module, name, args } = decodeCall(call);
    Object.assign(thisThread(), { task: id, cpuSecondsAtStart: threadCpuSeconds() });
    followAddon();
    const exports = modules.get(module) ?? (await import(module));
    modules.set(module, exports);
    if (typeof exports[name] !== 'function') throw new Error(`${module} exports no function called ${name}`);
    await exports[name](...args);
    return undefined;
  } catch (thrown) {
    return thrown === END_OF_TASK ? undefined : toFailure(thrown);
  }
}

async function serveTask(seat: number): Promise<void> {
  const task = exclusively((cells) => {
    const taken = takeReadyTask(cells);
    if (taken) {
      cells[WORKER_TABLE + seat] = taken.id;
      cells[IDLE_WORKERS]--;
    }
    return taken;
  });
  if (!task) return;
  const failure = await runTask(task.id, task.call);
  exclusively((cells) => {
    cells[WORKER_TABLE + seat] = 0;
    cells[IDLE_WORKERS]++;
    endTask(cells, task.id, failure);
  });
}

export async function serve(seat: number): Promise<never> {
  const cells = control();
  writeOutputDirectly();
  exclusively(() => {
    cells[WORKER_TABLE + seat] = 0;
    cells[SERVING_WORKERS]++;
  });
  for (;;) {
    const seen = Atomics.load(cells, WORK_SIGNAL);
    helpWithJob();
    if (Atomics.load(cells, FIRST_READY) !== 0) await serveTask(seat);
    else if (!spinWhile(WORK_SIGNAL, seen, SPIN_MILLISECONDS)) Atomics.wait(cells, WORK_SIGNAL, seen);
  }
}
