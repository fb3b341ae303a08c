import { declareGroup, type Signature } from '@coslib/word/signature';
import { filterg, filters, opfilt } from './index.ts';

const DATA = 'integer m; real d(n); integer n; out real o(if(max(m, 0), n - m + 1, 0))';

export const filterSignatures: readonly Signature[] = declareGroup('filter', [
  { name: 'FILTERG', run: filterg, args: `real a(m); ${DATA}`, purpose: 'correlate data with a general filter' },
  {
    name: 'FILTERS',
    run: filters,
    args: `real a((m + 1) / 2); ${DATA}`,
    evidence: 'recalled',
    status: 'reconstructed',
    note: 'm is taken as the full length of the filter, whose middle coefficient counts once',
    purpose: 'correlate data with a symmetric filter',
  },
  {
    name: 'OPFILT',
    run: opfilt,
    args: 'integer m; out real a(m); real b(m); work real c(2 * m); real r(m)',
    evidence: 'manual',
    purpose: 'solve a symmetric Toeplitz system',
  },
]);
