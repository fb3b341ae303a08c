// Expressions of the control language, compiled to reverse Polish form and evaluated on signed 64-bit words. The
// compiler is the shunting-yard algorithm (Dijkstra, 1961): operands go straight to the output, and an operator waits
// on a stack until one that binds no tighter comes along.
import { CosError } from '@coslib/word';
import { textToWord, wordToText } from '@coslib/word/library';
import { endOfLiteral, StatementError } from './syntax.ts';

export type Term =
  | { readonly kind: 'operator'; readonly code: number }
  | { readonly kind: 'symbol'; readonly name: string; readonly at: number }
  | { readonly kind: 'number'; readonly value: bigint }
  /** A literal of more than eight characters has only its `text`, and can only be compared. */
  | { readonly kind: 'literal'; readonly value: bigint; readonly text?: string };

type Operand = Extract<Term, { value: bigint }>;

// COS's operator codes. The first octal digit is the priority.
const BINARY: Readonly<Record<string, number>> = {
  '.XOR.': 0o1,
  '.OR.': 0o10,
  '.AND.': 0o20,
  '.EQ.': 0o40,
  '.NE.': 0o41,
  '.LT.': 0o42,
  '.GT.': 0o43,
  '.LE.': 0o44,
  '.GE.': 0o45,
  '+': 0o50,
  '-': 0o51,
  '*': 0o60,
  '/': 0o61,
};
const UNARY: Readonly<Record<string, number>> = { '.NOT.': 0o30, '+': 0o52, '-': 0o53 };
const OPENING = 0o76;
const DEEPEST = 64;

function bad(cause: string, at: number): StatementError {
  return new StatementError('CS050', `bad expression: ${cause}`, at);
}

function literalTerm(token: string, at: number): Term {
  const [, quoted, form] = /^'(.*)'([LRH]?)$/is.exec(token) ?? [];
  const text = quoted.replaceAll("''", "'");
  if (/[^\0-\xff]/.test(text)) throw bad('a character of this literal does not fit in one byte', at);
  if (text.length > 8) return { kind: 'literal', value: textToWord(text), text };
  const word = /r/i.test(form) ? textToWord(text.padStart(8, '\0')) : textToWord(text, /l/i.test(form) ? '\0' : ' ');
  return { kind: 'literal', value: BigInt.asIntN(64, word) };
}

function operandTerm(token: string, at: number): Term {
  if (token.startsWith("'")) return literalTerm(token, at);
  if (/^[A-Z$]/i.test(token)) return { kind: 'symbol', name: token.toUpperCase(), at };
  if (!/^\d/.test(token)) throw bad('a number, symbol or literal is needed here', at);
  if (!/^(\d+|[0-7]+B)$/i.test(token)) throw bad(`${token} is neither decimal nor octal with a B`, at);
  const value = /B$/i.test(token) ? BigInt(`0o${token.slice(0, -1)}`) : BigInt(token);
  if (value >> 64n !== 0n) throw bad(`${token} does not fit in a word`, at);
  return { kind: 'number', value: BigInt.asIntN(64, value) };
}

function* tokensOf(text: string, start: number, end: number): Generator<[string, number], void> {
  const pattern = /\s*(\.\s*[A-Z]+\s*\.|[\w$]+|\S)/iy;
  const source = text.slice(0, end);
  pattern.lastIndex = start;
  for (let match = pattern.exec(source); match; match = pattern.exec(source)) {
    const at = pattern.lastIndex - match[1].length;
    if (match[1] === "'") {
      const close = endOfLiteral(source, at);
      pattern.lastIndex = close + Number(/[LRH]/i.test(source[close] ?? ''));
      yield [source.slice(at, pattern.lastIndex), at];
    } else yield [match[1].replace(/\s/g, '').toUpperCase(), at];
  }
}

/**
 * Compiles an expression of the job control language, such as `J1*2.GT.100`.
 *
 * @param text Holds the expression.
 * @param start The index of its first character. Default 0.
 * @param end The index after its last. Default the end of `text`.
 * @returns Its operands and operators in reverse Polish order, for `evaluateExpression`.
 * @throws `CS050` if it is malformed, `CC002` if a literal is never closed, or `CS046` if it nests over 64 deep. Each
 *   is a `StatementError`.
 */
