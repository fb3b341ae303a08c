import { declareGroup, type Signature } from '@coslib/word/signature';
import { sgefa, sgesl } from './index.ts';

const A = 'real a(matrix(lda, n, n)); integer lda; integer n';

export const linpackSignatures: readonly Signature[] = declareGroup('linpack', [
  {
    name: 'SGEFA',
    run: sgefa,
    args: `inout ${A}; out integer ipvt(n); out integer info`,
    purpose: 'factor: real general',
  },
  {
    name: 'SGESL',
    run: sgesl,
    args: `${A}; integer ipvt(n); inout real b(n); integer job`,
    purpose: 'solve: real general',
  },
]);
