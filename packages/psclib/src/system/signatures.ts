import type { Signature } from '@coslib/word/signature';
import { declarePascal } from '../declare.ts';
import { p$osdbs, p$osdpr, p$osdqi, p$osdrc, p$osdrw, p$osdwc, p$osdwf, p$osdwr } from './datasets.ts';
import { p$osddt, p$osdep, p$osdjt, p$osdlm, p$osdrp, p$osdtm, p$osdxp } from './job.ts';

export function systemSignatures(): Signature[] {
  return declarePascal('system-interface', [
    { name: 'P$OSDBS', purpose: 'Backspace a dataset', args: 'dataset dataset', run: p$osdbs },
    { name: 'P$OSDDT', purpose: 'The date', args: 'out text text', run: p$osddt },
    { name: 'P$OSDEP', purpose: 'End the step normally', args: '', run: p$osdep },
    { name: 'P$OSDJT', purpose: "The job's processor seconds", args: '', result: 'real', run: p$osdjt },
    { name: 'P$OSDLM', purpose: 'Write a line to the logfile', args: 'text text(80)', run: p$osdlm },
    { name: 'P$OSDPR', purpose: "Set the terminal's prompt", args: 'text text(80)', run: p$osdpr },
    {
      name: 'P$OSDQI',
      purpose: 'Whether a dataset is a terminal',
      args: 'dataset dataset',
      result: 'logical',
      run: p$osdqi,
    },
    {
      name: 'P$OSDRC',
      purpose: 'Read characters of a record',
      args: 'dataset dataset; out text buffer(count); inout integer count; out integer status',
      run: p$osdrc,
    },
    {
      name: 'P$OSDRP',
      purpose: 'Name a routine to call after a system error',
      args: 'procedure handler',
      run: p$osdrp,
    },
    { name: 'P$OSDRW', purpose: 'Rewind a dataset', args: 'dataset dataset', run: p$osdrw },
    { name: 'P$OSDTM', purpose: 'The time of day', args: 'out text text', run: p$osdtm },
    {
      name: 'P$OSDWC',
      purpose: 'Add characters to a record',
      args: 'dataset dataset; word buffer((count + 7) / 8); integer count',
      run: p$osdwc,
    },
    { name: 'P$OSDWF', purpose: 'Write an end of file', args: 'dataset dataset', run: p$osdwf },
    {
      name: 'P$OSDWR',
      purpose: 'Add words to a record, and end it',
      args: 'dataset dataset; word buffer(count); integer count',
      run: p$osdwr,
    },
    { name: 'P$OSDXP', purpose: 'Log an exchange package', args: 'word xp(16)', run: p$osdxp },
  ]);
}
