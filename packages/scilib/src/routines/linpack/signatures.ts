import { declareGroup, type Signature } from '@coslib/word/signature';
import * as linpack from './index.ts';
import * as scaling from './scaling.ts';

// A matrix and the sizes that follow it. Each routine puts the direction and the type in front.
const FULL = 'a(matrix(lda, n, n)); integer lda; integer n';
const PACKED = 'ap(n * (n + 1) / 2); integer n';
const GENERAL_BAND = 'abd(matrix(lda, 2 * ml + mu + 1, n)); integer lda; integer n; integer ml; integer mu';
const UPPER_BAND = 'abd(matrix(lda, m + 1, n)); integer lda; integer n; integer m';
const TRIANGLE = 't(matrix(ldt, n, n)); integer ldt; integer n';
const FACTOR = 'r(matrix(ldr, p, p)); integer ldr; integer p';
const SIDES = 'z(matrix(ldz, p, nz)); integer ldz; integer nz';

export const linpackSignatures: readonly Signature[] = declareGroup('linpack', [
  {
    name: 'SGEFA',
    run: linpack.sgefa,
    scaling: scaling.GE.factor,
    args: `inout real ${FULL}; out integer ipvt(n); out integer info`,
    purpose: 'factor: real general',
  },
  {
    name: 'SGECO',
    run: linpack.sgeco,
    scaling: scaling.GE.factor,
    args: `inout real ${FULL}; out integer ipvt(n); out real rcond; out real z(n)`,
    purpose: 'factor and estimate condition: real general',
  },
  {
    name: 'SGESL',
    run: linpack.sgesl,
    scaling: scaling.GE.solve,
    args: `real ${FULL}; integer ipvt(n); inout real b(n); integer job`,
    purpose: 'solve: real general',
  },
  {
    name: 'SGEDI',
    run: linpack.sgedi,
    scaling: scaling.GE.invert,
    args: `inout real ${FULL}; integer ipvt(n); out real det(if(job / 10, 2, 0)); work real work(n); integer job`,
    purpose: 'determinant, inverse: real general',
  },
  {
    name: 'CGEFA',
    run: linpack.cgefa,
    scaling: scaling.GE.factor,
    args: `inout complex ${FULL}; out integer ipvt(n); out integer info`,
    purpose: 'factor: complex general',
  },
  {
    name: 'CGECO',
    run: linpack.cgeco,
    scaling: scaling.GE.factor,
    args: `inout complex ${FULL}; out integer ipvt(n); out real rcond; out complex z(n)`,
    purpose: 'factor and estimate condition: complex general',
  },
  {
    name: 'CGESL',
    run: linpack.cgesl,
    scaling: scaling.GE.solve,
    args: `complex ${FULL}; integer ipvt(n); inout complex b(n); integer job`,
    purpose: 'solve: complex general',
  },
  {
    name: 'CGEDI',
    run: linpack.cgedi,
    scaling: scaling.GE.invert,
    args: `inout complex ${FULL}; integer ipvt(n); out complex det(if(job / 10, 2, 0)); work complex work(n);
      integer job`,
    purpose: 'determinant, inverse: complex general',
  },
  {
    name: 'SGBFA',
    run: linpack.sgbfa,
    scaling: scaling.GB.factor,
    args: `inout real ${GENERAL_BAND}; out integer ipvt(n); out integer info`,
    purpose: 'factor: real general band',
  },
  {
    name: 'SGBCO',
    run: linpack.sgbco,
    scaling: scaling.GB.factor,
    args: `inout real ${GENERAL_BAND}; out integer ipvt(n); out real rcond; out real z(n)`,
    purpose: 'factor and estimate condition: real general band',
  },
  {
    name: 'SGBSL',
    run: linpack.sgbsl,
    scaling: scaling.GB.solve,
    args: `real ${GENERAL_BAND}; integer ipvt(n); inout real b(n); integer job`,
    purpose: 'solve: real general band',
  },
  {
    name: 'SGBDI',
    run: linpack.sgbdi,
    scaling: scaling.GB.invert,
    args: `real ${GENERAL_BAND}; integer ipvt(n); out real det(2)`,
    purpose: 'determinant: real general band',
  },
  {
    name: 'CGBFA',
    run: linpack.cgbfa,
    scaling: scaling.GB.factor,
    args: `inout complex ${GENERAL_BAND}; out integer ipvt(n); out integer info`,
    purpose: 'factor: complex general band',
  },
  {
    name: 'CGBCO',
    run: linpack.cgbco,
    scaling: scaling.GB.factor,
    args: `inout complex ${GENERAL_BAND}; out integer ipvt(n); out real rcond; out complex z(n)`,
    purpose: 'factor and estimate condition: complex general band',
  },
  {
    name: 'CGBSL',
    run: linpack.cgbsl,
    scaling: scaling.GB.solve,
    args: `complex ${GENERAL_BAND}; integer ipvt(n); inout complex b(n); integer job`,
    purpose: 'solve: complex general band',
  },
  {
    name: 'CGBDI',
    run: linpack.cgbdi,
    scaling: scaling.GB.invert,
    args: `complex ${GENERAL_BAND}; integer ipvt(n); out complex det(2)`,
    purpose: 'determinant: complex general band',
  },
  {
    name: 'SPOFA',
    run: linpack.spofa,
    scaling: scaling.PO.factor,
    args: `inout real ${FULL}; out integer info`,
    purpose: 'factor: real positive definite',
  },
  {
    name: 'SPOCO',
    run: linpack.spoco,
    scaling: scaling.PO.factor,
    args: `inout real ${FULL}; out real rcond; out real z(n); out integer info`,
    purpose: 'factor and estimate condition: real positive definite',
  },
  {
    name: 'SPOSL',
    run: linpack.sposl,
    scaling: scaling.PO.solve,
    args: `real ${FULL}; inout real b(n)`,
    purpose: 'solve: real positive definite',
  },
  {
    name: 'SPODI',
    run: linpack.spodi,
    scaling: scaling.PO.invert,
    args: `inout real ${FULL}; out real det(if(job / 10, 2, 0)); integer job`,
    purpose: 'determinant, inverse: real positive definite',
  },
  {
    name: 'CPOFA',
    run: linpack.cpofa,
    scaling: scaling.PO.factor,
    args: `inout complex ${FULL}; out integer info`,
    purpose: 'factor: complex positive definite',
  },
  {
    name: 'CPOCO',
    run: linpack.cpoco,
    scaling: scaling.PO.factor,
    args: `inout complex ${FULL}; out real rcond; out complex z(n); out integer info`,
    purpose: 'factor and estimate condition: complex positive definite',
  },
  {
    name: 'CPOSL',
    run: linpack.cposl,
    scaling: scaling.PO.solve,
    args: `complex ${FULL}; inout complex b(n)`,
    purpose: 'solve: complex positive definite',
  },
  {
    name: 'CPODI',
    run: linpack.cpodi,
    scaling: scaling.PO.invert,
    args: `inout complex ${FULL}; out real det(if(job / 10, 2, 0)); integer job`,
    purpose: 'determinant, inverse: complex positive definite',
  },
  {
    name: 'SPPFA',
    run: linpack.sppfa,
    scaling: scaling.PP.factor,
    args: `inout real ${PACKED}; out integer info`,
    purpose: 'factor: real packed positive definite',
  },
  {
    name: 'SPPCO',
    run: linpack.sppco,
    scaling: scaling.PP.factor,
    args: `inout real ${PACKED}; out real rcond; out real z(n); out integer info`,
    purpose: 'factor and estimate condition: real packed positive definite',
  },
  {
    name: 'SPPSL',
    run: linpack.sppsl,
    scaling: scaling.PP.solve,
    args: `real ${PACKED}; inout real b(n)`,
    purpose: 'solve: real packed positive definite',
  },
  {
    name: 'SPPDI',
    run: linpack.sppdi,
    scaling: scaling.PP.invert,
    args: `inout real ${PACKED}; out real det(if(job / 10, 2, 0)); integer job`,
    purpose: 'determinant, inverse: real packed positive definite',
  },
  {
    name: 'CPPFA',
    run: linpack.cppfa,
    scaling: scaling.PP.factor,
    args: `inout complex ${PACKED}; out integer info`,
    purpose: 'factor: complex packed positive definite',
  },
  {
    name: 'CPPCO',
    run: linpack.cppco,
    scaling: scaling.PP.factor,
    args: `inout complex ${PACKED}; out real rcond; out complex z(n); out integer info`,
    purpose: 'factor and estimate condition: complex packed positive definite',
  },
  {
    name: 'CPPSL',
    run: linpack.cppsl,
    scaling: scaling.PP.solve,
    args: `complex ${PACKED}; inout complex b(n)`,
    purpose: 'solve: complex packed positive definite',
  },
  {
    name: 'CPPDI',
    run: linpack.cppdi,
    scaling: scaling.PP.invert,
    args: `inout complex ${PACKED}; out real det(if(job / 10, 2, 0)); integer job`,
    purpose: 'determinant, inverse: complex packed positive definite',
  },
  {
    name: 'SPBFA',
    run: linpack.spbfa,
    scaling: scaling.PB.factor,
    args: `inout real ${UPPER_BAND}; out integer info`,
    purpose: 'factor: real positive definite band',
  },
  {
    name: 'SPBCO',
    run: linpack.spbco,
    scaling: scaling.PB.factor,
    args: `inout real ${UPPER_BAND}; out real rcond; out real z(n); out integer info`,
    purpose: 'factor and estimate condition: real positive definite band',
  },
  {
    name: 'SPBSL',
    run: linpack.spbsl,
    scaling: scaling.PB.solve,
    args: `real ${UPPER_BAND}; inout real b(n)`,
    purpose: 'solve: real positive definite band',
  },
  {
    name: 'SPBDI',
    run: linpack.spbdi,
    scaling: scaling.PB.invert,
    args: `real ${UPPER_BAND}; out real det(2)`,
    purpose: 'determinant: real positive definite band',
  },
  {
    name: 'CPBFA',
    run: linpack.cpbfa,
    scaling: scaling.PB.factor,
    args: `inout complex ${UPPER_BAND}; out integer info`,
    purpose: 'factor: complex positive definite band',
  },
  {
    name: 'CPBCO',
    run: linpack.cpbco,
    scaling: scaling.PB.factor,
    args: `inout complex ${UPPER_BAND}; out real rcond; out complex z(n); out integer info`,
    purpose: 'factor and estimate condition: complex positive definite band',
  },
  {
    name: 'CPBSL',
    run: linpack.cpbsl,
    scaling: scaling.PB.solve,
    args: `complex ${UPPER_BAND}; inout complex b(n)`,
    purpose: 'solve: complex positive definite band',
  },
  {
    name: 'CPBDI',
    run: linpack.cpbdi,
    scaling: scaling.PB.invert,
    args: `complex ${UPPER_BAND}; out real det(2)`,
    purpose: 'determinant: complex positive definite band',
  },
  {
    name: 'SSIFA',
    run: linpack.ssifa,
    scaling: scaling.SI.factor,
    args: `inout real ${FULL}; out integer kpvt(n); out integer info`,
    purpose: 'factor: real symmetric indefinite',
  },
  {
    name: 'SSICO',
    run: linpack.ssico,
    scaling: scaling.SI.factor,
    args: `inout real ${FULL}; out integer kpvt(n); out real rcond; out real z(n)`,
    purpose: 'factor and estimate condition: real symmetric indefinite',
  },
  {
    name: 'SSISL',
    run: linpack.ssisl,
    scaling: scaling.SI.solve,
    args: `real ${FULL}; integer kpvt(n); inout real b(n)`,
    purpose: 'solve: real symmetric indefinite',
  },
  {
    name: 'SSIDI',
    run: linpack.ssidi,
    scaling: scaling.SI.invert,
    args: `inout real ${FULL}; integer kpvt(n); out real det(if(job / 10 % 10, 2, 0));
      out integer inert(if(job / 100, 3, 0)); work real work(n); integer job`,
    purpose: 'determinant, inertia, inverse: real symmetric indefinite',
  },
  {
    name: 'SSPFA',
    run: linpack.sspfa,
    scaling: scaling.SP.factor,
    args: `inout real ${PACKED}; out integer kpvt(n); out integer info`,
    purpose: 'factor: real packed symmetric indefinite',
  },
  {
    name: 'SSPCO',
    run: linpack.sspco,
    scaling: scaling.SP.factor,
    args: `inout real ${PACKED}; out integer kpvt(n); out real rcond; out real z(n)`,
    purpose: 'factor and estimate condition: real packed symmetric indefinite',
  },
  {
    name: 'SSPSL',
    run: linpack.sspsl,
    scaling: scaling.SP.solve,
    args: `real ${PACKED}; integer kpvt(n); inout real b(n)`,
    purpose: 'solve: real packed symmetric indefinite',
  },
  {
    name: 'SSPDI',
    run: linpack.sspdi,
    scaling: scaling.SP.invert,
    args: `inout real ${PACKED}; integer kpvt(n); out real det(if(job / 10 % 10, 2, 0));
      out integer inert(if(job / 100, 3, 0)); work real work(n); integer job`,
    purpose: 'determinant, inertia, inverse: real packed symmetric indefinite',
  },
  {
    name: 'CHIFA',
    run: linpack.chifa,
    scaling: scaling.SI.factor,
    args: `inout complex ${FULL}; out integer kpvt(n); out integer info`,
    purpose: 'factor: complex Hermitian indefinite',
  },
  {
    name: 'CHICO',
    run: linpack.chico,
    scaling: scaling.SI.factor,
    args: `inout complex ${FULL}; out integer kpvt(n); out real rcond; out complex z(n)`,
    purpose: 'factor and estimate condition: complex Hermitian indefinite',
  },
  {
    name: 'CHISL',
    run: linpack.chisl,
    scaling: scaling.SI.solve,
    args: `complex ${FULL}; integer kpvt(n); inout complex b(n)`,
    purpose: 'solve: complex Hermitian indefinite',
  },
  {
    name: 'CHIDI',
    run: linpack.chidi,
    scaling: scaling.SI.invert,
    args: `inout complex ${FULL}; integer kpvt(n); out real det(if(job / 10 % 10, 2, 0));
      out integer inert(if(job / 100, 3, 0)); work complex work(n); integer job`,
    purpose: 'determinant, inertia, inverse: complex Hermitian indefinite',
  },
  {
    name: 'CHPFA',
    run: linpack.chpfa,
    scaling: scaling.SP.factor,
    args: `inout complex ${PACKED}; out integer kpvt(n); out integer info`,
    purpose: 'factor: complex packed Hermitian indefinite',
  },
  {
    name: 'CHPCO',
    run: linpack.chpco,
    scaling: scaling.SP.factor,
    args: `inout complex ${PACKED}; out integer kpvt(n); out real rcond; out complex z(n)`,
    purpose: 'factor and estimate condition: complex packed Hermitian indefinite',
  },
  {
    name: 'CHPSL',
    run: linpack.chpsl,
    scaling: scaling.SP.solve,
    args: `complex ${PACKED}; integer kpvt(n); inout complex b(n)`,
    purpose: 'solve: complex packed Hermitian indefinite',
  },
  {
    name: 'CHPDI',
    run: linpack.chpdi,
    scaling: scaling.SP.invert,
    args: `inout complex ${PACKED}; integer kpvt(n); out real det(if(job / 10 % 10, 2, 0));
      out integer inert(if(job / 100, 3, 0)); work complex work(n); integer job`,
    purpose: 'determinant, inertia, inverse: complex packed Hermitian indefinite',
  },
  {
    name: 'CSIFA',
    run: linpack.csifa,
    scaling: scaling.SI.factor,
    args: `inout complex ${FULL}; out integer kpvt(n); out integer info`,
    purpose: 'factor: complex symmetric indefinite',
  },
  {
    name: 'CSICO',
    run: linpack.csico,
    scaling: scaling.SI.factor,
    args: `inout complex ${FULL}; out integer kpvt(n); out real rcond; out complex z(n)`,
    purpose: 'factor and estimate condition: complex symmetric indefinite',
  },
  {
    name: 'CSISL',
    run: linpack.csisl,
    scaling: scaling.SI.solve,
    args: `complex ${FULL}; integer kpvt(n); inout complex b(n)`,
    purpose: 'solve: complex symmetric indefinite',
  },
  {
    name: 'CSIDI',
    run: linpack.csidi,
    scaling: scaling.SI.invert,
    args: `inout complex ${FULL}; integer kpvt(n); out complex det(if(job / 10, 2, 0)); work complex work(n);
      integer job`,
    purpose: 'determinant, inverse: complex symmetric indefinite',
  },
  {
    name: 'CSPFA',
    run: linpack.cspfa,
    scaling: scaling.SP.factor,
    args: `inout complex ${PACKED}; out integer kpvt(n); out integer info`,
    purpose: 'factor: complex packed symmetric indefinite',
  },
  {
    name: 'CSPCO',
    run: linpack.cspco,
    scaling: scaling.SP.factor,
    args: `inout complex ${PACKED}; out integer kpvt(n); out real rcond; out complex z(n)`,
    purpose: 'factor and estimate condition: complex packed symmetric indefinite',
  },
  {
    name: 'CSPSL',
    run: linpack.cspsl,
    scaling: scaling.SP.solve,
    args: `complex ${PACKED}; integer kpvt(n); inout complex b(n)`,
    purpose: 'solve: complex packed symmetric indefinite',
  },
  {
    name: 'CSPDI',
    run: linpack.cspdi,
    scaling: scaling.SP.invert,
    args: `inout complex ${PACKED}; integer kpvt(n); out complex det(if(job / 10, 2, 0)); work complex work(n);
      integer job`,
    purpose: 'determinant, inverse: complex packed symmetric indefinite',
  },
  {
    name: 'STRCO',
    run: linpack.strco,
    scaling: scaling.TRCO,
    args: `real ${TRIANGLE}; out real rcond; out real z(n); integer job`,
    purpose: 'condition estimate: real triangular',
  },
  {
    name: 'STRSL',
    run: linpack.strsl,
    scaling: scaling.TRSL,
    args: `real ${TRIANGLE}; inout real b(n); integer job; out integer info`,
    purpose: 'solve: real triangular',
  },
  {
    name: 'STRDI',
    run: linpack.strdi,
    scaling: scaling.TRDI,
    args: `inout real ${TRIANGLE}; out real det(if(job / 100, 2, 0)); integer job; out integer info`,
    purpose: 'determinant, inverse: real triangular',
  },
  {
    name: 'CTRCO',
    run: linpack.ctrco,
    scaling: scaling.TRCO,
    args: `complex ${TRIANGLE}; out real rcond; out complex z(n); integer job`,
    purpose: 'condition estimate: complex triangular',
  },
  {
    name: 'CTRSL',
    run: linpack.ctrsl,
    scaling: scaling.TRSL,
    args: `complex ${TRIANGLE}; inout complex b(n); integer job; out integer info`,
    purpose: 'solve: complex triangular',
  },
  {
    name: 'CTRDI',
    run: linpack.ctrdi,
    scaling: scaling.TRDI,
    args: `inout complex ${TRIANGLE}; out complex det(if(job / 100, 2, 0)); integer job; out integer info`,
    purpose: 'determinant, inverse: complex triangular',
  },
  {
    name: 'SGTSL',
    run: linpack.sgtsl,
    scaling: scaling.GTSL,
    args: 'integer n; inout real c(n); inout real d(n); inout real e(n - 1); inout real b(n); out integer info',
    purpose: 'solve: real tridiagonal',
  },
  {
    name: 'SPTSL',
    run: linpack.sptsl,
    scaling: scaling.PTSL,
    args: 'integer n; inout real d(n); real e(n - 1); inout real b(n)',
    purpose: 'solve if positive definite: real tridiagonal',
  },
  {
    name: 'CGTSL',
    run: linpack.cgtsl,
    scaling: scaling.GTSL,
    args: `integer n; inout complex c(n); inout complex d(n); inout complex e(n - 1); inout complex b(n);
      out integer info`,
    purpose: 'solve: complex tridiagonal',
  },
  {
    name: 'CPTSL',
    run: linpack.cptsl,
    scaling: scaling.PTSL,
    args: 'integer n; inout complex d(n); complex e(n - 1); inout complex b(n)',
    purpose: 'solve if positive definite: complex tridiagonal',
  },
  {
    name: 'SQRDC',
    run: linpack.sqrdc,
    scaling: scaling.QRDC,
    args: `inout real x(matrix(ldx, n, p)); integer ldx; integer n; integer p; out real qraux(p);
      inout integer jpvt(if(job, p, 0)); work real work(if(job, p, 0)); integer job`,
    purpose: 'QR factors with optional column pivoting: real',
  },
  {
    name: 'SQRSL',
    run: linpack.sqrsl,
    scaling: scaling.QRSL,
    args: `real x(matrix(ldx, n, k)); integer ldx; integer n; integer k; real qraux(k); real y(n);
      out real qy(if(job / 10000, n, 0)); out real qty(if(job % 10000, n, 0));
      out real b(if(job / 100 % 10, k, 0)); out real rsd(if(job / 10 % 10, n, 0));
      out real xb(if(job % 10, n, 0)); integer job; out integer info`,
    purpose: 'projections and least squares from QR factors: real',
  },
  {
    name: 'SSVDC',
    run: linpack.ssvdc,
    scaling: scaling.SVDC,
    args: `real x(matrix(ldx, n, p)); integer ldx; integer n; integer p; out real s(min(n, p)); out real e(p);
      out real u(if(job / 10, matrix(ldu, n, if(job / 20, min(n, p), n)), 0)); integer ldu;
      out real v(if(job % 10, matrix(ldv, p, p), 0)); integer ldv; work real work(n); integer job;
      out integer info`,
    purpose: 'singular value decomposition: real',
  },
  {
    name: 'SCHDC',
    run: linpack.schdc,
    scaling: scaling.CHDC,
    args: `inout real a(matrix(lda, p, p)); integer lda; integer p; work real work(p);
      inout integer jpvt(if(job, p, 0)); integer job; out integer info`,
    purpose: 'Cholesky factor with optional pivoting: real',
  },
  {
    name: 'SCHUD',
    run: linpack.schud,
    scaling: scaling.CHUD,
    args: `inout real ${FACTOR}; real x(p); inout real ${SIDES}; real y(nz); inout real rho(nz); out real c(p);
      out real s(p)`,
    purpose: 'Cholesky factor after adding a row: real',
  },
  {
    name: 'SCHDD',
    run: linpack.schdd,
    scaling: scaling.CHDD,
    args: `inout real ${FACTOR}; real x(p); inout real ${SIDES}; real y(nz); inout real rho(nz); out real c(p);
      out real s(p); out integer info`,
    purpose: 'Cholesky factor after removing a row: real',
  },
  {
    name: 'SCHEX',
    run: linpack.schex,
    scaling: scaling.CHEX,
    args: `inout real ${FACTOR}; integer k; integer l; inout real ${SIDES}; out real c(l - k); out real s(l - k);
      integer job`,
    purpose: 'Cholesky factor after a circular column shift: real',
  },
  {
    name: 'CQRDC',
    run: linpack.cqrdc,
    scaling: scaling.QRDC,
    args: `inout complex x(matrix(ldx, n, p)); integer ldx; integer n; integer p; out complex qraux(p);
      inout integer jpvt(if(job, p, 0)); work complex work(if(job, p, 0)); integer job`,
    purpose: 'QR factors with optional column pivoting: complex',
  },
  {
    name: 'CQRSL',
    run: linpack.cqrsl,
    scaling: scaling.QRSL,
    args: `complex x(matrix(ldx, n, k)); integer ldx; integer n; integer k; complex qraux(k); complex y(n);
      out complex qy(if(job / 10000, n, 0)); out complex qty(if(job % 10000, n, 0));
      out complex b(if(job / 100 % 10, k, 0)); out complex rsd(if(job / 10 % 10, n, 0));
      out complex xb(if(job % 10, n, 0)); integer job; out integer info`,
    purpose: 'projections and least squares from QR factors: complex',
  },
  {
    name: 'CSVDC',
    run: linpack.csvdc,
    scaling: scaling.SVDC,
    args: `complex x(matrix(ldx, n, p)); integer ldx; integer n; integer p; out complex s(min(n, p));
      out complex e(p); out complex u(if(job / 10, matrix(ldu, n, if(job / 20, min(n, p), n)), 0));
      integer ldu; out complex v(if(job % 10, matrix(ldv, p, p), 0)); integer ldv; work complex work(n);
      integer job; out integer info`,
    purpose: 'singular value decomposition: complex',
  },
  {
    name: 'CCHDC',
    run: linpack.cchdc,
    scaling: scaling.CHDC,
    args: `inout complex a(matrix(lda, p, p)); integer lda; integer p; work complex work(p);
      inout integer jpvt(if(job, p, 0)); integer job; out integer info`,
    purpose: 'Cholesky factor with optional pivoting: complex',
  },
  {
    name: 'CCHUD',
    run: linpack.cchud,
    scaling: scaling.CHUD,
    args: `inout complex ${FACTOR}; complex x(p); inout complex ${SIDES}; complex y(nz); inout real rho(nz);
      out real c(p); out complex s(p)`,
    purpose: 'Cholesky factor after adding a row: complex',
  },
  {
    name: 'CCHDD',
    run: linpack.cchdd,
    scaling: scaling.CHDD,
    args: `inout complex ${FACTOR}; complex x(p); inout complex ${SIDES}; complex y(nz); inout real rho(nz);
      out real c(p); out complex s(p); out integer info`,
    purpose: 'Cholesky factor after removing a row: complex',
  },
  {
    name: 'CCHEX',
    run: linpack.cchex,
    scaling: scaling.CHEX,
    args: `inout complex ${FACTOR}; integer k; integer l; inout complex ${SIDES}; out real c(l - k);
      out complex s(l - k); integer job`,
    purpose: 'Cholesky factor after a circular column shift: complex',
  },
]);
