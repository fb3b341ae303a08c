// All that differs between the instruction sets: the width of a register, the size of the tile, and four primitives.
#pragma once
#include <stdbool.h>
#include <stdint.h>
#include <string.h>

#include "../kernels.h"

// A tile of TILE_VECTORS by TILE_COLS sums and its operands fill the registers. A packed block of BLOCK_REALS takes
// about half of the second-level cache of such processors.
#if defined(__AVX512F__)
#include <immintrin.h>
#define KERNELS avx512_kernels
#define LANES 8
enum { TILE_VECTORS = 3, TILE_COLS = 8, BLOCK_REALS = 240 * 256 };
#define LOW_HALVES 0, 8, 1, 9, 2, 10, 3, 11
#define HIGH_HALVES 4, 12, 5, 13, 6, 14, 7, 15
#elif defined(__AVX2__)
#include <immintrin.h>
#define KERNELS avx2_kernels
#define LANES 4
enum { TILE_VECTORS = 3, TILE_COLS = 4, BLOCK_REALS = 120 * 256 };
#define LOW_HALVES 0, 4, 1, 5
#define HIGH_HALVES 2, 6, 3, 7
#elif defined(__aarch64__)
#include <arm_neon.h>
#define KERNELS neon_kernels
#define LANES 2
enum { TILE_VECTORS = 4, TILE_COLS = 6, BLOCK_REALS = 160 * 256 };
#define LOW_HALVES 0, 2
#define HIGH_HALVES 1, 3
#else
#error "The kernels need AVX2 with FMA, AVX-512 or 64-bit NEON"
#endif

enum { TILE_ROWS = TILE_VECTORS * LANES };

#define INLINE static inline __attribute__((always_inline))
#define OUTLINE static __attribute__((noinline))
/** Arrays stay in registers only if the loops over them are unrolled. */
#define EACH(i, count) _Pragma("GCC unroll 16") for (int i = 0; i < (count); i++)

typedef double Vector __attribute__((vector_size(8 * LANES)));
typedef int64_t Bits __attribute__((vector_size(8 * LANES)));
typedef double Unaligned __attribute__((vector_size(8 * LANES), aligned(8), may_alias));

#if defined(__clang__)
#define INTERLEAVE(x, y, halves) __builtin_shufflevector(x, y, halves)
#else
#define INTERLEAVE(x, y, halves) __builtin_shuffle(x, y, (Bits){halves})
#endif

INLINE Index min(Index x, Index y) { return x < y ? x : y; }
INLINE Index max(Index x, Index y) { return x > y ? x : y; }
INLINE Index round_up(Index x, Index unit) { return (x + unit - 1) / unit * unit; }

INLINE Vector load(const double *at) { return *(const Unaligned *)at; }
INLINE void store(double *at, Vector x) { *(Unaligned *)at = x; }
/** Subtracting zero changes nothing, not even the sign of a zero. */
INLINE Vector splat(double x) { return x - (Vector){0}; }
INLINE Vector magnitudes(Vector x) { return (Vector)((Bits)x & INT64_MAX); }

/** x y + z, rounded once. */
INLINE Vector fused(Vector x, Vector y, Vector z) {
#if LANES == 8
  return _mm512_fmadd_pd(x, y, z);
#elif LANES == 4
  return _mm256_fmadd_pd(x, y, z);
#else
  return (Vector)vfmaq_f64((float64x2_t)z, (float64x2_t)x, (float64x2_t)y);
#endif
}

/** In each lane x if it is the greater, otherwise y: a NaN in x loses. */
INLINE Vector greater(Vector x, Vector y) {
#if LANES == 8
  return _mm512_max_pd(x, y);
#elif LANES == 4
  return _mm256_max_pd(x, y);
#else
  const Bits wins = (Bits)(x > y);
  return (Vector)((wins & (Bits)x) | (~wins & (Bits)y));
#endif
}

// AddressSanitizer does not see masked loads and stores, so it gets the loops.
#if LANES == 2 || defined(__SANITIZE_ADDRESS__)
INLINE Vector load_masked(const double *at, Index from, Index to) {
  Vector x = {0};
  for (Index i = max(from, 0); i < min(to, LANES); i++) x[i] = at[i];
  return x;
}
INLINE void store_masked(double *at, Index from, Index to, Vector x) {
  for (Index i = max(from, 0); i < min(to, LANES); i++) at[i] = x[i];
}
#elif LANES == 8
INLINE __mmask8 mask(Index from, Index to) { return (255 << min(max(from, 0), 8)) & ~(255 << min(max(to, 0), 8)); }
INLINE Vector load_masked(const double *at, Index from, Index to) { return _mm512_maskz_loadu_pd(mask(from, to), at); }
INLINE void store_masked(double *at, Index from, Index to, Vector x) { _mm512_mask_storeu_pd(at, mask(from, to), x); }
#else
INLINE __m256i mask(Index from, Index to) { return (__m256i)(((Bits){0, 1, 2, 3} >= from) & ((Bits){0, 1, 2, 3} < to)); }
INLINE Vector load_masked(const double *at, Index from, Index to) { return _mm256_maskload_pd(at, mask(from, to)); }
INLINE void store_masked(double *at, Index from, Index to, Vector x) { _mm256_maskstore_pd(at, mask(from, to), x); }
#endif

#define IS_WHOLE(from, to) (__builtin_constant_p((from) <= 0 && (to) >= LANES) && (from) <= 0 && (to) >= LANES)

/** Reads only the lanes `from` up to `to`, which may reach beyond the vector. The others are zero. */
INLINE Vector load_lanes(const double *at, Index from, Index to) {
  return IS_WHOLE(from, to) ? load(at) : load_masked(at, from, to);
}

INLINE void store_lanes(double *at, Index from, Index to, Vector x) {
  if (IS_WHOLE(from, to)) store(at, x);
  else store_masked(at, from, to, x);
}

/** Transposes a square of vectors, by as many perfect shuffles as a lane's number has bits. */
INLINE void transpose(Vector square[LANES]) {
  EACH(pass, __builtin_ctz(LANES)) {
    Vector next[LANES];
    EACH(i, LANES / 2) {
      next[2 * i] = INTERLEAVE(square[i], square[i + LANES / 2], LOW_HALVES);
      next[2 * i + 1] = INTERLEAVE(square[i], square[i + LANES / 2], HIGH_HALVES);
    }
    EACH(i, LANES) square[i] = next[i];
  }
}
