// Loops for the common reals, on byte boundaries, rounded to nearest even. Each converts from item `from` until it
// nears the end or a value that may be out of range, and returns where it stopped; the general code takes one value
// from there. Four values a turn share the loop's checks, and each format and type of output has its own loop,
// since one that met two would run at half the speed.
import type { FormatDescription } from './formats.ts';
import { powerOfTwo } from './powers.ts';

export type FastDecoder = (
  view: DataView,
  at: number,
  step: number,
  le: boolean,
  out: Float64Array | Float32Array,
  from: number,
  to: number,
) => number;

/** The worth of a fraction's last bit, by sign and exponent; NaN where the value may be out of the target's range. */
type Units = Float64Array;

/** For binary32, then binary64. */
const crayTables: Units[] = [];
const ibmTables: Units[] = [];
let vaxTable: Units | undefined;

function crayUnits(leastPower: number, mostPower: number): Units {
  const units = new Float64Array(0x10000).fill(Number.NaN);
  for (let power = leastPower; power <= mostPower; power++) {
    units[0x4030 + power] = powerOfTwo(power);
    units[0xc030 + power] = -powerOfTwo(power);
  }
  return units;
}

function ibmUnits(leastPower: number, mostPower: number): Units {
  return new Float64Array(0x100).map((_, head) => {
    const power = 4 * ((head & 0x7f) - 64) - 24;
    return power < leastPower || power > mostPower ? Number.NaN : (head > 0x7f ? -1 : 1) * powerOfTwo(power);
  });
}

function allIbmUnits(): Units {
  ibmTables[1] ??= ibmUnits(-1074, 1024 - 24);
  return ibmTables[1];
}

function cray64At(view: DataView, upperAt: number, lowerAt: number, le: boolean, units: Units): number {
  const upper = view.getInt32(upperAt, le);
  const lower = view.getUint32(lowerAt, le);
  return (upper | lower) === 0 ? 0 : ((upper & 0xffff) * 2 ** 32 + lower) * units[upper >>> 16];
}

function ibm32At(view: DataView, at: number, le: boolean, units: Units): number {
  const bits = view.getInt32(at, le);
  return bits === 0 ? 0 : (bits & 0xff_ffff) * units[bits >>> 24];
}

/** The sum is the only rounding. */
function ibm64At(view: DataView, upperAt: number, lowerAt: number, le: boolean, units: Units): number {
  const upper = view.getInt32(upperAt, le);
  return ((upper & 0xff_ffff) + view.getUint32(lowerAt, le) * 2 ** -32) * units[upper >>> 24];
}

const fromCray64: FastDecoder = (view, at, step, le, out, from, to): number => {
  crayTables[1] ??= crayUnits(-1074, 1024 - 48);
  const units = crayTables[1];
  const toLower = le ? -4 : 4;
  let i = from;
  for (let p = le ? at + 4 : at; i + 4 <= to; i += 4, p += 4 * step) {
    const a = cray64At(view, p, p + toLower, le, units);
    const b = cray64At(view, p + step, p + step + toLower, le, units);
    const c = cray64At(view, p + 2 * step, p + 2 * step + toLower, le, units);
    const d = cray64At(view, p + 3 * step, p + 3 * step + toLower, le, units);
    if (Number.isNaN(a + b + (c + d))) break;
    out[i] = a;
    out[i + 1] = b;
    out[i + 2] = c;
    out[i + 3] = d;
  }
  return i;
};

const fromCray64ToSingle: FastDecoder = (view, at, step, le, out, from, to): number => {
  crayTables[0] ??= crayUnits(-149, 127 - 48);
  const units = crayTables[0];
  const toLower = le ? -4 : 4;
  let i = from;
  for (let p = le ? at + 4 : at; i + 4 <= to; i += 4, p += 4 * step) {
    const a = cray64At(view, p, p + toLower, le, units);
    const b = cray64At(view, p + step, p + step + toLower, le, units);
    const c = cray64At(view, p + 2 * step, p + 2 * step + toLower, le, units);
    const d = cray64At(view, p + 3 * step, p + 3 * step + toLower, le, units);
    if (Number.isNaN(a + b + (c + d))) break;
    out[i] = a;
    out[i + 1] = b;
    out[i + 2] = c;
    out[i + 3] = d;
  }
  return i;
};

