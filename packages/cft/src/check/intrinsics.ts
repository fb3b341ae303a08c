// References to intrinsic functions.
import type { Name } from '../syntax/tree.ts';
import type { Intrinsic } from './intrinsic-table.ts';
import { asText, asWord, commonType, converted, operation } from './operators.ts';
import type { Scope } from './scope.ts';
import { describeType, external, isArithmetic, wordsIn } from './types.ts';
import type { Expression, Type } from './unit.ts';

export function valueCall(name: string, type: Type, operands: readonly Expression[]): Expression {
  return { kind: 'value call', type, name, operands, isPure: name !== 'RANF' };
}

/** Under OFF=P, double precision is real. */
function actual(scope: Scope, type: Type): Type {
  return type === 'double' && !scope.settings.doubleIsDouble ? 'real' : type;
}

function onWords(
  scope: Scope,
  name: Name,
  { method, gives = 'boolean' }: Intrinsic,
  args: readonly Expression[],
): Expression {
  if (typeof method !== 'string') return valueCall(name.name, gives, []);
  if (method === 'location') {
    if (args[0].kind !== 'reference') scope.fail(name, 'LOC takes a variable, an array or an element');
    return { kind: 'operation', type: gives, operator: method, operands: args };
  }
  const words = args.map((arg) => asWord(scope, name, arg));
  const unfit = words.find(({ type }) => type === 'character' || wordsIn(type) > 1);
  if (unfit) scope.fail(name, `${name.name} works on single words, so it cannot take ${describeType(unfit.type)}`);
  if (method !== 'ifMinus' && method !== 'ifZero') return operation(method, gives, ...words);
  const [first, second, tested] = words;
  const choices = name.name === 'CVMGP' || name.name === 'CVMGN' ? [second, first] : [first, second];
  return operation(
    method,
    first.type === 'logical' && second.type === 'logical' ? 'logical' : gives,
    tested,
    ...choices,
  );
}

/** The arguments in the one type that the function will work in. */
function argumentsFor(scope: Scope, name: Name, takes: readonly Type[], given: readonly Expression[]): Expression[] {
  const isText = takes[0] === 'character';
  const args = given.map((arg) => (isText ? asText(arg) : asWord(scope, name, arg)));
  const wanted = (): string => `${name.name} takes ${takes.map(describeType).join(' or ')}`;
  const unfit = args.find(({ type }) => (isText ? type !== 'character' : !isArithmetic(type)));
  if (unfit) scope.fail(name, `${wanted()}, not ${describeType(unfit.type)}`);
  if (isText) return args;
  const widest = commonType(args);
  if (widest === 'complex' && !takes.includes(widest)) scope.fail(name, `${wanted()}, not COMPLEX`);
  const type = takes.includes(widest) ? widest : takes[0];
  const odd = args.find((arg) => arg.type !== type && arg.type !== 'boolean');
  if (odd)
    scope.warning(
      name,
      `${name.name} works here in ${describeType(type)}, so its ${describeType(odd.type)} argument is converted`,
    );
  return args.map((arg) => converted(scope, name, arg, type));
}

function complexFrom(scope: Scope, name: Name, args: readonly Expression[]): Expression {
  if (args.length === 1) return operation('copy', 'complex', converted(scope, name, args[0], 'complex'));
  return operation('complex', 'complex', ...args.map((arg) => converted(scope, name, arg, 'real')));
}

function apply(scope: Scope, name: Name, { method }: Intrinsic, args: readonly Expression[], gives: Type): Expression {
  const { type } = args[0];
  if (typeof method !== 'string') {
    const entry = method[type] as string;
    if (type === 'character') return { kind: 'call', type: gives, length: 0, procedure: external(entry), args };
    return entry === 'DPROD' && gives === 'real'
      ? operation('multiply', gives, ...args)
      : valueCall(entry, gives, args);
  }
  if (method === 'convert') return operation('copy', gives, converted(scope, name, args[0], gives));
  if (method === 'abs' && type === 'complex') return valueCall('CABS', 'real', args);
  if (method === 'remainder' && type !== 'integer') return valueCall(type === 'real' ? 'AMOD' : 'DMOD', type, args);
  if (method === 'max' || method === 'min') return converted(scope, name, operation(method, type, ...args), gives);
  return operation(method, gives, ...args);
}

export function intrinsicCall(
  scope: Scope,
  name: Name,
  intrinsic: Intrinsic,
  given: readonly Expression[],
): Expression {
  const { takes, least, most, gives, method, isStandard } = intrinsic;
  if (given.length < least || given.length > most) {
    const count = least === most ? least : most > 2 ? `at least ${least}` : `${least} or ${most}`;
    scope.fail(
      name,
      `${name.name} takes ${count} argument${most === 1 && least === 1 ? '' : 's'}, not ${given.length}`,
    );
  }
  if (!isStandard) scope.extension(name, name.name);
  if (takes === 'word') return onWords(scope, name, intrinsic, given);
  if (method === 'complex') return complexFrom(scope, name, given);
  const args = argumentsFor(scope, name, [...new Set(takes.map((type) => actual(scope, type)))], given);
  return apply(scope, name, intrinsic, args, actual(scope, gives ?? args[0].type));
}

/** The library entry that stands for an intrinsic function passed as an argument, or undefined if none can. */
export function entryOfIntrinsic(scope: Scope, name: string, { method, takes }: Intrinsic): string | undefined {
  if (['max', 'min', 'location', 'argumentCount', 'int24', 'copy'].includes(method as string) || name.startsWith('LOG'))
    return undefined;
  if (scope.settings.doubleIsDouble || takes.length > 1 || takes[0] !== 'double') return name;
  if (typeof method !== 'string') return method.real;
  return { DABS: 'ABS', DMOD: 'AMOD', DSIGN: 'SIGN', DDIM: 'DIM', IDINT: 'INT' }[name];
}
