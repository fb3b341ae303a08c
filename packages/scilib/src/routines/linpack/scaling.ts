// A Cray program's numbers can lie far beyond binary64's range. Such a call is served by dividing its arguments by
// powers of 2, and multiplying the results back. These tables say how: the matrix has one scale A and the right-hand
// side another B, and a degree such as { B: 1, A: -1 } says that a value grows as B / A.
//
// One array may hold values of several degrees: in a factored matrix the triangular factor grows with A, and the
// multipliers, being ratios, do not. Where the matrix is Rᵀ R, the scale A is that of R.
import type { CallValues, Degree, DegreeRule, Scaling } from '@coslib/word/signature';

const RATIO: Degree = {};
const A: Degree = { A: 1 };
const B: Degree = { B: 1 };
const SQUARE: Degree = { A: 2 };
const scales = ['A', 'B'];

/** The degree of the element in row i and column j, counted from 0. */
type Entries = (i: number, j: number, values: CallValues) => Degree | undefined;

/** A way to store a matrix: the argument's name, and how to find an element's row and column. */
interface Storage {
  readonly name: string;
  rule(entries: Entries): DegreeRule;
}

function full(name: string, leading: string): Storage {
  return {
    name,
    rule: (entries) => (index, values) =>
      entries(index % values.number(leading), Math.floor(index / values.number(leading)), values),
  };
}

/** A band whose diagonal is in the row that `diagonal` gives. The corners hold nothing. */
function band(diagonal: (values: CallValues) => number): Storage {
  return {
    name: 'abd',
    rule: (entries) =>
      full('abd', 'lda').rule((row, j, values) => {
        const i = row - diagonal(values) + j;
        return i >= 0 && i < values.number('n') ? entries(i, j, values) : undefined;
      }),
  };
}

const FULL = full('a', 'lda');
const GENERAL_BAND = band((values) => values.number('ml') + values.number('mu'));
const UPPER_BAND = band((values) => values.number('m'));
const PACKED: Storage = {
  name: 'ap',
  rule: (entries) => (index, values) => {
    const j = Math.floor((Math.sqrt(8 * index + 1) - 1) / 2);
    return entries(index - (j * (j + 1)) / 2, j, values);
  },
};

const upper =
  (degree: Degree): Entries =>
  (i, j) =>
    i <= j ? degree : undefined;
const upperOverRatios: Entries = (i, j) => (i <= j ? A : RATIO);
const jobDigit = (values: CallValues, place: number): number => Math.trunc(values.number('job') / place) % 10;

/** U D U': only the blocks of D grow. A block of order 2 has negative pivots in both its columns. */
const blockDiagonal: Entries = (i, j, values) => {
  if (i !== j - 1) return i > j ? undefined : i === j ? A : RATIO;
  const pivots = values.array('kpvt');
  let negatives = 0;
  while (pivots[j - negatives] < 0) negatives++;
  return negatives > 0 && negatives % 2 === 0 ? A : RATIO;
};

/** Multiplies det(1) × 10^det(2) by the scale of A, `order` times for each row. */
function determinant(order: number): NonNullable<Scaling['amend']> {
  return (values, exponents): void => {
    const det = values.array('det');
    const parts = det.length / 2;
    const size = (): number => Math.abs(det[0]) + (parts === 2 ? Math.abs(det[1]) : 0);
    const multiply = (factor: number): void => {
      for (let part = 0; part < parts; part++) det[part] *= factor;
    };
    for (let left = order * values.number('n') * exponents.A; left !== 0 && size() > 0; ) {
      const step = Math.max(-900, Math.min(900, left));
      left -= step;
      multiply(2 ** step);
      const tens = Math.floor(Math.log10(size()));
      multiply(Number(`1e${-tens}`));
      det[parts] += tens;
    }
  };
}

/** The routines of one kind of matrix. FA and CO factor it, SL solves, and DI gives the determinant and inverse. */
export interface FamilyScaling {
  readonly factor: Scaling;
  readonly solve: Scaling;
  readonly invert: Scaling;
}

interface Form {
  /** The matrix grows as this power of the scale A. */
  readonly order: number;
  readonly matrix: Entries;
  readonly factors: Entries;
  /** What factoring leaves, if not always the factors. */
  readonly factored?: Entries;
  /** Absent for a band, which is never inverted. */
  readonly inverse?: Entries;
}

