// The interpreter. It decodes each parcel afresh, so programs may change their own code. It also exports the units and
// the longer instructions, for translated code to call.
import { add } from '../../word/kernels/arithmetic/add';
import { rangeErrorIn, SIGN } from '../../word/kernels/arithmetic/fields';
import { iterate, multiply, multiplyHalf, multiplyRounded } from '../../word/kernels/arithmetic/multiply';
import { reciprocal } from '../../word/kernels/arithmetic/reciprocal';
import { B_AT, T_AT } from '../../word/src/registers/layout';
import {
  ERROR_EXIT,
  EXECUTED_AT,
  HEAT_AT,
  HEAT_CELLS,
  HOT,
  ILLEGAL_INSTRUCTION,
  MEMORY_AT,
  NORMAL_EXIT,
  P_AT,
  PROGRAM_RANGE,
  RUNNING,
  SEMAPHORE_WAIT,
  STOPPED_AT,
} from '../src/machine/state';
import {
  ADDRESS_MASK,
  addressOfV,
  fieldLength,
  getA,
  getAj,
  getAk,
  getS,
  getSj,
  getSk,
  MASK_24,
  outOfRange,
  outsideField,
  setA,
  setS,
  sharedCells,
  shiftPairLeft,
  shiftPairRight,
  vectorLength,
} from './cpu/access';
import {
  countOrShare,
  readShared,
  readStatusOrShare,
  setMaskOrSemaphore,
  setMode,
  transferBlock,
  widenOrConstant,
} from './cpu/system';
import { executeVector } from './cpu/vector';

/** Words are stored little-endian, so parcel 0 is the last of the four. @inline */
function parcelAt(memory: usize, p: u32): u32 {
  return load<u16>(memory + ((p ^ 3) << 1));
}

/** 062 to 070. Apart from the loop, whose variables then stay in registers. */
function floatingPoint(cpu: usize, opcode: u32, i: u32, j: u32, k: u32): i32 {
  const x = getSj(cpu, j);
  const y = getSk(cpu, k);
  let result: u64;
  if (opcode <= 0o63) result = add(x, y ^ ((<u64>opcode) << 63));
  else if (opcode === 0o64) result = multiply(x, y);
  else if (opcode === 0o66) result = multiplyRounded(x, y);
  else if (opcode === 0o65) result = multiplyHalf(x, y);
  else if (opcode === 0o67) result = iterate(x, y);
  else result = reciprocal(x);
  setS(cpu, i, result);
  return rangeErrorIn(result) ? outOfRange(cpu) : RUNNING;
}

/** Whether jump 010 to 017 is taken: A0 or S0, tested for zero or for its sign, either way round. @inline */
function jumpTaken(cpu: usize, opcode: u32): bool {
  const tested = opcode & 4 ? getS(cpu, 0) : (<u64>getA(cpu, 0)) << 40;
  return <u32>((opcode & 2 ? tested & SIGN : tested) !== 0) === (opcode & 1);
}

/** 100 to 137: A or S from or to memory. Outside the field a load gives 0 and a store is dropped. @inline */
function reference(cpu: usize, memory: usize, limit: u32, opcode: u32, i: u32, jkm: u32): i32 {
  const address = (getAj(cpu, opcode & 7) + jkm) & ADDRESS_MASK;
  const word = memory + (address << 3);
  const kind = opcode & 0o30;
  if (address >= limit) {
    if (kind === 0) setA(cpu, i, 0);
    else if (kind === 0o20) setS(cpu, i, 0);
    return outsideField(cpu, address);
  }
  if (kind === 0o20) setS(cpu, i, load<u64>(word));
  else if (kind === 0o30) store<u64>(word, getS(cpu, i));
  else if (kind === 0) setA(cpu, i, load<u32>(word));
  else store<u64>(word, <u64>getA(cpu, i));
  return RUNNING;
}

/** Counts a jump, and stops if its target has been jumped to `threshold` times. @inline */
function noteJump(cpu: usize, p: u32, threshold: u32): i32 {
  const cell = sharedCells(cpu) + ((p & (HEAT_CELLS - 1)) << 1);
  const heat = <u32>load<u16>(cell, HEAT_AT);
  if (heat >= threshold) return threshold === 0 ? RUNNING : HOT;
  store<u16>(cell, heat + 1, HEAT_AT);
  return RUNNING;
}

