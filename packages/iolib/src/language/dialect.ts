import { badArgument, describeValue } from '@coslib/word/library';

/** `cray` follows CFT, Cray's FORTRAN 77; `standard` follows today's Fortran. */
export type Dialect = 'standard' | 'cray';

export function checkDialect(routine: string, dialect: Dialect): void {
  if (dialect === 'standard' || dialect === 'cray') return;
  throw badArgument(routine, `dialect must be "standard" or "cray", not ${describeValue(dialect)}`);
}
