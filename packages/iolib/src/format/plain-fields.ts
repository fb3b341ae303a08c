// Fields as programs write them, read in one pass with no state. NaN leaves anything else to the scanner.
import { nearestProduct } from './powers-of-ten.ts';

const BLANK = 32;
const PLUS = 43;
const MINUS = 45;
const POINT = 46;
const ZERO = 48;

/** Blanks, perhaps a minus, and digits to the end. The sign of zero is kept. */
export function plainInteger(line: string, start: number, end: number): number {
  let value = 0;
  let weight = 1;
  let at = end - 1;
  let code = line.charCodeAt(at);
  if ((code - ZERO) >>> 0 > 9 || end - start > 15) return Number.NaN;
  // From the right, so that only one branch depends on the data.
  while ((code - ZERO) >>> 0 <= 9) {
    value += (code - ZERO) * weight;
    weight *= 10;
    if (--at < start) return value;
    code = line.charCodeAt(at);
  }
  const isNegative = Number(code === MINUS);
  let others = code ^ (BLANK + isNegative * (MINUS - BLANK));
  while (--at >= start) others |= line.charCodeAt(at) ^ BLANK;
  return others === 0 ? value * (1 - 2 * isNegative) : Number.NaN;
}

/** As Fw.d or Ew.d writes a number: `places` digits after the point, then perhaps `E+nn`, which overrides `scale`. */
export function plainReal(line: string, start: number, end: number, places: number, scale: number): number {
  let power = -scale;
  let stop = end;
  if (end - start > 4 && (line.charCodeAt(end - 4) | 1) === 0x45) {
    const sign = line.charCodeAt(end - 3);
    const tens = line.charCodeAt(end - 2) - ZERO;
    const units = line.charCodeAt(end - 1) - ZERO;
    if (Math.abs(sign - (PLUS + 1)) !== 1 || tens >>> 0 > 9 || units >>> 0 > 9) return Number.NaN;
    // Plus and minus lie on either side of one code.
    power = (PLUS + 1 - sign) * (10 * tens + units);
    stop -= 4;
  }
  const point = stop - places - 1;
  if (point <= start || line.charCodeAt(point) !== POINT) return Number.NaN;
  const whole = plainInteger(line, start, point);
  let significand = Math.abs(whole);
  for (let at = point + 1; at < stop; at++) {
    const digit = line.charCodeAt(at) - ZERO;
    if (digit >>> 0 > 9) return Number.NaN;
    significand = significand * 10 + digit;
  }
  if (!(significand <= Number.MAX_SAFE_INTEGER)) return Number.NaN;
  return nearestProduct(significand, power - places) * (1 - 2 * Number(1 / whole < 0));
}
