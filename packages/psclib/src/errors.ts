import { CosError } from '@coslib/word';

/** By the number that P$RTMSG takes, from 1. Cray's numbers are lost, so these are coslib's. */
export const RUN_TIME_ERRORS = {
  ZERO_DIVISOR: 'division by zero',
  BAD_MODULUS: 'MOD by a number that is not above 0',
  INTEGER_OVERFLOW: 'an integer does not fit in a word',
  BAD_FILE: 'a file variable is damaged, or of the wrong kind',
  FILE_NOT_OPEN: 'a file is not open for this use',
  READ_PAST_EOF: 'read beyond the end of a file',
  EMPTY_BUFFER: 'a buffer variable has no value',
  BAD_INPUT: 'input is not of the form wanted',
  BAD_WIDTH: 'a field width is out of range',
  NIL_POINTER: 'a pointer is NIL',
  BAD_POINTER: 'a pointer does not match its variable',
  BAD_SUBSCRIPT: 'a subscript is out of bounds',
  BAD_SUBRANGE: 'a value is outside its subrange',
  NO_CASE: 'no CASE label matches',
} as const;

export type RunTimeError = keyof typeof RUN_TIME_ERRORS;

export function runTimeError(code: RunTimeError, routine: string, cause: string): CosError {
  return new CosError(code, `${routine}: ${cause}`);
}
