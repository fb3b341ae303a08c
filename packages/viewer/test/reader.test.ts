import { gzipSync } from 'node:zlib';
import { openArchive, readRecordBytes } from '@coslib/rescue';
import { encodeDataset, MemoryStorage } from '@coslib/syslib/blocked';
import { describeWithShared, readShared, seededRandom, sha256 } from '@coslib/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { CachedSource } from '../src/reader/cached-source.ts';
import { ChunkStore } from '../src/reader/chunk-store.ts';
import { Dataset } from '../src/reader/dataset.ts';
import { bytesOf, entryAt } from '../src/reader/entries.ts';
import { Scan } from '../src/reader/scan.ts';
import { StretchIndex } from '../src/reader/stretch-index.ts';
import { MAP } from '../src/reader/types.ts';
import { crayRecord, foreignFile, fortranFile } from './datasets.ts';

const sourceOf = (bytes) => new CachedSource(bytes.length, (start, end) => bytes.subarray(start, end));
const hex = (bytes) => Buffer.from(bytes).toString('hex');

async function opened(source, framing = {}) {
  const dataset = await Dataset.open(source instanceof Uint8Array ? sourceOf(source) : source, framing);
  const reports = [];
  await dataset.scan((status) => reports.push(status));
  return { dataset, status: reports.at(-1) };
}

/** Every record, read backwards so that none depends on the one before. */
async function scanned(bytes, framing = {}) {
  const scan = await Scan.open(sourceOf(bytes), framing);
  scan.run(() => false);
  const entries = Array.from({ length: scan.index.entries }, (_, i) => entryAt(scan, i));
  const records = entries.filter(({ kind }) => kind === 'record');
  const contents = records.toReversed().map((entry) => hex(bytesOf(scan, entry, 0, entry.bytes)));
  return { scan, entries, records, contents: contents.reverse() };
}

async function exported(dataset, request) {
  const { blob } = await dataset.export({
    scope: 'record',
    reading: { as: 'uint8', skip: 0 },
    code: 'ascii',
    ...request,
  });
  return Buffer.from(await blob.arrayBuffer());
}

/** Noise, or mostly zeros, which look like framing. */
function filled(length, seed) {
  const random = seededRandom(seed);
  return Uint8Array.from({ length }, () => (seed % 3 === 0 && random() < 0.97 ? 0 : 256 * random()));
}

const recordsOf = (least, most) =>
  fc.array(
    fc
      .tuple(fc.oneof(fc.integer({ min: least, max: 40 }), fc.integer({ min: least, max: most })), fc.nat(999))
      .map(([length, seed]) => filled(length, seed + 1)),
    { minLength: 1, maxLength: 8 },
  );

describe('any record, and any part of it, is what was written', () => {
  const spanned = { recordFormat: 'VBS', blockSize: 300 };
  test.each([
    ['COS', (files) => encodeDataset(files), { format: 'cos' }, 3],
    ['COS in gzip', (files) => gzipSync(encodeDataset(files)), { format: 'cos' }, 3],
    ['Fortran', ([records]) => fortranFile(records), { format: 'fortran-be' }, 1],
    ['VBS', (files) => foreignFile(files, spanned), { format: 'ibm-vbs' }, 1],
    ['SIMH', (files) => foreignFile(files, { medium: 'simh' }), { format: 'simh' }, 3],
    [
      'VBS in AWS',
      (files) => foreignFile(files, { medium: 'aws', ...spanned }),
      { format: 'aws', recordFormat: 'VBS' },
      3,
    ],
    [
      'VBS in COS',
      (files) => foreignFile(files, { medium: 'cos', ...spanned }),
      { format: 'cos', recordFormat: 'VBS' },
      3,
    ],
  ])('%s', async (_, write, framing, mostFiles) => {
    const inputs = fc.array(recordsOf(1, 9000), { minLength: 1, maxLength: mostFiles });
    const property = fc.asyncProperty(inputs, fc.nat(5000), fc.nat(5000), async (files, from, count) => {
      const { scan, records, contents } = await scanned(write(files), framing);
      expect(contents).toEqual(files.flat().map(hex));
      expect(records.map(({ file, record }) => [file, record])).toEqual(
        files.flatMap((inFile, f) => inFile.map((_, r) => [f + 1, r + 1])),
      );
      expect(records.map((entry) => hex(bytesOf(scan, entry, from, count)))).toEqual(
        files.flat().map((record) => hex(record.subarray(from, from + count))),
      );
    });
    await fc.assert(property, { numRuns: 20 });
  });

  test('CDC records, which start inside bytes', async () => {
    const written = [15, 45, 30, 6000, 15].map((length, i) => filled(length, 3 * i + 1));
    const bytes = foreignFile([written], { medium: 'simh', recordFormat: 'CW' });
    const { scan, contents } = await scanned(bytes, { format: 'simh', recordFormat: 'CW' });
    expect(contents).toEqual(written.map(hex));
    expect(scan.copies.size).toBeGreaterThan(0);
  });

  test('spanned records are found in place, not copied', async () => {
    const written = Array.from({ length: 40 }, (_, i) => filled(20_000 + i, 3 * i + 1));
    const { scan, contents } = await scanned(foreignFile([written], { recordFormat: 'VBS', blockSize: 8000 }));
    expect(contents).toEqual(written.map(hex));
    expect(scan.copies.size).toBeLessThan(100);
  });
});

