// biome-ignore-all lint/performance/noDynamicNamespaceImportAccess: the table holds every function anyway
import type { Signature, ValueType } from '@coslib/word/signature';
import { declareRows, type Row, SHAPES, type Shape, shapedLinkage, shapeNames } from '../cray/rows.ts';
import { ctoc, ctoi, ctor } from './complex.ts';
import { dtod, dtoi, dtor } from './double.ts';
import { itoi, rtoi, rtor } from './real.ts';
import * as vectors from './vectors.ts';
import * as words from './words.ts';

type Name = keyof typeof words | 'itoi';

const NOUNS: Readonly<Record<string, string>> = { C: 'complex', D: 'double', I: 'integer', R: 'real' };

/** The four entries of a power. In a spelling, a % goes before the letter of each vector operand: %CTO%R%. */
function family(name: Name, run: Row['run'], base: ValueType, power: ValueType): Row[] {
  const [baseLetter, , , powerLetter] = name.toUpperCase();
  return SHAPES.map((shape: Shape): Row => {
    const [baseMark, powerMark] = [...shape].map((letter: string): string => (letter === 'V' ? '%' : ''));
    const [baseShape, powerShape] = shapeNames(shape);
    const isUnlisted = shape === 'SV' && 'IR'.includes(baseLetter);
    return {
      name: name.toUpperCase() + shape,
      args: `${base} base; ${power} power`,
      result: base,
      purpose: `Power: ${NOUNS[baseLetter]} ${baseShape} to ${NOUNS[powerLetter]} ${powerShape}`,
      ...(isUnlisted && { evidence: 'recalled', status: 'reconstructed', note: 'The manual lists no such entry.' }),
      linkage: shapedLinkage(`${baseMark}${baseLetter}TO${powerMark}${powerLetter}%`, shape, ['base', 'power']),
      run,
      vector: vectors[`${name}v`],
      words: name === 'itoi' ? undefined : words[name],
    };
  });
}

export const powerSignatures: readonly Signature[] = declareRows(
  'power',
  [
    ...family('ctoc', ctoc, 'complex', 'complex'),
    ...family('ctoi', ctoi, 'complex', 'integer'),
    ...family('ctor', ctor, 'complex', 'real'),
    ...family('dtod', dtod, 'double', 'double'),
    ...family('dtoi', dtoi, 'double', 'integer'),
    ...family('dtor', dtor, 'double', 'real'),
    ...family('itoi', itoi, 'integer64', 'integer64'),
    ...family('rtoi', rtoi, 'real', 'integer'),
    ...family('rtor', rtor, 'real', 'real'),
  ],
  { face: 'entry', evidence: 'manual' },
);
