import { checkJob } from '../job/check.ts';
import type { Job } from '../job/job.ts';
import type { ProgramMemory } from '../job/services.ts';
import { defineStepState } from '../job/step-state.ts';

/** Where a program's job communication block would end. No block has address 0, which is NIL. */
const HEAP_BASE = 0o200;

/** The whole field is reserved at once, so that views of it outlive growth. Pages cost nothing until touched. */
function ownMemory(job: Job): ProgramMemory {
  const field = new BigUint64Array(job.fieldLength.maximum);
  const memory = {
    words: field.subarray(0, HEAP_BASE),
    heapBase: HEAP_BASE,
    heapLimit: HEAP_BASE,
    growHeap(limit: number): boolean {
      if (limit > Math.min(field.length, job.fieldLength.maximum)) return false;
      if (limit > memory.heapLimit) memory.shrinkHeap(limit);
      return true;
    },
    shrinkHeap(limit: number): void {
      memory.heapLimit = limit;
      memory.words = field.subarray(0, limit);
    },
  };
  return memory;
}

const stepMemoryOf = /* @__PURE__ */ defineStepState(ownMemory);

/** The memory of the running Cray program, or else one that lasts for the present step. */
export function memoryOf(job: Job): ProgramMemory {
  return job.services.programMemory ?? stepMemoryOf(job);
}

/** The words that heap addresses index. The array ends where the heap now ends, so take it again after allocating. */
export function jobMemory(job: Job): BigUint64Array {
  checkJob('jobMemory', job);
  return memoryOf(job).words;
}
