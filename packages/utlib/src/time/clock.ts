// The job's clock.
import type { Job } from '@coslib/syslib';
import { checkJob, defineStepState } from '@coslib/syslib/library';
import { EPOCH, XMP_PICOSECONDS } from './timestamps.ts';

const DAY = 86_400_000;

const firstTimefOf = /* @__PURE__ */ defineStepState((): { at?: number } => ({}));

/** The time of day, as `hh:mm:ss`. */
export function clock(job: Job): string {
  checkJob('clock', job);
  return job.time();
}

/** The date, as `mm/dd/yy`. */
export function date(job: Job): string {
  checkJob('date', job);
  return job.date();
}

/** The year and its day, as `yyddd` and three blanks. */
export function jdate(job: Job): string {
  checkJob('jdate', job);
  const now = job.wallClock();
  const year = new Date(now).getUTCFullYear();
  const day = 1 + Math.floor((now - Date.UTC(year, 0, 1)) / DAY);
  return `${1000 * (year % 100) + day}`.padStart(5, '0').padEnd(8);
}

/** Wall-clock milliseconds since the step's first call. */
export function timef(job: Job): number {
  checkJob('timef', job);
  const [first, now] = [firstTimefOf(job), job.clock.now()];
  first.at ??= now;
  return now - first.at;
}

/** The processor seconds that the job has used. */
export function second(job: Job): number {
  checkJob('second', job);
  return job.cpuSeconds();
}

/** Clock periods of 9.5 ns since the start of 1973. */
export function irtc(job: Job): bigint {
  checkJob('irtc', job);
  const microseconds = BigInt(Math.round(1000 * (job.wallClock() - EPOCH)));
  return (1_000_000n * microseconds + XMP_PICOSECONDS - 1n) / XMP_PICOSECONDS;
}

/** `irtc` as a real. */
export function rtc(job: Job): number {
  checkJob('rtc', job);
  return Number(irtc(job));
}
