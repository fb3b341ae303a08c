// The reverse Polish table has two words an entry, a code and a value, and ends with a code of 0.
import { CosError } from '@coslib/word';
import { checkArray, checkRange, textToWord, wordToText } from '@coslib/word/library';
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

/** Compiles an expression into at most `limit` words of `out`, and returns how many it used. */
export function cexpr(text: string, out: BigUint64Array, limit: number): number {
  checkRange('cexpr', 'limit', limit, 0);
  checkArray('cexpr', 'out', out, BigUint64Array, limit);
  const words = [...compileExpression(text).flatMap(entryOf), 0n];
  if (words.length > limit) throw new CosError('CS046', `cexpr: the table needs ${words.length} words, not ${limit}`);
  out.set(words);
  return words.length;
}

/** Evaluates a table from `cexpr`. `symbols` holds pairs of a name in L form and a value, up to a zero name. */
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
