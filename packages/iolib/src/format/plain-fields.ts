// The fast path of formatted input. Nearly every numeric field was written by a program, and so is "plain": blanks,
// perhaps a minus, and digits, with the point and exponent exactly where the descriptor would put them. Such a field is
// read here in one pass. For any other these functions give NaN, and number-scanner.ts applies the full rules.
import { BLANK, LETTER_E, MINUS, PLUS, POINT, ZERO } from './codes.ts';
import type { Descriptor } from './descriptor.ts';
import { nearestProduct } from './powers-of-ten.ts';

const BILLION = 1_000_000_000;

/**
 * Receives the values of a run of plain fields. A loop that stored straight into callers' arrays, which are of several
 * kinds, would be slow.
 */
export const run: Float64Array = /* @__PURE__ */ new Float64Array(16);

/** Reads blanks, perhaps a minus, and up to nine digits that end the field. `-0` keeps its sign. */
function plainInteger(line: string, start: number, end: number): number {
  let value = 0;
  let weight = 1;
  let at = end - 1;
  let code = line.charCodeAt(at);
  if ((code - ZERO) >>> 0 > 9) return Number.NaN;
  // From the right, so that only one branch depends on the data.
  while ((code - ZERO) >>> 0 <= 9) {
    if (weight === BILLION) return Number.NaN;
    value = (value + Math.imul(code - ZERO, weight)) | 0;
    weight = Math.imul(weight, 10);
    if (--at < start) return value;
    code = line.charCodeAt(at);
  }
  const isNegative = Number(code === MINUS);
  let others = code ^ (BLANK + isNegative * (MINUS - BLANK));
  while (--at >= start) others |= line.charCodeAt(at) ^ BLANK;
  return others === 0 ? value * (1 - 2 * isNegative) : Number.NaN;
}

/** As Fw.d or Ew.d writes a number: `places` digits after the point, then perhaps `E+nn`, which overrides `scale`. */
function plainReal(line: string, start: number, end: number, places: number, scale: number): number {
  let power = -scale;
  let stop = end;
  if (end - start > 4 && (line.charCodeAt(end - 4) | 1) === LETTER_E) {
    const sign = line.charCodeAt(end - 3);
    const tens = line.charCodeAt(end - 2) - ZERO;
    const units = line.charCodeAt(end - 1) - ZERO;
    if (Math.abs(sign - (PLUS + 1)) !== 1 || tens >>> 0 > 9 || units >>> 0 > 9) return Number.NaN;
    // The codes of plus and minus are 43 and 45, so 44 less the code is the exponent's sign.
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

// Integers and reals have a loop each, so that the JavaScript engine can optimise each for its kind of number.

/** Reads up to `count` fields into `run`, for as long as they are plain. Returns how many it read. */
export function plainIntegers(line: string, column: number, { width }: Descriptor, count: number): number {
  for (let i = 0, start = column; i < count; i++, start += width) {
    const value = plainInteger(line, start, start + width);
    if (Number.isNaN(value)) return i;
    run[i] = value | 0;
  }
  return count;
}

export function plainReals(
  line: string,
  column: number,
  { width, digits }: Descriptor,
  count: number,
  scale: number,
): number {
  for (let i = 0, start = column; i < count; i++, start += width) {
    const value = plainReal(line, start, start + width, digits, scale);
    if (Number.isNaN(value)) return i;
    run[i] = value;
  }
  return count;
}
