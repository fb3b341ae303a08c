export { biconv, biconz, chconv, findch, komstr } from './bytes-and-bits/fields.ts';
export { igtbyt, movbit, mvc, putbyt, strmov } from './bytes-and-bits/moves.ts';
export { pack, unpack } from './bytes-and-bits/pack.ts';
export { tr, trr1 } from './bytes-and-bits/translate.ts';
export { char, ichar, index, len, lge, lgt, lle, llt } from './character/functions.ts';
export { abort, uterp } from './control/errors.ts';
export {
  clearbt,
  clearbts,
  clearfi,
  clearfis,
  sensebt,
  sensefi,
  setbt,
  setbts,
  setfi,
  setfis,
} from './control/modes.ts';
export { wfbuffer } from './control/write-buffer.ts';
export { ascdc, dsasc, fp6064, fp6460, int6064, int6460, p32, p6460, u32, u6064 } from './conversion/cdc.ts';
export type { CrayIntegers, CrayLogicals, CrayReals } from './conversion/cray-side.ts';
export { uscctc, usccti } from './conversion/ibm-characters.ts';
export {
  usdctc,
  usdcti,
  usictc,
  usicti,
  usictp,
  uslctc,
  uslcti,
  uspctc,
  ussctc,
  usscti,
} from './conversion/ibm-numbers.ts';
export { chkbound } from './debugging/bounds.ts';
export { craydump, dump, dumpjob, pdump } from './debugging/dumps.ts';
export { argplimq, flowentr, flowexit, flowlim, flowstop, setplimq } from './debugging/flow-trace.ts';
export { getnameq, loc, numarg, snap, symdebug, type TracebackLevel, trbk, trbklvl } from './debugging/traceback.ts';
export type { UtlibErrorCode } from './error-codes.ts';
export { type BlockStatus, hpalloc, hpcheck, hpclmove, hpdeallc, hpnewlen, hpshrink, ihplen } from './heap/blocks.ts';
export { hpdump, ihpstat } from './heap/reports.ts';
export { stkstat } from './heap/stacks.ts';
export type { Packed } from './packed.ts';
export { gbyte, gbytes, sbyte, sbytes } from './site/bit-fields.ts';
export { d1mach, i1mach, r1mach } from './site/machine-constants.ts';
export { skcompar, skdecode, skencode, skerror, sksplice } from './skol/skol.ts';
export {
  samequ,
  samfile,
  samgo,
  samkey,
  sammerge,
  samopt,
  samseq,
  samsize,
  samsort,
  samtune,
} from './sort-package/routines.ts';
export { clock, date, irtc, jdate, rtc, second, timef } from './time/clock.ts';
export { type DateAndTime, dtts, mtts, tsdt, tsmt, unitts } from './time/timestamps.ts';
export {
  btd,
  btdl,
  btdr,
  bto,
  btol,
  btor,
  type ConversionStatus,
  dtb,
  iceil,
  otb,
  rbn,
  rnb,
} from './word-conversion/words.ts';
