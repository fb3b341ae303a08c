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

export interface LinkedEntry {
  readonly run: IoEntry;
  /** Calls land 0, 3, ... 21 parcels past the entry point, so it needs six words. */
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

/** What serves an external name, if it is one that works on the program's memory and registers, not by its table row. */
export function ioEntry(spelling: string): LinkedEntry | undefined {
  if (Object.hasOwn(SINGLE_CALLS, spelling)) return { run: SINGLE_CALLS[spelling], hasTypeOffsets: false };
  const hasTypeOffsets = !/\$%?$/.test(spelling);
  if (/^\$[RW]B\$?$/.test(spelling)) return { run: bufferEntry, hasTypeOffsets };
  const part = /^%?\$(?:[RW][FUL]|[DE]F)(I|F|A\$?|V\$?%)$/.exec(spelling)?.[1];
  if (part === undefined) return undefined;
  if (part === 'I' || part === 'F') return { run: part === 'I' ? beginEntry : endEntry, hasTypeOffsets: false };
  return { run: part.startsWith('A') ? arrayEntry : valueEntry, hasTypeOffsets };
}
