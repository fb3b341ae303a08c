// Salvage of the containers that are framed by lengths, with data that imitates lengths.
import { seededRandom } from '@coslib/testing';
import { encodeIntegers } from '@coslib/word';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checkArchive, openArchive } from '../src/index.ts';
import { CONTAINERS, labelledFile, simh, volume } from './containers.ts';
import { hexOf, joined, noise, salvage } from './datasets.ts';

const runs = { numRuns: Number(process.env.SALVAGE_RUNS ?? 60), endOnFailure: true };

const cases = fc.record({
  seed: fc.nat(),
  type: fc.constantFrom('int32', 'int32le', 'int16', 'int16le', 'int64', 'int64le'),
  range: fc.constantFrom(10, 100, 1000),
  size: fc.constantFrom(40, 120, 400, 'mixed'),
  damage: fc.constantFrom('zeros', 'noise', 'cut', 'insert', 'truncate'),
});

function smallIntegers({ seed, type, range, size }, count = 90) {
  const random = seededRandom(seed);
  const width = Number(/\d+/.exec(type)) / 8;
  return Array.from({ length: count }, () => {
    const length = size === 'mixed' ? 40 + 8 * Math.floor(60 * random()) : size;
    return encodeIntegers(
      type,
      Array.from({ length: length / width }, () => Math.floor(range * random())),
    ).bytes;
  });
}

/** Damage that shows: bytes changed inside a record, or a cut of a whole number of records, leave no trace. */
function damaged({ image, spans }, { seed, damage }) {
  const random = seededRandom(seed + 1);
  const { start: boundary } = spans[6 + Math.floor(45 * random())];
  const start = boundary - 1 - Math.floor(30 * random());
  const length = 65 + 2 * Math.floor(300 * random());
  const end = damage === 'truncate' ? image.length : damage === 'insert' ? start : start + length;
  const put = damage === 'zeros' ? new Uint8Array(length) : /noise|insert/.test(damage) ? noise(length, seed) : [];
  return { bytes: joined(image.subarray(0, start), put, image.subarray(end)), start, end };
}

/** The share of damaged files in which a record is invented, or so with no doubt; and an untouched one lost, or doubted. */
async function failureRates(format, numRuns) {
  const failures = { invented: 0, unflagged: 0, lost: 0, doubted: 0 };
  for (const choice of fc.sample(cases, { numRuns, seed: Number(process.env.SALVAGE_SEED ?? 1) })) {
    const records = smallIntegers(choice);
    const built = CONTAINERS[format](records);
    const { bytes, start, end } = damaged(built, choice);
    const found = await salvage(bytes, { format });
    const kept = new Set(found.records.map(hexOf));
    const doubts = found.faults.filter(({ code }) => code === 'DOUBTFUL_RECORD');
    const doubted = new Set(doubts.map(({ message }) => Number(/^record (\d+)/.exec(message)[1])));
    const all = new Set(records.map(hexOf));
    const whole = records.filter((_, i) => built.spans[i].end <= start || built.spans[i].start >= end).map(hexOf);
    if ([...kept].some((record) => !all.has(record))) failures.invented++;
    if (found.records.some((record, i) => !all.has(hexOf(record)) && !doubted.has(i + 1))) failures.unflagged++;
    if (doubted.size > 0) failures.doubted++;
    if (whole.some((record) => !kept.has(record))) failures.lost++;
  }
  const rates = Object.fromEntries(Object.entries(failures).map(([name, count]) => [name, count / numRuns]));
  if (process.env.SALVAGE_RUNS) console.log(format, JSON.stringify(rates));
  return rates;
}

