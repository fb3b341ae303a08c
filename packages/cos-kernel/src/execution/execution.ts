// Runs a loaded program. The emulated CPU goes until it stops, and this file sees why. An EX instruction is a request
// to the operating system. An ERR in one of the loader's stubs is a call of a library routine, which runs in
// TypeScript. Both are served, and the CPU goes on; any other stop is a fault, and aborts the step.
import { type Cpu, formatInstruction, formatParcelAddress, type Instruction, type Stop } from '@coslib/core-cpu';
import { type CallLevel, type Job, StepExit } from '@coslib/syslib';
import { heapOf } from '@coslib/syslib/library';
import { CosError } from '@coslib/word';
import { bind } from '../binding/bind.ts';
import type { Binding } from '../binding/call.ts';
import type { Image } from '../loader/link.ts';
import { type Stub, stubAt } from '../loader/stubs.ts';
import { JobMemory } from '../system/job-memory.ts';
import { ProgramDatasets } from '../system/program-datasets.ts';
import { serveRequest } from '../system/requests.ts';
import { JCB } from '../system/tables.ts';
import { type Task, Tasks } from '../tasks/tasks.ts';
import { isIdling, Limits } from './limits.ts';
import { settingsOf } from './settings.ts';
import { callLevels, describeFault } from './traceback.ts';

/** The instructions in a task's turn. */
const TURN = 2 ** 20;
/** The clock is read once in this many exits, and after every full turn. */
const EXITS_BETWEEN_CHECKS = 64;
const TURNS_BETWEEN_IDLE_CHECKS = 16;
const MOST_CALLBACKS = 50;

/** An error that already says where the program was. */
class ProgramError extends CosError {}

function faultOf({ reason, at, address = 0 }: Stop, cpu: Cpu): CosError {
  const field = `the field, which ends at ${(cpu.memory.words.length - 1).toString(8)}`;
  if (reason === 'floating-point')
    return new CosError('AB053', 'floating-point error: an overflow, or the reciprocal of zero');
  if (reason === 'operand-range')
    return new CosError('AB054', `operand range error: word ${address.toString(8)} is outside ${field}`);
  if (reason === 'program-range')
    return new CosError('AB055', `program range error: ${formatParcelAddress(at)} is outside ${field}`);
  if (reason === 'illegal-instruction') return new CosError('AB058', 'illegal instruction');
  return new CosError('AB058', 'error exit: an ERR instruction, or a jump to a place that holds no code');
}

export class Execution {
  readonly job: Job;
  readonly image: Image;
  readonly space: JobMemory;
  readonly datasets: ProgramDatasets;
  readonly tasks: Tasks;
  /** The task that last ran, and the parcel address of its last instruction. */
  task: Task;
  at: number;
  lastStop: Stop | undefined;
  readonly #limits: Limits;
  readonly #bindings = new Map<number, { readonly stub: Stub; readonly serve: Binding }>();
  readonly #trace: ((instruction: Instruction) => void) | undefined;
  readonly #poll: (() => void) | undefined;
  #callbacks = 0;
  #exits = 0;
  #turns = 0;
  /** Turns in a row that began and ended at a semaphore. */
  #semaphoreWaits = 0;

  constructor(job: Job, image: Image) {
    const { trace, poll } = settingsOf(job);
    this.#poll = poll;
    this.job = job;
    this.image = image;
    this.space = new JobMemory(job, image.words);
    this.datasets = new ProgramDatasets(job, this.space);
    this.tasks = new Tasks(this.space.memory);
    this.#limits = new Limits(job);
    this.#trace = trace && ((instruction): void => trace(formatInstruction(instruction)));
    this.task = this.tasks.start(image.start);
    this.task.cpu.setModes(job.modes);
    this.at = image.start;
  }

  /** The system or a library has called a routine of the program, which has not returned. */
  get isInCallback(): boolean {
    return this.#callbacks > 0;
  }

  /** Runs the main program. A return from it ends the step. */
  run(): never {
    this.#runUntilReturnOf(this.task);
    if (this.task.openStatements > 0)
      this.job.log.message(
        'UNFINISHED_IO',
        'the program ended inside an I/O statement; is a call such as $WFF missing?',
      );
    throw new StepExit();
  }

