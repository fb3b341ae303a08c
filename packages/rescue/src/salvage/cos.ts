// Salvage: reads what is left of a damaged COS dataset.
//
// A dataset is a row of 4096-byte blocks. Each starts with a numbered block control word (BCW), and each record and
// file ends with a record control word, called a mark here. Every control word says how many data words lie before the
// next, so they form a chain through the whole dataset. Damage breaks the chain, or worse, leaves one that looks whole
// after bytes have been lost or added.
//
// So a block's records are given out only once the block has been judged: all of them if its chain leads to the next
// block, otherwise those that the damage cannot have touched. After a break, resume.ts searches for a control word that
// can be believed, the anchor. The bytes from the last good mark to the first whole record after it are reported lost.

import { BLOCK_BYTES, type ControlWord, decodeControlWord } from '@coslib/syslib/blocked';
import type { SourceWindow } from '@coslib/syslib/buffers';
import type { ErrorCode } from '@coslib/word';
import { type Fault, type FaultHandler, faultAt, hexOf } from '../faults.ts';
import { emptyPiece, type Piece, pieceOf } from '../record-reader.ts';
import { BackIndexes } from './back-indexes.ts';
import { type Control, ControlChain, dataEnd, nextBlockNumber, type Run, WORD_BYTES } from './control-chain.ts';
import { BlockHistory, findAnchor } from './resume.ts';

interface Verdict {
  /** How many of the run's marks can be trusted. */
  readonly trusted: number;
  /** The block that follows, if the run is sound and does not end the data. */
  readonly next?: Control;
  readonly fault?: Fault;
  /** Where to search from, if not just after the last trusted mark. */
  readonly searchFrom?: number;
}

/** Datasets that were joined end to end are read as one. */
export function* salvagedCosPieces(window: SourceWindow, onFault: FaultHandler): Generator<Piece, void> {
  for (let start: number | undefined = 0; start !== undefined; ) {
    if (start > 0) onFault(faultAt('EXTRA_DATASET', 'found another dataset after the end of data,', start));
    start = yield* new CosSalvage(window, onFault, start).pieces();
  }
}

class CosSalvage {
  readonly #window: SourceWindow;
  readonly #chain: ControlChain;
  readonly #indexes = new BackIndexes();
  readonly #onFault: FaultHandler;
  /** The open record's data, as pairs of start and end. */
  #spans: number[] = [];
  #badData = false;
  /** The last record control word, and the block boundaries since. The dataset starts as if after an end of file. */
  #previous: ControlWord | undefined = decodeControlWord(Uint8Array.of(0xe0, 0, 0, 0, 0, 0, 0, 1));
  #crossed = 0;
  readonly #history = new BlockHistory();
  /** The number of the block in which the current file starts, by the last good word; NaN if unknown. */
  #fileStart = 0;
  #lastFileIndex = 0;
  #inFile = false;
  /** Everything before this is accounted for. */
  #keptTo: number;
  /** Damage whose end is not known yet: the open record has lost its start. */
  #damage: Fault | undefined;

  constructor(window: SourceWindow, onFault: FaultHandler, start: number) {
    this.#keptTo = start;
    this.#window = window;
    this.#chain = new ControlChain(window);
    this.#onFault = onFault;
  }

  /** Returns where another whole dataset starts, if one follows this one's end. */
  *pieces(): Generator<Piece, number | undefined> {
    let control = this.#chain.blockAt(this.#keptTo);
    if (control?.word.blockNumber !== 0)
      control = yield* this.#resume(this.#found('NOT_BLOCKED', 'the first block control word', 0), 0);
    while (control) {
      const run = this.#chain.run(control);
      const { trusted, next, fault, searchFrom } = this.#judge(control, run);
      if (control.word.kind === 'bcw')
        this.#history.add(control, trusted === run.marks.length && run.end === control.at + BLOCK_BYTES);
      let last: Control = control;
      for (const mark of run.marks.slice(0, trusted)) {
        this.#addData(last);
        yield* this.#close(mark, control.word.kind === 'bcw' ? control.word.blockNumber : undefined);
        last = mark;
      }
      if (fault) control = yield* this.#resume(fault, searchFrom ?? last.at + WORD_BYTES);
      else {
        this.#addData(last);
        this.#crossed++;
        if (!next) return yield* this.#datasetAfter(control, last);
        control = next;
      }
    }
    return undefined;
  }