describe.each(Object.keys(CONTAINERS).filter((name) => name !== 'cos' && name !== 'flat'))('%s', (format) => {
  if (!format.startsWith('ibm'))
    test('nothing is invented, and only the records touched are lost', async () => {
      const { invented, lost } = await failureRates(format, runs.numRuns);
      // None in the usual run. In a long one, damage now and then brings an integer to just where its length belongs.
      expect(Math.max(invented, lost)).toBeLessThan(0.003);
    });

  // With no length after a record, small integers can spell a whole frame, and nothing tells it from a true one.
  if (format.startsWith('ibm'))
    test('records are seldom invented, or lost untouched', async () => {
      const { invented, unflagged, lost } = await failureRates(format, Math.max(150, runs.numRuns));
      expect(invented).toBeLessThan(0.01);
      expect(unflagged).toBeLessThan(0.003);
      expect(lost).toBeLessThan(0.04);
    });

  test('a sound file is recognised, and has no faults', () => {
    const property = fc.asyncProperty(cases, async (choice) => {
      const { image } = CONTAINERS[format](smallIntegers(choice, 12));
      expect(await checkArchive(image)).toEqual({ format, files: 1, records: 12, faultCount: 0 });
    });
    return fc.assert(property, runs);
  });

  if (!format.includes('rdw'))
    test('it is recognised with its start zeroed', () => {
      const property = fc.asyncProperty(cases, async (choice) => {
        const { image } = CONTAINERS[format](smallIntegers(choice));
        expect((await openArchive(image.fill(0, 0, 500))).format).toBe(format.replace(/vb?$/, 'vbs'));
      });
      return fc.assert(property, { ...runs, numRuns: runs.numRuns / 4 });
    });
});

test.each(['fortran-le', 'simh'])(
  'whole records of zeros in %s are a loss, not empty records or files',
  async (format) => {
    const records = smallIntegers({ seed: 1, type: 'int32le', range: 100, size: 120 });
    const { image } = CONTAINERS[format](records);
    const found = await salvage(image.fill(0, 1024, 1536), { format });
    expect(found.records).toEqual(records.toSpliced(8, 4));
    expect([found.entries.at(-1).file, found.faults.map(({ lost }) => lost.start)]).toEqual([1, [1024]]);
  },
);

describe('IBM records of 40 bytes, cut after the descriptor of the 21st', () => {
  const cutShort = async (records) => {
    const { image } = CONTAINERS['ibm-rdw'](records);
    const found = await salvage(image.subarray(0, 20 * 44 + 10), { format: 'ibm-rdw' });
    expect(found.records).toEqual(records.slice(0, 20));
    return found.faults.map(({ code, offset }) => [code, offset]);
  };

  test('leave the 20th in doubt if their integers often spell that descriptor', async () => {
    const records = smallIntegers({ seed: 1, type: 'int32', range: 100, size: 40 });
    expect(await cutShort(records)).toEqual([
      ['DOUBTFUL_RECORD', 19 * 44],
      ['SL006', 20 * 44],
    ]);
  });

  test('leave no doubt if they are text', async () => {
    const records = Array.from({ length: 30 }, (_, i) => joined(`STATION ${i}`.padEnd(40)));
    expect(await cutShort(records)).toEqual([['SL006', 20 * 44]]);
  });
});

