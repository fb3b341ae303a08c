import type { Job } from '@coslib/syslib';
import { callerOf, checkJob, defineStepState, printReport } from '@coslib/syslib/library';
import { p$osddt, p$osdjt, p$osdtm } from '../system/job.ts';

interface Timing {
  seconds: number;
  marks: number;
}

class Timings {
  readonly routines = new Map<string, Timing>();
  running: Timing | undefined;
  since = 0;

  charge(now: number): void {
    if (this.running) this.running.seconds += now - this.since;
    this.since = now;
  }
}

const timingsOf = /* @__PURE__ */ defineStepState(() => new Timings());

/**
 * Reads the date from the job's clock.
 *
 * @param job The job, from `createJob()`.
 * @returns The date as `mm/dd/yy`.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function p$date(job: Job): string {
  checkJob('p$date', job);
  return p$osddt(job);
}

/**
 * Reads the time of day from the job's clock.
 *
 * @param job The job, from `createJob()`.
 * @returns The time as `hh:mm:ss`.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function p$time(job: Job): string {
  checkJob('p$time', job);
  return p$osdtm(job);
}

/**
 * Measures the processor time that the job has used.
 *
 * @param job The job, from `createJob()`.
 * @returns Seconds since the job began.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function p$jtime(job: Job): number {
  checkJob('p$jtime', job);
  return p$osdjt(job);
}

/**
 * Charges the processor time from now until its next call to the calling routine, for `p$rtime` to report. Call it on
 * entry to a routine, and after the routine's own calls return.
 *
 * @param job The job, from `createJob()`.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function p$timer(job: Job): void {
  checkJob('p$timer', job);
  const timings = timingsOf(job);
  timings.charge(p$osdjt(job));
  const name = callerOf(job, p$timer);
  timings.running = timings.routines.get(name) ?? { seconds: 0, marks: 0 };
  timings.running.marks++;
  timings.routines.set(name, timings.running);
}

/**
 * Prints the time that `p$timer` has charged to each routine to `$OUT`, the greatest first.
 *
 * @param job The job, from `createJob()`.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function p$rtime(job: Job): void {
  checkJob('p$rtime', job);
  const timings = timingsOf(job);
  timings.charge(p$osdjt(job));
  const routines = [...timings.routines].sort(([, a], [, b]) => b.seconds - a.seconds);
  const total = routines.reduce((sum, [, { seconds }]) => sum + seconds, 0);
  const rows = routines.map(([name, { seconds, marks }]) => [
    name,
    seconds.toFixed(6),
    (total && (100 * seconds) / total).toFixed(2),
    `${marks}`,
  ]);
  const line = ([name, ...cells]: string[]): string =>
    name.padEnd(16) + cells.map((cell) => cell.padStart(13)).join('');
  printReport(
    job,
    '$OUT',
    [['ROUTINE', 'SECONDS', 'PERCENT', 'MARKS'], ...rows, ['TOTAL', total.toFixed(6)]].map(line),
  );
}
