// Gaussian elimination with partial pivoting, by halves (Toledo 1997) down to a few columns.
#pragma once
#include <float.h>

#include "line.h"
#include "triangular.h"

enum { UNBLOCKED_WIDTH = 16 };

/** A matrix with adjacent rows under elimination. Step k exchanges row k with row `pivots[k]`. */
typedef struct {
  Index rows;
  Matrix a;
  int32_t *pivots;
  double *work;
} Lu;

INLINE void exchange(double *x, double *y) {
  const double held = *x;
  *x = *y;
  *y = held;
}

/** Makes the exchanges `first` up to `end` in the columns `col` up to `end_col`. */
static void swap_rows(Lu lu, Index first, Index end, Index col, Index end_col) {
  for (; col < end_col; col++) {
    double *column = element(lu.a, 0, col);
    for (Index k = first; k < end; k++) {
      __builtin_prefetch(column + 2 * lu.a.across + lu.pivots[k], 1);
      exchange(column + k, column + lu.pivots[k]);
    }
  }
}

/** The offset of the first element of largest magnitude, for n > 0. A NaN wins only in first place. */
static Index largest_magnitude_at(Index n, const double *x) {
  if (x[0] != x[0]) return 0;
  enum { RUN = 32 };
  double largest = __builtin_fabs(x[0]);
  Index best_run = 0;
  for (Index first = 0; first < n; first += RUN) {
    Vector run = splat(largest);
    if (first + RUN <= n) EACH(v, RUN / LANES) run = greater(magnitudes(load(x + first + v * LANES)), run);
    else for (Index i = first; i < n; i += LANES) run = greater(magnitudes(load_lanes(x + i, 0, n - i)), run);
    const Vector before = splat(largest);
    if (__builtin_memcmp(&run, &before, sizeof run) == 0) continue;
    best_run = first;
    EACH(i, LANES) largest = run[i] > largest ? run[i] : largest;
  }
  while (__builtin_fabs(x[best_run]) != largest) best_run++;
  return best_run;
}

/** y -= A x, for a few columns, in one pass over y. */
static void subtract_image(Index rows, Index cols, Matrix a, const double *x, double *y) {
  FOR_LINES(rows, y, {
    Line sum = GET(y);
    for (Index j = 0; j < cols; j++) sum = add_fused(sum, GET(a.at + j * a.across), splat_line(-x[j]));
    PUT(y, sum);
  });
}

/** Each column takes all the earlier steps of the panel when its turn comes, so it is written only twice. */
static void factor_unblocked(Lu lu, Index first, Index end) {
  for (Index k = first; k < end; k++) {
    double *column = element(lu.a, 0, k);
    for (Index j = first; j < k; j++) {
      for (Index i = j + 1; i < k; i++) column[i] = __builtin_fma(*element(lu.a, i, j), -column[j], column[i]);
    }
    subtract_image(lu.rows - k, k - first, block(lu.a, k, first), column + first, column + k);
    const Index best = lu.pivots[k] = (int32_t)(k + largest_magnitude_at(lu.rows - k, column + k));
    for (Index j = first; j < end; j++) exchange(element(lu.a, k, j), element(lu.a, best, j));
    const double pivot = column[k];
    // The reciprocal of a subnormal pivot may overflow.
    if (__builtin_fabs(pivot) >= DBL_MIN) scale(lu.rows - k - 1, 1 / pivot, column + k + 1);
    else if (pivot != 0) for (Index i = k + 1; i < lu.rows; i++) column[i] /= pivot;
  }
}

/** Carries the steps `first` up to `middle` into the columns `col` up to `end`. */
static void update_columns(Lu lu, Index first, Index middle, Index col, Index end) {
  const Matrix top = block(lu.a, first, col);
  swap_rows(lu, first, middle, col, end);
  solve_lower(middle - first, end - col, block(lu.a, first, first), true, top, lu.work);
  subtract_product(lu.rows - middle, end - col, middle - first, block(lu.a, middle, first), top,
                   block(lu.a, middle, col), lu.work);
}

static void factor_panel(Lu lu, Index first, Index end) {
  if (end - first <= UNBLOCKED_WIDTH) {
    factor_unblocked(lu, first, end);
    return;
  }
  const Index middle = first + round_up((end - first) / 2, UNBLOCKED_WIDTH);
  factor_panel(lu, first, middle);
  update_columns(lu, first, middle, middle, end);
  factor_panel(lu, middle, end);
  swap_rows(lu, middle, end, first, middle);
}

/** Updates the columns `col` up to `end` by one panel, and if they start at `middle` factors the next. */
static void eliminate(Lu lu, Index first, Index middle, Index next, Index col, Index end) {
  if (first < middle) update_columns(lu, first, middle, col, end);
  if (col == middle) factor_panel(lu, middle, next);
}

/** Negates a panel's multipliers and takes back, in each column, the exchanges of the columns after it. */
static void to_linpack_form(Lu lu, Index first, Index end) {
  for (Index j = first; j < end; j++) {
    double *column = element(lu.a, 0, j);
    scale(lu.rows - j - 1, -1, column + j + 1);
    for (Index k = end - 1; k > j; k--) exchange(column + k, column + lu.pivots[k]);
  }
}
