// A history tape's grid, times, names and units, under the names that NCAR's later models use in netCDF.
import { type ColumnSource, columnOf } from '../layout/rows.ts';
import type { Field } from '../layout/types.ts';
import type { HistoryHeader } from './header.ts';

type Attributes = Record<string, string>;

const SECONDS_IN_DAY = 86_400;
const COORDINATE_NAMES = [
  'time',
  'date',
  'datesec',
  'lon',
  'lat',
  'gw',
  'lev',
  'ilev',
  'hyam',
  'hybm',
  'hyai',
  'hybi',
  'P0',
];
const CELL_METHODS = [undefined, 'time: mean', 'time: minimum', 'time: maximum'];

/** By the tens digit of the tape's type. */
const VERTICAL_COORDINATES: Record<number, string> = {
  0: 'sigma',
  1: 'pressure',
  3: 'potential temperature',
  4: 'hybrid',
  5: 'pressure',
};

/** The tapes' spellings, in capitals and eight characters, as UDUNITS reads them. */
const UNITS = new Map(
  Object.entries({
    PA: 'Pa',
    'PA/S': 'Pa/s',
    M: 'm',
    'M/S': 'm/s',
    'M/S2': 'm/s2',
    'M2/S': 'm2/s',
    'M2/S2': 'm2/s2',
    '1/S': '1/s',
    'K/S': 'K/s',
    'K/M': 'K/m',
    'KG/KG': 'kg/kg',
    'KG/KGS': 'kg/kg/s',
    'KG/M2': 'kg/m2',
    'KG/M2S': 'kg/m2/s',
    'KG/M2/S': 'kg/m2/s',
    'G/M2': 'g/m2',
    'N/M2': 'N/m2',
    'W/M2': 'W/m2',
    FRACTION: '1',
  }),
);

/** The fields' names as netCDF allows them, each different from the others and from the coordinates. */
export function uniqueNames(names: readonly string[]): string[] {
  const taken = new Set(COORDINATE_NAMES);
  return names.map((written) => {
    const stem = written.replace(/\W/g, '_') || 'unnamed';
    let name = stem;
    for (let use = 2; taken.has(name); use++) name = `${stem}_${use}`;
    taken.add(name);
    return name;
  });
}

/** The attributes of field number `index`, from 0. */
export function attributesOf({ units, entries }: HistoryHeader, index: number): Attributes {
  const method = CELL_METHODS[entries[index].statistic];
  return {
    ...(units[index] && { units: UNITS.get(units[index]) ?? units[index] }),
    ...(method && { cell_methods: method }),
  };
}

/** Describes an array of reals with named dimensions, for output only. */
export function realField(
  name: string,
  dimensions: readonly [name: string, length: number][],
  attributes: Attributes,
): Field {
  const repeats = dimensions.map(([dimension, count]) => ({ name: dimension, count, stride: 0 }));
  return {
    name,
    kind: 'real',
    type: 'cray64',
    bits: 64,
    start: 0,
    length: 1,
    repeats,
    inRows: false,
    isShaped: true,
    attributes,
  };
}

function listed(field: Field, values: ArrayLike<number>): ColumnSource {
  return columnOf(field, (first, count) => ({
    values: Float64Array.from({ length: count }, (_, i) => values[first + i]),
  }));
}

function along(dimension: string, name: string, values: ArrayLike<number>, attributes: Attributes): ColumnSource {
  return listed(realField(name, [[dimension, values.length]], attributes), values);
}

