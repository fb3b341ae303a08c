import { createJob, encodeDataset, readRecords, write } from '@coslib/syslib';
import { describeWithShared, readShared } from '@coslib/testing';
import { packCharacters, unpackCharacters } from '@coslib/word';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as io from '../src/index.ts';
import { failure } from './errors.ts';

const hexRecords = (job, dn) =>
  [...readRecords(job.dataset(dn).contents())].map(({ bytes }) => Buffer.from(bytes).toString('hex'));

describe('formatted statements', () => {
  test("follow CFT's rules, compress blanks, and can follow today's", () => {
    const job = createJob();
    io.writeFormatted(job, 6, '(D10.2,9X/)', [0.125]);
    io.writeFormatted(job, 101, '(D10.2,9X/)', [0.125], { dialect: 'standard' });
    io.writeFormatted(job, 6, '*', ['N =', 3]);
    expect(job.lines()).toEqual(['  0.12E+00         ', ' ', '  0.12D+00', '', ' N =3']);
    expect(hexRecords(job, '$OUT')[0]).toMatch(/1b27$/);
    expect(job.lastOutputLine).toBe(' N =3');
  });

  test('read scalars, arrays, and lists that depend on what they have read', () => {
    const job = createJob({ input: '  7 1.5 T abc\n 3 1 2 3\n1.00000000000000000001 (1,2) ,, 9 / 5' });
    expect(io.readFormatted(job, 5, '(I3,F4.0,L2,A4)', ['integer', 'real', 'logical', { character: 3 }])).toEqual([
      7,
      1.5,
      true,
      'abc',
    ]);
    expect(io.readFormatted(job, 5, '(9I2)', (next) => next(new Int32Array(next('integer'))))).toEqual(
      Int32Array.of(1, 2, 3),
    );
    expect(io.readFormatted(job, 5, '*', ['double', 'complex', Float64Array.of(8, 8, 8), 'real'])).toEqual([
      { hi: 1, lo: 1e-20 },
      { re: 1, im: 2 },
      Float64Array.of(8, 9, 8),
      undefined,
    ]);
  });

  test('have END=, IOSTAT= and the end-of-file functions', () => {
    const job = createJob({ input: '1\nx\n/EOF\n2' });
    const read = (options) => io.readFormatted(job, 5, '(I1)', ['integer'], options);
    expect(read({ iostat: true })).toEqual({ iostat: 0, values: [1] });
    expect(read({ iostat: true })).toEqual({ iostat: 6, values: undefined });
    expect(failure(read)).toBe('END_OF_FILE READ $IN: the input ends after record 2, but a record is wanted');
    expect([io.iostat(job, 5), io.iostat(job, 5), read({ end: true }), io.ieof(job, 5)]).toEqual([1, 0, [2], 0]);
    expect([read({ end: true }), io.eof(job, 5), read({ end: true }), io.ieof(job, 5)]).toEqual([
      undefined,
      1,
      undefined,
      -1,
    ]);
    expect(failure(() => read({ end: true }))).toMatch(/^IO004 /);
    io.backspace(job, 5);
    io.skipd(job, 5);
    expect([read({ iostat: true }).iostat, io.iostat(job, 5)]).toEqual([-1, 2]);
  });

  test('name the record within its file, after a backspace too', () => {
    const job = createJob({ input: '1\n/EOF\n2\n3\n4x' });
    const read = () => io.readFormatted(job, 5, '(I2)', ['integer'], { end: true });
    for (let i = 0; i < 4; i++) read();
    io.backspace(job, 5);
    read();
    expect(failure(read)).toBe('IO006 READ $IN: record 3, column 2: "4x" under I2 is not an integer');
  });

  test('keep the records before a fault, and write none of the faulty one', () => {
    const job = createJob();
    expect(failure(() => io.writeFormatted(job, 1, '(2I2)', [1, 2, 3, 0.5]))).toMatch(
      /^IO019 WRITE FT01: record 2, column 3/,
    );
    expect(io.writeFormatted(job, 1, '(A)', 'x'.repeat(153), { iostat: true })).toBe(20);
    expect(failure(() => io.writeFormatted(job, 1, '(A)', '€'))).toMatch(/^BAD_CHARACTER WRITE FT01: record 2: /);
    expect(job.lines(1)).toEqual([' 1 2']);
    expect(io.readFormatted(job, 1, '(I2)', ['integer'], { iostat: true }).iostat).toBe(45);
  });

  test('refuse a bad format or list before reading anything', () => {
    const job = createJob({ input: '300' });
    expect(failure(() => io.readFormatted(job, 5, '(I)', ['integer']))).toMatch(/^IO018 /);
    expect(failure(() => io.readFormatted(job, 5, '(I3)', ['int']))).toMatch(/^BAD_ARGUMENT /);
    expect(failure(() => io.readFormatted(createJob({ input: '9007199254740993' }), 5, '*', ['integer']))).toMatch(
      /^IO007 .*integer64/,
    );
    expect(failure(() => io.readFormatted(5, '(I3)', '', []))).toMatch(/^BAD_ARGUMENT .*job/);
    expect(failure(() => io.readFormatted(job, 5, '(I3)', [new Int8Array(1)]))).toMatch(/^IO007 .*300 does not fit/);
  });
});

