import { declareGroup, type Signature } from '@coslib/word/signature';
import * as blas from './index.ts';

const X = 'real sx(vector(n, incx)); integer incx';
const Y = 'real sy(vector(n, incy)); integer incy';

export const blasSignatures: readonly Signature[] = [
  ...declareGroup('blas', [
    {
      name: 'ISAMAX',
      run: blas.isamax,
      args: `integer n; ${X}`,
      result: 'integer',
      purpose: 'position of the largest magnitude',
    },
    { name: 'SASUM', run: blas.sasum, args: `integer n; ${X}`, result: 'real', purpose: 'sum of magnitudes' },
    {
      name: 'SAXPY',
      run: blas.saxpy,
      args: `integer n; real sa; ${X}; inout ${Y}`,
      evidence: 'manual',
      purpose: 'add a multiple of x to y',
    },
    { name: 'SCOPY', run: blas.scopy, args: `integer n; ${X}; out ${Y}`, evidence: 'manual', purpose: 'copy x to y' },
    {
      name: 'SDOT',
      run: blas.sdot,
      args: `integer n; ${X}; ${Y}`,
      result: 'real',
      evidence: 'manual',
      purpose: 'inner product',
    },
    { name: 'SNRM2', run: blas.snrm2, args: `integer n; ${X}`, result: 'real', purpose: 'Euclidean length' },
    {
      name: 'SROTG',
      run: blas.srotg,
      args: 'inout real a; inout real b; out real c; out real s',
      purpose: 'set up a Givens rotation',
    },
    {
      name: 'SROT',
      run: blas.srot,
      args: `integer n; inout ${X}; inout ${Y}; real c; real s`,
      purpose: 'apply a Givens rotation',
    },
    {
      name: 'SROTMG',
      run: blas.srotmg,
      args: 'inout real d1; inout real d2; inout real b1; real b2; out real param(5)',
      purpose: 'set up a modified Givens rotation',
    },
    {
      name: 'SROTM',
      run: blas.srotm,
      args: `integer n; inout ${X}; inout ${Y}; real param(5)`,
      purpose: 'apply a modified Givens rotation',
    },
    { name: 'SSCAL', run: blas.sscal, args: `integer n; real sa; inout ${X}`, purpose: 'scale a vector' },
    { name: 'SSWAP', run: blas.sswap, args: `integer n; inout ${X}; inout ${Y}`, purpose: 'exchange two vectors' },
  ]),
  ...declareGroup('linear-algebra', [
    { name: 'SSUM', run: blas.ssum, args: `integer n; ${X}`, result: 'real', purpose: 'sum of a vector' },
  ]),
];
