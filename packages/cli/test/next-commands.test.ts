// Every command that `cos ls` prints must run, and give the right values.
import { readdirSync } from 'node:fs';
import { describeWithShared, readShared, sha256, sharedPath } from '@coslib/testing';
import { encodeIntegers, encodeReals, encodeText } from '@coslib/word';
import { describe, expect, test } from 'vitest';
import { folderWith } from './run.ts';

const be = (value, size) => encodeIntegers(`int${8 * size}`, [value]).bytes;
const le = (value) => be(value, 4).reverse();
const fortran = (records) =>
  Buffer.concat(records.flatMap((record) => [be(record.length, 4), record, be(record.length, 4)]));
const tape = (blocks) =>
  Buffer.concat([...blocks.flatMap((block) => [le(block.length), block, le(block.length)]), le(0), le(0)]);
const wave = (length, level = 0) => Array.from({ length }, (_, i) => Math.round(level + 50 * Math.sin(i / 7)));
const rowsOf = (csv) =>
  csv
    .trimEnd()
    .split('\n')
    .slice(1)
    .map((line) => line.split(','));

/** Lists a file, runs every command offered, and gives the contents with what each printed. */
function follow(bytes, flags = '') {
  const { shell } = folderWith({ in: bytes });
  const run = (guess) => {
    const { status, stdout, stderr } = shell(`set -o pipefail; ${guess.next}`);
    expect([guess.next, status], stderr).toEqual([guess.next, 0]);
    return { ...guess, output: stdout, alternatives: guess.alternatives?.map(run) };
  };
  return JSON.parse(shell(`cos ls in --json ${flags}`).stdout).files.flatMap((file) => file.contents.map(run));
}

describe('SEG-Y', () => {
  /** Blocks of headers and traces. `fields` gives 16-bit values by their places in the file. */
  function segy(code, type, traces, { texts = [], fields = {}, headerBytes = 240 } = {}) {
    const write = (block, at, value) => block[type.endsWith('le') ? 'writeInt16LE' : 'writeInt16BE'](value, at);
    const text = (line) => encodeText('cp037', line.padEnd(3200)).bytes;
    const binary = Buffer.alloc(400);
    for (const [at, value] of Object.entries({ 3220: traces[0].length, 3224: code, 3504: texts.length, ...fields }))
      write(binary, at - 3200, value);
    const blocks = traces.map((samples) => {
      const header = Buffer.alloc(headerBytes);
      write(header, 114, samples.length);
      return Buffer.concat([header, (type.includes('int') ? encodeIntegers : encodeReals)(type, samples).bytes]);
    });
    return [text('C 1 CLIENT'), binary, ...texts.map(text), ...blocks];
  }
  const traces = [wave(60, 60), wave(60, 70)];
  const samplesIn = ({ output }) => rowsOf(output).map((row) => row.map(Number));

  test.each([
    [1, 'ibm32le'],
    [6, 'float64'],
    [7, 'int24le'],
    [9, 'int64'],
    [11, 'uint16le'],
    [15, 'uint24'],
    [16, 'uint8'],
  ])('format %i, %s', (code, type) => {
    expect(samplesIn(follow(Buffer.concat(segy(code, type, traces)))[0])).toEqual(traces);
  });

  test.each([
    ['counted text headers', { texts: ['A', 'B'] }],
    ['text headers that end in a stanza', { texts: ['A', '((SEG: EndText))'], fields: { 3504: -1 } }],
    ['rubbish for their count', { fields: { 3504: 77 } }],
    ['further trace headers', { fields: { 3500: 0x200, 3506: 2 }, headerBytes: 720 }],
    ['no count of samples but in the traces', { fields: { 3220: 0 } }],
  ])('with %s, in a file or on tape', (_, options) => {
    const blocks = segy(1, 'ibm32', traces, options);
    for (const image of [Buffer.concat(blocks), tape(blocks)]) expect(samplesIn(follow(image).at(-1))).toEqual(traces);
  });

  test('cut short, or cut into records at random', () => {
    const image = Buffer.concat(segy(1, 'ibm32', traces));
    const [cut] = follow(image.subarray(0, -10));
    expect([cut.isDoubtful, samplesIn(cut)]).toEqual([true, traces.slice(0, 1)]);
    expect(samplesIn(follow(fortran([image.subarray(0, 1000), image.subarray(1000)]))[0])).toEqual(traces);
  });

  test('with traces of differing lengths', () => {
    const uneven = [wave(60), wave(45), wave(50)];
    const [{ next }] = follow(Buffer.concat(segy(3, 'int16', uneven)));
    const { stdout } = folderWith({ in: Buffer.concat(segy(3, 'int16', uneven)) }).shell(next);
    expect(
      stdout
        .trimEnd()
        .split('\n')
        .map((line) => JSON.parse(line).samples),
    ).toEqual(uneven.map((trace) => trace.map((x) => x + 0)));
  });

  test('whose header says IBM of IEEE reals', () => {
    const samples = Array.from({ length: 300 }, (_, i) => Math.fround(900 * Math.sin(i * i)));
    const [{ isDoubtful, alternatives }] = follow(Buffer.concat(segy(1, 'float32', [samples])));
    expect([isDoubtful, samplesIn(alternatives[0])]).toEqual([true, [samples]]);
  });
});