export function addUnit(x: u64, y: u64): u64 {
  return add(x, y);
}

export function multiplyUnit(x: u64, y: u64): u64 {
  return multiply(x, y);
}

export function multiplyHalfUnit(x: u64, y: u64): u64 {
  return multiplyHalf(x, y);
}

export function multiplyRoundedUnit(x: u64, y: u64): u64 {
  return multiplyRounded(x, y);
}

export function iterateUnit(x: u64, y: u64): u64 {
  return iterate(x, y);
}

export function reciprocalUnit(x: u64, _: u64): u64 {
  return reciprocal(x);
}

export function shiftLeftUnit(high: u64, low: u64, count: u32): u64 {
  return shiftPairLeft(high, low, count);
}

export function shiftRightUnit(high: u64, low: u64, count: u32): u64 {
  return shiftPairRight(high, low, count);
}

/** One instruction that is 002, 034 to 037, or 140 and above. It returns a stop code. */
export function executeLong(cpu: usize, parcel: u32): i32 {
  const opcode = parcel >> 9;
  const i = (parcel >> 6) & 7;
  if (opcode >= 0o140) return executeVector(cpu, opcode, i, (parcel >> 3) & 7, parcel & 7);
  return opcode === 0o2 ? setMode(cpu, i, parcel & 7) : transferBlock(cpu, opcode, i, parcel & 63);
}

/**
 * Executes up to `budget` instructions, and returns the stop code: RUNNING if the budget was spent. With a
 * `threshold` of 0 it never stops as HOT.
 */
