import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describeWithShared, readShared, sha256, temporaryFolder } from '@coslib/testing';
import { encodeText, readBits } from '@coslib/word';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseLayout } from '../src/index.ts';
import { arrowOf, converted, csv, flat, lacks, PYTHON, rowsOf } from './conversions.ts';
import { dataset, hex, hexOf, joined, noise, textOf } from './datasets.ts';

describe('layouts', () => {
  test('bit fields of any width, in groups and rows, agree with reading the bits', () => {
    const widths = fc.array(fc.tuple(fc.integer({ min: 1, max: 64 }), fc.nat(9), fc.integer({ min: 1, max: 3 })), {
      minLength: 1,
      maxLength: 4,
    });
    const property = fc.asyncProperty(
      widths,
      fc.integer({ min: 1, max: 3 }),
      fc.integer({ min: 1, max: 3 }),
      fc.integer({ min: 1, max: 5 }),
      async (fields, repeats, rows, count) => {
        const group = fields.map(([bits, gap, n], i) => `skip ${gap} bits; f${i}: uint${bits}[${n}]`).join('\n');
        const records = [noise(5000, 1), noise(5001, 2)].map((record) => joined(record, noise(8000, 3)));
        const layout = `head: uint3; rows ${rows} { g: { ${group} }[${repeats}] }`;
        const expected = records.flatMap((record) => {
          let at = 8;
          const take = (bits) => {
            at += bits;
            return readBits(record, at - bits, bits);
          };
          return Array.from({ length: count }, () => {
            const head = take(3);
            return Array.from({ length: rows }, () => {
              const turns = Array.from({ length: repeats }, () =>
                fields.map(([bits, gap, n]) => [take(gap), ...Array.from({ length: n }, () => take(bits))].slice(1)),
              );
              return [head, ...fields.map((_, i) => turns.map((turn) => turn[i]))].join();
            });
          }).flat();
        });
        const text = textOf(await converted(dataset(records), { layout, skip: 1, count, to: 'csv' }));
        expect(text.trimEnd().split('\n').slice(1)).toEqual(expected);
      },
    );
    return fc.assert(property, { numRuns: 60 });
  });

  test('items that straddle pieces and batches', async () => {
    const bytes = noise(300_000, 1);
    const { buffer, length } = await converted(dataset([bytes]), { as: 'uint20', to: 'raw' });
    const values = new BigInt64Array(buffer, 0, length / 8);
    expect(values.length).toBe(120_000);
    for (let i = 0; i < values.length; i += 997) expect(values[i]).toBe(readBits(bytes, 20 * i, 20));
  });

  test('positions, scale, offset and missing values', async () => {
    expect(await csv(hex('01 02 03 04 05 06 07 08'), 'at 2; b: int8; at 0; a: int8; align 1 word')).toBe('b,a\n3,1\n');
    expect(await csv(hex('032383 7fffff'), 'x: int24 scale 1/1000 offset -200 missing 8388607')).toBe('x\n5.699\n""\n');
    expect(await csv(hex('0003'), 'scale: int16 SCALE 0.1')).toBe('scale\n0.3\n');
    expect(await csv(hex('2e000000 5f000000 00000000 41100000'), 'x: ibm32[4] missing sas')).toBe(
      'x[1],x[2],x[3],x[4]\n,,0,1\n',
    );
  });

  test('text in each code, logicals and packed decimal', async () => {
    const bytes = joined('ab  ', encodeText('cp037', 'é!').bytes, encodeText('display', 'CDC ').bytes, hex('01 123d'));
    expect(await csv(bytes, 'a: ascii[2][2], e: ebcdic[2], d: display[4], ok: ibmlogical8, p: packed16')).toBe(
      'a[1],a[2],e,d,ok,p\nab,,é!,CDC,true,-123\n',
    );
  });

  test.each([
    ['', /no fields/],
    ['x cray64', /line 1, column 1: expected a field/],
    ['x: cray64\n y: real', /line 2, column 5: "real" is no type/],
    ['x: int8; x: int8', /x is used twice/],
    ['x: int8[0]', /from 1 to/],
    ['x: int8 scale 1,5', /column 17: expected a field/],
    ['x: int8 scale 1/0', /above zero/],
    ['x: ascii[4] scale 2', /is for numbers/],
    ['g: { x: int8', /or "}", found the end/],
    ['g: { rows 2 { x: int8 } }', /at most one "rows"/],
    [`${'g: {'.repeat(20)} x: int8`, /nest at most 16/],
    ['x: cray64[9999999999]', /at most 256 MiB/],
    ['x: uint1[99999999]', /at most 16777216 values/],
  ])('%j is refused', (layout, message) => {
    expect(() => parseLayout(layout)).toThrow(
      expect.objectContaining({ code: 'BAD_LAYOUT', message: expect.stringMatching(message) }),
    );
  });

  test('any text gives a layout or a layout error', () => {
    const words = fc.constantFrom(
      ...'x y : { } [ ] / 0 3 -1 1e9 int5 ascii skip at align rows bits scale missing sas # \n a = ( ) * - or units " records where next record order fortran F6.1 ccm16 0xff'.split(
        ' ',
      ),
    );
    const property = fc.property(fc.array(words), (tokens) => {
      try {
        expect(parseLayout(`a: int8 ${tokens.join(' ')}`).bits).toBeGreaterThan(0);
      } catch (error) {
        expect(error.code).toBe('BAD_LAYOUT');
      }
    });
    fc.assert(property, { numRuns: 1000 });
  });
});

