// A family's routines differ only in their matrix and its type, so each is declared once, with T for that type.
import { declareGroup, type RoutineDeclaration, type Signature } from '@coslib/word/signature';
import * as linpack from './index.ts';

/** By the last letters of a routine's name: its arguments, with $ for those of the matrix, and its purpose. */
type Family = Readonly<Record<string, readonly [args: string, purpose: string]>>;

const FULL = 'T a(matrix(lda, n, n)); integer lda; integer n';
const PACKED = 'T ap(n * (n + 1) / 2); integer n';
const GENERAL_BAND = 'T abd(matrix(lda, 2 * ml + mu + 1, n)); integer lda; integer n; integer ml; integer mu';
const UPPER_BAND = 'T abd(matrix(lda, m + 1, n)); integer lda; integer n; integer m';
const TRIANGLE = 'T t(matrix(ldt, n, n)); integer ldt; integer n';
const FACTOR = 'inout T r(matrix(ldr, p, p)); integer ldr; integer p';
const SIDES = 'inout T z(matrix(ldz, p, nz)); integer ldz; integer nz';
const ROW = `${FACTOR}; T x(p); ${SIDES}; T y(nz); inout real rho(nz); out real c(p); out T s(p)`;
const CONDITION = 'out real rcond; out T z(n)';
const INFO = 'out integer info';

const GENERAL: Family = {
  FA: [`inout $; out integer ipvt(n); ${INFO}`, 'factor'],
  CO: [`inout $; out integer ipvt(n); ${CONDITION}`, 'factor and estimate condition'],
  SL: ['$; integer ipvt(n); inout T b(n); integer job', 'solve'],
  DI: ['inout $; integer ipvt(n); out T det(if(job / 10, 2, 0)); work T work(n); integer job', 'determinant, inverse'],
};
const BANDED: Family = { ...GENERAL, DI: ['$; integer ipvt(n); out T det(2)', 'determinant'] };
const POSITIVE: Family = {
  FA: [`inout $; ${INFO}`, 'factor'],
  CO: [`inout $; ${CONDITION}; ${INFO}`, 'factor and estimate condition'],
  SL: ['$; inout T b(n)', 'solve'],
  DI: ['inout $; out real det(if(job / 10, 2, 0)); integer job', 'determinant, inverse'],
};
const POSITIVE_BANDED: Family = { ...POSITIVE, DI: ['$; out real det(2)', 'determinant'] };
const INDEFINITE: Family = {
  FA: [`inout $; out integer kpvt(n); ${INFO}`, 'factor'],
  CO: [`inout $; out integer kpvt(n); ${CONDITION}`, 'factor and estimate condition'],
  SL: ['$; integer kpvt(n); inout T b(n)', 'solve'],
  DI: [
    `inout $; integer kpvt(n); out real det(if(job / 10 % 10, 2, 0)); out integer inert(if(job / 100, 3, 0));
      work T work(n); integer job`,
    'determinant, inertia, inverse',
  ],
};
const WITHOUT_INERTIA: Family = { ...INDEFINITE, DI: [GENERAL.DI[0].replace('ipvt', 'kpvt'), GENERAL.DI[1]] };
const TRIANGULAR: Family = {
  CO: [`$; ${CONDITION}; integer job`, 'condition estimate'],
  SL: [`$; inout T b(n); integer job; ${INFO}`, 'solve'],
  DI: [`inout $; out T det(if(job / 100, 2, 0)); integer job; ${INFO}`, 'determinant, inverse'],
};
const TRIDIAGONAL: Family = {
  GTSL: [`integer n; inout T c(n); inout T d(n); inout T e(n - 1); inout T b(n); ${INFO}`, 'solve'],
  PTSL: ['integer n; inout T d(n); T e(n - 1); inout T b(n)', 'solve if positive definite'],
};
const LEAST_SQUARES: Family = {
  QRDC: [
    `inout T x(matrix(ldx, n, p)); integer ldx; integer n; integer p; out T qraux(p);
      inout integer jpvt(if(job, p, 0)); work T work(if(job, p, 0)); integer job`,
    'QR factors with optional column pivoting',
  ],
  QRSL: [
    `T x(matrix(ldx, n, k)); integer ldx; integer n; integer k; T qraux(k); T y(n);
      out T qy(if(job / 10000, n, 0)); out T qty(if(job % 10000, n, 0)); out T b(if(job / 100 % 10, k, 0));
      out T rsd(if(job / 10 % 10, n, 0)); out T xb(if(job % 10, n, 0)); integer job; ${INFO}`,
    'projections and least squares from QR factors',
  ],
  SVDC: [
    `T x(matrix(ldx, n, p)); integer ldx; integer n; integer p; out T s(min(n, p)); out T e(p);
      out T u(if(job / 10, matrix(ldu, n, if(job / 20, min(n, p), n)), 0)); integer ldu;
      out T v(if(job % 10, matrix(ldv, p, p), 0)); integer ldv; work T work(n); integer job; ${INFO}`,
    'singular value decomposition',
  ],
  CHDC: [
    `inout T a(matrix(lda, p, p)); integer lda; integer p; work T work(p); inout integer jpvt(if(job, p, 0));
      integer job; ${INFO}`,
    'Cholesky factor with optional pivoting',
  ],
  CHUD: [ROW, 'Cholesky factor after adding a row'],
  CHDD: [`${ROW}; ${INFO}`, 'Cholesky factor after removing a row'],
  CHEX: [
    `${FACTOR}; integer k; integer l; ${SIDES}; out real c(l - k); out T s(l - k); integer job`,
    'Cholesky factor after a circular column shift',
  ],
};

