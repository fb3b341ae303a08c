import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  acptbad,
  createJob,
  encodeDataset,
  MemoryStorage,
  read,
  readc,
  readcp,
  readp,
  readRecords,
  skipbad,
  write,
  writec,
  writecp,
  writep,
} from '../src/index.ts';
import { readSectors, writeSectors } from '../src/library.ts';

const code = (code) => expect.objectContaining({ code });
const counting = (n) => BigUint64Array.from({ length: n }, (_, i) => BigInt(i + 1));
const chars = (text) => BigUint64Array.from(text, (c) => BigInt(c.charCodeAt(0)));

describe('logical records', () => {
  test('READ and READP give each status', () => {
    const job = createJob();
    for (const count of [3, 3, 0, 10_000]) write(job, 'A', counting(count), count);
    const words = new BigUint64Array(20_000).fill(9n);
    expect(() => read(job, 'A', words, 1)).toThrow(code('SL009'));
    job.dataset('A').rewind();
    expect(read(job, 'A', words, 2)).toEqual({ count: 2, status: -1, ubc: 0 });
    expect([...words.subarray(0, 3)]).toEqual([1n, 2n, 9n]);
    expect(readp(job, 'A', words, 2).status).toBe(-1);
    expect([readp(job, 'A', words, 1).status, words[0]]).toEqual([0, 3n]);
    expect(read(job, 'A', words, 5)).toMatchObject({ count: 0, status: 1 });
    expect(read(job, 'A', words, 20_000)).toMatchObject({ count: 10_000, status: 0 });
    expect(words.subarray(0, 10_000)).toEqual(counting(10_000));
    expect([read(job, 'A', words, 5).status, read(job, 'A', words, 5).status]).toEqual([2, 3]);
    expect(() => read(job, 'A', words, 1)).toThrow(code('SL010'));
  });

  test('unused bits are kept and masked', () => {
    const job = createJob();
    write(job, 1, BigUint64Array.of(-1n), 1, 12);
    writep(job, 1, BigUint64Array.of(-1n), 1, 60);
    write(job, 1, BigUint64Array.of(), 0);
    job.dataset('FT01').rewind();
    const words = new BigUint64Array(2);
    expect([read(job, 1, words, 2).ubc, words[0]]).toEqual([12, 0xffff_ffff_ffff_f000n]);
    expect([read(job, 1, words, 2).ubc, words[0]]).toEqual([60, 0xf000_0000_0000_0000n]);
  });

  test('characters are compressed across calls, and read with blank fill', () => {
    const job = createJob();
    writecp(job, 'T', chars('A  '), 3);
    writec(job, 'T', chars('  BC'), 4);
    expect([...readRecords(job.dataset('T').contents())][0].bytes).toEqual(Uint8Array.of(65, 27, 34, 66, 67));
    job.dataset('T').rewind();
    const buffer = new BigUint64Array(6);
    expect(readcp(job, 'T', buffer, 3)).toEqual({ count: 3, status: -1 });
    expect(readc(job, 'T', buffer, 6)).toEqual({ count: 4, status: 0 });
    expect(buffer).toEqual(chars('  BC  '));
  });

  test('bad data is reported, and can be skipped or accepted', () => {
    const bytes = encodeDataset([['12345678', 'good']]);
    bytes[17] |= 0x10;
    const job = createJob();
    const { records } = job.attach('B', bytes);
    const words = new BigUint64Array(512);
    expect(read(job, 'B', words, 1).status).toBe(4);
    expect([skipbad(job, 'B'), records.readLine()]).toEqual([{ blocks: 1, termcnd: 0 }, 'good']);
    records.rewind();
    expect(() => records.readLine()).toThrow(code('SL003'));
    expect([acptbad(job, 'B', words), words[0]]).toEqual([{ wrdcnt: 1, termcnd: 0, ubcnt: 0 }, 0x3132333435363738n]);
  });

  test('unblocked datasets move whole sectors and have no records', () => {
    const job = createJob();
    const words = counting(1024);
    expect(() => writeSectors(job, 'U', words, 512)).toThrow(code('IO056'));
    job.dataset('U').attributes.unblocked = true;
    expect(() => writeSectors(job, 'U', words, 100)).toThrow(code('IO062'));
    expect(() => write(job, 'U', words, 1)).toThrow(code('SL022'));
    writeSectors(job, 'U', words, 512);
    job.dataset('U').rewind();
    const back = new BigUint64Array(1024);
    expect([readSectors(job, 'U', back, 1024), back[511], readSectors(job, 'U', back, 512)]).toEqual([512, 512n, 0]);
  });
});

