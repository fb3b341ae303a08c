// A seeded corpus of fields and texts shaped like those of real archives, each with the name that it should be given.
import { seededRandom } from '@coslib/testing';
import { describeFormat, encodeIntegers, encodeReals, encodeText } from '@coslib/word';
import { CONTAINERS } from './containers.ts';

export const REALS =
  'cray64 cray64le cray128 ibm32 ibm32le ibm64 ibm64le cdc60 cdc120 float32 float32le float64 float64le vaxf vaxd vaxg'.split(
    ' ',
  );
export const INTEGERS = 'int64 int64le cdcint60 int32 int32le int16 int16le uint16 uint16le uint8 int8 packed32'.split(
  ' ',
);
export const CODES = ['ascii', 'cp037', 'display', 'bcd', 'bcd-internal', 'display-frames'];

function dice(seed) {
  const random = seededRandom(seed);
  for (let i = 0; i < 4; i++) random();
  const between = (low, high) => low + (high - low) * random();
  return {
    random,
    between,
    pick: (choices) => choices[Math.floor(choices.length * random())],
    normal: () => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random()),
  };
}

/** Waves of about unit size, with a little noise. */
function smooth({ between, normal }) {
  const waves = [1, 0.4, 0.15].map((size) => [size, between(0.01, 0.12) / size, between(0, 7)]);
  const roughness = 10 ** between(-3, -0.7);
  return (i) =>
    waves.reduce((sum, [size, rate, phase]) => sum + size * Math.sin(rate * i + phase), roughness * normal());
}

const REAL_FIELDS = {
  temperature:
    (d, wave, level = d.between(215, 300)) =>
    (i) =>
      level + 18 * wave(i),
  celsius:
    (d, wave, level = d.between(-5, 25)) =>
    (i) =>
      level + 9 * wave(i),
  pressure:
    (d, wave, unit = d.pick([1, 100])) =>
    (i) =>
      unit * (1005 + 18 * wave(i)),
  height:
    (d, wave, level = d.pick([1450, 5500, 11_800])) =>
    (i) =>
      level + 220 * wave(i),
  salinity: (_, wave) => (i) => 35 + 0.9 * wave(i),
  wind: (_, wave) => (i) => 14 * wave(i),
  humidity: (_, wave) => (i) => 0.004 * Math.exp(1.5 * wave(i)),
  rain:
    (d, wave, unit = d.pick([1e-8, 1e-5, 10])) =>
    (i) =>
      unit * Math.max(0, wave(i) - 0.3) ** 2,
  cloud: (_, wave) => (i) => Math.min(1, Math.max(0, 0.5 + 0.7 * wave(i))),
  seismic:
    (d, _, size = 10 ** d.between(-6, 5)) =>
    (i) =>
      size * d.normal() * Math.exp(-(i % 500) / 150),
  tracer:
    (d, _, size = 10 ** d.between(-14, 14)) =>
    () =>
      size * Math.exp(2 * d.normal()),
  counts:
    (d, _, most = d.pick([10, 100, 5000])) =>
    () =>
      Math.floor(most * d.random()),
  axis:
    (d, _, step = d.pick([1, 2.5, 0.1, 3600])) =>
    (i) =>
      step * (i + 1),
};

const INTEGER_FIELDS = {
  packed:
    (d, wave, most, size = most * d.between(0.02, 0.3)) =>
    (i) =>
      most / 2 + size * wave(i),
  signal:
    (d, wave, most, size = most * d.between(0.02, 0.6)) =>
    (i) =>
      size * wave(i),
  noise:
    (d, _, most, size = Math.max(3, most * d.between(0.005, 0.1))) =>
    () =>
      size * d.normal(),
  flags: (d) => () => Math.floor(10 * d.random() ** 2),
  counts:
    (d, _, most, mean = Math.min(most / 8, d.pick([5, 60, 900]))) =>
    () =>
      -mean * Math.log(1 - d.random()),
  index: (_d, _wave, most) => (i) => 1 + (i % most),
};

/** Puts a fill value or zeros over stretches, as land does on a map of the sea, or over scattered points. */
function masked(d, values, fills) {
  const [style, fill, land] = [d.pick(['none', 'none', 'none', 'land', 'start', 'gaps']), d.pick(fills), smooth(d)];
  const isHidden = (i) =>
    values.length >= 100 &&
    ((style === 'land' && land(i) > 0.3 && i % 100 > 15) ||
      (style === 'start' && i < 0.7 * values.length) ||
      (style === 'gaps' && d.random() < 0.1));
  return values.map((value, i) => (isHidden(i) ? fill : value));
}

