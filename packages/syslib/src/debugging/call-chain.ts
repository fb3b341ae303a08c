// The calls that are active: those of the running Cray program, or else those of the JavaScript that called.
import type { Job } from '../job/job.ts';
import type { CallLevel } from '../job/services.ts';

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

/** The active calls, starting with that of the library `routine` which asks. Those after the first `most` may be left out. */
export function callChain(job: Job, routine: LibraryRoutine, most?: number): readonly CallLevel[] {
  return job.services.callChain?.(most) ?? scriptChain(routine, most ?? MOST_SCRIPT_LEVELS);
}

/** The name of the routine that called a library routine. */
export function callerOf(job: Job, routine: LibraryRoutine): string {
  return callChain(job, routine, 1)[0]?.caller ?? job.stepName;
}

export function describeChain(levels: readonly CallLevel[]): string[] {
  const lines = levels.flatMap(({ name, caller, place, line }) =>
    caller === undefined ? [] : `${name} was called by ${caller} at ${place}${line > 0 ? ` (line ${line})` : ''}`,
  );
  const hidden = lines.length - MOST_LEVELS_SHOWN;
  return hidden > 0 ? [...lines.slice(0, MOST_LEVELS_SHOWN), `and ${hidden} more calls`] : lines;
}

export function traceback(job: Job, routine: LibraryRoutine): string[] {
  return ['TB001 - beginning of traceback', ...describeChain(callChain(job, routine)), 'TB002 - end of traceback'];
}

/** Logs the chain of calls before an abort. A Cray program's abort comes with its own. */
export function logTraceback(job: Job, routine: LibraryRoutine): void {
  if (job.services.callChain === undefined) job.log.write(traceback(job, routine).join('\n'));
}
