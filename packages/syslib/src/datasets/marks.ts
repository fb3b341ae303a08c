import { BLOCK_BYTES, decodeControlWord, WORD_BYTES } from '../blocked/control-words.ts';
import { badBlockWord, badRecordWord } from '../blocked/faults.ts';
import { readFully } from '../storage/transfer.ts';
import type { ByteSource } from '../storage/types.ts';

/**
 * Finds end-of-record and end-of-file words going backward. Each block's chain is followed from its own first word,
 * since the stored backward indexes wrap and some writers get them wrong. A step back costs one record's blocks.
 */
export class MarkFinder {
  readonly #source: ByteSource;
  readonly #bytes = new Uint8Array(BLOCK_BYTES);
  #base = -1;
  #marks = new Map<number, 'eor' | 'eof'>();

  constructor(source: ByteSource) {
    this.#source = source;
  }

  kindAt(offset: number): 'eor' | 'eof' | undefined {
    return this.#marksOfBlock(offset - (offset % BLOCK_BYTES)).get(offset);
  }

  /** The last mark before `offset`, or 0 if there is none. */
  before(offset: number): number {
    for (let base = offset - (offset % BLOCK_BYTES); base >= 0; base -= BLOCK_BYTES) {
      let found = 0;
      for (const mark of this.#marksOfBlock(base).keys()) {
        if (mark >= offset) break;
        found = mark;
      }
      if (found > 0) return found;
    }
    return 0;
  }

  #marksOfBlock(base: number): Map<number, 'eor' | 'eof'> {
    if (base === this.#base) return this.#marks;
    const size = readFully(this.#source, this.#bytes, base);
    const marks = new Map<number, 'eor' | 'eof'>();
    for (let at = 0; at + WORD_BYTES <= size; ) {
      const { kind, forwardIndex, skipRest } = decodeControlWord(this.#bytes, at);
      if (at === 0 && kind !== 'bcw') throw badBlockWord(this.#bytes, at, base);
      if (kind === 'eor' || kind === 'eof') marks.set(base + at, kind);
      else if (kind === 'eod') break;
      else if (at > 0) throw badRecordWord(this.#bytes, at, base + at);
      at += skipRest ? BLOCK_BYTES : WORD_BYTES * (forwardIndex + 1);
    }
    this.#base = base;
    this.#marks = marks;
    return marks;
  }
}
