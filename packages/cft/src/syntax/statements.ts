// Tells one kind of statement from another, and reads those of control.
//
// No word is reserved, so a statement's first letters prove nothing: `DO 10 I = 1.5` assigns to DO10I. A statement is
// an assignment if it has the shape of one, and only otherwise is it known by its keyword.
import * as declarations from './declarations.ts';
import { designator, expression, loopControl } from './expressions.ts';
import { format, scanFormat } from './format.ts';
import * as io from './input-output.ts';
import { isDigit, type Scanner } from './scanner.ts';
import type { Action, Expression, LabelUse, Syntax } from './tree.ts';

type Rule<Result> = readonly [keyword: string, read: (scanner: Scanner) => Result, extension?: string];

function isAssignment(scanner: Scanner): boolean {
  return scanner.lookAhead(() => {
    const word = scanner.word();
    const hasParentheses = scanner.skimParentheses() !== undefined;
    scanner.skimParentheses();
    if (word === '' || !scanner.accept('=')) return false;
    return hasParentheses || !word.startsWith('DO') || !scanner.skim().includes(',');
  });
}

/** designator = expression */
function assignment(scanner: Scanner): Action {
  const target = designator(scanner);
  scanner.expect('=');
  return { kind: 'assignment', target, value: expression(scanner) };
}

const labels = (scanner: Scanner): LabelUse[] => scanner.list(() => scanner.label());
const condition = (scanner: Scanner): Expression => scanner.inParentheses(() => expression(scanner));
const optional = (scanner: Scanner): Expression | undefined =>
  scanner.peek() === '' ? undefined : expression(scanner);

/** GO TO label | GO TO ( labels ) [,] expression | GO TO name [[,] ( labels )] */
function goTo(scanner: Scanner): Action {
  if (isDigit(scanner.peek())) return { kind: 'GO TO', label: scanner.label() };
  const list = (): LabelUse[] => scanner.inParentheses(() => labels(scanner));
  if (scanner.peek() === '(') {
    const choices = list();
    scanner.accept(',');
    return { kind: 'computed GO TO', labels: choices, value: expression(scanner) };
  }
  const variable = scanner.name('a label');
  return {
    kind: 'assigned GO TO',
    variable,
    labels: scanner.accept(',') || scanner.peek() === '(' ? list() : undefined,
  };
}

/** ASSIGN label TO name */
function assign(scanner: Scanner): Action {
  const label = scanner.label();
  scanner.expect('TO');
  return { kind: 'ASSIGN', label, variable: scanner.name() };
}

/** label , label [, label], after an IF and its parentheses. */
function branchingIf(scanner: Scanner, value: Expression): Action {
  const at = scanner.here();
  const targets = labels(scanner);
  if (targets.length !== 2 && targets.length !== 3) scanner.fail('an IF with labels takes two or three', at);
  if (targets.length === 2) scanner.extension('an IF with two labels', at);
  return { kind: 'branching IF', value, labels: targets };
}

/** STOP or PAUSE [digits | text]. The digits are text too: their leading zeros are shown. */
function halt(scanner: Scanner, kind: 'STOP' | 'PAUSE'): Action {
  const at = scanner.here();
  const digits = scanner.digits();
  if (digits !== '' && scanner.peek() === '') return { kind, value: { kind: 'quoted', value: digits, at } };
  scanner.at = at;
  return { kind, value: optional(scanner) };
}

const ACTIONS: readonly Rule<Action>[] = [
  ['CALL', (scanner) => ({ kind: 'CALL', routine: designator(scanner) })],
  ['CONTINUE', () => ({ kind: 'CONTINUE' })],
  ['GOTO', goTo],
  ['RETURN', (scanner) => ({ kind: 'RETURN', value: optional(scanner) })],
  ['WRITE', (scanner) => io.transfer(scanner, 'WRITE')],
  ['READ', (scanner) => io.transfer(scanner, 'READ')],
  ['PRINT', (scanner) => io.shortTransfer(scanner, 'WRITE')],
  ['PUNCH', (scanner) => io.shortTransfer(scanner, 'PUNCH'), 'PUNCH'],
  ['STOP', (scanner) => halt(scanner, 'STOP')],
  ['PAUSE', (scanner) => halt(scanner, 'PAUSE')],
  ['ASSIGN', assign],
  ['ENCODE', (scanner) => io.coding(scanner, 'ENCODE'), 'ENCODE'],
  ['DECODE', (scanner) => io.coding(scanner, 'DECODE'), 'DECODE'],
  ['BUFFERIN', (scanner) => io.buffer(scanner, true), 'BUFFER IN'],
  ['BUFFEROUT', (scanner) => io.buffer(scanner, false), 'BUFFER OUT'],
  ['OPEN', (scanner) => io.auxiliary(scanner, 'OPEN')],
  ['CLOSE', (scanner) => io.auxiliary(scanner, 'CLOSE')],
  ['INQUIRE', (scanner) => io.auxiliary(scanner, 'INQUIRE')],
  ['REWIND', (scanner) => io.auxiliary(scanner, 'REWIND')],
  ['BACKSPACE', (scanner) => io.auxiliary(scanner, 'BACKSPACE')],
  ['ENDFILE', (scanner) => io.auxiliary(scanner, 'ENDFILE')],
];

