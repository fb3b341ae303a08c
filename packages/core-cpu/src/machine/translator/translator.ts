// Makes a program's busiest code run faster by translating it to WebAssembly as it runs. The interpreter runs
// everything at first and counts how often places are reached. Once one is hot, the code around it (a region) becomes
// one WebAssembly function. The two give the same state, instruction for instruction, so which of them runs is only a
// matter of speed.
import { sharedMemory, viewAt } from '@coslib/word/library';
import { cpuKernel } from '../../generated/cpu.ts';
import type { CentralMemory } from '../memory.ts';
import { EXECUTED_AT, HEADER_BYTES, HEAT_AT, HEAT_CELLS, HOT, P_AT, RUNNING, STALE } from '../state.ts';
import { translateRegion } from './function.ts';
import { findRegion } from './region.ts';

/** A place at which translated code can start. */
interface Entry {
  readonly run: (cpu: number, budget: number, block: number) => number;
  readonly block: number;
  readonly leastWords: number;
}

/** The jumps to a place that make it hot. */
const THRESHOLD = 500;
/** Translating an instruction costs about as much as interpreting it this many times. */
const COST = 400;

export class Translator {
  /** How many regions have been translated. */
  translations = 0;
  readonly #memory: CentralMemory;
  readonly #threshold: number;
  readonly #heat: Uint16Array;
  readonly #entries = new Map<number, Entry>();
  /** What must still be interpreted before the next translation, so that translating never takes most of the time. */
  #debt: number;

  constructor(memory: CentralMemory, threshold: number) {
    this.#memory = memory;
    this.#threshold = threshold;
    this.#debt = COST * (threshold - 1);
    this.#heat = viewAt(Uint16Array, memory.words.byteOffset - HEADER_BYTES + HEAT_AT, HEAT_CELLS);
  }

  /** As the interpreter's `run`, for the CPU whose state is `cells`, at the address `cpu`. */
  run(cells: Uint32Array, cpu: number, budget: number): number {
    const end = cells[EXECUTED_AT / 4] + budget;
    const { length } = this.#memory.words;
    for (let left = budget; left > 0; left = (end - cells[EXECUTED_AT / 4]) | 0) {
      const p = cells[P_AT / 4];
      const entry = this.#entries.get(p) ?? this.#translateIfHot(p);
      if (entry && entry.leastWords <= length) {
        const stop = entry.run(cpu, left, entry.block);
        if (stop === RUNNING) continue;
        if (stop < HOT) return stop;
        if (stop === STALE) this.#drop(entry);
        left = (end - cells[EXECUTED_AT / 4]) | 0;
      }
      const stop = cpuKernel().run(cpu, left, this.#threshold);
      if (this.#debt > 0) this.#debt -= left - ((end - cells[EXECUTED_AT / 4]) | 0);
      if (stop !== HOT) return stop;
    }
    return RUNNING;
  }

  #drop({ run }: Entry): void {
    for (const [at, entry] of this.#entries) {
      if (entry.run !== run) continue;
      this.#entries.delete(at);
      this.#heat[at % HEAT_CELLS] = 1;
    }
  }

  /** Coming out of translated code, or back from the system, counts as a jump. */
  #translateIfHot(p: number): Entry | undefined {
    const [heat, cell] = [this.#heat, p % HEAT_CELLS];
    if (heat[cell] < this.#threshold) {
      heat[cell]++;
      return undefined;
    }
    heat[cell] = this.#threshold >> 1;
    if (this.#debt > 0) return undefined;
    const { words } = this.#memory;
    const region = findRegion(words, heat, p);
    if (region.size === 0) return undefined;
    const { binary, leastWords } = translateRegion(words, region);
    const imports = { env: { ...cpuKernel(), memory: sharedMemory() } };
    const { run } = new WebAssembly.Instance(new WebAssembly.Module(binary), imports).exports as Pick<Entry, 'run'>;
    for (const [block, [{ at }]] of region.blocks.entries()) {
      this.#entries.set(at, { run, block, leastWords });
      heat[at % HEAT_CELLS] = this.#threshold;
    }
    this.translations++;
    this.#debt = (COST * (region.size + 100) * (this.#threshold - 1)) / THRESHOLD;
    return this.#entries.get(p);
  }
}

const translators = new WeakMap<CentralMemory, Translator>();

/** The one translator that a memory's CPUs share. With a `threshold` of 1 it translates all that is jumped to. */
export function translatorOf(memory: CentralMemory, threshold: number = THRESHOLD): Translator {
  const translator = translators.get(memory) ?? new Translator(memory, threshold);
  translators.set(memory, translator);
  return translator;
}
