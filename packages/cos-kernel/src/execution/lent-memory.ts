// The memory that libraries manage for a program: its heap and its tables. Both come from raising its high limit.
import type { JobServices } from '@coslib/syslib';
import type { Execution } from './execution.ts';

type ProgramMemory = NonNullable<JobServices['programMemory']>;
type TableMemory = ReturnType<NonNullable<JobServices['tableMemory']>>;

const TABLE_COMMON_WORDS = 128;
const heaps = new WeakMap<Execution, ProgramMemory>();

function take({ space }: Execution, words: number): number {
  const address = space.highLimit;
  space.setHighLimit(address + words);
  return address;
}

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
      take(program, growth);
      heap().limit = limit;
      return true;
    },
  };
  heaps.set(program, memory);
  return memory;
}

export function tableMemoryOf(program: Execution): TableMemory {
  const { space, image } = program;
  const declared = image.commons.get('TM');
  const area = { address: 0, size: 0 };
  return {
    get words(): BigUint64Array {
      return space.memory.words;
    },
    common: declared && declared.length >= TABLE_COMMON_WORDS ? declared.base : take(program, TABLE_COMMON_WORDS),
    resizeArea(size: number): number {
      if (size <= area.size) return area.address;
      if (area.address + area.size === space.highLimit) take(program, size - area.size);
      else area.address = take(program, size);
      area.size = size;
      return area.address;
    },
  };
}
