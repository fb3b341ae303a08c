// Constants: numbers, Boolean constants and text.
import { LONGEST_TEXT } from '../limits.ts';
import { isDigit, isLetter, type Scanner } from './scanner.ts';
import type { Expression } from './tree.ts';

const HOLLERITH_FORMS = ['H', 'L', 'R'] as const;

export function checkCharacters(scanner: Scanner, text: string, at: number): string {
  const wide = /[^\0-\xff]/u.exec(text);
  if (wide) scanner.fail(`'${wide[0]}' has no 8-bit code, so it cannot be in a Cray's text`, at);
  return text;
}

function checkText(scanner: Scanner, text: string, at: number): string {
  if (text === '') scanner.fail('text must have at least one character', at);
  if (text.length > LONGEST_TEXT) scanner.fail(`text has at most ${LONGEST_TEXT} characters`, at);
  return checkCharacters(scanner, text, at);
}

function hollerith(scanner: Scanner, value: string, form: 'H' | 'L' | 'R', at: number): Expression {
  scanner.extension('a Hollerith constant', at);
  if (form === 'R' && value.length > 8) scanner.fail('an R constant has at most 8 characters', at);
  return { kind: 'hollerith', value: checkText(scanner, value, at), form, at };
}

function bits(scanner: Scanner, radix: 'octal' | 'hexadecimal', written: string, at: number): Expression {
  scanner.extension(`the ${radix} constant`, at);
  const digits = written.replaceAll(' ', '');
  if (!(radix === 'octal' ? /^[0-7]+$/ : /^[\dA-F]+$/i).test(digits)) scanner.fail(`${written} is not ${radix}`, at);
  const value = BigInt((radix === 'octal' ? '0o' : '0x') + digits);
  if (value >> 64n !== 0n) scanner.fail('the constant has more than the 64 bits of a word', at);
  return { kind: 'bits', value, at };
}

function quotedText(scanner: Scanner): string {
  const at = scanner.here();
  return scanner.delimited() ?? scanner.fail('this text has no closing quote before column 73 of the last line', at);
}

/** quoted: 'text' [H | L | R | X] */
export function quoted(scanner: Scanner): Expression {
  const at = scanner.here();
  if (scanner.peek() === '"') scanner.extension('text in double quotes', at);
  const value = quotedText(scanner);
  const form = HOLLERITH_FORMS.find((letter) => scanner.accept(letter));
  if (form) return hollerith(scanner, value, form, at);
  if (scanner.accept('X')) return bits(scanner, 'hexadecimal', value, at);
  return { kind: 'quoted', value: checkText(scanner, value, at), at };
}

/** hexadecimal: X'digits'. The X has been read. */
export function hexadecimal(scanner: Scanner, at: number): Expression {
  return bits(scanner, 'hexadecimal', quotedText(scanner), at);
}

/** Whether the point that comes next opens an operator, as in `1.EQ.N`, and so is no part of a number. */
function seesOperator(scanner: Scanner): boolean {
  return scanner.lookAhead(() => {
    scanner.next();
    if (!isLetter(scanner.peek())) return false;
    while (isLetter(scanner.peek())) scanner.next();
    return scanner.peek() === '.';
  });
}

function exponent(scanner: Scanner): string {
  const letter = scanner.peek();
  if (letter !== 'E' && letter !== 'D') return '';
  scanner.next();
  const sign = scanner.peek() === '+' || scanner.peek() === '-' ? scanner.next() : '';
  if (!isDigit(scanner.peek())) scanner.expected('the digits of an exponent');
  return letter + sign + scanner.digits();
}

export function integer(scanner: Scanner, digits: string, at: number): Expression {
  // 2^63 itself is let through, since a minus sign may come before it.
  if (digits.length > 100 || BigInt(digits) > 2n ** 63n) scanner.fail('the integer is too large for 64 bits', at);
  return { kind: 'integer', value: BigInt(digits), at };
}

/** number: digits (H | L | R) characters | digits B | [digits] [. [digits]] [(E | D) [sign] digits] */
export function number(scanner: Scanner): Expression {
  const at = scanner.here();
  const whole = scanner.digits();
  const form = HOLLERITH_FORMS.find((letter) => scanner.peek() === letter);
  if (form) {
    scanner.next();
    const value =
      scanner.raw(Number(whole)) ?? scanner.fail(`the statement ends before these ${whole} characters do`, at);
    return hollerith(scanner, value, form, at);
  }
  if (scanner.accept('B')) return bits(scanner, 'octal', whole, at);
  const fraction = scanner.peek() === '.' && !seesOperator(scanner) ? scanner.next() + scanner.digits() : '';
  const text = whole + fraction + exponent(scanner);
  return text === whole ? integer(scanner, whole, at) : { kind: 'real', text, at };
}
