/* LAPACK's eigenvalue and singular value drivers, with vectors: `openblas-eigen ROUTINE N`. See src/native.ts. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

void dsyevd_(const char *, const char *, int *, double *, int *, double *, double *, int *, int *, int *, int *);
void dgeev_(const char *, const char *, int *, double *, int *, double *, double *, double *, int *, double *, int *,
            double *, int *, int *);
void dgesdd_(const char *, int *, int *, double *, int *, double *, double *, int *, double *, int *, double *, int *,
             int *, int *);

int main(int argc, char **argv) {
  if (argc < 3) return 1;
  int n = atoi(argv[2]), info, room = 8 * n * n + 256 * n, indexRoom = 8 * n, *indexes = malloc(indexRoom * sizeof(int));
  size_t size = (size_t)n * n;
  double *input = malloc(8 * size), *a = malloc(8 * size), *u = malloc(8 * size), *v = malloc(8 * size);
  double *values = calloc(2 * n, 8), *work = malloc(8 * (size_t)room), best = 1e9;
  if (fread(input, 8, size, stdin) < size) return 1;
  for (int run = 0; run < 3; run++) {
    struct timespec start, end;
    memcpy(a, input, 8 * size);
    clock_gettime(CLOCK_MONOTONIC, &start);
    if (!strcmp(argv[1], "dsyevd")) dsyevd_("V", "L", &n, a, &n, values, work, &room, indexes, &indexRoom, &info);
    else if (!strcmp(argv[1], "dgeev")) dgeev_("N", "V", &n, a, &n, values, values + n, u, &n, v, &n, work, &room, &info);
    else dgesdd_("A", &n, &n, a, &n, values, u, &n, v, &n, work, &room, indexes, &info);
    clock_gettime(CLOCK_MONOTONIC, &end);
    double seconds = end.tv_sec - start.tv_sec + 1e-9 * (end.tv_nsec - start.tv_nsec);
    if (seconds < best) best = seconds;
  }
  fwrite(&best, 8, 1, stdout);
  fwrite(values, 8, n, stdout);
  return 0;
}
