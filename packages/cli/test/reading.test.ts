import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, lstatSync, statSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { encodeDataset, readLines } from '@coslib/syslib/blocked';
import { describeWithShared, sha256, sharedPath } from '@coslib/testing';
import { describe, expect, test } from 'vitest';
import { binary, cos, folderWith } from './run.ts';

const lines = (count) => Array.from({ length: count }, (_, i) => `line ${i}`.padEnd(80, '.'));
const sound = encodeDataset([lines(200), ['last']]);
const zeroed = sound.slice().fill(0, 4096, 8192);
const large = encodeDataset([[new Uint8Array(3_000_000).fill(65)]]);

describe('bad data', () => {
  test.each([
    ['truncated', sound.subarray(0, 9000), /truncated.* at byte 9000/],
    ['zeroed', zeroed, /zeros.* at byte 4096/],
    ['empty', '', /empty.* at byte 0/],
  ])('%s gives status 1, the cause and the offset, and no output', (_, bytes, message) => {
    const { run, names, read } = folderWith({ in: bytes, old: 'kept' });
    for (const line of ['cos ls in', 'cos unblock in -o old']) {
      expect(run(line)).toMatchObject({ status: 1, stdout: '', stderr: expect.stringMatching(message) });
    }
    expect([names(), read('old', 'utf8')]).toEqual([['in', 'old'], 'kept']);
  });

  test('a file with no framing is listed and checked as such, and read only with --flat', () => {
    const { run } = folderWith({ in: 'plain words\n' });
    expect(run('cos ls in')).toMatchObject({ status: 0, stdout: expect.stringContaining('cos cat in --flat') });
    expect(run('cos check in')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('no known record framing'),
    });
    expect(run('cos unblock in')).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringMatching(/unknown format.* at byte 0; it looks like ASCII text/),
    });
  });

  test('check lists every fault, and salvage goes on and exits 3', () => {
    const { run } = folderWith({ in: zeroed.subarray(0, 17_000), sound, junk: 'junk' });
    const { status, stdout } = run('cos check sound in');
    expect([status, stdout.match(/at byte \d+|no faults/g)]).toEqual([
      1,
      ['no faults', 'at byte 4096', 'at byte 17000'],
    ]);
    const salvaged = run('cos cat - --salvage', { input: gzipSync(zeroed) });
    expect(salvaged).toMatchObject({ status: 3, stderr: expect.stringContaining('lost bytes 4056 to 8207') });
    expect(salvaged.stdout.trimEnd().split('\n')).toEqual([...lines(46), ...lines(200).slice(93), 'last']);
    expect([run('cos ls sound --salvage').status, run('cos unblock junk --salvage -o out').status]).toEqual([0, 1]);
  });

  test('an overflow is reported', () => {
    const { stdout, stderr } = cos(['convert', '-', '--flat', '--as', 'cray64'], {
      input: Buffer.from('5000800000000000', 'hex'),
    });
    expect([stdout, stderr]).toEqual(['Infinity\n', expect.stringContaining('1 value overflowed')]);
  });
});

test.each([
  'cos nonsense',
  'cos cat in --file 0',
  'cos convert in',
  'cos convert in --as real',
  'cos convert in --layout x:y',
  'cos cat in in',
  'cos unblock in -o in',
  'cos convert in --as int8 -o out.h5',
  'cos cat in --out-dir in',
])('"%s" is bad usage', (line) => {
  const { run, read } = folderWith({ in: sound });
  expect(run(line)).toMatchObject({ status: 2, stdout: '', stderr: expect.not.stringMatching(/\n\s+at /) });
  expect(sha256(read('in'))).toBe(sha256(sound));
});

