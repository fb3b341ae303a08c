// The code at a routine's entries and at its return, as CFT 1.11 and later had it.
//
// The frame starts with a save area: the entry's address from B77; the caller's B00, B01 and B02; then the other B
// registers and the T registers that the routine uses. B01 then points to the argument list and B02 to the frame, and
// a traceback follows that chain. With a stack, B66 is its first free word and B67 the end of its present segment, or
// 0 in a task that has none yet; their old values end the save area.
import { FRAME } from '../ir/ir.ts';
import type { Routine } from '../ir/routine.ts';
import { type MachineCode, OP } from './machine-code.ts';
import { FRAME_A, SCRATCH_A } from './memory-access.ts';

const [RETURN_B, LIST_B, FRAME_B, TOP_B, LIMIT_B, ENTRY_B] = [0, 1, 2, 0o66, 0o67, 0o77];
/** No callee keeps B70 to B77 or T70 to T77, but the library's stack routines change only S1 and S2. */
export const SCRATCH_B = 0o70;
const SCRATCH_T = 0o70;
const [OLD_TOP_A, OLD_LIMIT_A, WORK_A] = [3, 4, 5];
const [JUMP_IF_ZERO, JUMP_IF_NONZERO, JUMP_IF_PLUS] = [OP.jumpIfA0Zero, OP.jumpIfA0Zero + 1, OP.jumpIfA0Zero + 2];
/** A task's first segment has this much room beyond its first frame, and later ones are at least this long. */
const SEGMENT_WORDS = 4096;

export class Linkage {
  /** The words before the rest of the frame. */
  readonly saveWords: number;
  readonly #code: MachineCode;
  readonly #routine: Routine;
  readonly #savedB: number;
  readonly #savedT: number;

  /** `nextB` and `nextT` are the first of those registers that the routine leaves alone. */
  constructor(code: MachineCode, routine: Routine, nextB: number, nextT: number) {
    this.#code = code;
    this.#routine = routine;
    this.#savedB = 1 + nextB;
    this.#savedT = nextT;
    this.saveWords = this.#savedB + this.#savedT + (routine.hasStack ? 2 : 0);
  }

  /** `entry` is the word address of the entry. */
  enter(entry: { readonly label: number; readonly inWords: true }): void {
    const code = this.#code;
    if (this.#routine.hasStack) this.#pushFrame();
    else code.setA(FRAME_A, { block: FRAME, offset: -this.saveWords });
    code.long(OP.constantToA, 0, entry);
    code.short(OP.aToB, 0, 0, ENTRY_B);
    this.#transferSaved(OP.storeBs, OP.storeTs);
    code.short(OP.aToB, SCRATCH_A, 0, LIST_B);
    code.short(OP.aToB, FRAME_A, 0, FRAME_B);
  }

  /** Keeps S1 and S2. */
  leave(): void {
    const code = this.#code;
    code.short(OP.bToA, FRAME_A, 0, FRAME_B);
    this.#transferSaved(OP.readBs, OP.readTs);
    if (this.#routine.hasStack) this.#popFrame();
    else code.short(OP.jumpToB, 0, 0, RETURN_B);
  }

  #transferSaved(onB: number, onT: number): void {
    const code = this.#code;
    code.short(OP.addA, 0, 0, FRAME_A);
    code.setA(WORK_A, this.#savedB);
    code.short(onB, WORK_A, 0, ENTRY_B);
    if (this.#savedT === 0) return;
    code.short(OP.addA, 0, FRAME_A, WORK_A);
    code.setA(WORK_A, this.#savedT);
    code.short(onT, WORK_A, 0, 0);
  }

  #copyB(to: number, from: number): void {
    this.#code.short(OP.bToA, 1, 0, from);
    this.#code.short(OP.aToB, 1, 0, to);
  }

  /** Calls one of two stack routines: the first if the task had no stack before this frame. */
  #callStackRoutine(first: string, prepareFirst: () => void, later: string): void {
    const code = this.#code;
    const [notFirst, after] = [this.#routine.code.newLabel(), this.#routine.code.newLabel()];
    this.#copyB(SCRATCH_B, RETURN_B);
    code.short(OP.addA, 0, 0, OLD_LIMIT_A);
    code.jump(JUMP_IF_NONZERO, notFirst);
    prepareFirst();
    code.long(OP.returnJump, 0, { external: first, offset: 0 });
    code.jump(OP.jump, after);
    code.label(notFirst);
    code.long(OP.returnJump, 0, { external: later, offset: 0 });
    code.label(after);
    this.#copyB(RETURN_B, SCRATCH_B);
  }

  #pushFrame(): void {
    const code = this.#code;
    const size = this.saveWords + this.#routine.frameWords;
    const fits = this.#routine.code.newLabel();
    const findTop = (): void => {
      code.setA(WORK_A, size);
      code.short(OP.addA, WORK_A, FRAME_A, WORK_A);
    };
    const setS = (register: number, value: number): void => {
      code.setA(WORK_A, value);
      code.short(OP.aToS, register, 0, WORK_A);
    };
    code.short(OP.bToA, OLD_TOP_A, 0, TOP_B);
    code.short(OP.bToA, OLD_LIMIT_A, 0, LIMIT_B);
    code.short(OP.addA, FRAME_A, 0, OLD_TOP_A);
    findTop();
    code.short(OP.subtractA, 0, OLD_LIMIT_A, WORK_A);
    code.jump(JUMP_IF_PLUS, fits);
    // A segment with room to spare saves asking for another at the very next call.
    setS(1, size + SEGMENT_WORDS);
    this.#callStackRoutine('$STKCR', () => setS(2, SEGMENT_WORDS), '$STKOFEN');
    code.short(OP.sToA, FRAME_A, 1, 0);
    code.short(OP.sToA, WORK_A, 2, 0);
    code.short(OP.aToB, WORK_A, 0, LIMIT_B);
    findTop();
    code.label(fits);
    code.short(OP.aToB, WORK_A, 0, TOP_B);
    code.long(OP.storeA + FRAME_A, OLD_TOP_A, this.saveWords - 2);
    code.long(OP.storeA + FRAME_A, OLD_LIMIT_A, this.saveWords - 1);
  }

  #popFrame(): void {
    const code = this.#code;
    const sameSegment = this.#routine.code.newLabel();
    code.long(OP.loadA + FRAME_A, OLD_TOP_A, this.saveWords - 2);
    code.long(OP.loadA + FRAME_A, OLD_LIMIT_A, this.saveWords - 1);
    code.short(OP.aToB, OLD_TOP_A, 0, TOP_B);
    code.short(OP.bToA, WORK_A, 0, LIMIT_B);
    code.short(OP.subtractA, 0, WORK_A, OLD_LIMIT_A);
    code.jump(JUMP_IF_ZERO, sameSegment);
    code.short(OP.aToB, OLD_LIMIT_A, 0, LIMIT_B);
    for (const register of [1, 2]) code.short(OP.sToT, register, 0, SCRATCH_T + register);
    this.#callStackRoutine('$STKDE', () => code.short(OP.aToS, 1, 0, FRAME_A), '$STKUFEX');
    for (const register of [1, 2]) code.short(OP.tToS, register, 0, SCRATCH_T + register);
    code.label(sameSegment);
    code.short(OP.jumpToB, 0, 0, RETURN_B);
  }
}
