// Vector forms of the algebraic real functions and of double-double arithmetic.
import { Difference, mapDoubles, Product, Quotient, Sum } from './parts/double';
import { Abs, Excess, Nearest, Remainder, Sign, Sqrt, Truncate } from './parts/exact';
import { mapBinary, mapUnary } from './parts/map';

export function sqrtv(count: usize, results: usize, xs: usize): bool {
  return mapUnary<Sqrt>(count, results, xs, 0);
}

export function absv(count: usize, results: usize, xs: usize): bool {
  return mapUnary<Abs>(count, results, xs, 0);
}

export function aintv(count: usize, results: usize, xs: usize): bool {
  return mapUnary<Truncate>(count, results, xs, 0);
}

export function anintv(count: usize, results: usize, xs: usize): bool {
  return mapUnary<Nearest>(count, results, xs, 0);
}

export function dimv(count: usize, results: usize, xs: usize, ys: usize): bool {
  return mapBinary<Excess>(count, results, xs, ys, 0);
}

export function signv(count: usize, results: usize, xs: usize, ys: usize): bool {
  return mapBinary<Sign>(count, results, xs, ys, 0);
}

export function amodv(count: usize, results: usize, xs: usize, ys: usize): bool {
  return mapBinary<Remainder>(count, results, xs, ys, 0);
}

export function daddv(count: usize, results: usize, lefts: usize, rights: usize): bool {
  return mapDoubles<Sum>(count, results, lefts, rights);
}

export function dsubv(count: usize, results: usize, lefts: usize, rights: usize): bool {
  return mapDoubles<Difference>(count, results, lefts, rights);
}

export function dmulv(count: usize, results: usize, lefts: usize, rights: usize): bool {
  return mapDoubles<Product>(count, results, lefts, rights);
}

export function ddivv(count: usize, results: usize, lefts: usize, rights: usize): bool {
  return mapDoubles<Quotient>(count, results, lefts, rights);
}
