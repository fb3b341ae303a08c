// What each code means, for docs/errors.md. Only the type is imported, so no bundle carries these texts.
export const ERROR_CODES = {
  AB024: 'The run was interrupted by a signal.',
  AB025: 'Standard input cannot be read.',
  BAD_ARGUMENT: 'A flag does not suit the input, or names a file, module or entry that cannot be used.',
  BAD_SOURCE: 'The FORTRAN files hold no program unit.',
  LISTEN: 'The viewer cannot listen on the port. Where the system gives a code, such as `EADDRINUSE`, that is used.',
  NOT_A_FILE: 'The viewer was given a pipe or a device. Save the data to a file first.',
  OUT_OF_MEMORY: '`ulimit -v` leaves too little memory to run a program.',
} as const;

/** The codes of the errors that this package raises. Those of the packages below it pass through as well. */
export type CliErrorCode = keyof typeof ERROR_CODES;