describe.skipIf(process.platform !== 'linux')('outputs are whole or absent', () => {
  test('a closed pipe is no error', () => {
    // biome-ignore lint/suspicious/noTemplateCurlyInString: this is the shell's
    expect(folderWith({ large }).shell('cos unblock large | head -c 1; echo ${PIPESTATUS[0]}')).toMatchObject({
      stdout: 'A0\n',
      stderr: '',
    });
  });

  test('when there is no room', () => {
    const { shell, names } = folderWith({ large });
    expect(shell('trap "" XFSZ; ulimit -f 1000; cos unblock large -o out')).toMatchObject({
      status: 1,
      stderr: 'cos: out: file too large for `ulimit -f`, or for its file system\n',
    });
    expect(shell('cos unblock large > /dev/full')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('no space left'),
    });
    expect(names()).toEqual(['large']);
  });

  test.each(['SIGINT', 'SIGKILL'])('after %s', async (signal) => {
    const { cwd, names } = folderWith();
    const child = spawn(process.execPath, [binary(), 'unblock', '-', '-o', 'out'], {
      cwd,
      stdio: ['pipe', 'ignore', 'ignore'],
    });
    await new Promise((resolve) => child.stdin.write(large.subarray(0, 2_000_000), resolve));
    expect(names()).toEqual([expect.stringMatching(/\.tmp$/)]);
    child.kill(signal);
    await once(child, 'exit');
    for (let tries = 0; tries < 600 && names().length > 0; tries++) await setTimeout(50);
    expect(names()).toEqual([]);
  });

  test('a link and its permissions are kept, and the input is never appended to', () => {
    const { shell, cwd, read } = folderWith({ in: encodeDataset([['a']]), real: '' });
    expect(shell('chmod 640 real; ln -s real link; cos cat in -o link; cos cat in >> in').status).toBe(2);
    expect([
      read('real', 'utf8'),
      lstatSync(join(cwd, 'link')).isSymbolicLink(),
      statSync(join(cwd, 'real')).mode & 0o777,
    ]).toEqual(['a\n', true, 0o640]);
  });

  test('a record larger than the memory allowed is streamed', () => {
    const { shell } = folderWith({
      'peak.cjs': "process.on('exit', () => console.error(process.resourceUsage().maxRSS))",
    });
    const source = 'head -c 250000000 /dev/zero | cos block - --record-size 250000000';
    const { stdout, stderr } = shell(`${source} | NODE_OPTIONS='-r ./peak.cjs' cos unblock - | wc -c`);
    expect(stdout).toBe('250000000\n');
    expect(Number.parseInt(stderr, 10)).toBeLessThan(200_000);
  });

  test('convert works with little address space, and sends NumPy down a pipe', () => {
    const { shell } = folderWith({ in: encodeDataset([[Buffer.from('c007ed4000000000'.repeat(5000), 'hex')]]) });
    const { bytes } = shell('ulimit -v 4000000; cos convert in --as cray64 --to npy | cat');
    expect([bytes.includes("'shape': (5000,)"), bytes.readDoubleLE(128)]).toEqual([true, -118.625]);
  });

  test.skipIf(spawnSync('script', ['--version']).status !== 0)(
    'a terminal gets no control characters and no binary',
    () => {
      const { shell } = folderWith({ in: encodeDataset([[Buffer.from('a\x1b]0;title\x07')]]) });
      const onTerminal = (line) => shell(`script -qec "$0 ${binary()} ${line}" /dev/null < /dev/null`).stdout;
      expect([onTerminal('cat in --no-expand-blanks'), onTerminal('unblock in')]).toEqual([
        'a.]0;title.\r\n',
        expect.stringContaining('garble'),
      ]);
    },
  );
});

test('an output never replaces the layout file', () => {
  const { run, read } = folderWith({ in: sound, fields: 'a: int8' });
  expect([run('cos convert in --layout fields -o fields').status, read('fields', 'utf8')]).toEqual([2, 'a: int8']);
});

test('ls takes several files, and its next commands unpack gzip and write no two files to one name', () => {
  const grib = 'GRIB\0\0\x14\x01 field  7777';
  const { run, shell } = folderWith({
    packed: encodeDataset([[gzipSync(sound)]]),
    'old.Z': Buffer.from('1f9d9061c4', 'hex'),
    maps: encodeDataset([[grib], [grib]]),
  });
  const { stdout, status } = run('cos ls packed absent old.Z maps --json');
  const next = stdout.match(/.+/g).flatMap((line) => JSON.parse(line).files.map((file) => file.contents[0].next));
  expect([status, ...next]).toEqual([
    1,
    'cos unblock packed | gzip -dc | cos ls -',
    'cos unblock old.Z --flat | gzip -dc | cos ls -',
    'cos unblock maps --file 1 -o maps.1.grib',
    'cos unblock maps --file 2 -o maps.2.grib',
  ]);
  expect(shell(next[0]).stdout).toContain('file 1: 200 records, 16000 bytes');
});

