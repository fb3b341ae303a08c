import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { ForeignWriter } from '@coslib/iolib/foreign';
import { MemoryStorage } from '@coslib/syslib/blocked';
import { describeWithShared, randomArray, readShared, temporaryFolder } from '@coslib/testing';
import { encodeIntegers, encodeReals, encodeText } from '@coslib/word';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  dumpWords,
  guessContent,
  listArchive,
  openArchive,
  readRecordBytes,
  unblock,
  writeText,
} from '../src/index.ts';
import { dataset, fortran, hex, hexOf, joined, noise, outputOf, pipe, textOf } from './datasets.ts';

function foreign(files, options) {
  const storage = new MemoryStorage();
  const writer = new ForeignWriter(storage, options);
  for (const records of files) {
    for (const record of records) writer.writeRecord(record.bytes ?? record, record.bits);
    writer.endFile();
  }
  writer.endData();
  return storage.bytes();
}

const CONTAINERS = {
  cos: (records) => dataset(records),
  'fortran-be': (records) => fortran(records, false),
  'fortran-le': (records) => fortran(records, true),
  'ibm-v': (records) => foreign([records], { recordFormat: 'V' }),
  'ibm-vb': (records) => foreign([records], { recordFormat: 'VB' }),
  'ibm-vbs': (records) => foreign([records], { recordFormat: 'VBS', blockSize: 18 }),
  'ibm-rdw': (records) => foreign([records], { recordFormat: 'V', descriptors: 'record' }),
  'ibm-rdw-exclusive': (records) => foreign([records], { recordFormat: 'V', descriptors: 'record-exclusive' }),
  simh: (records) => foreign([records], { medium: 'simh' }),
  aws: (records) => foreign([records], { medium: 'aws' }),
};

describe.each(Object.entries(CONTAINERS))('%s', (format, build) => {
  test('is recognised and read, plain or in gzip, from a file or a pipe', () => {
    const lengths = fc.array(fc.integer({ min: 12, max: 3000 }), { minLength: 2, maxLength: 6 });
    const property = fc.asyncProperty(lengths, fc.boolean(), fc.boolean(), async (sizes, zipped, piped) => {
      const records = sizes.map((size, i) => noise(size, i));
      const bytes = zipped ? gzipSync(build(records)) : build(records);
      const archive = await openArchive(piped ? pipe(bytes) : bytes);
      expect([archive.format, archive.compression]).toEqual([format, zipped ? 'gzip' : undefined]);
      expect(readRecordBytes(archive).map(hexOf)).toEqual(records.map(hexOf));
    });
    return fc.assert(property, { numRuns: 15 });
  });

  test('is recognised when it is longer than what is looked at', async () => {
    const records = Array.from({ length: 30 }, (_, i) => noise(11_000, i));
    const output = await outputOf(pipe(build(records)), {}, unblock);
    expect(Buffer.compare(output, joined(...records))).toBe(0);
    expect((await openArchive(build(records))).format).toBe(format);
  });
});

test('a Fortran record may be longer than what is looked at, or stored in parts', async () => {
  const long = noise(700_001, 1);
  expect(Buffer.compare(await outputOf(pipe(fortran([long], true)), {}, unblock), long)).toBe(0);
  const parts = hex('fffffffe aabb 00000002 00000001 cc ffffffff 00000000 00000000');
  expect(readRecordBytes(await openArchive(parts)).map(hexOf)).toEqual(['aabbcc', '']);
});

test('other bytes are taken for no container', () => {
  const integers = fc.tuple(fc.nat(9), fc.constantFrom('int32', 'int32le', 'int64'), fc.nat(1)).map(
    ([first, format, step]) =>
      encodeIntegers(
        format,
        Array.from({ length: 500 }, (_, i) => first + step * i),
      ).bytes,
  );
  const property = fc.asyncProperty(
    fc.oneof(
      fc.nat().map((seed) => noise(5000, seed)),
      integers,
    ),
    async (bytes) => {
      expect((await openArchive(bytes)).format).toBe('flat');
    },
  );
  return fc.assert(property);
});

test('gzip members are joined, and a bad checksum is an error', async () => {
  const image = dataset([noise(9000, 1)]);
  const members = joined(gzipSync(image.subarray(0, 5000)), gzipSync(image.subarray(5000)), new Uint8Array(20));
  expect(hexOf(await outputOf(members, {}, unblock))).toBe(hexOf(noise(9000, 1)));
  const bad = gzipSync(joined(image, noise(400_000, 2)));
  bad[bad.length - 6] ^= 1;
  await expect(outputOf(bad, {}, unblock)).rejects.toThrow(/gzip data is damaged \(incorrect data check\)/);
});

test('tapes: labels give the record format, and nothing after two marks is missed', async () => {
  const cards = ['HELLO', 'WORLD'].map((text) => encodeText('cp037', text.padEnd(10)).bytes);
  const labels = { standard: 'ibm', volume: 'T1', dataset: 'CARDS' };
  const labelled = foreign([cards, []], { medium: 'simh', recordFormat: 'FB', recordSize: 10, labels });
  expect(listArchive(await openArchive(labelled)).files).toMatchObject([{ records: 2, labels }, { records: 0 }]);
  expect(textOf(await outputOf(labelled, {}, writeText))).toBe('HELLO     \nWORLD     \n');
  const twice = joined(foreign([cards], { medium: 'simh' }), foreign([cards], { medium: 'simh' }));
  expect(listArchive(await openArchive(twice)).files.map(({ records }) => records)).toEqual([2, 0, 2]);
});

