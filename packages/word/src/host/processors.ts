// How many processors this process may keep busy. A container or a batch job often sees far more than it was given.
import { readEnvironment, readSystemFile } from './settings.ts';

/** Gives the text of a file or a variable, if there is one of that name. */
type Lookup = (name: string) => string | undefined;

/** The whole number of at least 1 that a text starts with. */
function leadingCount(text: string | undefined): number | undefined {
  const count = Number.parseInt(text ?? '', 10);
  return count >= 1 ? count : undefined;
}

/** One control group's quota, in processors. Where it has none, version 2 writes "max" and version 1 writes -1. */
function quotaOf(folder: string, isVersion2: boolean, read: Lookup): number {
  const texts = isVersion2
    ? (read(`${folder}/cpu.max`)?.split(' ') ?? [])
    : [read(`${folder}/cpu.cfs_quota_us`), read(`${folder}/cpu.cfs_period_us`)];
  const [quota, period] = texts.map(leadingCount);
  return quota && period ? Math.ceil(quota / period) : Number.POSITIVE_INFINITY;
}

/** The tightest CPU quota of this process's control group and those above it, rounded up. See cgroups(7) and proc(5). */
export function cgroupProcessors(read: Lookup): number {
  const groups = read('/proc/self/cgroup') ?? '';
  const mounts = (read('/proc/self/mountinfo') ?? '').matchAll(/^(?:\S+ ){3}(\S+) (\S+) .* - cgroup(2?) \S+ (\S+)$/gm);
  let least = Number.POSITIVE_INFINITY;
  for (const [, root, mountPoint, version2, controllers] of mounts) {
    if (!version2 && !controllers.split(',').includes('cpu')) continue;
    const group = (version2 ? /^0::(.*)/m : /^\d+:(?:[^:]*,)?cpu(?:,[^:]*)?:(.*)/m).exec(groups)?.[1] ?? '';
    // A container often has only its own group mounted, so the path starts at the root of the mount.
    const below = root === '/' ? group : `${group}/`.startsWith(`${root}/`) ? group.slice(root.length) : '';
    let folder = mountPoint;
    for (const name of ['.', ...below.split('/').filter(Boolean)]) {
      if (name !== '.') folder += `/${name}`;
      least = Math.min(least, quotaOf(folder, version2 !== '', read));
    }
  }
  return least;
}

/** What Slurm gave this task: `--cpus-per-task`, or else the job's processors on this node, shared among srun's tasks. */
export function slurmProcessors(variable: Lookup): number {
  const onNode = leadingCount(variable('SLURM_CPUS_ON_NODE')) ?? Number.POSITIVE_INFINITY;
  const tasks = leadingCount(variable('SLURM_STEP_TASKS_PER_NODE')) ?? 1;
  return leadingCount(variable('SLURM_CPUS_PER_TASK')) ?? Math.max(1, Math.floor(onNode / tasks));
}

/**
 * Counts the processors that this process may use, given its cgroup's CPU quota and its Slurm allocation.
 *
 * @param visible How many the system shows.
 * @returns The least of the three.
 */
export function allowedProcessors(visible: number): number {
  return Math.min(visible, cgroupProcessors(readSystemFile), slurmProcessors(readEnvironment));
}
