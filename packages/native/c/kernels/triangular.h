// Forward substitution. Each lane holds a column of B, so an element loses its terms one by one, from the first.
#pragma once
#include "multiply.h"

/** A larger triangle is halved. */
enum { DIRECT_ORDER = 128 };

/**
 * Solves TILE_COLS rows from `first` on, of a strip of Bᵀ whose earlier rows are solved.
 * `minus_l` holds those rows of -L, packed, and `diagonal` their divisors, or is null.
 */
INLINE void substitute(const int vectors, Index first, double *minus_l, const double *diagonal, double *strip) {
  Vector x[TILE_COLS][TILE_VECTORS];
  double *rows = strip + first * TILE_ROWS;
  EACH(i, TILE_COLS) EACH(v, vectors) x[i][v] = load(rows + i * TILE_ROWS + v * LANES);
  sum_tile(vectors, first, strip, (Matrix){minus_l, TILE_COLS, 1}, x);
  EACH(j, TILE_COLS) {
    if (diagonal != NULL) EACH(v, vectors) x[j][v] /= splat(diagonal[j]);
    EACH(v, vectors) store(rows + j * TILE_ROWS + v * LANES, x[j][v]);
    EACH(i, TILE_COLS) {
      if (i > j) EACH(v, vectors) x[i][v] = fused(x[j][v], splat(minus_l[(first + j) * TILE_COLS + i]), x[i][v]);
    }
  }
}

/** Packs -L, TILE_COLS rows at a time, with the identity beyond its last row. It reads nothing above the diagonal. */
static void pack_triangle(Index n, Matrix l, bool is_unit, double *minus_l, double *diagonal) {
  for (Index first = 0; first < n; first += TILE_COLS) {
    const Index rows = min(TILE_COLS, n - first), size = (first + TILE_COLS) * TILE_COLS;
    pack_strips(TILE_COLS, rows, first, block(l, first, 0), minus_l);
    memset(minus_l + first * TILE_COLS, 0, TILE_COLS * TILE_COLS * sizeof(double));
    for (Index i = 0; i < TILE_COLS; i++) {
      diagonal[first + i] = i < rows && !is_unit ? *element(l, first + i, first + i) : 1;
      for (Index j = first; i < rows && j < first + i; j++) minus_l[j * TILE_COLS + i] = *element(l, first + i, j);
    }
    for (Index at = 0; at < size; at += LANES) store(minus_l + at, -load(minus_l + at));
    minus_l += size;
  }
}

static void solve_directly(Index n, Index cols, Matrix l, bool is_unit, Matrix b, double *work) {
  const Index order = round_up(n, TILE_COLS);
  double *strip = work, *diagonal = strip + order * TILE_ROWS, *triangle = diagonal + order;
  pack_triangle(n, l, is_unit, triangle, diagonal);
  for (Index col = 0; col < cols; col += TILE_ROWS) {
    const Index width = min(TILE_ROWS, cols - col);
    const Matrix part = transposed(block(b, 0, col));
    pack_strips(TILE_ROWS, width, n, part, strip);
    memset(strip + n * TILE_ROWS, 0, (order - n) * TILE_ROWS * sizeof(double));
    double *minus_l = triangle;
    for (Index first = 0; first < n; first += TILE_COLS, minus_l += first * TILE_COLS) {
      const double *divisors = is_unit ? NULL : diagonal + first;
      if (width > LANES) substitute(TILE_VECTORS, first, minus_l, divisors, strip);
      else substitute(1, first, minus_l, divisors, strip);
    }
    copy(width, n, (Matrix){strip, 1, TILE_ROWS}, part);
  }
}

/** B = L⁻¹ B, for L of order n and B of n by `cols`. */
static void solve_lower(Index n, Index cols, Matrix l, bool is_unit, Matrix b, double *work) {
  if (n <= 0 || cols <= 0) return;
  if (n <= DIRECT_ORDER) {
    solve_directly(n, cols, l, is_unit, b, work);
    return;
  }
  const Index half = round_up(n / 2, 8);
  solve_lower(half, cols, l, is_unit, b, work);
  subtract_product(n - half, cols, half, block(l, half, 0), b, block(b, half, 0), work);
  solve_lower(n - half, cols, block(l, half, half), is_unit, block(b, half, 0), work);
}
