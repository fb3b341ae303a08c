import type { IoEntry } from './linkage/call.ts';
import {
  backspaceEntry,
  closeEntry,
  endfileEntry,
  getposEntry,
  inquireEntry,
  openEntry,
  rewindEntry,
  setposEntry,
} from './routines/dataset-control/entries.ts';
import { bufferEntry } from './routines/fortran-io/buffer-entry.ts';
import { namelistEntry } from './routines/fortran-io/namelist-entries.ts';
import { arrayEntry, beginEntry, endEntry, valueEntry } from './routines/fortran-io/transfer-entries.ts';
import { nicvEntry, nocvEntry } from './routines/numeric-conversion/entries.ts';

/** An I/O entry point, as a loader needs it. */
export interface LinkedEntry {
  /** Serves one call. */
  readonly run: IoEntry;
  /** A caller gives its item's type by landing 0, 3, ... 21 parcels past the entry point, which so needs six words. */
  readonly hasTypeOffsets: boolean;
}

const SINGLE_CALLS: Readonly<Record<string, IoEntry>> = {
  $RNL: namelistEntry,
  '@RNL': namelistEntry,
  $WNL: namelistEntry,
  '@WNL': namelistEntry,
  OPEN: openEntry,
  $OPN: openEntry,
  CLOSE: closeEntry,
  $CLS: closeEntry,
  INQUIRE: inquireEntry,
  $INQ: inquireEntry,
  $REWF: rewindEntry,
  $BACK: backspaceEntry,
  $EOFW: endfileEntry,
  GETPOS: getposEntry,
  SETPOS: setposEntry,
  'NICV%': nicvEntry,
  $NICV: nicvEntry,
  'NOCV%': nocvEntry,
  $NOCV: nocvEntry,
};

/**
 * Finds the code behind an external name that compiled FORTRAN calls for an I/O statement. These entries work on the
 * program's memory and registers, so the signature table cannot describe them.
 *
 * @param spelling The name as the program spells it, such as `$WFI` or `%$WFV%`.
 * @returns `run`, which serves a call, and `hasTypeOffsets`; or undefined if the name is not one of these entries.
 */
export function ioEntry(spelling: string): LinkedEntry | undefined {
  if (Object.hasOwn(SINGLE_CALLS, spelling)) return { run: SINGLE_CALLS[spelling], hasTypeOffsets: false };
  const hasTypeOffsets = !/\$%?$/.test(spelling);
  if (/^\$[RW]B\$?$/.test(spelling)) return { run: bufferEntry, hasTypeOffsets };
  const part = /^%?\$(?:[RW][FUL]|[DE]F)(I|F|A\$?|V\$?%)$/.exec(spelling)?.[1];
  if (part === undefined) return undefined;
  if (part === 'I' || part === 'F') return { run: part === 'I' ? beginEntry : endEntry, hasTypeOffsets: false };
  return { run: part.startsWith('A') ? arrayEntry : valueEntry, hasTypeOffsets };
}
