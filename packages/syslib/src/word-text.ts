// The helpers of word that ./library offers too. Code in coslib imports them from word.
import * as home from '@coslib/word/library';

/** As `textToWords` of `@coslib/word/library`. */
export function textToWords(text: string, fill = '\0'): BigUint64Array {
  return home.textToWords(text, fill);
}

/** As `textToWord` of `@coslib/word/library`. */
export function textToWord(text: string, fill = '\0'): bigint {
  return home.textToWord(text, fill);
}

/** As `wordsToText` of `@coslib/word/library`. */
export function wordsToText(words: BigUint64Array): string {
  return home.wordsToText(words);
}

/** As `wordToText` of `@coslib/word/library`. */
export function wordToText(word: bigint): string {
  return home.wordToText(word);
}

/** As `octalWord` of `@coslib/word/library`. */
export function octalWord(word: bigint): string {
  return home.octalWord(word);
}

/** As `printableWord` of `@coslib/word/library`. */
export function printableWord(word: bigint): string {
  return home.printableWord(word);
}
