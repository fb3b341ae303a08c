import { declareGroup, type RoutineDeclaration, type Signature } from '@coslib/word/signature';
import { foreignLayout, type Machine } from '../../tapes/layouts.ts';
import { Tape } from '../../tapes/tape.ts';
import { type ConvertedType, inputConverter, outputConverter } from './converters.ts';

/** Each converter's name without its last letter, its type, and the words of the foreign item. */
const CONVERTERS: readonly (readonly [string, ConvertedType, string, 1 | 2])[] = [
  ['II16', 'short', 'an IBM 16-bit integer', 1],
  ['II32', 'integer', 'an IBM 32-bit integer', 1],
  ['IF32', 'real', 'an IBM 32-bit real', 1],
  ['ID64', 'double', 'an IBM 64-bit real', 1],
  ['IC64', 'complex', 'an IBM complex number', 1],
  ['IL8', 'logical byte', 'an IBM 1-byte logical', 1],
  ['IL32', 'logical', 'an IBM 4-byte logical', 1],
  ['ICHR', 'character', 'an EBCDIC character', 1],
  ['IB64', 'untyped', 'an untyped word of an IBM record', 1],
  ['CI60', 'integer', 'a CDC integer', 1],
  ['CF60', 'real', 'a CDC real', 1],
  ['CD120', 'double', 'a CDC double', 2],
  ['CC120', 'complex', 'a CDC complex number', 2],
  ['CL60', 'logical', 'a CDC logical', 1],
  ['CCHR', 'character', 'a display code character', 1],
  ['CB64', 'untyped', 'an untyped word of a CDC record', 1],
];

function converter(
  name: string,
  purpose: string,
  wordsIn: number,
  wordsOut: number,
  run: NonNullable<Signature['onWords']>,
): RoutineDeclaration {
  return {
    name,
    args: `word value${wordsIn > 1 ? '; word more' : ''}${wordsOut > 1 ? '; out word rest' : ''}`,
    result: 'word',
    purpose,
    face: 'entry',
    linkage: [{ spelling: `${name}%`, call: 'value' }],
    status: 'reconstructed',
    note: 'The item is in S1, and S2 if it takes two words; a foreign item is at the right of each',
    run,
    onWords: run,
  };
}

function converters([stem, type, what, foreignWords]: (typeof CONVERTERS)[number]): RoutineDeclaration[] {
  const machine: Machine = stem.startsWith('I') ? 'IBM' : 'CDC';
  const crayWords = type === 'double' || type === 'complex' ? 2 : 1;
  return [
    converter(`${stem}I`, `Convert ${what} to Cray form`, foreignWords, crayWords, inputConverter(machine, type)),
    converter(`${stem}O`, `Convert a Cray value to ${what}`, crayWords, foreignWords, outputConverter(machine, type)),
  ];
}

function internal(name: string, purpose: string, run: Signature['run']): RoutineDeclaration {
  return {
    name,
    args: '',
    purpose,
    face: 'internal',
    linkage: [],
    evidence: name.startsWith('$CDC') ? 'manual' : 'public',
    run,
  };
}

export function tapeTranslationSignatures(): Signature[] {
  const { input, readBits, read, stop, writeBits, write, endRecord, flush } = Tape.prototype;
  const [ibm, cdc] = [foreignLayout('IBM', 'ebcdic-tape'), foreignLayout('CDC', 'display')];
  return declareGroup('tape-translation', [
    internal('RUTI', 'Begin reading a foreign tape', input),
    internal('RUTD', 'Read a whole record of a foreign tape', readBits),
    internal('RUTDP', 'Read part of a record of a foreign tape', read),
    internal('RUTF', 'Finish reading a foreign tape', stop),
    internal('WUTI', 'Begin a record of a foreign tape', write),
    internal('WUTD', 'Write a whole record of a foreign tape', writeBits),
    internal('WUTDP', 'Write a record of a foreign tape from its parts', endRecord),
    internal('WUTF', 'Finish writing a foreign tape', flush),
    internal('$IBMI', 'Convert the items of IBM records on input', ibm.getWords),
    internal('$IBMO', 'Convert the items of IBM records on output', ibm.putWords),
    internal('$CDCI', 'Convert the items of CDC records on input', cdc.getWords),
    internal('$CDCO', 'Convert the items of CDC records on output', cdc.putWords),
    ...CONVERTERS.flatMap(converters),
  ]);
}
