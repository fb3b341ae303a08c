import { timesComplex, turnMask } from './complex';

/** y = x times the factors, or for a negative sign their conjugates, element by element. y may be x. */
export function multiplyElements(n: i32, sign: i32, x: usize, factors: usize, y: usize): void {
  const mask = turnMask(sign);
  for (; n > 0; n--, x += 16, factors += 16, y += 16) v128.store(y, timesComplex(v128.load(x), factors, mask));
}
