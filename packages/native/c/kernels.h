// What the kernels offer their callers: for each instruction set, a table of functions that are all called alike.
#ifndef COSLIB_KERNELS_H
#define COSLIB_KERNELS_H

#include <stddef.h>

/** Counts and steps are signed, since a matrix may run backwards. */
typedef ptrdiff_t Index;

typedef union {
  Index index;
  double real;
  void *address;
} Argument;

enum {
  MOST_ARGUMENTS = 20,
  /** Each thread lends the kernels this many reals, on a 64-byte boundary, to pack their operands in. */
  WORK_REALS = 1 << 19,
};

typedef struct {
  /** The name of the WebAssembly function in scilib, whose comment is the contract. */
  const char *name;
  /** A letter for each argument: `i` an integer, `r` a real, `a` an address. */
  const char *types;
  /** Returns what the WebAssembly function does, or 0 if that is nothing. */
  double (*run)(const Argument *arguments, double *work);
} Kernel;

typedef struct {
  const char *name;
  /** Ends with an entry that has no name. */
  const Kernel *kernels;
} Variant;

enum { MOST_VARIANTS = 2 };

/** Lists the instruction sets that this processor runs, the fastest first, and returns how many there are. */
int find_variants(Variant variants[MOST_VARIANTS]);

#endif
