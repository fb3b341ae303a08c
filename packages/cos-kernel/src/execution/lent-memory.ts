// The memory that libraries manage for a program: its heap, made by raising its high limit, and its tables.
import type { JobServices } from '@coslib/syslib';
import { heapOf } from '@coslib/syslib/library';
import type { Execution } from './execution.ts';

type ProgramMemory = NonNullable<JobServices['programMemory']>;
type TableMemory = ReturnType<NonNullable<JobServices['tableMemory']>>;

const TABLE_COMMON_WORDS = 128;
const heaps = new WeakMap<Execution, ProgramMemory>();

/** The heap starts at the end of the program when it is first used, and can grow while nothing else has passed it. */
export function programMemoryOf(program: Execution): ProgramMemory {
  const { space } = program;
  let bounds: { base: number; limit: number } | undefined;
  const heap = (): { base: number; limit: number } => {
    bounds ??= { base: space.highLimit, limit: space.highLimit };
    return bounds;
  };
  const memory = heaps.get(program) ?? {
    get words(): BigUint64Array {
      return space.memory.words;
    },
    get heapBase(): number {
      return heap().base;
    },
    get heapLimit(): number {
      return heap().limit;
    },
    growHeap(limit: number): boolean {
      const growth = limit - heap().limit;
      if (growth <= 0) return true;
      if (heap().limit !== space.highLimit || growth > space.room) return false;
      space.setHighLimit(limit);
      heap().limit = limit;
      return true;
    },
    shrinkHeap(limit: number): void {
      if (heap().limit !== space.highLimit) return;
      space.setHighLimit(limit);
      heap().limit = limit;
    },
  };
  heaps.set(program, memory);
  return memory;
}

/** The tables lie in the heap, so that neither stands in the way of the other's growth. */
export function tableMemoryOf({ space, image, job }: Execution): TableMemory {
  const declared = image.commons.get('TM');
  const isDeclared = declared !== undefined && declared.length >= TABLE_COMMON_WORDS;
  const common = isDeclared ? declared.base : heapOf('tminit', job).allocate(TABLE_COMMON_WORDS);
  if (!isDeclared) space.memory.words.fill(0n, common, common + TABLE_COMMON_WORDS);
  let area: number | undefined;
  return {
    get words(): BigUint64Array {
      return space.memory.words;
    },
    common,
    resizeArea(size: number): number {
      const [heap, length] = [heapOf('table management', job), Math.max(1, size)];
      area = area === undefined ? heap.allocate(length) : heap.reallocate(area, length);
      return area;
    },
  };
}
