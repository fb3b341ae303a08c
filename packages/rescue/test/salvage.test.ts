import { gzipSync } from 'node:zlib';
import { ForeignWriter } from '@coslib/iolib/foreign';
import { BlockedWriter, encodeDataset, MemoryStorage } from '@coslib/syslib/blocked';
import { describeWithShared, readShared, sha256 } from '@coslib/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checkArchive, openArchive, readRecordBytes } from '../src/index.ts';
import { dataset, fortran, hex, joined, noise, pipe, salvage } from './datasets.ts';

const BLOCK = 4096;
const nameOf = (bytes) => `${bytes.length}:${sha256(bytes).slice(0, 12)}`;
const runs = { numRuns: Number(process.env.SALVAGE_RUNS ?? 120), endOnFailure: true };

/** Bytes that imitate control words now and then: small integers, consecutive ones, zeros and negative ones. */
function content(length, seed) {
  const bytes = noise(length, seed);
  const view = new DataView(bytes.buffer);
  for (let at = 8; at + 8 <= length && seed % 3 > 0; at += 8) {
    view.setBigInt64(at, BigInt(seed % 3 === 1 ? 1000 * seed + at / 8 : (bytes[at] - 40) * (bytes[at + 1] % 5)));
  }
  return bytes;
}

/** A dataset, and each record with the span from the control word before it through the one after it. */
function written(lengths) {
  const storage = new MemoryStorage();
  const writer = new BlockedWriter(storage);
  const records = [];
  for (const [file, sizes] of lengths.entries()) {
    for (const size of sizes) {
      const [bytes, start] = [content(size, records.length + 1), writer.markOffset];
      writer.writeRecord(bytes);
      records.push({ name: nameOf(bytes), file: file + 1, start, end: writer.markOffset + 8 });
    }
    writer.endFile();
  }
  const end = writer.size + 8;
  writer.endData();
  return { image: storage.bytes(), records, end, [fc.toStringMethod]: () => JSON.stringify(lengths) };
}

const size = fc.oneof(
  fc.integer({ min: 9, max: 400 }),
  fc.integer({ min: 4060, max: 4100 }),
  fc.integer({ min: 9, max: 12_000 }),
);
const datasets = fc.array(fc.array(size, { minLength: 4, maxLength: 14 }), { minLength: 1, maxLength: 3 }).map(written);

/** `edits` are `[start, end, replacement]`, in order. */
function damaged(image, edits) {
  const parts = edits.flatMap(([start, , replacement], i) => [
    image.subarray(edits[i - 1]?.[1] ?? 0, start),
    replacement,
  ]);
  return joined(...parts, image.subarray(edits.at(-1)[1]));
}

async function expectSalvage({ image, records }, edits, { complete = true } = {}) {
  const input = damaged(image, edits);
  const { records: got, entries, faults } = await salvage(input, { format: 'cos' });
  const kept = got.map(nameOf);
  expect(kept).toEqual(records.map(({ name }) => name).filter((name) => kept.includes(name)));
  const whole = records.filter(({ start, end }) => edits.every(([from, to]) => to <= start || from >= end));
  if (complete) expect(whole.map(({ name }) => kept.includes(name))).not.toContain(false);
  if (kept.length < records.length) expect(faults.length).toBeGreaterThan(0);

  // Every byte is in a record, in a loss, or a control word.
  const spans = [
    ...entries.map(({ offset, end }) => [offset, end]),
    ...faults.flatMap(({ lost }) => (lost ? [[lost.start, lost.end]] : [])),
  ];
  let at = 0;
  for (const [start, end] of spans.sort((a, b) => a[0] - b[0] || a[1] - b[1])) {
    expect(start - at).toBeGreaterThanOrEqual(0);
    expect(start - at).toBeLessThan(48);
    at = end;
  }
}

/** Whether the word at `at` is an integer that counts the words to a control word, as a dataset's first word does. */
function imitatesFirstWord({ image, records }, at) {
  const value = new DataView(image.buffer, image.byteOffset).getBigUint64(at);
  const target = at + 8 + 8 * Number(value);
  return value < 512n && records.some(({ start, end }) => start === target || end - 8 === target);
}

