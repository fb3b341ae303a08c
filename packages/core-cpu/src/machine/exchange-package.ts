// The 16 words that the machine swaps at every exit. Bits are numbered from the left.
import { checkArray } from '@coslib/word/library';
import type { Cpu, StopReason } from './cpu.ts';

const FLAG_BITS: Partial<Record<StopReason, number>> = {
  semaphore: 15,
  'floating-point': 33,
  'operand-range': 34,
  'program-range': 35,
  'illegal-instruction': 38,
  'error-exit': 38,
  exit: 39,
};

/** A value placed so that it ends at bit `last`. */
const endingAt = (last: number, value: number | boolean): bigint => BigInt(value) << BigInt(63 - last);

/**
 * Makes a CPU's exchange package: the 16 words in which the machine saves a program's state.
 *
 * @param cpu The processor, which is not changed.
 * @param reason The stop that caused the exchange, whose flag is then set.
 * @returns P, VL, the modes, the field's limits and the A and S registers. It holds no B, T, V or VM.
 */
export function saveExchangePackage(cpu: Cpu, reason?: StopReason): BigUint64Array {
  const { modes, registers } = cpu;
  const limit = Math.ceil(cpu.memory.words.length / 32);
  const flag = reason && FLAG_BITS[reason];
  const words = new BigUint64Array(16);
  words[0] = endingAt(39, cpu.p);
  words[1] =
    endingAt(35, reason === 'semaphore') |
    endingAt(36, modes.floatingPointError) |
    endingAt(37, modes.bidirectionalMemory);
  words[2] =
    endingAt(34, limit) | endingAt(35, modes.operandRangeInterrupt) | endingAt(37, modes.floatingPointInterrupt);
  words[3] = endingAt(30, registers.vl) | (flag ? endingAt(flag, true) : 0n);
  // Extended addressing, and cluster 1.
  words[4] = endingAt(0, true) | endingAt(39, 1);
  words[5] = endingAt(34, limit);
  for (let i = 0; i < 8; i++) words[i] |= BigInt(registers.a[i] & 0xff_ffff);
  words.set(registers.s, 8);
  return words;
}

/**
 * Sets a CPU's P, VL, modes and A and S registers from an exchange package. The field's limits are ignored.
 *
 * @param cpu The processor to change.
 * @param words The package's 16 words.
 * @throws `BAD_ARGUMENT` if there are fewer.
 */
export function loadExchangePackage(cpu: Cpu, words: BigUint64Array): void {
  checkArray('loadExchangePackage', 'words', words, BigUint64Array, 16);
  const field = (word: number, last: number, width: number): number =>
    Number(BigInt.asUintN(width, words[word] >> BigInt(63 - last)));
  cpu.p = field(0, 39, 24);
  cpu.registers.vl = field(3, 30, 7);
  cpu.setModes({
    floatingPointError: field(1, 36, 1) === 1,
    bidirectionalMemory: field(1, 37, 1) === 1,
    operandRangeInterrupt: field(2, 35, 1) === 1,
    floatingPointInterrupt: field(2, 37, 1) === 1,
  });
  for (let i = 0; i < 8; i++) cpu.registers.a[i] = field(i, 63, 24);
  cpu.registers.s.set(words.subarray(8, 16));
}
