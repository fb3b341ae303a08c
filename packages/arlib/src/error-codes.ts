// What each code means, for docs/errors.md. Only the type is imported, so no bundle carries these texts.
export const ERROR_CODES = {
  AR000: '`arerp` was given a number that has no message.',
  AR001: 'The result of arithmetic or of a power overflows.',
  AR002: 'Exponent underflow, as reported through `arerp`.',
  AR003: 'Division by zero.',
  AR004: 'A scalar argument is outside the domain of the function, or makes its result overflow.',
  AR005: 'An element of the first vector is outside the domain of the function. The message gives the element.',
  AR006: 'An element of the second vector is outside the domain of the function. The message gives the element.',
} as const;

/** The codes of the errors that this package raises. Those of the packages below it pass through as well. */
export type ArlibErrorCode = keyof typeof ERROR_CODES;
