// The kernels, compiled once for each instruction set. Every set gives the same bits, by three rules:
//   - The compiler fuses nothing (-ffp-contract=off). What is fused says so.
//   - A sum either runs within one lane, term after term, or is spread over the eight lanes of a `Line`.
//   - Whatever cuts a sum short, such as the depth of a packed block, depends on the arguments alone.
// This file turns scilib's arguments, whose steps are in bytes, into those of the functions under kernels/.
#include "kernels.h"

#include "kernels/francis.h"
#include "kernels/images.h"
#include "kernels/lu.h"
#include "kernels/multiply.h"
#include "kernels/reflect.h"
#include "kernels/triangular.h"

#define INDEX(at) in[at].index
#define REAL(at) in[at].real
#define ADDRESS(at) in[at].address
#define STEP(at) (in[at].index / 8)
/** An address and both steps. */
#define MATRIX(at) ((Matrix){ADDRESS(at), STEP(at + 1), STEP(at + 2)})
/** An address and the step between columns. */
#define COLUMNS(at) ((Matrix){ADDRESS(at), 1, STEP(at + 1)})

#define TWIN(name, call)                                     \
  static double name##_twin(const Argument *in, double *work) { \
    (void)work;                                              \
    call;                                                    \
    return 0;                                                \
  }

TWIN(multiply, multiply(INDEX(0), INDEX(1), INDEX(2), REAL(3), MATRIX(4), MATRIX(7), MATRIX(10), INDEX(13),
                        (Band){INDEX(14), INDEX(15)}, work))
TWIN(solveLower, solve_lower(INDEX(0), INDEX(1), MATRIX(2), INDEX(5), MATRIX(6), work))
TWIN(eliminate, eliminate((Lu){INDEX(0), COLUMNS(1), ADDRESS(3), work}, INDEX(4), INDEX(5), INDEX(6), INDEX(7), INDEX(8)))
TWIN(toLinpackForm, to_linpack_form((Lu){INDEX(0), COLUMNS(1), ADDRESS(3), work}, INDEX(4), INDEX(5)))
TWIN(addColumns, add_columns(INDEX(0), INDEX(1), REAL(2), COLUMNS(3), ADDRESS(5), ADDRESS(6)))
TWIN(addDots, add_dots(INDEX(0), INDEX(1), REAL(2), COLUMNS(3), ADDRESS(5), ADDRESS(6)))
TWIN(addSymmetric, add_symmetric(INDEX(0), REAL(1), COLUMNS(2), ADDRESS(4), ADDRESS(5)))
TWIN(reflect, reflect(INDEX(0), INDEX(1), REAL(2), ADDRESS(3), COLUMNS(4)))
TWIN(applyRotations, apply_rotations(INDEX(0), INDEX(1), INDEX(2), MATRIX(3), INDEX(6), ADDRESS(7), ADDRESS(8)))
TWIN(applyReflections, apply_reflections(INDEX(0), COLUMNS(1), INDEX(3), ADDRESS(4)))
TWIN(chaseBulge,
     chase_bulge(COLUMNS(0), INDEX(2), INDEX(3), INDEX(4), INDEX(5), REAL(6), REAL(7), REAL(8), ADDRESS(9), work))

#define ENTRY(name, types) {#name, types, name##_twin}

const Kernel KERNELS[] = {
    ENTRY(multiply, "iiiraiiaiiaiiiii"),
    ENTRY(solveLower, "iiaiiiaii"),
    ENTRY(eliminate, "iaiaiiiii"),
    ENTRY(toLinpackForm, "iaiaii"),
    ENTRY(addColumns, "iiraiaa"),
    ENTRY(addDots, "iiraiaa"),
    ENTRY(addSymmetric, "iraiaa"),
    ENTRY(reflect, "iiraai"),
    ENTRY(applyRotations, "iiiaiiiaa"),
    ENTRY(applyReflections, "iaiia"),
    ENTRY(chaseBulge, "aiiiiirrra"),
    {NULL, NULL, NULL},
};
