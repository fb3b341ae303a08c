// The locals and imports of a translated function, and what the code for an instruction needs of the code around it.
import { type Body, type FunctionType, I32, I64 } from './wasm.ts';

/** The parameters: the address of the CPU's state, the instructions that it may execute, and the block to start at. */
export const [CPU, BUDGET, BLOCK]: readonly number[] = [0, 1, 2];
/** The budget at the start, the field length, and what is reported at the end: P and the stop code. */
export const [GRANTED, LIMIT, P, STOP, ADDRESS]: readonly number[] = [3, 4, 5, 6, 7];
export const FIRST_A = 8;
export const FIRST_S = 16;
export const RESULT = 24;
export const LOCALS: readonly number[] = [...Array(13).fill(I32), ...Array(9).fill(I64)];
export const FUNCTION_TYPE: FunctionType = { parameters: [I32, I32, I32], result: I32 };

const UNIT: FunctionType = { parameters: [I64, I64], result: I64 };
const SHIFT: FunctionType = { parameters: [I64, I64, I32], result: I64 };

/** The interpreter's own functions, so that the Cray's arithmetic has one source. */
export const IMPORTS: readonly (readonly [name: string, type: FunctionType])[] = [
  ['addUnit', UNIT],
  ['multiplyUnit', UNIT],
  ['multiplyHalfUnit', UNIT],
  ['multiplyRoundedUnit', UNIT],
  ['iterateUnit', UNIT],
  ['reciprocalUnit', UNIT],
  ['shiftLeftUnit', SHIFT],
  ['shiftRightUnit', SHIFT],
  ['executeLong', { parameters: [I32, I32], result: I32 }],
];

export const importIndex = (name: string): number => IMPORTS.findIndex(([other]) => other === name);

export interface Surroundings {
  readonly body: Body;
  /** The byte address of word 0. */
  readonly memory: number;
  /** The words that hold the rest of the present block, from `first` to before `end`. */
  readonly code: { readonly first: number; readonly end: number };
  /** Notes that a word is named with no check, so the field must still reach it. */
  needWord(address: number): void;
  /** If the condition on the stack holds, the interpreter is to execute the present instruction. */
  declineIf(): void;
  /** If the stop code on the stack is not RUNNING, the run ends with it after the present instruction. */
  stopIf(): void;
}