describe('nothing is lost silently', () => {
  test('a record that ends inside a value, or is short', async () => {
    const input = dataset([new Uint8Array(8), new Uint8Array(12)]);
    await expect(converted(input, { as: 'int64', to: 'csv' })).rejects.toThrow(
      /record 2 of file 1 has 12 bytes, which is 1 item of 8 bytes and 4 bytes more/,
    );
    await expect(converted(input, { as: 'int64', count: 2, to: 'csv' })).rejects.toThrow(/only 1 item/);
    await expect(converted(input, { as: 'int64', skip: 9, to: 'csv' })).rejects.toThrow(/fewer than the 9 to skip/);
    expect(textOf(await converted(input, { as: 'int64', to: 'csv', ignoreRemainder: true }))).toBe('0\n0\n');
  });

  test('values out of range are counted', async () => {
    const output = await flat(hex('5000800000000000 3000800000000000 8000000000000000'), { as: 'cray64', to: 'jsonl' });
    expect([textOf(output), output.result.overflows, output.result.underflows]).toEqual(['1e999\n0\n-0\n', 1, 1]);
  });

  test('bad packed decimal names its record', async () => {
    await expect(converted(dataset([hex('1c'), hex('ac')]), { as: 'packed8', to: 'csv' })).rejects.toThrow(
      /A where a digit belongs, in record 2/,
    );
  });
});

describe('outputs', () => {
  const layout = 'name: ascii[4]; big: int64; top: uint64; n: int16 missing -1; x: cray64[2]; ok: ibmlogical8';
  const input = joined(
    '=1+1',
    hex('8000000000000001 ffffffffffffffff 0007 4001800000000000 c007ed4000000000 01'),
    'a", ',
    hex('0020000000000001 0000000000000000 ffff 0000000000000000 4002c8f5c28f5c29 00'),
  );
  const saved = async (name, to) => {
    const folder = temporaryFolder();
    writeFileSync(join(folder, name), await flat(input, { layout, to }));
    return folder;
  };

  test('CSV keeps integers exact and formulas as text', async () => {
    expect(await csv(input, layout)).toBe(
      `name,big,top,n,x[1],x[2],ok\n'=1+1,-9223372036854775807,18446744073709551615,7,1,-118.625,true\n"a"",",9007199254740993,0,,0,3.1400000000000006,false\n`,
    );
  });

  test('JSON lines', async () => {
    const [, second] = textOf(await flat(input, { layout, to: 'jsonl' })).split('\n');
    expect(second).toBe(
      '{"name":"a\\",","big":9007199254740993,"top":0,"n":null,"x":[0,3.1400000000000006],"ok":false}',
    );
  });

  const parquet = async (bytes, options) => arrowOf(await flat(bytes, { ...options, to: 'parquet' }));

  test('Arrow reads the Parquet', async () => {
    const rows = (await parquet(input, { layout })).toArray().map((row) => ({ ...row.toJSON(), x: [...row.x] }));
    expect(rows).toEqual([
      { name: '=1+1', big: 1n - 2n ** 63n, top: 2n ** 64n - 1n, n: 7, x: [1, -118.625], ok: true },
      { name: 'a",', big: 2n ** 53n + 1n, top: 0n, n: null, x: [0, 3.1400000000000006], ok: false },
    ]);
  });

  test('Arrow reads Parquet of several row groups, and of none', async () => {
    const values = Float64Array.from({ length: 300_000 }, (_, i) => i / 8);
    const read = (await parquet(new Uint8Array(values.buffer), { as: 'float64le' })).getChild('value').toArray();
    expect(sha256(new Uint8Array(read.slice().buffer))).toBe(sha256(new Uint8Array(values.buffer)));
    expect((await parquet(new Uint8Array(0), { as: 'cray64' })).numRows).toBe(0);
  });

  test('bare values as NumPy and Fortran bytes', async () => {
    const records = dataset([hex('41100000'), hex('')]);
    const npy = await converted(records, { as: 'ibm32', to: 'npy', float32: true });
    expect(Buffer.from(npy).toString('latin1')).toBe(
      `${"\x93NUMPY\x01\0\x76\0{'descr': '<f4', 'fortran_order': False, 'shape': (1,), }".padEnd(127)}\n\0\0\x80\x3f`,
    );
    expect(hexOf(await converted(records, { as: 'ibm32', to: 'fortran' }))).toBe(
      `08000000000000000000f03f08000000${'0'.repeat(16)}`,
    );
  });

  test.skipIf(lacks(PYTHON, '-c', 'import numpy'))('NumPy loads the .npy', async () => {
    const script = "import numpy; print([[x.tolist() for x in row] for row in numpy.load('t.npy')])";
    const { stdout } = spawnSync(PYTHON, ['-c', script], { cwd: await saved('t.npy', 'npy'), encoding: 'utf8' });
    expect(stdout).toBe(
      `[[b'=1+1', -9223372036854775807, 18446744073709551615, 7.0, [1.0, -118.625], True], [b'a",', 9007199254740993, 0, nan, [0.0, 3.1400000000000006], False]]\n`,
    );
  });

  test.skipIf(lacks('gfortran', '--version'))('gfortran reads the Fortran file', async () => {
    const cwd = await saved('t.dat', 'fortran');
    const program = `character(4) s; integer(8) big, top; real(8) n, x(2); logical ok
      open(1, file='t.dat', form='unformatted'); read(1) s, big, top, n, x, ok
      print '(a, 1x, i0, 3f9.3, l2)', s, big, n, x, ok; read(1) s, big; print '(i0)', big; end`;
    writeFileSync(join(cwd, 'read.f90'), program);
    const { stdout } = spawnSync('sh', ['-c', 'gfortran read.f90 && ./a.out'], { cwd, encoding: 'utf8' });
    expect(stdout).toBe('=1+1 -9223372036854775807    7.000    1.000 -118.625 T\n9007199254740993\n');
  });
});

