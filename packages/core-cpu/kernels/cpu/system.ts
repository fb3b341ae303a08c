// The rarer scalar instructions: modes, shared registers, block transfers and constants. Each returns a stop code.
import { SIGN } from '../../../word/kernels/arithmetic/fields';
import { B_AT, T_AT, VL_AT, VM_AT } from '../../../word/src/registers/layout';
import {
  BIDIRECTIONAL_MEMORY,
  FLOATING_POINT_ERROR_SEEN,
  FLOATING_POINT_INTERRUPT,
  ILLEGAL_INSTRUCTION,
  MEMORY_AT,
  MODES_AT,
  OPERAND_RANGE_INTERRUPT,
  RUNNING,
  SB_AT,
  SEMAPHORE_WAIT,
  SEMAPHORES_AT,
  ST_AT,
} from '../../src/machine/state';
import {
  ADDRESS_MASK,
  fieldLength,
  getA,
  getAk,
  getS,
  getSj,
  MASK_24,
  outsideField,
  setA,
  setS,
  sharedCells,
} from './access';

/** 002: the vector length and the modes. */
export function setMode(cpu: usize, i: u32, k: u32): i32 {
  let modes = load<u32>(cpu, MODES_AT);
  if (i === 0) store<u32>(cpu, getAk(cpu, k) & 63, VL_AT);
  else if (i === 1) modes = (modes | FLOATING_POINT_INTERRUPT) & ~FLOATING_POINT_ERROR_SEEN;
  else if (i === 2) modes &= ~(FLOATING_POINT_INTERRUPT | FLOATING_POINT_ERROR_SEEN);
  else if (i === 3) modes |= OPERAND_RANGE_INTERRUPT;
  else if (i === 4) modes &= ~OPERAND_RANGE_INTERRUPT;
  else if (i === 5) modes &= ~BIDIRECTIONAL_MEMORY;
  else if (i === 6) modes |= BIDIRECTIONAL_MEMORY;
  store<u32>(cpu, modes, MODES_AT);
  return RUNNING;
}

/** 003: the vector mask and the semaphores. */
export function setMaskOrSemaphore(cpu: usize, i: u32, jk: u32): i32 {
  if (i === 0) {
    store<u64>(cpu, getSj(cpu, jk >> 3), VM_AT);
    return RUNNING;
  }
  if (i < 4 || i === 5 || jk >= 32) return ILLEGAL_INSTRUCTION;
  const semaphores = load<u32>(sharedCells(cpu), SEMAPHORES_AT);
  const bit = <u32>0x80000000 >> jk;
  if (i === 4 && semaphores & bit) return SEMAPHORE_WAIT;
  store<u32>(sharedCells(cpu), i === 6 ? semaphores & ~bit : semaphores | bit, SEMAPHORES_AT);
  return RUNNING;
}

/** 026 and 027: bit counts and the shared B registers. */
export function countOrShare(cpu: usize, zeros: bool, i: u32, j: u32, k: u32): i32 {
  const shared = sharedCells(cpu) + SB_AT + (j << 2);
  if (k === 0) setA(cpu, i, <u32>(zeros ? clz<u64>(getSj(cpu, j)) : popcnt<u64>(getSj(cpu, j))));
  else if (k === 1 && !zeros) setA(cpu, i, <u32>popcnt<u64>(getSj(cpu, j)) & 1);
  else if (k !== 7) return ILLEGAL_INSTRUCTION;
  else if (zeros) store<u32>(shared, getA(cpu, i));
  else setA(cpu, i, load<u32>(shared));
  return RUNNING;
}

/** 034 to 037: a run of B or T registers from or to memory at A0. Register numbers wrap. */
export function transferBlock(cpu: usize, opcode: u32, i: u32, first: u32): i32 {
  const memory = load<u32>(cpu, MEMORY_AT);
  const limit = fieldLength(cpu);
  const count = getA(cpu, i) & 127;
  let stop = RUNNING;
  for (let n: u32 = 0; n < count; n++) {
    const address = (getA(cpu, 0) + n) & ADDRESS_MASK;
    const inside = address < limit;
    const word = memory + (address << 3);
    const register = (first + n) & 63;
    if (!inside && stop === RUNNING) stop = outsideField(cpu, address);
    if (opcode === 0o34) store<u32>(cpu + (register << 2), inside ? load<u32>(word) & MASK_24 : 0, B_AT);
    else if (opcode === 0o36) store<u64>(cpu + (register << 3), inside ? load<u64>(word) : 0, T_AT);
    else if (!inside) continue;
    else if (opcode === 0o35) store<u64>(word, <u64>(load<u32>(cpu + (register << 2), B_AT) & MASK_24));
    else store<u64>(word, load<u64>(cpu + (register << 3), T_AT));
  }
  return stop;
}

/** 071: an A register widened, or a real constant. @inline */
export function widenOrConstant(cpu: usize, j: u32, k: u32): u64 {
  const signed = <i64>(((<i32>getAk(cpu, k)) << 8) >> 8);
  if (j === 0) return <u64>getAk(cpu, k);
  if (j === 1) return <u64>signed;
  if (j === 2) return (<u64>signed & SIGN) | 0x4030000000000000 | <u64>abs<i64>(signed);
  if (j === 3) return 0x4030c00000000000;
  return 0x4000800000000000 + ((<u64>(j - 4)) << 48);
}

/** 072: the clock, the semaphores or a shared T register to Si. */
export function readShared(cpu: usize, i: u32, jk: u32, clock: u64): i32 {
  if (jk === 0) setS(cpu, i, clock);
  else if (jk === 2) setS(cpu, i, (<u64>load<u32>(sharedCells(cpu), SEMAPHORES_AT)) << 32);
  else if ((jk & 7) === 3) setS(cpu, i, load<u64>(sharedCells(cpu) + (jk & 0o70), ST_AT));
  else return ILLEGAL_INSTRUCTION;
  return RUNNING;
}

/** 073: the mask or the status to Si, or Si to the semaphores or a shared T register. */
export function readStatusOrShare(cpu: usize, i: u32, jk: u32): i32 {
  if (jk === 0) setS(cpu, i, load<u64>(cpu, VM_AT));
  else if (jk === 1) setS(cpu, i, SIGN | ((<u64>(load<u32>(cpu, MODES_AT) & 15)) << 48) | 0xffffffff);
  else if (jk === 2) store<u32>(sharedCells(cpu), <u32>(getS(cpu, i) >> 32), SEMAPHORES_AT);
  else if ((jk & 7) === 3) store<u64>(sharedCells(cpu) + (jk & 0o70), getS(cpu, i), ST_AT);
  else return ILLEGAL_INSTRUCTION;
  return RUNNING;
}
