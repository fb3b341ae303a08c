// The system's errors for having run out of something, in words that name what ran out.

/** Linux and macOS number this error differently, and Node 20 has a name for neither. */
const QUOTA_ERRORS: Record<string, number> = { linux: -122, darwin: -69 };

const SHORTAGES: Record<string, string> = {
  ENOSPC: 'no space left on device',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'file too large for `ulimit -f`, or for its file system',
  EMFILE: 'too many open files for `ulimit -n`',
};

/**
 * Gives the code of an error from the operating system.
 *
 * @param error Anything that was thrown.
 * @returns The code, such as ENOENT, or EDQUOT even where Node has no name for that; undefined if it has none.
 */
export function errorCode(error: unknown): string | undefined {
  const { code, errno } = (error ?? {}) as NodeJS.ErrnoException;
  return errno !== undefined && errno === QUOTA_ERRORS[globalThis.process?.platform] ? 'EDQUOT' : code;
}

/**
 * Says what ran out, if that is why a call to the operating system failed.
 *
 * @param error Anything that was thrown.
 * @returns Words for a full disk, a quota, or a limit on a file's size or on open files; undefined for any other error.
 */
export function describeShortage(error: unknown): string | undefined {
  return SHORTAGES[errorCode(error) ?? ''];
}

/**
 * Runs a write, and has any system error from it name what was being written.
 *
 * @param name The name for people. It becomes the error's `path`, and starts the message if something ran out.
 * @param action The write.
 * @returns What `action` returns.
 */
export function writingTo<T>(name: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof Error && 'syscall' in error)) throw error;
    const shortage = describeShortage(error);
    throw Object.assign(error, { path: name }, shortage && { message: `${name}: ${shortage}` });
  }
}
