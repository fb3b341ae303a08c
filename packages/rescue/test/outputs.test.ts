import { describeWithShared, readShared } from '@coslib/testing';
import { describe, expect, test } from 'vitest';
import { arrowOf, converted, flat, lacks, PYTHON, python, runOn } from './conversions.ts';
import { hex, hexOf, joined } from './datasets.ts';

test.each([false, true])('Parquet keeps the sign of zero among many zeros (float32: %s)', async (float32) => {
  const values = Float64Array.from({ length: 3000 }, (_, i) => (i % 3 === 1 ? -0 : i % 3));
  for (const as of ['float64le', 'float64le missing 9', 'float64le[3]']) {
    const column = arrowOf(await flat(new Uint8Array(values.buffer), { as, float32, to: 'parquet' })).getChild('value');
    expect([...column].flatMap((value) => (value.toArray ? [...value] : value))).toEqual([...values]);
  }
});

describe('byte order and size', () => {
  const [input, layout] = [hex('fffe 41100000 01'), 'n: int16; x: ibm32; ok: ibmlogical8'];

  test('Fortran and raw', async () => {
    const options = { layout, byteOrder: 'big', int32: true, float32: true };
    expect(await flat(input, { ...options, to: 'fortran' }).then(hexOf)).toBe(
      hexOf(hex('0000000c fffffffe 3f800000 00000001 0000000c')),
    );
    expect(await flat(input, { layout, byteOrder: 'big', to: 'raw' }).then(hexOf)).toBe(
      hexOf(hex('fffffffffffffffe 3ff0000000000000 01')),
    );
  });

  test.each(['raw', 'parquet', 'netcdf'])('an integer that 4 bytes cannot hold is refused in %s', async (to) => {
    await expect(flat(hex('80000000'), { layout: 'n: uint32', int32: true, to })).rejects.toThrow(
      /field n holds 2147483648/,
    );
  });

  test.skipIf(lacks('gfortran', '--version'))(
    'gfortran reads big-endian records, and an array in its own order',
    async () => {
      const output = await flat(hex('07 010203040506'), {
        layout: 'n: int8; x: int8[2][3] order fortran',
        to: 'fortran',
        byteOrder: 'big',
        int32: true,
      });
      const program =
        "integer x(2,3); open(1, file='out', form='unformatted', convert='big_endian'); read(1) n, x; print '(4i2)', n, x(1,:); end";
      expect(
        runOn(output, 'sh', '-c', `echo "${program}" > r.f90 && gfortran -ffree-line-length-none r.f90 && ./a.out`),
      ).toBe(' 7 1 3 5\n');
    },
  );
});

describe.skipIf(lacks(PYTHON, '-c', 'import numpy'))('NumPy', () => {
  test('shapes are kept', async () => {
    const script =
      "import numpy; a = numpy.load('out'); print(a.dtype, a.shape, (a['x'] if a.dtype.names else a).tolist())";
    expect(
      python(await flat(hex('010203040506'), { as: 'int8[2][3] order fortran', to: 'npy', byteOrder: 'big' }), script),
    ).toBe('>i8 (1, 2, 3) [[[1, 3, 5], [2, 4, 6]]]');
    expect(
      python(await flat(hex('01 05 02 0607'), { layout: 'n: int8; x: int8[1][n] scale 1', to: 'npy' }), script),
    ).toBe("[('n', '<i8'), ('x', '<f8', (1, 2))] (2,) [[[5.0, nan]], [[6.0, 7.0]]]");
  });

  test('a header too long for numpy.load gets a warning, whose advice works', async () => {
    const withFields = (count) =>
      flat(new Uint8Array(count), {
        layout: Array.from({ length: count }, (_, i) => `channel${i}: int8`).join('\n'),
        to: 'npy',
      });
    const [short, long] = [await withFields(430), await withFields(440)];
    expect([short.result.warnings, python(short, "import numpy; print(numpy.load('out').shape)")]).toEqual([
      undefined,
      '(1,)',
    ]);
    const [advice] = /max_header_size=\d+/.exec(long.result.warnings[0]);
    expect(python(long, `import numpy; print(numpy.load('out', ${advice}).shape)`)).toBe('(1,)');
  });
});

