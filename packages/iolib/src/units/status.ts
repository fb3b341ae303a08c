import { CosError } from '@coslib/word';

/** How a statement reports an error. */
export interface StatusOptions {
  /**
   * IOSTAT=: returns a number instead of throwing: -1 at an end of file, n for error `IOn`, 200 + n for `SLn`, and
   * otherwise 999. `BAD_ARGUMENT` and the `AB` codes still throw.
   */
  readonly iostat?: boolean;
}

const OTHER_ERROR = 999;
/** IOSTAT= adds this to the number of an SL message, to keep it apart from the IO messages. */
const SL_BASE = 200;

/** What IOSTAT= receives for an error; undefined for one that no program could carry on from. */
export function iostatOf(error: unknown): number | undefined {
  if (!(error instanceof CosError) || error.code === 'BAD_ARGUMENT' || error.code.startsWith('AB')) return undefined;
  if (error.code === 'END_OF_FILE') return -1;
  const match = /^(IO|SL)(\d+)$/.exec(error.code);
  return match === null ? OTHER_ERROR : Number(match[2]) + (match[1] === 'SL' ? SL_BASE : 0);
}

/** Runs a statement and returns its IOSTAT=, which is 0 unless the options ask for errors to be returned. */
export function withStatus(options: StatusOptions, statement: () => void): number {
  try {
    statement();
    return 0;
  } catch (error) {
    const iostat = options?.iostat ? iostatOf(error) : undefined;
    if (iostat === undefined) throw error;
    return iostat;
  }
}
