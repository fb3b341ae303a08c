// Expressions, by precedence climbing, and the lists of I/O and DATA statements.
import { DEEPEST_EXPRESSION } from '../limits.ts';
import { hexadecimal, number, quoted } from './constants.ts';
import { isDigit, isLetter, type Scanner } from './scanner.ts';
import type { BinaryOperator, Designator, Expression, ImpliedLoop, Item, LoopControl, Range } from './tree.ts';

/** A higher rank binds more tightly. */
const [EQUIVALENCE, DISJUNCTION, CONJUNCTION, NEGATION, RELATION, CONCATENATION, SUM, PRODUCT, POWER] = [
  1, 2, 3, 4, 5, 6, 7, 8, 9,
];

type Spelling = readonly [written: string, operator: BinaryOperator, rank: number];

/** By first character, longer spellings first. */
const OPERATORS: Readonly<Partial<Record<string, readonly Spelling[]>>> = {
  '+': [['+', '+', SUM]],
  '-': [['-', '-', SUM]],
  '*': [
    ['**', '**', POWER],
    ['*', '*', PRODUCT],
  ],
  '/': [
    ['//', '//', CONCATENATION],
    ['/', '/', PRODUCT],
  ],
  '.': [
    ['.EQ.', '.EQ.', RELATION],
    ['.NE.', '.NE.', RELATION],
    ['.LT.', '.LT.', RELATION],
    ['.LE.', '.LE.', RELATION],
    ['.GT.', '.GT.', RELATION],
    ['.GE.', '.GE.', RELATION],
    ['.AND.', '.AND.', CONJUNCTION],
    ['.A.', '.AND.', CONJUNCTION],
    ['.OR.', '.OR.', DISJUNCTION],
    ['.O.', '.OR.', DISJUNCTION],
    ['.EQV.', '.EQV.', EQUIVALENCE],
    ['.NEQV.', '.NEQV.', EQUIVALENCE],
    ['.XOR.', '.NEQV.', EQUIVALENCE],
    ['.X.', '.NEQV.', EQUIVALENCE],
  ],
};

/** expression: operand {operator operand} */
export function expression(scanner: Scanner): Expression {
  return climb(scanner, EQUIVALENCE, 0);
}

/** An expression whose operators have at least the rank `least`, under `depth` others that wait for it. */
function climb(scanner: Scanner, least: number, depth: number): Expression {
  if (depth > DEEPEST_EXPRESSION)
    scanner.fail(`operators nest at most ${DEEPEST_EXPRESSION} deep; split the expression`);
  let left = operand(scanner, least, depth);
  for (;;) {
    const at = scanner.here();
    const found = OPERATORS[scanner.peek()]?.find(([written]) => scanner.accept(written));
    if (found === undefined || found[2] < least) {
      scanner.at = at;
      return left;
    }
    const [written, operator, rank] = found;
    if (written !== operator) scanner.extension(written, at);
    // Powers alone group from the right.
    const right = climb(scanner, rank === POWER ? POWER : rank + 1, depth + 1);
    left = { kind: 'binary', operator, left, right, at };
  }
}

/** operand: (+ | - | .NOT.) expression | primary. A sign may follow an operator, as in `X**-2`. */
function operand(scanner: Scanner, least: number, depth: number): Expression {
  const at = scanner.here();
  const first = scanner.peek();
  if (first === '+' || first === '-') {
    scanner.next();
    if (least > SUM) scanner.extension('a sign after an operator', at);
    return { kind: 'unary', operator: first, operand: climb(scanner, Math.max(least, PRODUCT), depth + 1), at };
  }
  if (first === '.' && (scanner.accept('.NOT.') || scanner.accept('.N.')))
    return { kind: 'unary', operator: '.NOT.', operand: climb(scanner, NEGATION, depth + 1), at };
  return primary(scanner, depth);
}