describe('IBM records of small integers', () => {
  const withLengths = (lengths, type, range) => {
    const random = seededRandom(5);
    const count = (length) => (8 * length) / Number(/\d+/.exec(type));
    return lengths.map((length) => {
      const values = Array.from({ length: count(length) }, () => Math.floor(range * random()));
      return encodeIntegers(type, values).bytes;
    });
  };
  const hundreds = () => withLengths(Array(30).fill(400), 'int32', 100);
  /** What is salvaged once `edit` has changed the file. Each record takes 404 bytes. */
  const afterEdit = (records, edit) => salvage(edit(CONTAINERS['ibm-rdw'](records).image), { format: 'ibm-rdw' });
  const descriptor = (length, code = 0) => [length >> 8, length & 0xff, code, 0];

  test.each([
    ['ibm-v', { seed: 4, type: 'int32le', range: 100, size: 'mixed' }],
    ['ibm-rdw', { seed: 30, type: 'int32', range: 100, size: 'mixed' }],
    ['ibm-rdw-exclusive', { seed: 81_614_435, type: 'int16', range: 100, size: 400 }],
  ])('in %s give no record from inside the one that is truncated', async (format, choice) => {
    const records = smallIntegers(choice);
    const built = CONTAINERS[format](records);
    const { bytes } = damaged(built, { ...choice, damage: 'truncate' });
    const whole = records.filter((_, i) => built.spans[i].end <= bytes.length);
    expect((await salvage(bytes, { format })).records).toEqual(whole);
  });

  test('give no record that leaps over true ones to the end of the file', async () => {
    const records = hundreds();
    const leap = joined(descriptor(10 * 404 + 40), new Uint8Array(37).fill(9));
    const found = await afterEdit(records, (image) =>
      joined(image.subarray(0, 20 * 404), leap, image.subarray(20 * 404)),
    );
    expect(found.records.filter((record) => record.length !== 400)).toEqual([]);
    expect(found.records.slice(-10)).toEqual(records.slice(20));
  });

  test('do not vouch for a cut record by a segment that is out of order', async () => {
    const records = hundreds();
    const segment = joined(descriptor(57, 1), new Uint8Array(53).fill(9));
    const found = await afterEdit(records, (image) =>
      joined(image.subarray(0, 20 * 404 - 8), new Uint8Array(8), segment, image.subarray(21 * 404)),
    );
    expect(found.records).toEqual(records.toSpliced(19, 2));
  });

  test('give no tiny blocks from a file that is cut before anything is learnt', async () => {
    const { image } = CONTAINERS['ibm-vb'](withLengths(Array(6).fill(800), 'int32', 10));
    expect((await salvage(image.subarray(0, 2400), { format: 'ibm-vb' })).records).toEqual([]);
  });

  test.each([
    [[...Array(20).fill(24), 488, 488, 272, 72, 72], 'int32', 1000],
    [[...Array(40).fill(632), 168, 40, 48, 48], 'int32le', 1000],
    [[...Array(20).fill(688), 160, 160, 80, 16, 16, 16, 16, 16], 'int64le', 1000],
  ])('are not doubted where the lengths change abruptly (%#)', async (lengths, type, range) => {
    for (const format of ['ibm-rdw', 'ibm-rdw-exclusive']) {
      const { image } = CONTAINERS[format](withLengths(lengths, type, range));
      expect(await checkArchive(image)).toEqual({ format, files: 1, records: lengths.length, faultCount: 0 });
    }
  });

  test('are counted in the right way when they start with zeros, which the other way takes for records', async () => {
    const records = hundreds().slice(0, 3);
    records[1].fill(0, 0, 300).set([0, 8, 0, 0], 300);
    expect((await openArchive(CONTAINERS['ibm-rdw'](records).image)).format).toBe('ibm-rdw');
  });

  test('are counted in the right way, though the other way leaps to the end too', async () => {
    const records = withLengths(Array(30).fill(400), 'int32le', 10);
    // Read as counting the data alone, the first length leads to the second record's first integer.
    records[1].set(descriptor(30 * 404 - 412));
    const { image } = CONTAINERS['ibm-rdw'](records);
    expect(await checkArchive(image)).toEqual({ format: 'ibm-rdw', files: 1, records: 30, faultCount: 0 });
  });
});

test('a few empty Fortran records are kept, wherever they are', async () => {
  const none = new Uint8Array(0);
  const records = [none, none, none, none, noise(20, 1), none, none, noise(9, 2), none];
  for (const format of ['fortran-be', 'fortran-le', 'fortran-be8', 'fortran-le8']) {
    expect(await salvage(CONTAINERS[format](records).image)).toMatchObject({ records, faults: [] });
  }
});

test('labels are not taken for data when the mark before them is lost', async () => {
  const cards = [1, 2, 3, 4].map((seed) => noise(80, seed));
  const files = [labelledFile(cards, 'F0008000080'), labelledFile(cards, 'F0008000080', { name: 'NEXT' })];
  const image = simh(volume('V1', files));
  const mark = 7 * 88 + 4;
  const { records, entries } = await salvage(image.fill(0xee, mark - 10, mark + 4));
  expect([records, entries.map(({ file }) => file)]).toEqual([
    [...cards.slice(0, 3), ...cards],
    [1, 1, 1, 2, 2, 2, 2],
  ]);
});
