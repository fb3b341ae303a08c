// Follows the control words of a COS dataset from any byte, trusting nothing. cos.ts explains the chain that they form.
//
// The difficulty is that a control word has no signature. A block control word is mostly zeros, so a small integer in
// the data reads as one, and many other words read as record control words (marks). No word is therefore believed by
// itself. The tests here ask whether following it leads to further control words, in the places and with the numbers
// that it predicts.
import { BLOCK_BYTES, type ControlWord, decodeControlWord } from '@coslib/syslib/blocked';
import type { SourceWindow } from '@coslib/syslib/buffers';

export const WORD_BYTES = 8;

export interface Control {
  readonly at: number;
  readonly word: ControlWord;
}

/** The chain from one control word up to the next block control word, the end of data, or a break. */
export interface Run {
  /** The record control words after the first word. */
  readonly marks: Control[];
  /** Where the chain led last. */
  readonly end: number;
  /** It reached the end of data. */
  readonly closed: boolean;
}

/** The record control word that a chain reaches next, and the block control words on the way. */
export interface Step {
  readonly mark: Control;
  readonly crossed: number;
}

export function nextBlockNumber({ word }: Control): number {
  return (word.blockNumber + 1) % 2 ** 24;
}

/** The byte after the data words that a control word counts, where the next control word should be. */
export function dataEnd({ at, word }: Control): number {
  return at + WORD_BYTES * (1 + word.forwardIndex);
}

/**
 * Whether a run ends as a real dataset does: at an end of data that follows an end of file, or a mark that counts back.
 */
function endsProperly({ marks, closed }: Run): boolean {
  const last = marks.at(-2)?.word;
  return closed && (last === undefined || last.kind === 'eof' || last.previousFileIndex > 0);
}

/** Whether a block's first record control word counts back to an earlier block, and to one that there was. */
function countsBack(mark: Control | undefined, block: Control): boolean {
  const { previousFileIndex: file = 0, previousRecordIndex: record = 0 } = mark?.word ?? {};
  return (
    Math.max(file, record) > 0 && Math.max(file, record) <= block.word.blockNumber && (file === 0 || record <= file)
  );
}

export class ControlChain {
  readonly #window: SourceWindow;
  /** The places of marks whose chains are known to lead nowhere. */
  readonly #deadEnds = new Set<number>();

  constructor(window: SourceWindow) {
    this.#window = window;
  }

  /** The word at a byte, if it has the form of a block control word. */
  blockAt(at: number): Control | undefined {
    const word = this.#wordAt(at);
    return word?.kind === 'bcw' ? { at, word } : undefined;
  }

  /** The word at a byte, if it has the form of a record control word. */
  markAt(at: number): Control | undefined {
    const word = this.#wordAt(at);
    const isMark = word?.kind === 'eor' || ((word?.kind === 'eof' || word?.kind === 'eod') && word.unusedBits === 0);
    return isMark ? { at, word } : undefined;
  }

  /**
   * Follows the marks from a control word for as long as each leads to another. It goes past the block's end if they
   * do, since bytes that were added to a block push its last marks there.
   */
  run(first: Control): Run {
    const marks: Control[] = [];
    const blockEnd = first.word.kind === 'bcw' ? first.at + BLOCK_BYTES : undefined;
    for (let last = first; ; ) {
      const end = last.word.skipRest && blockEnd !== undefined ? Math.max(blockEnd, dataEnd(last)) : dataEnd(last);
      const mark = end === blockEnd || end > first.at + 2 * BLOCK_BYTES ? undefined : this.markAt(end);
      const hasData = last.word.forwardIndex > 0;
      const fits =
        mark?.word.kind === 'eor' ? hasData || mark.word.unusedBits === 0 || last.word.kind === 'bcw' : !hasData;
      if (!mark || !fits) return { marks, end, closed: false };
      marks.push(mark);
      if (mark.word.kind === 'eod') return { marks, end, closed: true };
      last = mark;
    }
  }

  /** Follows a record through consecutive blocks to the word that ends it. */
  step(from: Control): Step | undefined {
    let last = from;
    for (let crossed = 0; ; crossed++) {
      const at = dataEnd(last);
      const isBlockEnd = last.word.kind === 'bcw' && at === last.at + BLOCK_BYTES;
      const mark = isBlockEnd ? undefined : this.markAt(at);
      if (mark) return mark.word.kind === 'eor' || last.word.forwardIndex === 0 ? { mark, crossed } : undefined;
      const block = this.blockAt(at);
      if (!block || (last.word.kind === 'bcw' && !(isBlockEnd && block.word.blockNumber === nextBlockNumber(last))))
        return undefined;
      last = block;
    }
  }

