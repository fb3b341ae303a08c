// Registers and faults. `cpu` is the address of a CPU's state. Register 0 in the j, k or h place is a constant.
import { SIGN } from '../../../word/kernels/arithmetic/fields';
import { A_AT, S_AT, V_AT, VL_AT } from '../../../word/src/registers/layout';
import {
  BAD_ADDRESS_AT,
  FIELD_LENGTH_AT,
  FLOATING_POINT,
  FLOATING_POINT_ERROR_SEEN,
  FLOATING_POINT_INTERRUPT,
  HEADER_BYTES,
  MEMORY_AT,
  MODES_AT,
  OPERAND_RANGE,
  OPERAND_RANGE_INTERRUPT,
  RUNNING,
} from '../../src/machine/state';

export const MASK_24: u32 = 0xffffff;
export const ADDRESS_MASK: u32 = 0x3fffff;

/** @inline */
export function getA(cpu: usize, n: u32): u32 {
  return load<u32>(cpu + (n << 2), A_AT) & MASK_24;
}

/** @inline */
export function setA(cpu: usize, n: u32, value: u32): void {
  store<u32>(cpu + (n << 2), value & MASK_24, A_AT);
}

/** @inline */
export function getAj(cpu: usize, j: u32): u32 {
  return select<u32>(getA(cpu, j), 0, j);
}

/** @inline */
export function getAk(cpu: usize, k: u32): u32 {
  return select<u32>(getA(cpu, k), 1, k);
}

/** @inline */
export function getS(cpu: usize, n: u32): u64 {
  return load<u64>(cpu + (n << 3), S_AT);
}

/** @inline */
export function setS(cpu: usize, n: u32, value: u64): void {
  store<u64>(cpu + (n << 3), value, S_AT);
}

/** @inline */
export function getSj(cpu: usize, j: u32): u64 {
  return select<u64>(getS(cpu, j), 0, j);
}

/** @inline */
export function getSk(cpu: usize, k: u32): u64 {
  return select<u64>(getS(cpu, k), SIGN, k);
}

/** @inline */
export function addressOfV(cpu: usize, n: u32): usize {
  return cpu + V_AT + (n << 9);
}

/** @inline */
export function vectorLength(cpu: usize): u32 {
  return ((load<u32>(cpu, VL_AT) - 1) & 63) + 1;
}

/** @inline */
export function sharedCells(cpu: usize): usize {
  return load<u32>(cpu, MEMORY_AT) - HEADER_BYTES;
}

/** @inline */
export function fieldLength(cpu: usize): u32 {
  return load<u32>(sharedCells(cpu), FIELD_LENGTH_AT);
}

/** The upper half of the 128 bits high:low, shifted left. @inline */
export function shiftPairLeft(high: u64, low: u64, count: u32): u64 {
  if (count >= 64) return count >= 128 ? 0 : low << (<u64>count - 64);
  return (high << (<u64>count)) | ((low >> 1) >> (63 - <u64>count));
}

/** The lower half of the 128 bits high:low, shifted right. @inline */
export function shiftPairRight(high: u64, low: u64, count: u32): u64 {
  if (count >= 64) return count >= 128 ? 0 : high >> (<u64>count - 64);
  return (low >> <u64>count) | ((high << 1) << (63 - <u64>count));
}

/** Notes a reference outside the field, and says whether to stop. */
export function outsideField(cpu: usize, address: u32): i32 {
  store<u32>(cpu, address, BAD_ADDRESS_AT);
  return load<u32>(cpu, MODES_AT) & OPERAND_RANGE_INTERRUPT ? OPERAND_RANGE : RUNNING;
}

/** Notes a floating-point range error, and says whether to stop. */
export function outOfRange(cpu: usize): i32 {
  const modes = load<u32>(cpu, MODES_AT);
  store<u32>(cpu, modes | FLOATING_POINT_ERROR_SEEN, MODES_AT);
  return modes & FLOATING_POINT_INTERRUPT ? FLOATING_POINT : RUNNING;
}
