import { badArgument, describeValue } from '@coslib/word/library';

/** A job's sense of time. Give a job its own for repeatable runs. */
export interface Clock {
  /**
   * Reads the time.
   *
   * @returns Milliseconds since 1970 UTC.
   */
  now(): number;
  /**
   * Reads the processor time used.
   *
   * @returns Seconds, from any origin.
   */
  cpuSeconds(): number;
  /** What dates and times of day add to UTC. Default 0. */
  readonly utcOffsetMinutes?: number;
}

/**
 * Makes a clock that follows the computer's, in its local time zone.
 *
 * @returns The clock. Where processor time cannot be had, as in a browser, it gives elapsed time instead.
 */
export function systemClock(): Clock {
  return {
    now: (): number => performance.timeOrigin + performance.now(),
    cpuSeconds(): number {
      const usage = globalThis.process?.cpuUsage?.();
      return usage ? (usage.user + usage.system) / 1e6 : performance.now() / 1000;
    },
    utcOffsetMinutes: -new Date().getTimezoneOffset(),
  };
}

/**
 * Makes a clock that stands still, so that a job's dates and times are the same on every run.
 *
 * @param moment A date and time such as `'1985-03-01T12:00:00Z'`, a Date, or milliseconds since 1970.
 * @returns A clock for `createJob`. It shows the moment in UTC, and no processor time is ever used.
 * @throws `BAD_ARGUMENT` if `moment` is not a date.
 */
export function fixedClock(moment: string | number | Date): Clock {
  const now = new Date(moment).getTime();
  if (Number.isNaN(now)) throw badArgument('fixedClock', `${describeValue(moment)} is not a date and time`);
  return { now: (): number => now, cpuSeconds: (): number => 0 };
}

/**
 * Writes a date as COS does.
 *
 * @param wallClock Milliseconds whose UTC fields are the local date, as `job.wallClock()` gives.
 * @returns `mm/dd/yy`.
 */
export function formatDate(wallClock: number): string {
  const [, year, month, day] = /(\d\d)-(\d\d)-(\d\d)T/.exec(new Date(wallClock).toISOString()) ?? [];
  return `${month}/${day}/${year}`;
}

/**
 * Writes a time of day as COS does.
 *
 * @param wallClock Milliseconds whose UTC fields are the local time, as `job.wallClock()` gives.
 * @returns `hh:mm:ss`, on a 24-hour clock.
 */
export function formatTime(wallClock: number): string {
  return new Date(wallClock).toISOString().slice(-13, -5);
}
