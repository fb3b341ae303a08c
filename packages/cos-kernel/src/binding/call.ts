import { type CallArgument, type Cpu, takeArguments } from '@coslib/core-cpu';
import { CosError } from '@coslib/word';
import type { ValueType } from '@coslib/word/signature';
import type { Execution } from '../execution/execution.ts';
import type { Task } from '../execution/tasks.ts';
import type { Stub } from '../loader/stubs.ts';

/** A program's call of an external. P already holds the return address, which a binding may change. */
export interface Call {
  readonly program: Execution;
  readonly task: Task;
  readonly cpu: Cpu;
  readonly stub: Stub;
  /** How many parcels past the entry the call landed. */
  readonly offset: number;
}

export type Binding = (call: Call) => void;

export const TRUE: bigint = 2n ** 64n - 1n;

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
