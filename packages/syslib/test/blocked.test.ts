import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describeWithShared, readShared, sha256, temporaryFolder } from '@coslib/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { BlankCompressor } from '../src/blocked/blanks.ts';
import {
  BlockedReader,
  BlockedWriter,
  compressBlanks,
  decodeControlWord,
  encodeDataset,
  expandBlanks,
  MemoryStorage,
  readLines,
  readRecords,
} from '../src/blocked.ts';
import { openSource, replaceFile } from '../src/node.ts';

const words = (count) => new Uint8Array(8 * count).fill(0x55);
const ascii = (text) => new Uint8Array(Buffer.from(text, 'latin1'));
const hex = (bytes) => Buffer.from(bytes).toString('hex');
const pattern = (length, seed) => Uint8Array.from({ length }, (_, i) => (i * 31 + seed) % 251);

function controlWords(bytes) {
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  const found = [];
  for (let at = 0; ; ) {
    const word = view.getBigUint64(8 * at);
    found.push(`${at}:${word.toString(16).toUpperCase()}`);
    if (word >> 60n === 15n) return found.join(' ');
    at += Number(word & 511n) + 1;
  }
}

function payload(input, size = 1000) {
  const reader = new BlockedReader(input);
  const chunks = [];
  while (reader.mark !== 'eod') {
    const chunk = new Uint8Array(size);
    chunks.push(chunk.subarray(0, reader.readPayload(chunk)));
  }
  return Buffer.concat(chunks);
}

/** A source that, like a pipe, gives few bytes at a time and only in order. */
function trickle(bytes, most) {
  let next = 0;
  return {
    read(target, position) {
      if (position !== next) throw new Error('out of order');
      const piece = bytes.subarray(next, next + Math.min(most, target.length));
      target.set(piece);
      next += piece.length;
      return piece.length;
    },
  };
}

function withWord(bytes, index, change) {
  const copy = bytes.slice();
  const view = new DataView(copy.buffer);
  view.setBigUint64(8 * index, change(view.getBigUint64(8 * index)));
  return copy;
}

const E = 'E000000000000000';
const F = 'F000000000000000';
test.each([
  [[], `0:0 1:${F}`],
  [[[]], `0:0 1:${E} 2:${F}`],
  [[[words(0)]], `0:0 1:8000000000000000 2:${E} 3:${F}`],
  [[['HELLO']], `0:1 2:8600000000000000 3:${E} 4:${F}`],
  [[[words(508)]], `0:1FC 509:8000000000000000 510:${E} 511:${F}`],
  [[[words(509)]], `0:1FD 510:8000000000000000 511:${E} 512:200 513:${F}`],
  [[[words(510)]], `0:1FE 511:8000000000000000 512:200 513:E000000001000000 514:${F}`],
  [[[words(511)]], `0:1FF 512:200 513:8000000001000200 514:E000000001000000 515:${F}`],
  [[[words(510), words(1)]], `0:1FE 511:8000000000000000 512:201 514:8000000001000000 515:E000000001000000 516:${F}`],
  [
    [[words(1100)], [words(600)]],
    `0:1FF 512:3FF 1024:44E 1103:8000000002000400 1104:E0000000020001AF 1536:6A9 1706:8000000001000200 1707:E000000001000000 1708:${F}`,
  ],
])('the writer gives the control words of COS, case %#', (files, expected) => {
  const bytes = encodeDataset(files);
  expect(controlWords(bytes)).toBe(expected);
  expect(bytes.length).toBe(4096 * Math.ceil((Number(/(\d+):\w+$/.exec(expected)[1]) + 1) / 512));
});

test('control words are decoded field by field', () => {
  expect(decodeControlWord(Buffer.from('86300ABCDE2469FF', 'hex'))).toMatchObject({
    kind: 'eor',
    unusedBits: 24,
    transparent: true,
    badData: true,
    previousFileIndex: 0xabcde,
    previousRecordIndex: 0x1234,
    forwardIndex: 511,
    reservedBitsSet: false,
  });
  expect(decodeControlWord(Buffer.from('00000001FFFFFE07', 'hex'))).toMatchObject({
    kind: 'bcw',
    blockNumber: 2 ** 24 - 1,
    forwardIndex: 7,
  });
});