describe('salvage keeps every whole record and invents none', () => {
  const blocksOf = ({ image }, picks) =>
    [...new Set(picks.map((pick) => pick % (image.length / BLOCK)))].sort((a, b) => a - b);
  const picks = fc.array(fc.nat(), { minLength: 1, maxLength: 3 });

  test('when blocks are cut out or zeroed', () =>
    fc.assert(
      fc.asyncProperty(datasets, picks, fc.boolean(), async (data, chosen, zero) => {
        const edits = blocksOf(data, chosen).map((block) => [
          block * BLOCK,
          (block + 1) * BLOCK,
          new Uint8Array(zero ? BLOCK : 0),
        ]);
        await expectSalvage(data, edits);
      }),
      runs,
    ));

  test('when the start or the end is lost', () =>
    fc.assert(
      fc.asyncProperty(datasets, fc.nat(), fc.boolean(), async (data, pick, atStart) => {
        const at = 8 + (pick % (data.end - 16));
        fc.pre(!atStart || !imitatesFirstWord(data, at));
        await expectSalvage(data, [atStart ? [0, at, []] : [at, data.image.length, []]]);
      }),
      runs,
    ));

  test('when bytes are cut out or put in, which shifts all that follows', () =>
    fc.assert(
      fc.asyncProperty(
        datasets,
        fc.nat(),
        fc.integer({ min: 1, max: 9000 }),
        fc.boolean(),
        async (data, pick, length, cut) => {
          const at = pick % data.end;
          // A cut of whole words can leave a chain that holds, and then the whole block is in doubt.
          const edit = cut ? [at, Math.min(data.image.length, at + length), []] : [at, at, noise(length, pick)];
          await expectSalvage(data, [edit], { complete: !cut || length % 8 > 0 });
        },
      ),
      runs,
    ));

  test('when records of one length lose a multiple of it, so that the chain still holds', () => {
    const data = written([Array(300).fill(80)]);
    const property = fc.asyncProperty(
      fc.nat(4 * BLOCK),
      fc.integer({ min: 1, max: 100 }),
      fc.nat(2),
      async (at, records, words) => {
        await expectSalvage(data, [[at, at + 88 * records + 8 * words, []]], { complete: false });
      },
    );
    return fc.assert(property, {
      ...runs,
      numRuns: Math.ceil(runs.numRuns / 3),
      examples: [
        [16_313, 76, 1],
        [15_384, 1, 1],
        [14_416, 1, 1],
      ],
    });
  });

  test('when a shift puts the next block number where it belongs', () =>
    expectSalvage(written([[4062, 4086, 4072, 5222, 221, 10_783, 300, 6453, 4070]]), [[21_618, 26_963, []]]));

  test('when consecutive integers count like block numbers', () =>
    expectSalvage(written([[11_924, 11_401, 7780, 310, 91]]), [[8606, 8613, []]]));

  test.each([
    ['hides a record control word', [7658, 4061, 4063, 251, 4067, 4063, 2075, 69], [6656, 10_552]],
    ['has the wrong number', [4096, 4077, 4085, 5072, 2388, 218, 4088, 4095, 311], [13_392, 21_232]],
  ])('when an integer stands where a lost block control word stood, and %s', (_, lengths, cut) =>
    expectSalvage(written([lengths]), [[...cut, []]]),
  );

  test('when a lost start leaves an integer that points at a record control word in the last block', async () => {
    const data = written([[9000, 100, 100]]);
    const at = data.records[0].end - 32;
    await expectSalvage(data, [[0, at + 8, hex('0000000000000002')]]);
  });

  test('when the start is lost and consecutive integers follow', () =>
    expectSalvage(written([[7370, 968, 178, 11_885, 288, 8739, 4078, 4043]]), [[0, 11, []]]));

  test('when a lost start leaves zeros and the first byte of a control word, which read as block 0', () => {
    const data = written([[4097, 9841, 4097]]);
    return expectSalvage(data, [[0, data.records[1].start - 7, []]]);
  });

  test('when integers after the damage spell the end of data', () =>
    expectSalvage(written([[100, 9000, 5000, 100]]), [
      [BLOCK, BLOCK + 32, hex('ffffffffffffff 8000000000000000 0000000000000000 f000000000000000 ff')],
    ]));

  test('when a cut brings an integer to where a record control word should be', async () => {
    const data = written([[5000, 9000, 100]]);
    const { end } = data.records[0];
    await expectSalvage(data, [[end - 100, end + 200, joined(noise(92, 1), hex('8000000000000000'), noise(9, 2))]]);
  });

  test('when blocks change places', async () => {
    const { image, records } = written([Array(40).fill(900)]);
    const block = (n) => image.subarray(n * BLOCK, (n + 1) * BLOCK);
    const kept = (await salvage(joined(block(0), block(1), block(3), block(2), image.subarray(4 * BLOCK)))).records.map(
      nameOf,
    );
    const inOneBlock = ({ start, end }) => [2, 3, 4].every((n) => end <= n * BLOCK || start >= n * BLOCK);
    expect(kept.toSorted()).toEqual(
      records
        .filter(inOneBlock)
        .map(({ name }) => name)
        .sort(),
    );
  });
});

