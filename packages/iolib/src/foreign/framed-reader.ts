// Reads blocks from any format that frames them, and finds the frames again after damage.
//
// A frame is a block with the length words around it, and a `Framing` says how one format spells those. Sound input is
// read by stepping from each frame to the next. Damage breaks that chain, and data can look like a frame by chance. So
// when salvaging, a frame is believed only if its surroundings agree with it, and after a fault every later byte is
// tried as the start of one.
import type { ByteSource } from '@coslib/syslib/blocked';
import { ByteBuilder, type Link, RecordChain, SourceWindow } from '@coslib/syslib/buffers';
import type { ErrorCode } from '@coslib/word';
import { type Block, type BlockReader, dataFault, type EndMark } from './blocks.ts';
import { DescriptorChain, type IsInOrder, type NextAt } from './descriptor-chain.ts';

/** Functions that expand one block of a HET image, and throw if it is damaged. */
export interface Decompressors {
  readonly zlib?: (block: Uint8Array) => Uint8Array;
  readonly bzip2?: (block: Uint8Array) => Uint8Array;
}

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
  readonly compression?: keyof Decompressors;
}

/** Why there is no frame at a position. A plain object, since a search makes one for every byte. */
export interface NoFrame {
  readonly kind: 'fault';
  readonly code: ErrorCode;
  readonly cause: string;
}

export interface Framing {
  /** With `probing`, the source is seekable and the position is likely to hold anything. */
  frameAt(window: SourceWindow, at: number, probing: boolean): Frame | NoFrame;
  /** Whether a data frame shows by itself that no bytes were lost from it. */
  readonly hasTrailer: boolean;
  /** A frame is checked against the records inside it. */
  readonly isBlocked?: boolean;
  /** Reads any four bytes as a frame's length. A framing that has this is one that data can imitate. */
  lengthAt?(window: SourceWindow, at: number): number | undefined;
  /** For frames that may be segments of a record: whether the one at `second` can follow the one at `first`. */
  isInOrder?(window: SourceWindow, first: number, second: number): boolean;
}

export function noFrame(code: ErrorCode, cause: string): NoFrame {
  return { kind: 'fault', code, cause };
}

export function emptyFrame(kind: Frame['kind'], next: number): Frame {
  return { kind, start: next, end: next, next };
}

export const TRUNCATED: NoFrame = { kind: 'fault', code: 'SL006', cause: 'the input is truncated inside the block' };

const UNCONFIRMED: NoFrame = { kind: 'fault', code: 'IO121', cause: 'nothing valid follows the block or mark' };
const OUT_OF_ORDER: NoFrame = { kind: 'fault', code: 'BAD_TAPE', cause: 'the chunks of a block are out of order' };
const TOO_LONG: NoFrame = { kind: 'fault', code: 'IO121', cause: 'more than 16777215 bytes are in the block' };

const OVERRUN: NoFrame = { kind: 'fault', code: 'BAD_TAPE', cause: 'another block starts inside the block' };
const ZEROED: NoFrame = { kind: 'fault', code: 'BAD_TAPE', cause: 'found zeros instead of a block' };

export const LONGEST_BLOCK = 0xff_ffff;
/** A longer run of marks between two blocks is a stretch of zeros. */
const MOST_MARKS = 15;

export class FramedReader implements BlockReader {
  /** The byte of the input at which the next read starts. */
  offset = 0;

  readonly #window: SourceWindow;
  readonly #framing: Framing;
  readonly #salvage: boolean;
  readonly #decompress: Decompressors | undefined;
  readonly #chain: RecordChain;
  readonly #descriptors: DescriptorChain | undefined;
  readonly #joined = new ByteBuilder();
  /** Marks before this are known to lead to something valid. */
  #marksConfirmedTo = 0;
  /** The last frame was kept, but may be false. */
  #isDoubtful = false;

