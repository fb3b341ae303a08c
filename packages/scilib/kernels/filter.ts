import { addProduct } from './vector/simd';

/** Twelve outputs at once, each summed in the order of the taps. More would spill registers. */
function twelveOutputs(taps: usize, tapsEnd: usize, data: usize, output: usize): void {
  let s0 = f64x2.splat(0);
  let s1 = s0;
  let s2 = s0;
  let s3 = s0;
  let s4 = s0;
  let s5 = s0;
  do {
    const tap = v128.load64_splat(taps);
    s0 = addProduct(s0, tap, v128.load(data));
    s1 = addProduct(s1, tap, v128.load(data, 16));
    s2 = addProduct(s2, tap, v128.load(data, 32));
    s3 = addProduct(s3, tap, v128.load(data, 48));
    s4 = addProduct(s4, tap, v128.load(data, 64));
    s5 = addProduct(s5, tap, v128.load(data, 80));
    taps += 8;
    data += 8;
  } while (taps < tapsEnd);
  v128.store(output, s0);
  v128.store(output, s1, 16);
  v128.store(output, s2, 32);
  v128.store(output, s3, 48);
  v128.store(output, s4, 64);
  v128.store(output, s5, 80);
}

/** output(k) = sum over j of taps(j) data(k + j), for `count` outputs and m > 0 taps. */
export function correlate(count: i32, m: i32, taps: usize, data: usize, output: usize): void {
  const tapsEnd = taps + <usize>m * 8;
  for (; count >= 12; count -= 12, data += 96, output += 96) twelveOutputs(taps, tapsEnd, data, output);
  for (; count > 0; count--, data += 8, output += 8) {
    let sum: f64 = 0;
    for (let at: usize = 0; at < tapsEnd - taps; at += 8) sum += load<f64>(taps + at) * load<f64>(data + at);
    store<f64>(output, sum);
  }
}
