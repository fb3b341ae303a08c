import { MemoryStorage } from '@coslib/syslib/blocked';
import { describeWithShared, readShared, seededRandom, sha256 } from '@coslib/testing';
import { decodeText, encodeText, readBits } from '@coslib/word';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ForeignReader, ForeignWriter, TapeReader, TapeWriter } from '../src/foreign.ts';

const hex = (text) => new Uint8Array(Buffer.from(text.replaceAll(' ', ''), 'hex'));
const hexOf = (bytes) => Buffer.from(bytes).toString('hex');
const noise = (length, seed) => {
  const random = seededRandom(seed);
  return new Uint8Array(length).map(() => 256 * random());
};
const sized = (bytes, bits = 8 * bytes.length) => `${bits}:${hexOf(bytes)}`;

function write(files, options) {
  const storage = new MemoryStorage();
  const writer = new ForeignWriter(storage, options);
  for (const records of files) {
    for (const record of records) writer.writeRecord(record.bytes ?? record, record.bits);
    writer.endFile();
  }
  writer.endData();
  return storage.bytes();
}

/** A source that, like a pipe, gives little at a time and only in order. */
function pipe(bytes) {
  let next = 0;
  return {
    read(target, position) {
      expect(position).toBe(next);
      const piece = bytes.subarray(next, next + Math.min(target.length, 1500));
      target.set(piece);
      next += piece.length;
      return piece.length;
    },
  };
}

function readFiles(reader) {
  const files = [[]];
  for (let item = reader.read(); item.kind !== 'eod'; item = reader.read()) {
    if (item.kind === 'eof') files.push([]);
    else files.at(-1).push(sized(item.bytes, item.bits));
  }
  expect(files.pop()).toEqual([]);
  return files;
}

const read = (bytes, options) => readFiles(new ForeignReader(bytes, options));

function expectRoundTrip(files, options, readOptions = options) {
  const image = write(files, options);
  const expected = files.map((records) => records.map((record) => sized(record.bytes ?? record, record.bits)));
  expect(read(pipe(image), readOptions)).toEqual(expected);

  const reader = new ForeignReader(image, readOptions);
  const steps = [];
  const step = () => {
    const item = reader.read();
    return item.kind === 'record' ? sized(item.bytes, item.bits) : item.kind;
  };
  do steps.push([JSON.parse(JSON.stringify(reader.position)), step()]);
  while (steps.at(-1)[1] !== 'eod');
  for (const [position, item] of steps.reverse()) {
    reader.seek(position);
    expect(step()).toBe(item);
  }
}

const media = fc.constantFrom('flat', 'simh', 'aws', 'cos');
const filesOf = (record) => fc.array(fc.array(record, { minLength: 1, maxLength: 6 }), { minLength: 1, maxLength: 3 });

