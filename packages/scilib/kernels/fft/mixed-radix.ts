// Stockham's self-sorting passes, by decimation in frequency.
import {
  butterflyOf2,
  butterflyOf3,
  butterflyOf4,
  butterflyOf5,
  butterflyOf7,
  EVENS,
  ODDS,
  oddButterfly,
  WHOLE,
} from './butterflies';
import { turnMask } from './complex';

// Each kind of butterfly is a type whose size in bytes is its radix. A size, unlike an argument, is known before
// inlining, so the compiler writes out only that kind; writing out all and pruning them takes it minutes.
class AnyOdd {}
class Radix2 extends AnyOdd {
  two: u16;
}
class Radix3 extends Radix2 {
  third: u8;
}
class Radix4 extends Radix3 {
  fourth: u8;
}
class Radix5 extends Radix4 {
  fifth: u8;
}
class Radix6 extends Radix5 {
  sixth: u8;
}
class Radix7 extends Radix6 {
  seventh: u8;
}
class Radix10 extends Radix7 {
  eighth: u8;
  twoMore: u16;
}

/** @inline */
function butterfly<Kind>(
  radix: usize,
  twiddled: bool,
  x: usize,
  gap: usize,
  y: usize,
  run: usize,
  w: usize,
  mask: v128,
  circle: usize,
): void {
  if (offsetof<Kind>() === 2) butterflyOf2(twiddled, x, gap, y, run, w, mask);
  else if (offsetof<Kind>() === 3) butterflyOf3(WHOLE, twiddled, x, gap, y, run, w, mask, circle);
  else if (offsetof<Kind>() === 4) butterflyOf4(twiddled, x, gap, y, run, w, mask);
  else if (offsetof<Kind>() === 5) butterflyOf5(WHOLE, twiddled, x, gap, y, run, w, mask, circle);
  else if (offsetof<Kind>() === 7) butterflyOf7(twiddled, x, gap, y, run, w, mask, circle);
  else if (offsetof<Kind>() === 6) {
    butterflyOf3(EVENS, twiddled, x, gap, y, run, w, mask, circle);
    butterflyOf3(ODDS, twiddled, x, gap, y, run, w, mask, circle);
  } else if (offsetof<Kind>() === 10) {
    butterflyOf5(EVENS, twiddled, x, gap, y, run, w, mask, circle);
    butterflyOf5(ODDS, twiddled, x, gap, y, run, w, mask, circle);
  } else oddButterfly(twiddled, radix, x, gap, y, run, w, mask, circle);
}

/** Loops around one kind of butterfly. @inline */
function pass<Kind>(radix: usize, gap: usize, run: usize, x: usize, y: usize, circle: usize, mask: v128): void {
  const end = x + gap;
  let w = circle + 16 * radix;
  // The twiddle factors of the first run are all 1, and the last pass has no other run.
  for (const stop = x + run; x < stop; x += 16, y += 16) butterfly<Kind>(radix, false, x, gap, y, run, w, mask, circle);
  while (x < end) {
    w += 16 * (radix - 1);
    y += (radix - 1) * run;
    const stop = x + run;
    do {
      butterfly<Kind>(radix, true, x, gap, y, run, w, mask, circle);
      x += 16;
      y += 16;
    } while (x < stop);
  }
}

/**
 * One pass over n elements from x to y, of radix 2, 4, 6, 10 or any odd one. `done` is the product of the earlier radices.
 * The table holds all roots of unity of order `radix`, then radix - 1 roots for each run of `done` butterflies.
 */
export function mixedRadixPass(n: i32, radix: i32, done: i32, sign: i32, x: usize, y: usize, table: usize): void {
  const gap = <usize>(n / radix) * 16;
  const run = <usize>done * 16;
  const mask = turnMask(sign);
  if (radix === 2) pass<Radix2>(2, gap, run, x, y, table, mask);
  else if (radix === 3) pass<Radix3>(3, gap, run, x, y, table, mask);
  else if (radix === 4) pass<Radix4>(4, gap, run, x, y, table, mask);
  else if (radix === 5) pass<Radix5>(5, gap, run, x, y, table, mask);
  else if (radix === 6) pass<Radix6>(6, gap, run, x, y, table, mask);
  else if (radix === 7) pass<Radix7>(7, gap, run, x, y, table, mask);
  else if (radix === 10) pass<Radix10>(10, gap, run, x, y, table, mask);
  else pass<AnyOdd>(radix, gap, run, x, y, table, mask);
}
