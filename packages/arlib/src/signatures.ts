import type { Signature } from '@coslib/word/signature';
import { booleanSignatures } from './boolean/signatures.ts';
import { declareRows, type Row } from './cray/rows.ts';
import { doubleArithmeticSignatures } from './double-arithmetic/signatures.ts';
import { elementarySignatures } from './elementary/signatures.ts';
import { arerp } from './errors.ts';
import { integerDivisionSignatures } from './integer-division/signatures.ts';
import { mergeSignatures } from './merge/signatures.ts';
import { miscMathSignatures } from './misc-math/signatures.ts';
import { powerSignatures } from './power/signatures.ts';
import { randomSignatures } from './random/signatures.ts';
import { tripleArithmeticSignatures } from './triple-arithmetic/signatures.ts';

/** 64 words from which compiled vector loops load their index. */
function indexTable(name: string, step: bigint): Row {
  const words = (): bigint[] => Array.from({ length: 64 }, (_: unknown, i: number): bigint => BigInt(i) * step);
  return {
    name,
    args: '',
    purpose: `The integers 0 to ${63n * step}`,
    linkage: [{ spelling: name, call: 'data' }],
    run: (): BigInt64Array => BigInt64Array.from(words()),
    words,
  };
}

/** Every routine of $ARLIB. Each row has `onWords`, by which a linker serves compiled programs. */
export const signatures: readonly Signature[] = [
  ...elementarySignatures,
  ...booleanSignatures,
  ...powerSignatures,
  ...doubleArithmeticSignatures,
  ...tripleArithmeticSignatures,
  ...integerDivisionSignatures,
  ...miscMathSignatures,
  ...randomSignatures,
  ...mergeSignatures,
  ...declareRows('error', [{ name: 'ARERP', args: 'integer code', purpose: 'Abort with an AR message', run: arerp }], {
    face: 'entry',
    evidence: 'manual',
  }),
  ...declareRows('table', [indexTable('CII$1', 1n), indexTable('CII$M1', -1n)], { face: 'entry' }),
];
