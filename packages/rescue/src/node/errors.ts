import { getSystemErrorMap } from 'node:util';
import { describeShortage } from '@coslib/syslib/node/library';

/**
 * Tells whether the system refused this process memory or a thread, which is no fault of any file.
 *
 * @param error Whatever was thrown.
 * @returns True for a failed allocation, and for a worker that could not be started.
 */
export function isOutOfResources(error: unknown): boolean {
  const { code, message = '' } = error as NodeJS.ErrnoException;
  const isAllocation = error instanceof RangeError && /allocation failed|(not|to) allocate/.test(message);
  return isAllocation || ['ENOMEM', 'ERR_MEMORY_ALLOCATION_FAILED', 'ERR_WORKER_INIT_FAILED'].includes(code ?? '');
}

/**
 * Puts an error into one line for people.
 *
 * @param error Whatever was thrown.
 * @returns For an error of the system, its file and its meaning, or the limit that was reached. For any other, its
 *   message.
 */
export function describeError(error: unknown): string {
  const { errno, path, message } = error as NodeJS.ErrnoException;
  if (isOutOfResources(error)) return `the system allows no more memory or threads; see \`ulimit -v -u\` (${message})`;
  const meaning = errno === undefined ? undefined : (describeShortage(error) ?? getSystemErrorMap().get(errno)?.[1]);
  if (meaning === undefined) return message ?? String(error);
  return path === undefined ? meaning : `${path}: ${meaning}`;
}
