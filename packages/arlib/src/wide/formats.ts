// The formats that are made of binary64 numbers, and 64-bit integers.
import type { Complex, Double } from '@coslib/word';
import type { WideComplex } from './complex.ts';
import type { Format } from './evaluate.ts';
import { add, floorUnits, fromInteger, fromNumber, toParts, type Wide } from './number.ts';

const OVERFLOW = 'the result is above 1.8e308, which only Cray words can hold';

function widenSum(parts: readonly number[]): Wide | undefined {
  return parts.every(Number.isFinite) ? parts.map(fromNumber).reduce(add) : undefined;
}

function narrowSum(value: Wide, count: number): number[] | undefined {
  const parts = toParts(value, count);
  return Number.isFinite(parts[0]) ? parts : undefined;
}

/** The complex format whose two parts have the format `part`. */
export function complexFormat<Part, Pair>(
  part: Format<Part, Wide>,
  split: (pair: Pair) => readonly [Part, Part],
  join: (re: Part, im: Part) => Pair,
): Format<Pair, WideComplex> {
  return {
    widen(pair: Pair): WideComplex | undefined {
      const [re, im] = split(pair).map(part.widen);
      return re && im && { re, im };
    },
    narrow(z: WideComplex): Pair | undefined {
      const [re, im] = [z.re, z.im].map(part.narrow);
      return re === undefined || im === undefined ? undefined : join(re, im);
    },
    show: (pair: Pair): string => `(${split(pair).map(part.show).join(', ')})`,
    overflow: part.overflow,
  };
}

export const REAL: Format<number, Wide> = {
  widen: (x: number): Wide | undefined => widenSum([x]),
  narrow: (x: Wide): number | undefined => narrowSum(x, 1)?.[0],
  show: String,
  overflow: OVERFLOW,
};

export const COMPLEX: Format<Complex, WideComplex> = /* @__PURE__ */ complexFormat(
  REAL,
  (z: Complex): [number, number] => [z.re, z.im],
  (re: number, im: number): Complex => ({ re, im }),
);

export const DOUBLE: Format<Double, Wide> = {
  widen: (d: Double): Wide | undefined => widenSum([d.hi, d.lo]),
  narrow(x: Wide): Double | undefined {
    const parts = narrowSum(x, 2);
    return parts && { hi: parts[0], lo: parts[1] };
  },
  show: (d: Double): string => (d.lo === 0 ? `${d.hi}` : `${d.hi} + ${d.lo}`),
  overflow: OVERFLOW,
};

export const TRIPLE: Format<readonly number[], Wide> = {
  widen: widenSum,
  narrow: (x: Wide): number[] | undefined => narrowSum(x, 3),
  show: (parts: readonly number[]): string => `[${parts.join(', ')}]`,
  overflow: OVERFLOW,
};

/** Integers as whole wide numbers. */
export const WHOLE: Format<bigint, Wide> = {
  widen: fromInteger,
  narrow(x: Wide): bigint | undefined {
    const integer = floorUnits(x, 0);
    return BigInt.asIntN(64, integer) === integer ? integer : undefined;
  },
  show: String,
  overflow: 'the result does not fit a 64-bit integer',
};

/** Integers as themselves, for powers. */
export const INTEGER: Format<bigint, bigint> = { widen: BigInt, narrow: BigInt, show: String, overflow: '' };
