// The routines whose result is part of a call itself, and not of any argument's value.
import { bitsOf } from '@coslib/core-cpu/library';
import { argumentsOf, type Binding, badCall } from '../call.ts';

export const CALL_ADAPTERS: Readonly<Partial<Record<string, Binding>>> = {
  LOC: (call): void => call.cpu.registers.s.set([argumentsOf(call, 1)[0].word], 1),
  // B01 points to the list that the caller was itself called with.
  NUMARG: (call): void => {
    if (call.stub.sequence === '1.10') throw badCall(call, 'the CFT 1.10 sequence passes no count of arguments');
    const { b, s } = call.cpu.registers;
    s[1] = b[1] === 0 ? 0n : BigInt(bitsOf(call.cpu.memory.read(b[1]), 40, 63));
  },
};
