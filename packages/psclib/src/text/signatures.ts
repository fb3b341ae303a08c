import type { Signature } from '@coslib/word/signature';
import { declarePascal } from '../declare.ts';
import { p$eoln, p$rb, p$rch, p$readln, p$rf, p$ri, p$rstr } from './input.ts';
import { p$page, p$wb, p$wch, p$wi, p$wo, p$wrfix, p$wrflt, p$writln, p$wstr } from './output.ts';

export function textSignatures(): Signature[] {
  return [
    ...declarePascal('text-input', [
      { name: 'P$EOLN', purpose: 'EOLN', args: 'address file', result: 'logical', run: p$eoln },
      { name: 'P$READLN', purpose: 'READLN', args: 'address file', run: p$readln },
      { name: 'P$RB', purpose: 'Read a Boolean', args: 'address file', result: 'logical', run: p$rb },
      { name: 'P$RCH', purpose: 'Read a character', args: 'address file', result: 'integer', run: p$rch },
      { name: 'P$RI', purpose: 'Read an integer', args: 'address file', result: 'integer64', run: p$ri },
      { name: 'P$RF', purpose: 'Read a real', args: 'address file', result: 'real', run: p$rf },
      {
        name: 'P$RSTR',
        purpose: 'Read a string',
        args: 'address file; out text string(length); integer length',
        run: p$rstr,
      },
    ]),
    ...declarePascal('text-output', [
      { name: 'P$WRITLN', purpose: 'WRITELN', args: 'address file', run: p$writln },
      { name: 'P$PAGE', purpose: 'PAGE', args: 'address file', run: p$page },
      { name: 'P$WB', purpose: 'Write a Boolean', args: 'address file; logical value; integer width?', run: p$wb },
      { name: 'P$WCH', purpose: 'Write a character', args: 'address file; integer value; integer width?', run: p$wch },
      { name: 'P$WI', purpose: 'Write an integer', args: 'address file; integer64 value; integer width?', run: p$wi },
      { name: 'P$WO', purpose: 'Write a word in octal', args: 'address file; word value; integer width?', run: p$wo },
      {
        name: 'P$WRFIX',
        purpose: 'Write a real without an exponent',
        args: 'address file; word value; integer width; integer decimals',
        run: p$wrfix,
      },
      {
        name: 'P$WRFLT',
        purpose: 'Write a real with an exponent',
        args: 'address file; word value; integer width?',
        run: p$wrflt,
      },
      {
        name: 'P$WSTR',
        purpose: 'Write a string',
        args: 'address file; word string((length + 7) / 8); integer length; integer width?',
        run: p$wstr,
      },
    ]),
  ];
}