describe('round trips, through a pipe and from every position', () => {
  test.each([
    ['U', 1, 200],
    ['F', 20, 20],
    ['FB', 20, 20],
    ['V', 0, 190],
    ['VB', 0, 190],
    ['VBS', 0, 900],
  ])('%s', (recordFormat, min, max) => {
    const record = fc.oneof(fc.constant(min), fc.integer({ min, max })).map((length) => noise(length, length));
    const property = fc.property(
      filesOf(record),
      media,
      fc.constantFrom(undefined, 'ibm', 'ansi'),
      (files, medium, standard) => {
        fc.pre(recordFormat !== 'U' || medium !== 'flat');
        const labels = standard && /simh|aws/.test(medium) ? { standard, volume: 'T1', dataset: 'DATA' } : undefined;
        const options = {
          medium,
          recordFormat,
          labels,
          blockSize: min === 20 ? 60 : 200,
          recordSize: min === 20 ? 20 : undefined,
        };
        expectRoundTrip(medium === 'flat' ? files.slice(0, 1) : files, options, labels ? { medium } : options);
      },
    );
    fc.assert(property, { numRuns: 40 });
  });

  test.each(['record', 'record-exclusive'])('VBS with descriptors: %s', (descriptors) => {
    expectRoundTrip([[noise(0, 1), noise(500, 2), noise(7, 3)]], { recordFormat: 'VBS', blockSize: 100, descriptors });
  });

  test.each(['CS', 'CZ', 'CW', 'IW'])('%s', (recordFormat) => {
    const words = fc.oneof(fc.nat(3), fc.integer({ min: 507, max: 513 }), fc.constant(1024));
    const record = fc.tuple(words, fc.nat(9)).map(([count, spare]) => {
      const characters = Math.max(0, 10 * count - (recordFormat === 'CS' ? 0 : spare));
      return {
        bytes: encodeText('display', 'AB:D EF'.repeat(1500).slice(0, characters).replace(/:$/, 'X')).bytes,
        bits: 6 * characters,
      };
    });
    const property = fc.property(filesOf(record), media, fc.constantFrom('I', 'SI'), (files, medium, tapeFormat) =>
      expectRoundTrip([...files, []], { medium, recordFormat, tapeFormat }),
    );
    fc.assert(property, { numRuns: 30 });
  });

  test('a CW record longer than one W word can count', () => {
    const bytes = noise(2_100_000, 5);
    const { bytes: back } = new ForeignReader(write([[bytes]], { recordFormat: 'CW' }), { recordFormat: 'CW' }).read();
    expect(sha256(back)).toBe(sha256(bytes));
  });
});

