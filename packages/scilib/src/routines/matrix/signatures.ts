import { declareGroup, type Scaling, type Signature } from '@coslib/word/signature';
import { minv, mxm, mxma, mxv, mxva } from './index.ts';

const PRODUCT: Scaling = { scales: ['A', 'B'], entry: { a: { A: 1 }, b: { B: 1 } }, exit: { c: { A: 1, B: 1 } } };

export const matrixSignatures: readonly Signature[] = declareGroup('matrix', [
  {
    name: 'MINV',
    run: minv,
    args: `inout real ab(matrix(nd, n, n + m)); integer n; integer nd; work real scratch(2 * n); out real det;
      real eps; integer m; integer mode`,
    status: 'reconstructed',
    note: 'when the product of the pivots falls to eps, it is returned in det and ab is left unchanged',
    purpose: 'determinant, inverse and linear systems',
  },
  {
    name: 'MXM',
    run: mxm,
    scaling: PRODUCT,
    args: 'real a(nar * nac); integer nar; real b(nac * nbc); integer nac; out real c(nar * nbc); integer nbc',
    purpose: 'matrix product, contiguous',
  },
  {
    name: 'MXV',
    run: mxv,
    scaling: PRODUCT,
    args: 'real a(nar * nbr); integer nar; real b(nbr); integer nbr; out real c(nar)',
    purpose: 'matrix times vector, contiguous',
  },
  {
    name: 'MXMA',
    run: mxma,
    scaling: PRODUCT,
    args: `real a(strided(nar, na, nac, iad)); integer na; integer iad;
      real b(strided(nac, nb, nbc, ibd)); integer nb; integer ibd;
      out real c(strided(nar, nc, nbc, icd)); integer nc; integer icd; integer nar; integer nac; integer nbc`,
    startOffsets: { a: 'before(nar, na, nac, iad)', b: 'before(nac, nb, nbc, ibd)', c: 'before(nar, nc, nbc, icd)' },
    purpose: 'matrix product, any strides',
  },
  {
    name: 'MXVA',
    run: mxva,
    scaling: PRODUCT,
    args: `real a(strided(nar, na, nbr, iad)); integer na; integer iad; real b(vector(nbr, nb)); integer nb;
      out real c(vector(nar, nc)); integer nc; integer nar; integer nbr`,
    startOffsets: { a: 'before(nar, na, nbr, iad)', b: 'before(nbr, nb, 1, 0)', c: 'before(nar, nc, 1, 0)' },
    purpose: 'matrix times vector, any strides',
  },
]);
