import type { Signature } from '@coslib/word/signature';
import { p$divmod, p$mod, p$round, p$trunc } from '../arithmetic.ts';
import { declarePascal } from '../declare.ts';
import { p$$$hpad, p$disp, p$memry, p$new } from '../heap.ts';
import { p$abort, p$cbv, p$endp, p$halt, p$logmsg, p$reprv, p$rtmsg, p$runtim } from './control.ts';
import { p$break, p$callr, p$dbp, p$debug, p$sframe, p$trace } from './debugging.ts';
import { p$date, p$jtime, p$rtime, p$time, p$timer } from './time.ts';

export function programSignatures(): Signature[] {
  return [
    ...declarePascal('program-control', [
      {
        name: 'P$RUNTIM',
        purpose: 'Start the run-time, and give the addresses of the standard files',
        args: 'out integer input?; out integer output?',
        run: p$runtim,
      },
      { name: 'P$ENDP', purpose: 'Complete the files and end the step', args: '', run: p$endp },
      { name: 'P$HALT', purpose: 'HALT: complete the files and abort the step', args: '', run: p$halt },
      { name: 'P$ABORT', purpose: 'Complete the files and abort the step', args: '', run: p$abort },
      { name: 'P$REPRV', purpose: 'Complete the files and report a system error', args: '', run: p$reprv },
      { name: 'P$RTMSG', purpose: 'Abort for a run-time error', args: 'integer number', run: p$rtmsg },
      { name: 'P$LOGMSG', purpose: 'Write a line to the logfile', args: 'text text(80)', run: p$logmsg },
      {
        name: 'P$CBV',
        purpose: 'Call a routine with its arguments in S registers',
        args: 'procedure routine; word s1?; word s2?; word s3?; word s4?; word s5?; word s6?; word s7?',
        result: 'word',
        needsJob: false,
        run: p$cbv,
      },
    ]),
    ...declarePascal('debugging', [
      { name: 'P$BREAK', purpose: 'A breakpoint', args: '', run: p$break },
      { name: 'P$DBP', purpose: 'Turn breakpoints on', args: 'procedure handler?', run: p$dbp },
      { name: 'P$DEBUG', purpose: 'Print the active routines and the open files', args: '', run: p$debug },
      { name: 'P$TRACE', purpose: 'Log the chain of active calls', args: '', run: p$trace },
      { name: 'P$CALLR', purpose: 'The name of the calling routine', args: '', result: 'text', run: p$callr },
      { name: 'P$SFRAME', purpose: "The address of the caller's frame", args: '', result: 'integer', run: p$sframe },
    ]),
    ...declarePascal('heap', [
      { name: 'P$NEW', purpose: 'NEW', args: 'out integer pointer; integer words', run: p$new },
      { name: 'P$DISP', purpose: 'DISPOSE', args: 'inout integer pointer; integer words', run: p$disp },
      { name: 'P$MEMRY', purpose: 'Add free space to the heap', args: 'integer words', run: p$memry },
      {
        name: 'P$$$HPAD',
        purpose: "The address of the heap's first control word",
        args: '',
        result: 'integer',
        run: p$$$hpad,
      },
    ]),
    ...declarePascal('arithmetic', [
      {
        name: 'P$DIVMOD',
        purpose: 'DIV and MOD together',
        args: 'integer64 i; integer64 j; out integer64 quotient; out integer64 remainder',
        needsJob: false,
        run: p$divmod,
      },
      {
        name: 'P$MOD',
        purpose: 'MOD',
        args: 'integer64 i; integer64 j',
        result: 'integer64',
        needsJob: false,
        run: p$mod,
      },
      {
        name: 'P$ROUND',
        purpose: 'ROUND of a real',
        args: 'word x',
        result: 'integer64',
        needsJob: false,
        run: p$round,
      },
      {
        name: 'P$TRUNC',
        purpose: 'TRUNC of a real',
        args: 'word x',
        result: 'integer64',
        needsJob: false,
        run: p$trunc,
      },
    ]),
    ...declarePascal('time-and-date', [
      { name: 'P$DATE', purpose: 'The date, as mm/dd/yy', args: 'out text text', run: p$date },
      { name: 'P$TIME', purpose: 'The time of day, as hh:mm:ss', args: 'out text text', run: p$time },
      { name: 'P$JTIME', purpose: "The job's processor seconds", args: '', result: 'real', run: p$jtime },
      { name: 'P$RTIME', purpose: 'Print the times of routines', args: '', run: p$rtime },
      { name: 'P$TIMER', purpose: 'Give the time from now to the calling routine', args: '', run: p$timer },
    ]),
  ];
}
