import { thisThread } from '../scheduler/control.ts';
import { threadCpuSeconds } from '../scheduler/thread-time.ts';

/**
 * Measures the processor time that the calling task has used.
 *
 * @returns Seconds. Where the platform does not count them by thread, the time that the task has not spent waiting.
 */
export function tsecnd(): number {
  return threadCpuSeconds() - thisThread().cpuSecondsAtStart;
}
