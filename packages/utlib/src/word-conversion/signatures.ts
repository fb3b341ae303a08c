import { declareGroup, type RoutineDeclaration, type Signature } from '@coslib/word/signature';
import { byValue } from '../entries.ts';
import { btd, btdl, btdr, bto, btol, btor, dtb, iceil, otb, rbn, rnb } from './words.ts';

/** A routine, and its entries that take the first argument in S1. */
function withEntries(routine: RoutineDeclaration, ...names: string[]): RoutineDeclaration[] {
  const entry = { ...routine, args: routine.args.split(';')[0], statusArgument: undefined };
  const firm = { status: 'implemented', note: undefined } as const;
  return [routine, ...names.map((name) => byValue({ ...entry, name, ...(name.endsWith('%') ? firm : {}) }))];
}

export function wordSignatures(): Signature[] {
  const toText = { evidence: 'manual', args: 'integer64 value', result: 'word' } as const;
  const fromText = { args: 'word word; out integer error?', statusArgument: 'error', result: 'integer' } as const;
  const refill = { args: 'word word', result: 'word' } as const;
  const octal = { name: 'OTB', ...fromText, purpose: 'Octal text to an integer', run: otb };
  return [
    ...declareGroup('word-conversion', [
      ...withEntries({ name: 'BTD', ...toText, purpose: 'Decimal text, after blanks', run: btd }, 'BTD%', '$BTD'),
      ...withEntries({ name: 'BTDL', ...toText, purpose: 'Decimal text, before nulls', run: btdl }, 'BTDL%'),
      ...withEntries({ name: 'BTDR', ...toText, purpose: 'Decimal text, after nulls', run: btdr }, 'BTDR%'),
      ...withEntries({ name: 'BTO', ...toText, purpose: 'Octal text, after blanks', run: bto }, 'BTO%', '$BTO'),
      ...withEntries({ name: 'BTOL', ...toText, purpose: 'Octal text, before nulls', run: btol }, 'BTOL%'),
      ...withEntries({ name: 'BTOR', ...toText, purpose: 'Octal text, after nulls', run: btor }, 'BTOR%'),
      ...withEntries(
        { name: 'DTB', ...fromText, evidence: 'manual', purpose: 'Decimal text to an integer', run: dtb },
        'DTB%',
        '$DTB',
      ),
      ...withEntries(octal, 'OTB%'),
      ...withEntries({ ...octal, evidence: 'recalled' }, '$OTB').slice(1),
      ...withEntries({ name: 'RBN', ...refill, purpose: 'Turn trailing blanks into nulls', run: rbn }, '$RBN'),
      ...withEntries({ name: 'RNB', ...refill, purpose: 'Turn trailing nulls into blanks', run: rnb }, '$RNB'),
    ]),
    ...declareGroup('miscellaneous', [
      {
        name: 'ICEIL',
        purpose: 'A quotient, rounded upward',
        args: 'integer64 j; integer64 k',
        result: 'integer64',
        run: iceil,
      },
    ]),
  ];
}
