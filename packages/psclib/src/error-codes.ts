// What each code means, for docs/errors.md. Only the type is imported, so no bundle carries these texts.
export const ERROR_CODES = {
  AB025: 'The program called HALT, or aborted itself.',
  BAD_FILE: 'A file variable is damaged, has no valid dataset name, or is of the wrong kind or direction for the call.',
  BAD_INPUT: 'The input is not of the form that is being read.',
  BAD_MODULUS: 'The divisor of MOD is not above 0.',
  BAD_POINTER: 'DISPOSE was given a size that is not that of the variable.',
  BAD_SUBRANGE: 'A value is outside its subrange, or is not a character.',
  BAD_SUBSCRIPT: 'A subscript is out of bounds, as reported through `p$rtmsg`.',
  BAD_WIDTH: 'A field width or a count of digits is out of range.',
  EMPTY_BUFFER: 'Nothing has been stored in the buffer variable that is to be written.',
  FILE_NOT_OPEN: 'The file is not open for this use, or its dataset does not exist. RESET or REWRITE it first.',
  INTEGER_OVERFLOW: 'An integer does not fit in a word.',
  NIL_POINTER: 'A pointer is NIL.',
  NO_CASE: 'No CASE label matches, as reported through `p$rtmsg`.',
  READ_PAST_EOF: 'A read went beyond the end of the file. Test EOF first.',
  RUN_TIME_ERROR: '`p$rtmsg` was given a number that has no message.',
  ZERO_DIVISOR: 'The divisor of DIV is 0.',
} as const;

/** The codes of the errors that this package raises. Those of the packages below it pass through as well. */
export type PsclibErrorCode = keyof typeof ERROR_CODES;
