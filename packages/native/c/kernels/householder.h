// Factorisations and reductions by one reflection at a time, for matrices with adjacent rows that stay in the cache.
// A reflector is I - tau v vᵀ, and the first element of v is a 1 that is not stored.
#pragma once
#include "images.h"
#include "sweeps.h"

static double sum_squares(Index n, const double *x) {
  Line sum = splat_line(0);
  FOR_LINES(n, x, sum = add_fused(sum, GET(x), GET(x)));
  return total(sum);
}

/** Replaces x by its image and the rest of v, and returns tau, which is 0 if n < 2 or x = 0. */
static double make_reflector(Index n, double *x) {
  if (n < 2) return 0;
  double squares = sum_squares(n, x), rescale = 1;
  // Above this floor, squares that underflowed are far below the last bit.
  if (squares <= 1e-270 || squares == __builtin_inf()) {
    rescale = squares < 1 ? 0x1p600 : 0x1p-600;
    scale(n, rescale, x);
    squares = sum_squares(n, x);
    if (squares == 0) return 0;
  }
  const double length = __builtin_sqrt(squares), head = x[0], image = head < 0 ? length : -length;
  scale(n - 1, 1 / (head - image), x + 1);
  x[0] = image / rescale;
  return 1 + __builtin_fabs(head) / length;
}

INLINE void reflect_column_group(const int count, Index below, const double *tail, double tau, Matrix c) {
  Line sums[GROUP];
  double heads[GROUP];
  EACH(j, count) sums[j] = splat_line(0);
  FOR_LINES(below, c.at + 1, {
    const Line v = GET(tail);
    EACH(j, count) sums[j] = add_fused(sums[j], v, GET(element(c, 1, j)));
  });
  EACH(j, count) {
    const double head = *element(c, 0, j), change = (head + total(sums[j])) * -tau;
    heads[j] = head + change;
    sums[j] = splat_line(change);
  }
  FOR_LINES(below, c.at + 1, {
    // All loads go first: one that follows a partial store to the same line must wait for it.
    const Line v = GET(tail);
    Line columns[GROUP];
    EACH(j, count) columns[j] = add_fused(GET(element(c, 1, j)), v, sums[j]);
    EACH(j, count) PUT(element(c, 1, j), columns[j]);
  });
  EACH(j, count) *element(c, 0, j) = heads[j];
}

/** C = H C */
OUTLINE void reflect_from_left(Index rows, const double *v, double tau, Index cols, double *first, Index across) {
  if (tau == 0) return;
  const Matrix c = {first, 1, across};
  Index j = 0;
  for (; j + GROUP <= cols; j += GROUP) reflect_column_group(GROUP, rows - 1, v + 1, tau, block(c, 0, j));
  for (; j < cols; j++) reflect_column_group(1, rows - 1, v + 1, tau, block(c, 0, j));
}

INLINE void reflect_row_group(Index height, Index cols, const double *v, double tau, Matrix c) {
  Vector sums[SWEEP_VECTORS];
  EACH(i, SWEEP_VECTORS) sums[i] = load_rows(c.at, i, height);
  for (Index j = 1; j < cols; j++) {
    EACH(i, SWEEP_VECTORS) sums[i] = fused(splat(v[j]), load_rows(element(c, 0, j), i, height), sums[i]);
  }
  EACH(i, SWEEP_VECTORS) sums[i] *= splat(-tau);
  for (Index j = 0; j < cols; j++) {
    const Vector factor = splat(j == 0 ? 1 : v[j]);
    double *column = element(c, 0, j);
    EACH(i, SWEEP_VECTORS) store_rows(column, i, height, fused(factor, sums[i], load_rows(column, i, height)));
  }
}

/** C = C H */
OUTLINE void reflect_from_right(Index cols, const double *v, double tau, Index rows, double *first, Index across) {
  if (tau != 0) FOR_ROW_GROUPS(rows, reflect_row_group(height, cols, v, tau, (Matrix){first + row, 1, across}));
}

static void factor_qr(Index rows, Index cols, Matrix a, double *taus) {
  for (Index k = 0; k < min(rows, cols); k++) {
    double *v = element(a, k, k);
    taus[k] = make_reflector(rows - k, v);
    reflect_from_left(rows - k, v, taus[k], cols - k - 1, v + a.across, a.across);
  }
}

/** C = Q C, or Qᵀ C. If C starts as the identity, each reflector is spared the columns before its own. */
static void apply_reflectors(Index rows, Index count, Matrix v, const double *taus, Index cols, Matrix c, bool adjoint,
                             bool is_identity) {
  for (Index step = 0; step < count; step++) {
    const Index k = adjoint ? step : count - 1 - step, spared = is_identity ? k : 0;
    reflect_from_left(rows - k, element(v, k, k), taus[k], cols - spared, element(c, k, spared), c.across);
  }
}

/** A = Q B Pᵀ, for rows >= cols. The superdiagonal and P go below the diagonal of `mirror`. */
static void bidiagonalize(Index rows, Index cols, Matrix a, Matrix mirror, double *left_taus, double *right_taus) {
  for (Index k = 0; k < cols; k++) {
    const Index rest = cols - k - 1;
    double *u = element(a, k, k), *v = element(mirror, k + 1, k);
    left_taus[k] = make_reflector(rows - k, u);
    if (rest == 0) break;
    reflect_from_left(rows - k, u, left_taus[k], rest, u + a.across, a.across);
    for (Index j = 0; j < rest; j++) v[j] = *element(a, k, k + 1 + j);
    right_taus[k] = make_reflector(rest, v);
    reflect_from_right(rest, v, right_taus[k], rows - k - 1, element(a, k + 1, k + 1), a.across);
  }
}

/** A = Q H Qᵀ, by reflectors that act on the rows `low + 1` up to `high`. */
static void reduce_to_hessenberg(Index n, Index low, Index high, Matrix a, double *taus) {
  for (Index k = low; k < high - 2; k++) {
    const Index length = high - k - 1;
    double *v = element(a, k + 1, k);
    const double tau = taus[k - low] = make_reflector(length, v);
    reflect_from_right(length, v, tau, high, element(a, 0, k + 1), a.across);
    reflect_from_left(length, v, tau, n - k - 1, v + a.across, a.across);
  }
}
