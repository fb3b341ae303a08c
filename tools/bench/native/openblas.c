/* OpenBLAS beside ours: `openblas ROUTINE N` with the N by N operands on standard input. See src/native.ts. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

void dgemm_(const char *, const char *, int *, int *, int *, double *, double *, int *, double *, int *, double *,
            double *, int *);
void dgetrf_(int *, int *, double *, int *, int *, int *);
void dgetri_(int *, double *, int *, int *, double *, int *, int *);
void dgeqrf_(int *, int *, double *, int *, double *, double *, int *, int *);
void dpotrf_(const char *, int *, double *, int *, int *);
char *openblas_get_corename(void);

static double now(void) {
  struct timespec t;
  clock_gettime(CLOCK_MONOTONIC, &t);
  return t.tv_sec + 1e-9 * t.tv_nsec;
}

int main(int argc, char **argv) {
  if (argc < 3) return puts(openblas_get_corename()) < 0;
  int n = atoi(argv[2]), info, *pivots = malloc(n * sizeof(int));
  size_t size = (size_t)n * n;
  double *input = malloc(16 * size), *result = malloc(8 * size), one = 1, zero = 0, best = 1e9;
  int room = 128 * n;
  double *tau = malloc(8 * n), *work = malloc(8 * room);
  if (fread(input, 8, 2 * size, stdin) < size) return 1;
  for (int run = 0; run < 3; run++) {
    memcpy(result, input, 8 * size);
    double start = now();
    if (!strcmp(argv[1], "dgemm")) dgemm_("N", "N", &n, &n, &n, &one, input, &n, input + size, &n, &zero, result, &n);
    else if (!strcmp(argv[1], "dgetrf")) dgetrf_(&n, &n, result, &n, pivots, &info);
    else if (!strcmp(argv[1], "dgeqrf")) dgeqrf_(&n, &n, result, &n, tau, work, &room, &info);
    else if (!strcmp(argv[1], "dgetri")) {
      dgetrf_(&n, &n, result, &n, pivots, &info);
      dgetri_(&n, result, &n, pivots, work, &room, &info);
    } else dpotrf_("U", &n, result, &n, &info);
    double seconds = now() - start;
    if (seconds < best) best = seconds;
  }
  fwrite(&best, 8, 1, stdout);
  fwrite(result, 8, size, stdout);
  return 0;
}