  /**
   * Makes a reader that stands at the start of the input.
   *
   * @param input The bytes, or a source of them.
   * @param framing How the format frames its blocks.
   * @param salvage Whether a read that throws leaves the reader at the next sound block. The input must then be
   *   seekable.
   * @param decompress Expands compressed blocks; without it, one is an error.
   * @throws `BAD_ARGUMENT` if the input is neither bytes nor a source.
   */
  constructor(input: ByteSource | Uint8Array, framing: Framing, salvage: boolean, decompress?: Decompressors) {
    this.#window = new SourceWindow(input);
    this.#framing = framing;
    this.#salvage = salvage;
    this.#decompress = decompress;
    const lengthAt = (at: number): number => framing.lengthAt?.(this.#window, at) ?? -1;
    this.#chain = new RecordChain(this.#window, (at) => this.#linkAt(at), lengthAt);
    const nextAt: NextAt = (at) => {
      const frame = this.#probe(at);
      if (frame.kind === 'fault') return frame === TRUNCATED ? 'cut' : undefined;
      return frame.kind === 'end' ? 'end' : frame.next;
    };
    const isInOrder: IsInOrder = (first, second) => framing.isInOrder?.(this.#window, first, second) ?? true;
    if (framing.lengthAt && !framing.hasTrailer)
      this.#descriptors = new DescriptorChain(nextAt, lengthAt, isInOrder, framing.isBlocked ?? false);
  }

  /**
   * Goes to a place seen earlier. The input must be seekable.
   *
   * @param offset The `offset` of a block or mark, or of this reader.
   */
  seek(offset: number): void {
    this.offset = offset;
    this.#marksConfirmedTo = 0;
    this.#descriptors?.forgetDoubts();
  }

  /**
   * Reads the next block or mark.
   *
   * @returns A `block`, whose `bytes` are good until the next read; `eof` for a tape mark; or `eod`, which repeats.
   * @throws `SL006` if the input is cut short, or `BAD_TAPE` if a frame is damaged or cannot be expanded.
   * @throws `IO121` if a block is over 16,777,215 bytes or, when salvaging, nothing valid follows it.
   * @throws `NOT_SEEKABLE` if the reader has to go back in an input that cannot.
   */
  read(): Block | EndMark {
    let offset = this.offset;
    this.#joined.length = 0;
    for (let at = offset; ; ) {
      const frame = this.#framing.frameAt(this.#window, at, this.#salvage);
      if (frame.kind === 'fault') throw this.#fail(frame, at, at + 1);
      if (at > offset && frame.kind === 'end') throw this.#fail(TRUNCATED, offset, at);
      if (at > offset !== Boolean(frame.continues)) throw this.#fail(OUT_OF_ORDER, at, at > offset ? at : at + 1);
      const doubt = this.#salvage ? this.#doubt(frame, at) : undefined;
      if (doubt) throw this.#fail(doubt, at, at + 1);
      if (frame.kind === 'end') return { kind: 'eod', offset };
      at = frame.next;
      if (frame.kind === 'gap') {
        offset = at;
        continue;
      }
      this.offset = at;
      if (frame.kind === 'mark') return { kind: 'eof', offset };
      const bytes = this.#window.slice(frame.start, frame.end - frame.start);
      if (!frame.continues && !frame.unfinished && !frame.compression) {
        const block: Block = { kind: 'block', bytes, offset, dataOffset: frame.start, badData: frame.badData ?? false };
        return this.#isDoubtful ? { ...block, isDoubtful: true } : block;
      }
      this.#joined.append(bytes);
      if (this.#joined.length > LONGEST_BLOCK) throw this.#fail(TOO_LONG, offset, at);
      if (!frame.unfinished)
        return { kind: 'block', bytes: this.#expanded(frame, offset), offset, dataOffset: offset, badData: false };
    }
  }

  #expanded({ compression }: Frame, offset: number): Uint8Array {
    if (!compression) return this.#joined.view();
    const expand = this.#decompress?.[compression];
    if (!expand) throw dataFault('BAD_TAPE', `give decompress.${compression} to read the HET block`, offset);
    let bytes: Uint8Array;
    try {
      bytes = expand(this.#joined.view());
    } catch (error) {
      const cause = error instanceof Error ? error.message : String(error);
      throw dataFault('BAD_TAPE', `the ${compression} data is damaged (${cause}) in the HET block`, offset);
    }
    if (bytes.length > LONGEST_BLOCK) throw dataFault(TOO_LONG.code, TOO_LONG.cause, offset);
    return bytes;
  }

  #probe(at: number): Frame | NoFrame {
    return this.#framing.frameAt(this.#window, at, true);
  }

  #linkAt(at: number): Link | 'end' | undefined {
    const frame = this.#probe(at);
    if (frame.kind === 'fault') return undefined;
    // Minus one is both SIMH's end marker and a common integer.
    if (frame.kind === 'end') return this.#window.peekInt32(at + 4, true) ? undefined : 'end';
    return frame;
  }

  /** Zeros look like tape marks, and a cut block like a whole one, until what follows is seen. */
  #doubt(frame: Frame, at: number): NoFrame | undefined {
    const { hasTrailer, lengthAt } = this.#framing;
    if (frame.kind === 'mark') return at < this.#marksConfirmedTo ? undefined : this.#doubtOfMarks(frame);
    if (frame.kind === 'end') return undefined;
    if (frame.kind === 'gap')
      return this.#isValid(this.#probe(frame.next)) || this.#isLengthAt(frame.next) ? undefined : UNCONFIRMED;
    if (hasTrailer && lengthAt && this.#chain.overruns(at, frame)) return OVERRUN;
    if (this.#descriptors) {
      const belief = this.#descriptors.judge(at, frame.next);
      this.#isDoubtful = belief === 'doubtful';
      return belief === 'false' ? UNCONFIRMED : undefined;
    }
    if (!hasTrailer && !this.#isValid(this.#probe(frame.next))) return UNCONFIRMED;
    this.#chain.remember(frame.end - frame.start);
    return undefined;
  }

  #isValid(frame: Frame | NoFrame): boolean {
    return frame.kind !== 'fault' || frame === TRUNCATED;
  }

  #isLengthAt(at: number): boolean {
    return this.#chain.isFamiliar(this.#framing.lengthAt?.(this.#window, at) ?? -1);
  }

  #doubtOfMarks(first: Frame): NoFrame | undefined {
    let [at, marks] = [first.next, 1];
    let following = this.#probe(at);
    for (; following.kind === 'mark'; following = this.#probe(at)) [at, marks] = [following.next, marks + 1];
    const isZeros = this.#window.peekInt32(first.next - 4, true) === 0;
    if (isZeros && marks > MOST_MARKS && following.kind === 'data') return ZEROED;
    // One or two marks after a sound block are believed whatever follows.
    if (marks > 2 && !this.#isValid(following)) return isZeros ? ZEROED : UNCONFIRMED;
    this.#marksConfirmedTo = at;
    return undefined;
  }

  #fail(fault: NoFrame, offset: number, searchFrom: number): Error {
    if (this.#salvage) this.offset = this.#findBlock(searchFrom, fault === TRUNCATED);
    return dataFault(fault.code, fault.cause, offset);
  }

  #findBlock(from: number, mayBeTruncated: boolean): number {
    if (this.#framing.lengthAt && !this.#descriptors) return this.#chain.findStart(from, mayBeTruncated);
    let at = from;
    for (; this.#window.load(at, 1) > 0; at++) {
      const frame = this.#probe(at);
      if (frame.kind !== 'data' || frame.continues || frame.end === frame.start) continue;
      if (this.#descriptors?.startsAt(at, mayBeTruncated) ?? this.#isValid(this.#probe(frame.next))) break;
    }
    return at;
  }
}
