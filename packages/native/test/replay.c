// Makes calls to the kernels outside Node, for a sanitizer or an emulator: `replay VARIANT`. Every operand gets a heap
// block of exactly its size. test/replay.ts describes the input and the output.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../c/kernels.h"

static void read_exactly(void *to, size_t bytes) {
  if (fread(to, 1, bytes, stdin) != bytes) exit(2);
}

static double read_number(void) {
  double number;
  read_exactly(&number, sizeof number);
  return number;
}

static void replay_call(const Kernel *kernel, double *work) {
  double *operands[MOST_ARGUMENTS];
  size_t lengths[MOST_ARGUMENTS];
  Argument arguments[MOST_ARGUMENTS];
  const int count = (int)read_number(), given = (int)read_number();
  for (int i = 0; i < count; i++) {
    lengths[i] = (size_t)read_number();
    operands[i] = malloc(lengths[i] * sizeof(double));
    read_exactly(operands[i], lengths[i] * sizeof(double));
  }
  for (int i = 0; i < given; i++) {
    const int operand = (int)read_number();
    const double value = read_number();
    if (operand >= 0) arguments[i].address = operands[operand] + (Index)value;
    else if (i < (int)strlen(kernel->types) && kernel->types[i] == 'r') arguments[i].real = value;
    else arguments[i].index = (Index)value;
  }
  const double result = kernel->run(arguments, work);
  fwrite(&result, sizeof result, 1, stdout);
  for (int i = 0; i < count; i++) {
    fwrite(operands[i], sizeof(double), lengths[i], stdout);
    free(operands[i]);
  }
}

int main(int argc, char **argv) {
  Variant variants[MOST_VARIANTS];
  int chosen = find_variants(variants) - 1;
  while (chosen >= 0 && (argc < 2 || strcmp(variants[chosen].name, argv[1]) != 0)) chosen--;
  if (chosen < 0) return 3;
  double *work = aligned_alloc(64, WORK_REALS * sizeof(double));
  // NaNs, which would show in a result that used space it had not written.
  memset(work, 0xff, WORK_REALS * sizeof(double));
  for (char name[32]; fread(name, sizeof name, 1, stdin) == 1;) {
    const Kernel *kernel = variants[chosen].kernels;
    while (kernel->name != NULL && strcmp(kernel->name, name) != 0) kernel++;
    if (kernel->name == NULL) return 4;
    replay_call(kernel, work);
  }
  free(work);
  return 0;
}
