import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { decodeRows, decodeTurns, parseLayout } from '../src/index.ts';
import { converted, csv, flat, parquetRows, rowsOf } from './conversions.ts';
import { dataset, hex, joined, noise, pipe, textOf } from './datasets.ts';

const records = (...texts) => dataset(texts.map(hex));
const table = async (input, layout, options, read) =>
  textOf(await converted(input, { layout, to: 'csv', ...options }, read));

describe('counts from earlier fields', () => {
  test('arrays of any sizes come out whole, or filled out to the largest', () => {
    const turn = fc.record({ ny: fc.nat(3), nx: fc.nat(4), name: fc.stringMatching(/^[a-z]{0,5}$/), seed: fc.nat() });
    const layout = 'ny: uint8; nx: uint8; size: uint8; x: uint8[ny][nx]; name: ascii[(size - 4) / 2]';
    const property = fc.asyncProperty(
      fc.array(fc.array(turn, { maxLength: 3 }), { minLength: 1, maxLength: 4 }),
      async (groups) => {
        const bytesOf = ({ ny, nx, name, seed }) => joined([ny, nx, 2 * name.length + 4], noise(ny * nx, seed), name);
        const input = dataset(groups.map((turns) => joined(...turns.map(bytesOf))));
        const turns = groups.flat();
        const grid = ({ ny, nx, seed }, rows, columns) =>
          Array.from({ length: rows }, (_, i) =>
            Array.from({ length: columns }, (_, k) => (i < ny && k < nx ? noise(ny * nx, seed)[i * nx + k] : null)),
          );
        const ragged = turns.map((one) => [one.nx > 0 ? grid(one, one.ny, one.nx) : [], one.name]);
        expect(rowsOf(await converted(input, { layout, to: 'jsonl' })).map(({ x, name }) => [x, name])).toEqual(ragged);
        const parquet = parquetRows(await converted(input, { layout, to: 'parquet' }));
        expect(parquet.map(({ x, name }) => [x.map((row) => row.map(Number)), name])).toEqual(ragged);
        const [rows, columns] = ['ny', 'nx'].map((key) => Math.max(1, ...turns.map((one) => one[key])));
        expect((await table(pipe(input), layout)).split('\n').slice(1, -1)).toEqual(
          turns.map((one) => [one.ny, one.nx, 2 * one.name.length + 4, grid(one, rows, columns), one.name].join()),
        );
      },
    );
    return fc.assert(property, { numRuns: 60 });
  });

  test('rows, skips and groups', async () => {
    expect(await csv(hex('01 02 0a0b 02 00 03 01 0c'), 'id: int8; n: int8; rows n { x: int8 }')).toBe(
      'id,n,x\n1,2,10\n1,2,11\n3,1,12\n',
    );
    expect(await csv(hex('02 ffff 07 00 08'), 'h: { n: int8; skip n }; x: int8')).toBe('h.n,x\n2,7\n0,8\n');
    expect(await csv(hex('01 0102 02 03040506'), 'n: int8; g: { a: int8; b: int8 }[n]')).toBe(
      'n,g.a[1],g.a[2],g.b[1],g.b[2]\n1,1,,2,\n2,3,5,4,6\n',
    );
  });

  test('rows that hold their own counts', async () => {
    const layout = 'n: int8; rows n { m: int8; x: packed8[m] }; id: int8; rows where m < 3';
    const bytes = hex('03 011c 022c3c 034c4c4c 07  00 08  01 00 09');
    expect(await csv(bytes, layout)).toBe('n,m,x[1],x[2],id\n3,1,1,,7\n3,2,2,3,7\n1,0,,,9\n');
    expect(await csv(hex('011c 022c3c 014c 025c6c'), 'rows 2 { m: int8; x: packed8[m] }')).toBe(
      'm,x[1],x[2]\n1,1,\n2,2,3\n1,4,\n2,5,6\n',
    );
    await expect(csv(hex('02 011c 022c33 07'), layout)).rejects.toThrow(
      /field x\[2] has 3 where a sign belongs.* at byte 5 of/,
    );
  });

  test('turns that straddle the pieces of a long record, off byte boundaries', async () => {
    const turns = Array.from({ length: 30_000 }, (_, i) =>
      Array.from({ length: 1 + (i % 13) }, (_, k) => (i + k) % 16),
    );
    const nibbles = turns.flatMap((values) => [values.length, ...values].map((n) => n.toString(16))).join('');
    const output = await converted(dataset([hex(`${nibbles}0`)]), {
      layout: 'n: uint4; x: uint4[n]',
      count: turns.length,
      to: 'jsonl',
    });
    expect(
      rowsOf(output)
        .map(({ x }) => x)
        .join(';') === turns.join(';'),
    ).toBe(true);
  });

  test.each([
    ['ff', 'BAD_COUNT', /record 2 of file 1 does not fit the layout: n cannot be -1/],
    ['03 0001', 'PART_ITEM', /record 2 of file 1 lacks 4 bytes of turn 1 of the layout, where n is 3/],
  ])('a count of %s is an error, or with salvage costs its record', async (bad, code, message) => {
    const [input, layout] = [records('01 0005', bad, '01 0006'), 'n: int8; x: int16[n]'];
    await expect(table(input, layout)).rejects.toThrow(
      expect.objectContaining({ code, message: expect.stringMatching(message) }),
    );
    const faults = [];
    expect(await table(input, layout, {}, { salvage: true, onFault: (fault) => faults.push(fault.code) })).toBe(
      'n,x[1]\n1,5\n1,6\n',
    );
    expect(faults).toEqual([code]);
  });

  test('a huge count is refused before anything is allocated', async () => {
    await expect(csv(hex('7fffffff'), 'n: int32; x: cray64[n]')).rejects.toThrow(
      /n is 2147483647, but a layout spans at most/,
    );
    await expect(csv(hex('7fffffff 00'), 'n: int32; m: int8; rows n { x: int8[m] }')).rejects.toThrow(
      /at most 16777216 values/,
    );
  });

  test('decodeTurns gives each turn its own widths', () => {
    const layout = parseLayout('n: int8; x: int8[n]');
    expect([...decodeTurns(layout, hex('02 0506 01 07 09'))].map(({ columns }) => [...columns[1].values])).toEqual([
      [5, 6],
      [7],
    ]);
    expect(() => decodeRows(layout, hex('0105'))).toThrow(/use decodeTurns/);
  });
});