const length = fc.oneof(fc.nat(20), fc.integer({ min: 4060, max: 4100 }), fc.nat(40_000));
const shapes = fc.array(fc.array(length, { maxLength: 6 }), { maxLength: 3 });

test('any records come back whole, however the source and the target are cut', () => {
  fc.assert(
    fc.property(shapes, fc.integer({ min: 7, max: 70_000 }), fc.boolean(), (shape, most, padLastBlock) => {
      const files = shape.map((lengths) => lengths.map(pattern));
      const bytes = encodeDataset(files, { padLastBlock });
      const expected = files.flatMap((records, f) => records.map((data, r) => [f + 1, r + 1, sha256(data)]));
      expect([...readRecords(trickle(bytes, most))].map((r) => [r.file, r.record, sha256(r.bytes)])).toEqual(expected);
      expect(sha256(payload(bytes, most))).toBe(sha256(Buffer.concat(files.flat())));
    }),
  );
});

test('a writer resumed at any mark gives the bytes of an unbroken one, and a reader can seek there', () => {
  fc.assert(
    fc.property(shapes, fc.nat(), (shape, choice) => {
      const items = shape.flatMap((lengths) => [...lengths.map(pattern), 'eof']);
      const put = (writer, item) => (item === 'eof' ? writer.endFile() : writer.writeRecord(item));
      const whole = new MemoryStorage();
      const first = new BlockedWriter(whole);
      const offsets = [0, ...items.map((item) => put(first, item) ?? first.markOffset)];
      first.endData();
      const cut = choice % offsets.length;
      const again = new MemoryStorage(whole.bytes());
      const second = BlockedWriter.resume(again, offsets[cut]);
      for (const item of items.slice(cut)) put(second, item);
      second.endData();
      expect(sha256(again.bytes())).toBe(sha256(whole.bytes()));
      const reader = new BlockedReader(whole);
      while (reader.next() !== 'eod');
      reader.seek(offsets[cut]);
      const seen = [];
      while (reader.next() !== 'eod') if (reader.mark !== 'more') seen.push(reader.markOffset);
      expect(seen).toEqual(offsets.slice(cut + 1));
    }),
  );
});

test('unused bits are masked, even when the last word is in the block before its control word', () => {
  const storage = new MemoryStorage();
  const writer = new BlockedWriter(storage);
  writer.write(new Uint8Array(8 * 511).fill(255));
  writer.endRecord(21);
  writer.endData();
  const [{ bytes, unusedBits }] = readRecords(storage);
  expect([bytes.length, bytes.at(-1), unusedBits]).toEqual([4086, 0xe0, 21]);
  expect(() => writer.writeLine('A')).toThrow(expect.objectContaining({ code: 'SL016' }));
});

test('a record of 300 MB streams through a small window, and its backward index wraps', () => {
  let last = new Uint8Array(0);
  const writer = new BlockedWriter({ write: (bytes) => (last = bytes) }, { padLastBlock: false });
  const piece = words(511 * 100);
  for (let i = 0; i < 734; i++) writer.write(piece);
  writer.endData();
  expect(last.buffer.byteLength).toBeLessThanOrEqual(2 ** 18);
  expect(decodeControlWord(last, last.length - 24)).toMatchObject({
    previousRecordIndex: 73_400 % 2 ** 15,
    previousFileIndex: 73_400,
  });
});

