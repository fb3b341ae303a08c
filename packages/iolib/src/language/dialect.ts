import { badArgument, describeValue } from '@coslib/word/library';

/** `cray` follows CFT, Cray's FORTRAN 77; `standard` follows today's Fortran. */
export type Dialect = 'standard' | 'cray';

export function checkDialect(routine: string, dialect: Dialect): void {
  if (dialect === 'standard' || dialect === 'cray') return;
  throw badArgument(routine, `dialect must be "standard" or "cray", not ${describeValue(dialect)}`);
}

/** Which FORTRAN's rules formatted, list-directed and NAMELIST I/O follow. */
export interface FormatOptions {
  /** Default `standard` on plain text, `cray` for ENCODE and DECODE, and on a unit the unit's own. */
  readonly dialect?: Dialect;
}

export function dialectOf(routine: string, options: FormatOptions, otherwise: Dialect): Dialect {
  if (typeof options !== 'object' || options === null) {
    throw badArgument(routine, `options must be an object, not ${describeValue(options)}`);
  }
  const { dialect = otherwise } = options;
  checkDialect(routine, dialect);
  return dialect;
}
