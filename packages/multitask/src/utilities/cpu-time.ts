import { thisThread } from '../scheduler/control.ts';
import { threadCpuSeconds } from '../scheduler/thread-time.ts';

/** The processor seconds that the calling task has used. */
export function tsecnd(): number {
  return threadCpuSeconds() - thisThread().cpuSecondsAtStart;
}
