// The specifiers of READ and WRITE, and the result that they make a READ give.
import type { FormatOptions } from '../language/dialect.ts';
import { iostatOf, type StatusOptions } from '../units/status.ts';

/** The specifiers of a WRITE statement. */
export interface WriteOptions extends FormatOptions, StatusOptions {
  /** REC=: the record, from 1, of a unit that is open for direct access. */
  readonly rec?: number;
}

/** The specifiers of a READ statement. */
export interface ReadOptions extends WriteOptions {
  /** END=: gives undefined at an end of file, instead of throwing `END_OF_FILE`. */
  readonly end?: boolean;
}

/** What a READ returns: its values, or with `iostat` an object that has them if the status is 0. */
export type ReadResult<Values, Options> = Options extends { readonly iostat: true }
  ? { iostat: number; values: Values | undefined }
  : Options extends { readonly end: true }
    ? Values | undefined
    : Values;

export function settleRead<Values, Options extends ReadOptions>(
  options: Options | undefined,
  read: () => Values,
): ReadResult<Values, Options> {
  let values: Values | undefined;
  let iostat: number | undefined = 0;
  try {
    values = read();
  } catch (error) {
    iostat = iostatOf(error);
    if (iostat === undefined || !(options?.iostat || (options?.end && iostat < 0))) throw error;
  }
  return (options?.iostat ? { iostat, values } : values) as ReadResult<Values, Options>;
}
