import { badArgument, describeValue } from '@coslib/word/library';

/** A job's sense of time. Give a job its own for repeatable runs. */
export interface Clock {
  /** Milliseconds since 1970 UTC. */
  now(): number;
  /** Processor seconds, from any origin. */
  cpuSeconds(): number;
  /** What dates and times of day add to UTC. Default 0. */
  readonly utcOffsetMinutes?: number;
}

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

/** A clock that stands still at a moment such as `1985-03-01T12:00:00Z`, and shows it in UTC. */
export function fixedClock(moment: string | number | Date): Clock {
  const now = new Date(moment).getTime();
  if (Number.isNaN(now)) throw badArgument('fixedClock', `${describeValue(moment)} is not a date and time`);
  return { now: (): number => now, cpuSeconds: (): number => 0 };
}

/** `mm/dd/yy`, from milliseconds whose UTC fields are the wall clock's. */
export function formatDate(wallClock: number): string {
  const [, year, month, day] = /(\d\d)-(\d\d)-(\d\d)T/.exec(new Date(wallClock).toISOString()) ?? [];
  return `${month}/${day}/${year}`;
}

/** `hh:mm:ss`. */
export function formatTime(wallClock: number): string {
  return new Date(wallClock).toISOString().slice(-13, -5);
}