describe('odd and damaged datasets', () => {
  const good = encodeDataset([[words(2), words(1200)]]);

  test.each([
    ['empty', new Uint8Array(0), 'NOT_BLOCKED', 0, /empty/],
    ['text', ascii('Hello, this is not a dataset'), 'NOT_BLOCKED', 0, /not a COS blocked dataset/],
    ['zeroed', new Uint8Array(8192), 'SL074', 8, /zeros/],
    ['truncated', good.subarray(0, 5000), 'SL006', 5000, /truncated/],
    ['a zeroed block', good.slice().fill(0, 4096, 8192), 'SL004', 4096, /zeros/],
    ['a block out of order', withWord(good, 512, (word) => word + 512n), 'SL004', 4096, /number 2 instead of 1/],
    ['a chain over a block edge', withWord(good, 3, (word) => word + 1n), 'SL074', 24, /beyond its block/],
    ['a negative integer for a control word', withWord(good, 3, () => 2n ** 64n - 2n), 'SL074', 24, /FFFE/],
    ['a record cut by an end of file', withWord(good, 3, (word) => word | (6n << 60n)), 'SL074', 24, /no end-of/],
  ])('%s is refused with the place and the cause', (_, bytes, code, offset, cause) => {
    const message = expect.stringMatching(cause);
    expect(() => payload(bytes)).toThrow(expect.objectContaining({ code, offset, message }));
  });

  test('every truncation is noticed', () => {
    const bytes = encodeDataset([[words(511), 'A']], { padLastBlock: false });
    for (let size = 0; size < bytes.length; size += 5) expect(() => payload(bytes.subarray(0, size))).toThrow(/byte/);
  });

  test('odd backward indexes are accepted, and flags reported', () => {
    const odd = withWord(good, 3, (word) => word | 0x0030_0fff_ffff_fe00n);
    expect([...readRecords(odd)].map((r) => [r.bytes.length, r.badData, r.transparent])).toEqual([
      [16, true, true],
      [9600, false, false],
    ]);
  });

  test('an end of data straight after a record closes its file', () => {
    const reader = new BlockedReader(withWord(encodeDataset([['A']]), 3, () => 15n << 60n));
    expect([1, 2, 3, 4].map(() => reader.next() + reader.file)).toEqual(['eor1', 'eof1', 'eod1', 'eod1']);
  });

  test('the rest of a block is skipped when its control word says so', () => {
    const bytes = withWord(encodeDataset([[words(1), words(509), 'B']]), 2, (word) => word | (1n << 51n));
    expect([...readRecords(bytes)].map((r) => r.bytes.length)).toEqual([8, 0, 1]);
  });
});

describe('blank compression', () => {
  test.each([
    [2, '2020'],
    [3, '1b21'],
    [8, '1b26'],
    [97, '1b7e20'],
    [99, '1b7e1b21'],
    [200, '1b7e1b7e1b26'],
  ])('%i blanks are stored as COS stores them', (count, stored) => {
    expect(hex(compressBlanks(ascii(' '.repeat(count))))).toBe(stored);
  });

  test('every count is read, a last initiator is dropped, and a low count is refused', () => {
    expect(expandBlanks(Uint8Array.of(27, 255, 27, 30, 65, 27))).toEqual(ascii(`${' '.repeat(225)}A`));
    const bytes = encodeDataset([[Uint8Array.of(65, 27, 5)]]);
    expect(() => [...readLines(bytes)]).toThrow(expect.objectContaining({ code: 'SL050', offset: 10 }));
  });

  test('text that would be misread is refused', () => {
    expect(() => encodeDataset([['a\x1bb']])).toThrow(/character 2/);
    expect(() => encodeDataset([['€']])).toThrow(/U\+20AC/);
    const off = { blankInitiator: false };
    expect([...readLines(encodeDataset([['a\x1b    b']], off), off)]).toEqual(['a\x1b    b']);
  });

  test('lines survive, and pieces compress as the whole does', () => {
    const run = fc.tuple(fc.constantFrom(' ', ' ', 'x', 'é'), fc.nat(300)).map(([c, n]) => c.repeat(n));
    fc.assert(
      fc.property(fc.array(fc.array(run), { maxLength: 20 }), fc.constantFrom(27, 32, 0), (pieces, blankInitiator) => {
        const lines = pieces.map((line) => line.join(''));
        expect([...readLines(encodeDataset([lines], { blankInitiator }), { blankInitiator })]).toEqual(lines);
        const compressor = new BlankCompressor();
        const stored = [...pieces.flat(), ''].map((p, i, all) =>
          hex(compressor.compress(ascii(p), i === all.length - 1)),
        );
        expect(stored.join('')).toBe(hex(compressBlanks(ascii(lines.join('')))));
      }),
    );
  });
});

test('a file is replaced whole or not at all', () => {
  const folder = temporaryFolder();
  const path = join(folder, 'data.cos');
  writeFileSync(path, 'old');
  expect(() => replaceFile(path, (file) => new BlockedWriter(file).writeLine('€'))).toThrow();
  expect([readdirSync(folder), readFileSync(path, 'utf8')]).toEqual([['data.cos'], 'old']);
  replaceFile(path, (file) => file.write(encodeDataset([['A'], ['B']]), 0));
  const source = openSource(path);
  expect([source.size, ...readLines(source, { file: 2 })]).toEqual([4096, 'B']);
  source.close();
});