/** Reads by the first rule whose keyword comes next, if there is one. */
function byKeyword<Result>(scanner: Scanner, rules: readonly Rule<Result>[]): Result | undefined {
  const at = scanner.here();
  const first = scanner.peek();
  const rule = rules.find(([keyword]) => keyword[0] === first && scanner.accept(keyword));
  if (rule?.[2]) scanner.extension(rule[2], at);
  return rule?.[1](scanner);
}

/** IF ( expression ) (THEN | labels | action) */
function ifStatement(scanner: Scanner): Syntax {
  const value = condition(scanner);
  const at = scanner.here();
  if (isDigit(scanner.peek())) return branchingIf(scanner, value);
  let action: Action | undefined;
  if (isAssignment(scanner)) action = assignment(scanner);
  else if (scanner.accept('THEN')) return { kind: 'IF THEN', condition: value };
  else if (scanner.accept('IF')) action = branchingIf(scanner, condition(scanner));
  else
    action = byKeyword(scanner, ACTIONS) ?? scanner.expected('THEN, labels, or a statement that a logical IF may hold');
  return { kind: 'logical IF', condition: value, action: { ...action, at } };
}

/** ELSE IF ( expression ) THEN */
function elseIf(scanner: Scanner): Syntax {
  const value = condition(scanner);
  scanner.expect('THEN');
  return { kind: 'ELSE IF', condition: value };
}

/** DO [label [,]] (control | WHILE ( expression )) */
function doStatement(scanner: Scanner): Syntax {
  const at = scanner.here();
  const label = isDigit(scanner.peek()) ? scanner.label() : undefined;
  scanner.accept(',');
  if (label === undefined) scanner.extension('DO with no label', at);
  if (!scanner.sees('WHILE(')) return { kind: 'DO', label, control: loopControl(scanner) };
  scanner.extension('DO WHILE', scanner.here());
  scanner.expect('WHILE');
  return { kind: 'DO', label, condition: condition(scanner) };
}

/** END, which may go on to say what it ends. */
function end(scanner: Scanner): Syntax {
  if (['PROGRAM', 'SUBROUTINE', 'FUNCTION', 'BLOCKDATA'].some((keyword) => scanner.accept(keyword))) scanner.word();
  return { kind: 'END' };
}

/** RECURSIVE (SUBROUTINE | [type] FUNCTION) heading */
function recursive(scanner: Scanner): Syntax {
  if (scanner.accept('SUBROUTINE')) return { ...declarations.heading(scanner, 'SUBROUTINE'), isRecursive: true };
  const type = declarations.typeSpecifier(scanner);
  scanner.expect('FUNCTION');
  return { ...declarations.heading(scanner, 'FUNCTION', type), isRecursive: true };
}

