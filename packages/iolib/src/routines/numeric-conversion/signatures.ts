import { declareGroup, type Signature } from '@coslib/word/signature';
import { niconv, nicv, noconv, nocv } from './conversion.ts';

const FIELD = 'integer width; integer digits; integer scale; integer mode';
/** Two words if the mode has the bit for double precision. */
const WORDS = '1 + mode / 512 % 2';

export function numericConversionSignatures(): Signature[] {
  return declareGroup(
    'numeric-conversion',
    [
      {
        name: 'NICV',
        args: `word chars(width); ${FIELD}`,
        purpose: 'Convert characters to a number',
        linkage: ['NICV%', '$NICV'].map((spelling) => ({ spelling, call: 'value' })),
        note: 'The arguments are in S1-S5; the result comes back in S1 and S2, the status in S3 and the next character in S4',
        run: nicv,
      },
      {
        name: 'NOCV',
        args: `word value(${WORDS}); ${FIELD}`,
        purpose: 'Convert a number to characters',
        linkage: ['NOCV%', '$NOCV'].map((spelling) => ({ spelling, call: 'value' })),
        note: "The value is in S1 and S2, the other arguments in S3-S6, and the characters' address in S7",
        run: nocv,
      },
      {
        name: 'NICONV',
        args: `word chars(width); ${FIELD}; inout word result(${WORDS}); out integer next; out integer status`,
        purpose: 'NICV called by address',
        note: 'The order of the arguments, and that next counts characters from 1',
        run: niconv,
      },
      {
        name: 'NOCONV',
        args: `word value(${WORDS}); out word chars(width); ${FIELD}; integer exponentDigits?`,
        purpose: 'NOCV called by address',
        note: 'The order of the arguments, and the last one',
        run: noconv,
      },
    ],
    { status: 'reconstructed' },
  );
}
