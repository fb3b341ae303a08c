/** The eigenvalues of a real 2 by 2 matrix: `first` and `second` if `im` is 0, or else both of them ± i `im`. */
export interface EigenvaluePair {
  readonly first: number;
  readonly second: number;
  readonly im: number;
  /** For real eigenvalues, `first` - d without cancellation. With c below it, this is an eigenvector of `first`. */
  readonly lead: number;
}

/** Of real eigenvalues of [[a, b], [c, d]], the second is the one nearer to d. */
export function eigenvaluePair(a: number, b: number, c: number, d: number): EigenvaluePair {
  if (b === 0 || c === 0) return { first: a, second: d, im: 0, lead: a - d };
  const half = (a - d) / 2;
  const mean = Math.sqrt(Math.abs(b)) * Math.sqrt(Math.abs(c));
  const size = Math.max(Math.abs(half), mean);
  const discriminant = (half / size) ** 2 + (b / size) * (c / size);
  const root = size * Math.sqrt(Math.abs(discriminant));
  if (discriminant < 0) return { first: d + half, second: d + half, im: root, lead: 0 };
  const lead = half < 0 ? half - root : half + root;
  // Each is found from the diagonal element beside it, so that a small one is not the difference of large numbers.
  const pull = Math.abs(b) > Math.abs(c) ? (b / lead) * c : (c / lead) * b;
  return { first: a + pull, second: d - pull, im: 0, lead };
}
