// For each format: how a draw becomes an argument, its true value, and the unit in which errors are counted.
import { numberToCray } from '@coslib/word';
import { fromNumber, fromParts, fromWords, Long, Real } from './reference.ts';

const twoTo = (n) => new Real(2).pow(n);
const HALF_PI = new Long(Real.acos(0));

/** The m with 2^(m-1) <= x < 2^m. */
function magnitude(x) {
  const [digits, tens] = x.toExponential(17).split('e').map(Number);
  const near = Math.round((tens + Math.log10(digits)) * Math.log2(10));
  return x.gte(twoTo(near)) ? near + 1 : near;
}

const toNumber = ([x, e]) => x * 2 ** Math.ceil(e / 2) * 2 ** Math.floor(e / 2);

/** Fills the parts after the first with random bits or, by a multiple of π/2, with those that come closest to it. */
function toParts(draw, random, count) {
  const parts = [toNumber(draw)];
  const quarters = Math.round(parts[0] / (Math.PI / 2));
  const isAtQuarter = Math.abs(parts[0]) < 1e13 && quarters !== 0 && parts[0] === (quarters * Math.PI) / 2;
  if (isAtQuarter && random() < 0.5) {
    const rest = HALF_PI.times(quarters).minus(fromNumber(parts[0])).toNumber();
    return [parts[0] + rest, rest - (parts[0] + rest - parts[0])];
  }
  while (parts.length < count) parts.push(parts.at(-1) * (random() - 0.5) * 2 ** -53);
  return parts;
}

const toWord = ([x, e]) => (x === 0 ? 0n : numberToCray(x) + (BigInt(e) << 48n));

const real = {
  range: 1024,
  make: toNumber,
  value: fromNumber,
  unit: (size) => twoTo(size.isZero() ? -1074 : Math.max(magnitude(size) - 53, -1074)),
};

/** Errors are relative, in units of 2^-bits, down to 1e-250. */
const relative = (bits) => (size) => Real.max(size, '1e-250').times(twoTo(-bits));

const double = {
  range: 1024,
  make(draw, random) {
    const [hi, lo] = toParts(draw, random, 2);
    return { hi, lo };
  },
  value: ({ hi, lo }) => fromParts([hi, lo]),
  unit: relative(94),
};

const triple = {
  range: 1024,
  make: (draw, random) => Float64Array.from([...toParts(draw, random, 3), 0].slice(0, 3)),
  value: fromParts,
  unit: relative(140),
};

/** A unit of the last of `bits` bits. Results below the Cray's range become zero. */
const lastBit = (bits) => (size) => (size.lt(twoTo(-8193)) ? twoTo(-8193) : twoTo(magnitude(size) - bits));

const crayReal = { range: 8190, make: toWord, value: (word) => fromWords([word]), unit: lastBit(48) };

const crayDouble = {
  range: 8190,
  make: (draw, random) => [toWord(draw), BigInt(Math.floor(random() * 2 ** 48))],
  value: fromWords,
  unit: lastBit(96),
};

const complex = {
  ...real,
  make: ([re, im]) => ({ re: toNumber(re), im: toNumber(im) }),
  value: ({ re, im }) => [fromNumber(re), fromNumber(im)],
};

const crayComplex = {
  ...crayReal,
  // Either part may underflow by itself.
  unit: (size) => Real.max(crayReal.unit(size), twoTo(-8192)),
  make: (draws) => draws.map(toWord),
  value: (words) => words.map(crayReal.value),
};

const integer = { make: (n) => n, value: (n) => new Long(n) };

export const FORMATS = { real, double, triple, complex, crayReal, crayDouble, crayComplex, integer };
