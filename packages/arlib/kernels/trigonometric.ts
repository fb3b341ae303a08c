// The trigonometric functions and their inverses. A result that is not finite stands for a refusal.
import { Acos, Asin, Atan, Atan2 } from './parts/angle';
import { callBinary, callUnary, mapBinary, mapPair, mapUnary } from './parts/map';
import { Cos, Cot, Sin, Tan } from './parts/sine';

export function sin(x: f64, table: usize): f64 {
  return callUnary<Sin>(x, table);
}

export function sinv(count: usize, results: usize, xs: usize, table: usize): bool {
  return mapUnary<Sin>(count, results, xs, table);
}

export function cos(x: f64, table: usize): f64 {
  return callUnary<Cos>(x, table);
}

export function cosv(count: usize, results: usize, xs: usize, table: usize): bool {
  return mapUnary<Cos>(count, results, xs, table);
}

export function tan(x: f64, table: usize): f64 {
  return callUnary<Tan>(x, table);
}

export function tanv(count: usize, results: usize, xs: usize, table: usize): bool {
  return mapUnary<Tan>(count, results, xs, table);
}

export function cot(x: f64, table: usize): f64 {
  return callUnary<Cot>(x, table);
}

export function cotv(count: usize, results: usize, xs: usize, table: usize): bool {
  return mapUnary<Cot>(count, results, xs, table);
}

export function cossv(count: usize, results: usize, xs: usize, table: usize): bool {
  return mapPair<Cos, Sin>(count, results, xs, table);
}

export function asin(x: f64, table: usize): f64 {
  return callUnary<Asin>(x, table);
}

export function asinv(count: usize, results: usize, xs: usize, table: usize): bool {
  return mapUnary<Asin>(count, results, xs, table);
}

export function acos(x: f64, table: usize): f64 {
  return callUnary<Acos>(x, table);
}

export function acosv(count: usize, results: usize, xs: usize, table: usize): bool {
  return mapUnary<Acos>(count, results, xs, table);
}

export function atan(x: f64, table: usize): f64 {
  return callUnary<Atan>(x, table);
}

export function atanv(count: usize, results: usize, xs: usize, table: usize): bool {
  return mapUnary<Atan>(count, results, xs, table);
}

export function atan2(y: f64, x: f64, table: usize): f64 {
  return callBinary<Atan2>(y, x, table);
}

export function atan2v(count: usize, results: usize, ys: usize, xs: usize, table: usize): bool {
  return mapBinary<Atan2>(count, results, ys, xs, table);
}
