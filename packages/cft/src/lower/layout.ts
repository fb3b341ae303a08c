// Gives each variable its place in the module or the frame, and keeps the words that statements need for a moment.
import { elementCount, elementSize } from '../check/types.ts';
import type { Storage, Variable } from '../check/unit.ts';
import { type Area, FIRST_COMMON, FRAME, type Memory, NO_BLOCK, type Site, VARIABLES } from '../ir/ir.ts';
import type { Routine } from '../ir/routine.ts';

/** Where a storage starts. A task's own copy of a common is found through `pointer`, which each entry sets. */
export interface Placement extends Site {
  readonly pointer?: Memory;
}

export interface TaskCommon {
  readonly site: Site;
  readonly words: number;
  readonly pointer: Memory;
}

export class Layout {
  readonly taskCommons: TaskCommon[] = [];
  /** The variables in the frame, as offsets and lengths. */
  readonly automatic: { readonly offset: number; readonly words: number }[] = [];
  readonly #routine: Routine;
  readonly #placements = new Map<Storage, Placement>();
  readonly #areas = new Map<Variable, Area>();
  readonly #slots = new Map<unknown, Memory>();
  /** Scratch words, by length: those that the present statement has not taken, and those that it has. */
  readonly #free = new Map<number, Memory[]>();
  #taken: [words: number, memory: Memory][] = [];

  constructor(routine: Routine, variables: readonly Variable[]) {
    this.#routine = routine;
    for (const { home } of variables)
      if (home.kind === 'stored' && !this.#placements.has(home.storage))
        this.#placements.set(home.storage, this.#place(home.storage));
  }

  placementOf(storage: Storage): Placement {
    return this.#placements.get(storage) as Placement;
  }

  /** A word of the frame that is the same for the same key, such as the one that holds a dummy's address. */
  slot(key: unknown): Memory {
    const slot = this.#slots.get(key) ?? this.#routine.addSlot();
    this.#slots.set(key, slot);
    return slot;
  }

  /** Words that are the present statement's own, and that a callee may change. */
  scratch(words: number): Memory {
    let memory = this.#free.get(words)?.pop();
    if (memory === undefined) {
      const slot = this.#routine.addSlot(words);
      memory = { ...slot, area: { ...slot.area, kind: 'local', owner: slot } };
    }
    this.#taken.push([words, memory]);
    return memory;
  }

  endStatement(): void {
    for (const [words, memory] of this.#taken) {
      const free = this.#free.get(words) ?? [];
      free.push(memory);
      this.#free.set(words, free);
    }
    this.#taken = [];
  }

  areaOf(variable: Variable): Area {
    const area = this.#areas.get(variable) ?? this.#makeArea(variable);
    this.#areas.set(variable, area);
    return area;
  }

  #makeArea(variable: Variable): Area {
    const { home, name, bounds } = variable;
    const everywhere = { first: Number.NEGATIVE_INFINITY, last: Number.POSITIVE_INFINITY, name };
    if (home.kind === 'argument')
      return { kind: 'dummy', owner: variable, isScalar: bounds.length === 0, ...everywhere };
    if (home.kind !== 'stored') return { kind: 'pointee', owner: variable, ...everywhere };
    const { storage, offset } = home;
    const { block } = this.placementOf(storage);
    const kind = storage.kind === 'local' ? 'local' : 'common';
    const owner = kind === 'common' && block !== NO_BLOCK ? block : storage;
    // Old programs run off the end of one array in a common into the next, often from one declared with 1 element.
    if (bounds.length > 0 && elementCount(variable) === 1) return { kind, owner, ...everywhere };
    const last = Math.ceil((offset + (elementCount(variable) ?? 1) * elementSize(variable)) / 8) - 1;
    return { kind, owner, first: Math.floor(offset / 8), last, name };
  }

  #place(storage: Storage): Placement {
    const routine = this.#routine;
    const { kind, name, words, isSaved, initial } = storage;
    if (kind === 'local' && routine.hasStack && !isSaved) {
      const { offset } = routine.addSlot(words);
      this.automatic.push({ offset, words });
      return { block: FRAME, offset };
    }
    const { data } = routine;
    let index = kind === 'local' ? 0 : data.findIndex((block) => block.name === name);
    if (index < 0) index = data.push({ name, length: 0, initial: [] }) - 1;
    const block = data[index];
    const offset = kind === 'local' ? block.length : 0;
    block.length = Math.max(block.length, offset + words);
    for (const run of initial) block.initial.push({ offset: offset + run.offset, words: run.words });
    const site = { block: index === 0 ? VARIABLES : FIRST_COMMON + index - 1, offset };
    if (kind !== 'task common' || !routine.hasStack) return site;
    const pointer = routine.addSlot();
    this.taskCommons.push({ site, words, pointer });
    return { block: NO_BLOCK, offset: 0, pointer };
  }
}