describe('unformatted statements', () => {
  test('pack characters, and pad them with blanks before a number and at the end', () => {
    const job = createJob();
    io.writeUnformatted(job, 1, ['AB', 'C', 1, -2n, true, 'D']);
    io.writeUnformatted(job, 1);
    expect(hexRecords(job, 1)).toEqual([
      `41424320202020204001800000000000${'f'.repeat(15)}e${'f'.repeat(16)}4420202020202020`,
      '',
    ]);
    io.rewind(job, 1);
    expect(failure(() => io.readUnformatted(job, 1, [new Float64Array(6)]))).toBe(
      'IO022 READ FT01: record 1: the record has 40 bytes, but the list wants at least 48',
    );
  });

  test('write nothing if a value has no Cray form', () => {
    const job = createJob();
    expect(failure(() => io.writeUnformatted(job, 1, [1, Float64Array.of(2, Number.NaN)]))).toMatch(
      /^OUT_OF_RANGE .*element 2/,
    );
    expect(job.dataset(1).size).toBe(0);
  });

  test('round-trip, empty and across blocks', () => {
    const real = fc.float({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);
    const item = fc.oneof(
      real.map((value) => [value, 'real']),
      fc.bigInt(2n ** 54n, 2n ** 63n - 1n).map((value) => [-value, 'integer64']),
      fc.boolean().map((value) => [value, 'logical']),
      fc.record({ re: real, im: real }).map((value) => [value, 'complex']),
      fc.double({ min: 1, max: 1e300, noNaN: true }).map((hi) => [{ hi, lo: 0 }, 'double']),
      fc.string({ minLength: 1 }).map((value) => [value, { character: value.length }]),
      fc.int32Array({ maxLength: 700, size: 'max' }).map((value) => [value, new Int32Array(value.length)]),
      fc.bigUint64Array().map((value) => [value, new BigUint64Array(value.length)]),
    );
    fc.assert(
      fc.property(fc.array(fc.array(item, { maxLength: 5 }), { maxLength: 4 }), (records) => {
        const job = createJob();
        for (const items of records)
          io.writeUnformatted(
            job,
            1,
            items.map(([value]) => value),
          );
        io.rewind(job, 1);
        for (const items of records) {
          expect(
            io.readUnformatted(
              job,
              1,
              items.map(([, type]) => type),
            ),
          ).toEqual(items.map(([value]) => value));
        }
        expect(io.readUnformatted(job, 1, [], { end: true })).toBeUndefined();
      }),
    );
  });
});

describeWithShared('a dataset that a Cray wrote', () => {
  test('reads as its program wrote it', () => {
    const job = createJob();
    job.attach(10, readShared('samples/cos/ncaru_blocked.cos'));
    expect(io.readUnformatted(job, 10, [{ character: 80 }])).toEqual(['Hello World'.padEnd(80)]);
    const [reals] = io.readUnformatted(job, 10, [new Float64Array(100)]);
    const [integers] = io.readUnformatted(job, 10, [new Int32Array(100)]);
    expect([reals[0], reals[99], integers[0], integers[49], integers[99]]).toEqual([
      3.1400000000000006, -3.1400000000000006, 2, 1234567890, -2,
    ]);
  });
});

describe('BUFFER IN and OUT', () => {
  test('move whole and part records, and UNIT and LENGTH tell how', () => {
    const job = createJob();
    io.bufferOut(job, 1, -1, Int32Array.of(1, 2));
    io.bufferOut(job, 1, 0, Int32Array.of(3, 4, 5));
    io.bufferOut(job, 1, 1, Int32Array.of(6, 7, 8));
    write(job, 1, BigUint64Array.of(9n, 2n ** 63n), 2, 60);
    expect([io.unit(job, 1), io.length(job, 1)]).toEqual([-1, 3]);
    io.rewind(job, 1);
    const read = (mode, count) => {
      const words = new BigUint64Array(count);
      io.bufferIn(job, 1, mode, words);
      return [io.unit(job, 1), io.length(job, 1), ...words];
    };
    expect(read(-1, 3)).toEqual([-2, 3, 1n, 2n, 3n]);
    expect(read(-1, 3)).toEqual([-1, 2, 4n, 5n, 0n]);
    expect(read(1, 1)).toEqual([-1, 1, 6n]);
    expect(read(1, 2)).toEqual([-1, 2, 9n, 2n ** 63n]);
    expect(read(1, 1)).toEqual([0, 0, 0n]);
    expect(failure(() => read(1, 0))).toMatch(/^IO024 /);
  });

  test('move sectors of an unblocked dataset', () => {
    const job = createJob();
    job.dataset(1).attributes.unblocked = true;
    const reals = Float64Array.from({ length: 1024 }, (_, i) => i / 4);
    io.bufferOut(job, 1, 1, reals);
    io.setpos(job, 1, 512);
    const back = new Float64Array(1024);
    io.bufferIn(job, 1, 1, back);
    expect([io.length(job, 1), back[0], back[511], back[512]]).toEqual([512, 128, 255.75, 0]);
    io.bufferIn(job, 1, 1, back);
    expect(io.unit(job, 1)).toBe(0);
    expect(failure(() => io.writeUnformatted(job, 1, [1]))).toMatch(/^SL022 /);
  });

  test('UNIT reports bad data', () => {
    const bytes = encodeDataset([[new Uint8Array(8)]]);
    bytes[1] |= 0x10;
    const job = createJob();
    job.attach(1, bytes);
    io.bufferIn(job, 1, 1, new BigUint64Array(1));
    expect([io.unit(job, 1), io.length(job, 1)]).toEqual([1, 0]);
  });
});

test('ENCODE fills its last word with blanks, and each record starts a word', () => {
  const words = new BigUint64Array(5);
  io.encode(9, '(I3)', words, [1, 2]);
  expect(unpackCharacters(words, { length: 33 })).toBe(`${'  1'.padEnd(16)}${'  2'.padEnd(16)}\0`);
  expect(io.decode(9, '(I3)', words, ['integer', 'integer'])).toEqual([1, 2]);
  expect(io.decode(2, '(I4)', packCharacters('1234'), ['integer'])).toEqual([12]);
  expect(failure(() => io.encode(2, '(I3)', words, [1]))).toMatch(/^IO020 /);
  expect(failure(() => io.encode(16, '(I3)', words, [1, 2, 3]))).toMatch(/^IO021 /);
  expect(failure(() => io.decode(153, '(I3)', words, []))).toMatch(/^IO005 /);
});

test('OPEN refuses a specifier that it would otherwise pass over', () => {
  expect(failure(() => io.open(createJob(), 1, { position: 'append' }))).toMatch(/^BAD_ARGUMENT open: "position"/);
});

test('arrays are read as their elements are one by one, from plain fields and others', () => {
  const field = fc.constantFrom(
    '      12',
    '     -34',
    '-0000000',
    ' 1 2    ',
    '        ',
    '  1.25  ',
    '   -1.25',
    '1.25E+02',
    '1,      ',
    '  123456',
  );
  const formats = fc.constantFrom('(3I8)', '(BZ,20I8)', '(3F8.2)', '(1P,2E8.2,G8.2)', '(I8,F8.2)', '(2Z8)');
  const kinds = fc.constantFrom(['integer', Int32Array], ['real', Float64Array]);
  const fields = fc.array(field, { minLength: 1, maxLength: 19 });
  const property = fc.property(
    fields,
    formats,
    kinds,
    fc.constantFrom('cray', 'standard'),
    (texts, format, [type, Type], dialect) => {
      const read = (list) =>
        io.readFormatted(createJob({ input: `${texts.join('')}\n`.repeat(10) }), 5, format, list, {
          dialect,
          iostat: true,
        });
      const [whole, single] = [read([new Type(texts.length)]), read(texts.map(() => type))];
      fc.pre(type === 'real' || !single.values?.some((value) => value > 2 ** 31));
      expect([whole.iostat, whole.values?.[0]]).toEqual([single.iostat, single.values && Type.from(single.values)]);
    },
  );
  fc.assert(property, { numRuns: 400 });
  const job = createJob({ input: '   1 300' });
  expect(failure(() => io.readFormatted(job, 5, '(2I4)', [new Int8Array(2)]))).toMatch(/^IO007 .*300 does not fit/);
});

test('a real that cannot pass between a Cray word and a number is refused by its place', () => {
  const job = createJob();
  const huge = 0x5f00_8000_0000_0000n;
  io.writeFormatted(job, 'TEXT', '(A)', ['1       ', ` &G X=O'${huge.toString(8)}' &END`]);
  io.writeUnformatted(job, 'WORDS', [BigUint64Array.of(huge, 0n)]);
  for (const dn of ['TEXT', 'WORDS']) io.rewind(job, dn);
  const failures = [
    () => io.readFormatted(job, 'TEXT', '(A8)', ['real']),
    () => io.readNamelist(job, 'TEXT', 'G', { x: 0 }),
    () => io.readUnformatted(job, 'WORDS', ['double']),
    () => io.writeFormatted(job, 'OUT', '(O22)', [Number.NaN]),
    () => io.writeUnformatted(job, 'OUT', [{ hi: Number.POSITIVE_INFINITY, lo: 0 }]),
  ].map(failure);
  expect(failures).toEqual([
    expect.stringMatching(/^OUT_OF_RANGE READ TEXT.*A8 gives a Cray real that no number can hold/),
    expect.stringMatching(/^OUT_OF_RANGE READ TEXT.*is a Cray real that no number can hold/),
    expect.stringMatching(/^OUT_OF_RANGE READ WORDS.*a double is outside the range/),
    expect.stringMatching(/^OUT_OF_RANGE WRITE OUT.*NaN has no Cray form for O22/),
    expect.stringMatching(/^OUT_OF_RANGE WRITE OUT.*Infinity has no Cray form/),
  ]);
});
