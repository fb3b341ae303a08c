// Instructions 140 to 177. Each returns a stop code.
import { operate } from '../../../word/kernels/arithmetic/arrays';
import { SIGN } from '../../../word/kernels/arithmetic/fields';
import { MULTIPLY, RECIPROCAL } from '../../../word/src/arithmetic/operations';
import { S_AT, VM_AT } from '../../../word/src/registers/layout';
import { ILLEGAL_INSTRUCTION, MEMORY_AT, RUNNING, ZERO_AT } from '../../src/machine/state';
import {
  ADDRESS_MASK,
  addressOfV,
  fieldLength,
  getA,
  getAk,
  outOfRange,
  outsideField,
  shiftPairLeft,
  shiftPairRight,
  vectorLength,
} from './access';

/** Logical and integer operations. Inlined with a constant opcode, so the loop holds no choice. @inline */
function combine(opcode: u32, length: u32, first: usize, step: usize, vk: usize, vi: usize, mask: u64): void {
  let at: u32 = 0;
  for (; opcode !== 0o146 && at + 16 <= length << 3; at += 16) {
    const x = step ? v128.load(first) : v128.load64_splat(first);
    const y = v128.load(vk + at);
    let z: v128;
    if (opcode === 0o140) z = v128.and(x, y);
    else if (opcode === 0o142) z = v128.or(x, y);
    else if (opcode === 0o144) z = v128.xor(x, y);
    else z = opcode === 0o154 ? i64x2.add(x, y) : i64x2.sub(x, y);
    v128.store(vi + at, z);
    first += 2 * step;
  }
  for (; at < length << 3; at += 8) {
    const x = load<u64>(first);
    const y = load<u64>(vk + at);
    let z: u64;
    if (opcode === 0o140) z = x & y;
    else if (opcode === 0o142) z = x | y;
    else if (opcode === 0o144) z = x ^ y;
    else if (opcode === 0o146) z = y ^ ((x ^ y) & <u64>(<i64>mask >> 63));
    else if (opcode === 0o154) z = x + y;
    else z = x - y;
    store<u64>(vi + at, z);
    first += step;
    mask <<= 1;
  }
}

/** 150 to 153. Each element is read before its place is written, so Vi may be Vj. */
function shift(opcode: u32, length: u32, vj: usize, count: u32, vi: usize): void {
  let previous: u64 = 0;
  for (let n: u32 = 0; n < length; n++) {
    const element = load<u64>(vj + (n << 3));
    const next = opcode === 0o152 && n + 1 < length ? load<u64>(vj + (n << 3), 8) : 0;
    store<u64>(
      vi + (n << 3),
      opcode & 1 ? shiftPairRight(previous, element, count) : shiftPairLeft(element, next, count),
    );
    if (opcode === 0o153) previous = element;
  }
}

function countOnes(length: u32, vj: usize, vi: usize, keep: u64): void {
  for (let at: u32 = 0; at < length << 3; at += 8) store<u64>(vi + at, popcnt<u64>(load<u64>(vj + at)) & keep);
}

/** 175. The low bits of k choose zero, not zero, plus or minus; its high bit packs the element numbers into Vi. */
function makeMask(cpu: usize, length: u32, vj: usize, k: u32, vi: usize): void {
  const tested: u64 = k & 2 ? SIGN : ~(<u64>0);
  let mask: u64 = 0;
  for (let n: u32 = 0; n < length; n++) {
    const matches = <u32>((load<u64>(vj + (n << 3)) & tested) !== 0) ^ (~k & 1);
    mask |= (<u64>matches) << (63 - <u64>n);
    if ((k >> 2) & matches) {
      store<u64>(vi, <u64>n);
      vi += 8;
    }
  }
  store<u64>(cpu, mask, VM_AT);
}

