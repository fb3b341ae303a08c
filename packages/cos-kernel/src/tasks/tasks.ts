// The scheduler of a Cray program's tasks. Each task is an emulated CPU with registers of its own, and all share the
// program's memory. They are not threads: one runs at a time, until it has used its turn, waits or ends, and then the
// next in line does. So a multitasked program gives the same result on every run.
import { type CentralMemory, Cpu } from '@coslib/core-cpu';
import { CosError } from '@coslib/word';
import { signedHalvesOf } from '@coslib/word/library';
import { MOST_TASKS } from '../loader/stubs.ts';
import { JCB } from '../system/tables.ts';

export class Task {
  readonly id: number;
  readonly cpu: Cpu;
  /** All its registers, and its S registers alone, in halves of words. */
  readonly registerHalves: Int32Array;
  readonly scalarHalves: Int32Array;
  /** What TSKVALUE gives. */
  value = 0n;
  /** What it is blocked on, such as `lock 3`. */
  waitingFor: string | undefined;
  /** The tasks blocked in TSKWAIT on this one. */
  readonly joiners: Task[] = [];
  /** The I/O statements that it is in the middle of, during which it keeps its turn. */
  openStatements = 0;
  /** Which of TSKSTART's argument lists it has. */
  listSlot: number | undefined;
  /** The task whose stack and TASK COMMON it uses: itself, unless it only runs a routine that a library has called back. */
  owner: Task = this;
  /** The address of its copy of each TASK COMMON block, by that of the block. */
  readonly commons: Map<number, number> = new Map();

  constructor(id: number, cpu: Cpu) {
    this.id = id;
    this.cpu = cpu;
    const { buffer, byteOffset, length } = cpu.registers.bytes;
    this.registerHalves = new Int32Array(buffer, byteOffset, length / 4);
    this.scalarHalves = signedHalvesOf(cpu.registers.s);
  }
}

export class Tasks {
  /** The live ones, by identifier. */
  readonly all: Map<number, Task> = new Map();
  /** Those that can run, the present one first. */
  ready: Task[] = [];
  readonly #memory: CentralMemory;
  #lastId = 0;

  constructor(memory: CentralMemory) {
    this.#memory = memory;
  }

  /** A new task that has just been called at a parcel address. It is last in line. */
  start(address: number): Task {
    if (this.all.size >= MOST_TASKS) throw new CosError('AB199', `a program has at most ${MOST_TASKS} tasks at once`);
    const task = new Task(++this.#lastId, new Cpu(this.#memory));
    task.cpu.p = address;
    task.cpu.registers.b[0] = 4 * JCB.returnPoint;
    this.all.set(task.id, task);
    this.ready.push(task);
    return task;
  }

  /** Sends the present task to the back of the line. */
  rotate(): void {
    if (this.ready.length > 1 && this.ready[0].openStatements === 0) this.ready.push(this.ready.shift() as Task);
  }

  block(task: Task, waitingFor: string, queue: Task[]): void {
    task.waitingFor = waitingFor;
    queue.push(task);
    this.ready = this.ready.filter((other) => other !== task);
  }

  wake(tasks: readonly Task[]): void {
    for (const task of tasks) task.waitingFor = undefined;
    this.ready.push(...tasks);
  }

  end(task: Task): void {
    this.all.delete(task.id);
    this.ready = this.ready.filter((other) => other !== task);
    this.wake(task.joiners);
    task.cpu.free();
  }

  /** A line for each task. */
  describe(): string[] {
    return [...this.all.values()].map(({ id, value, waitingFor, joiners }) => {
      const state = waitingFor ? `waits for ${waitingFor}` : id === this.ready[0]?.id ? 'is running' : 'is ready';
      return `task ${id} with value ${BigInt.asIntN(64, value)} ${state}; ${joiners.length} waiting for it`;
    });
  }

  free(): void {
    for (const { cpu } of this.all.values()) cpu.free();
  }
}