test('the index finds every stretch, beyond 32 bits and across pages', () => {
  const step = fc.record({
    gap: fc.oneof(fc.constant(8), fc.integer({ min: -(2 ** 30), max: 2 ** 30 })),
    length: fc.oneof(fc.nat(200), fc.constant(2 ** 33)),
    lead: fc.integer({ min: -3, max: 3 }),
    unusedBits: fc.nat(7),
    badData: fc.boolean(),
    times: fc.constantFrom(1, 2, 700),
  });
  const property = fc.property(fc.array(step, { minLength: 1, maxLength: 10 }), fc.nat(), (steps, pick) => {
    const index = new StretchIndex();
    const added = [];
    let end = 2 ** 42;
    for (const { gap, length, lead, unusedBits, badData, times } of steps) {
      for (let i = 0; i < times; i++, end += gap + length) {
        index.add('record', end + gap, length, lead, unusedBits, badData);
        added.push({ at: end + gap, length, offset: end + gap - lead, unusedBits, badData, record: added.length + 1 });
      }
      const wanted = pick % added.length;
      expect(index.find(({ entry }) => entry >= wanted).stretch).toMatchObject(added[wanted]);
    }
    expect(index.find(({ entry }) => entry >= added.length)).toBeUndefined();
  });
  fc.assert(property, { numRuns: 60 });
});

test('a damaged dataset shows the records and lost ranges that salvage gives', async () => {
  const property = fc.asyncProperty(
    recordsOf(0, 9000),
    fc.nat(),
    fc.nat(6000),
    fc.boolean(),
    async (written, place, count, cuts) => {
      const whole = encodeDataset([written, written]);
      const at = place % whole.length;
      const bytes = cuts
        ? Buffer.concat([whole.subarray(0, at), whole.subarray(at + count)])
        : whole.fill(0, at, at + count);
      const faults = [];
      const archive = await openArchive(bytes, {
        format: 'cos',
        salvage: true,
        onFault: (fault) => faults.push(fault),
      });
      const kept = readRecordBytes(archive).map(hex);
      const { entries, contents } = await scanned(bytes, { format: 'cos' });
      expect(contents).toEqual(kept);
      expect(entries.filter(({ kind }) => kind === 'lost').map(({ offset, end }) => ({ start: offset, end }))).toEqual(
        faults.flatMap(({ lost }) => (lost?.end > lost?.start ? lost : [])),
      );
    },
  );
  await fc.assert(property, { numRuns: 60 });
});

