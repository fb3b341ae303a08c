// The kernels' tables, worked out in wide arithmetic on first use. kernels/parts says how each is read.
import { allocateBytes, viewAt } from '@coslib/word/library';
import { atan2, exp, log, sin } from '../wide/functions.ts';
import {
  divide,
  floorUnits,
  fromNumber,
  multiply,
  nearestUnits,
  negate,
  ONE,
  round,
  shift,
  subtract,
  toNumber,
  toParts,
  type Wide,
} from '../wide/number.ts';
import { ln2, pi } from '../wide/series.ts';

/** Enough bits of 1 / 2π for the largest exponent, after one word of zeros. */
const TURN_WORDS = 21;
/** The run of the logarithm's table that has 1 at its middle. Runs are 2^-9 wide below it and 2^-8 above. */
const RUN_OF_ONE = 149;

function entries(count: number, entry: (j: number) => number[]): number[] {
  return Array.from({ length: count }, (_: unknown, j: number): number[] => entry(j)).flat();
}

function headAndTail(x: Wide, head: Wide = round(x, 26)): number[] {
  return [toNumber(head), toNumber(subtract(x, head))];
}

function logEntry(j: number): number[] {
  const isBelowOne = j < RUN_OF_ONE;
  const middle = 1 + (j - RUN_OF_ONE) / (isBelowOne ? 512 : 256);
  const grid = isBelowOne ? 128 : 256;
  const c = Math.round(grid / middle) / grid;
  const logarithm = negate(log(fromNumber(c), 128));
  return [c, ...headAndTail(logarithm, { units: nearestUnits(logarithm, -42), scale: -42 }), 0];
}

function sineEntries(): number[] {
  const quarter = entries(65, (k: number): number[] => headAndTail(sin(multiply(pi(), fromNumber(k / 128)))));
  // The cosine of a rounded π/2 is not quite 1.
  quarter.splice(128, 2, 1, 0);
  return entries(384, (k: number): number[] => {
    const mirrored = Math.min(k % 128, 128 - (k % 128));
    return quarter.slice(2 * mirrored, 2 * mirrored + 2).map((part: number): number => (k % 256 < 128 ? part : -part));
  });
}

function turnWords(): bigint[] {
  const bits = 64 * (TURN_WORDS - 1);
  const fraction = floorUnits(divide(ONE, shift(pi(bits + 64), 1), bits + 64), -bits);
  return Array.from({ length: TURN_WORDS }, (_: unknown, i: number): bigint => fraction >> BigInt(bits - 64 * i));
}

/** Gives the address of a table that is never freed. */
function table(numbers: () => number[], words?: () => bigint[]): () => number {
  let address = 0;
  const build = (): number => {
    const [first, second] = [numbers(), words?.() ?? []];
    const start = allocateBytes(8 * (first.length + second.length));
    viewAt(Float64Array, start, first.length).set(first);
    viewAt(BigUint64Array, start + 8 * first.length, second.length).set(second);
    return start;
  };
  return (): number => {
    if (address === 0) address = build();
    return address;
  };
}

export const exponentialTable: () => number = /* @__PURE__ */ table((): number[] => [
  ...entries(128, (j: number): number[] => headAndTail(exp(multiply(ln2(), fromNumber(j / 128))))),
  ...entries(256, logEntry),
]);

export const sineTable: () => number = /* @__PURE__ */ table(sineEntries, turnWords);

/** Padded to 256 entries, all of which a NaN may reach. */
export const angleTable: () => number = /* @__PURE__ */ table((): number[] =>
  entries(256, (j: number): number[] => (j <= 128 ? toParts(atan2(fromNumber(j), fromNumber(128), 128), 2) : [0, 0])),
);