describeWithShared('samples', () => {
  const sample = (name, options) => flat(readShared(`samples/${name}`), options);

  test.each([
    ['lithoprobe_ld0042', 'ibm32[2050]', '12d5af2d26cfca6a2cfc3afba73258f96719246b072e4244a6c342e2a015a5af'],
    ['planes_le', 'ibm32le[512]', 'bfde43ae30f40a20764a88ffa4979ba087a337341241811cd806b2f34e79c7e9'],
    ['f3_ibm', 'ibm32[75]', '1938c7130e01e4119d61d865ee910066ac673845f8c0c5c0c6ea7a302a7dabc6'],
  ])('SEG-Y %s', async (name, type, hash) => {
    expect(
      sha256(await sample(`ibm/${name}.sgy`, { layout: `skip 240; s: ${type}`, skip: 3600, to: 'raw', float32: true })),
    ).toBe(hash);
  });

  test.each([
    [
      'alfalfa',
      1600,
      40,
      'id: ascii[8]; x: ibm64[5] missing sas',
      'e8929c9c111290d5491a60ff4feed9d67c28e86bfadaf2f945a781dde6604054',
    ],
    [
      'sample',
      1760,
      5,
      'id: ascii; x: ibm64[6] missing sas',
      'cf8bd8648b0d2b731644650d1f8280e827dd9c576189b7eeb034f34f062a56e0',
    ],
  ])('XPORT %s', async (name, skip, count, layout, hash) => {
    const rows = rowsOf(await sample(`ibm/${name}.xpt`, { layout, skip, count, to: 'jsonl' }));
    expect(sha256(Float64Array.from(rows.flatMap(({ x }) => x.filter((value) => value !== null))))).toBe(hash);
  });

  test('GENPRO', async () => {
    const layout =
      'rows 10 { n: uint20[148]; at 160 bits; lat: uint20 scale 1/1000 offset -200 } align 1 word; at 3712';
    const rows = rowsOf(await sample('cdc/monex_genpro1_head.bin', { layout, skip: 7432, to: 'jsonl' }));
    expect(sha256(Uint32Array.from(rows.flatMap(({ n }) => n)))).toBe(
      'a2ea9f96bdc4734e3929c52945422de5b0e0573e5dcb59dbba146da5b3be4ff6',
    );
    expect([0, 500, 999].map((cycle) => rows[cycle].lat)).toEqual([5.699, 5.323, 4.89]);
  });
});
