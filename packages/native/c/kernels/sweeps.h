// Sweeps of rotations or reflections over the columns of a matrix. Each starts where the last one ended, so a few rows
// take a whole sweep with the shared columns in registers. Rows never mix, so their grouping changes no bit.
#pragma once
#include "matrix.h"

/** Each step waits for the last, so it takes this many vectors of rows to keep the processor busy. */
enum { SWEEP_VECTORS = 4, SWEEP_ROWS = SWEEP_VECTORS * LANES };

/** Runs a statement on each group of rows. It sees the first, `row`, and how many there are, `height`. */
#define FOR_ROW_GROUPS(rows, ...)                              \
  for (Index row = 0; row < (rows); row += SWEEP_ROWS) {       \
    if (row + SWEEP_ROWS <= (rows)) {                          \
      const Index height = SWEEP_ROWS;                         \
      __VA_ARGS__;                                             \
    } else {                                                   \
      const Index height = (rows)-row;                         \
      __VA_ARGS__;                                             \
    }                                                          \
  }

INLINE Vector load_rows(const double *column, int v, Index height) {
  return load_lanes(column + v * LANES, 0, height - v * LANES);
}

INLINE void store_rows(double *column, int v, Index height, Vector x) {
  store_lanes(column + v * LANES, 0, height - v * LANES, x);
}

/** Takes the columns (x, y) to (c x + s y, c y - s x). */
typedef struct {
  double c, s;
  int32_t x, y;
} Rotation;

INLINE void rotate_rows(Index height, Matrix z, const Rotation *next, const Rotation *end) {
  while (next != end) {
    Index held = next->x;
    Vector x[SWEEP_VECTORS];
    EACH(v, SWEEP_VECTORS) x[v] = load_rows(z.at + held * z.across, v, height);
    for (; next != end && next->x == held; next++) {
      const Vector c = splat(next->c), s = splat(next->s);
      double *done = z.at + held * z.across;
      held = next->y;
      EACH(v, SWEEP_VECTORS) {
        const Vector y = load_rows(z.at + held * z.across, v, height);
        store_rows(done, v, height, fused(c, x[v], s * y));
        x[v] = fused(-s, x[v], c * y);
      }
    }
    EACH(v, SWEEP_VECTORS) store_rows(z.at + held * z.across, v, height, x[v]);
  }
}

/** Applies rotations of the columns `first` up to `end`. Rows that are apart are gathered, eight at a time, in `strip`. */
static void apply_rotations(Index rows, Index first, Index end, Matrix z, Index count, const Rotation *log,
                            double *strip) {
  if (z.down == 1) {
    FOR_ROW_GROUPS(rows, rotate_rows(height, block(z, row, 0), log, log + count));
    return;
  }
  const Matrix gathered = {strip, 1, 8};
  for (Index row = 0; row < rows; row += 8) {
    copy(min(8, rows - row), end - first, block(z, row, first), gathered);
    apply_rotations(min(8, rows - row), first, end, block(gathered, 0, -first), count, log, NULL);
    copy(min(8, rows - row), end - first, gathered, block(z, row, first));
  }
}

/** I - tau v vᵀ on three columns from `column` on, where v = (1, v1, v2) and t = tau v. */
typedef struct {
  double v1, v2, t0, t1, t2;
  int32_t column, unused;
} Reflection;

INLINE void reflect_rows(Index height, Matrix a, const Reflection *next, const Reflection *end) {
  while (next != end) {
    Index column = next->column;
    double *at = a.at + column * a.across;
    Vector x[SWEEP_VECTORS], y[SWEEP_VECTORS];
    EACH(v, SWEEP_VECTORS) x[v] = load_rows(at, v, height), y[v] = load_rows(at + a.across, v, height);
    for (; next != end && next->column == column; next++, column++, at += a.across) {
      const Reflection r = *next;
      EACH(v, SWEEP_VECTORS) {
        const Vector z = load_rows(at + 2 * a.across, v, height);
        const Vector sum = fused(splat(r.v1), y[v], fused(splat(r.v2), z, x[v]));
        store_rows(at, v, height, fused(-splat(r.t0), sum, x[v]));
        x[v] = fused(-splat(r.t1), sum, y[v]);
        y[v] = fused(-splat(r.t2), sum, z);
      }
    }
    EACH(v, SWEEP_VECTORS) store_rows(at, v, height, x[v]), store_rows(at + a.across, v, height, y[v]);
  }
}

/** Multiplies `rows` adjacent rows from the right by `count` reflections. */
OUTLINE void apply_reflections(Index rows, Matrix a, Index count, const Reflection *log) {
  FOR_ROW_GROUPS(rows, reflect_rows(height, block(a, row, 0), log, log + count));
}
