// Words as every dump prints them: four to a line, after the address in octal.
import { printableWord } from '@coslib/word/library';

const WORDS_PER_LINE = 4;
const COLUMNS = [0, 1, 2, 3];

/**
 * Shows an address as dumps do.
 *
 * @param address A word address, not negative.
 * @returns Eight octal digits, leading zeros included.
 */
export const octalAddress = (address: number): string => address.toString(8).padStart(8, '0');

/** How `wordLines` shows words. */
export interface WordStyle {
  /** Gives the text of a word, which is set at the right of 22 columns. */
  readonly format: (word: bigint) => string;
  /** The words are shown as characters too. */
  readonly withText: boolean;
  /** What to print for the index of a line's first word. Default that index in octal. */
  readonly label?: (index: number) => string;
}

/**
 * Lays out words as a dump does: four to a line, after their address. Lines start at multiples of four, and one marker
 * stands for a run of lines that repeat the one before.
 *
 * @param words The memory to dump.
 * @param first The index of the first word to show.
 * @param last The index of the last, which is shown too.
 * @param style How to show each word and each address, and whether to add the words' characters.
 * @returns The lines, one at a time.
 */
export function* wordLines(words: BigUint64Array, first: number, last: number, style: WordStyle): Generator<string> {
  const { format, withText, label = octalAddress } = style;
  let repeats = 0;
  for (let start = first - (first % WORDS_PER_LINE); start <= last; start += WORDS_PER_LINE) {
    const isInner = start - WORDS_PER_LINE >= first && start + WORDS_PER_LINE <= last;
    if (isInner && COLUMNS.every((i) => words[start + i] === words[start + i - WORDS_PER_LINE])) {
      if (repeats++ === 0) yield '********  same as above';
      continue;
    }
    repeats = 0;
    const row = COLUMNS.map((i) => (start + i >= first && start + i <= last ? words[start + i] : undefined));
    const cells = row.map((word) => (word === undefined ? '' : format(word)).padStart(22));
    const text = row.map((word) => (word === undefined ? ' '.repeat(8) : printableWord(word)));
    yield `${label(start)} ${cells.join(' ')} ${withText ? text.join('') : ''}`;
  }
}
