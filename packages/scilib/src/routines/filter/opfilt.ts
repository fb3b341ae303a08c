import { checkArray, checkInteger } from '@coslib/word/library';

/**
 * Finds an optimal (Wiener) filter, by solving the symmetric Toeplitz system: the sum over j of r(|i-j|+1) a(j) = b(i).
 * It takes O(m²) steps by the recursion of Levinson (1947). There is no pivoting and no status: a singular leading
 * block leaves infinities or NaNs in `a`.
 *
 * @param m The length of the filter. With 0 or less, nothing is done.
 * @param a Receives the m coefficients. It may overlap `b` or `r`.
 * @param b The m elements of the right-hand side: the correlation of the wanted output with the input.
 * @param _c The Cray's work array, which is not used and may be `undefined`.
 * @param r The autocorrelation of the input at lags 0 to m - 1, which is the matrix's first row.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 */
export function opfilt(
  m: number,
  a: Float64Array,
  b: Float64Array,
  _c: Float64Array | undefined,
  r: Float64Array,
): void {
  checkInteger('opfilt', 'm', m);
  checkArray('opfilt', 'a', a, Float64Array, m);
  checkArray('opfilt', 'b', b, Float64Array, m);
  checkArray('opfilt', 'r', r, Float64Array, m);
  if (m <= 0) return;

  // The leading block of order k + 1 maps the predictor to (power, 0, ..., 0), and its reverse to the reverse of that.
  const predictor = new Float64Array(m);
  const solution = new Float64Array(m);
  let power = r[0];
  predictor[0] = 1;
  solution[0] = b[0] / power;
  for (let k = 1; k < m; k++) {
    let leak = 0;
    let reached = 0;
    for (let j = 0; j < k; j++) {
      leak += r[k - j] * predictor[j];
      reached += r[k - j] * solution[j];
    }
    const reflection = -leak / power;
    power *= (1 - reflection) * (1 + reflection);
    for (let low = 0, high = k; low <= high; low++, high--) {
      const oldLow = predictor[low];
      const oldHigh = predictor[high];
      predictor[low] = oldLow + reflection * oldHigh;
      predictor[high] = oldHigh + reflection * oldLow;
    }
    const shortfall = (b[k] - reached) / power;
    for (let j = 0; j <= k; j++) solution[j] += shortfall * predictor[k - j];
  }
  a.set(solution);
}
