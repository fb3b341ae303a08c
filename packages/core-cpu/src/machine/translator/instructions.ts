// The WebAssembly for each instruction that does not jump. A and S registers are locals; the others stay in memory.
import { A_AT, B_AT, S_AT, T_AT, V_AT, VL_AT, VM_AT } from '@coslib/word/library';
import { ADDRESS, CPU, FIRST_A, FIRST_S, importIndex, LIMIT, RESULT, type Surroundings } from './frame.ts';
import { ADDRESS_MASK, MASK_24, type Step } from './region.ts';
import { type Body, MEMORY, W } from './wasm.ts';

const SIGN = 1n << 63n;
const ALL_ONES = 2n ** 64n - 1n;
const UNITS: readonly string[] = [
  'addUnit',
  'addUnit',
  'multiplyUnit',
  'multiplyHalfUnit',
  'multiplyRoundedUnit',
  'iterateUnit',
  'reciprocalUnit',
];

// In the j, k or h place, register 0 is a constant.
const getAj = (body: Body, j: number): Body => (j === 0 ? body.i32(0) : body.get(FIRST_A + j));
const getAk = (body: Body, k: number): Body => (k === 0 ? body.i32(1) : body.get(FIRST_A + k));
const getSj = (body: Body, j: number): Body => (j === 0 ? body.i64(0) : body.get(FIRST_S + j));
const getSk = (body: Body, k: number): Body => (k === 0 ? body.i64(SIGN) : body.get(FIRST_S + k));
const mask24 = (body: Body): Body => body.i32(MASK_24).op(W.i32And);
const signedAk = (body: Body, k: number): Body => getAk(body, k).i32(8).op(W.i32Shl).i32(8).op(W.i32ShrS, W.extendS);

/** 010 to 033: leaves the new Ai on the stack. */
function addressValue(body: Body, { opcode, parcel, field }: Step): Body {
  const [j, k, jk] = [(parcel >> 3) & 7, parcel & 7, parcel & 63];
  if (opcode < 0o22) return body.i32((opcode < 0o20 ? field : (field & ADDRESS_MASK) ^ -(opcode & 1)) & MASK_24);
  switch (opcode) {
    case 0o22:
      return body.i32(jk);
    case 0o23:
      if (jk !== 1) return mask24(getSj(body, j).op(W.wrap));
      return body.get(CPU).memory(MEMORY.i32Load, VL_AT).i32(1).op(W.i32Sub).i32(63).op(W.i32And).i32(1).op(W.i32Add);
    case 0o24:
      return mask24(body.get(CPU).memory(MEMORY.i32Load, B_AT + 4 * jk));
    case 0o26:
      return getSj(body, j)
        .op(W.i64Popcnt, W.wrap)
        .i32(k === 0 ? 127 : 1)
        .op(W.i32And);
    case 0o27:
      return getSj(body, j).op(W.i64Clz, W.wrap);
    case 0o33:
      return body.i32(0);
    default:
      return mask24(getAk(getAj(body, j), k).op([W.i32Add, W.i32Sub, W.i32Mul][opcode - 0o30]));
  }
}

/** 071 */
function widenOrConstant(body: Body, j: number, k: number): Body {
  if (j === 0) return getAk(body, k).op(W.extendU);
  if (j === 1) return signedAk(body, k);
  if (j > 2) return body.i64(j === 3 ? 0x4030_c000_0000_0000n : 0x4000_8000_0000_0000n + (BigInt(j - 4) << 48n));
  signedAk(body.i64(0), k)
    .tee(RESULT)
    .op(W.i64Sub)
    .i64(SIGN)
    .op(W.i64Or)
    .get(RESULT)
    .get(RESULT)
    .i64(0)
    .op(W.i64LtS, W.select);
  return body.i64(0x4030_0000_0000_0000n).op(W.i64Or);
}

/** Leaves the address of element Ak of a vector register on the stack, less that of the register. */
const elementOf = (body: Body, k: number): Body =>
  getAk(body.get(CPU), k).i32(63).op(W.i32And).i32(3).op(W.i32Shl, W.i32Add);

/** 040 to 076: leaves the new Si on the stack. */
function scalarValue(around: Surroundings, { opcode, parcel, field }: Step): Body {
  const { body } = around;
  const [i, j, k, jk] = [(parcel >> 6) & 7, (parcel >> 3) & 7, parcel & 7, parcel & 63];
  const both = (): Body => getSk(getSj(body, j), k);
  switch (opcode) {
    case 0o40:
    case 0o41:
      return body.i64((field & ADDRESS_MASK) ^ -(opcode & 1));
    case 0o42:
    case 0o43:
      return body.i64((ALL_ONES >> BigInt(jk)) ^ -BigInt(opcode & 1));
    case 0o44:
      return both().op(W.i64And);
    case 0o45:
      return both().i64(-1).op(W.i64Xor, W.i64And);
    case 0o46:
      return both().op(W.i64Xor);
    case 0o47:
      return both().op(W.i64Xor).i64(-1).op(W.i64Xor);
    case 0o50:
      return getSk(getSj(body.get(FIRST_S + i).get(FIRST_S + i), j).op(W.i64Xor), k).op(W.i64And, W.i64Xor);
    case 0o51:
      return both().op(W.i64Or);
    case 0o52:
    case 0o54:
      return body
        .get(FIRST_S + i)
        .i64(jk)
        .op(W.i64Shl);
    case 0o53:
    case 0o55:
      return jk === 0
        ? body.i64(0)
        : body
            .get(FIRST_S + i)
            .i64(64 - jk)
            .op(W.i64ShrU);
    case 0o56:
      return getAk(getSj(body.get(FIRST_S + i), j), k).call(importIndex('shiftLeftUnit'));
    case 0o57:
      return getAk(getSj(body, j).get(FIRST_S + i), k).call(importIndex('shiftRightUnit'));
    case 0o60:
    case 0o61:
      return both().op(opcode === 0o60 ? W.i64Add : W.i64Sub);
    case 0o71:
      return widenOrConstant(body, j, k);
    case 0o73:
    case 0o74:
      return body.get(CPU).memory(MEMORY.i64Load, opcode === 0o73 ? VM_AT : T_AT + 8 * jk);
    case 0o76:
      return elementOf(body, k).memory(MEMORY.i64Load, V_AT + 512 * j);
    default:
      both();
      if (opcode === 0o63) body.i64(SIGN).op(W.i64Xor);
      // A range error, and nothing else, sets the two highest bits of the exponent.
      body
        .call(importIndex(UNITS[opcode - 0o62]))
        .tee(RESULT)
        .get(RESULT)
        .op(W.i64Add)
        .i64(3n << 62n)
        .op(W.i64GeU);
      around.declineIf();
      return body.get(RESULT);
  }
}