  /** Whether a block's chain fills it, and the next block is in place and makes sense too. */
  isVerified(block: Control): boolean {
    const next = this.blockAt(block.at + BLOCK_BYTES);
    if (next?.word.blockNumber !== nextBlockNumber(block) || this.run(block).end !== next.at) return false;
    // An array of rising integers can pass the test so far, so the second block's own chain must hold too.
    const run = this.run(next);
    const isFull = run.end === next.at + BLOCK_BYTES && (run.marks.length === 0 || dataEnd(block) < next.at);
    // A false block control word may happen to point at a real mark, but the chain then overruns the false block's end.
    const fits = run.end <= next.at + BLOCK_BYTES;
    return isFull || (fits && (endsProperly(run) || countsBack(run.marks[0], next)));
  }

  /** Whether a block control word is borne out by its marks or by the next block, as a stray integer would not be. */
  isLikelyBlock(block: Control): boolean {
    const run = this.run(block);
    if (endsProperly(run) || countsBack(run.marks[0], block)) return true;
    if (run.marks.length > 0 || run.end !== block.at + BLOCK_BYTES) return this.isVerified(block);
    return this.blockAt(run.end)?.word.blockNumber === nextBlockNumber(block);
  }

  /** Whether the chain from a record control word reaches a block or the end of data. Integers imitate short chains. */
  leadsOn(mark: Control): boolean {
    if (this.#deadEnds.delete(mark.at)) return false;
    const { marks, end, closed } = this.run(mark);
    const block = closed ? undefined : this.blockAt(end);
    const reaches = block
      ? this.#canFollow(marks.at(-1) ?? mark, block)
      : endsProperly({ marks: [mark, ...marks], end, closed });
    if (reaches && end - mark.at < BLOCK_BYTES) return true;
    // The later words of this chain would fail in the same way, which a search must not pay for again and again.
    for (const { at } of marks) if (end - at >= BLOCK_BYTES || end - mark.at < BLOCK_BYTES) this.#deadEnds.add(at);
    return false;
  }

  /** The first byte from `from` at which a word could be a control word; undefined at the end. */
  findCandidate(from: number): number | undefined {
    const window = this.#window;
    for (let at = from; window.load(at, WORD_BYTES) === WORD_BYTES; at++) {
      // A quick look at the top half. A block control word has only zeros there, but for its bad-data flag and the top
      // bit of its number. A mark starts with 1000 (end of record) or 1110 (end of file) and has its reserved bits clear.
      const high = window.view.getInt32(at - window.base);
      const isBlock = (high & ~0x10_0001) === 0 && (high | window.view.getInt32(at - window.base + 4)) !== 0;
      if (isBlock || ((high >>> 28 === 8 || high >>> 22 === 0x380) && (high & 0x7_f000) === 0)) return at;
    }
    return undefined;
  }

  /** The first place that shows beyond doubt that these bytes are part of a dataset. */
  findEvidence(): number | undefined {
    for (let at = this.findCandidate(0); at !== undefined; at = this.findCandidate(at + 1)) {
      const block = this.blockAt(at);
      const mark = this.markAt(at);
      if (block ? this.isVerified(block) : mark && this.#isEvidence(mark)) return at;
    }
    return undefined;
  }

  /** Whether a whole dataset starts here. */
  isDataset(first: Control): boolean {
    for (let block: Control | undefined = first, number = 0; block?.word.blockNumber === number; number++) {
      const { end, closed } = this.run(block);
      if (closed || end !== block.at + BLOCK_BYTES) return closed && end > first.at + WORD_BYTES;
      block = this.blockAt(end);
    }
    return false;
  }

  /**
   * Whether `block` is believable as the block after `mark`. Two cases need more proof: a word of zeros reads as block
   * 0, and a block that holds only the end of data normally comes after an end of file.
   */
  #canFollow(mark: Control, block: Control): boolean {
    const isBareEnd = this.markAt(dataEnd(block))?.word.kind === 'eod' && mark.word.kind !== 'eof';
    if (isBareEnd && mark.word.previousFileIndex === 0) return false;
    return block.word.blockNumber === 0 ? this.isVerified(block) : this.isLikelyBlock(block);
  }

  #isEvidence(mark: Control): boolean {
    const { marks, closed } = this.leadsOn(mark) ? this.run(mark) : { marks: [], closed: false };
    return closed && marks.length > 1 && (mark.word.forwardIndex > 0 || mark.word.previousFileIndex > 0);
  }

  #wordAt(at: number): ControlWord | undefined {
    if (this.#window.load(at, WORD_BYTES) < WORD_BYTES) return undefined;
    const word = decodeControlWord(this.#window.bytes, at - this.#window.base);
    return word.reservedBitsSet ? undefined : word;
  }
}
