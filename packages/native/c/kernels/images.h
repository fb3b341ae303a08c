// Matrix-vector products, on matrices with adjacent rows.
#pragma once
#include "line.h"
#include "matrix.h"

/** Columns that share one pass over the vectors. */
enum { GROUP = 4 };

INLINE void add_column_group(const int count, Index rows, double alpha, Matrix a, const double *x, double *y) {
  Line factors[GROUP];
  EACH(j, count) factors[j] = splat_line(alpha * x[j]);
  FOR_LINES(rows, a.at, {
    Line sum = GET(y);
    EACH(j, count) sum = add_unfused(sum, GET(a.at + j * a.across), factors[j]);
    PUT(y, sum);
  });
}

/** y += alpha A x. It is not fused, since MXV must give the bits of its JavaScript loop wherever A lives. */
static void add_columns(Index rows, Index cols, double alpha, Matrix a, const double *x, double *y) {
  Index j = 0;
  for (; j + GROUP <= cols; j += GROUP) add_column_group(GROUP, rows, alpha, block(a, 0, j), x + j, y);
  for (; j < cols; j++) add_column_group(1, rows, alpha, block(a, 0, j), x + j, y);
}

INLINE void add_dot_group(const int count, Index rows, double alpha, Matrix a, const double *x, double *y) {
  Line sums[GROUP];
  EACH(j, count) sums[j] = splat_line(0);
  FOR_LINES(rows, a.at, {
    const Line factors = GET(x);
    EACH(j, count) sums[j] = add_fused(sums[j], GET(a.at + j * a.across), factors);
  });
  EACH(j, count) y[j] += alpha * total(sums[j]);
}

/** y += alpha Aᵀ x */
static void add_dots(Index rows, Index cols, double alpha, Matrix a, const double *x, double *y) {
  Index j = 0;
  for (; j + GROUP <= cols; j += GROUP) add_dot_group(GROUP, rows, alpha, block(a, 0, j), x, y + j);
  for (; j < cols; j++) add_dot_group(1, rows, alpha, block(a, 0, j), x, y + j);
}

/** The share of the first `count` columns: the rows below their corner, and then the corner. */
INLINE void add_symmetric_group(const int count, Index n, double alpha, Matrix a, const double *x, double *y) {
  Line sums[GROUP], factors[GROUP];
  EACH(j, count) sums[j] = splat_line(0), factors[j] = splat_line(alpha * x[j]);
  FOR_LINES(n - count, a.at + count, {
    const Line below = GET(x + count);
    Line image = GET(y + count);
    EACH(j, count) {
      const Line column = GET(a.at + count + j * a.across);
      sums[j] = add_fused(sums[j], column, below);
      image = add_fused(image, column, factors[j]);
    }
    PUT(y + count, image);
  });
  EACH(i, count) {
    double corner = 0;
    EACH(j, count) corner = __builtin_fma(a.at[max(i, j) + min(i, j) * a.across], x[j], corner);
    y[i] += alpha * (corner + total(sums[i]));
  }
}

/** y += alpha A x for a symmetric A, in one pass over its lower triangle. */
static void add_symmetric(Index n, double alpha, Matrix a, const double *x, double *y) {
  Index j = 0;
  for (; j + GROUP <= n; j += GROUP) add_symmetric_group(GROUP, n - j, alpha, block(a, j, j), x + j, y + j);
  for (; j < n; j++) add_symmetric_group(1, n - j, alpha, block(a, j, j), x + j, y + j);
}