function declareFamily(prefixes: string, family: Family, matrix = '', kind = ''): RoutineDeclaration[] {
  return prefixes.split(' ').flatMap((prefix) => {
    const type = prefix.startsWith('S') ? 'real' : 'complex';
    return Object.entries(family).map(([ending, [args, purpose]]) => ({
      name: prefix + ending,
      // biome-ignore lint/performance/noDynamicNamespaceImportAccess: the table holds every routine anyway
      run: linpack[(prefix + ending).toLowerCase() as keyof typeof linpack],
      args: args.replace('$', matrix).replaceAll('T ', `${type} `),
      purpose: `${purpose}: ${type} ${kind}`.trimEnd(),
    }));
  });
}

export const linpackSignatures: readonly Signature[] = declareGroup('linpack', [
  ...declareFamily('SGE CGE', GENERAL, FULL, 'general'),
  ...declareFamily('SGB CGB', BANDED, GENERAL_BAND, 'general band'),
  ...declareFamily('SPO CPO', POSITIVE, FULL, 'positive definite'),
  ...declareFamily('SPP CPP', POSITIVE, PACKED, 'packed positive definite'),
  ...declareFamily('SPB CPB', POSITIVE_BANDED, UPPER_BAND, 'positive definite band'),
  ...declareFamily('SSI', INDEFINITE, FULL, 'symmetric indefinite'),
  ...declareFamily('SSP', INDEFINITE, PACKED, 'packed symmetric indefinite'),
  ...declareFamily('CHI', INDEFINITE, FULL, 'Hermitian indefinite'),
  ...declareFamily('CHP', INDEFINITE, PACKED, 'packed Hermitian indefinite'),
  ...declareFamily('CSI', WITHOUT_INERTIA, FULL, 'symmetric indefinite'),
  ...declareFamily('CSP', WITHOUT_INERTIA, PACKED, 'packed symmetric indefinite'),
  ...declareFamily('STR CTR', TRIANGULAR, TRIANGLE, 'triangular'),
  ...declareFamily('S C', TRIDIAGONAL, '', 'tridiagonal'),
  ...declareFamily('S C', LEAST_SQUARES),
]);
