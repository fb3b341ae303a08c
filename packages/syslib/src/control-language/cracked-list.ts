// The cracked list: each item's text in L form, then a word with the code of the separator that followed it.

import { textToWords, wordsToText } from '@coslib/word/library';
import type { Item } from './syntax.ts';

const SEPARATORS: Readonly<Record<Item['separator'], bigint>> = { ':': 0o3n, '=': 0o7n, ',': 0o17n, '.': 0o37n };
export function encodeList(items: readonly Item[], keepQuotes: boolean): bigint[] {
  return items.flatMap((item) => [...textToWords(keepQuotes ? item.quoted : item.text), SEPARATORS[item.separator]]);
}

/** The items up to the terminator; undefined if there is none. */
export function decodeList(list: BigUint64Array): Item[] | undefined {
  const items: Item[] = [];
  const separators = Object.entries(SEPARATORS) as [Item['separator'], bigint][];
  for (let start = 0, at = 0; at < list.length; at++) {
    const separator = separators.find(([, code]) => code === list[at])?.[0];
    if (separator === undefined) continue;
    const text = wordsToText(list.subarray(start, at));
    items.push({ text, quoted: text, kind: 'plain', at: start, separator });
    if (separator === '.') return items;
    start = at + 1;
  }
  return undefined;
}
