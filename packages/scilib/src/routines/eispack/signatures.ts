import { declareGroup, type Signature } from '@coslib/word/signature';
import * as eispack from './index.ts';

/** By name: a routine's purpose, and its arguments. Their types follow from their names, except for `logical`. */
const ROUTINES: Readonly<Record<keyof typeof eispack, readonly [purpose: string, args: string]>> = {
  bakvec: [
    'eigenvectors back through FIGI',
    'nm; n; t(matrix(nm, n, 3)); e(n); m; inout z(matrix(nm, n, m)); out ierr',
  ],
  balanc: ['balance a real matrix', 'nm; n; inout a(matrix(nm, n, n)); out low; out igh; out scale(n)'],
  balbak: ['eigenvectors back through BALANC', 'nm; n; low; igh; scale(n); m; inout z(matrix(nm, n, m))'],
  bandr: [
    'symmetric band to tridiagonal',
    `nm; n; mb; inout a(matrix(nm, n, mb)); out d(n); out e(n); out e2(n); logical matz;
      out z(if(matz, matrix(nm, n, n), 0))`,
  ],
  bandv: [
    'chosen eigenvectors of a symmetric band matrix, or a band solve',
    `nm; n; mbw; a(matrix(nm, n, mbw)); e21; m; w(m); inout z(matrix(nm, n, m)); out ierr; nv; out rv(n);
      work rv6(n)`,
  ],
  bisect: [
    'tridiagonal eigenvalues in an interval, by bisection',
    `n; inout eps1; d(n); e(n); inout e2(n); lb; ub; mm; out m; out w(mm); out ind(mm); out ierr; work rv4(n);
      work rv5(n)`,
  ],
  bqr: [
    'one eigenvalue of a symmetric band matrix',
    'nm; n; mb; inout a(matrix(nm, n, mb)); inout t; inout r; out ierr; nv; work rv(nv)',
  ],
  cbabk2: [
    'eigenvectors back through CBAL',
    'nm; n; low; igh; scale(n); m; inout zr(matrix(nm, n, m)); inout zi(matrix(nm, n, m))',
  ],
  cbal: [
    'balance a complex matrix',
    'nm; n; inout ar(matrix(nm, n, n)); inout ai(matrix(nm, n, n)); out low; out igh; out scale(n)',
  ],
  cg: [
    'driver: complex general',
    `nm; n; ar(matrix(nm, n, n)); ai(matrix(nm, n, n)); out wr(n); out wi(n); matz;
      out zr(if(matz, matrix(nm, n, n), 0)); out zi(if(matz, matrix(nm, n, n), 0)); work fv1(n); work fv2(n);
      work fv3(n); out ierr`,
  ],
  ch: [
    'driver: complex Hermitian',
    `nm; n; ar(matrix(nm, n, n)); ai(matrix(nm, n, n)); out w(n); matz; out zr(if(matz, matrix(nm, n, n), 0));
      out zi(if(matz, matrix(nm, n, n), 0)); work fv1(n); work fv2(n); work fm1(2 * n); out ierr`,
  ],
  cinvit: [
    'chosen eigenvectors of a complex Hessenberg matrix',
    `nm; n; ar(matrix(nm, n, n)); ai(matrix(nm, n, n)); inout wr(n); wi(n); logical select(n); mm; out m;
      out zr(matrix(nm, n, mm)); out zi(matrix(nm, n, mm)); out ierr; work rm1(n * n); work rm2(n * n);
      work rv1(n); work rv2(n)`,
  ],
  combak: [
    'eigenvectors back through COMHES',
    `nm; low; igh; ar(matrix(nm, igh, igh)); ai(matrix(nm, igh, igh)); int(igh); m; inout zr(matrix(nm, igh, m));
      inout zi(matrix(nm, igh, m))`,
  ],
  comhes: [
    'complex to Hessenberg, by elimination',
    'nm; n; low; igh; inout ar(matrix(nm, n, n)); inout ai(matrix(nm, n, n)); out int(igh)',
  ],
  comlr: [
    'complex Hessenberg eigenvalues, LR',
    'nm; n; low; igh; hr(matrix(nm, n, n)); hi(matrix(nm, n, n)); out wr(n); out wi(n); out ierr',
  ],
  comlr2: [
    'complex Hessenberg eigenvalues and vectors, LR',
    `nm; n; low; igh; int(igh); inout hr(matrix(nm, n, n)); hi(matrix(nm, n, n)); out wr(n); out wi(n);
      out zr(matrix(nm, n, n)); out zi(matrix(nm, n, n)); out ierr`,
  ],
  comqr: [
    'complex Hessenberg eigenvalues, QR',
    'nm; n; low; igh; hr(matrix(nm, n, n)); hi(matrix(nm, n, n)); out wr(n); out wi(n); out ierr',
  ],
  comqr2: [
    'complex Hessenberg eigenvalues and vectors, QR',
    `nm; n; low; igh; ortr(igh); orti(igh); hr(matrix(nm, n, n)); hi(matrix(nm, n, n)); out wr(n); out wi(n);
      out zr(matrix(nm, n, n)); out zi(matrix(nm, n, n)); out ierr`,
  ],
  cortb: [
    'eigenvectors back through CORTH',
    `nm; low; igh; ar(matrix(nm, igh, igh)); ai(matrix(nm, igh, igh)); ortr(igh); orti(igh); m;
      inout zr(matrix(nm, igh, m)); inout zi(matrix(nm, igh, m))`,
  ],
  corth: [
    'complex to Hessenberg, unitary',
    'nm; n; low; igh; inout ar(matrix(nm, n, n)); inout ai(matrix(nm, n, n)); out ortr(igh); out orti(igh)',
  ],
  elmbak: [
    'eigenvectors back through ELMHES',
    'nm; low; igh; a(matrix(nm, igh, igh)); int(igh); m; inout z(matrix(nm, igh, m))',
  ],
  elmhes: ['real to Hessenberg, by elimination', 'nm; n; low; igh; inout a(matrix(nm, n, n)); out int(igh)'],
  eltran: [
    'form the ELMHES transformation',
    'nm; n; low; igh; a(matrix(nm, igh, igh)); int(igh); out z(matrix(nm, n, n))',
  ],
  figi: [
    'symmetrise a sign-symmetric tridiagonal matrix',
    'nm; n; t(matrix(nm, n, 3)); out d(n); out e(n); out e2(n); out ierr',
  ],
  figi2: [
    'as FIGI, keeping the transformation',
    'nm; n; t(matrix(nm, n, 3)); out d(n); out e(n); out z(matrix(nm, n, n)); out ierr',
  ],
  hqr: ['real Hessenberg eigenvalues', 'nm; n; low; igh; h(matrix(nm, n, n)); out wr(n); out wi(n); out ierr'],
  hqr2: [
    'real Hessenberg eigenvalues and vectors',
    'nm; n; low; igh; h(matrix(nm, n, n)); out wr(n); out wi(n); inout z(matrix(nm, n, n)); out ierr',
  ],
  htrib3: [
    'eigenvectors back through HTRID3',
    'nm; n; a(matrix(nm, n, n)); tau(2 * n); m; inout zr(matrix(nm, n, m)); out zi(matrix(nm, n, m))',
  ],
  htribk: [
    'eigenvectors back through HTRIDI',
    `nm; n; ar(matrix(nm, n, n)); ai(matrix(nm, n, n)); tau(2 * n); m; inout zr(matrix(nm, n, m));
      out zi(matrix(nm, n, m))`,
  ],
  htrid3: [
    'Hermitian in one square array to real tridiagonal',
    'nm; n; inout a(matrix(nm, n, n)); out d(n); out e(n); out e2(n); out tau(2 * n)',
  ],
  htridi: [
    'Hermitian to real tridiagonal',
    'nm; n; inout ar(matrix(nm, n, n)); inout ai(matrix(nm, n, n)); out d(n); out e(n); out e2(n); out tau(2 * n)',
  ],
  imtql1: ['tridiagonal eigenvalues, implicit QL', 'n; inout d(n); inout e(n); out ierr'],
  imtql2: [
    'tridiagonal eigenvalues and vectors, implicit QL',
    'nm; n; inout d(n); inout e(n); inout z(matrix(nm, n, n)); out ierr',
  ],
  imtqlv: [
    'as IMTQL1, keeping the input and submatrix indices',
    'n; d(n); e(n); inout e2(n); out w(n); out ind(n); out ierr; work rv1(n)',
  ],
  invit: [
    'chosen eigenvectors of a real Hessenberg matrix',
    `nm; n; a(matrix(nm, n, n)); inout wr(n); wi(n); inout logical select(n); mm; out m; out z(matrix(nm, n, mm));
      out ierr; work rm1(n * n); work rv1(n); work rv2(n)`,
  ],
  minfit: [
    'singular values for a least-squares fit',
    `nm; m; n; inout a(matrix(nm, max(m, n), n)); out w(n); ip; inout b(matrix(nm, max(m, n), ip)); out ierr;
      work rv1(n)`,
  ],
  ortbak: [
    'eigenvectors back through ORTHES',
    'nm; low; igh; a(matrix(nm, igh, igh)); ort(igh); m; inout z(matrix(nm, igh, m))',
  ],
  orthes: ['real to Hessenberg, orthogonal', 'nm; n; low; igh; inout a(matrix(nm, n, n)); out ort(igh)'],
  ortran: [
    'form the ORTHES transformation',
    'nm; n; low; igh; a(matrix(nm, igh, igh)); ort(igh); out z(matrix(nm, n, n))',
  ],
  qzhes: [
    'QZ step 1: Hessenberg and triangular pair',
    `nm; n; inout a(matrix(nm, n, n)); inout b(matrix(nm, n, n)); logical matz;
      out z(if(matz, matrix(nm, n, n), 0))`,
  ],
  qzit: [
    'QZ step 2: quasi-triangular pair',
    `nm; n; inout a(matrix(nm, n, n)); inout b(matrix(nm, n, n)); eps1; logical matz;
      inout z(if(matz, matrix(nm, n, n), 0)); out ierr`,
  ],
  qzval: [
    'QZ step 3: generalised eigenvalues',
    `nm; n; inout a(matrix(nm, n, n)); inout b(matrix(nm, n, n)); out alfr(n); out alfi(n); out beta(n);
      logical matz; inout z(if(matz, matrix(nm, n, n), 0))`,
  ],
  qzvec: [
    'QZ step 4: generalised eigenvectors',
    'nm; n; a(matrix(nm, n, n)); b(matrix(nm, n, n)); alfr(n); alfi(n); beta(n); inout z(matrix(nm, n, n))',
  ],
  ratqr: [
    'extreme tridiagonal eigenvalues, rational QR',
    'n; inout eps1; d(n); e(n); inout e2(n); m; out w(m); out ind(m); out bd(m); logical type; idef; out ierr',
  ],
  rebak: [
    'eigenvectors back through REDUC, or REDUC2 for ABx',
    'nm; n; b(matrix(nm, n, n)); dl(n); m; inout z(matrix(nm, n, m))',
  ],
  rebakb: [
    'eigenvectors back through REDUC2 for BAx',
    'nm; n; b(matrix(nm, n, n)); dl(n); m; inout z(matrix(nm, n, m))',
  ],
  reduc: [
    'Ax=wBx to a standard symmetric problem',
    'nm; n; inout a(matrix(nm, abs(n), abs(n))); inout b(matrix(nm, abs(n), abs(n))); inout dl(abs(n)); out ierr',
  ],
  reduc2: [
    'ABx=wx or BAx=wx to a standard symmetric problem',
    'nm; n; inout a(matrix(nm, abs(n), abs(n))); inout b(matrix(nm, abs(n), abs(n))); inout dl(abs(n)); out ierr',
  ],
  rg: [
    'driver: real general',
    `nm; n; a(matrix(nm, n, n)); out wr(n); out wi(n); matz; out z(if(matz, matrix(nm, n, n), 0)); work iv1(n);
      work fv1(n); out ierr`,
  ],
  rgg: [
    'driver: real generalised Ax=wBx',
    `nm; n; inout a(matrix(nm, n, n)); inout b(matrix(nm, n, n)); out alfr(n); out alfi(n); out beta(n); matz;
      out z(if(matz, matrix(nm, n, n), 0)); out ierr`,
  ],
  rs: [
    'driver: real symmetric',
    `nm; n; a(matrix(nm, n, n)); out w(n); matz; out z(if(matz, matrix(nm, n, n), 0)); work fv1(n); work fv2(n);
      out ierr`,
  ],
  rsb: [
    'driver: real symmetric band',
    `nm; n; mb; a(matrix(nm, n, mb)); out w(n); matz; out z(if(matz, matrix(nm, n, n), 0)); work fv1(n);
      work fv2(n); out ierr`,
  ],
  rsg: [
    'driver: symmetric Ax=wBx, B positive definite',
    `nm; n; a(matrix(nm, n, n)); b(matrix(nm, n, n)); out w(n); matz; out z(if(matz, matrix(nm, n, n), 0));
      work fv1(n); work fv2(n); out ierr`,
  ],
  rsgab: [
    'driver: symmetric ABx=wx',
    `nm; n; a(matrix(nm, n, n)); b(matrix(nm, n, n)); out w(n); matz; out z(if(matz, matrix(nm, n, n), 0));
      work fv1(n); work fv2(n); out ierr`,
  ],
  rsgba: [
    'driver: symmetric BAx=wx',
    `nm; n; a(matrix(nm, n, n)); b(matrix(nm, n, n)); out w(n); matz; out z(if(matz, matrix(nm, n, n), 0));
      work fv1(n); work fv2(n); out ierr`,
  ],
  rsm: [
    'driver: real symmetric, all values and some vectors',
    'nm; n; a(matrix(nm, n, n)); out w(n); m; out z(matrix(nm, n, m)); work fwork(8 * n); work iwork(n); out ierr',
  ],
  rsp: [
    'driver: real symmetric packed',
    `nm; n; nv; a(n * (n + 1) / 2); out w(n); matz; out z(if(matz, matrix(nm, n, n), 0)); work fv1(n);
      work fv2(n); out ierr`,
  ],
  rst: [
    'driver: real symmetric tridiagonal',
    'nm; n; inout w(n); inout e(n); matz; out z(if(matz, matrix(nm, n, n), 0)); out ierr',
  ],
  rt: [
    'driver: sign-symmetric tridiagonal',
    'nm; n; a(matrix(nm, n, 3)); out w(n); matz; out z(if(matz, matrix(nm, n, n), 0)); work fv1(n); out ierr',
  ],
  svd: [
    'singular value decomposition, real',
    `nm; m; n; a(matrix(nm, m, n)); out w(n); logical matu; out u(if(matu, matrix(nm, m, n), 0)); logical matv;
      out v(if(matv, matrix(nm, n, n), 0)); out ierr; work rv1(n)`,
  ],
  tinvit: [
    'chosen tridiagonal eigenvectors, inverse iteration',
    `nm; n; d(n); e(n); e2(n); m; w(m); ind(m); out z(matrix(nm, n, m)); out ierr; work rv1(n); work rv2(n);
      work rv3(n); work rv4(n); work rv6(n)`,
  ],
  tql1: ['tridiagonal eigenvalues, QL', 'n; inout d(n); inout e(n); out ierr'],
  tql2: [
    'tridiagonal eigenvalues and vectors, QL',
    'nm; n; inout d(n); inout e(n); inout z(matrix(nm, n, n)); out ierr',
  ],
  tqlrat: ['tridiagonal eigenvalues, rational QL', 'n; inout d(n); e2(n); out ierr'],
  trbak1: ['eigenvectors back through TRED1', 'nm; n; a(matrix(nm, n, n)); e(n); m; inout z(matrix(nm, n, m))'],
  trbak3: ['eigenvectors back through TRED3', 'nm; n; nv; a(n * (n + 1) / 2); m; inout z(matrix(nm, n, m))'],
  tred1: ['symmetric to tridiagonal', 'nm; n; inout a(matrix(nm, n, n)); out d(n); out e(n); out e2(n)'],
  tred2: [
    'symmetric to tridiagonal, keeping the transformation',
    'nm; n; a(matrix(nm, n, n)); out d(n); out e(n); out z(matrix(nm, n, n))',
  ],
  tred3: ['packed symmetric to tridiagonal', 'n; nv; inout a(n * (n + 1) / 2); out d(n); out e(n); out e2(n)'],
  tridib: [
    'tridiagonal eigenvalues by index range, bisection',
    `n; inout eps1; d(n); e(n); inout e2(n); out lb; out ub; m11; m; out w(m); out ind(m); out ierr; work rv4(n);
      work rv5(n)`,
  ],
  tsturm: [
    'tridiagonal eigenvalues in an interval and their vectors',
    `nm; n; inout eps1; d(n); e(n); inout e2(n); lb; ub; mm; out m; out w(mm); out z(matrix(nm, n, mm)); out ierr;
      work rv1(n); work rv2(n); work rv3(n); work rv4(n); work rv5(n); work rv6(n)`,
  ],
};

/** FORTRAN's rule, which EISPACK follows but for the bound `lb`. */
function withType(declaration: string): string {
  return declaration.trim().replace(/^((?:out |inout |work )?)(\w+)(?=\(|$)/, (_, direction: string, name: string) => {
    return `${direction}${/^[i-n]/.test(name) && name !== 'lb' ? 'integer' : 'real'} ${name}`;
  });
}

export const eispackSignatures: readonly Signature[] = declareGroup(
  'eispack',
  Object.entries(ROUTINES).map(([name, [purpose, args]]) => ({
    name: name.toUpperCase(),
    run: Reflect.get(eispack, name),
    args: args.split(';').map(withType).join(';'),
    purpose,
  })),
);
