// Views of matrices, and the copy behind all packing.
#pragma once
#include "vector.h"

/** Element (i, j) is `at[i * down + j * across]`. */
typedef struct {
  double *at;
  Index down, across;
} Matrix;

INLINE double *element(Matrix a, Index row, Index col) { return a.at + row * a.down + col * a.across; }
INLINE Matrix block(Matrix a, Index row, Index col) { return (Matrix){element(a, row, col), a.down, a.across}; }
INLINE Matrix transposed(Matrix a) { return (Matrix){a.at, a.across, a.down}; }
INLINE Matrix upside_down(Matrix a, Index rows) { return (Matrix){element(a, rows - 1, 0), -a.down, a.across}; }

INLINE void copy_column(Index rows, const double *from, double *to) {
  Index i = 0;
  for (; i + LANES <= rows; i += LANES) store(to + i, load(from + i));
  if (i < rows) store_lanes(to + i, 0, rows - i, load_lanes(from + i, 0, rows - i));
}

/** Hides where a pointer came from. The compiler would otherwise keep one for each line of a square, on the stack. */
#define OPAQUE(pointer) __asm__("" : "+r"(pointer))

/** Up to a square of vectors, from adjacent rows to adjacent columns. */
INLINE void turn_square(Index rows, Index cols, Matrix from, Matrix to) {
  Vector square[LANES];
  EACH(j, LANES) {
    OPAQUE(from.at);
    square[j] = j < cols ? load_lanes(from.at, 0, rows) : splat(0);
    from.at += from.across;
  }
  transpose(square);
  EACH(i, LANES) {
    OPAQUE(to.at);
    if (i < rows) store_lanes(to.at, 0, cols, square[i]);
    to.at += to.down;
  }
}

static void copy_turning(Index rows, Index cols, Matrix from, Matrix to) {
  from.down = to.across = 1;
  for (Index j = 0; j < cols; j += LANES) {
    Index i = 0;
    if (j + LANES <= cols) {
      for (; i + LANES <= rows; i += LANES) turn_square(LANES, LANES, block(from, i, j), block(to, i, j));
    }
    for (; i < rows; i += LANES) turn_square(rows - i, cols - j, block(from, i, j), block(to, i, j));
  }
}

/** Copies between views that do not overlap. */
OUTLINE void copy(Index rows, Index cols, Matrix from, Matrix to) {
  if (from.down != 1 && from.down != -1 && (from.across == 1 || from.across == -1)) {
    copy(cols, rows, transposed(from), transposed(to));
  } else if (from.down == -1) {
    copy(rows, cols, upside_down(from, rows), upside_down(to, rows));
  } else if (to.across == -1) {
    const Matrix mirrored_from = transposed(upside_down(transposed(from), cols));
    copy(rows, cols, mirrored_from, transposed(upside_down(transposed(to), cols)));
  } else if (from.down == 1 && to.down == 1) {
    for (Index j = 0; j < cols; j++) copy_column(rows, element(from, 0, j), element(to, 0, j));
  } else if (from.down == 1 && to.across == 1) {
    copy_turning(rows, cols, from, to);
  } else {
    for (Index j = 0; j < cols; j++) {
      for (Index i = 0; i < rows; i++) *element(to, i, j) = *element(from, i, j);
    }
  }
}

/**
 * Copies a matrix into strips of `height` rows, each stored column by column, which is the order in which a tile
 * reads them. A last part strip is filled with zeros.
 */
INLINE void pack_strips(const Index height, Index rows, Index cols, Matrix from, double *to) {
  Index done = 0;
  if (from.down == 1) {
    done = rows / height * height;
    // A few columns at a time, so that reads run on down each and writes fill whole cache lines.
    for (Index first = 0; first < cols; first += 8) {
      for (Index i = 0; i < done; i += height) {
        for (Index j = first; j < min(first + 8, cols); j++) {
          EACH(v, height / LANES) store(to + i * cols + j * height + v * LANES, load(element(from, i + v * LANES, j)));
        }
      }
    }
  }
  for (; done < rows; done += height) {
    if (rows - done < height) memset(to + done * cols, 0, height * cols * sizeof(double));
    copy(min(height, rows - done), cols, block(from, done, 0), (Matrix){to + done * cols, 1, height});
  }
}
