// The machine has no 64-bit multiply. A product is made of shifts, or of six products of 24-bit pieces.
import type { Builder } from './builder.ts';
import type { Temp } from './ir.ts';

/** The floating-point multiplier gives the exact product of two integers of 24 bits in bits 16-39. */
const PIECE_BITS = 24;
const PIECE_MASK = 0xff_ffff_00_0000n;
/** A product with a constant that needs more shifts than this is left to the multiplier. */
const MOST_SHIFTS = 6;

/** A number as a sum of powers of two with signs, as few as can be. */
function signedPowers(number: bigint): [shift: number, isNegative: boolean][] {
  const terms: [number, boolean][] = [];
  for (let shift = 0, rest = number; rest !== 0n && shift < 64; shift++, rest >>= 1n) {
    if ((rest & 1n) === 0n) continue;
    const isNegative = (rest & 3n) === 3n;
    terms.push([shift, isNegative]);
    rest += isNegative ? 1n : -1n;
  }
  return terms.reverse();
}

/** Exact modulo 2^64. */
export function multiplyIntegers(code: Builder, x: Temp, y: Temp): Temp {
  const [factor, other] = x.constant === undefined ? [y.constant, x] : [x.constant, y];
  if (factor !== undefined && other.constant !== undefined) return code.s(factor * other.constant);
  const terms = factor === undefined ? undefined : signedPowers(BigInt.asIntN(64, factor));
  if (terms && terms.length <= MOST_SHIFTS)
    return terms.reduce(
      (sum, [shift, isNegative]) => code.compute(isNegative ? 'subtract' : 'add', sum, code.shift(other, shift)),
      code.s(0),
    );
  const [xs, ys] = [x, y].map((word) =>
    [1, 0, -1].map((place) => code.compute('and', code.shift(word, place * PIECE_BITS), code.s(PIECE_MASK))),
  );
  let product = code.s(0);
  for (let place = 2; place >= 0; place--) {
    product = code.shift(product, PIECE_BITS);
    for (let i = 0; i <= place; i++) {
      const pieces = [xs[i], ys[place - i]];
      if (pieces.every(({ constant }) => constant !== 0n))
        product = code.compute('add', product, code.compute('floatMultiply', ...pieces));
    }
  }
  return product;
}
