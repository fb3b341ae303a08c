// Exponentials, logarithms, powers and hyperbolic functions. A result that is not finite stands for a refusal.
import { Cosh, EXP_LIMIT, Exp, Sinh, Tanh } from './parts/exp';
import { IntegerPower, LOG_LIMIT, Log, Log10, Power } from './parts/log';
import { callBinary, callUnary, mapBinary, mapPair, mapUnary, mapWithIntegers } from './parts/map';
import { callStaged, mapOrdinary, mapStaged } from './parts/stages';

export function exp(x: f64, table: usize): f64 {
  return callStaged<Exp>(x, table);
}

export function expv(count: usize, results: usize, xs: usize, table: usize): bool {
  return mapOrdinary<Exp>(count, results, xs, table, EXP_LIMIT) || mapStaged<Exp>(count, results, xs, table);
}

export function alog(x: f64, table: usize): f64 {
  return callStaged<Log>(x, table);
}

export function alogv(count: usize, results: usize, xs: usize, table: usize): bool {
  return mapOrdinary<Log>(count, results, xs, table, LOG_LIMIT) || mapStaged<Log>(count, results, xs, table);
}

export function alog10(x: f64, table: usize): f64 {
  return callStaged<Log10>(x, table);
}

export function alog10v(count: usize, results: usize, xs: usize, table: usize): bool {
  return mapStaged<Log10>(count, results, xs, table);
}

export function cosh(x: f64, table: usize): f64 {
  return callUnary<Cosh>(x, table);
}

export function coshv(count: usize, results: usize, xs: usize, table: usize): bool {
  return mapUnary<Cosh>(count, results, xs, table);
}

export function sinh(x: f64, table: usize): f64 {
  return callUnary<Sinh>(x, table);
}

export function sinhv(count: usize, results: usize, xs: usize, table: usize): bool {
  return mapUnary<Sinh>(count, results, xs, table);
}

export function tanh(x: f64, table: usize): f64 {
  return callUnary<Tanh>(x, table);
}

export function tanhv(count: usize, results: usize, xs: usize, table: usize): bool {
  return mapUnary<Tanh>(count, results, xs, table);
}

export function cosshv(count: usize, results: usize, xs: usize, table: usize): bool {
  return mapPair<Cosh, Sinh>(count, results, xs, table);
}

export function rtor(x: f64, y: f64, table: usize): f64 {
  return callBinary<Power>(x, y, table);
}

export function rtorv(count: usize, results: usize, xs: usize, ys: usize, table: usize): bool {
  return mapBinary<Power>(count, results, xs, ys, table);
}

export function rtoi(x: f64, y: f64, table: usize): f64 {
  return callBinary<IntegerPower>(x, y, table);
}

export function rtoiv(count: usize, results: usize, xs: usize, ys: usize, table: usize): bool {
  return mapWithIntegers<IntegerPower>(count, results, xs, ys, table);
}
