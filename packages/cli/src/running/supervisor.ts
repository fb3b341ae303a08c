// The main thread's part in the run of a program: see channel.ts.
import { read } from 'node:fs';
import { Worker } from 'node:worker_threads';
import { CosError } from '@coslib/word';
import { addressSpaceLeft } from '@coslib/word/library';
import { CELL, INPUT, type ProgramOrder } from './channel.ts';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
/** A launcher such as npm passes on the Ctrl-C that the terminal has sent already. */
const SAME_SIGNAL_MS = 500;
const IDLE_INPUT_MS = 10;
/** What a program gets to stop in, after a signal that no one is there to repeat. */
const GRACE_MS = 10_000;
/** The address space that a thread needs. V8 aborts the whole process if it finds too little. */
const THREAD_BYTES = 256 * 2 ** 20;

function deliver({ cells }: ProgramOrder, countOrState: number): void {
  Atomics.compareExchange(cells, CELL.input, INPUT.wanted, countOrState);
  Atomics.notify(cells, CELL.input);
}

function readInput(order: ProgramOrder): void {
  read(0, order.buffer, 0, order.buffer.length, null, (error, count) => {
    // Someone has left the descriptor non-blocking; and Windows reports the end of a pipe as an error.
    if (error?.code === 'EAGAIN' || error?.code === 'EINTR') setTimeout(readInput, IDLE_INPUT_MS, order);
    else deliver(order, error === null ? count : error.code === 'EOF' ? 0 : INPUT.failed);
  });
}

/** A thread that loads the libraries and waits for its order. Until it has one, it does not keep the process alive. */
export function startThread(): Worker {
  const left = addressSpaceLeft();
  const missing = THREAD_BYTES - (left ?? THREAD_BYTES);
  if (missing > 0) {
    const advice = `raise it by at least ${Math.ceil(missing / 1024)} KiB`;
    throw new CosError('OUT_OF_MEMORY', `\`ulimit -v\` leaves too little memory to run a program; ${advice}`);
  }
  // By default V8 reserves several times this for compiled code.
  const resourceLimits = left === undefined ? undefined : { codeRangeSizeMb: 64 };
  const worker = new Worker(new URL('./program-thread.js', import.meta.url), { resourceLimits });
  worker.unref();
  return worker;
}

/** Runs a program in its thread. After a signal, this process ends by that signal, as a shell expects. */
export async function superviseProgram(
  worker: Worker,
  work: Pick<ProgramOrder, 'paths' | 'piped' | 'flags'>,
): Promise<void> {
  const cells = new Int32Array(new SharedArrayBuffer(4 * Object.keys(CELL).length));
  const order = { ...work, cells, buffer: new Uint8Array(new SharedArrayBuffer(65_536)) };
  let first: { signal: NodeJS.Signals; at: number } | undefined;
  const endBy = (signal: NodeJS.Signals): void => {
    for (const other of SIGNALS) process.off(other, interrupt);
    process.kill(process.pid, signal);
  };
  const interrupt = (signal: NodeJS.Signals): void => {
    const isRepeated = first !== undefined && performance.now() - first.at > SAME_SIGNAL_MS;
    if (isRepeated || Atomics.load(cells, CELL.isRunning) === 0) endBy(signal);
    if (first !== undefined) return;
    first = { signal, at: performance.now() };
    if (signal !== 'SIGINT') setTimeout(endBy, GRACE_MS, signal);
    Atomics.store(cells, CELL.isInterrupted, 1);
    deliver(order, INPUT.interrupted);
  };
  worker.ref();
  worker.postMessage(order);
  for (const signal of SIGNALS) process.on(signal, interrupt);
  worker.on('message', () => readInput(order));
  try {
    process.exitCode = await new Promise<number>((resolve, reject) => worker.on('exit', resolve).on('error', reject));
  } finally {
    if (first !== undefined) endBy(first.signal);
  }
}
