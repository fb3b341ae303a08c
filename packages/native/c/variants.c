// Compiled for the plainest processor of its family, so it can ask what this one runs before any kernel does.
#include "kernels.h"

#if defined(__x86_64__)

extern const Kernel avx512_kernels[], avx2_kernels[];

int find_variants(Variant variants[MOST_VARIANTS]) {
  int count = 0;
  __builtin_cpu_init();
  if (!__builtin_cpu_supports("avx2") || !__builtin_cpu_supports("fma")) return 0;
  if (__builtin_cpu_supports("avx512f")) variants[count++] = (Variant){"avx512", avx512_kernels};
  variants[count++] = (Variant){"avx2", avx2_kernels};
  return count;
}

#else

extern const Kernel neon_kernels[];

int find_variants(Variant variants[MOST_VARIANTS]) {
  variants[0] = (Variant){"neon", neon_kernels};
  return 1;
}

#endif
