// Loops that encode binary64 values, seen as pairs of 32-bit halves, rounding to nearest even. Each works from item
// `from` until it meets a value that is subnormal, not finite or near the ends of the target's range, and returns
// where it stopped.
import type { FormatDescription } from './formats.ts';

export type FastEncoder = (
  halves: Int32Array,
  from: number,
  to: number,
  view: DataView,
  at: number,
  step: number,
  le: boolean,
) => number;

const SIGN = -0x8000_0000;

const toCray: FastEncoder = (halves, from, to, view, at, step, le): number => {
  const upperAt = le ? 4 : 0;
  const lowerAt = 4 - upperAt;
  for (let i = from, p = at; i < to; i++, p += step) {
    const low = halves[2 * i];
    const high = halves[2 * i + 1];
    let upper = 0;
    let lower = 0;
    if (((high << 1) | low) !== 0) {
      const field = (high >>> 20) & 0x7ff;
      if (field === 0 || field === 0x7ff) return i;
      // Rounding the IEEE bits as one integer lets a carry run on into the exponent.
      const rounded = (low >>> 5) + (((low & 31) + 15 + ((low >>> 5) & 1)) >>> 5);
      const top = (high & ~SIGN) + (rounded >>> 27);
      upper = (high & SIGN) | (((top >>> 20) + 0x4000 - 1022) << 16) | 0x8000 | ((top >>> 5) & 0x7fff);
      lower = (top << 27) | (rounded & 0x7ff_ffff);
    }
    view.setInt32(p + upperAt, upper, le);
    view.setInt32(p + lowerAt, lower, le);
  }
  return to;
};

/** The IBM exponent field times 4, plus the places that the 53-bit fraction moves left to fill 56. */
function ibmQuarters(high: number): number {
  return ((high >>> 20) & 0x7ff) - 763;
}

const toIbm32: FastEncoder = (halves, from, to, view, at, step, le): number => {
  for (let i = from, p = at; i < to; i++, p += step) {
    const low = halves[2 * i];
    const high = halves[2 * i + 1];
    let bits = 0;
    if (((high << 1) | low) !== 0) {
      const quarters = ibmQuarters(high);
      if (quarters >>> 0 >= 511) return i;
      const shift = quarters & 3;
      const fraction = (((high & 0xf_ffff) | 0x10_0000) << shift) | ((low >>> 1) >>> (31 - shift));
      const dropped = low << shift;
      const rounded = fraction + (dropped < 0 && ((dropped << 1) | (fraction & 1)) !== 0 ? 1 : 0);
      bits = ((quarters >> 2) << 24) + rounded + ((rounded >>> 24) << 20);
    }
    view.setInt32(p, (high & SIGN) | bits, le);
  }
  return to;
};

const toIbm64: FastEncoder = (halves, from, to, view, at, step, le): number => {
  const upperAt = le ? 4 : 0;
  const lowerAt = 4 - upperAt;
  for (let i = from, p = at; i < to; i++, p += step) {
    const low = halves[2 * i];
    const high = halves[2 * i + 1];
    const quarters = ibmQuarters(high);
    const shift = quarters & 3;
    let bits = 0;
    if (((high << 1) | low) !== 0) {
      if (quarters >>> 0 >= 512) return i;
      bits = ((quarters >> 2) << 24) | (((high & 0xf_ffff) | 0x10_0000) << shift) | ((low >>> 1) >>> (31 - shift));
    }
    view.setInt32(p + upperAt, (high & SIGN) | bits, le);
    view.setInt32(p + lowerAt, low << shift, le);
  }
  return to;
};

export function fastEncoder({ family, bits }: FormatDescription): FastEncoder | undefined {
  if (family === 'cray') return bits === 64 ? toCray : undefined;
  if (family !== 'ibm') return undefined;
  return bits === 32 ? toIbm32 : bits === 64 ? toIbm64 : undefined;
}
