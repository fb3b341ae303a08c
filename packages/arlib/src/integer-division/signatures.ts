import type { Signature } from '@coslib/word/signature';
import { declareRows, type Row, SHAPES, type Shape, shapedLinkage, shapeNames } from '../cray/rows.ts';
import { ldiv, ldivv, mod, modv } from './division.ts';

const OPERANDS: Pick<Row, 'args' | 'result'> = { args: 'integer64 i; integer64 j', result: 'integer64' };
const ASSUMED: Partial<Row> = {
  evidence: 'recalled',
  status: 'reconstructed',
  note: 'Assumed to divide as LDSS% does.',
};

/** By value, the remainder is a second result, in S2 or V2. */
function entry(shape: Shape): Row {
  return {
    name: `LD${shape}`,
    face: 'entry',
    ...OPERANDS,
    purpose: `64-bit quotient and remainder of ${shapeNames(shape).join(' and ')}`,
    ...(shape !== 'SS' && ASSUMED),
    linkage: shapedLinkage(`LD${shape}%`, shape, ['i', 'j']),
    run: ldiv,
    vector: ldivv,
    words: (i: bigint, j: bigint): bigint[] => [ldiv(i, j), mod(i, j)],
  };
}

export const integerDivisionSignatures: readonly Signature[] = [
  ...declareRows('integer-division', [
    { name: 'LDIV', ...OPERANDS, purpose: '64-bit quotient', ...ASSUMED, run: ldiv, vector: ldivv },
    ...SHAPES.map(entry),
  ]),
  ...declareRows('misc-math', [{ name: 'MOD', ...OPERANDS, purpose: '64-bit remainder', run: mod, vector: modv }]),
];
