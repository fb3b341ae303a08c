import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { deflateSync, gzipSync } from 'node:zlib';
import { temporaryFolder } from '@coslib/testing';
import { encodeText } from '@coslib/word';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checkArchive, listArchive, openArchive, readRecordBytes, unblock, writeText } from '../src/index.ts';
import { aws, labelledFile, segment, simh, unsigned, volume } from './containers.ts';
import { hex, hexOf, joined, noise, outputOf, pipe, salvage, textOf } from './datasets.ts';

const card = (i) => encodeText('cp037', `CARD ${i}`.padEnd(80)).bytes;
const cards = (first, count) => joined(...Array.from({ length: count }, (_, i) => card(first + i)));
const FB = 'F0080000080';

/** The records of each file as text, the labels of each, and the codes of the warnings. */
async function read(image, options) {
  const warnings = [];
  const open = () => openArchive(image, { ...options, onFault: ({ code }) => warnings.push(code) });
  const { files } = listArchive(await open());
  warnings.length = 0;
  const records = readRecordBytes(await open());
  return {
    records,
    text: records.map(textOf),
    counts: files.map((file) => file.records),
    labels: files.map((file) => file.labels),
    warnings,
  };
}

describe('labels are evidence', () => {
  test('they give the date and the format', async () => {
    const { labels, counts, warnings } = await read(
      aws(volume('V1', [labelledFile([cards(0, 10), cards(10, 2)], FB)])),
    );
    expect([counts, warnings]).toEqual([[12], []]);
    expect(labels[0]).toMatchObject({ volume: 'V1', dataset: 'DATA', created: '1985-02-01', recordFormat: 'FB' });
  });

  test('a wrong block count is damage, even to one who reads only that file; a count of zero is no count', async () => {
    const tape = (count) => aws(volume('V1', [labelledFile([card(1), card(2)], FB, { count })]));
    const archive = await openArchive(tape(3));
    expect(() => readRecordBytes(archive, { file: 1 })).toThrow(
      /DATA has 2 blocks, but 3 are counted by its EOF1 label at byte 442/,
    );
    expect(await salvage(tape(3))).toMatchObject({ records: [card(1), card(2)], faults: [{ code: 'BLOCK_COUNT' }] });
    expect((await checkArchive(tape(0))).faultCount).toBe(0);
  });

  test('a missing trailer is a warning, and a tape that stops sooner is truncated', async () => {
    const file = labelledFile([card(1)], FB);
    const untrailed = file.slice(0, 5);
    expect(await read(simh(volume('V1', [untrailed])))).toMatchObject({ counts: [1], warnings: ['NO_TRAILER'] });
    expect(await read(simh(volume('V1', [untrailed, file])))).toMatchObject({
      counts: [1, 1],
      warnings: ['NO_TRAILER'],
    });
    for (const items of [2, 3, 5]) {
      await expect(read(aws(volume('V1', [file]).slice(0, items)))).rejects.toThrow(/truncated/);
    }
  });

  test.each(['F0000000000', 'X0080000080', 'F00800ABCDE', 'F0080000077', 'V0080000080'])(
    'HDR2 %s gives raw blocks',
    async (format) => {
      const blocks = [cards(0, 2), cards(2, 2)];
      const found = await read(simh(volume('V1', [labelledFile(blocks, format), labelledFile(blocks, FB)])));
      expect(found).toMatchObject({ counts: [2, 4], warnings: ['BAD_LABEL'] });
      expect(found.records.slice(0, 2)).toEqual(blocks);
    },
  );

  test('but one bad first block does not discredit a label', async () => {
    const { records, faults } = await salvage(simh(volume('V1', [labelledFile([noise(70, 1), cards(0, 2)], FB)])));
    expect([records, faults.map(({ code }) => code)]).toEqual([[card(0), card(1)], ['IO121']]);
  });
});

