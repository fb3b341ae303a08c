import { declareGroup, type Signature } from '@coslib/word/signature';
import { gbyte, gbytes, sbyte, sbytes } from './bit-fields.ts';
import { d1mach, d1machOnWords, i1mach, i1machOnWords, r1mach, r1machOnWords } from './machine-constants.ts';

export function siteSignatures(): Signature[] {
  const one = 'word packed((offset + nbits + 63) / 64)';
  const many = 'word packed(if(max(0, count), (offset + max(0, (count - 1) * (nbits + skip)) + nbits + 63) / 64, 0))';
  const [field, fields] = ['integer offset; integer nbits', 'integer skip; integer count'];
  return [
    ...declareGroup(
      'site-routines',
      [
        { name: 'GBYTE', purpose: 'Fetch a field of bits', args: `${one}; out word value; ${field}`, run: gbyte },
        {
          name: 'GBYTES',
          purpose: 'Spread fields of bits, one to a word',
          args: `${many}; out word unpacked(count); ${field}; ${fields}`,
          run: gbytes,
        },
        { name: 'SBYTE', purpose: 'Store a field of bits', args: `inout ${one}; word value; ${field}`, run: sbyte },
        {
          name: 'SBYTES',
          purpose: 'Store the low bits of words as fields',
          args: `inout ${many}; word unpacked(count); ${field}; ${fields}`,
          run: sbytes,
        },
      ],
      { note: "Not the manual's: it is from NCAR's library." },
    ),
    ...declareGroup(
      'site-routines',
      [
        {
          name: 'I1MACH',
          purpose: 'An integer machine constant',
          args: 'integer i',
          result: 'integer',
          run: i1mach,
          onWords: i1machOnWords,
        },
        {
          name: 'R1MACH',
          purpose: 'A real machine constant',
          args: 'integer i',
          result: 'real',
          run: r1mach,
          onWords: r1machOnWords,
        },
        {
          name: 'D1MACH',
          purpose: 'A double-precision machine constant',
          args: 'integer i',
          result: 'double',
          run: d1mach,
          onWords: d1machOnWords,
        },
      ],
      { note: "Not the manual's: it is from PORT. A Cray program gets the Cray's values, and JavaScript its own." },
    ),
  ];
}
