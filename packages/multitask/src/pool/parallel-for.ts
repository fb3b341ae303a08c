import { CosError } from '@coslib/word';
import { allocateBytes, type Kernel, sharedBuffer, viewAt, withScratch } from '@coslib/word/library';
import { canBlock } from '../platform.ts';
import {
  control,
  exclusively,
  JOB_ADDRESS,
  JOB_FAILED,
  JOB_HELPERS,
  JOB_NEXT_CALL,
  JOB_SEATS_TAKEN,
  type KernelFunction,
  signal,
  spinWhile,
  thisThread,
  WORK_SIGNAL,
} from '../scheduler/control.ts';
import { HEADER_FIELDS, type JobHeader, makeCalls } from './job.ts';
import { requestHelpers } from './start.ts';
import { threadCount } from './thread-count.ts';

/** Beyond every job's calls, and far from overflow. */
const NO_MORE_CALLS = 2 ** 30;

let published: WeakMap<object, Uint8Array> | undefined;

/** A kernel's bytes in the shared memory, where they stay for workers to compile. */
function publishedBinary(kernel: Kernel<unknown>): Uint8Array {
  published ??= new WeakMap();
  let shared = published.get(kernel);
  if (shared === undefined) {
    const binary = kernel.binary();
    shared = viewAt(Uint8Array, allocateBytes(binary.length), binary.length);
    shared.set(binary);
    published.set(kernel, shared);
  }
  return shared;
}

/** False if another task's loop has the pool. */
function openJob(address: number): boolean {
  return exclusively((cells) => {
    if (cells[JOB_ADDRESS] !== 0) return false;
    cells[JOB_NEXT_CALL] = 0;
    cells[JOB_SEATS_TAKEN] = 1;
    cells[JOB_FAILED] = 0;
    Atomics.store(cells, JOB_ADDRESS, address);
    return true;
  });
}

/** Waits for the helpers' last calls. False if one of them failed. */
function closeJob(): boolean {
  const cells = control();
  exclusively(() => Atomics.store(cells, JOB_NEXT_CALL, NO_MORE_CALLS));
  for (let helpers = Atomics.load(cells, JOB_HELPERS); helpers !== 0; helpers = Atomics.load(cells, JOB_HELPERS)) {
    if (!spinWhile(JOB_HELPERS, helpers, 0.3) && canBlock()) Atomics.wait(cells, JOB_HELPERS, helpers);
  }
  return exclusively(() => {
    cells[JOB_ADDRESS] = 0;
    return cells[JOB_FAILED] === 0;
  });
}

/**
 * Calls a kernel's function once for each list of arguments, in any order and on up to `threadCount()` threads. The
 * caller takes part and never waits for a worker to start, so at worst it makes every call itself.
 *
 * @param kernel The WebAssembly module.
 * @param name The function that it exports.
 * @param calls The arguments of each call. All the lists have the same length.
 * @param scratchBytes The size of a work space that each call has to itself, and whose address it gets as a last
 *   argument.
 * @throws `KERNEL_FAILED` if a call failed on another thread.
 */
export function parallelFor<Exports>(
  kernel: Kernel<Exports>,
  name: keyof Exports & string,
  calls: readonly (readonly number[])[],
  scratchBytes: number,
): void {
  const run = kernel()[name] as KernelFunction;
  const seats = calls.length > 1 ? Math.min(threadCount(), calls.length) : 1;
  withScratch((scratch) => {
    const seatBytes = 64 * Math.ceil(scratchBytes / 64);
    const space = scratch.bytes(seats * seatBytes);
    const runAlone = (): void => {
      for (const args of calls) run(...args, space);
    };
    if (seats === 1) return runAlone();

    const arity = calls[0].length;
    const job = scratch.array(Float64Array, HEADER_FIELDS.length + calls.length * arity);
    const { addon } = thisThread();
    const isTwin = addon !== undefined && addon.functions[name] === run;
    const binary = isTwin ? { byteOffset: addon.address, length: 0 } : publishedBinary(kernel);
    const header: JobHeader = {
      binary: binary.byteOffset,
      binaryLength: binary.length,
      exportIndex: Object.keys(isTwin ? addon.functions : (kernel() as object)).indexOf(name),
      calls: calls.length,
      arity,
      seats,
      scratch: space,
      scratchBytes: seatBytes,
      memoryBytes: sharedBuffer().byteLength,
    };
    job.set([...HEADER_FIELDS.map((field) => header[field]), ...calls.flat()]);
    if (!openJob(job.byteOffset)) return runAlone();

    let helpersSucceeded: boolean;
    try {
      requestHelpers(seats - 1);
      signal(WORK_SIGNAL, seats - 1);
      makeCalls(run, job.byteOffset, header, 0);
    } finally {
      helpersSucceeded = closeJob();
    }
    if (!helpersSucceeded) throw new CosError('KERNEL_FAILED', `the kernel function ${name} failed on another thread`);
  });
}
