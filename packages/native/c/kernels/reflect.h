// One Householder reflection, with the bits of scilib's JavaScript loop, which serves matrices that live elsewhere.
#pragma once
#include "images.h"

INLINE void reflect_group(const int count, Index below, double tau, const double *tail, Matrix c) {
  Line sums[GROUP], changes[GROUP];
  EACH(j, count) sums[j] = splat_line(0);
  const Index whole = below / 8 * 8;
  for (Index at = 0; at < whole; at += 8) {
    const Line v = load_line(tail + at, 0, 8);
    EACH(j, count) sums[j] = add_unfused(sums[j], v, load_line(element(c, 1 + at, j), 0, 8));
  }
  EACH(j, count) {
    const Line s = sums[j];
    double *column = element(c, 0, j);
    double along = ((lane(s, 0) + lane(s, 2)) + (lane(s, 4) + lane(s, 6))) +
                   ((lane(s, 1) + lane(s, 3)) + (lane(s, 5) + lane(s, 7)));
    for (Index i = whole; i < below; i++) along += tail[i] * column[1 + i];
    const double change = (column[0] + along) * -tau;
    column[0] += change;
    changes[j] = splat_line(change);
  }
  FOR_LINES(below, c.at + 1, {
    const Line v = GET(tail);
    EACH(j, count) PUT(element(c, 1, j), add_unfused(GET(element(c, 1, j)), changes[j], v));
  });
}

/** C = (I - tau v vᵀ) C, where v is 1 and then `tail`. */
static void reflect(Index rows, Index cols, double tau, const double *tail, Matrix c) {
  Index j = 0;
  for (; j + GROUP <= cols; j += GROUP) reflect_group(GROUP, rows - 1, tau, tail, block(c, 0, j));
  for (; j < cols; j++) reflect_group(1, rows - 1, tau, tail, block(c, 0, j));
}
