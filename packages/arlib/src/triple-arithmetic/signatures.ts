import type { Signature } from '@coslib/word/signature';
import { CRAY_TRIPLE } from '../cray/formats.ts';
import { declareRows, type Row } from '../cray/rows.ts';
import { evaluate } from '../wide/evaluate.ts';
import { quotient } from '../wide/intrinsics.ts';
import { add, multiply, subtract } from '../wide/number.ts';
import { tadd, taddv, tdiv, tdivv, tmlt, tmltv, tsub, tsubv } from './arithmetic.ts';

type Words = readonly bigint[];

/** The subroutine, and the entry that takes and returns its triples in registers. */
function pair(
  name: string,
  entry: string,
  noun: string,
  run: typeof tadd,
  vector: typeof taddv,
  operation: typeof add,
): Row[] {
  const words = (t1: Words, t2: Words): Words =>
    evaluate(name.toLowerCase(), operation, [CRAY_TRIPLE, CRAY_TRIPLE], CRAY_TRIPLE, [t1, t2], 'AR001');
  const purpose = `Triple-precision ${noun}`;
  return [
    {
      name,
      args: 'triple t1; triple t2; out triple result',
      purpose,
      linkage: [{ spelling: name, call: 'address' }],
      run,
      vector,
      words,
    },
    {
      name: entry,
      face: 'entry',
      args: 'triple t1; triple t2',
      result: 'triple',
      purpose: `${purpose}, by value`,
      linkage: [{ spelling: `${entry}%`, call: 'value' }],
      run,
      words,
    },
  ];
}

export const tripleArithmeticSignatures: readonly Signature[] = declareRows(
  'triple-arithmetic',
  [
    ...pair('TADD', 'TASS', 'sum', tadd, taddv, add),
    ...pair('TSUB', 'TSSS', 'difference', tsub, tsubv, subtract),
    ...pair('TMLT', 'TMSS', 'product', tmlt, tmltv, multiply),
    ...pair('TDIV', 'TDSS', 'quotient', tdiv, tdivv, quotient),
  ],
  {
    evidence: 'recalled',
    status: 'reconstructed',
    note: 'The arguments, the layout (a double and 48 more bits) and rounding to nearest are assumed.',
  },
);
