import type { Cpu } from '@coslib/core-cpu';
import { bitsOf, type CallArgument, takeArguments } from '@coslib/core-cpu/library';
import type { Job } from '@coslib/syslib';
import { CosError } from '@coslib/word';
import type { Argument, ValueType } from '@coslib/word/signature';
import type { Stub } from '../loader/stubs.ts';
import type { JobMemory } from '../system/job-memory.ts';
import type { ProgramDatasets } from '../system/program-datasets.ts';
import type { Task, Tasks } from '../tasks/tasks.ts';

/** What a library routine needs of the program that calls it. */
export interface CallingProgram {
  readonly job: Job;
  readonly space: JobMemory;
  readonly datasets: ProgramDatasets;
  readonly tasks: Tasks;
  /** Runs the program's routine at a parcel address, with `values` in S1 upward, and gives its S1. */
  callRoutine(address: number, values?: readonly bigint[]): bigint;
  /** Ends the present task. */
  endTask(): void;
}

/** A program's call of an external. P already holds the return address, which a binding may change. */
export interface Call {
  readonly program: CallingProgram;
  readonly task: Task;
  readonly cpu: Cpu;
  readonly stub: Stub;
  /** How many parcels past the entry the call landed. */
  readonly offset: number;
}

export type Binding = (call: Call) => void;

export const TRUE: bigint = 2n ** 64n - 1n;

/** The words below this address hold the control statement in the JCB, so no numeric argument can lie there. */
export const FIRST_NUMBER_ADDRESS = 0o100;
/** The first parcel of `A6 address`, less the address's high bits. */
const LOAD_A6 = 0o020600;

/** The bits of an address, or of a list's count, in a word's low half. */
export const MASK_24 = 0xff_ffff;
/** In the high half of a list's header. */
const BY_VALUE = 1 << 30;

/** How many arguments the list at a word address has, read from the memory's halves of words. */
export function countInList(halves: Int32Array, list: number): number {
  return halves[2 * list + 1] & BY_VALUE ? 0 : halves[2 * list] & MASK_24;
}

/** The words in one value of a type. */
export function widthOf(type: ValueType): number {
  return type === 'triple' ? 3 : type === 'complex' || type === 'double' ? 2 : 1;
}

export function badCall({ stub }: Call, problem: string): CosError {
  return new CosError('BAD_CALL', `${stub.name}: ${problem}`);
}

/** The argument list of a call by address, which must have at least `least` arguments. */
export function argumentsOf(call: Call, least = 0): CallArgument[] {
  const args = takeArguments(call.cpu, call.stub.sequence, call.stub.entry);
  if (args.length < least)
    throw badCall(call, `it needs ${least} argument${least === 1 ? '' : 's'}, but the call has ${args.length}`);
  return args;
}

/** Words of an argument, with an error that names it if they are outside the field. */
export function argumentWords({ cpu, stub }: Call, name: string, address: number, count: number): BigUint64Array {
  try {
    return cpu.memory.view(address, count);
  } catch (error) {
    throw error instanceof CosError ? new CosError('AB054', `${stub.name}: argument ${name}: ${error.message}`) : error;
  }
}

/** Refuses a small number that was written in an argument list where its address belongs. */
export function checkIsAddress(call: Call, { name, type }: Argument, address: number): void {
  if (address >= FIRST_NUMBER_ADDRESS || (type !== 'integer' && type !== 'integer64' && type !== 'real')) return;
  throw badCall(call, `${name} is given as ${address}, which is no address of data; for a constant write =${address}`);
}

/** Refuses a call by value that has just set up a list of addresses, whose arguments are thus not in registers. */
export function checkIsByValue(call: Call): void {
  const { memory, registers } = call.cpu;
  const { halves } = call.program.space;
  const list = registers.a[6];
  if (halves[2 * list + 1] >>> 30 !== 0 || countInList(halves, list) === 0) return;
  const { words } = memory;
  // A6 may be left over from an earlier call, so it counts only if the instruction before the jump loaded it.
  const parcel = (at: number): number => bitsOf(words[at >> 2] ?? 0n, 16 * (at & 3), 16 * (at & 3) + 15);
  const load = registers.b[0] - 4;
  if (parcel(load) !== (LOAD_A6 | (list >> 16)) || parcel(load + 1) !== (list & 0xffff)) return;
  throw badCall(call, 'it takes its arguments in registers, but the call passes addresses; use CALLV, not CALL');
}