/** Where one keyword starts another, the longer comes first. */
const OTHERS: readonly Rule<Syntax>[] = [
  ['IF', ifStatement],
  ['DO', doStatement],
  ['ELSEIF', elseIf],
  ['ELSE', () => ({ kind: 'ELSE' })],
  ['ENDIF', () => ({ kind: 'END IF' })],
  ['ENDDO', () => ({ kind: 'END DO' }), 'END DO'],
  ['END', end],
  ['FORMAT', (scanner) => ({ kind: 'FORMAT', text: format(scanner) })],
  ['DATA', declarations.data],
  ['DIMENSION', declarations.dimension],
  ['COMMON', (scanner) => declarations.common(scanner, false)],
  ['TASKCOMMON', (scanner) => declarations.common(scanner, true), 'TASK COMMON'],
  ['EQUIVALENCE', declarations.equivalence],
  ['IMPLICIT', declarations.implicit],
  ['PARAMETER', declarations.parameter],
  ['EXTERNAL', (scanner) => ({ kind: 'EXTERNAL', names: scanner.list(() => scanner.name()) })],
  ['INTRINSIC', (scanner) => ({ kind: 'INTRINSIC', names: scanner.list(() => scanner.name()) })],
  ['SAVE', declarations.save],
  ['POINTER', declarations.pointer, 'POINTER'],
  ['NAMELIST', declarations.namelist, 'NAMELIST'],
  ['SUBROUTINE', (scanner) => declarations.heading(scanner, 'SUBROUTINE')],
  ['FUNCTION', (scanner) => declarations.heading(scanner, 'FUNCTION')],
  ['ENTRY', (scanner) => declarations.heading(scanner, 'ENTRY')],
  ['PROGRAM', declarations.program],
  ['BLOCKDATA', declarations.blockData],
  ['RECURSIVE', recursive, 'RECURSIVE'],
];

/** A type statement, or as a unit's first statement perhaps a typed FUNCTION: `REAL FUNCTIONS(5)` is an array. */
function typed(scanner: Scanner, isFirst: boolean): Syntax | undefined {
  const type = declarations.typeSpecifier(scanner);
  if (type === undefined) return undefined;
  const start = scanner.at;
  const isRecursive = scanner.accept('RECURSIVE');
  const isFunction =
    isFirst &&
    scanner.accept('FUNCTION') &&
    scanner.lookAhead(
      () => scanner.word() !== '' && (scanner.accept('*') || (scanner.accept('(') && !isDigit(scanner.peek()))),
    );
  if (isFunction) return { ...declarations.heading(scanner, 'FUNCTION', type), isRecursive };
  scanner.at = start;
  return declarations.typeStatement(scanner, type);
}

/** A format's text can look like anything, an assignment included. */
function isFormat(scanner: Scanner): boolean {
  return (
    scanner.statement.label !== 0 &&
    scanner.sees('FORMAT(') &&
    scanner.lookAhead(
      () => scanner.accept('FORMAT') && scanFormat(scanner, () => {}) !== undefined && scanner.peek() === '',
    )
  );
}

/** One whole statement. `isFirst` says that it is the first of its program unit. */
export function statement(scanner: Scanner, isFirst: boolean): Syntax {
  if (scanner.peek() === '') return { kind: 'CONTINUE' };
  const syntax =
    !isFormat(scanner) && isAssignment(scanner)
      ? assignment(scanner)
      : (byKeyword(scanner, ACTIONS) ?? typed(scanner, isFirst) ?? byKeyword(scanner, OTHERS) ?? unknown(scanner));
  scanner.expectEnd();
  return syntax;
}

/** With an equals sign it was most likely meant as an assignment, whose own mistake says more. */
function unknown(scanner: Scanner): Syntax {
  if (scanner.statement.text.includes('=')) return assignment(scanner);
  return scanner.fail('this is neither an assignment nor any statement of FORTRAN');
}

/** What stands in for a statement with a mistake, so that the mistake does not bring on others. */
export function standIn(scanner: Scanner): Syntax {
  scanner.at = 0;
  const closedUp = scanner.statement.text.replaceAll(' ', '').toUpperCase();
  if (/^(ELSE)?IF\(.*THEN$/.test(closedUp) || closedUp.startsWith('ELSEIF('))
    return { kind: closedUp.startsWith('IF') ? 'IF THEN' : 'ELSE IF' };
  if (closedUp.startsWith('FORMAT(')) return { kind: 'FORMAT', text: '()' };
  const loop = /^DO(\d{0,5}),?(WHILE\(|[A-Z]\w*=)/.exec(closedUp);
  if (loop && !isAssignment(scanner))
    return { kind: 'DO', label: loop[1] ? { label: Number(loop[1]), at: 0 } : undefined };
  const heading = /^(SUBROUTINE|FUNCTION)([A-Z]\w*)/.exec(closedUp);
  if (heading && !isAssignment(scanner))
    return { kind: heading[1] as 'SUBROUTINE' | 'FUNCTION', name: { name: heading[2], at: 0 }, dummies: [] };
  return { kind: 'unreadable' };
}