describe('stored forms', () => {
  test('VBS segments are numbered first 1, last 2, middle 3', () => {
    const image = write([[hex('aabbccddee'), hex('')]], { recordFormat: 'VBS', blockSize: 10 });
    expect(image).toEqual(hex('000a0000 00060100 aabb 000a0000 00060300 ccdd 00090000 00050200 ee 00080000 00040000'));
  });

  test('zeros after the last block of a flat file are padding', () => {
    expect(read(hex('00090000 00050000 aa 00000000 000000'), { recordFormat: 'VB' })).toEqual([['8:aa']]);
  });

  test('SIMH and AWS framing', () => {
    expect(write([[hex('010203')]], { medium: 'simh' })).toEqual(hex('03000000 01020300 03000000 00000000 00000000'));
    expect(write([[hex('010203')]], { medium: 'aws' })).toEqual(hex('03000000a000 010203 000003004000 000000004000'));
  });

  test('SIMH without its pad byte, with a gap, a bad block and an end marker', () => {
    const reader = new ForeignReader(hex('01000000 aa 01000000 feffffff 02000080 bbcc 02000080 ffffffff 1234'), {
      medium: 'simh',
    });
    expect(reader.read()).toMatchObject({ bytes: hex('aa'), badData: false });
    expect(reader.read()).toMatchObject({ bytes: hex('bbcc'), badData: true, offset: 17 });
    expect([reader.read().kind, reader.read().kind, reader.read().kind]).toEqual(['eof', 'eod', 'eod']);
  });

  test('a SIMH half gap is two bytes', () => {
    // A block written over an erased stretch can end in the middle of a gap marker, leaving its last two bytes.
    const image = hex('02000000 aabb 02000000 ffff feffffff 02000000 ccdd 02000000');
    const reader = new ForeignReader(image, { medium: 'simh' });
    expect(reader.read()).toMatchObject({ bytes: hex('aabb'), offset: 4 });
    expect(reader.read()).toMatchObject({ bytes: hex('ccdd'), offset: 20 });
  });

  test('an AWS block in several chunks, and a flagged SIMH block', () => {
    for (const [format, badData] of [
      ['aws', false],
      ['simh', true],
    ]) {
      const storage = new MemoryStorage();
      const writer = new TapeWriter(storage, format);
      writer.writeBlock(noise(140_001, 1), badData);
      writer.flush();
      const block = new TapeReader(storage, format).read();
      expect([sha256(block.bytes), block.badData]).toEqual([sha256(noise(140_001, 1)), badData]);
    }
  });

  test('labels', () => {
    const labels = { standard: 'ibm', volume: 'SY0547', dataset: 'WINDS' };
    const image = write([[noise(80, 1)], []], {
      medium: 'aws',
      recordFormat: 'FB',
      recordSize: 80,
      blockSize: 800,
      labels,
    });
    const tape = new TapeReader(image, 'aws');
    const seen = Array.from({ length: 9 }, () => tape.read()).map((item) =>
      item.bytes ? decodeText('cp037', item.bytes) : 'mark',
    );
    expect(seen.map((text) => text.slice(0, 4)).toSpliced(4, 1)).toEqual([
      'VOL1',
      'HDR1',
      'HDR2',
      'mark',
      'mark',
      'EOF1',
      'EOF2',
      'mark',
    ]);
    expect([seen[2].slice(4, 15), seen[2][38], seen[6].slice(54, 60)]).toEqual(['F0080000080', 'B', '000001']);
    const reader = new ForeignReader(image, { medium: 'aws' });
    expect(readFiles(reader).map((records) => records.length)).toEqual([1, 0]);
    expect(reader.labels).toEqual({ ...labels, recordFormat: 'FB', blockSize: 800, recordSize: 80 });
  });

  test('two marks end an unlabelled tape, unless all of it is wanted', () => {
    const image = hex('02000000 aabb 02000000 00000000 00000000 02000000 ccdd 02000000');
    expect(read(image, { medium: 'simh' })).toEqual([['16:aabb']]);
    expect(read(image, { medium: 'simh', wholeTape: true })).toEqual([['16:aabb'], [], ['16:ccdd']]);
  });

  test('CDC words and trailers', () => {
    const line = (text) => ({ bytes: encodeText('display', text).bytes, bits: 6 * text.length });
    const octal = (image, words) =>
      readBits(image, 0, 60 * words + 48)
        .toString(8)
        .padStart(20 * words + 16, '0');
    expect(octal(write([[line('ABCDEFGHI')]], { recordFormat: 'CZ' }), 2)).toBe(
      `01020304050607101100${'0'.repeat(20)}0016000000000000`,
    );
    expect(write([[]], { recordFormat: 'CS' })).toEqual(hex('004 000000 00f'));
    expect(octal(write([[line('A')]], { recordFormat: 'CW' }), 3).slice(0, 60)).toBe(
      '00000000000066000001' + '01000000000000000000' + '60000000000200000000',
    );
    expect(read(write([[line('A:')]], { recordFormat: 'CZ' }), { recordFormat: 'CZ' })).toEqual([
      [sized(line('A: ').bytes, 18)],
    ]);
    expect(() => write([[line('ABCDEFGH::X')]], { recordFormat: 'CZ' })).toThrow(/two colons ending at character 10/);
  });
});