test('damage is on the map, can be stepped to, and is left out of an export', async () => {
  // Each record fills a block, with its two control words.
  const written = Array.from({ length: 10 }, (_, i) => new Uint8Array(4080).fill(65 + i));
  const { dataset, status } = await opened(encodeDataset([written]).fill(0, 4 * 4096, 5 * 4096));
  const [{ lost, entry }] = dataset.faults(0, 9);
  expect(status).toMatchObject({ records: 9, faults: 1, lostBytes: 4096 });
  expect([lost, entry]).toEqual([{ start: 4 * 4096, end: 5 * 4096 }, 4]);
  expect([...dataset.map(40_960, 10)].map((flags) => flags === MAP.damage)).toEqual(written.map((_, i) => i === 4));
  expect([dataset.nextFault(0, 1), dataset.nextFault(8, -1), dataset.nextFault(8, 1)]).toEqual([4, 4, 8]);
  expect([dataset.entryOfRecord(1, 4), dataset.entryOfRecord(1, 5), dataset.entryOfRecord(7, 99)]).toEqual([3, 5, 9]);
  expect(hex(await exported(dataset, { entry, to: 'bytes', scope: 'file' }))).toBe(
    written.toSpliced(4, 1).map(hex).join(''),
  );
  expect(hex(await exported(dataset, { entry, to: 'bytes' }))).toBe('00'.repeat(4096));
});

test('picking a record reads its bytes and no others', async () => {
  const written = Array.from({ length: 1500 }, (_, i) => new Uint8Array(5000).fill(i));
  const storage = new MemoryStorage(encodeDataset([written]));
  let asked = 0;
  const read = (target, position) => {
    asked += target.length;
    return storage.read(target, position);
  };
  const { dataset } = await opened({ size: storage.size, read });
  asked = 0;
  expect(hex(dataset.series(1490, { as: 'uint8', skip: 0 }, '', 0).values)).toBe(hex(written[1490]));
  expect(asked).toBe(5000);
});

test.each([
  ['takes nearly everything from it', Number.POSITIVE_INFINITY, 1e6],
  ['goes on without it if it fails', 9e6, Number.POSITIVE_INFINITY],
])('a scan with a stream %s', async (_, streamEnd, mostSliced) => {
  const written = Array.from({ length: 500 }, (_, i) => Buffer.alloc(40_000 + i, `${i},`));
  const bytes = encodeDataset([written]);
  let sliced = 0;
  const source = new CachedSource(bytes.length, (start, end) => {
    sliced += end - start;
    return bytes.subarray(start, end);
  });
  const dataset = await Dataset.open(source, {}, async (start) =>
    new Blob([bytes.subarray(start, streamEnd)]).stream(),
  );
  const reports = [];
  await dataset.scan((status) => reports.push(status));
  expect(reports.at(-1)).toMatchObject({ records: 500, faults: 0, isDone: true });
  expect(sliced).toBeLessThan(mostSliced);
  expect(sha256(await exported(dataset, { entry: 0, to: 'bytes', scope: 'file' }))).toBe(
    sha256(Buffer.concat(written)),
  );
});

test('a record of 6 GB is shown in parts, without being read', async () => {
  let read = 0;
  // Each 32-bit word holds its own index.
  const source = new CachedSource(6e9, (start, end) => {
    read += end - start;
    return new Uint8Array(Uint32Array.from({ length: (end - start) / 4 }, (_, i) => start / 4 + i).buffer);
  });
  const { dataset } = await opened(source, { format: 'flat' });
  const { values, first, total, parts } = dataset.series(0, { as: 'uint32le', skip: 0 }, '', 9999);
  expect([total, parts, first]).toEqual([1.5e9, 1431, 1430 * 2 ** 20]);
  expect([values[0], values.at(-1)]).toEqual([first, 1.5e9 - 1]);
  expect(read).toBeLessThan(5e6);
});

test('values are exact, and what is left over or out of range is counted', async () => {
  const words = Buffer.from('7fffffffffffffff5fff800000000000abcd', 'hex');
  const { dataset } = await opened(encodeDataset([[words]]));
  expect(dataset.series(0, { as: 'int64', skip: 0 }, '', 0)).toMatchObject({
    values: BigInt64Array.of(2n ** 63n - 1n, 0x5fff800000000000n),
    spareBits: 16,
  });
  expect(dataset.series(0, { as: 'cray64', skip: 8 }, '', 0)).toMatchObject({ total: 1, outOfRange: 1 });
  expect(dataset.series(0, { as: 'cray64', skip: 99 }, '', 0).total).toBe(0);
  expect([...dataset.series(0, { layout: 'a: uint4; b: uint12', skip: 16 }, 'b', 0).values]).toEqual([0xbcd]);
  expect(() => dataset.series(0, { layout: 'a: ascii[2]', skip: 0 }, '', 0)).toThrow('no numbers');
  const request = { entry: 0, to: 'csv', reading: { as: 'int64', skip: 0 } };
  expect(String(await exported(dataset, request))).toBe(`9223372036854775807\n${0x5fff800000000000n}\n`);
  await expect(exported(dataset, { ...request, scope: 'file' })).rejects.toThrow('record 1 of file 1 has 18 bytes');
});

