import { describeWithShared, readShared } from '@coslib/testing';
import { encodeReals, encodeText } from '@coslib/word';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { decodeRows, parseLayout } from '../src/index.ts';
import { converted, csv, flat, parquetRows, rowsOf } from './conversions.ts';
import { dataset, hex, hexOf, joined, noise, textOf } from './datasets.ts';

const valuesOf = async (bytes, type, options) =>
  rowsOf(await flat(joined(bytes), { as: type, to: 'jsonl', ...options }));

describe('missing values are those of the stored type', () => {
  const constants = ['1e36', '-999.9', '9.96921e36', '-1e30', '0.1', '-1e-30', '99999'];

  test.each(['cray64', 'cray128', 'cdc60', 'ibm32', 'ibm32le', 'ibm64', 'vaxf', 'vaxd', 'vaxg'])(
    '%s, rounded or truncated',
    async (type) => {
      for (const text of constants) {
        for (const rounding of ['nearest-even', 'toward-zero']) {
          const { bytes } = encodeReals(type, [Number(text), Number(text) * (1 + 2 ** -18)], { rounding });
          const [first, second] = await valuesOf(bytes, `${type} missing ${text}`, {
            float32: rounding === 'toward-zero',
          });
          expect([first, typeof second], `${text} ${rounding}`).toEqual([null, 'number']);
        }
      }
    },
  );

  test('IEEE reals, but not their neighbours', async () => {
    const property = fc.asyncProperty(fc.double({ min: 1e-30, max: 1e38, noNaN: true }), async (x) => {
      for (const [type, Reals, Bits, one] of [
        ['float32le', Float32Array, Uint32Array, 1],
        ['float64le', Float64Array, BigUint64Array, 1n],
      ]) {
        const [bits] = new Bits(Reals.of(x).buffer);
        const values = await valuesOf(
          new Uint8Array(Bits.of(bits - one, bits, bits + one).buffer),
          `${type} missing ${x.toExponential(20)}`,
        );
        expect(values.map((value) => value === null)).toEqual([false, true, false]);
      }
    });
    await fc.assert(property, { numRuns: 50 });
    expect(await valuesOf(hex('ffefffffffffffff'), 'float64 missing -1.7976931348623157e308')).toEqual([null]);
  });

  test('wide integers, several values, and bit patterns', async () => {
    expect(await csv(hex('0020000000000001 0020000000000000'), 'n: int64 missing 9007199254740993')).toBe(
      'n\n""\n9007199254740992\n',
    );
    expect(await valuesOf(hex('ff fe 03'), 'int8 missing -1 or -2 scale 2')).toEqual([null, null, 6]);
    const output = await flat(hex('6000800000000000 4001800000000000'), {
      as: 'cray64 missing 0x6000800000000000',
      to: 'jsonl',
    });
    expect([rowsOf(output), output.result.overflows]).toEqual([[null, 1], 0]);
  });

  test.each(['uint8 missing -1', 'int16 missing 1e36', 'int8 missing 1.5', 'float32 missing 1e40'])(
    '%s gets a warning',
    async (as) => {
      expect((await flat(new Uint8Array(4), { as, to: 'csv' })).result.warnings).toEqual([
        expect.stringMatching(/marks nothing/),
      ]);
    },
  );
});

describe('bad fields', () => {
  const input = dataset([hex('01 123c 456d'), hex('02 789c 4040'), hex('03 0000 001c')]);
  const layout = 'id: int8; a: packed16[2]';
  const salvaged = async (to) => {
    const faults = [];
    const output = await converted(
      input,
      { layout, to },
      { salvage: true, onFault: ({ message }) => faults.push(message) },
    );
    return Object.assign(output, { faults });
  };

  test('the first is named, with its place', async () => {
    await expect(converted(input, { layout, to: 'csv' })).rejects.toThrow(
      'field a[2] has 0 where a sign belongs, in record 2 of file 1: 4040, at byte 3 of the record, which starts at byte 24',
    );
    expect(() => decodeRows(parseLayout(layout), hex('02 789c 4040'))).toThrow(/field a has 0 .* at byte 3/);
  });

  test('salvage makes each one null, and keeps its neighbours', async () => {
    const output = await salvaged('jsonl');
    expect(rowsOf(output).map(({ a }) => a)).toEqual([
      [123, -456],
      [789, null],
      [null, 1],
    ]);
    expect(output.faults).toEqual([
      expect.stringMatching(/a\[2\].*record 2/),
      expect.stringMatching(/a\[1\].*record 3/),
    ]);
    expect(parquetRows(await salvaged('parquet')).map(({ a }) => a)).toEqual([
      [123n, -456n],
      [789n, null],
      [null, 1n],
    ]);
    const raw = await salvaged('raw');
    expect([new BigInt64Array(raw.slice().buffer)[5], raw.result.warnings.length]).toEqual([-(2n ** 63n), 1]);
  });

  test('a file of nothing else is reported briefly', async () => {
    const faults = [];
    const { result } = await converted(
      new Uint8Array(30_000),
      { as: 'packed8', to: 'csv' },
      { format: 'flat', salvage: true, onFault: (fault) => faults.push(fault) },
    );
    expect([faults.length, result.warnings]).toEqual([1000, ['29000 more bad values became missing']]);
  });

  test('blanks may be declared missing', async () => {
    expect(await valuesOf(hex('123c 4040 0000'), 'packed16 missing blank or 0x0')).toEqual([123, null, null]);
  });
});

