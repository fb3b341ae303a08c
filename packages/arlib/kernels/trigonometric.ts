// The trigonometric functions and their inverses. A result that is not finite stands for a refusal.
import { Atan, Atan2 } from './parts/angle';
import { Acos, Asin } from './parts/arcsine';
import { callBinary, mapBinary } from './parts/map';
import { Cos, Cot, SINE_LIMIT, Sin, Tan } from './parts/sine';
import { callStaged, mapOrdinary, mapStaged, mapStagedPair } from './parts/stages';

export function sin(x: f64, table: usize): f64 {
  return callStaged<Sin>(x, table);
}

export function sinv(count: usize, results: usize, xs: usize, table: usize): bool {
  return mapOrdinary<Sin>(count, results, xs, table, SINE_LIMIT) || mapStaged<Sin>(count, results, xs, table);
}

export function cos(x: f64, table: usize): f64 {
  return callStaged<Cos>(x, table);
}

export function cosv(count: usize, results: usize, xs: usize, table: usize): bool {
  return mapOrdinary<Cos>(count, results, xs, table, SINE_LIMIT) || mapStaged<Cos>(count, results, xs, table);
}

export function tan(x: f64, table: usize): f64 {
  return callStaged<Tan>(x, table);
}

export function tanv(count: usize, results: usize, xs: usize, table: usize): bool {
  return mapStaged<Tan>(count, results, xs, table);
}

export function cot(x: f64, table: usize): f64 {
  return callStaged<Cot>(x, table);
}

export function cotv(count: usize, results: usize, xs: usize, table: usize): bool {
  return mapStaged<Cot>(count, results, xs, table);
}

export function cossv(count: usize, results: usize, xs: usize, table: usize): bool {
  return mapStagedPair<Cos, Sin>(count, results, xs, table);
}

export function asin(x: f64): f64 {
  return callStaged<Asin>(x, 0);
}

export function asinv(count: usize, results: usize, xs: usize): bool {
  return mapStaged<Asin>(count, results, xs, 0);
}

export function acos(x: f64): f64 {
  return callStaged<Acos>(x, 0);
}

export function acosv(count: usize, results: usize, xs: usize): bool {
  return mapStaged<Acos>(count, results, xs, 0);
}

export function atan(x: f64, table: usize): f64 {
  return callStaged<Atan>(x, table);
}

export function atanv(count: usize, results: usize, xs: usize, table: usize): bool {
  return mapStaged<Atan>(count, results, xs, table);
}

export function atan2(y: f64, x: f64, table: usize): f64 {
  return callBinary<Atan2>(y, x, table);
}

export function atan2v(count: usize, results: usize, ys: usize, xs: usize, table: usize): bool {
  return mapBinary<Atan2>(count, results, ys, xs, table);
}
