// Blocked datasets against a bare copy, and the costs that must not grow with a catalog or a dataset.
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { access, BlockedReader, BlockedWriter, createJob, MemoryStorage, type Records, save } from '@coslib/syslib';
import { folderCatalog } from '@coslib/syslib/node';
import { type Contender, compare } from '../compare.ts';

const PAYLOAD_BYTES = 2 ** 26;

function blocked(recordBytes: number, count: number): MemoryStorage {
  const storage = new MemoryStorage();
  const writer = new BlockedWriter(storage);
  const record = new Uint8Array(recordBytes).fill(65);
  for (let i = 0; i < count; i++) writer.writeRecord(record);
  writer.endData();
  return storage;
}

async function compareUnblocking(recordBytes: number): Promise<void> {
  const count = Math.floor(PAYLOAD_BYTES / recordBytes);
  const storage = blocked(recordBytes, count);
  const buffer = new Uint8Array(2 ** 18);
  let total = 0;
  const unblock = (): void => {
    const reader = new BlockedReader(storage);
    for (total = 0; reader.mark !== 'eod'; ) total += reader.readPayload(buffer);
  };
  const copy = (): void => {
    for (let at = 0; at < storage.size; ) at += storage.read(buffer, at);
  };
  await compare({
    title: `Unblock ${recordBytes}-byte records in memory`,
    work: { amount: (count * recordBytes) / 1e9, unit: 'GB/s' },
    tolerance: 0,
    contenders: [
      { name: 'coslib', run: unblock, result: (): number[] => [total] },
      { name: 'copying the bytes', run: copy, result: (): number[] => [count * recordBytes] },
    ],
  });
}

/** One dataset is saved and its folder copied, since 10,000 synced saves would take minutes on some disks. */
function accessing(parent: string, datasets: number): Contender {
  const folder = join(parent, String(datasets));
  const catalog = folderCatalog(folder);
  const owner = createJob({ catalog });
  owner.attach('D0', 'data');
  save(owner, 'DN', 'D0');
  owner.end();
  const folderOf = (i: number): string => join(folder, `datasets/USER+D${i}+`);
  for (let i = 1; i < datasets; i++) cpSync(folderOf(0), folderOf(i), { recursive: true });
  let next = 0;
  const run = (): void => {
    const job = createJob({ catalog });
    access(job, 'DN', 'A', 'PDN', `D${next++ % datasets}`);
    job.end();
  };
  return { name: `${datasets} datasets`, run };
}

async function compareAccess(): Promise<void> {
  const parent = mkdtempSync(join(tmpdir(), 'coslib-bench-'));
  try {
    const contenders = [10_000, 10].map((datasets) => accessing(parent, datasets));
    await compare({ title: 'A job that does one ACCESS, in a catalog folder', contenders });
  } finally {
    rmSync(parent, { recursive: true });
  }
}

async function comparePositioning(title: string, move: (records: Records) => void): Promise<void> {
  const contenders = [1_000_000, 2000].map((count): Contender => {
    const { records } = createJob().attach('A', blocked(80, count));
    records.skipRecords(count);
    return { name: `after ${count} records`, run: (): void => move(records) };
  });
  await compare({ title, contenders });
}

await compareUnblocking(32_768);
await compareUnblocking(80);
await compareAccess();
await comparePositioning('BACKSPACE, then read the record again', (records) => {
  records.backspace();
  records.readRecord();
});
await comparePositioning('SKIPR 1000 back, then 1000 forward', (records) => {
  records.skipRecords(-1000);
  records.skipRecords(1000);
});
