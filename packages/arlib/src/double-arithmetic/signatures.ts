import { crayDoubleAdd, crayDoubleDivide, crayDoubleMultiply, crayDoubleSubtract } from '@coslib/word';
import { doubleInHalves } from '@coslib/word/library';
import type { Signature } from '@coslib/word/signature';
import { CRAY_DOUBLE, type CrayPair } from '../cray/formats.ts';
import { declareRows, type Row, SHAPES, type Shape, shapedLinkage, shapeNames } from '../cray/rows.ts';
import { Refusal } from '../errors.ts';
import { dadd, daddv, ddiv, ddivv, dmul, dmulv, dsub, dsubv } from './arithmetic.ts';

/** Cray's own software arithmetic, bit for bit, where a range error aborts as the interrupt would. */
function onWords(routine: string, operation: typeof crayDoubleAdd): (d1: CrayPair, d2: CrayPair) => CrayPair {
  return (d1: CrayPair, d2: CrayPair): CrayPair => {
    const status = { rangeError: false };
    const result = operation(d1, d2, status);
    if (!status.rangeError) return result;
    const given = `got ${CRAY_DOUBLE.show(d1)} and ${CRAY_DOUBLE.show(d2)}`;
    if (operation === crayDoubleDivide && CRAY_DOUBLE.widen(d2)?.units === 0n) {
      throw new Refusal('AR003', routine, `the divisor must not be zero; ${given}`, 1);
    }
    throw new Refusal('AR001', routine, `${CRAY_DOUBLE.overflow}; ${given}`);
  };
}

function family(
  prefix: string,
  noun: string,
  run: typeof dadd,
  vector: typeof daddv,
  operation: typeof crayDoubleAdd,
  operator: Parameters<typeof doubleInHalves>[0],
): Row[] {
  return SHAPES.map(
    (shape: Shape): Row => ({
      name: prefix + shape,
      args: 'double d1; double d2',
      result: 'double',
      purpose: `Double-precision ${noun} of ${shapeNames(shape).join(' and ')}`,
      linkage: shapedLinkage(`${prefix}${shape}%`, shape, ['d1', 'd2']),
      run,
      vector,
      words: onWords((prefix + shape).toLowerCase(), operation),
      onHalves: doubleInHalves(operator),
    }),
  );
}

export const doubleArithmeticSignatures: readonly Signature[] = declareRows(
  'double-arithmetic',
  [
    ...family('DA', 'sum', dadd, daddv, crayDoubleAdd, '+'),
    ...family('DS', 'difference', dsub, dsubv, crayDoubleSubtract, '-'),
    ...family('DM', 'product', dmul, dmulv, crayDoubleMultiply, '*'),
    ...family('DD', 'quotient', ddiv, ddivv, crayDoubleDivide, '/'),
  ],
  { face: 'entry', evidence: 'manual' },
);
