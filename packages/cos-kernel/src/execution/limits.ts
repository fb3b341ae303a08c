// What ends a program that would not end by itself.
import type { Cpu } from '@coslib/core-cpu';
import type { Job } from '@coslib/syslib';
import { systemClock } from '@coslib/syslib/library';
import { CosError } from '@coslib/word';
import { settingsOf } from './settings.ts';

/** For one program, in a job that sets no limit of its own. */
const DEFAULT_SECONDS = 20;
/** What a reprieve gets once a limit is passed. */
const GRACE_SECONDS = 3;
const GRACE_INSTRUCTIONS = 1_000_000;
const MILLISECONDS_BETWEEN_CHECKS = 2;
const LONGEST_IDLE_LOOP = 64;

export class Limits {
  readonly #job: Job;
  /** Not the job's clock, which may stand still. */
  readonly #clock = systemClock();
  readonly #seconds: number;
  #deadline: number;
  #nextCheck = 0;
  instructionsLeft: number;

  constructor(job: Job) {
    const { timeLimitGiven, instructionLimit } = settingsOf(job);
    this.#job = job;
    this.#seconds = timeLimitGiven || instructionLimit !== undefined ? job.timeLimit : DEFAULT_SECONDS;
    this.#deadline = this.#clock.cpuSeconds() + this.#seconds;
    this.instructionsLeft = instructionLimit ?? Number.POSITIVE_INFINITY;
  }

  checkInstructions(): void {
    if (this.instructionsLeft > 0) return;
    this.instructionsLeft = GRACE_INSTRUCTIONS;
    const limit = settingsOf(this.#job).instructionLimit;
    throw new CosError('AB023', `the program has executed its limit of ${limit} instructions; is a loop endless?`);
  }

  /** Reading the processor's time takes as long as many library calls, so a cheaper clock says when to. */
  checkTimeIfDue(): void {
    const wallClock = performance.now();
    if (wallClock < this.#nextCheck) return;
    this.#nextCheck = wallClock + MILLISECONDS_BETWEEN_CHECKS;
    this.#job.checkTime();
    const now = this.#clock.cpuSeconds();
    if (now <= this.#deadline) return;
    this.#deadline = now + GRACE_SECONDS;
    const mend = 'if no loop is endless, allow more with T on JOB or with --time';
    throw new CosError('AB023', `the program has used its ${this.#seconds} processor seconds; ${mend}`);
  }
}

/** Exits, semaphores, the clock, shared registers and stores: all that ties a loop to more than its own registers. */
function reachesOut(opcode: number): boolean {
  return (
    [0, 0o3, 0o4, 0o27, 0o35, 0o37, 0o72, 0o73, 0o177].includes(opcode) || opcode >> 3 === 0o11 || opcode >> 3 === 0o13
  );
}

/** Whether a few more instructions bring a CPU back to the very state it is in. The CPU is left as it was. */
export function isIdling(cpu: Cpu): boolean {
  const { p, modes, registers, memory } = cpu;
  const before = registers.bytes.slice();
  try {
    for (let count = 0; count < LONGEST_IDLE_LOOP; count++) {
      const word = memory.words[cpu.p >> 2] ?? 0n;
      if (reachesOut(Number((word >> BigInt(57 - 16 * (cpu.p & 3))) & 0o177n)) || cpu.step().reason !== 'budget')
        return false;
      if (cpu.p === p && registers.bytes.every((byte, i) => byte === before[i])) return true;
    }
    return false;
  } finally {
    registers.bytes.set(before);
    cpu.p = p;
    cpu.setModes(modes);
  }
}
