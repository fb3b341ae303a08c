import { Registers } from '@coslib/word';
import { allocateBytes, badArgument, checkRange, freeBytes, viewAt } from '@coslib/word/library';
import { cpuKernel } from '../generated/cpu.ts';
import { decodeInstruction, type Instruction } from '../instructions/decode.ts';
import { CentralMemory } from './memory.ts';
import {
  BAD_ADDRESS_AT,
  BIDIRECTIONAL_MEMORY,
  CPU_BYTES,
  EXECUTED_AT,
  FLOATING_POINT_ERROR_SEEN,
  FLOATING_POINT_INTERRUPT,
  MEMORY_AT,
  MODES_AT,
  OPERAND_RANGE_INTERRUPT,
  P_AT,
  STOPPED_AT,
} from './state.ts';
import { type Translator, translatorOf } from './translator/translator.ts';

/** In the order of the kernel's stop codes. */
const REASONS = [
  'budget',
  'exit',
  'error-exit',
  'illegal-instruction',
  'program-range',
  'operand-range',
  'floating-point',
  'semaphore',
] as const;

/** `exit` is EX, the system call. `semaphore` is a test-and-set that must wait: running again tries it again. */
export type StopReason = (typeof REASONS)[number];

/** Why and where a CPU stopped. */
export interface Stop {
  readonly reason: StopReason;
  /** The parcel address of the last instruction begun. */
  readonly at: number;
  /** For `operand-range`, the word address outside the field. */
  readonly address?: number;
}

/** The mode bits of a CPU. */
export interface Modes {
  /** A floating-point range error stops the CPU. */
  readonly floatingPointInterrupt: boolean;
  /** A reference outside the field stops the CPU. Otherwise loads give 0 and stores are dropped. */
  readonly operandRangeInterrupt: boolean;
  /** Only recorded: no result depends on it. */
  readonly bidirectionalMemory: boolean;
  /** A range error has happened since the last EFI or DFI. */
  readonly floatingPointError: boolean;
}

/** How far `Cpu.run` goes, and how it is watched. */
export interface RunOptions {
  /** The most instructions to execute. There is no limit by default. */
  readonly budget?: number;
  /** Called before each instruction. */
  readonly trace?: (instruction: Instruction, cpu: Cpu) => void;
  /** With false, code that runs often is not translated to WebAssembly. Only the speed differs. */
  readonly translate?: boolean;
}

/** The engine swaps in optimised code only between calls, so long runs are made in slices. */
const SLICE = 2 ** 20;

/** One X-MP processor in user mode. Several may share a memory. Free it when done. */
export class Cpu {
  readonly memory: CentralMemory;
  readonly registers: Registers;
  readonly #cells: Uint32Array;
  readonly #address: number;
  readonly #translator: Translator;
  #freed = false;

  /**
   * Makes a processor. P and the registers start at zero, with both interrupts and bidirectional memory enabled.
   *
   * @param memory The memory that it runs in.
   * @throws `BAD_ARGUMENT` if that is not a `CentralMemory`, or has been freed.
   */
  constructor(memory: CentralMemory) {
    if (!(memory instanceof CentralMemory)) throw badArgument('Cpu', 'memory must be a CentralMemory');
    this.memory = memory;
    const wordZero = memory.words.byteOffset;
    const address = allocateBytes(CPU_BYTES);
    this.#address = address;
    this.#translator = translatorOf(memory);
    this.#cells = viewAt(Uint32Array, address, CPU_BYTES / 4).fill(0);
    this.registers = new Registers(viewAt(Uint8Array, address, Registers.BYTES));
    this.#cells[MEMORY_AT / 4] = wordZero;
    this.#cells[MODES_AT / 4] = FLOATING_POINT_INTERRUPT | OPERAND_RANGE_INTERRUPT | BIDIRECTIONAL_MEMORY;
  }

  /** The parcel address of the next instruction: 4 times the word, plus 0 to 3. */
  get p(): number {
    return this.#cells[P_AT / 4];
  }

