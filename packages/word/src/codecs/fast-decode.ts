// Loops for the common reals, on byte boundaries, rounded to nearest even. Each converts from item `from` until it
// meets a value that may be out of range, and returns where it stopped; the general code takes that one value.
// There is a loop for each type of output, since one that met both would run at half the speed.
import type { FormatDescription } from './formats.ts';
import { powerOfTwo } from './powers.ts';

type Decoder<Out> = (
  view: DataView,
  at: number,
  step: number,
  le: boolean,
  out: Out,
  from: number,
  to: number,
) => number;
export type FastDecoder = Decoder<Float64Array | Float32Array>;

let crayUnits: Float64Array | undefined;
let ibmUnits: Float64Array | undefined;

/** The worth of a coefficient's last bit, by sign and exponent; NaN where the product may not be exact. */
function tabulateCray(): Float64Array {
  const units = new Float64Array(0x10000).fill(Number.NaN);
  for (let power = -1074; power <= 1024 - 48; power++) {
    units[0x4030 + power] = powerOfTwo(power);
    units[0xc030 + power] = -powerOfTwo(power);
  }
  return units;
}

/** The worth of the last bit of a 24-bit fraction, by sign and exponent. */
function tabulateIbm(): Float64Array {
  return new Float64Array(0x100).map((_, head) => (head > 0x7f ? -1 : 1) * powerOfTwo(4 * ((head & 0x7f) - 64) - 24));
}

const crayToFloat64: Decoder<Float64Array> = (view, at, step, le, out, from, to): number => {
  crayUnits ??= tabulateCray();
  const units = crayUnits;
  const upperAt = le ? 4 : 0;
  const lowerAt = 4 - upperAt;
  for (let i = from, p = at; i < to; i++, p += step) {
    const upper = view.getInt32(p + upperAt, le);
    const lower = view.getUint32(p + lowerAt, le);
    const value = ((upper & 0xffff) * 2 ** 32 + lower) * units[upper >>> 16];
    if (!Number.isNaN(value)) out[i] = value;
    else if ((upper | lower) === 0) out[i] = 0;
    else return i;
  }
  return to;
};

const crayToFloat32: Decoder<Float32Array> = (view, at, step, le, out, from, to): number => {
  crayUnits ??= tabulateCray();
  const units = crayUnits;
  const upperAt = le ? 4 : 0;
  const lowerAt = 4 - upperAt;
  for (let i = from, p = at; i < to; i++, p += step) {
    const upper = view.getInt32(p + upperAt, le);
    const lower = view.getUint32(p + lowerAt, le);
    // With an exponent from -100 to 127, even an unnormalised value is in range.
    if ((((upper >>> 16) - 0x4000 + 100) & 0x7fff) > 227 && (upper | lower) !== 0) return i;
    out[i] = (upper | lower) === 0 ? 0 : ((upper & 0xffff) * 2 ** 32 + lower) * units[upper >>> 16];
  }
  return to;
};

const ibm32ToFloat64: Decoder<Float64Array> = (view, at, step, le, out, from, to): number => {
  ibmUnits ??= tabulateIbm();
  const units = ibmUnits;
  for (let i = from, p = at; i < to; i++, p += step) {
    const bits = view.getInt32(p, le);
    out[i] = (bits & 0xff_ffff) * units[bits >>> 24];
  }
  return to;
};

const ibm32ToFloat32: Decoder<Float32Array> = (view, at, step, le, out, from, to): number => {
  ibmUnits ??= tabulateIbm();
  const units = ibmUnits;
  for (let i = from, p = at; i < to; i++, p += step) {
    const bits = view.getInt32(p, le);
    // With a power of 16 from -31 to 32, every fraction is in range.
    if (((bits >>> 24) - 0x21) & 0x40 && bits & 0xff_ffff) return i;
    out[i] = (bits & 0xff_ffff) * units[bits >>> 24];
  }
  return to;
};

const ibm64ToFloat64: Decoder<Float64Array> = (view, at, step, le, out, from, to): number => {
  ibmUnits ??= tabulateIbm();
  const units = ibmUnits;
  const upperAt = le ? 4 : 0;
  const lowerAt = 4 - upperAt;
  for (let i = from, p = at; i < to; i++, p += step) {
    const upper = view.getInt32(p + upperAt, le);
    // The sum is the only rounding.
    out[i] = ((upper & 0xff_ffff) + view.getUint32(p + lowerAt, le) * 2 ** -32) * units[upper >>> 24];
  }
  return to;
};

const copyFloat32: FastDecoder = (view, at, step, le, out, from, to): number => {
  for (let i = from, p = at; i < to; i++, p += step) out[i] = view.getFloat32(p, le);
  return to;
};

const copyFloat64: Decoder<Float64Array> = (view, at, step, le, out, from, to): number => {
  for (let i = from, p = at; i < to; i++, p += step) out[i] = view.getFloat64(p, le);
  return to;
};

export function fastDecoder({ family, bits }: FormatDescription, single: boolean): FastDecoder | undefined {
  if (bits === 32) {
    return family === 'float' ? copyFloat32 : ((single ? ibm32ToFloat32 : ibm32ToFloat64) as FastDecoder);
  }
  if (bits !== 64) return undefined;
  if (family === 'cray') return (single ? crayToFloat32 : crayToFloat64) as FastDecoder;
  return single ? undefined : ((family === 'ibm' ? ibm64ToFloat64 : copyFloat64) as FastDecoder);
}