/** primary: constant | designator | ( expression ) | ( expression , expression ) */
export function primary(scanner: Scanner, depth: number = 0): Expression {
  const at = scanner.here();
  const first = scanner.peek();
  if (isDigit(first)) return number(scanner);
  if (first === "'" || first === '"') return quoted(scanner);
  if (isLetter(first)) {
    const named = designator(scanner, depth);
    const isHexadecimal =
      (named.name === 'X' || named.name === 'Z') && (scanner.peek() === "'" || scanner.peek() === '"');
    return isHexadecimal && !named.list ? hexadecimal(scanner, at) : named;
  }
  if (first === '(') {
    return scanner.inParentheses((): Expression => {
      const inner = climb(scanner, EQUIVALENCE, depth + 1);
      if (!scanner.accept(',')) return { kind: 'parentheses', operand: inner, at };
      return { kind: 'complex', re: inner, im: climb(scanner, EQUIVALENCE, depth + 1), at };
    });
  }
  if (scanner.accept('.TRUE.') || scanner.accept('.T.')) return { kind: 'logical', value: true, at };
  if (scanner.accept('.FALSE.') || scanner.accept('.F.')) return { kind: 'logical', value: false, at };
  if (scanner.lookAhead(() => scanner.accept('.') && isDigit(scanner.peek()))) return number(scanner);
  return scanner.expected('a name, a constant or an expression in parentheses');
}

/** argument: expression | * [label] | & label */
export function argument(scanner: Scanner, depth: number = 0): Expression {
  const at = scanner.here();
  if (scanner.accept('&')) return { kind: 'star', label: scanner.label().label, at };
  if (!scanner.accept('*')) return climb(scanner, EQUIVALENCE, depth + 1);
  return { kind: 'star', label: isDigit(scanner.peek()) ? scanner.label().label : undefined, at };
}

/** What a name has in parentheses: [argument {, argument}] | [expression] : [expression] */
function listOrRange(scanner: Scanner, depth: number): Expression[] | Range {
  if (scanner.peek() === ')') return [];
  const first = scanner.peek() === ':' ? undefined : argument(scanner, depth);
  if (scanner.accept(':')) return { first, last: scanner.peek() === ')' ? undefined : argument(scanner, depth) };
  const list = [first as Expression];
  while (scanner.accept(',')) list.push(argument(scanner, depth));
  return list;
}

/** designator: name [( list )] [( range )] */
export function designator(scanner: Scanner, depth: number = 0): Designator {
  const { name, at } = scanner.name();
  const read = (): Expression[] | Range | undefined =>
    scanner.peek() === '(' ? scanner.inParentheses(() => listOrRange(scanner, depth)) : undefined;
  const first = read();
  if (!Array.isArray(first)) return { kind: 'name', name, list: undefined, substring: first, at };
  const secondAt = scanner.here();
  const second = read();
  if (Array.isArray(second))
    scanner.fail('a second pair of parentheses must hold a substring, such as (1:4)', secondAt);
  return { kind: 'name', name, list: first, substring: second, at };
}

/** control: name = expression , expression [, expression] */
export function loopControl(scanner: Scanner): LoopControl {
  const variable = scanner.name('the name of the DO variable');
  scanner.expect('=');
  const start = expression(scanner);
  scanner.expect(',');
  const end = expression(scanner);
  return { variable, start, end, step: scanner.accept(',') ? expression(scanner) : undefined };
}

function isNumber(item: Item): boolean {
  return item.kind === 'unary' ? isNumber(item.operand) : item.kind === 'integer' || item.kind === 'real';
}

/** loop: ( item {, item} [, control] ) */
function impliedLoop(scanner: Scanner, simple: (scanner: Scanner) => Expression): ImpliedLoop {
  const at = scanner.here();
  return scanner.inParentheses((): ImpliedLoop => {
    const items = [item(scanner, simple)];
    while (scanner.accept(',')) {
      if (scanner.lookAhead(() => scanner.word() !== '' && scanner.accept('=')))
        return { kind: 'loop', items, control: loopControl(scanner), at };
      items.push(item(scanner, simple));
    }
    return { kind: 'loop', items, at };
  });
}

/** item: loop | what `simple` reads. Two numbers in parentheses are a complex constant, not a list. */
export function item(scanner: Scanner, simple: (scanner: Scanner) => Expression): Item {
  const start = scanner.here();
  const isList = scanner.lookAhead(() => {
    const marks = scanner.skimParentheses();
    // Parentheses that only wrap a loop are a list too.
    if (marks !== '' || !',)'.includes(scanner.peek())) return Boolean(marks);
    scanner.at = start;
    scanner.next();
    return scanner.skimParentheses()?.includes('=');
  });
  if (!isList) return simple(scanner);
  const loop = impliedLoop(scanner, simple);
  if (loop.control || loop.items.length !== 2 || !loop.items.every(isNumber)) return loop;
  scanner.at = start;
  return simple(scanner);
}
