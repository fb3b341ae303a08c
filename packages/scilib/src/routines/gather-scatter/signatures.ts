import { declareGroup, type Signature } from '@coslib/word/signature';
import { gather, scatter } from './index.ts';

export const gatherScatterSignatures: readonly Signature[] = declareGroup(
  'gather-scatter',
  [
    {
      name: 'GATHER',
      run: gather,
      args: 'integer n; out word a(n); word b(*); integer index(n)',
      purpose: 'collect indexed words',
    },
    {
      name: 'SCATTER',
      run: scatter,
      args: 'integer n; inout word a(*); integer index(n); word b(n)',
      purpose: 'spread words over indexed places',
    },
  ],
  { evidence: 'manual' },
);