describe('XPORT', () => {
  const lines = (...parts) => {
    const bytes = Buffer.concat(parts.map((part) => Buffer.from(part)));
    return Buffer.concat([bytes, Buffer.alloc((80 - (bytes.length % 80)) % 80, ' ')]);
  };
  const header = (kind, rest = '') =>
    lines(`HEADER RECORD*******${kind.padEnd(8)}HEADER RECORD!!!!!!!${rest.padEnd(30, '0')}`);
  function member(name, columns, rows) {
    let position = 0;
    const entries = columns.map(([column, type, length]) => {
      const entry = Buffer.alloc(140);
      entry.set([0, type, 0, 0, 0, length]);
      entry.write(column.padEnd(8), 8);
      entry.writeInt32BE(position, 84);
      position += length;
      return entry;
    });
    const count = String(columns.length).padStart(10, '0');
    return [
      header('MEMBER', '000000000000000001600000000140'),
      header('DSCRPTR'),
      lines(`SAS     ${name}`),
      lines(' '),
      header('NAMESTR', count),
      lines(...entries),
      header('OBS'),
      lines(...rows),
    ];
  }
  const image = Buffer.concat([
    header('LIBRARY'),
    lines('SAS'),
    lines(' '),
    ...member(
      'FIRST',
      [
        ['AT', 2, 3],
        ['1X', 1, 4],
      ],
      ['ab ', [0xc2, 0x76, 0xa0, 0], 'cde', [0x2e, 0, 0, 0]],
    ),
    ...member('SECOND', [['Y', 1, 8]], [[0x41, 0x10, 0, 0, 0, 0, 0, 0]]),
  ]);

  test.each([
    ['a file', image],
    ['lines on tape', tape(Array.from({ length: image.length / 80 }, (_, i) => image.subarray(80 * i, 80 * i + 80)))],
  ])('each table of %s has its columns, and no rows of filling', (_, bytes) => {
    expect(follow(bytes).map(({ output }) => output)).toEqual(['AT,_1X\nab,-118.625\ncde,\n', 'Y\n1\n']);
  });
});

test('two readings that are close are both given', () => {
  const values = Array.from({ length: 500 }, (_, i) => Math.fround(280 + 9 * Math.sin(i / 9)));
  const image = fortran([encodeReals('float32', values).bytes]);
  const [first] = follow(image);
  expect([first.isDoubtful, first.type, first.alternatives[0].type]).toEqual([true, 'float32', 'ibm32']);
  expect(folderWith({ in: image }).run('cos ls in').stdout).toMatch(
    /perhaps IEEE.*\n.*float32.*\n {2}or IBM.*\n.*ibm32/,
  );
});

