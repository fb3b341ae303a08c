// CEXPR and EEXPR. Their table has two words an entry, a code and a value, and ends with a code of 0.
import { CosError } from '@coslib/word';
import { checkArray, checkRange, checkText, textToWord, wordToText } from '@coslib/word/library';
import { compileExpression, evaluateExpression, type Term } from '../../control-language/expression.ts';

const NUMBER = 0o100n;
const SYMBOL = 0o101n;
const LITERAL = 0o102n;

function entryOf(term: Term): bigint[] {
  if (term.kind === 'operator') return [BigInt(term.code), 0n];
  if (term.kind === 'number') return [NUMBER, term.value];
  if ((term.kind === 'symbol' ? term.name : (term.text ?? '')).length > 8) {
    throw new CosError('CS050', 'cexpr: a symbol or literal has more than 8 characters');
  }
  return term.kind === 'symbol' ? [SYMBOL, textToWord(term.name)] : [LITERAL, term.value];
}

/**
 * Compiles an expression of the job control language into a reverse Polish table, which `eexpr` evaluates. COS's layout
 * of the table is lost, so this one is reconstructed.
 *
 * @param text The expression, such as `J1*2.GT.100`. It may have decimal numbers, octal ones that end in B, symbols and
 *   quoted literals of up to 8 characters, `+ - * /`, the comparisons, .NOT., .AND., .OR., .XOR. and parentheses.
 * @param out Receives the table: two words for each operand and operator, then a zero.
 * @param limit The most words of `out` to use.
 * @returns The words used.
 * @throws `CS050` if the expression is malformed, or `CC002` if a literal is never closed.
 * @throws `CS046` if the table needs more than `limit` words, or the expression nests over 64 deep.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, range or size.
 */
export function cexpr(text: string, out: BigUint64Array, limit: number): number {
  checkText('cexpr', 'text', text);
  checkRange('cexpr', 'limit', limit, 0);
  checkArray('cexpr', 'out', out, BigUint64Array, limit);
  const words = [...compileExpression(text).flatMap(entryOf), 0n];
  if (words.length > limit) throw new CosError('CS046', `cexpr: the table needs ${words.length} words, not ${limit}`);
  out.set(words);
  return words.length;
}

/**
 * Evaluates an expression that `cexpr` has compiled, on signed 64-bit integers. Overflow is ignored, division drops the
 * fraction, and the logical operators work on bits.
 *
 * @param table The table from `cexpr`.
 * @param symbols Pairs of words, up to the end or a zero name: a symbol's name in upper case, at the left of its word,
 *   then its value.
 * @returns The value. A comparison gives -1 for true and 0 for false.
 * @throws `EX001` if a symbol has no value.
 * @throws `EX002` if a literal is used in arithmetic, or `CS050` on division by zero.
 * @throws `EX004`, `EX005` or `EX006` if the table is malformed.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, range or size.
 */
export function eexpr(table: BigUint64Array, symbols: BigUint64Array): bigint {
  checkArray('eexpr', 'table', table, BigUint64Array, 1);
  checkArray('eexpr', 'symbols', symbols, BigUint64Array, 0);
  const terms: Term[] = [];
  for (let at = 0; table[at] !== 0n; at += 2) {
    if (at + 2 >= table.length) throw new CosError('EX005', 'eexpr: the table has no closing zero');
    const value = BigInt.asIntN(64, table[at + 1]);
    if (table[at] === SYMBOL) terms.push({ kind: 'symbol', name: wordToText(value), at });
    else if (table[at] === NUMBER) terms.push({ kind: 'number', value });
    else if (table[at] === LITERAL) terms.push({ kind: 'literal', value });
    else terms.push({ kind: 'operator', code: Number(table[at]) });
  }
  return evaluateExpression(terms, (name) => {
    for (let at = 0; at + 1 < symbols.length && symbols[at] !== 0n; at += 2) {
      if (wordToText(symbols[at]).trimEnd() === name) return symbols[at + 1];
    }
    throw new CosError('EX001', `eexpr: the symbol ${name} has no value`);
  });
}
