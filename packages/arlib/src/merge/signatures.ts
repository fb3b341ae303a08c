import type { Signature } from '@coslib/word/signature';
import { declareRows, type Row } from '../cray/rows.ts';
import { csmg, cvmgm, cvmgn, cvmgp, cvmgt, cvmgz } from './merge.ts';
import { csmgv, cvmgmv, cvmgnv, cvmgpv, cvmgtv, cvmgzv } from './vectors.ts';

function row(name: string, purpose: string, run: Row['run'], vector: Row['vector'], test = 'word'): Row {
  return { name, args: `word i; word j; ${test} k`, result: 'word', purpose, run, vector };
}

export const mergeSignatures: readonly Signature[] = declareRows(
  'merge',
  [
    row('CVMGP', 'Merge on positive or zero', cvmgp, cvmgpv),
    row('CVMGM', 'Merge on negative', cvmgm, cvmgmv),
    row('CVMGZ', 'Merge on zero', cvmgz, cvmgzv),
    row('CVMGN', 'Merge on not zero', cvmgn, cvmgnv),
    row('CVMGT', 'Merge on true', cvmgt, cvmgtv, 'logical'),
    row('CSMG', 'Merge of bits under a mask', csmg, csmgv),
  ],
  { evidence: 'recalled' },
);