test('text has its blanks expanded and its control characters replaced', async () => {
  const { dataset } = await opened(encodeDataset([['A        B', Buffer.from('\x07x\x1b\x01\u202e')]]));
  expect(dataset.text(1, 'ascii', 0).lines.map(({ text }) => text)).toEqual(['A        B', '·x···']);
});

test('the dump explains the control words of a COS record, and leaves out other framing', async () => {
  const record = crayRecord([1.5, -2]);
  const cos = (await opened(encodeDataset([[record]]))).dataset.dump(0, {}, 0, 9);
  expect(cos.rows.map(({ offset, real, control }) => [offset, control?.slice(0, 3) ?? Number(real)])).toEqual([
    [8, 1.5],
    [16, -2],
    [24, 'EOR'],
  ]);
  const fortran = (await opened(fortranFile([record, record]))).dataset.dump(1, {}, 1, 9);
  expect(fortran).toMatchObject({ total: 2, rows: [{ offset: 8, word: 0xc002800000000000n }] });
});

test('a file that shrinks stops the scan with the reason, and keeps what was found', async () => {
  const bytes = encodeDataset([Array.from({ length: 200 }, (_, i) => filled(9000, i + 1))]);
  const { status } = await opened(
    new CachedSource(bytes.length, (start, end) => bytes.subarray(start, Math.min(end, 1.2e6))),
  );
  expect(status.error).toContain('the file has changed');
  expect(status.records).toBeGreaterThan(20);
});

test('a store keeps writes across its chunks, and refuses to pass its limit', async () => {
  const [store, bytes] = [new ChunkStore(3e6, 'too much'), Buffer.alloc(2.5e6, 'abcdefg')];
  for (let at = 0; at < bytes.length; at += 700_001) store.write(bytes.subarray(at, at + 700_001), at);
  store.write(bytes.fill(0, 0, 9).subarray(0, 9), 0);
  expect(bytes.equals(Buffer.from(await store.toBlob().arrayBuffer()))).toBe(true);
  expect(() => store.write(bytes, store.size)).toThrow('too much');
});

describeWithShared('samples', () => {
  test.each([
    ['cos/jro840626a.cbf', 36, 'a7ee8b0db72d83be4dc0412e1a651acd40ef606e81d09f847ff7e67271f5e284'],
    ['cos/genpro_errs4.cos', 302, '2cf9e0f11d1795fc2a5ffa14e901833af2c1ad7e2e3c783bf5b1e0483bd9a12d'],
    ['ibm/mvs_vb_blocked.bin', 20, '21791636d91dc918f0fb94cf206267133608cc0a432bbc0ce74209c28f210ee2'],
  ])('%s exports its payload', async (name, records, digest) => {
    const { dataset, status } = await opened(readShared(`samples/${name}`));
    expect(status).toMatchObject({ records, faults: 0 });
    expect(sha256(await exported(dataset, { entry: 0, to: 'bytes', scope: 'file' }))).toBe(digest);
  });

  test('the guessed layout of a SEG-Y file gives its samples', async () => {
    const { dataset } = await opened(readShared('samples/ibm/f3_ibm.sgy'));
    const { values, width } = dataset.series(0, (await dataset.entries(0, 1))[0].guess, '', 0);
    expect(width).toBe(75);
    expect(sha256(new Uint8Array(Float32Array.from(values).buffer))).toBe(
      '1938c7130e01e4119d61d865ee910066ac673845f8c0c5c0c6ea7a302a7dabc6',
    );
  });
});
