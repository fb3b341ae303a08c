// The packed multiply, after Goto and van de Geijn (2008). A block of A is packed to stay in the second-level cache,
// and a tile of C is summed in registers. Each element is one chain of fused products for each block of depth.
#pragma once
#include "matrix.h"

enum {
  MOST_DEPTH = 256,
  /** Columns of B that are packed at once. */
  BLOCK_COLS = 1200,
};

_Static_assert(BLOCK_REALS + MOST_DEPTH * BLOCK_COLS <= WORK_REALS && BLOCK_COLS % TILE_COLS == 0, "packed blocks");

/** The elements with `lowest <= column - row <= highest`. */
typedef struct {
  Index lowest, highest;
} Band;

static const Band EVERYWHERE = {-((Index)1 << 40), (Index)1 << 40};

INLINE Band band_from(Band band, Index row, Index col) {
  return (Band){band.lowest - (col - row), band.highest - (col - row)};
}

/** What becomes of a product: C = alpha A B, or C += alpha A B, in the part of C that is `rows` by `cols` and in the band. */
typedef struct {
  Index rows, cols;
  Band band;
  Matrix c;
  double alpha;
  bool accumulate;
} Target;

/** Adds to the sums the product of `depth` columns of a packed strip and as many rows of B. */
INLINE void sum_tile(const int vectors, Index depth, const double *strip, Matrix b, Vector sums[TILE_COLS][TILE_VECTORS]) {
  _Pragma("GCC unroll 2") for (; depth > 0; depth--, strip += TILE_ROWS, b.at += b.down) {
    Vector column[TILE_VECTORS];
    EACH(v, vectors) column[v] = load(strip + v * LANES);
    EACH(j, TILE_COLS) {
      const Vector factor = splat(b.at[j * b.across]);
      EACH(v, vectors) sums[j][v] = fused(column[v], factor, sums[j][v]);
    }
  }
}

/** Stores a tile that the edge or the band cuts, or whose rows are apart. */
OUTLINE void store_part(const Target *target, Vector sums[TILE_COLS][TILE_VECTORS]) {
  const Target t = *target;
  for (Index j = 0; j < t.cols; j++) {
    const Index from = max(0, j - t.band.highest), to = min(t.rows, j - t.band.lowest + 1);
    double *column = element(t.c, 0, j);
    if (t.c.down == 1) {
      for (Index i = 0; i < to; i += LANES) {
        const Vector old = t.accumulate ? load_lanes(column + i, from - i, to - i) : splat(0);
        store_lanes(column + i, from - i, to - i, fused(splat(t.alpha), sums[j][i / LANES], old));
      }
      continue;
    }
    for (Index i = from; i < to; i++) {
      double *at = column + i * t.c.down;
      *at = __builtin_fma(t.alpha, sums[j][i / LANES][i % LANES], t.accumulate ? *at : 0);
    }
  }
}

INLINE void multiply_tile(const int vectors, Index depth, const double *strip, Matrix b, const Target *t) {
  Vector sums[TILE_COLS][TILE_VECTORS];
  EACH(j, TILE_COLS) EACH(v, vectors) sums[j][v] = splat(0);
  const double *ahead = t->c.at;
  EACH(j, TILE_COLS) {
    EACH(line, (vectors * LANES + 7) / 8 + 1) __builtin_prefetch(ahead + min(8 * line, vectors * LANES - 1), 1);
    ahead += t->c.across;
  }
  sum_tile(vectors, depth, strip, b, sums);
  const bool is_whole = t->rows == vectors * LANES && t->cols == TILE_COLS && t->c.down == 1 &&
                        t->band.lowest <= 1 - vectors * LANES && t->band.highest >= TILE_COLS - 1;
  if (!is_whole) {
    Vector spilled[TILE_COLS][TILE_VECTORS];
    EACH(j, TILE_COLS) EACH(v, vectors) spilled[j][v] = sums[j][v];
    store_part(t, spilled);
    return;
  }
  const Vector alpha = splat(t->alpha);
  const Index across = t->c.across;
  double *c = t->c.at;
  if (t->accumulate) {
    EACH(j, TILE_COLS) {
      EACH(v, vectors) store(c + v * LANES, fused(alpha, sums[j][v], load(c + v * LANES)));
      c += across;
    }
  } else {
    EACH(j, TILE_COLS) {
      EACH(v, vectors) store(c + v * LANES, fused(alpha, sums[j][v], splat(0)));
      c += across;
    }
  }
}

