import { getSystemErrorMap } from 'node:util';

/** An error as one line for people: a system error is its file and its meaning. */
export function describeError(error: unknown): string {
  const { errno, path, message } = error as NodeJS.ErrnoException;
  const meaning = errno === undefined ? undefined : getSystemErrorMap().get(errno)?.[1];
  if (meaning === undefined) return message ?? String(error);
  return path === undefined ? meaning : `${path}: ${meaning}`;
}
