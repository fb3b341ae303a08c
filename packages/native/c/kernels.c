// The kernels, compiled once for each instruction set. Every set gives the same bits, by three rules:
//   - The compiler fuses nothing (-ffp-contract=off). What is fused says so.
//   - A sum either runs within one lane, term after term, or is spread over the eight lanes of a `Line`.
//   - Whatever cuts a sum short, such as the depth of a packed block, depends on the arguments alone.
// This file turns scilib's arguments, whose steps are in bytes, into those of the functions under kernels/.
#include "kernels.h"

#include "kernels/cholesky.h"
#include "kernels/francis.h"
#include "kernels/householder.h"
#include "kernels/images.h"
#include "kernels/lu.h"
#include "kernels/multiply.h"
#include "kernels/reflect.h"
#include "kernels/secular.h"
#include "kernels/triangular.h"

#define INDEX(at) in[at].index
#define REAL(at) in[at].real
#define ADDRESS(at) in[at].address
#define STEP(at) (in[at].index / 8)
/** An address and both steps. */
#define MATRIX(at) ((Matrix){ADDRESS(at), STEP(at + 1), STEP(at + 2)})
/** An address and the step between columns. */
#define COLUMNS(at) ((Matrix){ADDRESS(at), 1, STEP(at + 1)})

/** A matrix under elimination: its order, its address, its step and its pivots. */
#define LU ((Lu){INDEX(0), COLUMNS(1), ADDRESS(3), work})
/** The poles of a secular equation: how many, their address, and whether to square them. */
#define POLES ((Poles){INDEX(0), ADDRESS(1), INDEX(3)})

/** Each twin: its name in scilib, the types of its arguments there, and the statement that does its work. */
#define TWINS(TWIN)                                                                                                   \
  TWIN(multiply, "iiiraiiaiiaiiiii",                                                                                  \
       multiply(INDEX(0), INDEX(1), INDEX(2), REAL(3), MATRIX(4), MATRIX(7), MATRIX(10), INDEX(13),                   \
                (Band){INDEX(14), INDEX(15)}, work))                                                                  \
  TWIN(solveLower, "iiaiiiaii", solve_lower(INDEX(0), INDEX(1), MATRIX(2), INDEX(5), MATRIX(6), work))                \
  TWIN(eliminate, "iaiaiiiii", eliminate(LU, INDEX(4), INDEX(5), INDEX(6), INDEX(7), INDEX(8)))                       \
  TWIN(toLinpackForm, "iaiaii", to_linpack_form(LU, INDEX(4), INDEX(5)))                                              \
  TWIN(factorSmallCholesky, "iai", return factor_cholesky(INDEX(0), COLUMNS(1), work))                                \
  TWIN(factorQr, "iiaia", factor_qr(INDEX(0), INDEX(1), COLUMNS(2), ADDRESS(4)))                                      \
  TWIN(applyReflectors, "iiaiaiaiii",                                                                                 \
       apply_reflectors(INDEX(0), INDEX(1), COLUMNS(2), ADDRESS(4), INDEX(5), COLUMNS(6), INDEX(8), INDEX(9)))        \
  TWIN(bidiagonalize, "iiaiaiaa", bidiagonalize(INDEX(0), INDEX(1), COLUMNS(2), COLUMNS(4), ADDRESS(6), ADDRESS(7)))  \
  TWIN(reduceToHessenberg, "iiiaia", reduce_to_hessenberg(INDEX(0), INDEX(1), INDEX(2), COLUMNS(3), ADDRESS(5)))      \
  TWIN(addColumns, "iiraiaa", add_columns(INDEX(0), INDEX(1), REAL(2), COLUMNS(3), ADDRESS(5), ADDRESS(6)))           \
  TWIN(addDots, "iiraiaa", add_dots(INDEX(0), INDEX(1), REAL(2), COLUMNS(3), ADDRESS(5), ADDRESS(6)))                 \
  TWIN(addSymmetric, "iraiaa", add_symmetric(INDEX(0), REAL(1), COLUMNS(2), ADDRESS(4), ADDRESS(5)))                  \
  TWIN(reflect, "iiraai", reflect(INDEX(0), INDEX(1), REAL(2), ADDRESS(3), COLUMNS(4)))                               \
  TWIN(applyRotations, "iiiaiiiaa",                                                                                   \
       apply_rotations(INDEX(0), INDEX(1), INDEX(2), MATRIX(3), INDEX(6), ADDRESS(7), ADDRESS(8)))                    \
  TWIN(findRoots, "iaaiaai", find_roots(POLES, ADDRESS(2), ADDRESS(4), COLUMNS(5)))                                   \
  TWIN(fitWeights, "iaaiaia", fit_weights(POLES, ADDRESS(2), COLUMNS(4), ADDRESS(6)))                                 \
  TWIN(formVectors, "iaiaaaia",                                                                                       \
       form_vectors(INDEX(0), ADDRESS(1), INDEX(2), ADDRESS(3), (Matrix){ADDRESS(4), 1, STEP(6)}, ADDRESS(5),         \
                    ADDRESS(7)))                                                                                      \
  TWIN(applyReflections, "iaiia", apply_reflections(INDEX(0), COLUMNS(1), INDEX(3), ADDRESS(4)))                      \
  TWIN(chaseBulge, "aiiiiirrra",                                                                                      \
       chase_bulge(COLUMNS(0), INDEX(2), INDEX(3), INDEX(4), INDEX(5), REAL(6), REAL(7), REAL(8), ADDRESS(9), work))

#define DEFINE(name, types, statement)                          \
  static double name##_twin(const Argument *in, double *work) { \
    (void)work;                                                 \
    statement;                                                  \
    return 0;                                                   \
  }
TWINS(DEFINE)

#define ENTER(name, types, statement) {#name, types, name##_twin},
const Kernel KERNELS[] = {TWINS(ENTER){NULL, NULL, NULL}};
