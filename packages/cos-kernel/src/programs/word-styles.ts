// The ways in which DUMP and DSDUMP show a word.
import type { WordStyle } from '@coslib/syslib/library';
import { formatCray } from '@coslib/word';
import { octalWord, printableWord } from '@coslib/word/library';

function parcels(word: bigint): string {
  return [48n, 32n, 16n, 0n].map((shift) => ((word >> shift) & 0xffffn).toString(8).padStart(6, '0')).join(' ');
}

/** Octal, hexadecimal, decimal, real, parcels, and characters. */
export const WORD_STYLES: Readonly<Record<string, WordStyle>> = {
  O: { format: octalWord, withText: true },
  X: { format: (word): string => word.toString(16).toUpperCase().padStart(16, '0'), withText: true },
  D: { format: (word): string => `${BigInt.asIntN(64, word)}`, withText: false },
  G: { format: (word): string => formatCray(word, 14), withText: false },
  P: { format: (word): string => ` ${parcels(word)}`, withText: false },
  C: { format: printableWord, withText: false },
};
