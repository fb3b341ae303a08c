import { declareGroup, type Signature } from '@coslib/word/signature';
import { aputwa, getwa, putwa, seek, wclose, wopen } from './routines.ts';

const IERR = 'inout integer ierr?';
const PLACE = `integer addr; integer count; ${IERR}`;

export function wordAddressableSignatures(): Signature[] {
  return declareGroup(
    'word-addressable',
    [
      {
        name: 'WOPEN',
        args: `dataset dn; integer blocks; integer istats; ${IERR}`,
        purpose: 'Open a word-addressable dataset',
        evidence: 'manual',
        run: wopen,
      },
      {
        name: 'PUTWA',
        args: `dataset dn; word source(count); ${PLACE}`,
        purpose: 'Store words at an address',
        run: putwa,
      },
      {
        name: 'APUTWA',
        args: `dataset dn; word source(count); ${PLACE}`,
        purpose: 'PUTWA without waiting',
        run: aputwa,
      },
      {
        name: 'GETWA',
        args: `dataset dn; out word dest(count); ${PLACE}`,
        purpose: 'Fetch words from an address',
        run: getwa,
      },
      { name: 'SEEK', args: `dataset dn; ${PLACE}`, purpose: 'Announce a GETWA', run: seek },
      { name: 'WCLOSE', args: `dataset dn; ${IERR}`, purpose: 'Close a word-addressable dataset', run: wclose },
    ],
    { needsJob: true },
  );
}
