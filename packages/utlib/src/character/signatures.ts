import { declareGroup, type RoutineDeclaration, type Signature } from '@coslib/word/signature';
import { byValue } from '../entries.ts';
import { appendOperand, beginConcatenation, endConcatenation, moveOperand, padResult } from './concatenation.ts';
import { char, collate, ichar, index, len, lge, lgt, lle, llt } from './functions.ts';

function comparison(name: string, relation: string, run: (a: string, b: string) => boolean): RoutineDeclaration {
  return { name, purpose: `Whether one string ${relation} another`, args: 'text a; text b', result: 'logical', run };
}

export function characterSignatures(): Signature[] {
  const orders = [
    comparison('LGE', 'collates with or after', lge),
    comparison('LGT', 'collates after', lgt),
    comparison('LLE', 'collates with or before', lle),
    comparison('LLT', 'collates before', llt),
  ];
  const operators = [
    ...orders.map((row) => ({ ...row, name: row.name.replace('L', '$') })),
    comparison('$EQ', 'equals', (a, b) => collate('$EQ', a, b) === 0),
    comparison('$NE', 'differs from', (a, b) => collate('$NE', a, b) !== 0),
  ];
  const concatenation: RoutineDeclaration[] = [
    {
      name: '$MOVE',
      purpose: 'Append an operand of a concatenation',
      args: 'word target; word item',
      result: 'word',
      run: moveOperand,
    },
    { name: '$PAD', purpose: 'Fill the rest of a concatenation with blanks', args: 'word target', run: padResult },
    { name: '$CCI', purpose: 'Open a concatenation', args: 'word target', run: beginConcatenation },
    { name: '$CCT', purpose: 'Append an operand to the open concatenation', args: 'word item', run: appendOperand },
    { name: '$CCF', purpose: 'Fill and close the open concatenation', args: '', run: endConcatenation },
  ];
  return declareGroup(
    'character',
    [
      ...orders,
      ...operators.map(byValue),
      {
        name: 'INDEX',
        purpose: 'The position of a substring, or 0',
        args: 'text string; text substring',
        result: 'integer',
        run: index,
      },
      { name: 'LEN', purpose: 'The length of a string', args: 'text string', result: 'integer', run: len },
      { name: 'CHAR', purpose: 'The character with a code', args: 'integer code', result: 'text', run: char },
      { name: 'ICHAR', purpose: 'The code of a character', args: 'text character', result: 'integer', run: ichar },
      ...concatenation.map((row) => byValue({ ...row, needsJob: true })),
    ],
    { evidence: 'manual' },
  );
}