describe('damage that no reader can judge', () => {
  const filled = (words, byte) => new Uint8Array(8 * words).fill(byte);

  test('a cut between two records gives the same bytes as a cut through two others', async () => {
    const rest = Array.from({ length: 100 }, () => filled(10, 9));
    const between = dataset([joined(filled(5, 1), filled(5, 2)), filled(10, 3), ...rest]);
    const through = dataset([filled(10, 1), filled(10, 2), ...rest]);
    const input = damaged(between, [[96, 184, []]]);
    expect(damaged(through, [[48, 136, []]])).toEqual(input);
    const { records, faults } = await salvage(input);
    expect([records.every((record) => record[0] === 9), faults[0].lost.start]).toEqual([true, 0]);
  });

  test('a lost start can leave a sound dataset', () => {
    const whole = dataset([joined(filled(3, 1), hex('0000000000000002'), filled(2, 2))]);
    expect(whole.subarray(32, 80)).toEqual(dataset([filled(2, 2)]).subarray(0, 48));
  });
});

describe('particular damage', () => {
  test.each([true, false])('datasets joined end to end are reported and read (padded: %s)', async (padLastBlock) => {
    const parts = [noise(5000, 1), noise(50, 2), noise(9000, 3)];
    const images = parts.map((record) => encodeDataset([[record]], { padLastBlock }));
    const { records, entries, faults } = await salvage(joined(...images));
    expect([records, entries.map(({ file }) => file)]).toEqual([parts, [1, 2, 3]]);
    expect(faults.map(({ code, offset }) => [code, offset])).toEqual([
      ['EXTRA_DATASET', images[0].length],
      ['EXTRA_DATASET', images[0].length + images[1].length],
    ]);
  });

  test('a zeroed block is reported with exactly the bytes that it costs', async () => {
    const { image, records } = written([Array(20).fill(1000)]);
    const { faults } = await salvage(damaged(image, [[BLOCK, 2 * BLOCK, new Uint8Array(BLOCK)]]));
    const lost = { start: records[3].end, end: records[8].end };
    expect(faults).toEqual([
      { code: 'SL004', message: 'found zeros instead of a block control word at byte 4096', offset: 4096, lost },
    ]);
  });

  test('a repeated block costs nothing', async () => {
    const { image, records } = written([Array(20).fill(1000)]);
    const { records: kept, faults } = await salvage(joined(image.subarray(0, 2 * BLOCK), image.subarray(BLOCK)));
    expect(kept.map(nameOf)).toEqual(records.map(({ name }) => name));
    expect(faults).toMatchObject([{ offset: 2 * BLOCK }]);
  });

  test('old buffers after a lost end of data are not read as records', async () => {
    const { image, records } = written([Array(20).fill(1000)]);
    const stale = joined(
      image.subarray(0, 4 * BLOCK),
      new Uint8Array(BLOCK),
      image.subarray(BLOCK + 800, 4 * BLOCK + 80),
    );
    expect((await salvage(stale)).records.map(nameOf)).toEqual(records.slice(0, 16).map(({ name }) => name));
  });

  test('a record that starts with its block outlives the block before', async () => {
    const { image, records } = written([[100, 3968, 4080, 5000, 100]]);
    expect((await salvage(damaged(image, [[BLOCK, 2 * BLOCK, []]]))).records.map(nameOf)).toEqual(
      [0, 1, 3, 4].map((i) => records[i].name),
    );
  });

  test('files keep their numbers when an end of file is lost', async () => {
    const { image, records } = written([Array(14).fill(1000), Array(14).fill(1000)]);
    const { records: kept, entries } = await salvage(damaged(image, [[3 * BLOCK, 4 * BLOCK, []]]));
    expect(entries.map(({ file }) => file)).toEqual(
      kept.map((record) => records.find(({ name }) => name === nameOf(record)).file),
    );
  });

  test('a lost start is recognised, through a pipe and through gzip', async () => {
    const { image, records } = written([Array(20).fill(1000)]);
    for (const input of [pipe(image.subarray(1536)), pipe(gzipSync(image.subarray(1536)))]) {
      expect((await salvage(input)).records.map(nameOf)).toEqual(records.slice(2).map(({ name }) => name));
    }
  });

  test('truncated gzip gives the records before the cut', async () => {
    const { image, records } = written([Array(300).fill(1000)]);
    const { records: kept, faults } = await salvage(gzipSync(image).subarray(0, 60_000));
    expect(kept.map(nameOf)).toEqual(records.slice(0, Math.max(50, kept.length)).map(({ name }) => name));
    expect(faults.map(({ code }) => code)).toEqual(['BAD_GZIP', 'SL006']);
  });

  test('no spanned record is spliced across a lost COS record', async () => {
    const records = Array.from({ length: 12 }, (_, i) => noise(3000, i));
    const storage = new MemoryStorage();
    const writer = new ForeignWriter(storage, { medium: 'cos', recordFormat: 'VBS', blockSize: 1000 });
    for (const record of records) writer.writeRecord(record);
    writer.endData();
    const { records: kept, faults } = await salvage(damaged(storage.bytes(), [[2 * BLOCK, 3 * BLOCK, []]]), {
      recordFormat: 'VBS',
    });
    expect(kept.map(nameOf)).toEqual([0, 1, 5, 6, 7, 8, 9, 10, 11].map((i) => nameOf(records[i])));
    expect(faults).toHaveLength(1);
  });
});