describe('numbers held as characters', () => {
  test.each([
    [
      'F6.1',
      ['  12.5', '   125', '-  1 5', '      ', '1.5E+2', ' 15D-1', ' 1.5+3', '  -0.0', '   .25'],
      [12.5, 12.5, -1.5, null, 150, 0.15, 1500, -0, 0.25],
    ],
    ['F4.1 missing "****" or "M"', ['****', ' M  ', '  15'], [null, null, 1.5]],
    ['F4.1 blanks zero', [' 1  ', '    '], [10, 0]],
    ['I3 missing -99 scale 1/10', [' 12', '-99', '+ 7', '   '], [1.2, null, 0.7, null]],
    ['zoned24 ascii', ['123', '12C', '12L', '00}', '10{', ' 1q'], [123, 123, -123, 0, 100, -11]],
  ])('%s', async (type, texts, values) => {
    expect(await valuesOf(texts.join(''), type)).toEqual(values);
  });

  test('in other codes, and of many digits', async () => {
    expect(await valuesOf(hex('f1f2c3 f1f2d3 f0f4f5'), 'zoned24 scale 0.01')).toEqual([1.23, -1.23, 0.45]);
    expect(await valuesOf(encodeText('display', ' 1.5-2.5').bytes, 'F4.0 display')).toEqual([1.5, -2.5]);
    expect(await csv(encodeText('cp037', '-9007199254740993').bytes, 'n: I17 ebcdic')).toBe('n\n-9007199254740993\n');
    expect(await valuesOf(hex('1000000000000000000000000000000c'), 'packed128 scale 1/4')).toEqual([2.5e29]);
  });

  test('what JavaScript prints reads back', () =>
    fc.assert(
      fc.asyncProperty(fc.double({ noNaN: true, noDefaultInfinity: true }), async (x) => {
        expect(await valuesOf(x.toExponential(16).replace('e', 'D').padStart(26), 'D26.16')).toEqual([x + 0]);
      }),
    ));

  test.each([
    ['F4.1', '****'],
    ['F4.1', '1.2.'],
    ['F4.1', '   -'],
    ['I4', ' 1.5'],
    ['zoned32 ascii', '1A23'],
    ['zoned32 ascii', '    '],
  ])('%s refuses %j', async (type, text) => {
    await expect(valuesOf(text, type)).rejects.toThrow(
      expect.objectContaining({ code: 'BAD_NUMBER', message: expect.stringContaining(text) }),
    );
  });

  test('lines: compressed blanks, short lines and line ends', async () => {
    const options = { layout: 'id: ascii[4]; t: F6.1; n: I3', lines: true, to: 'csv' };
    const expected = 'id,t,n\nA,1.5,7\nB,2.5,\n';
    expect(textOf(await converted(dataset([joined('A\x1b\x241.5  7'), joined('B\x1b\x242.5')]), options))).toBe(
      expected,
    );
    expect(textOf(await converted(joined('\ufeffA      1.5  7   \r\n\r\nB      2.5\r\n'), options))).toBe(expected);
    expect(await csv(joined('2\n 1\n1\n 3'), 'n: I1; next record; x: I2[n]', { lines: true })).toBe(
      'n,x[1],x[2]\n2,1,\n1,3,\n',
    );
  });
});