test('the next command works on a name with a line feed, a quote and a substitution in it', () => {
  const { shell } = folderWith({ "a\n'$(b)": encodeDataset([['some text']]) });
  expect(shell('eval "$(cos ls a* | tail -n 1)"').stdout).toBe('some text\n');
});

test('block and split are inverses', () => {
  const { run, read, names } = folderWith({
    a: 'one     \r\n\r\ntwo',
    b: '',
    fortran: Buffer.from('00000002414200000002', 'hex'),
  });
  expect(run('cos block a b --compress-blanks -o both').status).toBe(0);
  expect(run('cos split both --out-dir parts').stdout).toBe('parts/both.f001\nparts/both.f002\n');
  expect(names('parts').map((name) => [...readLines(read(`parts/${name}`))])).toEqual([['one     ', '', 'two'], []]);
  expect(run('cos split both --out-dir parts')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('--force'),
  });
  expect(run('cos block parts/both.f001 parts/both.f002').bytes).toEqual(read('both'));
  expect([...readLines(run('cos block fortran').bytes)]).toEqual(['AB']);
});

describe('many files', () => {
  const archive = { 'in/a': sound, 'in/sub/b': gzipSync(sound), 'in/bad': zeroed };
  const statuses = ({ stdout }) => stdout.match(/^\w+\t\S+/gm).sort();

  test('a failure stops nothing, and a rerun does only what is left or changed', () => {
    const { run, cwd, read } = folderWith(archive);
    const first = run('cos cat in --out-dir out -j 2');
    expect([first.status, statuses(first)]).toEqual([1, ['done\tin/a', 'done\tin/sub/b', 'failed\tin/bad']]);
    expect([read('out/sub/b.txt', 'utf8'), existsSync(join(cwd, 'out/bad.txt'))]).toEqual([
      `${lines(200).join('\n')}\nlast\n`,
      false,
    ]);
    utimesSync(join(cwd, 'in/a'), 1, 1);
    expect(statuses(run('cos cat in --out-dir out -j 1'))).toEqual([
      'done\tin/a',
      'failed\tin/bad',
      'skipped\tin/sub/b',
    ]);
    const salvaged = run('cos cat in --out-dir out -j 1 --salvage');
    expect([salvaged.status, statuses(salvaged)]).toEqual([3, ['done\tin/a', 'done\tin/sub/b', 'salvaged\tin/bad']]);
  });

  test('a file that was not made from the same input is neither replaced nor taken as done', () => {
    const [first, second] = [encodeDataset([['first']]), encodeDataset([['other']])];
    const { run, read, cwd } = folderWith({
      'a/f001': first,
      'b/f001': second,
      'b/notes': first,
      'out/notes.txt': 'mine',
    });
    for (const name of ['a/f001', 'b/f001']) utimesSync(join(cwd, name), 1, 1);
    const outputs = () => [read('out/f001.txt', 'utf8'), read('out/notes.txt', 'utf8')];
    run('cos cat a --out-dir out');
    expect(statuses(run('cos cat b --out-dir out'))).toEqual(['failed\tb/f001', 'failed\tb/notes']);
    expect(outputs()).toEqual(['first\n', 'mine']);
    expect([run('cos cat b --out-dir out -j 1 --force').status, outputs()]).toEqual([0, ['other\n', 'first\n']]);
  });

  test.skipIf(process.platform !== 'linux')('a folder whose name is not UTF-8 fails alone, and says why', () => {
    const { run, shell } = folderWith({ 'in/a': sound });
    shell("mkdir in/$'caf\\xe9'");
    const { stdout } = run('cos cat in --out-dir out');
    shell('rmdir in/caf*');
    expect(stdout).toMatch(/^failed\tin\/caf.\t\tits name is not UTF-8.*\ndone\tin\/a/);
  });

  test('shards share the files out, and clashing names are refused', () => {
    const { run } = folderWith({ ...archive, 'other/a': sound });
    const shards = [1, 2].map((index) => statuses(run(`cos unblock in --out-dir in/out -j 1 --shard ${index}/2`)));
    expect(shards).toEqual([['done\tin/a', 'done\tin/sub/b'], ['failed\tin/bad']]);
    expect(run('cos unblock in/a other/a --out-dir out')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('would both become'),
    });
  });
});

