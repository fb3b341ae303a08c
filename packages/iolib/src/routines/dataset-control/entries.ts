// The compiled statements that take one call, and GETPOS and SETPOS, whose arguments no table can describe.
import type { DatasetName, Job } from '@coslib/syslib';
import { CosError } from '@coslib/word';
import { logicalWord } from '../../items/words.ts';
import {
  argumentWords,
  type IoCall,
  integerArgument,
  isGiven,
  storeInteger,
  storeText,
  textArgument,
  unitArgument,
} from '../../linkage/call.ts';
import { Exits } from '../../linkage/exits.ts';
import { type Inquiry, inquire } from './inquire.ts';
import { type CloseOptions, close, type OpenOptions, open } from './open.ts';
import { backspace, endfile, getpos, rewind, setpos } from './positioning.ts';

/** The results of INQUIRE, in the order of its arguments after unit, IOSTAT, ERR and FILE. */
const INQUIRY_ORDER: readonly (keyof Inquiry)[] = [
  'exist',
  'opened',
  'number',
  'named',
  'name',
  'access',
  'sequential',
  'direct',
  'form',
  'formatted',
  'unformatted',
  'recl',
  'nextrec',
  'blank',
];
/** Programs keep data of their own above a position's 33 bits. */
const POSITION_MASK = 0x1_ffff_ffffn;

/** Runs a statement whose arguments begin unit, IOSTAT, ERR. */
function statement(call: IoCall, action: () => void): number | undefined {
  return new Exits(call, { iostat: 1, err: 2 }).run(call, action);
}

function requiredUnit(call: IoCall): DatasetName {
  if (!isGiven(call, 0)) throw new CosError('IO089', `${call.spelling}: the statement names no unit`);
  return unitArgument(call);
}

export function rewindEntry(job: Job, call: IoCall): number | undefined {
  return statement(call, () => rewind(job, requiredUnit(call)));
}

export function backspaceEntry(job: Job, call: IoCall): number | undefined {
  return statement(call, () => backspace(job, requiredUnit(call)));
}

export function endfileEntry(job: Job, call: IoCall): number | undefined {
  return statement(call, () => endfile(job, requiredUnit(call)));
}

export function openEntry(job: Job, call: IoCall): number | undefined {
  return statement(call, (): void => {
    const [file, status, access, form, blank] = [3, 4, 5, 6, 8].map((index) => textArgument(call, index));
    const recl = isGiven(call, 7) ? integerArgument(call, 7) : undefined;
    open(job, requiredUnit(call), { file, status, access, form, recl, blank } as OpenOptions);
  });
}

export function closeEntry(job: Job, call: IoCall): number | undefined {
  return statement(call, () => close(job, requiredUnit(call), { status: textArgument(call, 3) } as CloseOptions));
}

export function inquireEntry(job: Job, call: IoCall): number | undefined {
  return statement(call, (): void => {
    const inquiry = inquire(job, {
      unit: isGiven(call, 0) ? unitArgument(call) : undefined,
      file: textArgument(call, 3),
    });
    for (const [i, key] of INQUIRY_ORDER.entries()) {
      const value = inquiry[key];
      if (typeof value === 'string') storeText(call, 4 + i, value);
      else if (value !== undefined && isGiven(call, 4 + i)) {
        argumentWords(call, 4 + i)[0] = typeof value === 'boolean' ? logicalWord(value) : BigInt(value);
      }
    }
  });
}

/** The words that hold a position in the long form, `(dn, len, pa[, stat])`. */
function positionWords(call: IoCall): BigUint64Array {
  const len = integerArgument(call, 1);
  if (len < 1) throw new CosError('IO057', `${call.spelling}: a position needs at least 1 word, not ${len}`);
  storeInteger(call, 3, 0);
  return argumentWords(call, 2);
}

export function getposEntry(job: Job, call: IoCall): undefined {
  call.registers.s[1] = BigInt(getpos(job, unitArgument(call)));
  if (isGiven(call, 2)) positionWords(call)[0] = call.registers.s[1];
}

export function setposEntry(job: Job, call: IoCall): undefined {
  const position = (isGiven(call, 2) ? positionWords(call) : argumentWords(call, 1))[0] & POSITION_MASK;
  setpos(job, unitArgument(call), position === POSITION_MASK ? -1 : Number(position));
}
