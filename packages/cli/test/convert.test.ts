import { spawnSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { dataset, joined } from '../../rescue/test/datasets.ts';
import { sampleRecords } from '../../rescue/test/history-tape.ts';
import { binary, folderWith } from './run.ts';

test('netCDF is chosen by the ending, and is the same through a pipe and in a batch', () => {
  const { run, read } = folderWith({ in: Uint8Array.of(2, 5, 6, 1, 7), layout: 'n: int8; x: int8[n]' });
  expect(run('cos convert in --flat --layout layout -o out.nc').status).toBe(0);
  expect(read('out.nc').toString('latin1', 0, 4)).toBe('CDF\x02');
  expect(run('cos convert in --flat --layout layout --to nc').bytes).toEqual(read('out.nc'));
  run('cos convert in --flat --layout layout --to netcdf --out-dir all');
  expect(read('all/in.nc')).toEqual(read('out.nc'));
});

test('a bad field leaves no file, or with --salvage a null and status 3', () => {
  const { run, names } = folderWith({ in: Uint8Array.of(0x1c, 0x40, 0x2d) });
  const failed = run('cos convert in --flat --as packed8 -o out.csv');
  expect([failed.status, failed.stderr, names()]).toEqual([
    1,
    expect.stringMatching(/at byte 1 of the record.*--salvage/s),
    ['in'],
  ]);
  expect(run('cos convert in --flat --as packed8 --to jsonl --salvage')).toMatchObject({
    status: 3,
    stdout: '1\nnull\n-2\n',
  });
});

test("ls names a history tape's fields, and prints the command that converts it, blocked or not", () => {
  const records = [...sampleRecords(0), ...sampleRecords(1)];
  const { run, read } = folderWith({ blocked: dataset(records), bare: joined(...records) });
  for (const name of ['blocked', 'bare']) {
    const { stdout } = run(`cos ls ${name}`);
    expect(stdout).toContain('CCM history tape, 12 longitudes by 6 latitudes by 3 levels, 4 fields: PS T Q KVH');
    expect(run(/cos convert .*/.exec(stdout)[0]).status).toBe(0);
  }
  expect(read('bare.nc')).toEqual(read('blocked.nc'));
});

test('the widest layout converts in a small heap', () => {
  const { run, read } = folderWith({ in: new Uint8Array(2 ** 21) });
  const env = { ...process.env, NODE_OPTIONS: '--max-old-space-size=64' };
  for (const to of ['jsonl', 'parquet'])
    expect(run(`cos convert in --flat --layout x:uint1[16777216] -o out.${to}`, { env }).status).toBe(0);
  expect(read('out.jsonl').length).toBe('{"x":[]}'.length + 2 * 2 ** 24);
});

describe.skipIf(spawnSync('script', ['--version']).status !== 0)('progress', () => {
  // The input comes slowly, and more of it than is read to tell its container.
  const slowly = `(for i in 1 2 3 4 5 6 7 8; do head -c 300000 /dev/zero; sleep 0.3; done)`;
  const command = `${slowly} | '${process.execPath}' '${binary()}' convert - --flat --as cray64 -o out.npy`;

  test('is drawn on a terminal and then erased, but is not written to a file', () => {
    const { shell } = folderWith({ slow: command });
    const { stdout } = shell("TERM=xterm script -qec 'sh slow' /dev/null");
    expect([/MB\/s/.test(stdout), stdout.endsWith('\r\x1b[K')]).toEqual([true, true]);
    expect(shell('sh slow')).toMatchObject({ status: 0, stderr: '' });
  });
});