/** Between a vector and words that are all in the field, `step` bytes apart. @inline */
function copyWords(storing: bool, length: u32, vector: usize, word: usize, step: i32): void {
  const end = vector + (length << 3);
  for (; step === 8 && vector + 32 <= end; vector += 32) {
    const from = storing ? vector : word;
    const to = storing ? word : vector;
    v128.store(to, v128.load(from));
    v128.store(to, v128.load(from, 16), 16);
    word += 32;
  }
  for (; vector < end; vector += 8) {
    store<u64>(storing ? word : vector, load<u64>(storing ? vector : word));
    word += step;
  }
}

/** 176 and 177: at A0 plus multiples of Ak, or plus the elements of Vk. @inline */
function transfer(cpu: usize, storing: bool, length: u32, vector: usize, indexed: u32, k: u32): i32 {
  const memory = load<u32>(cpu, MEMORY_AT);
  const limit = fieldLength(cpu);
  const start = getA(cpu, 0);
  const stride = getAk(cpu, k);
  const first = start & ADDRESS_MASK;
  const step = ((<i32>stride) << 8) >> 8;
  if (!indexed && first < limit && first + <u32>(<i32>(length - 1) * step) < limit) {
    copyWords(storing, length, vector, memory + (first << 3), step << 3);
    return RUNNING;
  }
  let stop = RUNNING;
  for (let n: u32 = 0; n < length; n++) {
    const address = (start + (indexed ? load<u32>(addressOfV(cpu, k) + (n << 3)) : n * stride)) & ADDRESS_MASK;
    if (address >= limit) {
      if (stop === RUNNING) stop = outsideField(cpu, address);
      if (!storing) store<u64>(vector + (n << 3), 0);
    } else if (storing) store<u64>(memory + (address << 3), load<u64>(vector + (n << 3)));
    else store<u64>(vector + (n << 3), load<u64>(memory + (address << 3)));
  }
  return stop;
}

export function executeVector(cpu: usize, opcode: u32, i: u32, j: u32, k: u32): i32 {
  const length = vectorLength(cpu);
  const vi = addressOfV(cpu, i);
  const vj = addressOfV(cpu, j);
  const vk = addressOfV(cpu, k);
  // An even opcode takes Sj as its first operand, an odd one Vj.
  const first = opcode & 1 ? vj : cpu + (j ? S_AT + (j << 3) : ZERO_AT);
  const step = (opcode & 1) << 3;
  switch (opcode & 0o176) {
    case 0o140:
      combine(0o140, length, first, step, vk, vi, 0);
      return RUNNING;
    case 0o142:
      combine(0o142, length, first, step, vk, vi, 0);
      return RUNNING;
    case 0o144:
      combine(0o144, length, first, step, vk, vi, 0);
      return RUNNING;
    case 0o146:
      combine(0o146, length, first, step, vk, vi, load<u64>(cpu, VM_AT));
      return RUNNING;
    case 0o150:
    case 0o152:
      shift(opcode, length, vj, getAk(cpu, k), vi);
      return RUNNING;
    case 0o154:
      combine(0o154, length, first, step, vk, vi, 0);
      return RUNNING;
    case 0o156:
      combine(0o156, length, first, step, vk, vi, 0);
      return RUNNING;
    case 0o174:
      if (opcode === 0o175) makeMask(cpu, length, vj, k, vi);
      else if (k === 0) return operate(RECIPROCAL, length, vj, 8, vj, 0, vi) ? outOfRange(cpu) : RUNNING;
      else if (k <= 2) countOnes(length, vj, vi, k === 1 ? 127 : 1);
      else return ILLEGAL_INSTRUCTION;
      return RUNNING;
    case 0o176:
      if (opcode === 0o176) return j > 1 ? ILLEGAL_INSTRUCTION : transfer(cpu, false, length, vi, j, k);
      return i > 1 ? ILLEGAL_INSTRUCTION : transfer(cpu, true, length, vj, i, k);
    default:
      return operate(MULTIPLY + ((opcode - 0o160) >> 1), length, first, step, vk, 8, vi) ? outOfRange(cpu) : RUNNING;
  }
}
