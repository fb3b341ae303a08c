import { declareGroup, type Signature } from '@coslib/word/signature';
import { orders } from './index.ts';

export const sortSignatures: readonly Signature[] = declareGroup('sort', [
  {
    name: 'ORDERS',
    run: orders,
    // The extent of data depends on arguments that may be left out.
    args: `inout integer mode; work word iwork(256); word data(*); inout integer index(n); integer n;
      integer ireclth?; integer ikeylth?; integer iradsiz?`,
    evidence: 'manual',
    purpose: 'stable radix sort yielding an index',
  },
]);