describe('a set of volumes', () => {
  const VBS = { more: { 39: 'R' } };
  const block = (text, code) => segment(segment(Buffer.from(text), code));
  const items = [
    volume('V1', [labelledFile([block('one', 0), block('tw', 1)], 'V0010000000', { ...VBS, end: 'EOV' })]),
    volume('V2', [labelledFile([block('o and', 3)], 'V0010000000', { ...VBS, end: 'EOV', section: 2 })]),
    volume('V3', [
      labelledFile([block(' on', 2)], 'V0010000000', { ...VBS, section: 3 }),
      labelledFile([card(1)], FB, { name: 'LAST' }),
    ]),
  ];
  const [first, second, third] = items.map((tape) => aws(tape));

  test.each([
    ['given in turn', first, { nextVolumes: [gzipSync(second), simh(items[2])] }],
    ['joined end to end', joined(first, second, third), {}],
    ['joined after end markers', joined(...items.flatMap((tape) => [simh(tape), hex('ffffffff')])), {}],
  ])('%s is one tape', async (_, image, options) => {
    const { text, counts, labels, warnings } = await read(image, options);
    expect([text.slice(0, 2), counts, warnings]).toEqual([['one', 'two and on'], [2, 1], []]);
    expect(labels).toMatchObject([{ volume: 'V3', earlierVolumes: ['V1', 'V2'] }, { dataset: 'LAST' }]);
  });

  test('one that is missing or out of order is named', async () => {
    await expect(read(first, { nextVolumes: [third] })).rejects.toThrow(
      /section 2 of the file DATA should follow, but found section 3 .* of volume 2/,
    );
    await expect(read(first, { nextVolumes: [first] })).rejects.toThrow(/found section 1/);
    await expect(read(first, { nextVolumes: [noise(99, 1)] })).rejects.toThrow(/volume 2 is none/);
    expect(await salvage(third)).toMatchObject({
      records: [card(1)],
      faults: [{ code: 'MISSING_VOLUME' }, { code: 'IO104' }],
    });
    const part = aws(volume('V1', [labelledFile([card(1)], FB, { end: 'EOV' })]));
    expect(await read(part)).toMatchObject({ labels: [{ continues: true }], warnings: ['MISSING_VOLUME'] });
  });
});

describe('ANSI tapes', () => {
  const tape = (blocks, format, offset = '00') =>
    simh(
      volume(
        'V1',
        [
          labelledFile(
            blocks.map((text) => Buffer.from(text)),
            format,
            { code: 'ascii', more: { 51: offset } },
          ),
        ],
        'ascii',
      ),
    );

  test.each([
    ['D0204800137', '00', ['0007ONE00040008TWO^^^^', '^^^^^^', '0009THREE'], ['ONE', '', 'TWO^', 'THREE']],
    ['D0204800137', '04', ['00110007ONE'], ['ONE']],
    ['S0204800000', '00', ['00008ONE10007TW^^', '20006O', '30006!00005'], ['ONE', 'TWO!', '']],
    ['F0001200004', '00', ['ONE TWO^^^^^', 'SIX ^^', '^^^^'], ['ONE ', 'TWO^', 'SIX ']],
    ['F0001000004', '02', ['..ONE TWO ', '..SIX ^'], ['ONE ', 'TWO ', 'SIX ']],
    ['U0001000000', '02', ['..ONE'], ['ONE']],
  ])('%s with buffer offset %s', async (format, offset, blocks, text) => {
    expect(await read(tape(blocks, format, offset))).toMatchObject({ text, warnings: [] });
  });

  test('a length that is no number is damage', async () => {
    await expect(read(tape(['0007ONE', '0007TWO00x9THREE'], 'D0204800137'))).rejects.toThrow(
      /no length of a format D record .* at byte 295/,
    );
  });

  test('format D in a flat file', async () => {
    expect((await read(joined('0007ONE^^^0007TWO'), { recordFormat: 'D' })).text).toEqual(['ONE', 'TWO']);
  });
});

test.each([40_004, 65_536, 200_000])('an IBM large block of %i bytes', async (size) => {
  const records = Array.from({ length: Math.floor((size - 8) / 84) }, (_, i) => card(i));
  records.push(noise((size - 8) % 84, 1));
  const block = joined(unsigned(2 ** 31 + size, 4), ...records.map((record) => segment(record)));
  const more = { 39: 'B', 71: '0000262144' };
  const found = await read(simh(volume('V1', [labelledFile([block], 'V0000000084', { more })])));
  expect([hexOf(joined(...found.records)), found.labels[0].blockSize]).toEqual([hexOf(joined(...records)), 262_144]);
  if (size % 65_536 !== 0) expect((await read(joined(block, block))).counts).toEqual([2 * records.length]);
});

