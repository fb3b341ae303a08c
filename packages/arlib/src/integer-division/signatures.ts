import { integerInHalves, putIntegerInHalves } from '@coslib/word/library';
import type { Signature } from '@coslib/word/signature';
import { declareRows, type Row, SHAPES, type Shape, shapedLinkage, shapeNames } from '../cray/rows.ts';
import { ldiv, ldivv, mod, modv } from './division.ts';

const OPERANDS: Pick<Row, 'args' | 'result'> = { args: 'integer64 i; integer64 j', result: 'integer64' };
const ASSUMED: Partial<Row> = {
  evidence: 'recalled',
  status: 'reconstructed',
  note: 'Assumed to divide as LDSS% does.',
};

/** Puts the remainder in the word at `halves[at]`, and if that is the second word the quotient in the first. */
function divideHalves(halves: Int32Array, at: number): boolean {
  const dividend = integerInHalves(halves, 0);
  const divisor = integerInHalves(halves, 2);
  // Below 2^52, binary64 rounds no quotient up to the next whole number.
  const quotient = Math.trunc(dividend / divisor);
  if (!Number.isFinite(quotient)) return false;
  putIntegerInHalves(halves, 0, quotient);
  putIntegerInHalves(halves, at, dividend - quotient * divisor);
  return true;
}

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
    onHalves: (halves: Int32Array): boolean => divideHalves(halves, 2),
    resultWords: 2,
  };
}

export const integerDivisionSignatures: readonly Signature[] = [
  ...declareRows('integer-division', [
    { name: 'LDIV', ...OPERANDS, purpose: '64-bit quotient', ...ASSUMED, run: ldiv, vector: ldivv },
    ...SHAPES.map(entry),
  ]),
  ...declareRows('misc-math', [
    {
      name: 'MOD',
      ...OPERANDS,
      purpose: '64-bit remainder',
      run: mod,
      vector: modv,
      onHalves: (halves: Int32Array): boolean => divideHalves(halves, 0),
    },
  ]),
];
