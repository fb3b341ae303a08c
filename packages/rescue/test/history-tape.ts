// CCM history tapes, made from the description of the format.
import { encodeIntegers, encodeReals } from '@coslib/word';
import { joined } from './datasets.ts';

export const GRID = { longitudes: 12, latitudes: 6, levels: 3 };
export const FIELDS = [
  { name: 'PS', units: 'PA', flags: 0, density: 1, size: 1e5 },
  { name: 'T', units: 'K', flags: 12, density: 2, size: 280 },
  { name: 'Q', units: 'KG/KG', flags: 2, density: 4, size: 1e-5 },
  { name: 'KVH', units: 'M2/S', flags: 1, density: 2, size: 3 },
];

/** PS has no value at one point, and Q is zero all round the top level. */
export function valueAt({ name, size }, time, level, latitude, longitude) {
  if (name === 'PS' && latitude === 2 && longitude === 3) return 1e36;
  return name === 'Q' && level === 0 ? 0 : size * (1 + 0.1 * Math.sin(longitude + 2 * latitude + 3 * level + 5 * time));
}

const reals = (values) => encodeReals('cray64', values).bytes;

function circle(values, density) {
  if (density === 1) return reals(values);
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const scale = most > least ? (2 ** (64 / density) - 1) / (most - least) : 1;
  const into = new Uint8Array(8 * Math.ceil(values.length / density));
  return joined(
    reals([least, scale]),
    encodeIntegers(
      `uint${64 / density}`,
      values.map((x) => Math.round((x - least) * scale)),
      { into },
    ).bytes,
  );
}

/** The records of one time sample, counted from 0, with its latitudes out of order. */
export function sampleRecords(time, { longitudes, latitudes, levels } = GRID, fields = FIELDS) {
  const range = (length) => Array.from({ length }, (_, i) => i);
  const slices = (latitude) =>
    fields.map((field) =>
      joined(
        ...range(field.flags % 10 ? levels : 1).map((level) =>
          circle(
            range(longitudes).map((i) => valueAt(field, time, level, latitude, i)),
            field.density,
          ),
        ),
      ),
    );
  const data = range(latitudes)
    .map((j) => (j % 2 ? latitudes - 1 - (j >> 1) : j >> 1))
    .map((j) => joined(reals([j + 1, longitudes]), ...slices(j)));
  const points = range(2 * levels + 1).map((k) => k / (2 * levels));
  const [a, b] = [points.map((p) => 0.1 * (1 - p)), points.map((p) => p * p)];
  const real = [
    ...a.map((x, k) => x + b[k]),
    ...a,
    ...b,
    ...range(latitudes).map((j) => -90 + (180 * (j + 0.5)) / latitudes),
    ...range(latitudes).map(() => 2 / latitudes),
  ];
  const text =
    'CASE01  ' +
    'A made tape'.padEnd(88 * 8) +
    fields.map(({ name, units }) => name.padEnd(8) + units.padEnd(8)).join('');
  const table = fields.flatMap(({ flags, density }, i) => [
    flags,
    3 + joined(...slices(0).slice(0, i)).length / 8,
    density,
  ]);
  const words = data[0].length / 8;
  const integers = [
    ...[
      37 + table.length,
      43,
      time + 1,
      3,
      3,
      words,
      words,
      0,
      longitudes,
      longitudes,
      latitudes,
      levels,
      5,
      5,
      5,
      fields.length,
    ],
    ...[
      36 * time,
      0,
      36,
      0,
      0,
      time >> 1,
      43_200 * (time % 2),
      790_901,
      0,
      790_901 + (time >> 1),
      43_200 * (time % 2),
      1200,
      36,
      0,
    ],
    ...[text.length / 8, real.length, 1, 1 + 3 * points.length, 1 + 3 * points.length + latitudes, 38, 90, ...table],
  ];
  return [encodeIntegers('int64', integers).bytes, joined(text), reals(real), ...data];
}