test('SIMH records and markers of other classes are passed over', async () => {
  const other = (kind) => joined([3, 0, 0, kind << 4], 'odd\0', [3, 0, 0, kind << 4]);
  const image = joined(other(14), simh([card(1)]), other(1), hex('01000070'), other(9), simh([card(2), null, null]));
  expect(readRecordBytes(await openArchive(pipe(image)))).toEqual([card(1), card(2)]);
  expect(await salvage(image)).toMatchObject({ records: [card(1), card(2)], faults: [] });
});

test('a damaged HET block costs only itself', async () => {
  const blocks = [1, 2, 3].map((i) => deflateSync(cards(i, 9)));
  blocks[1][20] ^= 1;
  const { records, faults } = await salvage(aws([...blocks, null], 1));
  expect([records, faults.length]).toEqual([[cards(1, 9), cards(3, 9)], 1]);
  await expect(read(aws([deflateSync(new Uint8Array(2 ** 25))], 1))).rejects.toThrow(
    /beyond 16 MiB|more than 16777215/,
  );
});

describe.skipIf(spawnSync('hetget').error && !process.env.CI)('against Hercules', () => {
  const records = Array.from({ length: 40 }, (_, i) => card(i).subarray(0, 10 + i));
  const variable = [0, 20].map((i) => segment(joined(...records.slice(i, i + 20).map((record) => segment(record)))));
  const files = [
    labelledFile([cards(0, 400), joined(noise(8000, 1), cards(0, 3))], 'F3200000080'),
    labelledFile(variable, 'V0200000084', { name: 'TWO' }),
  ];

  test.each(['-z', '-b', '-z -c 4096', '-s'])(
    'an image made by hetupd %s has the records that hetget finds',
    async (flags) => {
      const cwd = temporaryFolder();
      writeFileSync(join(cwd, 'in.aws'), aws(volume('V1', files)));
      execFileSync('hetupd', [...flags.split(' '), 'in.aws', 'out.het'], { cwd, stdio: 'ignore' });
      for (const file of [1, 2]) {
        execFileSync('hetget', ['-u', 'out.het', 'records', String(file)], { cwd, stdio: 'ignore' });
        const ours = await outputOf(readFileSync(join(cwd, 'out.het')), {}, (archive, sink) =>
          unblock(archive, sink, { file }),
        );
        expect(hexOf(ours)).toBe(hexOf(readFileSync(join(cwd, 'records'))));
      }
    },
  );

  test('a tape made by hetinit is empty and sound', async () => {
    const cwd = temporaryFolder();
    execFileSync('hetinit', ['new.het', 'NEW001', 'OWNER'], { cwd, stdio: 'ignore' });
    expect(await checkArchive(readFileSync(join(cwd, 'new.het')))).toEqual({
      format: 'aws',
      files: 0,
      records: 0,
      faultCount: 0,
    });
  });
});

test('7-track frames are packed end to end, without their parity', () => {
  const property = fc.asyncProperty(fc.uint8Array({ minLength: 1, maxLength: 50, max: 127 }), async (frames) => {
    const reader = (await openArchive(simh([frames, null]), { format: 'simh', sevenTrack: true })).records();
    reader.next();
    const bits = (bytes, width) =>
      Array.from(bytes, (byte) => byte.toString(2).padStart(8, '0').slice(-width)).join('');
    const packed = bits(reader.bytes.subarray(reader.start, reader.end), 8);
    expect(packed.slice(0, packed.length - reader.unusedBits)).toBe(bits(frames, 6));
  });
  return fc.assert(property);
});

test('CDC Z records are display code, however short', async () => {
  // "NO", the zeros that end a line, and a trailer that counts one word.
  const image = simh([hex('38f0000000000000090000000000'), null]);
  expect(textOf(await outputOf(image, { recordFormat: 'CZ' }, writeText))).toBe('NO\n');
});

test('gzip members are found after padding', async () => {
  const image = joined(gzipSync('one'), new Uint8Array(70_000), gzipSync('two'), [0]);
  expect(textOf(await outputOf(image, { format: 'flat' }, unblock))).toBe('onetwo');
});