  /** Writers stop at the end-of-data word or fill out its block. */
  *#datasetAfter(control: Control, end: Control): Generator<Piece, number | undefined> {
    const next = [end.at + WORD_BYTES, control.at + BLOCK_BYTES].find((at) => {
      const block = this.#chain.blockAt(at);
      return block !== undefined && this.#chain.isDataset(block);
    });
    if (next !== undefined && this.#inFile) yield emptyPiece('eof', end.at);
    return next;
  }

  /**
   * Decides how many of a run's marks to believe, and whether reading goes on normally or must search for an anchor.
   */
  #judge(control: Control, run: Run): Verdict {
    const { marks, end, closed } = run;
    const isBlock = control.word.kind === 'bcw';
    const blockEnd = control.at + BLOCK_BYTES;
    const next = isBlock ? this.#blockAfter(control, end) : this.#blockReached(marks.at(-1) ?? control, end);
    if (next && isBlock) return { trusted: marks.length, next };

    const isLoneBlank =
      !next && marks.length === 1 && this.#indexes.isOddlyBlank(this.#previous, marks[0].word, this.#crossed);
    const trusted = isLoneBlank ? 0 : this.#agreeingMarks(marks);
    if (closed && end < blockEnd && !(trusted < marks.length && this.#jumpsForGood(marks, trusted)))
      return { trusted: marks.length };
    const isOverrun = isBlock && (marks[trusted - 1]?.at ?? 0) > blockEnd;
    const early = isBlock && end !== blockEnd ? this.#chain.blockAt(end) : undefined;
    const isMoved = early && early.word.blockNumber > control.word.blockNumber && this.#chain.isLikelyBlock(early);
    if (isOverrun || (isMoved && trusted === marks.length)) {
      // The chain holds, yet the block is not 4096 bytes long. Any record in it may be spliced from two, so all go.
      const fault = faultAt('SL074', 'the control words do not add up to 4096 bytes in the block', control.at);
      return { trusted: 0, fault, searchFrom: end };
    }
    if (trusted < marks.length) {
      return { trusted, fault: faultAt('SL074', 'found a record control word from another block', marks[trusted].at) };
    }
    if (next) return { trusted, next };
    // A block whose chain breaks at once may be no block: a shift can bring the right small integer to its place.
    const isDoubtful = this.#crossed > 0 && marks.length === 0 && end < blockEnd;
    let searchFrom = isDoubtful ? Math.max(this.#keptTo, control.at - BLOCK_BYTES + WORD_BYTES) : undefined;
    // If the file's start was lost, its first word only looks like a block's, and a mark may begin inside it.
    if (isBlock && control.at === 0 && marks.length === 0) searchFrom = 1;
    return { trusted, fault: this.#breakAt(control, end), searchFrom };
  }

  /** The next block, past any copies of this one that a tape drive's retries left. */
  #blockAfter(block: Control, end: number): Control | undefined {
    if (end !== block.at + BLOCK_BYTES) return undefined;
    let next = this.#chain.blockAt(end);
    while (next?.word.blockNumber === block.word.blockNumber && this.#repeatsBlockBefore(next.at)) {
      next = this.#chain.blockAt(next.at + BLOCK_BYTES);
    }
    if (next?.word.blockNumber !== nextBlockNumber(block)) return undefined;
    if (next.at > end) this.#onFault(faultAt('SL004', `skipped a copy of block ${block.word.blockNumber}`, end));
    return next;
  }

  #repeatsBlockBefore(at: number): boolean {
    const both = this.#window.slice(at - BLOCK_BYTES, 2 * BLOCK_BYTES);
    return both.length === 2 * BLOCK_BYTES && both.subarray(BLOCK_BYTES).every((byte, i) => byte === both[i]);
  }

  /** The block that a run leads to when it started in mid-block, so that the number to expect is unknown. */
  #blockReached(last: Control, end: number): Control | undefined {
    const block = this.#chain.blockAt(end);
    const step = block && this.#chain.step(last);
    return !step || this.#indexes.agree(last.word, step.mark.word, step.crossed) ? block : undefined;
  }

