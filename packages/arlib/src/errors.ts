import { CosError } from '@coslib/word';
import type { ArlibErrorCode } from './error-codes.ts';

/** Overflow, division by zero, and a bad scalar, vector or second vector argument. */
export type ErrorCode = 'AR001' | 'AR003' | 'AR004' | 'AR005' | 'AR006';

/** Arguments that have no answer. The message is kept in parts, so that a vector form can reword it. */
export class Refusal extends CosError {
  readonly routine: string;
  readonly problem: string;
  /** Which argument is at fault, from 0. */
  readonly operand: number;

  constructor(code: ErrorCode, routine: string, problem: string, operand = 0) {
    super(code, `${routine}: ${problem}`);
    this.routine = routine;
    this.problem = problem;
    this.operand = operand;
  }
}

/** What a scalar call's error becomes when its arguments were the 1-based `element` of vectors. */
export function atElement(error: unknown, element: number, routine?: string): unknown {
  if (!(error instanceof Refusal)) return error;
  const vectorCode = error.operand === 1 ? 'AR006' : 'AR005';
  const code = error.code === 'AR004' ? vectorCode : (error.code as ErrorCode);
  return new Refusal(code, routine ?? error.routine, `${error.problem} at element ${element}`, error.operand);
}

const MESSAGES: readonly string[] = [
  'BAD CALL TO ARLIB ERROR PROCESSOR',
  'EXPONENT OVERFLOW',
  'EXPONENT UNDERFLOW',
  'DIVIDE BY ZERO',
  'BAD SCALAR ARGUMENT TO ARLIB MATH ROUTINE',
  'BAD VECTOR ARGUMENT TO ARLIB MATH ROUTINE',
  'BAD SECOND VECTOR ARGUMENT TO ARLIB MATH ROUTINE',
];

/** Aborts with the job log's line for an error number. */
export function arerp(code: number): never {
  const known = Number.isInteger(code) && code > 0 && code < MESSAGES.length ? code : 0;
  throw new CosError(`AR00${known}` as ArlibErrorCode, `AR00${known} - ${MESSAGES[known]}`);
}