describe('positioning', () => {
  test('any run of operations agrees with a list of records', () => {
    const operation = fc.oneof(
      fc.tuple(fc.constant('write'), fc.constantFrom(0, 5, 4072, 4080, 4088, 30_000)),
      fc.tuple(fc.constantFrom('eof', 'read', 'read', 'back', 'rewind', 'flush'), fc.constant(0)),
      fc.tuple(fc.constantFrom('skipr', 'skipf'), fc.integer({ min: -3, max: 3 })),
    );
    fc.assert(
      fc.property(fc.array(operation, { maxLength: 40, size: 'max' }), (operations) => {
        const dataset = createJob().dataset('X');
        const { records } = dataset;
        let items = [];
        let at = 0;
        let wrote = false;
        const put = (item) => {
          items = [...items.slice(0, at++), item, ...(item === 'eof' ? [] : ['eof'])];
          wrote = true;
        };
        const backInFile = (most) => {
          let n = 0;
          for (; n < most && at > 0 && items[at - 1] !== 'eof'; n++) at--;
          return n;
        };
        for (const [name, n] of operations) {
          if (name === 'write') put(records.writeRecord(new Uint8Array(n)) ?? n);
          else if (name === 'eof') put(records.endFile() ?? 'eof');
          else if (name === 'flush') dataset.flush();
          else if (name === 'read') {
            if (wrote || at === items.length) continue;
            const record = records.readRecord();
            expect(typeof record === 'string' ? record : record.length).toBe(items[at++]);
          } else if (name === 'rewind') [at, wrote] = [records.rewind() ?? 0, false];
          else if (name === 'back') {
            expect(records.backspace()).toBe(at > 0);
            [at, wrote] = [Math.max(0, at - 1), false];
          } else if (n !== 0) {
            wrote = false;
            const passed = { records: name === 'skipr' ? backInFile(-n) : 0, files: 0 };
            if (name === 'skipr') {
              for (; passed.records < n && at < items.length && items[at] !== 'eof'; at++) passed.records++;
              expect(records.skipRecords(n)).toBe(passed.records);
              continue;
            }
            while (passed.files < n && at < items.length) passed[items[at++] === 'eof' ? 'files' : 'records']++;
            for (; passed.files < -n && at > 0; passed.files++) {
              if (items[at - 1] === 'eof') at--;
              passed.records += backInFile(Infinity);
            }
            expect(records.skipFiles(n)).toEqual(passed);
          }
        }
        records.rewind();
        const found = [];
        for (let r = records.readRecord(); r !== 'eod'; r = records.readRecord())
          found.push(r === 'eof' ? r : r.length);
        expect(found).toEqual(items);
      }),
      { numRuns: 300 },
    );
  });

  test('a position is the word address of the last control word, and only such a one is accepted', () => {
    const { records } = createJob().attach('P', 'first\nsecond\n/EOF\nthird');
    records.readLine();
    expect(records.position).toBe(2);
    records.setPosition(-1);
    expect([records.position, records.readRecord()]).toEqual([8, 'eod']);
    records.setPosition(2);
    expect(records.readLine()).toBe('second');
    for (const position of [1, 9, 5000, -2]) expect(() => records.setPosition(position)).toThrow(code('SL023'));
  });

  test('nothing is written after the end of data', () => {
    const { records } = createJob().dataset('E');
    records.writeLine('A');
    records.endData();
    expect(() => records.writeLine('B')).toThrow(code('SL016'));
    expect([records.backspace(), records.readRecord()]).toEqual([true, 'eof']);
  });

  test('an end of file that is only implied can be backspaced over and written after', () => {
    const bytes = encodeDataset([['A']]);
    bytes[24] = 0xf0;
    const job = createJob();
    const { records } = job.attach('I', bytes);
    expect([records.skip(), records.skip(), records.backspace(), records.skip()]).toEqual(['eor', 'eof', true, 'eof']);
    records.writeLine('B');
    expect([...readRecords(job.dataset('I').contents())].map((record) => record.file)).toEqual([1, 2]);
    expect(bytes[24]).toBe(0xf0);
  });

  test('skipping and backspacing read the same few bytes at the end of a long dataset as of a short one', () => {
    const cost = (count) => {
      const storage = new MemoryStorage(encodeDataset([Array(count).fill(new Uint8Array(800))]));
      const { records } = createJob().attach('L', storage);
      records.skipRecords(count - 500);
      let bytes = 0;
      const read = storage.read.bind(storage);
      storage.read = (target, position) => {
        expect(position).toBeGreaterThan(808 * (count - 1000));
        bytes += target.length;
        return read(target, position);
      };
      for (let i = 0; i < 100; i++) records.backspace();
      records.skipRecords(-100);
      records.skipRecords(10);
      return bytes;
    };
    expect(Math.max(cost(2000), cost(20_000))).toBeLessThan(1.5 * 200 * 808);
  });
});
