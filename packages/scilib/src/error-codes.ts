// What each code means, for docs/errors.md. Only the type is imported, so no bundle carries these texts.
export const ERROR_CODES = {
  NOT_FINITE: 'An input holds NaN or an infinity, or the result would overflow. Scale the problem.',
  NOT_POSITIVE_DEFINITE: 'The matrix is not positive definite, so it has no Cholesky factor.',
  NO_CONVERGENCE: 'An iteration for eigenvalues or singular values did not converge.',
  PIVOT_GROWTH: 'The pivots grew too large for a good answer. Pass the full matrix to `solve`.',
  SINGULAR_MATRIX: 'The matrix is singular, or nearly so. For one that is only nearly so, `tolerance: 0` goes on.',
} as const;

/** The codes of the errors that this package raises. Those of the packages below it pass through as well. */
export type ScilibErrorCode = keyof typeof ERROR_CODES;
