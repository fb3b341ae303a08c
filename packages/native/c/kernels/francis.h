// Francis's double-shift sweep (1962). The bulge is chased through a small window on the diagonal, and then the rows
// above the window and the columns to its right take all of its reflections at once.
#pragma once
#include "sweeps.h"

/** A window's reflections touch two rows more, and so a whole number of vectors. */
enum { CHAIN = 14 };

/** Makes the reflection that takes (x, y, z) to (beta, 0, 0), and returns beta. */
INLINE double aim_reflection(Reflection *r, Index column, double x, double y, double z) {
  *r = (Reflection){.column = (int32_t)column};
  if (y == 0 && z == 0) return x;
  double size = __builtin_fabs(x) + __builtin_fabs(y) + __builtin_fabs(z);
  // The next step waits for these divisions, so they are made only where the squares need them.
  if (size > 1e-100 && size < 1e100) size = 1;
  else x /= size, y /= size, z /= size;
  const double length = __builtin_copysign(__builtin_sqrt(x * x + (y * y + z * z)), x), head = x + length;
  *r = (Reflection){y / head, z / head, head / length, y / length, z / length, (int32_t)column, 0};
  return -length * size;
}

INLINE void reflect_three(const Reflection r, double *at, Index step) {
  const double x = at[0], y = at[step], z = at[2 * step];
  const double sum = __builtin_fma(r.v1, y, __builtin_fma(r.v2, z, x));
  at[0] = __builtin_fma(-r.t0, sum, x);
  at[step] = __builtin_fma(-r.t1, sum, y);
  at[2 * step] = __builtin_fma(-r.t2, sum, z);
}

/** Applies a window's reflections from the left, to the `cols` columns of `right`, by way of their transpose. */
static void reflect_right_part(Index cols, Matrix right, Index count, const Reflection *log, double *work) {
  enum { WIDTH = 2 * SWEEP_ROWS };
  const Matrix turned = {work, 1, WIDTH};
  for (Index col = 0; col < cols; col += WIDTH) {
    const Index width = min(WIDTH, cols - col);
    copy_turning(count + 2, width, block(right, 0, col), transposed(turned));
    apply_reflections(width, block(turned, 0, -log->column), count, log);
    copy_turning(width, count + 2, turned, transposed(block(right, 0, col)));
  }
}

/** One sweep over the rows `first` to `last`, started by (x, y, z). It changes rows from `top` and columns up to `end_col`. */
static void chase_bulge(Matrix h, Index first, Index last, Index top, Index end_col, double x, double y, double z,
                        Reflection *log, double *work) {
  for (Index start = first; start < last; start += CHAIN, log += CHAIN) {
    const Index end = min(start + CHAIN, last), far = min(end + 2, last + 1);
    for (Index k = start; k < end; k++) {
      Reflection r;
      if (k == first) {
        aim_reflection(&r, k, x, y, z);
      } else {
        double *bulge = element(h, k, k - 1);
        bulge[0] = aim_reflection(&r, k, bulge[0], bulge[1], k + 2 <= last ? bulge[2] : 0);
        bulge[1] = bulge[2] = 0;
      }
      log[k - start] = r;
      // The elements of the next bulge come first, so that the rest is done while its square root is taken.
      for (Index j = k; j < min(k + 3, far); j++) reflect_three(r, element(h, k, j), 1);
      for (Index i = min(k + 3, last); i >= start; i--) reflect_three(r, element(h, i, k), h.across);
      for (Index j = k + 3; j < far; j++) reflect_three(r, element(h, k, j), 1);
    }
    apply_reflections(start - top, block(h, top, 0), end - start, log);
    reflect_right_part(end_col - far, block(h, start, far), end - start, log, work);
  }
}
