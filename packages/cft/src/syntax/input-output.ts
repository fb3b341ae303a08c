// Input and output statements. Each function starts after its statement's keyword.
import { argument, expression, item } from './expressions.ts';
import type { Scanner } from './scanner.ts';
import type { InputOutput, Item, Specifier } from './tree.ts';

const PUNCH_UNIT = 102n;

/** specifiers: ( [keyword =] value {, ...} ). Those with no keyword take the names of `positions`, in order. */
function specifiers(scanner: Scanner, positions: readonly string[]): Specifier[] {
  let count = 0;
  return scanner.inParentheses(() =>
    scanner.list((): Specifier => {
      const at = scanner.here();
      const position = positions[count++];
      const word = scanner.word();
      if (word !== '' && scanner.accept('=')) return { keyword: word, value: argument(scanner), at };
      scanner.at = at;
      return { keyword: position ?? scanner.expected("a keyword and '='"), value: argument(scanner), at };
    }),
  );
}

/** [,] [item {, item}] */
function items(scanner: Scanner): Item[] {
  scanner.accept(',');
  return scanner.peek() === '' ? [] : scanner.list(() => item(scanner, expression));
}

/** format [, items], on the standard unit, or for PUNCH on its own. */
export function shortTransfer(scanner: Scanner, verb: 'READ' | 'WRITE' | 'PUNCH'): InputOutput {
  const at = scanner.here();
  const unit: Specifier = {
    keyword: 'UNIT',
    value: verb === 'PUNCH' ? { kind: 'integer', value: PUNCH_UNIT, at } : { kind: 'star', at },
    at,
  };
  const format: Specifier = {
    keyword: 'FMT',
    value: scanner.accept('*') ? { kind: 'star', at } : expression(scanner),
    at,
  };
  if (scanner.peek() !== '' && scanner.peek() !== ',') scanner.expected("','");
  return { kind: verb === 'READ' ? 'READ' : 'WRITE', specifiers: [unit, format], items: items(scanner) };
}

/** specifiers items | format [, items] */
export function transfer(scanner: Scanner, kind: 'READ' | 'WRITE'): InputOutput {
  // In `READ (A)//B, X` the parentheses are the start of a format.
  const hasSpecifiers = scanner.lookAhead(() => scanner.skimParentheses() !== undefined && !scanner.accept('//'));
  if (!hasSpecifiers) return shortTransfer(scanner, kind);
  return { kind, specifiers: specifiers(scanner, ['UNIT', 'FMT']), items: items(scanner) };
}

/** ( count , format , buffer ) items */
export function coding(scanner: Scanner, kind: 'ENCODE' | 'DECODE'): InputOutput {
  return { kind, specifiers: specifiers(scanner, ['COUNT', 'FMT', 'BUFFER']), items: items(scanner) };
}

/** specifiers | unit */
export function auxiliary(
  scanner: Scanner,
  kind: 'OPEN' | 'CLOSE' | 'INQUIRE' | 'REWIND' | 'BACKSPACE' | 'ENDFILE',
): InputOutput {
  const at = scanner.here();
  const isPositioning = kind === 'REWIND' || kind === 'BACKSPACE' || kind === 'ENDFILE';
  const isBare =
    isPositioning && scanner.lookAhead(() => scanner.skimParentheses() === undefined || scanner.peek() !== '');
  return {
    kind,
    specifiers: isBare ? [{ keyword: 'UNIT', value: expression(scanner), at }] : specifiers(scanner, ['UNIT']),
  };
}

/** ( unit , mode ) ( first , last ) */
export function buffer(scanner: Scanner, isInput: boolean): InputOutput {
  const operands = [0, 1].flatMap(() =>
    scanner.inParentheses(() => {
      const first = expression(scanner);
      scanner.expect(',');
      return [first, expression(scanner)];
    }),
  );
  return { kind: 'BUFFER', isInput, operands };
}