  /** Runs one of the program's routines on a CPU of its own while the tasks stand still, and gives its S1. */
  callRoutine(address: number, values: readonly bigint[] = []): bigint {
    if (this.#callbacks >= MOST_CALLBACKS)
      throw new CosError('BAD_CALL', `calls back into the program nest at most ${MOST_CALLBACKS} deep`);
    const { task: caller, at, tasks } = this;
    const task = tasks.start(address);
    const waiting = tasks.ready.filter((other) => other !== task);
    task.owner = caller.owner;
    task.cpu.setModes(caller.cpu.modes);
    task.cpu.registers.b.set(caller.cpu.registers.b.subarray(1), 1);
    task.cpu.registers.s.set(values, 1);
    tasks.ready = [task];
    this.#callbacks++;
    try {
      this.#runUntilReturnOf(task);
      return task.cpu.registers.s[1];
    } finally {
      this.#callbacks--;
      tasks.end(task);
      tasks.ready.unshift(...waiting);
      [this.task, this.at] = [caller, at];
    }
  }

  levels(most?: number): CallLevel[] {
    return callLevels(this.image, this.task.cpu, this.at, most);
  }

  /** Writes out the program's buffers and frees its memory. */
  finish(): void {
    try {
      this.datasets.finishAll();
    } finally {
      this.tasks.free();
      this.space.memory.free();
    }
  }

  #runUntilReturnOf(first: Task): void {
    try {
      for (;;) {
        const stop = this.#takeTurn();
        if (stop.reason !== 'error-exit' || stop.at !== 4 * JCB.returnPoint) this.#serve(stop);
        else if (this.task === first) return;
        else this.endTask();
      }
    } catch (error) {
      if (!(error instanceof CosError) || error instanceof ProgramError) throw error;
      const task = this.tasks.all.size > 1 + this.#callbacks ? [`in task ${this.task.id}`] : [];
      const lines = [error.message, ...task, ...describeFault(this.image, this.task.cpu, this.at)];
      throw new ProgramError(error.code === 'OPERAND_RANGE' ? 'AB054' : error.code, lines.join('\n'), { cause: error });
    }
  }

  /** Ends the present task. The end of the main program's is the end of the step. */
  endTask(): void {
    const [main] = this.tasks.all.values();
    if (this.task === main) throw new StepExit();
    for (const address of this.task.commons.values()) heapOf('$TSKCOM', this.job).free(address);
    this.tasks.end(this.task);
    [this.task, this.at] = [main, Math.max(0, main.cpu.p - 2)];
  }

  #takeTurn(): Stop {
    const task = this.tasks.ready[0];
    if (task === undefined)
      throw new CosError('UT024', ['deadlock: every task is blocked', ...this.tasks.describe()].join('\n'));
    const limits = this.#limits;
    limits.checkInstructions();
    const { cpu } = task;
    const before = cpu.executed;
    const stop = cpu.run({
      budget: Math.min(this.#trace ? TURN / 256 : TURN, limits.instructionsLeft),
      trace: this.#trace,
    });
    const executed = cpu.executed - before;
    limits.instructionsLeft -= executed;
    this.#semaphoreWaits = stop.reason === 'semaphore' && executed === 1 ? this.#semaphoreWaits + 1 : 0;
    this.task = task;
    this.at = stop.at;
    this.lastStop = stop;
    if (stop.reason === 'budget' || ++this.#exits % EXITS_BETWEEN_CHECKS === 0) limits.checkTimeIfDue();
    this.#poll?.();
    return stop;
  }

  #serve(stop: Stop): void {
    const { task, tasks } = this;
    const { cpu } = task;
    if (stop.reason === 'exit') serveRequest(this, cpu);
    else if (stop.reason === 'semaphore') {
      if (this.#semaphoreWaits > tasks.ready.length)
        throw new CosError('AB194', 'deadlock: no task is left to clear the semaphore');
      tasks.rotate();
    } else if (stop.reason === 'budget') {
      if (++this.#turns % TURNS_BETWEEN_IDLE_CHECKS === 0 && tasks.ready.length === 1 && isIdling(cpu)) {
        throw new CosError('AB023', 'the program is in an endless loop, which changes nothing');
      }
      tasks.rotate();
    } else {
      const binding = stop.reason === 'error-exit' ? this.#bindingAt(stop.at >> 2) : undefined;
      if (binding === undefined) throw faultOf(stop, cpu);
      cpu.p = cpu.registers.b[0];
      binding.serve({ program: this, task, cpu, stub: binding.stub, offset: stop.at - 4 * binding.stub.entry });
    }
    // A task that is always in the library never uses up a turn, but must not starve the others.
    if (stop.reason !== 'budget' && this.#exits % (64 * EXITS_BETWEEN_CHECKS) === 0) tasks.rotate();
  }

  #bindingAt(word: number): { readonly stub: Stub; readonly serve: Binding } | undefined {
    const known = this.#bindings.get(word);
    if (known) return known;
    const stub = stubAt(this.space.memory.words, word);
    if (stub) this.#bindings.set(word, { stub, serve: bind(stub.name) });
    return this.#bindings.get(word);
  }
}