/** A tile of as few vectors as hold the target's rows. */
OUTLINE void multiply_any_tile(Index depth, const double *strip, const Matrix *b, const Target *t) {
  if (t->rows > (TILE_VECTORS - 1) * LANES) multiply_tile(TILE_VECTORS, depth, strip, *b, t);
  else if (t->rows > 2 * LANES) multiply_tile(3, depth, strip, *b, t);
  else if (t->rows > LANES) multiply_tile(2, depth, strip, *b, t);
  else multiply_tile(1, depth, strip, *b, t);
}

/** A packed block of A times TILE_COLS columns of B. */
INLINE void multiply_strip(Index depth, const double *packed, Matrix b, Target whole) {
  const Index top = max(0, -whole.band.highest) / LANES * LANES;
  const Index bottom = min(whole.rows, whole.cols - whole.band.lowest);
  Target tile = whole;
  for (Index row = top; row < bottom; row += tile.rows) {
    const Index within = row % TILE_ROWS;
    tile.rows = min(TILE_ROWS - within, bottom - row);
    tile.band = band_from(whole.band, row, 0);
    tile.c.at = element(whole.c, row, 0);
    multiply_any_tile(depth, packed + (row - within) * depth + within, &b, &tile);
  }
}

/** One block of depth. Columns of B with adjacent elements are read where they lie, in whole strips. */
static void multiply_panel(Index depth, Matrix a, Matrix b, Target whole, double *work) {
  const Index in_place = b.down == 1 ? whole.cols / TILE_COLS * TILE_COLS : 0;
  double *packed_b = work + BLOCK_REALS;
  pack_strips(TILE_COLS, whole.cols - in_place, depth, transposed(block(b, 0, in_place)), packed_b);
  const Index most_rows = BLOCK_REALS / max(depth, 64) / TILE_ROWS * TILE_ROWS;
  const Index top = max(0, -whole.band.highest), bottom = min(whole.rows, whole.cols - whole.band.lowest);
  if (top >= bottom) return;
  const Index blocks = (bottom - top + most_rows - 1) / most_rows;
  const Index height = round_up((bottom - top + blocks - 1) / blocks, TILE_ROWS);
  Target strip = whole;
  for (Index row = top; row < bottom; row += height) {
    strip.rows = min(height, bottom - row);
    pack_strips(TILE_ROWS, strip.rows, depth, block(a, row, 0), work);
    for (Index col = 0; col < whole.cols; col += TILE_COLS) {
      strip.cols = min(TILE_COLS, whole.cols - col);
      strip.band = band_from(whole.band, row, col);
      strip.c.at = element(whole.c, row, col);
      const Matrix packed = {packed_b + (col - in_place) * depth, TILE_COLS, 1};
      multiply_strip(depth, work, col < in_place ? block(b, 0, col) : packed, strip);
    }
  }
}

/** C = alpha A B, or C += alpha A B, within the band, for A of m by k and B of k by n. */
static void multiply(Index m, Index n, Index k, double alpha, Matrix a, Matrix b, Matrix c, bool accumulate, Band band,
                     double *work) {
  if (m <= 0 || k <= 0) return;
  const Index blocks = (k + MOST_DEPTH - 1) / MOST_DEPTH, depth = (k + blocks - 1) / blocks;
  for (Index col = 0; col < n; col += BLOCK_COLS) {
    Target target = {m, min(BLOCK_COLS, n - col), band_from(band, 0, col), block(c, 0, col), alpha, accumulate};
    for (Index p = 0; p < k; p += depth, target.accumulate = true) {
      multiply_panel(min(depth, k - p), block(a, 0, p), block(b, p, col), target, work);
    }
  }
}

/** C -= A B */
INLINE void subtract_product(Index m, Index n, Index k, Matrix a, Matrix b, Matrix c, double *work) {
  multiply(m, n, k, -1, a, b, c, true, EVERYWHERE, work);
}
