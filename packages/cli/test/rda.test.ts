// Inputs on which the RDA's tools hang or lose data, and the output that their users' scripts rely on.
import { encodeDataset, readLines, readRecords } from '@coslib/syslib/blocked';
import { sha256 } from '@coslib/testing';
import { describe, expect, test } from 'vitest';
import { folderWith } from './run.ts';

const hex = (text) => Buffer.from(text.replaceAll(' ', ''), 'hex');
const edited = (bytes, at, word) =>
  Buffer.concat([bytes.subarray(0, at), hex(word), bytes.subarray(at + word.length / 2)]);
const recordsOf = (bytes) => [...readRecords(bytes)].map((record) => Buffer.from(record.bytes).toString('latin1'));
const one = encodeDataset([['AAA']]);
const long = encodeDataset([['A'.repeat(9000), 'B'.repeat(9000)]]);

describe('every record is kept', () => {
  test.each([
    ['two files', [['AAA'], ['BB']]],
    ['an empty record', [['AAA', '', 'BB']]],
    ['an empty file', [['AAA'], [], ['BB', 'C']]],
    ['under 4096 bytes', [['AAA']], (files) => encodeDataset(files, { padLastBlock: false })],
    ['a last block that is not filled', [['A'.repeat(5000)]], (files) => encodeDataset(files, { padLastBlock: false })],
    ['no EOF before EOD', [['AAA']], () => edited(one, 24, 'F0')],
    ['long records', [['A'.repeat(3_100_000), 'B']]],
    ['a record that fills its block and has unused bytes', [['A'.repeat(4085), 'BB']]],
  ])('%s', (_, files, build = encodeDataset) => {
    const { run, read, names } = folderWith({ in: build(files) });
    const records = files.flat();
    expect(run('cossplit in')).toMatchObject({ status: 0, stdout: '', stderr: '' });
    expect(
      names()
        .slice(0, -1)
        .map((name) => sha256(recordsOf(read(name)).join('\n'))),
    ).toEqual(files.map((file) => sha256(file.join('\n'))));
    expect(run('cosconvert -b in').stdout).toBe(
      `\n  COS-blocked records read: ${records.length}\n  Binary records written: ${records.length}\n`,
    );
    expect(sha256(read('in'))).toBe(sha256(records.join('')));
  });
});

describe('damage is an error with its offset, and the input is kept', () => {
  test.each([
    ['not blocked', Buffer.from('plain text, not blocked\n'), 0],
    ['0 bytes', Buffer.alloc(0), 0],
    ['EOF but no EOD', edited(one, 32, '00'), 32],
    ['cut at a block boundary', long.subarray(0, 8192), 8192],
    ['cut inside a block', long.subarray(0, 10_000), 10_000],
    ['a zeroed block', edited(long, 4096, '00'.repeat(4096)), 4096],
    ['an invalid control word', edited(one, 16, '5A'), 16],
    ['a wrong block number', edited(long, 4096, '0000000000000FFF'), 4096],
  ])('%s', (_, bytes, offset) => {
    const { run, read, names } = folderWith({ in: bytes });
    for (const line of ['cosconvert -b in', 'cossplit in']) {
      expect(run(line)).toMatchObject({ status: 1, stderr: expect.stringMatching(`at byte ${offset}\\n`) });
    }
    expect([names(), sha256(read('in'))]).toEqual([['in'], sha256(bytes)]);
  });

  test('a bad-data flag is noticed', () => {
    const { run } = folderWith({ in: edited(one, 16, '8A10') });
    expect(run('cosconvert -c in out')).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('flagged as bad data at byte 8'),
    });
    expect([run('cos check in').status, run('cosfile in').stderr]).toEqual([1, '']);
  });

  test('records are cut to a length only into another file', () => {
    const { run, read } = folderWith({ in: encodeDataset([['AAA', 'B']]) });
    expect([run('cosconvert -b 2 in').status, run('cosconvert -b 2 in out').status, read('out', 'utf8')]).toEqual([
      1,
      0,
      'AAB\0',
    ]);
  });
});

test('cosfile', () => {
  const { run } = folderWith({ in: encodeDataset([['AAA', 'BB', 'B\x01'], [], ['CCCC']]), text: 'not blocked' });
  expect(run('cosfile -v in').stdout).toBe(`
Processing dataset: in

     Rec#    Bytes
        1       3
        2       2
        3       2
  EOF 1: Recs=3 Min=2 Max=3 Avg=2 Bytes=7
       Type=Binary or mixed -- Binary= 14% ASCII= 86%

  EOF 2: Recs=0 Min=0 Max=0 Avg=0 Bytes=0


     Rec#    Bytes
        1       4
  EOF 3: Recs=1 Min=4 Max=4 Avg=4 Bytes=4
       Type=ASCII

  EOD. Min=2 Max=4 Records=4 Bytes=11
`);
  expect(run('cosfile text')).toMatchObject({
    status: 1,
    stderr: '\nRead error on record 1 - may not be COS-blocked\n',
  });
});

test.each([
  ['-f big', ['4142', ''], '00000002 4142 00000002 00000000 00000000', 'F77'],
  ['-f little', ['41'], '01000000 41 01000000', 'F77'],
  ['-v', ['00090000 00050000 c1 00000000'], '00090000 00050000 c1', 'Binary VBS'],
  ['-6', ['ff', '0fff', 'ffffff'], 'fc3fffffffc0', 'Binary'],
  ['-r', ['1000000000000002 0000000000000007 00'], '1000000000000002 0000000000000007', 'Binary Rptout'],
])('cosconvert %s', (flags, records, expected, label) => {
  const { run, read } = folderWith({ in: encodeDataset([records.map(hex)]) });
  expect(run(`cosconvert ${flags} in out`).stdout).toContain(`  ${label} records written: ${records.length}\n`);
  expect(read('out')).toEqual(hex(expected));
});

const grib = 'GRIB\0\0\x14\x01 field  7777';

test.each([
  ['-B 2', 'ABC', ['AB', 'C'], 'Binary records'],
  ['-C', 'A    B\r\n\nlast', ['A    B\r', '', 'last'], 'UNIX records'],
  ['-F', '\0\0\0\x01A\0\0\0\x01', ['\0\0\0\x01A\0\0\0\x01'], 'F77 records'],
  ['-G', `heading\n${grib}\0\0${grib}`, [grib, grib], 'GRIB grids'],
  ['-R', '\x10\0\0\0\0\0\0\x01', ['\x10\0\0\0\0\0\0\x01'], 'Rptout blocks'],
])('cosconvert %s', (flags, input, records, label) => {
  const { run, read } = folderWith({ in: input });
  expect(run(`cosconvert ${flags} out in`).stdout).toContain(`  ${label} read: ${records.length}\n`);
  expect(recordsOf(read('out'))).toEqual(records);
});

test('cossplit takes a prefix and a limit, and never replaces its input', () => {
  const { run, read, names } = folderWith({ f001: encodeDataset([['A'], ['B']]) });
  expect([run('cossplit f001').status, run('cossplit -m 1 -p x f001').status]).toEqual([1, 0]);
  expect([names(), [...readLines(read('f001'))]]).toEqual([
    ['f001', 'x.f001'],
    ['A', 'B'],
  ]);
});
