// A = Rᵀ R in the upper triangle of a matrix with adjacent rows, by halves.
#pragma once
#include "triangular.h"

enum { UNBLOCKED_ORDER = 12 };

/** Row by row, so that the sums of a row do not wait for each other. */
static Index factor_corner(Index n, Matrix a) {
  for (Index i = 0; i < n; i++) {
    const double *earlier = element(a, 0, i);
    for (Index j = i; j < n; j++) {
      double *column = element(a, 0, j), rest = column[i];
      for (Index k = 0; k < i; k++) rest = __builtin_fma(-earlier[k], column[k], rest);
      if (j == i && !(rest > 0)) return i + 1;
      column[i] = j == i ? __builtin_sqrt(rest) : rest / earlier[i];
    }
  }
  return 0;
}

/** Returns 0, or the order of the first leading block that is not positive. The later columns are then spoilt. */
static Index factor_cholesky(Index n, Matrix a, double *work) {
  if (n <= UNBLOCKED_ORDER) return factor_corner(n, a);
  const Index half = round_up(n / 2, 8), rest = n - half;
  const Matrix corner = block(a, 0, half), last = block(a, half, half);
  Index info = factor_cholesky(half, a, work);
  if (info != 0) return info;
  solve_lower(half, rest, transposed(a), false, corner, work);
  multiply(rest, rest, half, -1, transposed(corner), corner, last, true, (Band){0, rest}, work);
  info = factor_cholesky(rest, last, work);
  return info == 0 ? 0 : half + info;
}
