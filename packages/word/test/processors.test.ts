import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cgroupProcessors, slurmProcessors } from '../src/host/processors.ts';

const NONE = Number.POSITIVE_INFINITY;
const mount = (root, point, type, options) => `33 32 0:30 ${root} ${point} rw shared:9 - ${type} cgroup ${options}\n`;
const processorsOf = (cgroup, mountinfo, files) =>
  cgroupProcessors((path) => ({ '/proc/self/cgroup': cgroup, '/proc/self/mountinfo': mountinfo, ...files })[path]);

test.each([
  ['a container of 1.5 processors', '/', { '/cg/cpu.max': '150000 100000\n' }, 2],
  ['a container of a tenth', '/', { '/cg/cpu.max': '10000 100000\n' }, 1],
  ['no quota', '/a', { '/cg/a/cpu.max': 'max 100000\n' }, NONE],
  ['a tighter parent', '/a/b', { '/cg/a/cpu.max': '300000 100000\n', '/cg/a/b/cpu.max': '800000 100000\n' }, 3],
  ["a sibling's quota", '/a', { '/cg/b/cpu.max': '100000 100000\n' }, NONE],
])('cgroups version 2: %s', (_, group, files, expected) => {
  expect(processorsOf(`0::${group}\n`, mount('/', '/cg', 'cgroup2', 'rw'), files)).toBe(expected);
});

test.each([
  ['on the host', '/', '/cg/cpu/docker/1f', '400000', 8],
  ['inside the container', '/docker/1f', '/cg/cpu', '200000', 4],
  ['with no quota', '/', '/cg/cpu/docker/1f', '-1', NONE],
])('cgroups version 1 %s', (_, root, folder, quota, expected) => {
  const mounts = mount('/', '/cg/set', 'cgroup', 'rw,cpuset') + mount(root, '/cg/cpu', 'cgroup', 'rw,cpu,cpuacct');
  const files = { [`${folder}/cpu.cfs_quota_us`]: `${quota}\n`, [`${folder}/cpu.cfs_period_us`]: '50000\n' };
  expect(processorsOf('4:cpuset:/other\n3:cpu,cpuacct:/docker/1f\n0::/\n', mounts, files)).toBe(expected);
});

test.each([
  [{}, NONE],
  [{ SLURM_CPUS_PER_TASK: '4', SLURM_CPUS_ON_NODE: '16' }, 4],
  [{ SLURM_CPUS_ON_NODE: '16' }, 16],
  [{ SLURM_CPUS_ON_NODE: '16', SLURM_STEP_TASKS_PER_NODE: '8(x2),3' }, 2],
  [{ SLURM_CPUS_ON_NODE: '2', SLURM_STEP_TASKS_PER_NODE: '8' }, 1],
  [{ SLURM_CPUS_PER_TASK: '', SLURM_CPUS_ON_NODE: '0' }, NONE],
])('Slurm: %j', (variables, expected) => {
  expect(slurmProcessors((name) => variables[name])).toBe(expected);
});

test('no text in the files or variables gives less than one processor, or part of one', () => {
  const text = fc.oneof(fc.string(), fc.stringMatching(/^-?\d{1,7} \d{1,7}$/));
  fc.assert(
    fc.property(text, (value) => {
      const quota = processorsOf('0::/\n', mount('/', '/cg', 'cgroup2', 'rw'), { '/cg/cpu.max': value });
      return [quota, slurmProcessors(() => value)].every((count) => count >= 1 && count === Math.floor(count));
    }),
  );
});
