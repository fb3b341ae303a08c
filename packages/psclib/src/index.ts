export { p$divmod, p$mod, p$round, p$trunc } from './arithmetic.ts';
export type { PsclibErrorCode } from './error-codes.ts';
export {
  bufferVariable,
  fileVariable,
  p$connec,
  p$eof,
  p$get,
  p$lstrew,
  p$put,
  p$read,
  p$reset,
  p$rewrit,
  p$weof,
  p$write,
} from './files/routines.ts';
export { p$$$hpad, p$disp, p$memry, p$new } from './heap.ts';
export {
  p$abort,
  p$cbv,
  p$endp,
  p$halt,
  p$logmsg,
  p$reprv,
  p$rtmsg,
  p$runtim,
  type RunTimeOptions,
  type StandardFiles,
} from './program/control.ts';
export { p$break, p$callr, p$dbp, p$debug, p$sframe, p$trace } from './program/debugging.ts';
export { p$date, p$jtime, p$rtime, p$time, p$timer } from './program/time.ts';
export {
  type CharactersRead,
  p$osdbs,
  p$osdpr,
  p$osdqi,
  p$osdrc,
  p$osdrw,
  p$osdwc,
  p$osdwf,
  p$osdwr,
  type Terminal,
} from './system/datasets.ts';
export { p$osddt, p$osdep, p$osdjt, p$osdlm, p$osdrp, p$osdtm, p$osdxp } from './system/job.ts';
export { p$eoln, p$rb, p$rch, p$readln, p$rf, p$ri, p$rstr } from './text/input.ts';
export { p$page, p$wb, p$wch, p$wi, p$wo, p$wrfix, p$wrflt, p$writln, p$wstr } from './text/output.ts';
export type { Integer, PackedString, Real } from './values.ts';
