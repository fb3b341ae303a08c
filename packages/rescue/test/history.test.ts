import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { converted, lacks, PYTHON, python, rowsOf } from './conversions.ts';
import { dataset, fortran, joined, noise, pipe } from './datasets.ts';
import { FIELDS, GRID, sampleRecords, valueAt } from './history-tape.ts';

const records = [0, 1, 2].flatMap((time) => sampleRecords(time));

/** Checks every value against the tape's recipe, and returns the latitudes that have none, as "time:latitude". */
function lostIn(rows) {
  const lost = new Set();
  for (const row of rows) {
    for (const field of FIELDS) {
      const levels = field.flags === 0 ? [row[field.name]] : row[field.name].slice(field.flags === 1 ? 1 : 0);
      const tolerance = field.size * [0, 1e-13, 1e-9, 0, 1e-5][field.density];
      for (const [level, plane] of levels.entries()) {
        for (const [latitude, circle] of plane.entries()) {
          const expected = circle.map((_, i) => valueAt(field, 2 * row.time, level, latitude, i));
          const isRight = (x, i) =>
            expected[i] === 1e36 ? x === null : x !== null && Math.abs(x - expected[i]) <= tolerance;
          if (circle.every((x) => x === null)) lost.add(`${2 * row.time}:${latitude}`);
          else if (!circle.every(isRight))
            throw new Error(`${field.name} is wrong at time ${row.time}, latitude ${latitude}`);
        }
      }
    }
  }
  return [...lost];
}

test.each([
  ['COS blocked', dataset(records)],
  ['a Fortran file', fortran(records, false)],
  ['unblocked, in a pipe', pipe(joined(...records))],
])('a tape needs no layout: %s', async (_, input) => {
  const rows = rowsOf(await converted(input, { to: 'jsonl' }));
  expect(rows.map(({ time, date, datesec }) => [time, date, datesec])).toEqual([
    [0, 790901, 0],
    [0.5, 790901, 43200],
    [1, 790902, 0],
  ]);
  expect([lostIn(rows), rows[0].T.length, rows[0].KVH.length, rows[0].KVH[0][0][0]]).toEqual([[], 3, 4, null]);
});

test('circles that do not fill their last word', async () => {
  const rows = rowsOf(await converted(dataset(sampleRecords(0, { ...GRID, longitudes: 7 })), { to: 'jsonl' }));
  expect([lostIn(rows), rows[0].Q[0][0].length]).toEqual([[], 7]);
});

test.skipIf(lacks(PYTHON, '-c', 'import cftime, scipy, xarray'))(
  'xarray opens it, with coordinates, dates and units',
  async () => {
    const script = `import xarray
d = xarray.open_dataset('out', engine='scipy')
print(d['T'].dims, d.KVH.shape, d.time.values[1], d.lat.values[0], d.lon.values[1], round(d.ilev.values[0], 9), d.PS.units, d['T'].cell_methods, d.case, int(d.PS.isnull().sum()))`;
    expect(python(await converted(dataset(records), { to: 'netcdf' }), script)).toBe(
      "('time', 'lev', 'lat', 'lon') (3, 4, 6, 12) 0079-09-01 12:00:00 -75.0 30.0 100.0 Pa time: mean CASE01 3",
    );
  },
);

describe('damage', () => {
  test('a lost latitude is an error, or with salvage has no values', async () => {
    const input = dataset(records.toSpliced(13, 1));
    await expect(converted(input, { to: 'netcdf' })).rejects.toThrow(/time sample 2 lacks 1 of its 6 latitudes/);
    expect(lostIn(rowsOf(await converted(input, { to: 'jsonl' }, { salvage: true })))).toEqual(['1:5']);
  });

  test('no latitude is given to the wrong time, wherever bytes are wiped', () => {
    const whole = dataset([0, 1, 2, 3, 4].flatMap((time) => sampleRecords(time)));
    const property = fc.asyncProperty(
      fc.integer({ min: 2, max: 6 }),
      fc.integer({ min: 1, max: 3 }),
      async (block, blocks) => {
        const input = whole.slice().fill(0, 4096 * block, 4096 * (block + blocks));
        expect(lostIn(rowsOf(await converted(input, { to: 'jsonl' }, { salvage: true }))).length).toBeLessThan(12);
      },
    );
    return fc.assert(property, { numRuns: 25 });
  });

  test('a change of fields is refused', async () => {
    const input = dataset([...sampleRecords(0), ...sampleRecords(1, GRID, FIELDS.slice(1))]);
    await expect(converted(input, { to: 'netcdf' })).rejects.toThrow(/the fields or the grid change/);
  });

  test('any count in the header gives values or a clear error', () => {
    const counts = fc.oneof(fc.bigInt(-2n, 100n), fc.bigInt(0n, 2n ** 63n - 1n));
    const property = fc.asyncProperty(fc.nat(48), counts, async (word, count) => {
      const changed = sampleRecords(0);
      new DataView(changed[0].buffer).setBigInt64(8 * word, count);
      const outcome = await converted(dataset(changed), { to: 'netcdf' }).then(
        () => 'done',
        (error) => error.code ?? error.stack,
      );
      expect(outcome).toMatch(/^(done|BAD_HISTORY|BAD_ARGUMENT|OUT_OF_RANGE)$/);
    });
    return fc.assert(property, { numRuns: 400 });
  });
});

test.each([dataset([noise(800, 1)]), noise(800, 2)])('other input needs a layout (%#)', async (input) => {
  await expect(converted(input, { to: 'netcdf' })).rejects.toThrow(/give a type or a layout/);
});
