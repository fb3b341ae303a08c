// The machine's subroutine jump only leaves a return address in B00. All else is convention: the caller puts the address
// of a list of its arguments' addresses in A6, and the routine saves the B and T registers that it will change, in an
// area that also links it to its caller for tracebacks. CALL, CALLV, ENTER and EXIT write the instructions for that,
// just as CFT does, so CAL and FORTRAN can call each other. They use A0, A6 and A7.
import { OLD_ARGUMENT_WORDS } from '../linkage/calls.ts';
import { type Context, expand, type Operation } from './context.ts';
import { inBlock, line } from './macro-lines.ts';
import {
  Fault,
  type Field,
  optionalOperand,
  type Statement,
  SYMBOL,
  slice,
  splitArguments,
  splitList,
  withoutParentheses,
} from './statement.ts';
import { checkSymbol, isRegister } from './symbols.ts';
import { plainValue } from './value.ts';

/** Every save area starts with B77, B00, B01 and B02. */
const CHAIN_WORDS = 4;
const FIRST_FREE_B = 3;
const LAST_KEPT_B = 0o65;
const KEPT_T = 0o70;

/** The routine and the arguments of a call. */
function callParts({ module }: Context, statement: Statement): [Field, Field[]] {
  const [routine, list, extra] = splitList(statement.operand);
  if (routine === undefined || extra)
    throw new Fault(extra ?? statement.operand, `write ${statement.result.text} NAME,(FIRST,SECOND,...)`);
  module.mark(statement.label, 'parcel');
  const name = new RegExp(`^${SYMBOL}`).exec(routine.text)?.[0];
  if (name !== undefined && !isRegister(name)) {
    if (name.length > 8 && !module.symbols.has(name)) throw new Fault(routine, `${name} is longer than 8 characters`);
    const called = slice(routine, 0, name.length);
    module.ifUndefined(called, () => module.declareExternal(called));
  }
  return [routine, list ? splitList(withoutParentheses(list)).map(withoutParentheses) : []];
}

const header = (context: Context, byValue: boolean, count: number): string =>
  `D'2/${Number(byValue)},D'14/0,D'24/D'${context.line.number % 2 ** 24},D'24/D'${count}`;

/** An argument is an address, a literal, a register that holds an address, or empty. */
function callByAddress(context: Context, statement: Statement): void {
  const [routine, args] = callParts(context, statement);
  const texts = args.map(({ text }) => text || '0');
  if (context.module.sequence === '1.10') {
    if (args.length > OLD_ARGUMENT_WORDS)
      throw new Fault(args[OLD_ARGUMENT_WORDS], `a 1.10 call has at most ${OLD_ARGUMENT_WORDS} arguments`);
    const slot = (i: number): string => `W.${/^[^+]*/.exec(routine.text)?.[0]}-D'${i + 1},`;
    const held = texts.flatMap((text, i) => (isRegister(text) ? line(slot(i), text) : []));
    const fixed = texts.flatMap((text, i) => (isRegister(text) ? [] : [line('A7', text), line(slot(i), 'A7')]));
    expand(context, statement, [...held, ...fixed, line('R', routine.text)]);
    return;
  }
  const list = context.module.newLabel();
  const words = texts.map((text) => line('CON', isRegister(text) ? '0' : text));
  expand(context, statement, [
    ...inBlock('#CL', [line('VWD', header(context, false, args.length), list), ...words]),
    ...texts.flatMap((text, i) => (isRegister(text) ? line(`${list}+D'${i + 1},`, text) : [])),
    line('A6', list),
    line('R', routine.text),
  ]);
}

/** The words at the addresses given, if any, are loaded into S1, S2 and so on. */
function callByValue(context: Context, statement: Statement): void {
  const [routine, args] = callParts(context, statement);
  if (args.length > 7) throw new Fault(args[7], 'CALLV has S1 to S7 for its arguments, and no more');
  const register = args.find(({ text }) => isRegister(text));
  if (register)
    throw new Fault(register, 'CALLV takes addresses: load the S or V registers before it, and give no list');
  const list = context.module.newLabel();
  expand(context, statement, [
    ...inBlock('#CL', [line('VWD', header(context, true, args.length), list)]),
    ...args.map(({ text }, i) => line(`S${i + 1}`, `${text},`)),
    line('A6', list),
    line('R', routine.text),
  ]);
}