describe('a sound dataset has no faults', () => {
  test('whatever its records', () => {
    const files = fc.array(
      fc.array(
        fc.oneof(fc.constant(0), size).map((length) => new Uint8Array(length)),
        { maxLength: 6 },
      ),
      { maxLength: 4 },
    );
    const property = fc.asyncProperty(files, async (all) => {
      expect(await checkArchive(dataset(...all))).toEqual({
        format: 'cos',
        files: all.length,
        records: all.flat().length,
        faultCount: 0,
      });
    });
    return fc.assert(property);
  });

  test('whatever its back indexes', () => {
    const { image, records } = written([
      [50, 9000, 70, 20],
      [30, 40],
    ]);
    const property = fc.asyncProperty(
      fc.constantFrom(...records),
      fc.constantFrom(3, 4, 5),
      fc.nat(255),
      async ({ end }, byte, value) => {
        const odd = image.slice();
        odd[end - 8 + byte] = value;
        expect(await checkArchive(odd)).toMatchObject({ records: 6, faultCount: 0 });
      },
    );
    return fc.assert(property);
  });

  test('and if check finds none in edited bytes, the plain reader agrees with it', () => {
    const { image, records } = written([[50, 9000, 0, 20], [], [4000, 40]]);
    const places = fc.constantFrom(0, BLOCK, 2 * BLOCK, ...records.flatMap(({ end }) => [end - 8, end]));
    const property = fc.asyncProperty(places, fc.nat(7), fc.nat(255), async (word, byte, value) => {
      const edited = image.slice();
      edited[word + byte] = value;
      const { records: kept, faults } = await salvage(edited, { format: 'cos' });
      const archive = await openArchive(edited, { format: 'cos' });
      if (faults.every(({ code }) => code === 'BAD_DATA'))
        expect(readRecordBytes(archive).map(nameOf)).toEqual(kept.map(nameOf));
      // The plain reader ignores the back indexes.
      else if (!faults[0].message.includes('another block')) expect(() => readRecordBytes(archive)).toThrow(/at byte/);
    });
    return fc.assert(property, { numRuns: 2 * runs.numRuns });
  });
});

test('a damaged tape image with even block lengths is still a tape, and keeps its files', async () => {
  const blocks = [1, 2, 3, 4].map((seed) => noise(800, seed));
  const mark = new Uint8Array(4);
  const tape = joined(fortran(blocks.slice(0, 3), true), mark, fortran(blocks.slice(3), true), mark, mark);
  const { records, entries } = await salvage(damaged(tape, [[1000, 1100, []]]));
  expect([records, entries.map(({ file }) => file)]).toEqual([blocks.toSpliced(1, 1), [1, 1, 2]]);
});

test('salvage of a Fortran file keeps every whole record and invents none', () => {
  const property = fc.asyncProperty(
    fc.array(size, { minLength: 6, maxLength: 12 }),
    fc.nat(),
    fc.integer({ min: 1, max: 5000 }),
    fc.boolean(),
    async (sizes, pick, length, littleEndian) => {
      const records = sizes.map((count, i) => noise(count, i));
      const image = fortran(records, littleEndian);
      const at = pick % image.length;
      const format = littleEndian ? 'fortran-le' : 'fortran-be';
      const kept = (await salvage(damaged(image, [[at, at + length, []]]), { format })).records.map(nameOf);
      const ends = sizes.map((_, i) => sizes.slice(0, i + 1).reduce((sum, count) => sum + count + 8, 0));
      const whole = records
        .filter((record, i) => ends[i] <= at || ends[i] - record.length - 8 >= at + length)
        .map(nameOf);
      expect(kept).toEqual(expect.arrayContaining(whole));
      expect(records.map(nameOf)).toEqual(expect.arrayContaining(kept));
    },
  );
  return fc.assert(property, { numRuns: Math.ceil(runs.numRuns / 2) });
});

describeWithShared('real datasets', () => {
  test.each(['cos/genpro_errs4.cos', 'cos/jro840626a.cbf', 'cos/mfp920504a.cbf'])(
    '%s without its first 192 words',
    async (name) => {
      const image = readShared(`samples/${name}`);
      const sound = await salvage(image);
      const expected = sound.records.filter((_, i) => sound.entries[i].offset >= 1536 + 8);
      expect(sound.faults).toEqual([]);
      expect((await salvage(image.subarray(1536))).records.map(nameOf)).toEqual(expected.map(nameOf));
    },
  );
});
