// The form that every real passes through on its way to another format. It holds each of them exactly.
import { badArgument, describeValue } from '../checks.ts';
import { bitLength, powerOfTwo, scale } from './powers.ts';

/** Which neighbour stands for a value that falls between two. `up` and `down` are toward plus and minus infinity. */
export type Rounding = 'nearest-even' | 'nearest-away' | 'toward-zero' | 'up' | 'down';

export function checkRounding(routine: string, rounding: Rounding): void {
  if (rounding === 'nearest-even' || ['nearest-away', 'toward-zero', 'up', 'down'].includes(rounding)) return;
  const wanted = 'nearest-even, nearest-away, toward-zero, up or down';
  throw badArgument(routine, `rounding must be ${wanted}, not ${describeValue(rounding)}`);
}

export const FINITE = 0;
/** Beyond the range of the format that it came from: the Cray's overflow mark. */
export const OVERFLOWED = 1;
export const INFINITE = 2;
export const NOT_A_NUMBER = 3;

const TWO_48: number = 0x1_0000_0000_0000;
const TWO_47: number = 0x8000_0000_0000;

let binary64: DataView | undefined;

/** The e for which |x| lies in [2^(e-1), 2^e). */
function exponentOf(x: number): number {
  binary64 ??= new DataView(new ArrayBuffer(8));
  binary64.setFloat64(0, x);
  const field = (binary64.getUint16(0) >> 4) & 0x7ff;
  return field > 0 ? field - 1022 : bitLength(scale(Math.abs(x), 1074)) - 1074;
}

/** ±(high / 2^48 + low / 2^96) · 2^exponent, with `high` either 0 or from 2^47 to 2^48 - 1. */
export class WideReal {
  state: number = FINITE;
  negative = false;
  exponent = 0;
  high = 0;
  /** Below 2^48. Whole, except for the guard bits that `setSum` leaves for `round`. */
  low = 0;

  /** Takes a fraction that need not be normalised. */
  set(negative: boolean, exponent: number, high: number, low: number): void {
    this.state = FINITE;
    this.negative = negative;
    this.exponent = exponent;
    this.high = high;
    this.low = low;
    while (this.high < TWO_47 && (this.high > 0 || this.low > 0)) {
      const shift = 48 - bitLength(this.high);
      const shifted = this.low * powerOfTwo(shift);
      const carried = Math.floor(shifted / TWO_48);
      this.high = this.high * powerOfTwo(shift) + carried;
      this.low = shifted - carried * TWO_48;
      this.exponent -= shift;
    }
  }

  setNumber(x: number): void {
    const negative = x < 0 || 1 / x < 0;
    if (x === 0 || !Number.isFinite(x)) {
      this.set(negative, 0, 0, 0);
      if (x !== 0) this.state = Number.isNaN(x) ? NOT_A_NUMBER : INFINITE;
      return;
    }
    const exponent = exponentOf(x);
    const fraction = scale(Math.abs(x), 48 - exponent);
    const high = Math.floor(fraction);
    this.set(negative, exponent, high, (fraction - high) * TWO_48);
  }

  /** Takes a + b. What lies past 96 bits is rounded to odd in eighths, so that a later rounding is the only one. */
  setSum(a: number, b: number): void {
    const sum = b === 0 ? a : a + b;
    const error = Math.abs(a) >= Math.abs(b) ? b - (sum - a) : a - (sum - b);
    this.setNumber(sum);
    if (this.state !== FINITE || error === 0) return;
    const outward = this.negative ? -error : error;
    const eighths = scale(outward, 99 - this.exponent) || Math.sign(outward) * Number.MIN_VALUE;
    const below = Math.floor(eighths);
    const low = this.low + (below !== eighths && below % 2 === 0 ? below + 1 : below) / 8;
    const carry = Math.floor(low / TWO_48);
    this.set(this.negative, this.exponent, this.high + carry, low - carry * TWO_48);
  }

  /** Keeps the leading `bits` of the fraction, at most 96. With none or fewer kept, the result may be zero. */
  round(bits: number, rounding: Rounding): void {
    if (this.high === 0) return;
    const inLow = bits > 48;
    // Dropping 50 bits or any more leaves the same: nothing, and less than half a unit.
    const unit = powerOfTwo(inLow ? 96 - bits : Math.min(48 - bits, 50));
    const part = inLow ? this.low : this.high;
    const kept = Math.floor(part / unit);
    const dropped = part - kept * unit;
    const further = inLow ? 0 : this.low;
    if (dropped === 0 && further === 0) return;

    const pastHalf = dropped - unit / 2 + further / TWO_48;
    const rounded = (this.roundsAway(rounding, pastHalf, kept) ? kept + 1 : kept) * unit;
    if (inLow && rounded < TWO_48) {
      this.low = rounded;
      return;
    }
    this.high = inLow ? this.high + 1 : rounded;
    this.low = 0;
    if (this.high >= TWO_48) {
      this.high = TWO_47;
      this.exponent += 1 - Math.min(bits, 0);
    }
  }

  /** Whether a directed rounding moves this value away from zero. */
  isDirectedOutward(rounding: Rounding): boolean {
    return rounding === (this.negative ? 'down' : 'up');
  }

  private roundsAway(rounding: Rounding, pastHalf: number, kept: number): boolean {
    if (rounding === 'nearest-even') return pastHalf > 0 || (pastHalf === 0 && kept % 2 === 1);
    return rounding === 'nearest-away' ? pastHalf >= 0 : this.isDirectedOutward(rounding);
  }
}