/** 100 to 137. A word outside the field, and a store into the code that is about to run, are left to the interpreter. */
function reference(around: Surroundings, { opcode, parcel, field }: Step): void {
  const { body, memory, code } = around;
  const [h, i, jkm] = [opcode & 7, (parcel >> 6) & 7, field & ADDRESS_MASK];
  const [isScalar, isStore] = [(opcode & 0o20) !== 0, (opcode & 0o10) !== 0];
  if (h === 0) {
    around.needWord(jkm);
    if (isStore && jkm >= code.first && jkm < code.end) {
      body.i32(1);
      around.declineIf();
    }
    body.i32(0);
  } else {
    body
      .get(FIRST_A + h)
      .i32(jkm)
      .op(W.i32Add)
      .i32(ADDRESS_MASK)
      .op(W.i32And)
      .tee(ADDRESS)
      .get(LIMIT)
      .op(W.i32GeU);
    if (isStore)
      body
        .get(ADDRESS)
        .i32(code.first)
        .op(W.i32Sub)
        .i32(code.end - code.first)
        .op(W.i32LtU, W.i32Or);
    around.declineIf();
    body.get(ADDRESS).i32(3).op(W.i32Shl);
  }
  const offset = memory + (h === 0 ? 8 * jkm : 0);
  if (isStore) (isScalar ? body.get(FIRST_S + i) : body.get(FIRST_A + i).op(W.extendU)).memory(MEMORY.i64Store, offset);
  else if (isScalar) body.memory(MEMORY.i64Load, offset).set(FIRST_S + i);
  else mask24(body.memory(MEMORY.i32Load, offset)).set(FIRST_A + i);
}

export function writeBackA(body: Body, register: number): void {
  body
    .get(CPU)
    .get(FIRST_A + register)
    .memory(MEMORY.i32Store, A_AT + 4 * register);
}

export function writeBackS(body: Body, register: number): void {
  body
    .get(CPU)
    .get(FIRST_S + register)
    .memory(MEMORY.i64Store, S_AT + 8 * register);
}

export function readRegisters(body: Body): void {
  for (let register = 0; register < 8; register++) {
    mask24(body.get(CPU).memory(MEMORY.i32Load, A_AT + 4 * register)).set(FIRST_A + register);
    body
      .get(CPU)
      .memory(MEMORY.i64Load, S_AT + 8 * register)
      .set(FIRST_S + register);
  }
}

/** Modes, block transfers and vectors go to the interpreter's code, once the registers that they read are in memory. */
function callInterpreter(around: Surroundings, { opcode, parcel }: Step): void {
  const { body } = around;
  const [i, j, k] = [(parcel >> 6) & 7, (parcel >> 3) & 7, parcel & 7];
  const isTransfer = opcode >> 2 === 0o7;
  if (isTransfer || opcode >= 0o176) writeBackA(body, 0);
  if (isTransfer || opcode >= 0o176 || opcode === 0o2 || opcode >> 2 === 0o150 >> 2)
    writeBackA(body, isTransfer ? i : k);
  else if ((opcode & 1) === 0) writeBackS(body, j);
  body.get(CPU).i32(parcel).call(importIndex('executeLong'));
  around.stopIf();
}

export function translateInstruction(around: Surroundings, step: Step): void {
  const { body } = around;
  const { opcode, parcel } = step;
  const [i, j, k, jk] = [(parcel >> 6) & 7, (parcel >> 3) & 7, parcel & 7, parcel & 63];
  if (opcode === 0o1) return;
  if (opcode === 0o2 || opcode >> 2 === 0o7 || opcode >= 0o140) callInterpreter(around, step);
  else if (opcode >= 0o100) reference(around, step);
  else if (opcode === 0o3) getSj(body.get(CPU), j).memory(MEMORY.i64Store, VM_AT);
  else if (opcode === 0o25)
    body
      .get(CPU)
      .get(FIRST_A + i)
      .memory(MEMORY.i32Store, B_AT + 4 * jk);
  else if (opcode === 0o75)
    body
      .get(CPU)
      .get(FIRST_S + i)
      .memory(MEMORY.i64Store, T_AT + 8 * jk);
  else if (opcode === 0o77) getSj(elementOf(body, k), j).memory(MEMORY.i64Store, V_AT + 512 * i);
  else if (opcode < 0o40) addressValue(body, step).set(FIRST_A + (opcode < 0o20 ? opcode & 7 : i));
  else scalarValue(around, step).set(FIRST_S + (opcode === 0o52 || opcode === 0o53 ? 0 : i));
}
