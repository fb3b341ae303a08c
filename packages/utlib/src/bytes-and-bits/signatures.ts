import { declareGroup, type Signature } from '@coslib/word/signature';
import { wordsOfBytes } from '../extents.ts';
import { biconv, biconz, chconv, findch, komstr } from './fields.ts';
import { igtbyt, movbit, mvc, putbyt, strmov } from './moves.ts';
import { pack, unpack } from './pack.ts';
import { tr, trr1 } from './translate.ts';

export function byteSignatures(): Signature[] {
  const field = (name: string, start: string, count = 'count'): string =>
    `word ${name}(${wordsOfBytes(start, count)}); integer ${start}`;
  const decimal = `integer64 value; inout ${field('dest', 'start', 'width')}; integer width`;
  const packing = (packed: string, unpacked: string): string =>
    `${packed}word packed(nbits * count / 64); integer nbits; ${unpacked}word unpacked(count); integer count`;
  const inferred = { status: 'reconstructed', note: 'Its arguments are inferred from later libraries.' } as const;
  return [
    ...declareGroup('bytes-and-bits', [
      {
        name: 'STRMOV',
        purpose: 'Move bytes, which may overlap',
        args: `${field('source', 'frombyte')}; integer count; inout ${field('dest', 'tobyte')}`,
        run: strmov,
      },
      {
        name: 'MOVBIT',
        purpose: 'Move bits, which may overlap',
        args: 'word source((frombit + count + 62) / 64); integer frombit; integer count; inout word dest((tobit + count + 62) / 64); integer tobit',
        run: movbit,
      },
      {
        name: 'MVC',
        evidence: 'manual',
        purpose: 'Move bytes singly, from the left',
        args: `${field('source', 'frombyte')}; inout ${field('dest', 'tobyte')}; integer count`,
        bytePositions: { frombyte: 'source', tobyte: 'dest' },
        run: mvc,
      },
      {
        name: 'PUTBYT',
        evidence: 'manual',
        purpose: 'Store one byte',
        args: `inout ${field('string', 'position', '1')}; integer64 value`,
        result: 'integer64',
        run: putbyt,
      },
      {
        name: 'IGTBYT',
        purpose: 'Fetch one byte',
        args: field('string', 'position', '1'),
        result: 'integer',
        run: igtbyt,
      },
      {
        name: 'KOMSTR',
        ...inferred,
        evidence: 'recalled',
        purpose: 'Compare two fields of bytes',
        args: `${field('a', 'abyte')}; integer count; ${field('b', 'bbyte')}`,
        result: 'integer',
        run: komstr,
      },
      {
        name: 'FINDCH',
        ...inferred,
        purpose: 'Search a field for some bytes',
        args: `word pattern((patternlength + 7) / 8); integer patternlength; ${field('string', 'start')}; integer count; out integer found`,
        run: findch,
      },
      {
        name: 'CHCONV',
        ...inferred,
        evidence: 'manual',
        purpose: 'Read an integer from a decimal field',
        args: `${field('source', 'start')}; integer count; out integer64 value`,
        run: chconv,
      },
      {
        name: 'BICONV',
        ...inferred,
        evidence: 'manual',
        purpose: 'Write an integer in a blank-filled field',
        args: decimal,
        run: biconv,
      },
      {
        name: 'BICONZ',
        ...inferred,
        evidence: 'manual',
        purpose: 'Write an integer with leading zeros',
        args: decimal,
        run: biconz,
      },
      {
        name: 'PACK',
        evidence: 'manual',
        purpose: 'Pack small fields into words',
        args: packing('out ', ''),
        run: pack,
      },
      {
        name: 'UNPACK',
        evidence: 'manual',
        purpose: 'Spread packed fields, one to a word',
        args: packing('', 'out '),
        run: unpack,
      },
    ]),
    ...declareGroup(
      'miscellaneous',
      [
        {
          name: 'TR',
          purpose: 'Translate packed bytes by a table',
          args: `inout ${field('string', 'start')}; integer count; word table(32)`,
          run: tr,
        },
        {
          name: 'TRR1',
          evidence: 'recalled',
          purpose: 'Translate characters held one to a word',
          args: 'inout word array(count); integer count; word table(32)',
          run: trr1,
        },
      ],
      inferred,
    ),
  ];
}
