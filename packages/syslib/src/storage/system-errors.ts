// The system's errors for having run out of something, in words that name what ran out.

/** Linux and macOS number this error differently, and Node 20 has a name for neither. */
const QUOTA_ERRORS: Record<string, number> = { linux: -122, darwin: -69 };

const SHORTAGES: Record<string, string> = {
  ENOSPC: 'no space left on device',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'file too large for `ulimit -f`, or for its file system',
  EMFILE: 'too many open files for `ulimit -n`',
};

/** A system error's code, such as ENOENT. */
export function errorCode(error: unknown): string | undefined {
  const { code, errno } = (error ?? {}) as NodeJS.ErrnoException;
  return errno !== undefined && errno === QUOTA_ERRORS[globalThis.process?.platform] ? 'EDQUOT' : code;
}

/** What ran out, if that is why a call to the system failed. */
export function describeShortage(error: unknown): string | undefined {
  return SHORTAGES[errorCode(error) ?? ''];
}

/** Runs `action`, and puts `name` on any system error, as its `path` and in the message of a shortage. */
export function writingTo<T>(name: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof Error && 'syscall' in error)) throw error;
    const shortage = describeShortage(error);
    throw Object.assign(error, { path: name }, shortage && { message: `${name}: ${shortage}` });
  }
}
