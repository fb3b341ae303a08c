import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryFolder } from '@coslib/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  access,
  acquire,
  assign,
  createJob,
  dispose,
  encodeDataset,
  fetch,
  ifdnt,
  listCatalog,
  memoryFrontEnd,
  readRecords,
  release,
  submit,
} from '../src/index.ts';
import { folderFrontEnd } from '../src/node.ts';

const code = (code) => expect.objectContaining({ code });
const text = (bytes) => Buffer.from(bytes).toString();

function jobWith(files) {
  const frontEnd = memoryFrontEnd(files);
  return [createJob({ frontEnd }), frontEnd.files];
}

test('text comes back as it went, in any encoding and with any line ends', () => {
  const line = fc.string({ unit: fc.constantFrom(...'ab  é\t/'), maxLength: 12 });
  const encodings = [
    (s) => Buffer.from(s),
    (s) => Buffer.from(`\ufeff${s}`),
    (s) => Buffer.from(s, 'latin1'),
    (s) => Buffer.from(s, 'utf16le'),
    (s) => Buffer.from(`\ufeff${s}`, 'utf16le').swap16(),
  ];
  const ends = fc.constantFrom('\n', '\r\n', '\r');
  fc.assert(
    fc.property(fc.array(line), fc.constantFrom(...encodings), ends, fc.boolean(), (middle, encode, end, closed) => {
      const lines = ['first', '/EOF', ...middle, 'last'];
      const [job, files] = jobWith({ in: encode(lines.join(end) + (closed ? end : '')) });
      fetch(job, 'DN', 'IN');
      dispose(job, 'DN', 'IN', 'TEXT', 'Out file');
      expect([text(files.get('Out file')), ifdnt(job, 'IN')]).toEqual([`${lines.join('\n')}\n`, false]);
    }),
  );
});

test('a CRLF that straddles two reads is one line end', () => {
  const [job] = jobWith({ A: `${'x'.repeat(262_143)}\r\ny` });
  fetch(job, 'DN', 'A');
  expect(job.lines('A').map((line) => line.length)).toEqual([262_143, 1]);
});

test('DF chooses how binary files are converted', () => {
  const flat = Uint8Array.of(1, 0, 0, 10, 5);
  const blocked = encodeDataset([[flat, flat]]);
  const [job, files] = jobWith({ FLAT: flat, BLOCKED: blocked, CUT: blocked.subarray(0, 24) });
  expect(() => fetch(job, 'DN', 'FLAT')).toThrow(/FETCH of FLAT: line 1: .*zero byte/);
  expect(() => fetch(job, 'DN', 'CUT', 'DF', 'BB')).toThrow(code('SL006'));
  fetch(job, 'DN', 'FLAT', 'DF', 'BB');
  expect([...readRecords(job.dataset('FLAT').contents())].map((record) => record.bytes)).toEqual([flat]);
  expect(() => fetch(job, 'DN', 'FLAT')).toThrow(code('AB076'));
  fetch(job, 'DN', 'RAW', 'SDN', 'FLAT', 'DF', 'TR');
  fetch(job, 'DN', 'BLOCKED');
  expect(() => dispose(job, 'DN', 'BLOCKED')).toThrow(/record 1 of file 1 is not text/);
  dispose(job, 'DN', 'BLOCKED', 'SDN', 'BB', 'DF', 'BB', 'NRLS');
  dispose(job, 'DN', 'BLOCKED', 'SDN', 'BD', 'DF', 'BD');
  dispose(job, 'DN', 'RAW', 'DF', 'TR');
  expect(['BLOCKED', 'BB', 'BD', 'RAW'].map((name) => files.get(name))).toEqual([
    blocked,
    blocked,
    Uint8Array.of(...flat, ...flat),
    flat,
  ]);
  expect(() => fetch(job, 'DN', 'NONE')).toThrow(code('AB047'));
});

test('the last deferred disposal is carried out on release, and $OUT is printed', () => {
  const [job, files] = jobWith({ KEPT: 'old' });
  dispose(job, 'DN', 'A', 'SDN', 'FIRST', 'DEFER');
  dispose(job, 'DN', 'A', 'SDN', 'SECOND', 'DEFER');
  dispose(job, 'DN', 'KEPT', 'DEFER');
  assign(job, 'DN', 'KEPT');
  assign(job, 'DN', 'P', 'DC', 'PR');
  job.attach('A', 'a');
  job.dataset(6).records.writeLine(' out');
  job.dataset('P').records.writeLine(' p');
  release(job, 'DN', 'A:NONE');
  job.end();
  expect([[...files].map(([name, file]) => name + text(file)), job.printed]).toEqual([
    ['KEPTold', 'SECONDa\n'],
    [' p', ' out'],
  ]);
});

