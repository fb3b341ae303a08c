// Reads blocks from any format that frames them, and finds the frames again after damage.
import type { ByteSource } from '@coslib/syslib/blocked';
import { ByteBuilder, SourceWindow } from '@coslib/syslib/buffers';
import { type Block, type BlockReader, dataFault, type EndMark } from './blocks.ts';

export interface Frame {
  readonly kind: 'data' | 'mark' | 'gap' | 'end';
  /** The positions of the data, and of the following frame. */
  readonly start: number;
  readonly end: number;
  readonly next: number;
  readonly badData?: boolean;
  /** The block began in an earlier frame. */
  readonly continues?: boolean;
  /** The block goes on in the following frame. */
  readonly unfinished?: boolean;
}

/** Why there is no frame at a position. A plain object, since a search makes one for every byte. */
export interface NoFrame {
  readonly kind: 'fault';
  readonly code: string;
  readonly cause: string;
}

export interface Framing {
  /** With `probing`, the source is seekable and the position is likely to hold anything. */
  frameAt(window: SourceWindow, at: number, probing: boolean): Frame | NoFrame;
  /** Whether a data frame shows by itself that no bytes were lost from it. */
  readonly hasTrailer: boolean;
}

export function noFrame(code: string, cause: string): NoFrame {
  return { kind: 'fault', code, cause };
}

export function emptyFrame(kind: Frame['kind'], next: number): Frame {
  return { kind, start: next, end: next, next };
}

export const TRUNCATED: NoFrame = { kind: 'fault', code: 'SL006', cause: 'the input is truncated inside the block' };

const UNCONFIRMED: NoFrame = { kind: 'fault', code: 'IO121', cause: 'nothing valid follows the block or mark' };
const OUT_OF_ORDER: NoFrame = { kind: 'fault', code: 'BAD_TAPE', cause: 'the chunks of a block are out of order' };
const TOO_LONG: NoFrame = { kind: 'fault', code: 'IO121', cause: 'more than 16777215 bytes are in the block' };

export const LONGEST_BLOCK = 0xff_ffff;

export class FramedReader implements BlockReader {
  offset = 0;

  readonly #window: SourceWindow;
  readonly #framing: Framing;
  readonly #salvage: boolean;
  readonly #joined = new ByteBuilder();
  /** Marks before this are known to lead to something valid. */
  #marksConfirmedTo = 0;

  /** With `salvage`, a read that throws leaves the reader at the next sound block. */
  constructor(input: ByteSource | Uint8Array, framing: Framing, salvage: boolean) {
    this.#window = new SourceWindow(input);
    this.#framing = framing;
    this.#salvage = salvage;
  }

  seek(offset: number): void {
    this.offset = offset;
    this.#marksConfirmedTo = 0;
  }

  read(): Block | EndMark {
    let offset = this.offset;
    this.#joined.length = 0;
    for (let at = offset; ; ) {
      const frame = this.#framing.frameAt(this.#window, at, this.#salvage);
      if (frame.kind === 'fault') throw this.#fail(frame, at, at + 1);
      if (at > offset && frame.kind === 'end') throw this.#fail(TRUNCATED, offset, at);
      if (at > offset !== Boolean(frame.continues)) throw this.#fail(OUT_OF_ORDER, at, at > offset ? at : at + 1);
      if (this.#salvage && !this.#isConfirmed(frame, at)) throw this.#fail(UNCONFIRMED, at, at + 1);
      if (frame.kind === 'end') return { kind: 'eod', offset };
      at = frame.next;
      if (frame.kind === 'gap') {
        offset = at;
        continue;
      }
      this.offset = at;
      if (frame.kind === 'mark') return { kind: 'eof', offset };
      const bytes = this.#window.slice(frame.start, frame.end - frame.start);
      if (!frame.continues && !frame.unfinished) {
        return { kind: 'block', bytes, offset, dataOffset: frame.start, badData: frame.badData ?? false };
      }
      this.#joined.append(bytes);
      if (this.#joined.length > LONGEST_BLOCK) throw this.#fail(TOO_LONG, offset, at);
      if (!frame.unfinished)
        return { kind: 'block', bytes: this.#joined.view(), offset, dataOffset: offset, badData: false };
    }
  }

  /** Zeros look like tape marks, and a cut block like a whole one, until what follows is seen. */
  #isConfirmed(frame: Frame, at: number): boolean {
    if (frame.kind === 'data') return this.#framing.hasTrailer || this.#leadsOn(frame);
    if (frame.kind === 'mark' && at >= this.#marksConfirmedTo && this.#framing.hasTrailer) return this.#leadsOn(frame);
    return true;
  }

  #leadsOn(frame: Frame): boolean {
    let at = frame.next;
    let following = this.#framing.frameAt(this.#window, at, true);
    while (following.kind === 'mark' && this.#framing.hasTrailer) {
      at = following.next;
      following = this.#framing.frameAt(this.#window, at, true);
    }
    const isValid = following.kind !== 'fault' || following === TRUNCATED;
    // One or two marks after a sound block are believed whatever follows.
    const isShortRun = frame.kind === 'mark' && at - frame.next <= 4;
    if (isValid || isShortRun) this.#marksConfirmedTo = at;
    return isValid || isShortRun;
  }

  #fail({ code, cause }: NoFrame, offset: number, searchFrom: number): Error {
    if (this.#salvage) this.offset = this.#findBlock(searchFrom);
    return dataFault(code, cause, offset);
  }

  #findBlock(from: number): number {
    let at = from;
    for (; this.#window.load(at, 1) > 0; at++) {
      const frame = this.#framing.frameAt(this.#window, at, true);
      if (frame.kind !== 'data' || frame.continues || frame.end === frame.start) continue;
      // A run of one small integer reads as a chain of frames.
      if (this.#window.peekInt32(at, false) === this.#window.peekInt32(at + 4, false)) continue;
      if (this.#leadsOn(frame)) break;
    }
    return at;
  }
}
