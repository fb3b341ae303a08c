// Eight reals, a cache line, in as many registers as that takes. A sum along a column is kept in a line, so it has
// the same terms in each lane on every instruction set.
#pragma once
#include "vector.h"

enum { PARTS = 8 / LANES };

typedef struct {
  Vector part[PARTS];
} Line;

INLINE Line load_line(const double *at, Index from, Index to) {
  Line x;
  EACH(p, PARTS) x.part[p] = load_lanes(at + p * LANES, from - p * LANES, to - p * LANES);
  return x;
}

INLINE void store_line(double *at, Index from, Index to, Line x) {
  EACH(p, PARTS) store_lanes(at + p * LANES, from - p * LANES, to - p * LANES, x.part[p]);
}

INLINE Line splat_line(double value) {
  Line x;
  EACH(p, PARTS) x.part[p] = splat(value);
  return x;
}

INLINE Line times(Line x, Line y) {
  EACH(p, PARTS) x.part[p] *= y.part[p];
  return x;
}

/** sum + x y, rounded once. */
INLINE Line add_fused(Line sum, Line x, Line y) {
  EACH(p, PARTS) sum.part[p] = fused(x.part[p], y.part[p], sum.part[p]);
  return sum;
}

/** sum + x y, rounded twice, for the kernels that keep the bits of a JavaScript loop. */
INLINE Line add_unfused(Line sum, Line x, Line y) {
  EACH(p, PARTS) sum.part[p] += x.part[p] * y.part[p];
  return sum;
}

INLINE double lane(Line x, int i) { return x.part[i / LANES][i % LANES]; }

/**
 * The sum of the lanes. It adds opposite lanes at each step, so it is the same if they are rotated, and a column may
 * start in any lane. Unused lanes can change only the sign of a zero, which the last addition takes away.
 */
INLINE double total(Line x) {
  typedef double Four __attribute__((vector_size(32)));
  const Four low = {lane(x, 0), lane(x, 1), lane(x, 2), lane(x, 3)};
  const Four half = low + (Four){lane(x, 4), lane(x, 5), lane(x, 6), lane(x, 7)};
  return (half[0] + half[2]) + (half[1] + half[3]) + 0.0;
}

/**
 * Runs a statement on each cache line that holds some of the `count` reals at `column`. It sees `at`, the index of
 * the line's first lane, and the lanes in use, `from` up to `to`.
 */
#define FOR_LINES(count, column, ...)                 \
  do {                                                \
    Index at = -(Index)((uintptr_t)(column) / 8 % 8); \
    if (at < 0) {                                     \
      const Index from = -at, to = (count)-at;        \
      __VA_ARGS__;                                    \
      at += 8;                                        \
    }                                                 \
    for (; at + 8 <= (count); at += 8) {              \
      const Index from = 0, to = 8;                   \
      __VA_ARGS__;                                    \
    }                                                 \
    if (at < (count)) {                               \
      const Index from = 0, to = (count)-at;          \
      __VA_ARGS__;                                    \
    }                                                 \
  } while (0)

/** Within FOR_LINES: the current line of a column. */
#define GET(column) load_line((column) + at, from, to)
#define PUT(column, line) store_line((column) + at, from, to, line)

/** x *= alpha */
static void scale(Index n, double alpha, double *x) {
  const Line factor = splat_line(alpha);
  FOR_LINES(n, x, PUT(x, times(factor, GET(x))));
}
