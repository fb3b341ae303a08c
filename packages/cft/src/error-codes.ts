// What each code means, for docs/errors.md. Only the type is imported, so no bundle carries these texts.
export const ERROR_CODES = {
  BAD_ARGUMENT: 'ON or OFF has an unknown letter, or both have the same one.',
} as const;

/** The codes of the errors that this package raises. Those of the packages below it pass through as well. */
export type CftErrorCode = keyof typeof ERROR_CODES;
