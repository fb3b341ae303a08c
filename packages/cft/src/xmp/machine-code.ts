// X-MP instructions, before their addresses are known. Operation codes are octal, as in Cray's manuals.
import type { Target } from '../ir/ir.ts';
import type { SourceLine } from '../source/places.ts';

/** Named as CAL writes them, with i, j and k for the three register fields. */
export const OP = {
  setVectorLength: 0o2,
  jumpToB: 0o5,
  jump: 0o6,
  returnJump: 0o7,
  /** Then nonzero, plus and minus; and the same four for S0. */
  jumpIfA0Zero: 0o10,
  jumpIfS0Zero: 0o14,
  constantToA: 0o20,
  complementToA: 0o21,
  smallToA: 0o22,
  sToA: 0o23,
  bToA: 0o24,
  aToB: 0o25,
  countOnes: 0o26,
  leadingZeros: 0o27,
  addA: 0o30,
  subtractA: 0o31,
  multiplyA: 0o32,
  readBs: 0o34,
  storeBs: 0o35,
  readTs: 0o36,
  storeTs: 0o37,
  constantToS: 0o40,
  complementToS: 0o41,
  rightMask: 0o42,
  leftMask: 0o43,
  orS: 0o51,
  shiftLeft: 0o54,
  shiftRight: 0o55,
  shiftLeftByA: 0o56,
  shiftRightByA: 0o57,
  reciprocal: 0o70,
  aToS: 0o71,
  tToS: 0o74,
  sToT: 0o75,
  elementToS: 0o76,
  /** These four have their index register in the last octal digit. */
  loadA: 0o100,
  storeA: 0o110,
  loadS: 0o120,
  storeS: 0o130,
  orV: 0o142,
  xorV: 0o145,
  mergeV: 0o146,
  shiftLeftV: 0o150,
  shiftRightV: 0o151,
  reciprocalV: 0o174,
  testV: 0o175,
  loadV: 0o176,
  storeV: 0o177,
} as const;

/** A constant in the second parcel, or an address that the loader settles. */
export type Operand = number | Target;

export type Piece =
  | {
      readonly kind: 'instruction';
      readonly parcel: number;
      readonly operand: Operand | undefined;
      readonly line: SourceLine;
    }
  | { readonly kind: 'label'; readonly label: number }
  /** It starts a word, after the two that lead to its name and its lines. */
  | { readonly kind: 'entry'; readonly name: string; readonly line: SourceLine };

const LARGEST_IMMEDIATE = 2 ** 22 - 1;
/** With this bit in i, the conditional jumps 010 to 017 load 24 bits into an A register instead. */
const LONG_LOAD = 4;

export class MachineCode {
  readonly pieces: Piece[] = [];
  line: SourceLine;

  constructor(line: SourceLine) {
    this.line = line;
  }

  /** One parcel. A field of two digits, such as a B register's number, goes in `k`. */
  short(opcode: number, i: number, j: number, k: number): void {
    this.pieces.push({
      kind: 'instruction',
      parcel: (opcode << 9) | (i << 6) | (j << 3) | k,
      operand: undefined,
      line: this.line,
    });
  }

  long(opcode: number, i: number, operand: Operand): void {
    this.pieces.push({ kind: 'instruction', parcel: (opcode << 9) | (i << 6), operand, line: this.line });
  }

  label(label: number): void {
    this.pieces.push({ kind: 'label', label });
  }

  jump(opcode: number, label: number): void {
    this.long(opcode, 0, { label });
  }

  /** Sets an A register to a signed number or to an address. */
  setA(register: number, value: Operand): void {
    if (typeof value !== 'number') {
      // A parcel address has 24 bits.
      if ('block' in value) this.long(OP.constantToA, register, value);
      else this.long(OP.jumpIfA0Zero + register, LONG_LOAD, value);
    } else if (value >= 0 && value < 64) this.short(OP.smallToA, register, 0, value);
    else if (value === -1) this.short(OP.subtractA, register, 0, 0);
    else if (value > LARGEST_IMMEDIATE || ~value > LARGEST_IMMEDIATE)
      this.long(OP.jumpIfA0Zero + register, LONG_LOAD, value & 0xff_ffff);
    else this.long(value < 0 ? OP.complementToA : OP.constantToA, register, value < 0 ? ~value : value);
  }

  /** Sets an S register to a constant that one instruction can make, or returns false. */
  setS(register: number, word: bigint): boolean {
    const complement = BigInt.asUintN(64, ~word);
    const special = [
      0x4030_c000_0000_0000n,
      0x4000_8000_0000_0000n,
      0x4001_8000_0000_0000n,
      0x4002_8000_0000_0000n,
      0x4003_8000_0000_0000n,
    ].indexOf(word);
    if (word === 0n) this.short(OP.leftMask, register, 0, 0);
    else if (word === 1n || complement === 0n) this.short(OP.rightMask, register, 0, word === 1n ? 63 : 0);
    else if (word <= LARGEST_IMMEDIATE) this.long(OP.constantToS, register, Number(word));
    else if (complement <= LARGEST_IMMEDIATE) this.long(OP.complementToS, register, Number(complement));
    else if ((word & (word + 1n)) === 0n) this.short(OP.rightMask, register, 0, 64 - word.toString(2).length);
    else if ((complement & (complement + 1n)) === 0n)
      this.short(OP.leftMask, register, 0, 64 - complement.toString(2).length);
    else if (special >= 0) this.short(OP.aToS, register, 3 + special, 0);
    else return false;
    return true;
  }
}