describeWithShared('samples', () => {
  const on = (name, command, ...flags) => cos([command, sharedPath(`samples/${name}`), ...flags]);

  test.each([
    ['cos/ncaru_blocked.cos', [3], 1680, '4ad7940a313aad1940d05a94c513270c1f52d399b2fc37a1a6c91f95e8e8680c'],
    ['cos/cht811025a.cbf', [8], 61324, 'cc2c99dcaa1b4477fa08acf635d256a1b9bd7be944acb14be70ee4e5b1a9f956'],
    ['cos/jro840626a.cbf', [36], 267664, 'a7ee8b0db72d83be4dc0412e1a651acd40ef606e81d09f847ff7e67271f5e284'],
    ['cos/mfp920504a.cbf', [5], 64200, '11fd086e73094e6c70f0964c43985f8e2ca2fd235cbd36109f3f2d64630dc276'],
    ['cos/genpro_errs4.cos', [302], 20302, '2cf9e0f11d1795fc2a5ffa14e901833af2c1ad7e2e3c783bf5b1e0483bd9a12d'],
    ['cos/bulletin.ds', [8, 8, 5, 5, 5], 894, '9f5bf5f33f4bd8131e3bd8d7fa4495ea840b3544448d69198da45228d8d8935e'],
    ['jobs/jinstall.job', [34, 3, 4, 132], 6150, 'c513b2abd054e58881839c4baca69244a369797082e497b611418da84420206c'],
    ['ibm/mvs_vb_blocked.bin', [20], 928, '21791636d91dc918f0fb94cf206267133608cc0a432bbc0ce74209c28f210ee2'],
  ])('%s has its records and payload', (name, records, bytes, hash) => {
    const { files } = JSON.parse(on(name, 'ls', '--json').stdout);
    expect([files.map((file) => file.records), files.reduce((sum, file) => sum + file.bytes, 0)]).toEqual([
      records,
      bytes,
    ]);
    expect(sha256(on(name, 'unblock').bytes)).toBe(hash);
  });

  test.each([
    ['cos/genpro_errs4.cos', [], 'e9be4f2fdafaaa5003d62cac9dcb4b72cb4fead746b98fb4ce0aa6e7dd03971f'],
    ['cos/bulletin.ds', [], '016e99c388d1ddff3258a60a1de71f2558489821b4e20eb92fc782fa3b07e657'],
    ['cos/bulletin.ds', ['--no-expand-blanks'], '314077703b9f736f8ad128228bc56ac58069dfbd6660cdeff72ae5b3e9277989'],
    ['jobs/jinstall.job', [], '0a16c989853a64d87180dd2bd505751cf77446e4274f6733b39008a5ee77a5fc'],
  ])('%s as text %j', (name, flags, hash) => {
    expect(sha256(on(name, 'cat', ...flags).bytes)).toBe(hash);
  });

  test('numbers', () => {
    const reals = on('cos/ncaru_blocked.cos', 'convert', '--records', '2', '--as', 'cray64', '--to', 'csv');
    expect(reals.stdout).toBe(`${'3.1400000000000006\n'.repeat(99)}-3.1400000000000006\n`);
    const cedar = on(
      'cos/mfp920504a.cbf',
      'convert',
      '--records',
      '2',
      '--skip',
      '8962',
      '--count',
      '6',
      '--as',
      'int16',
    );
    expect(cedar.stdout).toBe('344\n1002\n5340\n7001\n1992\n504\n');
  });
});
