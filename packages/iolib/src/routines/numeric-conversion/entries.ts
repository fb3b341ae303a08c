// NICV and NOCV as compiled programs call them, with their arguments in registers.
import type { Job } from '@coslib/syslib';
import { type IoCall, wordsAt } from '../../linkage/call.ts';
import { nicv, noconv } from './conversion.ts';

function signedRegisters({ registers }: IoCall, first: number, count: number): number[] {
  return Array.from(registers.s.subarray(first, first + count), (word) => Number(BigInt.asIntN(64, word)));
}

/** S1-S5 hold the characters' address, width, digits, scale and mode. S1-S4 get the result, status and next character. */
export function nicvEntry(_job: Job, call: IoCall): undefined {
  const [address, width, digits, scale, mode] = signedRegisters(call, 1, 5);
  const { result, status, next } = nicv(wordsAt(call, address, width), width, digits, scale, mode);
  call.registers.s.set([result[0], result[1] ?? 0n, BigInt(status), BigInt(next)], 1);
}

/** S1 and S2 hold the value; S3-S7 width, digits, scale, mode and the characters' address. */
export function nocvEntry(_job: Job, call: IoCall): undefined {
  const [width, digits, scale, mode, address] = signedRegisters(call, 3, 5);
  noconv(call.registers.s.subarray(1, 3), wordsAt(call, address, width), width, digits, scale, mode);
}
