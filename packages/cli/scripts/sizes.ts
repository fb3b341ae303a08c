// Says in words what an array's extent means: `if(init, 0, n)` is "n elements, used only if init is 0".
import type { Argument } from '@coslib/word/signature';
import { type Expression, parseSync } from 'oxc-parser';

/** A name or a number, or an operator or function with its operands. */
interface Term {
  readonly head: string;
  readonly operands: readonly Term[];
}

const DIGITS: Readonly<Record<string, string>> = { 1: 'units', 10: 'tens', 100: 'hundreds', 1000: 'thousands' };
const PRECEDENCE: Readonly<Record<string, number>> = { '+': 1, '-': 1, '*': 2, '/': 2, '%': 2 };
const SIGNS: Readonly<Record<string, string>> = { '*': '×', '%': 'mod' };

/** Extents are JavaScript expressions, but for `if`, which is a keyword there. */
function parse(extent: string): Term {
  const termOf = (node: Expression): Term => {
    if (node.type === 'ParenthesizedExpression') return termOf(node.expression);
    if (node.type === 'Identifier') return { head: node.name.slice(1), operands: [] };
    if (node.type === 'Literal') return { head: String(node.value), operands: [] };
    if (node.type === 'BinaryExpression') {
      return { head: node.operator, operands: [node.left as Expression, node.right].map(termOf) };
    }
    if (node.type !== 'CallExpression') throw new Error(`cannot put the extent "${extent}" into words`);
    return { head: termOf(node.callee).head, operands: (node.arguments as Expression[]).map(termOf) };
  };
  const [statement] = parseSync('extent.js', extent.replace(/\b[a-z]\w*/gi, '_$&')).program.body;
  if (statement?.type !== 'ExpressionStatement') throw new Error(`cannot read the extent "${extent}"`);
  return termOf(statement.expression);
}

/** When `term` is not zero, or if `holds` is false, when it is. */
function condition(term: Term, holds: boolean): string {
  const [x, y] = term.operands;
  const [is, isNot] = holds ? ['is', 'is not'] : ['is not', 'is'];
  if ((term.head === 'max' || term.head === 'min') && [x.head, y.head].includes('0')) {
    return `${number(x.head === '0' ? y : x)} ${is} ${term.head === 'max' ? 'positive' : 'negative'}`;
  }
  if (term.head === '/') return `${number(x)} ${is} ${number(y)} or more`;
  if (term.head === '%' && y.head === '10') {
    const [whole, place] = x.head === '/' ? [x.operands[0], DIGITS[x.operands[1].head]] : [x, DIGITS[1]];
    if (place) return `the ${place} digit of ${number(whole)} ${isNot} 0`;
  }
  if (term.head === '%') return `${number(x)} ${isNot} a multiple of ${number(y)}`;
  return `${number(term)} ${isNot} 0`;
}

/** A count, in parentheses if it binds less tightly than `least`. */
function number(term: Term, least = 0): string {
  const { head, operands } = term;
  const [x, y, z] = operands;
  if (operands.length === 0) return head;
  if (head === 'abs') return `|${number(x)}|`;
  if (head === 'if') return `(${number(y)} if ${condition(x, true)}, otherwise ${number(z)})`;
  if (head === 'max' || head === 'min') {
    return `(the ${head === 'max' ? 'larger' : 'smaller'} of ${operands.map((each) => number(each)).join(' and ')})`;
  }
  const precedence = PRECEDENCE[head];
  if (precedence === undefined) throw new Error(`cannot put the function ${head} of an extent into words`);
  if (head === '*' && x.head === '1') return number(y, least);
  const text = `${number(x, precedence)} ${SIGNS[head] ?? head} ${number(y, precedence + 1)}`;
  return precedence < least ? `(${text})` : text;
}

function hasQuotient({ head, operands }: Term): boolean {
  return head === '/' || operands.some(hasQuotient);
}

function size(term: Term, unit: string): string {
  const [a, b, c, d] = term.operands;
  const side = (each: Term): string => number(each, 2);
  const units = `${unit}s`;
  if (term.head === 'vector') return `${number(a)} ${units}, ${side(b)} apart`;
  if (term.head === 'matrix') return `${side(b)} by ${side(c)}, with leading dimension ${number(a)}`;
  if (term.head === 'strided') return `${side(a)} by ${side(c)}, with rows ${side(b)} and columns ${side(d)} apart`;
  if (term.head === 'if' && c.head === '0') return `${size(b, unit)}, used only if ${condition(a, true)}`;
  if (term.head === 'if' && b.head === '0') return `${size(c, unit)}, used only if ${condition(a, false)}`;
  // (x + 7) / 8 is how an extent rounds up.
  if (term.head === '/' && a.head === '+' && Number(a.operands[1].head) === Number(b.head) - 1) {
    return `${side(a.operands[0])} / ${b.head} ${units}, rounded up`;
  }
  // One of n and n + 1 is even, so a triangle's size needs no rounding.
  const isWhole = !hasQuotient(term) || /^(\w+) × \(\1 \+ 1\) \/ 2$/.test(number(term));
  return `${number(term)} ${term.head === '1' ? unit : units}${isWhole ? '' : ', rounded down'}`;
}

/** How large an array is, or how much of a text is used. Undefined for a scalar. */
export function sizeInWords({ type, extent }: Pick<Argument, 'type' | 'extent'>): string | undefined {
  if (extent === undefined) return undefined;
  if (type === 'text') return extent === '*' ? undefined : `up to ${size(parse(extent), 'character')}`;
  if (extent === '*') return 'an array, as long as the call needs';
  return size(parse(extent), type === 'bytes' ? 'byte' : type === 'word' ? 'word' : 'element');
}