function enter(context: Context, statement: Statement): void {
  const { module } = context;
  const { linkage } = module;
  const name = statement.label.text;
  checkSymbol(statement.label);
  const { positional, keywords } = splitArguments(optionalOperand(statement), ['NP', 'NB', 'NT', 'MODE']);
  if (positional.length > 0) throw new Fault(positional[0], 'ENTER takes only NP=, NB=, NT= and MODE=');
  const count = (key: string, least: number, most: number): number => {
    const field = keywords.get(key);
    return Math.max(least, field ? module.count(field, 0, most) : 0);
  };
  const parameters = count('NP', linkage.definedArguments, 511);
  const b = CHAIN_WORDS + count('NB', linkage.definedB, LAST_KEPT_B + 1 - FIRST_FREE_B);
  const t = count('NT', linkage.definedT, KEPT_T);
  linkage.entries.push({ name, b, t });
  const area = context.module.newLabel();
  const old = module.sequence === '1.10';
  expand(context, statement, [
    line('ENTRY', name),
    ...inBlock('#TB', [line('BSSZ', b + t, area)]),
    line('CON', `'${name.slice(0, 8)}'H`),
    ...(old ? [line('BSSZ', parameters)] : []),
    line('A0', `W.${name}`, name),
    line('B77', 'A0'),
    ...(old ? [line('A6', `W.${name}`)] : []),
    line('A0', area),
    line('A7', b),
    line(',A0', 'B77,A7'),
    line('B01', 'A6'),
    line('B02', 'A0'),
    ...(t > 0 ? [line('A0', `${area}+D'${b}`), line('A7', t), line(',A0', 'T00,A7')] : []),
  ]);
}

function exit(context: Context, statement: Statement): void {
  const { entries } = context.module.linkage;
  const { positional, keywords } = splitArguments(optionalOperand(statement), ['NAME', 'NB', 'NT', 'MODE']);
  const name = keywords.get('NAME') ?? positional[0];
  const entry = entries.findLast((candidate) => name === undefined || candidate.name === name.text);
  if (entry === undefined) throw new Fault(name ?? statement.result, 'EXIT needs an ENTER before it');
  context.module.mark(statement.label, 'parcel');
  expand(context, statement, [
    ...(entry.t > 0
      ? [line('A7', 'B02'), line('A6', entry.b), line('A0', 'A7+A6'), line('A7', entry.t), line('T00,A7', ',A0')]
      : []),
    line('A0', 'B02'),
    line('A7', entry.b),
    line('B77,A7', ',A0'),
    line('J', 'B00'),
  ]);
}

/** Loads a word of the argument list into a register, which is also the index if it can be one. */
function loadFromList(context: Context, statement: Statement, register: Field, position: string): void {
  if (!/^[AS][0-7.]/i.test(register.text) || !isRegister(register.text))
    throw new Fault(register, `${register.text || 'the result'} must be an A or S register`);
  context.module.mark(statement.label, 'parcel');
  const number = /^A/i.test(register.text)
    ? context.module.count(slice(register, register.text[1] === '.' ? 2 : 1), 0, 7)
    : 0;
  const index = `A${number || 7}`;
  expand(context, statement, [line(index, 'B01'), line(register.text, `${position},${index}`)]);
}

function argumentAddress(context: Context, statement: Statement): void {
  const [register, position] = splitList(statement.operand);
  if (position === undefined) throw new Fault(statement.operand, 'write ARGADD REGISTER,NUMBER');
  loadFromList(context, statement, register, `${context.module.sequence === '1.10' ? '-' : ''}(${position.text})`);
}

function argumentCount(context: Context, statement: Statement): void {
  if (context.module.sequence === '1.10')
    throw new Fault(statement.result, 'the 1.10 sequence passes no count of arguments');
  if (!/^A/i.test(statement.operand.text)) throw new Fault(statement.operand, 'NUMARG needs an A register');
  loadFromList(context, statement, statement.operand, '0');
}

/** Gives the label the next number from `first`, up to `last`. */
function numbered(counter: 'definedArguments' | 'definedB' | 'definedT', first: number, last: number): Operation {
  return ({ module }, { label, result }): void => {
    const number = first + module.linkage[counter]++;
    if (number > last) throw new Fault(result, `a module has at most ${last - first + 1} of ${result.text}`);
    module.symbols.define(label, () => plainValue(number));
  };
}

export function linkageMacros(): Record<string, Operation> {
  return {
    CALL: callByAddress,
    CALLV: callByValue,
    ENTER: enter,
    EXIT: exit,
    ARGADD: argumentAddress,
    NUMARG: argumentCount,
    DEFARG: numbered('definedArguments', 1, 511),
    DEFB: numbered('definedB', FIRST_FREE_B, LAST_KEPT_B),
    DEFT: numbered('definedT', 0, KEPT_T - 1),
  };
}