export function run(cpu: usize, budget: u32, threshold: u32): i32 {
  const memory = load<u32>(cpu, MEMORY_AT);
  const end = fieldLength(cpu) << 2;
  let p = load<u32>(cpu, P_AT) & MASK_24;
  let at = p;
  let unspent = budget;
  let stop = RUNNING;
  // Instructions that cannot stop the CPU go straight on to the next.
  while (unspent !== 0) {
    at = p;
    if (p >= end) {
      stop = PROGRAM_RANGE;
      break;
    }
    const parcel = parcelAt(memory, p++);
    const opcode = parcel >> 9;
    const i = (parcel >> 6) & 7;
    const j = (parcel >> 3) & 7;
    const k = parcel & 7;
    const jk = parcel & 63;
    unspent--;
    switch (opcode) {
      case 0o0:
        stop = ERROR_EXIT;
        break;
      case 0o1:
        continue;
      case 0o2:
        stop = setMode(cpu, i, k);
        break;
      case 0o3:
        stop = setMaskOrSemaphore(cpu, i, jk);
        break;
      case 0o4:
        stop = NORMAL_EXIT;
        break;
      case 0o5:
        p = load<u32>(cpu + (jk << 2), B_AT) & MASK_24;
        stop = noteJump(cpu, p, threshold);
        break;
      case 0o22:
        setA(cpu, i, jk);
        continue;
      case 0o23:
        setA(cpu, i, jk === 1 ? vectorLength(cpu) : <u32>getSj(cpu, j));
        continue;
      case 0o24:
        setA(cpu, i, load<u32>(cpu + (jk << 2), B_AT));
        continue;
      case 0o25:
        store<u32>(cpu + (jk << 2), getA(cpu, i), B_AT);
        continue;
      case 0o26:
      case 0o27:
        stop = countOrShare(cpu, opcode === 0o27, i, j, k);
        break;
      case 0o30:
        setA(cpu, i, getAj(cpu, j) + getAk(cpu, k));
        continue;
      case 0o31:
        setA(cpu, i, getAj(cpu, j) - getAk(cpu, k));
        continue;
      case 0o32:
        setA(cpu, i, getAj(cpu, j) * getAk(cpu, k));
        continue;
      case 0o33:
        setA(cpu, i, 0);
        continue;
      case 0o34:
      case 0o35:
      case 0o36:
      case 0o37:
        stop = transferBlock(cpu, opcode, i, jk);
        break;
      case 0o42:
        setS(cpu, i, ~(<u64>0) >> <u64>jk);
        continue;
      case 0o43:
        setS(cpu, i, ~(~(<u64>0) >> <u64>jk));
        continue;
      case 0o44:
        setS(cpu, i, getSj(cpu, j) & getSk(cpu, k));
        continue;
      case 0o45:
        setS(cpu, i, getSj(cpu, j) & ~getSk(cpu, k));
        continue;
      case 0o46:
        setS(cpu, i, getSj(cpu, j) ^ getSk(cpu, k));
        continue;
      case 0o47:
        setS(cpu, i, ~(getSj(cpu, j) ^ getSk(cpu, k)));
        continue;
      case 0o50:
        setS(cpu, i, getS(cpu, i) ^ ((getS(cpu, i) ^ getSj(cpu, j)) & getSk(cpu, k)));
        continue;
      case 0o51:
        setS(cpu, i, getSj(cpu, j) | getSk(cpu, k));
        continue;
      case 0o52:
      case 0o54:
        setS(cpu, opcode === 0o54 ? i : 0, getS(cpu, i) << (<u64>jk));
        continue;
      case 0o53:
      case 0o55:
        setS(cpu, opcode === 0o55 ? i : 0, (getS(cpu, i) >> 1) >> <u64>(63 - jk));
        continue;
      case 0o56:
        setS(cpu, i, shiftPairLeft(getS(cpu, i), getSj(cpu, j), getAk(cpu, k)));
        continue;
      case 0o57:
        setS(cpu, i, shiftPairRight(getSj(cpu, j), getS(cpu, i), getAk(cpu, k)));
        continue;
      case 0o60:
        setS(cpu, i, getSj(cpu, j) + getSk(cpu, k));
        continue;
      case 0o61:
        setS(cpu, i, getSj(cpu, j) - getSk(cpu, k));
        continue;
      case 0o62:
      case 0o63:
      case 0o64:
      case 0o65:
      case 0o66:
      case 0o67:
      case 0o70:
        stop = floatingPoint(cpu, opcode, i, j, k);
        break;
      case 0o71:
        setS(cpu, i, widenOrConstant(cpu, j, k));
        continue;
      case 0o72:
        stop = readShared(cpu, i, jk, load<u64>(cpu, EXECUTED_AT) + <u64>(budget - unspent));
        break;
      case 0o73:
        stop = readStatusOrShare(cpu, i, jk);
        break;
      case 0o74:
        setS(cpu, i, load<u64>(cpu + (jk << 3), T_AT));
        continue;
      case 0o75:
        store<u64>(cpu + (jk << 3), getS(cpu, i), T_AT);
        continue;
      case 0o76:
        setS(cpu, i, load<u64>(addressOfV(cpu, j) + ((getAk(cpu, k) & 63) << 3)));
        continue;
      case 0o77:
        store<u64>(addressOfV(cpu, i) + ((getAk(cpu, k) & 63) << 3), getSj(cpu, j));
        continue;
      default: {
        if (opcode >= 0o140) {
          stop = executeVector(cpu, opcode, i, j, k);
          break;
        }
        // The rest have a second parcel.
        if (p >= end) {
          stop = PROGRAM_RANGE;
          break;
        }
        const ijkm = (parcel << 16) | parcelAt(memory, p++);
        const jkm = ijkm & ADDRESS_MASK;
        if (opcode >= 0o100) {
          stop = reference(cpu, memory, end >> 2, opcode, i, jkm);
          break;
        }
        if (opcode < 0o10 || (opcode < 0o20 && i < 4)) {
          if (opcode >= 0o10 && !jumpTaken(cpu, opcode)) continue;
          if (opcode === 0o7) store<u32>(cpu, p, B_AT);
          p = ijkm & MASK_24;
          stop = noteJump(cpu, p, threshold);
          break;
        }
        if (opcode < 0o20) setA(cpu, opcode & 7, ijkm);
        else if (opcode < 0o40) setA(cpu, i, jkm ^ (0 - (opcode & 1)));
        else setS(cpu, i, <u64>jkm ^ (0 - <u64>(opcode & 1)));
        continue;
      }
    }
    if (stop !== RUNNING) break;
  }
  // These leave P at the instruction, which was not carried out.
  if (stop === SEMAPHORE_WAIT || stop === ILLEGAL_INSTRUCTION || stop === PROGRAM_RANGE) p = at;
  store<u32>(cpu, p, P_AT);
  store<u32>(cpu, at, STOPPED_AT);
  store<u64>(cpu, load<u64>(cpu, EXECUTED_AT) + <u64>(budget - unspent), EXECUTED_AT);
  return stop;
}