export function compileExpression(text: string, start = 0, end: number = text.length): Term[] {
  const terms: Term[] = [];
  const waiting: { code: number; at: number }[] = [];
  const emitWhile = (priority: number): void => {
    for (let top = waiting.at(-1); top && top.code !== OPENING && top.code >> 3 >= priority; top = waiting.at(-1)) {
      terms.push({ kind: 'operator', code: top.code });
      waiting.pop();
    }
  };
  let wantsOperand = true;
  for (const [token, at] of tokensOf(text, start, end)) {
    if (wantsOperand && (token === '(' || Object.hasOwn(UNARY, token))) {
      waiting.push({ code: UNARY[token] ?? OPENING, at });
    } else if (wantsOperand) {
      terms.push(operandTerm(token, at));
      wantsOperand = false;
    } else if (token === ')') {
      emitWhile(0);
      if (waiting.pop() === undefined) throw bad('this parenthesis closes nothing', at);
    } else if (Object.hasOwn(BINARY, token)) {
      emitWhile(BINARY[token] >> 3);
      waiting.push({ code: BINARY[token], at });
      wantsOperand = true;
    } else throw bad('an operator such as + or .EQ. is needed here', at);
    if (waiting.length > DEEPEST) throw new StatementError('CS046', `the expression nests over ${DEEPEST} deep`, at);
  }
  if (wantsOperand) throw bad('a number, symbol or literal is needed here', end);
  emitWhile(0);
  if (waiting.length > 0) throw bad('this parenthesis is never closed', waiting[waiting.length - 1].at);
  return terms;
}

function wordOf(operand: Operand, arithmetic: boolean): bigint {
  if (operand.kind === 'literal' && (arithmetic || operand.text !== undefined)) {
    throw new CosError('EX002', `${arithmetic ? 'a' : 'a long'} literal can only be compared`);
  }
  return operand.value;
}

function order(a: Operand, b: Operand): number {
  const isLong = [a, b].some((operand) => operand.kind === 'literal' && operand.text !== undefined);
  const [x, y] = [a, b].map((operand) => {
    if (!isLong) return operand.value;
    return ((operand.kind === 'literal' && operand.text) || wordToText(operand.value)).trimEnd();
  });
  return x < y ? -1 : Number(x > y);
}

function combine(code: number, a: Operand, b: Operand): bigint {
  if (code >= BINARY['.EQ.'] && code <= BINARY['.GE.']) {
    const sign = order(a, b);
    return [sign === 0, sign !== 0, sign < 0, sign > 0, sign <= 0, sign >= 0][code - BINARY['.EQ.']] ? -1n : 0n;
  }
  const [x, y] = [a, b].map((operand) => wordOf(operand, code >= BINARY['+']));
  if (code === BINARY['.XOR.']) return x ^ y;
  if (code === BINARY['.OR.']) return x | y;
  if (code === BINARY['.AND.']) return x & y;
  if (code === BINARY['+']) return x + y;
  if (code === BINARY['-']) return x - y;
  if (code === BINARY['*']) return x * y;
  if (code !== BINARY['/']) throw new CosError('EX006', `${code.toString(8)} is not an operator code`);
  if (y === 0n) throw new CosError('CS050', 'bad expression: division by zero');
  return x / y;
}

/**
 * Evaluates a compiled expression on signed 64-bit integers. Overflow is ignored, division drops the fraction, and the
 * logical operators work on bits.
 *
 * @param terms What `compileExpression` returned.
 * @param lookUp Gives a symbol's value, from its name in upper case and its index in the text.
 * @returns The value. A comparison gives -1 for true and 0 for false.
 * @throws `EX002` if a literal is used in arithmetic, or a long one in anything but a comparison; or `CS050` on
 *   division by zero.
 * @throws `EX004`, `EX005` or `EX006` if the terms are malformed.
 */
export function evaluateExpression(terms: readonly Term[], lookUp: (name: string, at: number) => bigint): bigint {
  const stack: Operand[] = [];
  const pop = (): Operand => {
    const operand = stack.pop();
    if (operand === undefined) throw new CosError('EX004', 'an operator of the expression lacks an operand');
    return operand;
  };
  const push = (value: bigint): number => stack.push({ kind: 'number', value: BigInt.asIntN(64, value) });
  for (const term of terms) {
    if (term.kind === 'symbol') push(lookUp(term.name, term.at));
    else if (term.kind !== 'operator') stack.push(term);
    else if (term.code === UNARY['.NOT.']) push(~wordOf(pop(), false));
    else if (term.code === UNARY['+']) push(wordOf(pop(), true));
    else if (term.code === UNARY['-']) push(-wordOf(pop(), true));
    else {
      const right = pop();
      push(combine(term.code, pop(), right));
    }
  }
  if (stack.length !== 1) throw new CosError('EX005', `the expression leaves ${stack.length} values instead of one`);
  return wordOf(stack[0], false);
}