test('records that end inside a value, and a text header before numbers', () => {
  const reals = encodeReals('cray64', wave(200, 300)).bytes;
  const numbers = `${wave(200, 300).join('\n')}\n`;
  expect(follow(fortran([Buffer.concat([reals, Buffer.alloc(3)])]))[0].output).toBe(numbers);
  const title = 'Mean temperature at the surface, by month'.padEnd(120);
  expect(follow(Buffer.concat([Buffer.from(title), reals])).map(({ output }) => output)).toEqual([
    `${title}\n`,
    numbers,
  ]);
});

test('a change of contents far into a file is not passed over', () => {
  const records = Array.from(
    { length: 400 },
    (_, i) => (i < 100 ? encodeReals('float32', wave(100)) : encodeIntegers('int32', wave(100))).bytes,
  );
  const [reals, between, integers] = follow(fortran(records));
  expect([reals.type, between.kind, integers.type, integers.lastRecord]).toEqual(['float32', 'unknown', 'int32', 400]);
  expect(reals.lastRecord <= 100 && integers.firstRecord > 100).toBe(true);
});

test('CDC reals on a 7-track tape', () => {
  const values = wave(100, 300);
  const frames = encodeIntegers(
    'uint8',
    [...Buffer.from(encodeReals('cdc60', values).bytes).toString('base64')].map((digit) =>
      'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/'.indexOf(digit),
    ),
  ).bytes;
  expect(follow(tape([frames]))[0].output).toBe(`${values.join('\n')}\n`);
});

describeWithShared('samples', () => {
  const on = (name) => follow(readShared(`samples/${name}`));
  const numbersIn = ({ output }, from = 0) =>
    rowsOf(output).flatMap((row) => row.slice(from).filter(Boolean).map(Number));

  test.each(['cos', 'jobs', 'cdc', 'fields', 'ibm'])('every command for %s runs', { timeout: 240_000 }, (folder) => {
    const names = readdirSync(sharedPath(`samples/${folder}`)).filter((name) => !/\.(md|txt|tab|sgy|xpt)$/.test(name));
    for (const name of names) expect(on(`${folder}/${name}`).every(({ output }) => output.length > 0)).toBe(true);
  });

  test.each([
    ['lithoprobe_ld0042.sgy', Float32Array, 0, '12d5af2d26cfca6a2cfc3afba73258f96719246b072e4244a6c342e2a015a5af'],
    ['planes_le.sgy', Float32Array, 0, 'bfde43ae30f40a20764a88ffa4979ba087a337341241811cd806b2f34e79c7e9'],
    ['f3_ibm.sgy', Float32Array, 0, '1938c7130e01e4119d61d865ee910066ac673845f8c0c5c0c6ea7a302a7dabc6'],
    ['alfalfa.xpt', Float64Array, 1, 'e8929c9c111290d5491a60ff4feed9d67c28e86bfadaf2f945a781dde6604054'],
    ['sample.xpt', Float64Array, 1, 'cf8bd8648b0d2b731644650d1f8280e827dd9c576189b7eeb034f34f062a56e0'],
  ])('%s gives its values', (name, Values, from, hash) => {
    expect(sha256(Values.from(numbersIn(on(`ibm/${name}`)[0], from)))).toBe(hash);
  });

  test('so do the fields and the headers', () => {
    expect(on('fields/a1b_2098.pp')[1].output.split('\n')[72 * 192 + 96]).toBe('303.0326843261719');
    expect(on('fields/voyager_geoma.dat')[1].output.split('\n', 2)).toEqual([
      '25.360000610351562',
      '25.309999465942383',
    ]);
    expect(sha256(on('cdc/monex_genpro1_head.bin')[0].output.replaceAll('\n', ''))).toBe(
      'd98af47ceb892fc1cfb3c6905beb293bb5bf87b4c43a42cd2d57694a61f270f8',
    );
  });
});
