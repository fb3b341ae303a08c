/// <reference lib="es2024.arraybuffer" />
import { checkJob } from '../job/check.ts';
import { type Job, MOST_FIELD_LENGTH } from '../job/job.ts';
import type { ProgramMemory } from '../job/services.ts';
import { defineStepState } from '../job/step-state.ts';

/** Where a program's job communication block would end. No block has address 0, which is NIL. */
const HEAP_BASE = 0o200;

/** The buffer grows in place and never shrinks, so that views of it stay good. */
function ownMemory(job: Job): ProgramMemory {
  const buffer = new ArrayBuffer(8 * HEAP_BASE, { maxByteLength: 8 * MOST_FIELD_LENGTH });
  const setLimit = (limit: number): void => {
    if (8 * limit > buffer.byteLength) buffer.resize(8 * limit);
    memory.heapLimit = limit;
    memory.words = new BigUint64Array(buffer, 0, limit);
  };
  const memory = {
    words: new BigUint64Array(buffer, 0, HEAP_BASE),
    heapBase: HEAP_BASE,
    heapLimit: HEAP_BASE,
    growHeap(limit: number): boolean {
      if (limit > Math.min(MOST_FIELD_LENGTH, job.fieldLength.maximum)) return false;
      if (limit > memory.heapLimit) setLimit(limit);
      return true;
    },
    shrinkHeap: setLimit,
  };
  return memory;
}

const stepMemoryOf = /* @__PURE__ */ defineStepState(ownMemory);

/**
 * Gives the memory in which a job's heap lies.
 *
 * @param job The job, from `createJob`.
 * @returns That of the running Cray program, or else one that lasts for the present job step.
 */
export function memoryOf(job: Job): ProgramMemory {
  return job.services.programMemory ?? stepMemoryOf(job);
}

/**
 * Gives the words that heap addresses index: word i of the block at `address` is `jobMemory(job)[address + i]`.
 *
 * @param job The job, from `createJob`.
 * @returns The memory itself, not a copy. It may end where the heap now ends, so take it again after allocating.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function jobMemory(job: Job): BigUint64Array {
  checkJob('jobMemory', job);
  return memoryOf(job).words;
}