function verticalColumns({ reals, levels, latitudes, tapeType }: HistoryHeader): ColumnSource[] {
  const kind = VERTICAL_COORDINATES[Math.floor(tapeType / 10) % 10] ?? 'model';
  const points = 2 * levels + 1;
  if (reals.length !== 3 * points + 2 * latitudes) {
    return reals.length === levels + 2 * latitudes
      ? [along('lev', 'lev', reals.subarray(0, levels), { long_name: `${kind} level` })]
      : [];
  }
  // Three lists, A + B, A and B, each of which runs down from the top through interfaces and midpoints in turn.
  return (['lev', 'ilev'] as const).flatMap((name) => {
    const [where, letter, parity] = name === 'lev' ? ['midpoints', 'm', 1] : ['interfaces', 'i', 0];
    const [sum, a, b] = [0, 1, 2].map((list) =>
      reals.subarray(list * points, (list + 1) * points).filter((_, i) => i % 2 === parity),
    );
    if (kind !== 'hybrid') return [along(name, name, sum, { long_name: `${kind} level at ${where}` })];
    const attributes = {
      long_name: `hybrid level at ${where}, 1000 (A + B)`,
      standard_name: 'atmosphere_hybrid_sigma_pressure_coordinate',
      positive: 'down',
      formula_terms: `a: hya${letter} b: hyb${letter} p0: P0 ps: PS`,
    };
    return [
      along(
        name,
        name,
        a.map((value, i) => 1000 * (value + b[i])),
        attributes,
      ),
      along(name, `hya${letter}`, a, { long_name: `hybrid coefficient A at ${where}` }),
      along(name, `hyb${letter}`, b, { long_name: `hybrid coefficient B at ${where}` }),
      ...(parity ? [listed(realField('P0', [], { long_name: 'reference pressure', units: 'Pa' }), [100_000])] : []),
    ];
  });
}

/** The variables that hold for every sample: longitudes, latitudes, their weights, and the levels. */
export function gridColumns(header: HistoryHeader): ColumnSource[] {
  const { reals, longitudes, latitudes } = header;
  const circle = Array.from({ length: longitudes }, (_, i) => (360 * i) / longitudes);
  return [
    along('lon', 'lon', circle, { long_name: 'longitude', units: 'degrees_east' }),
    along('lat', 'lat', reals.subarray(-2 * latitudes, -latitudes), { long_name: 'latitude', units: 'degrees_north' }),
    along('lat', 'gw', reals.subarray(-latitudes), { long_name: 'Gaussian weight' }),
    ...verticalColumns(header),
  ];
}

/** The run's base date, as a year and a moment in 2001, which like the model's years has 365 days; undefined if it is no date. */
function baseOf({ baseDate, baseDateSeconds }: HistoryHeader): { year: number; moment: Date } | undefined {
  const [year, month, day] = [Math.floor(baseDate / 10_000), Math.floor(baseDate / 100) % 100, baseDate % 100];
  const moment = new Date(Date.UTC(2001, month - 1, day, 0, 0, baseDateSeconds));
  return year >= 0 && moment.getUTCMonth() === month - 1 && moment.getUTCDate() === day ? { year, moment } : undefined;
}

function timeAttributes(header: HistoryHeader): Attributes {
  const base = baseOf(header);
  if (!base) return { long_name: 'days since the base day' };
  const { year, moment } = base;
  const text = `${String(year).padStart(4, '0')}${moment.toISOString().slice(4, 19).replace('T', ' ')}`;
  return { long_name: 'time', units: `days since ${text}`, calendar: 'noleap' };
}

/** The base date as a count of days, or 0 if it is no date. */
function baseDays(header: HistoryHeader): number {
  const base = baseOf(header);
  return base ? 365 * base.year + (base.moment.getTime() - Date.UTC(2001, 0, 1)) / 1000 / SECONDS_IN_DAY : 0;
}

/** A sample's time, as columns of one value, counted from the base date of the header `first`. */
export function timeColumns(header: HistoryHeader, first: HistoryHeader): ColumnSource[] {
  const { day, daySeconds, baseDay, baseDaySeconds, date, dateSeconds } = header;
  const integer = (name: string, longName: string): Field => ({
    ...realField(name, [], { long_name: longName }),
    kind: 'integer',
    type: 'int32',
    bits: 32,
  });
  return [
    listed(realField('time', [], timeAttributes(first)), [
      baseDays(header) - baseDays(first) + day - baseDay + (daySeconds - baseDaySeconds) / SECONDS_IN_DAY,
    ]),
    listed(integer('date', 'date, as yymmdd'), [date]),
    listed(integer('datesec', 'seconds into the date'), [dateSeconds]),
  ];
}