describe('faults name their cause and place', () => {
  test.each([
    ['c2938583 a2a28584', { recordFormat: 'VB' }, 'IO121', 0, /EBCDIC text "Blec"/],
    ['000a0000 00070000 aabb', { recordFormat: 'VB' }, 'IO103', 4, /does not fit/],
    ['000a0000 00060100 aabb', { recordFormat: 'VB' }, 'IO104', 4, /must be VBS/],
    ['000a0000 00060100 aabb', { recordFormat: 'VBS' }, 'IO104', 4, /ends inside/],
    ['000a0000 00060200 aabb', { recordFormat: 'VBS' }, 'IO104', 4, /no first segment/],
    ['000a0000 00060000 aabb', { recordFormat: 'VB', blockSize: 9 }, 'IO101', 0, /block size is 9/],
    ['000a0000 00060000 aabb', { recordFormat: 'VB', recordSize: 5 }, 'IO102', 4, /record size of 5/],
    ['000a0000 00060000 aa', { recordFormat: 'VB' }, 'SL006', 0, /truncated/],
    ['aabbccdd ee', { recordFormat: 'FB', recordSize: 2 }, 'IO121', 4, /part record/],
    ['02000000 aabb 03000000', { medium: 'simh' }, 'BAD_TAPE', 0, /differs/],
    ['02000000 a100 aabb', { medium: 'aws' }, 'BAD_TAPE', 0, /HET/],
    ['08000000 0000000000000000 08000000', { medium: 'simh', recordFormat: 'CS' }, 'IO121', 0, /trailer/],
  ])('%s as %j', (bytes, options, code, offset, message) => {
    expect(() => read(hex(bytes), options)).toThrow(
      expect.objectContaining({ code, offset, message: expect.stringMatching(message) }),
    );
  });

  test('the writer refuses what could not be read back', () => {
    expect(() => write([[noise(3, 1)]], { recordFormat: 'F', recordSize: 4 })).toThrow(/exactly 4 bytes, not 3/);
    expect(() => write([[noise(3, 1)], []], { recordFormat: 'VB' })).toThrow(/holds one file/);
    expect(() => write([[noise(3, 1)], [], [noise(3, 1)]], { medium: 'simh' })).toThrow(/empty file ends/);
    expect(() => write([], { recordFormat: 'VX' })).toThrow(expect.objectContaining({ code: 'IO100' }));
  });

  test('any bytes give records or a data fault, and salvage always ends', () => {
    const formats = fc.constantFrom('U', 'FB', 'VB', 'VBS', 'CS', 'CZ', 'CW', 'IW');
    const property = fc.property(
      media,
      formats,
      fc.array(fc.tuple(fc.nat(400), fc.nat(255)), { maxLength: 4 }),
      (medium, recordFormat, edits) => {
        const options = { medium, recordFormat, recordSize: recordFormat === 'FB' ? 90 : undefined };
        const image = write([[1, 2, 3].map((seed) => noise(90, seed).map((byte) => byte | 0x11))], options);
        for (const [at, byte] of edits) image[at] = byte;
        const damage = [];
        const salvaged = read(image, { ...options, onDamage: (found) => damage.push(found) });
        if (damage.length === 0) expect(read(image, options)).toEqual(salvaged);
        for (const { start, end } of damage) expect(start <= end && end <= image.length).toBe(true);
      },
    );
    fc.assert(property, { numRuns: 400 });
  });
});

test.each(['flat', 'simh', 'aws'])(
  'salvage of VBS on %s keeps the records away from a cut, and invents none',
  (medium) => {
    const records = Array.from({ length: 60 }, (_, i) => noise((i * 37) % 400, i));
    const options = { medium, recordFormat: 'VBS', blockSize: 300 };
    const image = write([records], options);
    const property = fc.property(fc.nat(image.length - 500), fc.integer({ min: 1, max: 280 }), (at, length) => {
      const damage = [];
      const cut = Buffer.concat([image.subarray(0, at), image.subarray(at + length)]);
      const kept = read(cut, { ...options, onDamage: (found) => damage.push(found) }).flat();
      expect(records.map((record) => sized(record)).filter((record) => kept.includes(record))).toEqual(kept);
      expect(kept.length).toBeGreaterThan(48);
      expect(damage[0].start <= at && at <= damage.at(-1).end).toBe(true);
    });
    fc.assert(property);
  },
);

describeWithShared('a real VB file', () => {
  test('has the listed records, and is rebuilt from them', () => {
    const image = readShared('samples/ibm/mvs_vb_blocked.bin');
    const records = read(image, { recordFormat: 'VB' })[0].map((record) => hex(record.split(':')[1]));
    expect(records.map(({ length }) => length)).toEqual([
      18, 45, 33, 35, 42, 44, 1, 58, 61, 64, 55, 64, 62, 66, 21, 64, 57, 52, 54, 32,
    ]);
    expect(sha256(Buffer.concat(records))).toBe('21791636d91dc918f0fb94cf206267133608cc0a432bbc0ce74209c28f210ee2');
    expect(write([records], { recordFormat: 'VB' })).toEqual(image);
  });
});