function numbers(d, type, length, count) {
  const { bits } = describeFormat(type);
  if (REALS.includes(type)) {
    const name = d.pick(Object.keys(REAL_FIELDS));
    const valueAt = REAL_FIELDS[name](d, smooth(d));
    const places = /humidity|rain|seismic|tracer/.test(name) ? undefined : d.pick([undefined, undefined, 1, 2]);
    const kept = places ? (x) => Number(x.toFixed(places)) : d.random() < 0.15 ? Math.fround : (x) => x;
    const values = Array.from({ length: length * count }, (_, i) => kept(valueAt(i)));
    const all = masked(d, values, [
      0,
      -999,
      -9999,
      1e20,
      1e36,
      -999.9,
      ...(type.startsWith('float') ? [Number.NaN] : []),
    ]);
    return [
      name,
      Array.from({ length: count }, (_, i) => encodeReals(type, all.slice(i * length, (i + 1) * length)).bytes),
    ];
  }
  const isUnsigned = type.startsWith('u');
  // An unsigned field that stays below its top bit, or a signed byte that stays above zero, has two right names.
  const name = d.pick(Object.keys(INTEGER_FIELDS).filter((field) => !(isUnsigned && /signal|noise/.test(field))));
  const most = bits <= 16 ? 2 ** (isUnsigned ? bits : bits - 1) - 1 : d.pick([1000, 30_000, 2_000_000]);
  const valueAt = INTEGER_FIELDS[name](d, smooth(d), most);
  const values = Array.from({ length: length * count }, (_, i) => Math.round(valueAt(i)) + 0);
  const all = masked(d, values, bits === 8 || isUnsigned ? [0, most] : [0, -999, -9999, 32_767]);
  return [
    name,
    Array.from({ length: count }, (_, i) => encodeIntegers(type, all.slice(i * length, (i + 1) * length)).bytes),
  ];
}

const WORDS =
  'the of and wind at station was observed from level pressure data tape file record mean daily surface in north for with upper air ship report missing values are given by month year'.split(
    ' ',
  );

const LINES = {
  prose: (d) => `${Array.from({ length: 5 + Math.floor(6 * d.random()) }, () => d.pick(WORDS)).join(' ')}.`,
  program: (d, i) =>
    d.pick([
      `      DO ${i}0 I=1,N`,
      `      X(I)=A(I,${i})*Y(I)+0.5`,
      `   ${i}0 CONTINUE`,
      `C     ${LINES.prose(d)}`,
      '      CALL READIN(U,V,NLEV)',
      '      IF(K.GT.MAX) GO TO 99',
    ]),
  table: (d, i) =>
    `${String(72_000 + i).padStart(6)}${Array.from({ length: 8 }, () => (30 * d.normal()).toFixed(2).padStart(8)).join('')}`,
  stations: (d, i) =>
    `${10_000 + 37 * i} ${d.pick(WORDS).toUpperCase().padEnd(16)}${d.between(0, 90).toFixed(1)}N ${d.between(0, 180).toFixed(1)}W`,
};

function texts(d, code) {
  const name = d.pick(Object.keys(LINES));
  const [isCards, inBlock, count] = [d.random() < 0.6, d.pick([1, 1, 10]), d.pick([3, 12, 40])];
  const line = (i) =>
    LINES[name](d, i + 1)
      .slice(0, 80)
      .padEnd(isCards || inBlock > 1 ? 80 : 0);
  const records = Array.from({ length: count }, (_, i) =>
    Array.from({ length: inBlock }, (_, j) => line(i * inBlock + j)).join(''),
  );
  // Packed 6-bit text fills out its words.
  return [
    name,
    records.map(
      (text) => encodeText(code, code === 'display' ? text.padEnd(20 * Math.ceil(text.length / 20)) : text).bytes,
    ),
  ];
}

/** Case number `seed`: a file, its container, and the number type or character code of its records. */
export function corpusCase(seed) {
  const d = dice(seed);
  const names = [...REALS, ...INTEGERS, ...CODES];
  const truth = names[seed % names.length];
  const container = d.pick(Object.keys(CONTAINERS));
  const [length, count] = d.pick([
    [12, 20],
    [40, 1],
    [40, 6],
    [144, 1],
    [144, 4],
    [600, 1],
    [600, 3],
    [1280, 2],
  ]);
  const [field, records] = CODES.includes(truth) ? texts(d, truth) : numbers(d, truth, length, count);
  if (records.every((record) => record.every((byte) => byte === 0))) return corpusCase(seed + 1000 * names.length);
  return { truth, field, container, length, records, image: CONTAINERS[container](records).image };
}
