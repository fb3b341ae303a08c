import { declareGroup, type Signature } from '@coslib/word/signature';
import { b2oct, fxp, xpfmt } from './format.ts';

export const exchangePackageSignatures: readonly Signature[] = declareGroup(
  'exchange-package',
  [
    {
      name: 'XPFMT',
      run: xpfmt,
      args: 'integer address; word in(16); out word out(192); word mode',
      purpose: 'Lays an exchange package out as text',
      needsJob: false,
      status: 'reconstructed',
      note: 'The place of each field within its line is reconstructed.',
    },
    {
      name: 'FXP',
      run: fxp,
      args: 'integer dsp; word xp(16); word vm; word ret',
      purpose: 'Prints an exchange package',
      evidence: 'recalled',
      status: 'reconstructed',
      note: 'The printed layout is reconstructed.',
    },
    {
      name: 'B2OCT',
      run: b2oct,
      args: 'inout bytes string(start - 1 + width); integer start; integer width; word value; integer nbits',
      purpose: 'Writes bits as octal digits in a field',
      needsJob: false,
    },
  ],
  { needsJob: true },
);
