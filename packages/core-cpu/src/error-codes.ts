// What each code means, for docs/errors.md. Only the type is imported, so no bundle carries these texts.
export const ERROR_CODES = {
  BAD_CALL: 'A6 does not point to an argument list. Check the calling sequence.',
  BAD_OBJECT: 'A loader table is damaged, or is of a kind that cannot be read.',
  BAD_SOURCE: 'The CAL source has mistakes. The `AssemblyError` has the diagnostics and the listing.',
  OPERAND_RANGE: 'An address is outside the memory of the program.',
} as const;

/** The codes of the errors that this package raises. Those of the packages below it pass through as well. */
export type CoreCpuErrorCode = keyof typeof ERROR_CODES;
