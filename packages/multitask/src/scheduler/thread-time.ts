import { nodeModule } from '../platform.ts';
import { thisThread } from './control.ts';

const SCHEDULER_FILE = '/proc/thread-self/schedstat';

type CpuUsage = () => { user: number; system: number };

let readSchedulerSeconds: (() => number) | null | undefined;

/** Linux's count for this thread. The file stays open, since every task's start reads it. */
function openSchedulerSeconds(): (() => number) | null {
  const fs = nodeModule('fs');
  if (!fs?.existsSync(SCHEDULER_FILE)) return null;
  const [descriptor, text] = [fs.openSync(SCHEDULER_FILE, 'r'), Buffer.alloc(32)];
  return (): number => Number.parseInt(text.toString('latin1', 0, fs.readSync(descriptor, text, 0, 32, 0)), 10) / 1e9;
}

/** This thread's processor time; where the platform does not tell it, the time that it has not spent waiting. */
export function threadCpuSeconds(): number {
  const usage = (globalThis.process as { threadCpuUsage?: CpuUsage } | undefined)?.threadCpuUsage?.();
  if (usage) return (usage.user + usage.system) / 1e6;
  if (readSchedulerSeconds === undefined) readSchedulerSeconds = openSchedulerSeconds();
  return readSchedulerSeconds?.() ?? performance.now() / 1000 - thisThread().secondsBlocked;
}
