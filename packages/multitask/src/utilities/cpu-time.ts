import { readProcFile } from '../platform.ts';
import { thisThread } from '../scheduler/control.ts';

type CpuUsage = () => { user: number; system: number };

/** This thread's processor time; where the platform does not tell it, the time that it has not spent waiting. */
export function threadCpuSeconds(): number {
  const usage = (globalThis.process as { threadCpuUsage?: CpuUsage } | undefined)?.threadCpuUsage?.();
  if (usage) return (usage.user + usage.system) / 1e6;
  const nanoseconds = readProcFile('thread-self/schedstat');
  if (nanoseconds) return Number.parseInt(nanoseconds, 10) / 1e9;
  return performance.now() / 1000 - thisThread().secondsBlocked;
}

/** The processor seconds that the calling task has used. */
export function tsecnd(): number {
  return threadCpuSeconds() - thisThread().cpuSecondsAtStart;
}
