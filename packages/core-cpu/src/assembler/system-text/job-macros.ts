// A program asks the system for something by putting a code in S0 and arguments in S1 and S2, and then executing EX. The
// system text spares it the details: each macro here is a name for the few instructions that make one request, as
// `ENDP` is for `S0 0` and `EX`. This file has those for the job; the others of the folder have those for datasets.
import { STRING } from '../constants.ts';
import { expand, type Operation } from '../context.ts';
import { line } from '../macro-lines.ts';
import { choice, type Field } from '../statement.ts';
import { checkSymbol, isRegister } from '../symbols.ts';
import { argumentsOf, load, request } from './arguments.ts';

/** A request that takes nothing, or one thing in S1. */
export const plainRequest =
  (name: string, form = ''): Operation =>
  (context, statement): void => {
    const [S1] = argumentsOf(statement, form);
    context.module.mark(statement.label, 'parcel');
    expand(context, statement, [...load(context, { S1 }), ...request(name)]);
  };

/** A string that stands for a message becomes a literal, with the zero byte that ends it. */
function messageAddress(argument: Field): Field {
  const [whole, text, , suffix] = STRING.exec(argument.text.replace(/^=/, '')) ?? [];
  const isBare = whole === argument.text.replace(/^=/, '') && suffix === '';
  return isBare ? { ...argument, text: `='${text}'Z` } : argument;
}

/** S2 has the logs in its last two bits, then a bit that overrides ECHO, then the class. */
const message: Operation = (context, statement): void => {
  const [address, logs, kind, override] = argumentsOf(statement, 'ADDRESS,[U|S|US],[CLASS],[OVERRIDE]');
  const logsInRegister = logs !== undefined && isRegister(logs.text);
  const flags =
    (logsInRegister ? 0 : logs ? choice(logs, { U: 1, S: 2, US: 3 }) : 1) + (override ? 4 : 0) + (kind ? 0 : 8);
  context.module.mark(statement.label, 'parcel');
  expand(context, statement, [
    ...load(context, { S1: messageAddress(address), S2: logsInRegister ? logs : undefined, S3: kind }),
    ...(logsInRegister ? [] : [line('S2', flags)]),
    ...(kind ? [line('S3', 'S3<3'), line('S2', 'S2!S3')] : []),
    ...(logsInRegister ? [line('S3', flags), line('S2', 'S2!S3')] : []),
    ...request('MSG'),
  ]);
};

/** `NAME SUBR` starts a subroutine that keeps its return address in the word before it, so that it may call others. */
const subroutine: Operation = (context, statement): void => {
  const { label } = statement;
  checkSymbol(label);
  expand(context, statement, [
    line('BSSZ', 1),
    line('BSS', '0', label.text),
    line('A0', 'B00'),
    line(`${label.text}-1,`, 'A0'),
  ]);
};

/** `NAME RETURN` leaves the subroutine NAME. */
const leaveSubroutine: Operation = (context, statement): void => {
  checkSymbol(statement.label);
  expand(context, statement, [line('A0', `${statement.label.text}-1,`), line('B00', 'A0'), line('J', 'B00')]);
};

export function jobMacros(): Record<string, Operation> {
  return {
    ENDP: plainRequest('ADV'),
    ABORT: plainRequest('ABT'),
    MESSAGE: message,
    DATE: plainRequest('DAT', 'ADDRESS'),
    TIME: plainRequest('TIM', 'ADDRESS'),
    JDATE: plainRequest('JDA', 'ADDRESS'),
    JTIME: plainRequest('JTI', 'ADDRESS'),
    SUBR: subroutine,
    RETURN: leaveSubroutine,
  };
}
