// The secular equation 1 + sum of z(i)² / (p(i) - x) = 0 of divide and conquer. The poles p are the numbers d or, if
// `squared`, their squares. Each root is held as an offset from the nearer pole, and found by Li's "middle way" (1993).
#pragma once
#include <float.h>

#include "householder.h"

/** Deflation leaves no weight so small that a root could be this near its pole. */
static const double LEAST_OFFSET = 1e-100;

enum {
  /** After this many steps, every other one halves the bracket. */
  TRUSTED_STEPS = 12,
  /** Enough for halving alone to close the bracket. */
  MOST_STEPS = 160,
};

typedef struct {
  Index count;
  const double *d;
  bool squared;
} Poles;

/** The distances from the pole of `origin` to those of `d`, each to its own precision. */
INLINE Line pole_gaps(Line d, double origin, bool squared) {
  EACH(p, PARTS) d.part[p] = squared ? (d.part[p] - origin) * (d.part[p] + origin) : d.part[p] - origin;
  return d;
}

INLINE Line less(Line x, double amount) { return pole_gaps(x, amount, false); }

INLINE Line over(Line x, Line y) {
  EACH(p, PARTS) x.part[p] /= y.part[p];
  return x;
}

OUTLINE void measure_from(Poles poles, Index origin, double *gaps) {
  const double pole = poles.d[origin];
  FOR_LINES(poles.count, gaps, PUT(gaps, pole_gaps(GET(poles.d), pole, poles.squared)));
}

typedef struct {
  double value, slope;
} Terms;

/** Unused lanes add nothing, since their weights are 0 and the offset is not. */
OUTLINE Terms sum_terms(Index count, const double *gaps, const double *z, double offset) {
  Line values = splat_line(0), slopes = values;
  FOR_LINES(count, gaps, {
    const Line weights = GET(z), ratios = over(weights, less(GET(gaps), offset));
    values = add_fused(values, ratios, weights);
    slopes = add_fused(slopes, ratios, ratios);
  });
  return (Terms){total(values), total(slopes)};
}

/** The root of c + s / (left - x) + t / (right - x) between those poles, or `beyond` them. One of them is 0. */
static double model_root(double c, double s, double t, double left, double right, bool beyond) {
  const double a = c * (left + right) + s + t, b = s * right + t * left, lean = c * (right - left) - s + t;
  const double root = __builtin_sqrt(lean * lean + 4 * s * t) * (beyond ? 1 : -1);
  return a * root >= 0 ? (a + root) / (2 * c) : 2 * b / (a - root);
}

/** Returns root j of two or more, and leaves each pole's excess over it in `gaps`. `reach` is the sum of z². */
static double find_root(Poles poles, Index j, const double *z, double reach, double *gaps) {
  const bool beyond = j == poles.count - 1;
  const Index split = beyond ? j : j + 1;
  Index origin = j;
  measure_from(poles, origin, gaps);
  double offset = beyond ? reach : gaps[split] / 2, low = LEAST_OFFSET, high = 2 * offset;
  for (int step = 0; step < MOST_STEPS; step++) {
    const Terms before = sum_terms(split, gaps, z, offset);
    const Terms after = sum_terms(poles.count - split, gaps + split, z + split, offset);
    const double value = 1 + before.value + after.value;
    const double size = 1 + __builtin_fabs(before.value) + __builtin_fabs(after.value);
    if (__builtin_fabs(value) <= 2 * DBL_EPSILON * size) break;
    if (step == 0 && value < 0 && !beyond) {
      measure_from(poles, ++origin, gaps);
      offset = -offset;
      high = -LEAST_OFFSET;
    }
    if (value < 0) low = offset;
    else high = offset;
    const double left = gaps[split - 1], right = gaps[split];
    // The first step takes the two nearest terms as they are, and the others as constant.
    const double s = step == 0 ? z[split - 1] * z[split - 1] : (left - offset) * (left - offset) * before.slope;
    const double t = step == 0 ? z[split] * z[split] : (right - offset) * (right - offset) * after.slope;
    double next = model_root(value - s / (left - offset) - t / (right - offset), s, t, left, right, beyond);
    if (step > 0 && __builtin_fabs(next - offset) <= DBL_EPSILON * __builtin_fabs(offset)) break;
    if (!(next > low && next < high) || (step > TRUSTED_STEPS && step % 2 == 0)) {
      next = __builtin_copysign(__builtin_sqrt(low * high), offset);
      if (!(next > low && next < high)) break;
    }
    offset = next;
  }
  FOR_LINES(poles.count, gaps, PUT(gaps, less(GET(gaps), offset)));
  const double pole = poles.d[origin];
  return poles.squared ? __builtin_sqrt(pole * pole + offset) : pole + offset;
}

/** Element (i, j) of `gaps` receives pole i less root j. */
static void find_roots(Poles poles, const double *z, double *roots, Matrix gaps) {
  const double reach = sum_squares(poles.count, z);
  if (poles.count == 1) {
    const double pole = poles.d[0];
    roots[0] = poles.squared ? __builtin_sqrt(pole * pole + reach) : pole + reach;
    gaps.at[0] = -reach;
    return;
  }
  for (Index j = 0; j < poles.count; j++) roots[j] = find_root(poles, j, z, reach, element(gaps, 0, j));
}

/** Replaces z by the weights for which the roots that were found are exact (Gu and Eisenstat, 1994). */
static void fit_weights(Poles poles, double *z, Matrix gaps, double *products) {
  for (Index i = 0; i < poles.count; i++) products[i] = 1;
  for (Index j = 0; j < poles.count; j++) {
    const double pole = poles.d[j];
    FOR_LINES(poles.count, products, {
      Line apart = pole_gaps(GET(poles.d), pole, poles.squared);
      // A pole's own root has no divisor.
      EACH(p, PARTS) apart.part[p] += (Vector)((Bits)(apart.part[p] == 0) & (Bits)splat(1));
      PUT(products, times(GET(products), over(GET(element(gaps, 0, j)), apart)));
    });
  }
  for (Index i = 0; i < poles.count; i++) z[i] = __builtin_copysign(__builtin_sqrt(__builtin_fabs(products[i])), z[i]);
}

/** Each vector is z over a column of `gaps`, scaled to length 1, with element i in row `rows[i]`. */
static void form_vectors(Index count, const double *z, bool is_left, const int32_t *rows, Matrix gaps, double *vectors,
                         double *spare) {
  for (Index j = 0; j < count; j++, vectors += gaps.across) {
    FOR_LINES(count, spare, PUT(spare, over(GET(z), GET(element(gaps, 0, j)))));
    if (is_left) spare[0] = -1;
    const double factor = 1 / __builtin_sqrt(sum_squares(count, spare));
    for (Index i = 0; i < count; i++) vectors[rows[i]] = spare[i] * factor;
  }
}
