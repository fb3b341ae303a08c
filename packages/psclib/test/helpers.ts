import { createJob, fixedClock } from '@coslib/syslib';
import { p$runtim } from '../src/index.ts';

/** A job whose run-time has been started, with its standard files. */
export function start(input = '', options = {}) {
  const job = createJob({ input, clock: fixedClock('1985-03-01T12:34:56Z'), ...options });
  return { job, ...p$runtim(job) };
}

export const words = (...values) => BigUint64Array.from(values, BigInt);

export function failure(action) {
  try {
    action();
  } catch (error) {
    return `${error.code} ${error.message}`;
  }
  return 'no error';
}
