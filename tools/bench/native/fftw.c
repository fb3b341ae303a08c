/* FFTW beside ours: `fftw complex|real N WISDOM` transforms standard input forwards. See src/native.ts. */
#include <fftw3.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

static double now(void) {
  struct timespec t;
  clock_gettime(CLOCK_MONOTONIC, &t);
  return t.tv_sec + 1e-9 * t.tv_nsec;
}

int main(int argc, char **argv) {
  if (argc < 4) return 2;
  int real = !strcmp(argv[1], "real"), n = atoi(argv[2]);
  size_t inputs = real ? n : 2 * n, outputs = real ? 2 * (n / 2 + 1) : 2 * n;
  double *x = fftw_alloc_real(inputs), *y = fftw_alloc_real(outputs), seconds;
  /* Planning is not timed, and the wisdom file spares later rounds from repeating it. */
  fftw_import_wisdom_from_filename(argv[3]);
  fftw_plan plan = real ? fftw_plan_dft_r2c_1d(n, x, (fftw_complex *)y, FFTW_MEASURE)
                        : fftw_plan_dft_1d(n, (fftw_complex *)x, (fftw_complex *)y, FFTW_FORWARD, FFTW_MEASURE);
  fftw_export_wisdom_to_filename(argv[3]);
  if (fread(x, 8, inputs, stdin) < inputs) return 1;
  /* One batch of at least 20 ms, as src/compare.ts times the others. */
  for (int repeats = 1;; repeats *= 2) {
    double start = now();
    for (int i = 0; i < repeats; i++) fftw_execute(plan);
    seconds = (now() - start) / repeats;
    if (seconds * repeats >= 0.02) break;
  }
  fwrite(&seconds, 8, 1, stdout);
  fwrite(y, 8, outputs, stdout);
  return 0;
}