const fromIbm32: FastDecoder = (view, at, step, le, out, from, to): number => {
  const units = allIbmUnits();
  let i = from;
  for (let p = at; i + 4 <= to; i += 4, p += 4 * step) {
    const a = ibm32At(view, p, le, units);
    const b = ibm32At(view, p + step, le, units);
    const c = ibm32At(view, p + 2 * step, le, units);
    const d = ibm32At(view, p + 3 * step, le, units);
    out[i] = a;
    out[i + 1] = b;
    out[i + 2] = c;
    out[i + 3] = d;
  }
  return i;
};

const fromIbm32ToSingle: FastDecoder = (view, at, step, le, out, from, to): number => {
  ibmTables[0] ??= ibmUnits(-149, 128 - 24);
  const units = ibmTables[0];
  let i = from;
  for (let p = at; i + 4 <= to; i += 4, p += 4 * step) {
    const a = ibm32At(view, p, le, units);
    const b = ibm32At(view, p + step, le, units);
    const c = ibm32At(view, p + 2 * step, le, units);
    const d = ibm32At(view, p + 3 * step, le, units);
    if (Number.isNaN(a + b + (c + d))) break;
    out[i] = a;
    out[i + 1] = b;
    out[i + 2] = c;
    out[i + 3] = d;
  }
  return i;
};

const fromIbm64: FastDecoder = (view, at, step, le, out, from, to): number => {
  const units = allIbmUnits();
  const toLower = le ? -4 : 4;
  let i = from;
  for (let p = le ? at + 4 : at; i + 4 <= to; i += 4, p += 4 * step) {
    const a = ibm64At(view, p, p + toLower, le, units);
    const b = ibm64At(view, p + step, p + step + toLower, le, units);
    const c = ibm64At(view, p + 2 * step, p + 2 * step + toLower, le, units);
    const d = ibm64At(view, p + 3 * step, p + 3 * step + toLower, le, units);
    out[i] = a;
    out[i + 1] = b;
    out[i + 2] = c;
    out[i + 3] = d;
  }
  return i;
};

const fromFloat32: FastDecoder = (view, at, step, le, out, from, to): number => {
  for (let i = from, p = at; i < to; i++, p += step) out[i] = view.getFloat32(p, le);
  return to;
};

const fromFloat64: FastDecoder = (view, at, step, le, out, from, to): number => {
  for (let i = from, p = at; i < to; i++, p += step) out[i] = view.getFloat64(p, le);
  return to;
};

/** The worth of a VAX F fraction's last bit, by sign and exponent: 0 for zero, and NaN for a reserved operand. */
function vaxUnits(): Units {
  return new Float64Array(0x200).map((_, head) => {
    if (head % 0x100 === 0) return head === 0 ? 0 : Number.NaN;
    return (head > 0xff ? -1 : 1) * powerOfTwo((head & 0xff) - 128 - 24);
  });
}

const fromVaxF: FastDecoder = (view, at, step, _le, out, from, to): number => {
  vaxTable ??= vaxUnits();
  const units = vaxTable;
  for (let i = from, p = at; i < to; i++, p += step) {
    const bits = view.getInt32(p, true);
    out[i] = (0x80_0000 | ((bits & 0x7f) << 16) | (bits >>> 16)) * units[(bits >>> 7) & 0x1ff];
  }
  return to;
};

/** The loop for a format, into binary32 if `single` and else binary64; undefined if only the general code serves. */
export function fastDecoder({ family, bits }: FormatDescription, single: boolean): FastDecoder | undefined {
  if (family.startsWith('vax')) return bits === 32 ? fromVaxF : undefined;
  if (bits === 32) return family === 'float' ? fromFloat32 : single ? fromIbm32ToSingle : fromIbm32;
  if (bits !== 64) return undefined;
  if (family === 'cray') return single ? fromCray64ToSingle : fromCray64;
  return single ? undefined : family === 'ibm' ? fromIbm64 : fromFloat64;
}
