// The job's clock.
import type { Job } from '@coslib/syslib';
import { checkJob, defineStepState } from '@coslib/syslib/library';
import { EPOCH, XMP_PICOSECONDS } from './timestamps.ts';

const DAY = 86_400_000;

const firstTimefOf = /* @__PURE__ */ defineStepState((): { at?: number } => ({}));

/**
 * Reads the time of day from the job's clock.
 *
 * @param job The job, from `createJob()`.
 * @returns The time as `hh:mm:ss`.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function clock(job: Job): string {
  checkJob('clock', job);
  return job.time();
}

/**
 * Reads the date from the job's clock.
 *
 * @param job The job, from `createJob()`.
 * @returns The date as `mm/dd/yy`.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function date(job: Job): string {
  checkJob('date', job);
  return job.date();
}

/**
 * Reads the year and the day of the year from the job's clock.
 *
 * @param job The job, from `createJob()`.
 * @returns `yyddd` and three blanks, where 1 January is day 001.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function jdate(job: Job): string {
  checkJob('jdate', job);
  const now = job.wallClock();
  const year = new Date(now).getUTCFullYear();
  const day = 1 + Math.floor((now - Date.UTC(year, 0, 1)) / DAY);
  return `${1000 * (year % 100) + day}`.padStart(5, '0').padEnd(8);
}

/**
 * Measures wall-clock time since the step first called it.
 *
 * @param job The job, from `createJob()`.
 * @returns Milliseconds, so 0 on the first call.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function timef(job: Job): number {
  checkJob('timef', job);
  const [first, now] = [firstTimefOf(job), job.clock.now()];
  first.at ??= now;
  return now - first.at;
}

/**
 * Measures the processor time that the job has used.
 *
 * @param job The job, from `createJob()`.
 * @returns Seconds since the job began.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function second(job: Job): number {
  checkJob('second', job);
  return job.cpuSeconds();
}

/**
 * Reads the real-time clock as an integer.
 *
 * @param job The job, from `createJob()`.
 * @returns Clock periods of 9.5 ns since the start of 1973.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function irtc(job: Job): bigint {
  checkJob('irtc', job);
  const microseconds = BigInt(Math.round(1000 * (job.wallClock() - EPOCH)));
  return (1_000_000n * microseconds + XMP_PICOSECONDS - 1n) / XMP_PICOSECONDS;
}

/**
 * Reads the real-time clock as a real, which loses its last few bits.
 *
 * @param job The job, from `createJob()`.
 * @returns Clock periods of 9.5 ns since the start of 1973.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function rtc(job: Job): number {
  checkJob('rtc', job);
  return Number(irtc(job));
}