test('ACQUIRE stages once and keeps the aliases', () => {
  const [job, files] = jobWith({ TABLE: 'one' });
  assign(job, 'DN', 'T', 'A', 'FT10');
  acquire(job, 'DN', 'T', 'PDN', 'TABLE');
  expect(job.dataset(10).records.readLine()).toBe('one');
  release(job, 'DN', 'T');
  files.clear();
  acquire(job, 'DN', 'T', 'PDN', 'TABLE');
  expect([job.lines('T'), listCatalog(job.catalog).length, acquire(job, 'DN', 'X', 'NA')]).toEqual([['one'], 1, 73]);
});

test('SUBMIT queues only a job', () => {
  const job = createJob();
  job.attach('A', 'job, us=x, jn=next.\n/EOF\ndata');
  job.attach('B', 'data');
  submit(job, 'DN', 'A');
  expect(job.submitted).toEqual([{ name: 'NEXT', deck: encodeDataset([['job, us=x, jn=next.'], ['data']]) }]);
  expect(() => submit(job, 'DN', 'B')).toThrow(code('CS001'));
});

test('a tape image is mounted from the front end, and written back only with a ring', () => {
  const [job, files] = jobWith({ 'vol1.aws': 'tape' });
  access(job, 'DN', 'T', 'DT', '*TAPE', 'VOL', 'VOL1', 'LB', 'NL');
  expect([job.dataset('T').size, job.dataset('T').attributes.keywords.LB]).toEqual([4, 'NL']);
  expect(() => job.dataset('T').truncate(0)).toThrow(code('AB007'));
  access(job, 'DN', 'N', 'VOL', 'VOL2', 'NEW');
  job.dataset('N').writeBytes(Uint8Array.of(7), 0);
  job.end();
  expect(files.get('VOL2.tap')).toEqual(Uint8Array.of(7));
});

test('no name leads out of the stage folder', () => {
  const outside = temporaryFolder();
  const stage = join(outside, 'stage');
  mkdirSync(join(stage, 'catalog'), { recursive: true });
  writeFileSync(join(outside, 'secret'), 'secret');
  writeFileSync(join(stage, 'deck'), 'deck');
  symlinkSync(outside, join(stage, 'up'));
  symlinkSync(join(outside, 'secret'), join(stage, 'link'));
  symlinkSync(join(outside, 'absent'), join(stage, 'dangling'));
  symlinkSync('deck', join(stage, 'inner'));
  const options = { readOnly: [join(stage, 'deck')], catalog: join(stage, 'catalog') };
  const job = createJob({ frontEnd: folderFrontEnd(stage, options) });
  job.attach('A', 'new');
  const names = ['../secret', 'a/../../secret', '..\\secret', join(outside, 'secret'), 'up/secret', 'up/a/b', 'link'];
  for (const TEXT of [...names, 'dangling', '.profile', 'catalog/datasets/x', '.']) {
    expect(() => fetch(job, { DN: 'X', TEXT })).toThrow(code(expect.stringMatching(/^STAGE_/)));
    expect(() => dispose(job, { DN: 'A', TEXT })).toThrow(code(expect.stringMatching(/^STAGE_/)));
  }
  for (const TEXT of ['deck', 'inner']) expect(() => dispose(job, { DN: 'A', TEXT })).toThrow(/protected/);
  fetch(job, 'DN', 'INNER');
  dispose(job, 'DN', 'A', 'TEXT', 'results/a.txt');
  expect([job.lines('INNER'), readFileSync(join(stage, 'results/a.txt'), 'utf8')]).toEqual([['deck'], 'new\n']);
  expect([readdirSync(outside), readFileSync(join(outside, 'secret'), 'utf8')]).toEqual([
    ['secret', 'stage'],
    'secret',
  ]);
});

test('a dataset that was never written does not replace a file', () => {
  const [job, files] = jobWith({ RESULT: 'last week\n' });
  assign(job, { DN: 'RESULT', A: 'FT10' });
  expect(() => dispose(job, { DN: 'RESULT' })).toThrow(code('STAGE_REFUSED'));
  dispose(job, { DN: 'RESULT', SDN: 'OTHER' });
  expect([text(files.get('RESULT')), text(files.get('OTHER'))]).toEqual(['last week\n', '']);
});
