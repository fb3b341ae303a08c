// The calls that are active: those of the running Cray program, or else those of the JavaScript that called.
import type { Job } from '../job/job.ts';
import type { CallLevel } from '../job/services.ts';

/** Any function of a library, as the place from which calls are traced. */
export type LibraryRoutine = (...args: never[]) => unknown;

const MOST_SCRIPT_LEVELS = 200;
const MOST_LEVELS_SHOWN = 40;

/** V8 writes `at name (file:line:column)` or `at file:line:column`; other engines `name@file:line:column`. */
const FRAME = /^\s*(?:at (?:async )?(?:(.+?) \()?|([^@]*)@)(.+):(\d+):\d+\)?$/;

function scriptChain(routine: LibraryRoutine, most: number): CallLevel[] {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = most;
  const holder: { stack?: string } = {};
  Error.captureStackTrace?.(holder, routine);
  Error.stackTraceLimit = stackTraceLimit;
  const frames: { name: string; place: string; line: number }[] = [];
  for (const text of (holder.stack ?? '').split('\n')) {
    const [, v8Name, otherName, file, line] = FRAME.exec(text) ?? [];
    if (file === undefined || file.startsWith('node:')) continue;
    const name = (v8Name ?? otherName)?.replace(/^(Module|Object)\./, '') || '<anonymous>';
    if (/(^|\.)runStep$/.test(name)) break;
    frames.push({ name, place: file.replace(/^.*[/\\]/, ''), line: Number(line) });
  }
  return [routine.name.toUpperCase(), ...frames.map(({ name }) => name)].map((name, i) => {
    const { name: caller, place = '', line = 0 } = frames[i] ?? {};
    return { name, caller, place, line, entry: 0, calledAt: 0, list: 0 };
  });
}

/**
 * Lists the calls that have not returned: those of the running Cray program, or else of the JavaScript that called.
 *
 * @param job The job, from `createJob`.
 * @param routine The library function that is asking. In JavaScript, the calls are traced from its caller.
 * @param most How many are wanted; further ones may be left out. Default all, or in JavaScript 200.
 * @returns The calls, innermost first, starting with that of `routine`.
 */
export function callChain(job: Job, routine: LibraryRoutine, most?: number): readonly CallLevel[] {
  return job.services.callChain?.(most) ?? scriptChain(routine, most ?? MOST_SCRIPT_LEVELS);
}

/**
 * Finds who called a library routine.
 *
 * @param job The job, from `createJob`.
 * @param routine The library function that is asking. In JavaScript, the calls are traced from its caller.
 * @returns The caller's name, or the job step's if that cannot be found.
 */
export function callerOf(job: Job, routine: LibraryRoutine): string {
  return callChain(job, routine, 1)[0]?.caller ?? job.stepName;
}

/**
 * Describes a chain of calls for people.
 *
 * @param levels The calls, as from `callChain`.
 * @returns A line `X was called by Y at ...` for each that has a caller. After 40, one line counts the rest.
 */
export function describeChain(levels: readonly CallLevel[]): string[] {
  const lines = levels.flatMap(({ name, caller, place, line }) =>
    caller === undefined ? [] : `${name} was called by ${caller} at ${place}${line > 0 ? ` (line ${line})` : ''}`,
  );
  const hidden = lines.length - MOST_LEVELS_SHOWN;
  return hidden > 0 ? [...lines.slice(0, MOST_LEVELS_SHOWN), `and ${hidden} more calls`] : lines;
}

/**
 * Describes the calls that led to a library routine, as COS's traceback does.
 *
 * @param job The job, from `createJob`.
 * @param routine The library function that is asking. In JavaScript, the calls are traced from its caller.
 * @returns A line for each call, between the messages TB001 and TB002.
 */
export function traceback(job: Job, routine: LibraryRoutine): string[] {
  return ['TB001 - beginning of traceback', ...describeChain(callChain(job, routine)), 'TB002 - end of traceback'];
}

/**
 * Writes the calls that led to a library routine to the logfile, before an abort. It does nothing under a Cray program,
 * whose abort brings its own traceback.
 *
 * @param job The job, from `createJob`.
 * @param routine The library function that is asking. In JavaScript, the calls are traced from its caller.
 */
export function logTraceback(job: Job, routine: LibraryRoutine): void {
  if (job.services.callChain === undefined) job.log.write(traceback(job, routine).join('\n'));
}