  /** How many of the marks, from the first, have counts back that fit the mark before. */
  #agreeingMarks(marks: Control[]): number {
    const first = marks.findIndex(({ word }, i) =>
      i === 0
        ? !this.#indexes.agree(this.#previous, word, this.#crossed)
        : !this.#indexes.agree(marks[i - 1].word, word, 0),
    );
    return first < 0 ? marks.length : first;
  }

  /**
   * Whether blocks are missing before `marks[from]`. Its count of blocks back to the file's start is not the one
   * expected, which may be one damaged word. But if all the file's later marks have that same count, it is true.
   */
  #jumpsForGood(marks: Control[], from: number): boolean {
    const later = marks.slice(from, marks.findIndex(({ word }, i) => i >= from && word.kind !== 'eor') + 1);
    const index = marks[from].word.previousFileIndex;
    const isNewFile = marks.slice(0, from).some(({ word }) => word.kind === 'eof');
    const before = this.#previous?.kind === 'eor' ? this.#previous.previousFileIndex : 0;
    const expected = isNewFile ? 0 : this.#previous ? before + this.#crossed : marks[0].word.previousFileIndex;
    const isBorneOut = later.length > 1 && later.every(({ word }) => word.previousFileIndex === index);
    return index !== expected && index > 0 && isBorneOut;
  }

  /** The fault for a chain that leads to `end` and does not find there the control word that it should. */
  #breakAt(control: Control, end: number): Fault {
    if (control.word.kind !== 'bcw' || end < control.at + BLOCK_BYTES)
      return this.#found('SL074', 'a record control word', end);
    if (end > control.at + BLOCK_BYTES) return faultAt('SL074', 'a forward index points beyond the block', control.at);
    const number = this.#chain.blockAt(end)?.word.blockNumber;
    if (!number) return this.#found(number === 0 ? 'SL004' : 'SL074', 'a block control word', end);
    return faultAt('SL004', `found block number ${number} instead of ${nextBlockNumber(control)}`, end);
  }

  #found(code: ErrorCode, wanted: string, at: number): Fault {
    const word = hexOf(this.#window.slice(at, WORD_BYTES));
    if (word.length === 2 * WORD_BYTES)
      return faultAt(code, `found ${/^0+$/.test(word) ? 'zeros' : word} instead of ${wanted}`, at);
    const size = this.#size();
    if (size === 0) return faultAt('NOT_BLOCKED', 'the input is empty, ending', 0);
    return faultAt('SL006', 'the dataset is truncated: it has no end-of-data word and stops', size);
  }

  #size(): number {
    let size = this.#keptTo;
    for (let count = 1; count > 0; size += count) count = this.#window.load(size, BLOCK_BYTES);
    return size;
  }

  /** Adds the data words that follow a control word to the open record. */
  #addData(control: Control): void {
    this.#badData ||= control.word.kind === 'bcw' && control.word.badData;
    if (control.word.forwardIndex > 0 && !control.word.skipRest)
      this.#spans.push(control.at + WORD_BYTES, dataEnd(control));
  }

  /** Reports any open damage as having lost the bytes up to `end`. */
  #endDamage(end: number): void {
    if (this.#damage) this.#onFault({ ...this.#damage, lost: { start: this.#keptTo, end } });
    this.#damage = undefined;
    this.#keptTo = end;
  }

  /**
   * Takes a believed mark: gives out the record or the end of file that it closes, unless the record's start was lost.
   */
  *#close({ at, word }: Control, blockNumber: number | undefined): Generator<Piece, void> {
    const hasData = this.#spans.length > 0;
    if (word.kind === 'eor' ? word.unusedBits > 0 && !hasData : hasData) {
      this.#damage ??= faultAt('SL074', 'the data before it does not fit the control word', at);
    }
    if (word.kind === 'eor' && !this.#damage) {
      yield* this.#record(at, word);
      this.#inFile = true;
    }
    this.#endDamage(word.kind === 'eor' ? at + WORD_BYTES : at);
    if (word.kind === 'eof') {
      yield emptyPiece('eof', at);
      this.#inFile = false;
    }
    this.#indexes.observe(this.#previous, word, this.#crossed);
    if (blockNumber !== undefined) this.#fileStart = blockNumber - word.previousFileIndex;
    if (word.kind === 'eof') this.#fileStart = Number.NaN;
    this.#lastFileIndex = word.previousFileIndex;
    this.#keptTo = at + WORD_BYTES;
    this.#startRecord(word);
  }

  #startRecord(previous: ControlWord | undefined): void {
    this.#previous = previous;
    this.#crossed = 0;
    this.#spans = [];
    this.#badData = false;
  }

  *#record(at: number, { unusedBits, badData }: ControlWord): Generator<Piece, void> {
    const spans = this.#spans.length > 0 ? this.#spans : [at, at];
    const last = spans.length - 2;
    for (let i = 0; i < last; i += 2) yield pieceOf(this.#window, spans[i], spans[i + 1] - spans[i], 'more');
    const piece = pieceOf(this.#window, spans[last], spans[last + 1] - spans[last] - (unusedBits >> 3), 'eor');
    if (unusedBits % 8 > 0) piece.bytes[piece.end - 1] &= 0xff << (unusedBits % 8);
    yield Object.assign(piece, { unusedBits, badData: badData || this.#badData });
  }

  /** Drops the open record, and returns the next control word from byte `from` that can be believed, if any. */
  *#resume(fault: Fault, from: number): Generator<Piece, Control | undefined> {
    if (this.#damage) this.#endDamage(Math.max(this.#keptTo, Math.min(from, fault.offset)));
    this.#damage = fault;
    this.#startRecord(undefined);
    const anchor = findAnchor(this.#chain, this.#indexes, this.#history, from);
    if (!anchor) {
      this.#endDamage(this.#size());
      return undefined;
    }
    if (this.#inFile && this.#startsLaterFile(anchor)) {
      yield emptyPiece('eof', anchor.at);
      this.#fileStart = Number.NaN;
      this.#inFile = false;
    }
    if (anchor.word.kind !== 'bcw') yield* this.#close(anchor, undefined);
    else {
      const step = this.#chain.step(anchor);
      const isWhole =
        anchor.word.blockNumber === 0 || (step && this.#indexes.startsWithBlock(step.mark.word, step.crossed));
      if (isWhole) this.#endDamage(anchor.at);
    }
    return anchor;
  }

  /** Whether an end of file was among the lost words. */
  #startsLaterFile(anchor: Control): boolean {
    const isBlock = anchor.word.kind === 'bcw';
    const { mark, crossed } = (isBlock ? this.#chain.step(anchor) : { mark: anchor, crossed: 0 }) ?? {};
    if (!mark || !this.#indexes.reliable || mark.word.kind === 'eod') return false;
    const index = mark.word.previousFileIndex;
    const following = isBlock ? undefined : this.#chain.blockAt(this.#chain.run(anchor).end);
    if (!isBlock && !following) return index < this.#lastFileIndex;
    const blockNumber = following ? following.word.blockNumber - 1 : anchor.word.blockNumber + (crossed ?? 0);
    return (this.#indexes.usesFileIndex || index > 0) && (blockNumber - index - this.#fileStart) % 2 ** 20 > 0;
  }
}