describe('shapes', () => {
  const bytes = Uint8Array.of(1, 2, 3, 4, 5, 6);

  test('the last subscript varies fastest, or in FORTRAN order the first', async () => {
    expect(await valuesOf(bytes, 'int8[2][3]')).toEqual([
      [
        [1, 2, 3],
        [4, 5, 6],
      ],
    ]);
    expect(await valuesOf(bytes, 'int8[2][3] order fortran')).toEqual([
      [
        [1, 3, 5],
        [2, 4, 6],
      ],
    ]);
    expect(await csv(bytes, 'x: int8[1][2]; s: ascii[2][2][1]; at 6')).toMatch(
      /^x\[1]\[1],x\[1]\[2],s\[1]\[1],s\[2]\[1]\n1,2,/,
    );
    expect(
      hexOf(await flat(bytes, { as: 'int8[2][3] order fortran', to: 'raw', int32: true, byteOrder: 'big' })).replaceAll(
        '0',
        '',
      ),
    ).toBe('123456');
  });

  test('groups of arrays stay flat unless a shape is asked for', async () => {
    expect(rowsOf(await flat(bytes, { layout: 'g: { x: int8[3] }[2]', to: 'jsonl' }))).toEqual([
      { 'g.x': [1, 2, 3, 4, 5, 6] },
    ]);
    expect(rowsOf(await flat(bytes, { layout: 'g: { x: int8[3] }[y=2]', to: 'jsonl' }))).toEqual([
      {
        'g.x': [
          [1, 2, 3],
          [4, 5, 6],
        ],
      },
    ]);
  });

  test('a row too wide to decode whole comes out the same in every format', async () => {
    const [rows, columns] = [521, 509];
    const input = noise(2 * (1 + rows * columns), 5);
    const layout = `id: uint8; x: uint8[${rows}][${columns}] order fortran missing 7`;
    const expected = [0, 1 + rows * columns].map((at) => ({
      id: input[at],
      x: Array.from({ length: rows }, (_, i) =>
        Array.from({ length: columns }, (_, k) => input[at + 1 + i + k * rows]).map((n) => (n === 7 ? null : n)),
      ),
    }));
    const json = expected.map((row) => `${JSON.stringify(row)}\n`).join('');
    expect(textOf(await flat(input, { layout, to: 'jsonl' })) === json).toBe(true);
    const lines = (await csv(input, layout)).split('\n');
    expect([lines[0].slice(-12), lines[2] === [expected[1].id, expected[1].x].join()]).toEqual([',x[521][509]', true]);
    const parquet = parquetRows(await flat(input, { layout, to: 'parquet' }));
    expect(parquet.map(({ id, x }) => `${JSON.stringify({ id: Number(id), x })}\n`).join('') === json).toBe(true);
    const last = new Float64Array((await flat(input, { layout, to: 'npy' })).slice(-8 * rows * columns).buffer);
    expect(expected[1].x.flat().findIndex((n, i) => !Object.is(n ?? NaN, last[i]))).toBe(-1);
  });
});

test('CCM packing has a minimum and a scale for each row, which is filled out to a word', async () => {
  const head = (...reals) => encodeReals('cray64', reals).bytes;
  const bytes = joined(head(-1, 4), hex('0000 0001 ffff 0000'), head(7, 0), hex('0000 0000 0000 0000'));
  expect(await valuesOf(bytes, 'ccm16[2][3]')).toEqual([
    [
      [-1, -0.75, 16382.75],
      [7, 7, 7],
    ],
  ]);
  expect(await valuesOf(bytes, 'ccm16[3][2] order fortran missing 7')).toEqual([
    [
      [-1, null],
      [-0.75, null],
      [16382.75, null],
    ],
  ]);
  await expect(valuesOf(joined(head(1, 0), hex('00000001 00000000')), 'ccm32[2]')).rejects.toThrow(
    /is not CCM packing/,
  );
});

describeWithShared('samples', () => {
  const sample = async (name, options, read) =>
    rowsOf(await converted(readShared(`samples/fields/${name}`), { ...options, to: 'jsonl' }, read));

  test("the Met Office's field, with its shape from its header", async () => {
    const [{ t }] = await sample('a1b_2098.pp', {
      layout: 'at 68; ny: int32; nx: int32; next record; t: float32[ny][nx]',
    });
    expect([t.length, t[0].length, t[0][0], t[72][96], t[144][191]]).toEqual([
      145, 192, 229.96237182617188, 303.0326843261719, 267.2986145019531,
    ]);
  });

  test("NCAR's packed records", async () => {
    const [{ a, b }] = await sample('ncaru_packed.cos', { layout: 'a: ccm16[20]; next record; b: ccm32[20]' });
    expect([a.map((x) => x.toFixed(8)), b.map((x) => x.toFixed(11))]).toEqual([
      Array(20).fill('3.14002396'),
      Array(20).fill('3.14000000037'),
    ]);
  });

  test("Voyager's VAX reals", async () => {
    const rows = await sample('voyager_geoma.dat', { as: 'vaxf[4]', skip: 1536, count: 552 }, { format: 'flat' });
    expect([rows.length, rows[0]]).toEqual([
      552,
      [25.360000610351562, 25.309999465942383, 9.831727027893066, 15.862788200378418],
    ]);
  });
});