describeWithShared('real datasets', () => {
  test.each([
    ['cos/ncaru_blocked.cos', [3], '4ad7940a313aad1940d05a94c513270c1f52d399b2fc37a1a6c91f95e8e8680c'],
    ['cos/cht811025a.cbf', [8], 'cc2c99dcaa1b4477fa08acf635d256a1b9bd7be944acb14be70ee4e5b1a9f956'],
    ['cos/jro840626a.cbf', [36], 'a7ee8b0db72d83be4dc0412e1a651acd40ef606e81d09f847ff7e67271f5e284'],
    ['cos/mfp920504a.cbf', [5], '11fd086e73094e6c70f0964c43985f8e2ca2fd235cbd36109f3f2d64630dc276'],
    ['cos/genpro_errs4.cos', [302], '2cf9e0f11d1795fc2a5ffa14e901833af2c1ad7e2e3c783bf5b1e0483bd9a12d'],
    ['cos/bulletin.ds', [8, 8, 5, 5, 5], '9f5bf5f33f4bd8131e3bd8d7fa4495ea840b3544448d69198da45228d8d8935e'],
    ['jobs/jinstall.job', [34, 3, 4, 132], 'c513b2abd054e58881839c4baca69244a369797082e497b611418da84420206c'],
  ])('%s has the known records, and the writer rebuilds its control words', (name, counts, hash) => {
    const bytes = readShared(`samples/${name}`);
    const files = counts.map((_, i) => [...readRecords(bytes, { file: i + 1 })].map((record) => record.bytes));
    expect(files.map((records) => records.length)).toEqual(counts);
    expect([sha256(payload(bytes)), sha256(Buffer.concat(files.flat()))]).toEqual([hash, hash]);
    expect(controlWords(encodeDataset(files))).toBe(controlWords(bytes));
  });

  test.each([
    ['cos/genpro_errs4.cos', 'e9be4f2fdafaaa5003d62cac9dcb4b72cb4fead746b98fb4ce0aa6e7dd03971f'],
    ['cos/bulletin.ds', '016e99c388d1ddff3258a60a1de71f2558489821b4e20eb92fc782fa3b07e657'],
    ['jobs/jinstall.job', '0a16c989853a64d87180dd2bd505751cf77446e4274f6733b39008a5ee77a5fc'],
  ])('%s has the known text', (name, hash) => {
    expect(sha256([...readLines(readShared(`samples/${name}`))].map((line) => `${line}\n`).join(''))).toBe(hash);
  });
});

test('a line is stored the same from a string as from its bytes, wherever it falls in a block', () => {
  const piece = fc.oneof(
    fc.constantFrom('A', 'é', '~ ', 'BC'),
    fc.nat(4).map((n) => ' '.repeat(n)),
    fc.integer({ min: 93, max: 100 }).map((n) => ' '.repeat(n)),
  );
  const lines = fc.array(
    fc.array(piece).map((pieces) => pieces.join('')),
    { minLength: 200, maxLength: 250 },
  );
  const property = fc.property(lines, fc.constantFrom(27, 32, false), (texts, blankInitiator) => {
    const records = texts.map((text) => compressBlanks(Buffer.from(text, 'latin1'), { blankInitiator }));
    const stored = encodeDataset([texts], { blankInitiator });
    expect(sha256(stored)).toBe(sha256(encodeDataset([records])));
    expect([...readLines(stored, { blankInitiator })]).toEqual(texts);
  });
  fc.assert(property, { numRuns: 20 });
});

test('encodeDataset does not take a line or a record for a file', () => {
  expect(() => encodeDataset(['abc'])).toThrow('each file must be a list of records, not "abc"');
  expect(() => encodeDataset([words(1)])).toThrow('not a Uint8Array');
});

test("replaceFile keeps a file's permissions, and a link to it", () => {
  const [file, link] = ['file', 'link'].map((name) => join(temporaryFolder(), name));
  writeFileSync(file, 'old');
  chmodSync(file, 0o710);
  symlinkSync(file, link);
  replaceFile(link, (storage) => storage.write(Buffer.from('new'), 0));
  expect([readFileSync(file, 'utf8'), statSync(file).mode & 0o777, lstatSync(link).isSymbolicLink()]).toEqual([
    'new',
    0o710,
    true,
  ]);
  expect(() => replaceFile(temporaryFolder(), () => {})).toThrow('not an ordinary file');
});