describe.skipIf(lacks('sh', '-c', 'command -v ncdump') || lacks(PYTHON, '-c', 'import scipy, xarray'))('netCDF', () => {
  const layout = `time: int32 units "days since 1985-01-01"; name: ascii[3]; ok: ibmlogical8; lat: int8[lat=2] units degrees_north
    t: ibm32[lat=2][1] missing -999.9 units m/s long_name "wind # 1"; n: int16 missing -1; big: int64`;
  const input = joined(
    hex('00000000'),
    'ab ',
    hex('01 f60a 41100000 c33e7e66 ffff 0000000100000000'),
    hex('0000001f'),
    'cde',
    hex('00 f60a 41200000 41300000 0005 ffffffffffffffff'),
  );
  const dump = (output) => runOn(output, 'ncdump', 'out').replace(/\s+/g, ' ');

  test('ncdump shows the names, dimensions, units and fill values', async () => {
    expect(dump(await flat(input, { layout, to: 'netcdf', rowDimension: 'time' }))).toBe(
      'netcdf out { dimensions: time = UNLIMITED ; // (2 currently) chars3 = 3 ; lat = 2 ; n1 = 1 ; variables: ' +
        'short lat(lat) ; lat:units = "degrees_north" ; int time(time) ; time:units = "days since 1985-01-01" ; ' +
        'char name(time, chars3) ; name:_Encoding = "iso-8859-1" ; byte ok(time) ; ok:dtype = "bool" ; ' +
        'double t(time, lat, n1) ; t:units = "m/s" ; t:long_name = "wind # 1" ; t:_FillValue = -999.9 ; ' +
        'short n(time) ; n:_FillValue = -1s ; double big(time) ; ' +
        'data: lat = -10, 10 ; time = 0, 31 ; name = "ab", "cde" ; ok = 1, 0 ; t = 1, _, 2, 3 ; n = _, 5 ; big = 4294967296, -1 ; } ',
    );
  });

  test('xarray decodes it through SciPy', async () => {
    const script = `import xarray
d = xarray.open_dataset('out', engine='scipy')
print(str(d.time.values[1])[:10], list(d.name.values), d.ok.values, d.t.sel(lat=10).values.tolist(), d.n.values)`;
    expect(python(await flat(input, { layout, to: 'netcdf', rowDimension: 'time' }), script)).toBe(
      "1985-02-01 ['ab', 'cde'] [ True False] [[nan], [3.0]] [nan  5.]",
    );
  });

  test('a lone variable of odd size, in no, one and many rows', async () => {
    const script =
      "from scipy.io import netcdf_file; print(netcdf_file('out', mmap=False).variables['value'].data.tolist())";
    for (const [bytes, values, shown] of [
      ['', '[]', 'data: }'],
      ['010203', '[1, 2, 3]', '= 1, 2, 3 ;'],
      ['010203040506', '[[1, 2, 3], [4, 5, 6]]', '= 1, 2, 3, 4, 5, 6 ;'],
    ]) {
      const output = await flat(hex(bytes), { as: 'int8[3]', to: 'netcdf' });
      expect([python(output, script), dump(output)]).toEqual([values, expect.stringContaining(shown)]);
    }
  });

  test('integers beyond 53 bits need CDF-5', async () => {
    const [bytes, wide] = [hex('0020000000000001 ffffffffffffffff'), 'a: int64; b: uint64'];
    await expect(flat(bytes, { layout: wide, to: 'netcdf' })).rejects.toThrow(
      /field a holds 9007199254740993.*write cdf5/,
    );
    expect(dump(await flat(bytes, { layout: wide, to: 'cdf5' }))).toContain(
      'int64 a ; uint64 b ; data: a = 9007199254740993 ; b = 18446744073709551615 ;',
    );
  });

  test('arrays of varying length are filled out', async () => {
    expect(dump(await flat(hex('01 05 02 0607'), { layout: 'n: int8; x: int8[n]', to: 'netcdf' }))).toMatch(
      /x\(row, n_index\).* x = 5, _, 6, 7 ;/,
    );
  });

  describeWithShared('samples', () => {
    test("the Met Office's field reaches xarray as 145 by 192", async () => {
      const output = await converted(readShared('samples/fields/a1b_2098.pp'), {
        records: { first: 2 },
        layout: 't: float32[lat=145][lon=192]',
        to: 'netcdf',
      });
      expect(
        python(
          output,
          "import xarray; t = xarray.open_dataset('out', engine='scipy').t; print(t.dims, t.shape, t.dtype, float(t[72, 96]))",
        ),
      ).toBe("('lat', 'lon') (145, 192) float32 303.0326843261719");
    });
  });
});

test.each([
  ['a: int8[x=1]; b: int8[x=3]', /dimension x has length 1, but 3 in field b/],
  ['x: int8; b: int8[x=3]', /x names both a dimension and a field/],
  ['x: int8[x=2]', /row 2 has other values than row 1/],
])('netCDF refuses %j', async (layout, message) => {
  await expect(flat(hex('01020304'), { layout, to: 'netcdf' })).rejects.toThrow(message);
});