describe('conditions', () => {
  test('records of other kinds may have any length and contents', async () => {
    const input = records('01 123c', '02 ffffffffffffff', '', '03 456d');
    expect(await table(input, 'kind: int8; records where kind = 1 or 3; x: packed16')).toBe('kind,x\n1,123\n3,-456\n');
  });

  test('rows that are not chosen are not decoded', async () => {
    expect(
      await csv(
        joined('A', hex('123c'), 'B??', 'A', hex('001d')),
        'k: ascii; x: packed16; rows where k = "A"; rows where x < 0',
      ),
    ).toBe('k,x\nA,-1\n');
  });

  test.each([
    ['= 0.1', 1],
    ['!= 0.1', 2],
    ['< 0.1', 1],
    ['<=0.1', 2],
    ['> 0.1', 1],
    ['>= 0.1', 2],
  ])('%s compares in the stored type', async (comparison, rows) => {
    const { result } = await flat(hex('00000000 40199999 41100000'), {
      layout: `x: ibm32; rows where x ${comparison}`,
      to: 'csv',
    });
    expect(result.rows).toBe(rows);
  });

  test('"records where" on what should have been rows is pointed out', async () => {
    for (const bytes of ['0102', '0201']) {
      const { result } = await flat(hex(bytes), { layout: 'k: int8; records where k = 1', to: 'csv' });
      expect(result.warnings).toEqual([expect.stringMatching(/"rows where" every turn/)]);
    }
  });
});

describe('turns of several records', () => {
  const layout = 'code: int8; records where code != 9; n: int8; next record; at 1; x: int8[n]';

  test('a header gives the size of its data, and chooses both', async () => {
    expect(await table(records('01 02 ffff', '00 0506', '09 01', '01 01 01', '02 01', '00 07'), layout)).toBe(
      'code,n,x[1],x[2]\n1,2,5,6\n2,1,7,\n',
    );
  });

  test('nothing is passed over unless the layout says so', async () => {
    await expect(table(records('01 01', '00 0506'), layout)).rejects.toThrow(/record 2 of file 1 has 1 byte more/);
    await expect(table(records('01', '00 05'), layout)).rejects.toThrow(/record 1 of file 1 lacks 1 byte/);
    await expect(table(dataset([hex('0101')], [hex('0005')]), layout)).rejects.toThrow(
      /record 1 of file 1 begins a turn of 2 records/,
    );
    expect(await table(records('01 01', '00 0506'), `${layout}; next record`)).toBe('code,n,x[1]\n1,1,5\n');
  });
});

test.each([
  ['x: int8[n]', /"n" is not the name of an earlier field/],
  ['n: int8[2]; x: int8[n]', /n has many values/],
  ['g: { n: int8; x: int8[n] }[2]', /g.n repeats, so it cannot be a count/],
  ['rows 2 { n: int8 }; skip n', /n has many values/],
  ['n: ascii[2]; x: int8[n]', /n is no number/],
  ['k: int8; where k = 1', /write "records where"/],
  ['x: float32[145,192]', /its own brackets/],
  ['x: int8 units "\ufffdC"', /not UTF-8/],
  ['x: ccm16', /packed together/],
  ['x: int8 units "K', /quotation has no end/],
  [`x: int8[${'('.repeat(100)}`, /at most 50 terms/],
])('%j is refused', (layout, message) => {
  expect(() => parseLayout(layout)).toThrow(
    expect.objectContaining({ code: 'BAD_LAYOUT', message: expect.stringMatching(message) }),
  );
});

test('any layout on any bytes gives rows or a clear error', () => {
  const items = [
    'b: uint2[a]',
    'c: ascii[a][2]',
    'skip a bits',
    'at a*2',
    'align a',
    'd: I2[a-1]',
    'e: ccm32[a][2]',
    'rows a { f: uint2; j: packed8[f] }',
    'g: { h: int4[a] }[2][a] order fortran',
    'next record',
    'records where a > 1',
    'rows where a != 2',
    'i: cdc60[8/a] missing 0',
  ];
  const formats = fc.constantFrom('csv', 'jsonl', 'npy', 'netcdf', 'parquet', 'fortran');
  const inputs = fc.array(fc.uint8Array({ maxLength: 80, size: 'max' }), { maxLength: 4 });
  const property = fc.asyncProperty(
    fc.shuffledSubarray(items, { maxLength: 4 }),
    inputs,
    formats,
    fc.boolean(),
    async (chosen, input, to, salvage) => {
      const outcome = await converted(
        dataset(input),
        { layout: `a: uint2; ${chosen.join('; ')}`, to },
        { salvage },
      ).then(
        () => 'done',
        (error) => error.code ?? error.stack,
      );
      expect(outcome).toMatch(/^(done|PART_ITEM|BAD_(COUNT|NUMBER|PACKED_DECIMAL))$/);
    },
  );
  return fc.assert(property, { numRuns: 400 });
});