test('records inside records: IBM blocks in a dataset, and CDC lines on a tape', async () => {
  const inner = foreign([[noise(30, 1), noise(900, 2)]], { medium: 'cos', recordFormat: 'VBS', blockSize: 400 });
  expect(listArchive(await openArchive(inner)).files[0].contents[0].kind).toBe('ibm-blocks');
  expect(listArchive(await openArchive(inner, { recordFormat: 'VBS' })).files[0]).toMatchObject({
    records: 2,
    bytes: 930,
  });
  const lines = ['      PROGRAM X', 'END'].map((text) => ({
    bytes: encodeText('display', text).bytes,
    bits: 6 * text.length,
  }));
  const tape = foreign([lines], { medium: 'aws', recordFormat: 'CZ' });
  expect(listArchive(await openArchive(tape)).files[0].contents[0].kind).toBe('cdc-blocks');
  const text = await outputOf(tape, { recordFormat: 'CZ' }, (archive, sink) =>
    writeText(archive, sink, { code: 'display' }),
  );
  expect(textOf(text)).toBe('      PROGRAM X\nEND\n');
});

describe('guesses', () => {
  const reals = randomArray(200, 1).map((x) => 300 * x);
  const prose = 'THE WIND AT 500 MB WAS 30 KNOTS FROM THE WEST. '.repeat(4);

  test.each(['cray64', 'ibm32', 'ibm32le', 'ibm64', 'cdc60', 'float32', 'float32le', 'float64', 'float64le'])(
    '%s',
    (type) => {
      const prefer = type.startsWith('float') ? 'ieee' : 'ibm';
      expect(guessContent(encodeReals(type, reals).bytes, { prefer }).type).toBe(type);
    },
  );

  test.each(['int64', 'int32', 'int32le', 'int16'])('%s', (type) => {
    expect(guessContent(encodeIntegers(type, reals.map(Math.round)).bytes).type).toBe(type);
  });

  test.each(['ascii', 'cp037', 'display'])('%s', (code) => {
    expect(guessContent(encodeText(code, prose).bytes).code).toBe(code);
  });

  test('signatures, and noise', () => {
    const folder = temporaryFolder();
    writeFileSync(join(folder, 'a'), 'text');
    const samples = [
      execFileSync('tar', ['-cf', '-', 'a'], { cwd: folder }),
      joined('GRIB', [0, 1, 0, 1], noise(99, 1)),
      joined([0, 0, 0, 9], 'BUFR', [0, 1, 0, 3]),
      joined('GRIB is a format'),
      dataset(['x']),
      noise(4096, 1),
      new Uint8Array(9),
    ];
    expect(samples.map((bytes) => guessContent(bytes).kind)).toEqual([
      'tar',
      'grib',
      'bufr',
      'ascii',
      'cos',
      'unknown',
      'zeros',
    ]);
  });
});

test('a dump explains control words, and says where the chain breaks', async () => {
  const image = dataset(['HELLO', hex('C007ED4000000000')]);
  const rows = async (bytes, options) =>
    [...dumpWords(await openArchive(bytes), options)].map((row) => row.control ?? `${row.text} ${row.real}`);
  expect(await rows(image, { count: 3 })).toEqual([
    'BCW block 0, 1 data word next',
    'HELLO... ',
    'EOR end of record, 24 unused bits, 1 data word next',
  ]);
  expect(await rows(image, { records: { first: 2, last: 2 } })).toEqual([
    '...@.... -118.625',
    'EOR end of record, 0 data words next',
  ]);
  expect(await rows(image.fill(0, 32, 40), { skip: 33, count: 1 })).toEqual([
    'not the record control word that belongs here',
  ]);
});

describeWithShared('every sample is identified', () => {
  test.each([
    ['cos/ncaru_blocked.cos', 'cos', ['ascii', 'cray64', 'int64']],
    ['cos/cht811025a.cbf', 'cos', ['int16']],
    ['cos/jro840626a.cbf', 'cos', ['ascii', 'int16']],
    ['cos/mfp920504a.cbf', 'cos', ['ascii', 'int16']],
    ['cos/genpro_errs4.cos', 'cos', ['ascii']],
    ['cos/bulletin.ds', 'cos', ['ascii']],
    ['jobs/jinstall.job', 'cos', ['ascii']],
    ['cal/hello.abs', 'cos', ['program']],
    ['cft/sines.obj', 'cos', ['program']],
    ['ibm/lithoprobe_ld0042.sgy', 'flat', ['skip 240; samples: ibm32[2050]']],
    ['ibm/planes_le.sgy', 'flat', ['skip 240; samples: ibm32le[512]']],
    ['ibm/f3_ibm.sgy', 'flat', ['skip 240; samples: ibm32[75]']],
    ['ibm/alfalfa.xpt', 'flat', ['xport']],
    ['ibm/sample.xpt', 'flat', ['xport']],
    ['ibm/mvs_vb_blocked.bin', 'ibm-vb', ['ebcdic']],
    ['cdc/monex_genpro1_head.bin', 'flat', ['display', 'unknown']],
  ])('%s', async (name, format, contents) => {
    const listing = listArchive(await openArchive(readShared(`samples/${name}`)));
    const found = listing.files.flatMap((file) =>
      file.contents.map(({ layout, type, kind }) => (kind === 'segy' ? layout : (type ?? kind))),
    );
    expect([listing.format, [...new Set(found)]]).toEqual([format, contents]);
  });
});

test('a record that is repeated is guessed as it would be once', async () => {
  const record = encodeReals('float32le', randomArray(20, 3)).bytes;
  const [{ contents }] = listArchive(await openArchive(fortran(Array(50).fill(record), true))).files;
  expect(contents.map(({ type }) => type)).toEqual(['float32le']);
});