function family({ name, rule }: Storage, { order, matrix, factors, factored = factors, inverse }: Form): FamilyScaling {
  const inverted: Entries = (i, j, values) =>
    inverse && jobDigit(values, 1) !== 0 ? inverse(i, j, values) : undefined;
  return {
    factor: { scales, entry: { [name]: rule(matrix) }, exit: { [name]: rule(factored) } },
    solve: { scales, entry: { [name]: rule(factors), b: B }, exit: { b: { B: 1, A: -order } } },
    invert: { scales, entry: { [name]: rule(factors) }, exit: { [name]: rule(inverted) }, amend: determinant(order) },
  };
}

const CHOLESKY: Form = {
  order: 2,
  matrix: upper(SQUARE),
  factors: upper(A),
  // From the column that is not positive definite, the matrix is left as it came.
  factored: (i, j, values) =>
    i <= j && (values.number('info') === 0 || j + 1 < values.number('info')) ? A : undefined,
};
const DEFINITE_FORM: Form = { ...CHOLESKY, inverse: upper({ A: -2 }) };
const INDEFINITE_FORM: Form = { order: 1, matrix: upper(A), factors: blockDiagonal, inverse: upper({ A: -1 }) };
const INVERSE: Degree = { A: -1 };

export const GE: FamilyScaling = family(FULL, {
  order: 1,
  matrix: () => A,
  factors: upperOverRatios,
  inverse: () => INVERSE,
});
export const GB: FamilyScaling = family(GENERAL_BAND, {
  order: 1,
  // The rows above the band are room for the factors.
  matrix: (i, j, values) => (j - i <= values.number('mu') ? A : undefined),
  factors: upperOverRatios,
});
export const PO: FamilyScaling = family(FULL, DEFINITE_FORM);
export const PP: FamilyScaling = family(PACKED, DEFINITE_FORM);
export const PB: FamilyScaling = family(UPPER_BAND, CHOLESKY);
export const SI: FamilyScaling = family(FULL, INDEFINITE_FORM);
export const SP: FamilyScaling = family(PACKED, INDEFINITE_FORM);

/** The triangle of `t` that is in use. */
function triangle(degree: Degree, isUpper: (values: CallValues) => boolean): Entries {
  return (i, j, values) => ((isUpper(values) ? i <= j : i >= j) ? degree : undefined);
}

const T = full('t', 'ldt');
const lastDigitSet = (values: CallValues): boolean => jobDigit(values, 1) !== 0;
const succeeded = (values: CallValues): boolean => values.number('info') === 0;
const SOLUTION: Degree = { B: 1, A: -1 };
const solutionIfAny: DegreeRule = (_, values) => (succeeded(values) ? SOLUTION : undefined);

export const TRCO: Scaling = { scales, entry: { t: T.rule(triangle(A, (values) => values.number('job') !== 0)) } };
export const TRSL: Scaling = {
  scales,
  entry: { t: T.rule(triangle(A, lastDigitSet)), b: B },
  exit: { b: solutionIfAny },
};
export const TRDI: Scaling = {
  scales,
  entry: { t: T.rule(triangle(A, lastDigitSet)) },
  exit: {
    t: T.rule((i, j, values) =>
      jobDigit(values, 10) !== 0 && succeeded(values) ? triangle(INVERSE, lastDigitSet)(i, j, values) : undefined,
    ),
  },
  amend: determinant(1),
};

export const GTSL: Scaling = {
  scales,
  entry: { c: (index) => (index > 0 ? A : undefined), d: A, e: A, b: B },
  exit: { b: solutionIfAny },
};
export const PTSL: Scaling = { scales, entry: { d: A, e: A, b: B }, exit: { b: SOLUTION } };

const QR_FACTORS = full('x', 'ldx').rule(upperOverRatios);
export const QRDC: Scaling = { scales, entry: { x: A }, exit: { x: QR_FACTORS } };
export const QRSL: Scaling = {
  scales,
  entry: { x: QR_FACTORS, y: B },
  exit: { qy: B, qty: B, b: solutionIfAny, rsd: B, xb: B },
};
export const SVDC: Scaling = { scales, entry: { x: A }, exit: { s: A, e: A } };

export const CHDC: Scaling = {
  scales,
  entry: { a: FULL.rule(upper(SQUARE)) },
  // The rows beyond the rank are still to be factored.
  exit: { a: FULL.rule((i, j, values) => (i > j ? undefined : i < values.number('info') ? A : SQUARE)) },
};

const R = full('r', 'ldr').rule(upper(A));
export const CHEX: Scaling = { scales, entry: { r: R, z: B } };
export const CHUD: Scaling = { scales, entry: { r: R, x: A, z: B, y: B, rho: B } };
/** A residual norm that cannot be downdated is set to -1. */
export const CHDD: Scaling = {
  ...CHUD,
  exit: { rho: (index, values) => (values.array('rho')[index] === -1 ? RATIO : B) },
};
