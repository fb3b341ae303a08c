// A parallel loop as helpers see it: an array of reals that holds a header and then each call's arguments.
// There is at most one at a time. Its caller keeps it alive until the last helper has left.
import { instantiateKernel, sharedBuffer, viewAt } from '@coslib/word/library';
import {
  control,
  exclusively,
  JOB_ADDRESS,
  JOB_FAILED,
  JOB_HELPERS,
  JOB_NEXT_CALL,
  JOB_SEATS_TAKEN,
  type KernelFunction,
} from '../scheduler/control.ts';
import { addonAt } from './addon.ts';

/**
 * `exportIndex` is the function's place among the kernel's exports. With a `binaryLength` of 0, the function is an
 * addon's, and `binary` is the address of the addon's description.
 */
export const HEADER_FIELDS = [
  'binary',
  'binaryLength',
  'exportIndex',
  'calls',
  'arity',
  'seats',
  'scratch',
  'scratchBytes',
  'memoryBytes',
] as const;

export type JobHeader = Readonly<Record<(typeof HEADER_FIELDS)[number], number>>;

function readHeader(address: number): JobHeader {
  const values = viewAt(Float64Array, address, HEADER_FIELDS.length);
  return Object.fromEntries(HEADER_FIELDS.map((field, i) => [field, values[i]])) as JobHeader;
}

/** Makes calls until none is left. The seat picks this thread's scratch space. */
export function makeCalls(run: KernelFunction, address: number, header: JobHeader, seat: number): void {
  const { calls, arity, scratch, scratchBytes } = header;
  const args = viewAt(Float64Array, address + 8 * HEADER_FIELDS.length, calls * arity);
  const next = (): number => Atomics.add(control(), JOB_NEXT_CALL, 1);
  for (let call = next(); call < calls; call = next()) {
    run(...args.subarray(call * arity, (call + 1) * arity), scratch + seat * scratchBytes);
  }
}

let kernels: Map<number, KernelFunction[]> | undefined;

function kernelFunction({ binary, binaryLength, exportIndex }: JobHeader): KernelFunction {
  if (binaryLength === 0) return Object.values(addonAt(binary).functions)[exportIndex];
  kernels ??= new Map();
  const exports =
    kernels.get(binary) ?? Object.values(instantiateKernel<object>(viewAt(Uint8Array, binary, binaryLength).slice()));
  kernels.set(binary, exports);
  return exports[exportIndex];
}

/** In a worker: joins the current loop, if there is one with calls and a seat to spare. */
export function helpWithJob(): void {
  if (Atomics.load(control(), JOB_ADDRESS) === 0) return;
  const place = exclusively((cells) => {
    const address = cells[JOB_ADDRESS] >>> 0;
    const header = address === 0 ? undefined : readHeader(address);
    if (!header || cells[JOB_SEATS_TAKEN] >= header.seats || cells[JOB_NEXT_CALL] >= header.calls) return undefined;
    Atomics.add(cells, JOB_HELPERS, 1);
    return { address, header, seat: cells[JOB_SEATS_TAKEN]++ };
  });
  if (!place) return;
  try {
    // Bulk memory instructions check against the size that this thread last saw.
    sharedBuffer(place.header.memoryBytes);
    makeCalls(kernelFunction(place.header), place.address, place.header, place.seat);
  } catch {
    Atomics.store(control(), JOB_FAILED, 1);
  } finally {
    Atomics.sub(control(), JOB_HELPERS, 1);
    Atomics.notify(control(), JOB_HELPERS);
  }
}
