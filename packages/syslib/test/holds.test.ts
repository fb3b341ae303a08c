// Holds among jobs that cannot all see one another.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readlinkSync, rmSync, statfsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { temporaryFolder } from '@coslib/testing';
import { describe, expect, onTestFinished, test } from 'vitest';
import { access, adjust, createJob, deleteDataset, listCatalog, modify, save } from '../src/index.ts';
import { formatName, hasEnded, thisProcess } from '../src/node/processes.ts';
import { folderCatalog } from '../src/node.ts';

const script = fileURLToPath(new URL('catalog-process.mjs', import.meta.url));
const code = (code) => expect.objectContaining({ code });
const isLinux = process.platform === 'linux';
const CONTAINER = ['--pid', '--fork', '--kill-child', '--mount-proc'];
const canContain = isLinux && spawnSync('unshare', [...CONTAINER, 'true']).status === 0;

function catalogWithA() {
  const folder = temporaryFolder();
  const catalog = folderCatalog(folder);
  const job = createJob({ catalog });
  job.attach('A', 'old');
  save(job, 'DN', 'A');
  job.end();
  const edition = (pdn = 'A') => join(folder, `datasets/USER+${pdn}+/0001`);
  const holds = (pdn) => readdirSync(edition(pdn)).filter((name) => name.startsWith('hold.'));
  return { folder, catalog, edition, holds };
}

function holding(catalog) {
  const job = createJob({ catalog });
  expect(access(job, 'DN', 'A', 'UQ', 'NA')).toBe(0);
  return job;
}

test.each([
  ['ADJUST', (job) => job.dataset('A').records.writeLine('late') ?? adjust(job, 'DN', 'A')],
  ['DELETE', (job) => deleteDataset(job, 'DN', 'A')],
  ['DELETE with PARTIAL', (job) => deleteDataset(job, 'DN', 'A', 'PARTIAL')],
  ['MODIFY', (job) => modify(job, { DN: 'A', NOTES: 'LATE' })],
  ['MODIFY of the name', (job) => modify(job, { DN: 'A', PDN: 'B' })],
])('%s on a lost hold fails, and keeps what another job has done since', (_, request) => {
  const { catalog, edition, holds } = catalogWithA();
  const late = holding(catalog);
  rmSync(join(edition(), holds()[0]));
  const other = holding(catalog);
  other.dataset('A').records.writeLine('theirs');
  other.end();
  expect(() => request(late)).toThrow(code('PD102'));
  expect(listCatalog(catalog)).toMatchObject([{ pdn: 'A', notes: '' }]);
  expect(holding(catalog).lines('A')).toEqual(['theirs']);
});

test('so does a change whose hold is lost while its data is being written', () => {
  const { catalog, edition, holds } = catalogWithA();
  const create = (path, fill) => {
    for (const hold of holds()) rmSync(join(edition(), hold));
    catalog.create(path, fill);
  };
  const job = holding({ ...catalog, create });
  job.dataset('A').records.writeLine('late');
  expect(() => adjust(job, 'DN', 'A')).toThrow(code('PD102'));
  expect(holding(catalog).lines('A')).toEqual(['old']);
});

describe.skipIf(!isLinux)('on Linux', () => {
  const self = thisProcess();
  const ended = () => ({ ...self, pid: spawnSync('true').pid });
  const elsewhere = (place, rest) => formatName({ ...ended(), place: { ...self.place, ...place }, ...rest });
  /** /proc stands for a file system that is no local disk. */
  const SHARED = '/proc';

  function needWholeMachine(skip, folder) {
    const isLocal = [0xef53, 0x58465342, 0x01021994].includes(statfsSync(folder).type);
    if (!isLocal || readlinkSync('/proc/self/ns/pid') !== 'pid:[4026531836]') skip('this is a container');
  }

  test('a process has ended if its number is free or has been used again', () => {
    const names = [self, ended(), { ...self, started: '1' }].map(formatName);
    expect(names.map((name) => hasEnded(name, self, SHARED))).toEqual([false, true, true]);
  });

  test('one on another node may be running, whatever that node is called', () => {
    const names = [
      elsewhere({ boot: 'abc' }),
      elsewhere({ boot: 'abc', seen: 1 }),
      elsewhere({ boot: '0' }),
      elsewhere({}, { host: 'twin' }),
      `${self.host}-${ended().pid}-5`,
      'nonsense',
    ];
    expect(names.filter((name) => hasEnded(name, self, SHARED))).toEqual([]);
  });

  test("on a local disk, one from before the boot has ended, and the first release's names are understood", ({
    skip,
  }) => {
    const folder = temporaryFolder();
    needWholeMachine(skip, folder);
    const names = [
      elsewhere({ boot: 'abc', seen: 1 }),
      elsewhere({ boot: 'abc' }),
      `${self.host}-${ended().pid}-${self.started}`,
      `${self.host}-${self.pid}-${self.started}`,
    ];
    expect(names.map((name) => hasEnded(name, self, folder))).toEqual([true, false, true, false]);
  });

  test.each([
    ['die', 'A'],
    ['move-and-die', 'C'],
  ])('a job that is killed (%s) removes its own hold', async (request, pdn) => {
    const { folder, holds } = catalogWithA();
    expect(spawnSync(process.execPath, [script, request, folder, 'swept']).signal).toBe('SIGKILL');
    await expect.poll(() => holds(pdn), { timeout: 60_000 }).toEqual([]);
  });

  test.skipIf(!canContain)("a container's job cannot take a hold from the host", () => {
    const { folder, catalog, holds } = catalogWithA();
    holding(catalog);
    const before = holds();
    const { stderr } = spawnSync('unshare', [...CONTAINER, process.execPath, script, 'impatient', folder]);
    expect([String(stderr), holds()]).toEqual([expect.stringContaining('status 801'), before]);
  });

  test.skipIf(!canContain)("the host takes a container's hold only once its job has ended", async ({ skip }) => {
    const { folder, catalog } = catalogWithA();
    const container = spawn('unshare', [
      ...CONTAINER,
      'sh',
      '-c',
      '"$@"; :',
      'sh',
      process.execPath,
      script,
      'wait',
      folder,
    ]);
    onTestFinished(() => void container.kill('SIGKILL'));
    await once(container.stdout, 'readable');
    expect(access(createJob({ catalog }), 'DN', 'A', 'UQ', 'NA')).toBe(801);
    container.stdin.end();
    await once(container, 'exit');
    needWholeMachine(skip, folder);
    expect(holding(catalog).lines('A')).toEqual(['old']);
  });
});
