// Flow trace: who called whom, how often and for how long.
import type { DatasetName, Job } from '@coslib/syslib';
import {
  callChain,
  callerOf,
  checkJob,
  defineStepState,
  describeArguments,
  flowSummaryOf,
  printReport,
} from '@coslib/syslib/library';
import { CosError } from '@coslib/word';
import { checkRange, checkText } from '@coslib/word/library';
import { describeFlow, type TracedRoutine } from './flow-report.ts';

interface ActiveCall {
  readonly name: string;
  /** The name was the caller's own choice, and so need not be that of a function. */
  readonly wasNamed: boolean;
  /** The routine that its time goes to: itself, or its caller if FLOWLIM has left it out. */
  readonly charged: TracedRoutine | undefined;
  readonly isTraced: boolean;
}

class FlowTrace {
  readonly routines = new Map<string, TracedRoutine>();
  readonly active: ActiveCall[] = [];
  lastEvent = 0;
  linesLeft = 0;
  argumentCallsLeft = 0;
  routineLimit = 0;
  isStopped = false;

  /** Gives the time since the last entry or exit to the routine that was running. */
  charge(job: Job): void {
    const now = job.cpuSeconds();
    const routine = this.active.at(-1)?.charged;
    if (routine) routine.seconds += now - this.lastEvent;
    this.lastEvent = now;
  }

  report(job: Job, unit: DatasetName): void {
    this.charge(job);
    this.isStopped = true;
    const lines = [...describeFlow([...this.routines.values()])];
    printReport(job, unit, lines);
    Object.assign(flowSummaryOf(job), { lines, printedOn: job.resolveName(unit) });
  }
}

const MOST_ROUTINES = 10_000;
const MOST_ACTIVE = 100_000;

const traceOf = /* @__PURE__ */ defineStepState(
  () => new FlowTrace(),
  (trace, job) => {
    if (!trace.isStopped && trace.routines.size > 0) trace.report(job, '$OUT');
  },
);

function printEvent(job: Job, trace: FlowTrace, event: string): void {
  trace.linesLeft--;
  const indent = '  '.repeat(Math.min(trace.active.length, 40));
  printReport(job, '$OUT', [`${trace.lastEvent.toFixed(6).padStart(12)} ${indent}${event}`]);
}

function routineNamed(trace: FlowTrace, name: string): TracedRoutine | undefined {
  const { routines, routineLimit } = trace;
  if (!routines.has(name) && (routineLimit === 0 || routines.size < routineLimit)) {
    if (routines.size >= MOST_ROUTINES) {
      throw new CosError(
        'UT030',
        `flowentr: ${name} is one more than the ${MOST_ROUTINES} routines that can be traced`,
      );
    }
    routines.set(name, { name, seconds: 0, calls: 0, callers: new Map(), callees: new Set() });
  }
  return routines.get(name);
}

/**
 * Tells the flow trace, which counts and times calls, that a routine has been entered. Pair it with `flowexit`.
 *
 * @param job The job, from `createJob()`.
 * @param name The routine's name. Default the caller's, which in JavaScript is slow to find.
 * @throws `UT030` if there are more than 10,000 routines.
 * @throws `UT031` if more than 100,000 calls are active.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
 */
export function flowentr(job: Job, name?: string): void {
  checkJob('flowentr', job);
  if (name !== undefined) checkText('flowentr', 'name', name);
  const trace = traceOf(job);
  if (trace.isStopped) return;
  trace.charge(job);
  const entered = name ?? callerOf(job, flowentr);
  if (trace.active.length >= MOST_ACTIVE) {
    throw new CosError('UT031', `flowentr: ${MOST_ACTIVE} calls are active at ${entered}; is a FLOWEXIT missing?`);
  }
  const [routine, caller] = [routineNamed(trace, entered), trace.active.at(-1)?.charged];
  if (routine) {
    routine.calls++;
    if (caller) routine.callers.set(caller, (routine.callers.get(caller) ?? 0) + 1);
    caller?.callees.add(routine);
    if (trace.linesLeft > 0) {
      printEvent(job, trace, `enter ${entered}`);
      const level = trace.argumentCallsLeft-- > 0 ? callChain(job, flowentr, 2)[1] : undefined;
      if (level) printReport(job, '$OUT', describeArguments(job, level));
    }
  }
  trace.active.push({ name: entered, wasNamed: name !== undefined, charged: routine ?? caller, isTraced: !!routine });
}

/**
 * Tells the flow trace that the routine last entered by `flowentr` is returning.
 *
 * @param job The job, from `createJob()`.
 * @throws `UT046` if no call is active, or the caller is not the routine that was entered last.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function flowexit(job: Job): void {
  checkJob('flowexit', job);
  const trace = traceOf(job);
  if (trace.isStopped) return;
  trace.charge(job);
  const call = trace.active.at(-1);
  const leaving = call?.wasNamed ? call.name : callerOf(job, flowexit);
  if (call?.name !== leaving) {
    const state = call ? `${call.name} was entered last` : 'no routine has called FLOWENTR';
    throw new CosError('UT046', `flowexit: called by ${leaving}, but ${state}`);
  }
  trace.active.pop();
  if (call.isTraced && trace.linesLeft > 0) printEvent(job, trace, `leave ${leaving}`);
}

/**
 * Ends the flow trace and prints each routine's time, calls and callers. Without this call the summary goes to `$OUT`
 * when the step ends.
 *
 * @param job The job, from `createJob()`.
 * @param unit The dataset or unit to print on. Default `$OUT`.
 * @throws `UT050` if the trace has been stopped already.
 * @throws `SL022` if the dataset is unblocked, or `SL016` if its end of data has just been written.
 * @throws `RECORD_LENGTH` if the dataset is random and the record differs in length from the one that it replaces.
 * @throws `AB007` if the job may not write the dataset, or `DATASET_LIMIT` if it would outgrow its limit.
 * @throws `SL020` if the dataset's name or unit is not valid.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function flowstop(job: Job, unit: DatasetName = '$OUT'): void {
  checkJob('flowstop', job);
  const trace = traceOf(job);
  if (trace.isStopped) throw new CosError('UT050', 'flowstop: the trace has already been stopped');
  trace.report(job, unit);
}

function setLimit(
  routine: string,
  job: Job,
  limit: 'linesLeft' | 'argumentCallsLeft' | 'routineLimit',
  value: number,
): void {
  checkJob(routine, job);
  checkRange(routine, 'the limit', value, 0);
  traceOf(job)[limit] = value;
}

/**
 * Has the flow trace print a line to `$OUT` for each of the next entries and returns.
 *
 * @param job The job, from `createJob()`.
 * @param lines How many lines to print; 0 for none.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
 */
export function setplimq(job: Job, lines: number): void {
  setLimit('setplimq', job, 'linesLeft', lines);
}

/**
 * Has the entries that the flow trace prints, after `setplimq`, list a Cray routine's arguments too.
 *
 * @param job The job, from `createJob()`.
 * @param count For how many of the next entries.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
 */
export function argplimq(job: Job, count: number): void {
  setLimit('argplimq', job, 'argumentCallsLeft', count);
}

/**
 * Limits the flow trace to the first routines that it meets. The time of the others goes to their callers.
 *
 * @param job The job, from `createJob()`.
 * @param limit How many routines to trace; 0 for all.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
 */
export function flowlim(job: Job, limit: number): void {
  setLimit('flowlim', job, 'routineLimit', limit);
}