  set p(address: number) {
    checkRange('Cpu', 'p', address, 0, 2 ** 24 - 1);
    this.#cells[P_AT / 4] = address;
  }

  /** The count of instructions executed, which is also what the real-time clock reads. */
  get executed(): number {
    return this.#cells[EXECUTED_AT / 4] + 2 ** 32 * this.#cells[EXECUTED_AT / 4 + 1];
  }

  /** The mode bits as they are now. `setModes` changes them. */
  get modes(): Modes {
    const bits = this.#cells[MODES_AT / 4];
    return {
      floatingPointInterrupt: (bits & FLOATING_POINT_INTERRUPT) !== 0,
      operandRangeInterrupt: (bits & OPERAND_RANGE_INTERRUPT) !== 0,
      bidirectionalMemory: (bits & BIDIRECTIONAL_MEMORY) !== 0,
      floatingPointError: (bits & FLOATING_POINT_ERROR_SEEN) !== 0,
    };
  }

  /**
   * Changes some of the mode bits.
   *
   * @param changes The modes to set or clear. Those left out are kept.
   */
  setModes(changes: Partial<Modes>): void {
    const { modes } = this;
    this.#cells[MODES_AT / 4] =
      ((changes.floatingPointInterrupt ?? modes.floatingPointInterrupt) ? FLOATING_POINT_INTERRUPT : 0) |
      ((changes.operandRangeInterrupt ?? modes.operandRangeInterrupt) ? OPERAND_RANGE_INTERRUPT : 0) |
      ((changes.bidirectionalMemory ?? modes.bidirectionalMemory) ? BIDIRECTIONAL_MEMORY : 0) |
      ((changes.floatingPointError ?? modes.floatingPointError) ? FLOATING_POINT_ERROR_SEEN : 0);
  }

  /**
   * Runs from P until an exit, a fault or the end of the budget. Calling it again carries on.
   *
   * @param options `budget`, the most instructions to execute (default no limit), and `trace`, which sees each first.
   * @returns `reason`: `budget`, `exit` (a system call), `error-exit`, `illegal-instruction`, `program-range`,
   *   `operand-range`, `floating-point` or `semaphore`. `at`: the parcel address of the last instruction begun.
   *   `address`: for `operand-range`, the word outside the field.
   * @throws `BAD_ARGUMENT` if the CPU or its memory has been freed, or `budget` is negative.
   */
  run(options: RunOptions = {}): Stop {
    const { budget = Number.POSITIVE_INFINITY, trace, translate = true } = options;
    if (budget !== Number.POSITIVE_INFINITY) checkRange('run', 'budget', budget, 0);
    const slice = trace ? 1 : SLICE;
    let code = 0;
    for (let left = budget; left > 0 && code === 0; left -= slice) {
      if (trace && this.p >> 2 < this.memory.words.length) trace(decodeInstruction(this.memory.words, this.p), this);
      code = this.#execute(Math.min(left, slice), translate);
    }
    const at = this.#cells[STOPPED_AT / 4];
    const reason = REASONS[code];
    return reason === 'operand-range' ? { reason, at, address: this.#cells[BAD_ADDRESS_AT / 4] } : { reason, at };
  }

  /**
   * Executes one instruction.
   *
   * @returns `reason`: `budget`, unless the instruction exits or faults. `at`: its parcel address.
   * @throws `BAD_ARGUMENT` if the CPU or its memory has been freed.
   */
  step(): Stop {
    return this.run({ budget: 1 });
  }

  /**
   * Gives back the CPU's state, which is not garbage-collected. Its memory is not freed. A second call does nothing.
   */
  free(): void {
    if (!this.#freed) freeBytes(this.#address);
    this.#freed = true;
  }

  #execute(count: number, translate: boolean): number {
    // Reading `words` throws if the memory has been freed.
    if (this.#freed || !this.memory.words) throw badArgument('run', 'this CPU has been freed');
    if (translate && count > 1) return this.#translator.run(this.#cells, this.#address, count);
    return cpuKernel().run(this.#address, count, 0);
  }
}
