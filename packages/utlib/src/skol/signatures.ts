import { declareGroup, type Signature } from '@coslib/word/signature';
import { skcompar, skdecode, skencode, skerror, sksplice } from './skol.ts';

export function skolSignatures(): Signature[] {
  const alphabet = 'text alphabet(size); integer size';
  return declareGroup(
    'skol',
    [
      {
        name: 'SKSPLICE',
        purpose: 'Append to, insert in or delete from a string',
        args: 'inout integer string(capacity); inout integer length; integer capacity; integer start; integer removed; integer source(count); integer count',
        run: sksplice,
      },
      {
        name: 'SKCOMPAR',
        purpose: 'Compare two strings',
        args: 'integer a(alength); integer alength; integer b(blength); integer blength',
        result: 'integer',
        run: skcompar,
      },
      {
        name: 'SKENCODE',
        purpose: "Text to the codes of a program's alphabet",
        args: `text text(count); integer count; ${alphabet}; out integer codes(count)`,
        run: skencode,
      },
      {
        name: 'SKDECODE',
        purpose: "The codes of a program's alphabet to text",
        args: `integer codes(count); integer count; ${alphabet}; out text text(count)`,
        run: skdecode,
      },
      {
        name: 'SKERROR',
        needsJob: true,
        purpose: 'Report a fault in a SKOL program, and abort',
        args: 'text message(80); integer line',
        run: skerror,
      },
    ],
    {
      evidence: 'recalled',
      status: 'reconstructed',
      note: "Cray's SKOL entries are lost; this name and its arguments are coslib's.",
    },
  );
}
