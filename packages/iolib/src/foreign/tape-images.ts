// SIMH .tap images, and Hercules AWS images with their compressed form, HET.
import type { ByteSink, ByteSource } from '@coslib/syslib/blocked';
import { ByteBuilder, type SourceWindow } from '@coslib/syslib/buffers';
import { CosError } from '@coslib/word';
import { badArgument, checkArray, describeValue } from '@coslib/word/library';
import type { BlockWriter } from './blocks.ts';
import {
  type Decompressors,
  emptyFrame,
  type Frame,
  FramedReader,
  type Framing,
  LONGEST_BLOCK,
  type NoFrame,
  noFrame,
  TRUNCATED,
} from './framed-reader.ts';
import { volumeLabel } from './labels.ts';

/** The layout of a tape image: SIMH's `.tap`, or Hercules's AWS with its compressed form, HET. */
export type TapeImageFormat = 'simh' | 'aws';

const SIMH_END = -1;
const SIMH_GAP = -2;
const SIMH_HALF_GAP = -0x1_0001;
const SIMH_BAD = -0x8000_0000;
/** The top four bits of a length are its class. Those not named here are records private to some program. */
const SIMH_CLASS = { good: 0, privateMarker: 7, bad: 8, marker: 15 };

const AWS_HEADER = 6;
const AWS_STARTS = 0x80;
const AWS_MARK = 0x40;
const AWS_ENDS = 0x20;
const AWS_COMPRESSED = 0x03;
const HET_METHODS = [undefined, 'zlib', 'bzip2'] as const;
const AWS_LONGEST_CHUNK = 0xffff;

const NO_SIMH_LENGTH: NoFrame = { kind: 'fault', code: 'BAD_TAPE', cause: 'there is no SIMH block length or marker' };

const FLUSH_BYTES = 262_144;

/** Images that were joined end to end have an end marker before each further volume. */
function isVolumeAt(window: SourceWindow, at: number): boolean {
  const frame = window.slice(at, 84);
  return frame[0] === 80 && volumeLabel(frame.subarray(4)) !== undefined;
}

function simhFrame(window: SourceWindow, at: number, probing: boolean): Frame | NoFrame {
  const available = window.load(at, 4);
  if (available < 4) return available === 0 ? emptyFrame('end', at) : TRUNCATED;
  const header = window.view.getInt32(at - window.base, true);
  if (header === 0) return emptyFrame('mark', at + 4);
  if (header === SIMH_END) return isVolumeAt(window, at + 4) ? emptyFrame('gap', at + 4) : emptyFrame('end', at);
  if (header === SIMH_GAP || header === SIMH_HALF_GAP) return emptyFrame('gap', at + (header === SIMH_GAP ? 4 : 2));
  const kind = header >>> 28;
  if (kind === SIMH_CLASS.privateMarker) return emptyFrame('gap', at + 4);
  if (kind === SIMH_CLASS.marker || header & 0x0f00_0000) return NO_SIMH_LENGTH;
  const isData = kind === SIMH_CLASS.good || kind === SIMH_CLASS.bad;

  const length = header & LONGEST_BLOCK;
  const end = at + 4 + length;
  if (!probing) window.load(at, length + 9);
  const repeatsAt = (position: number): boolean =>
    (probing || window.load(position, 4) === 4) && window.peekInt32(position, true) === header;
  // Some simulators leave out the pad byte after an odd length.
  const trailer = length % 2 === 1 && repeatsAt(end + 1) ? end + 1 : repeatsAt(end) ? end : undefined;
  if (trailer !== undefined && !isData) return emptyFrame('gap', trailer + 4);
  if (!isData && trailer === undefined) return NO_SIMH_LENGTH;
  if (trailer !== undefined) return { kind: 'data', start: at + 4, end, next: trailer + 4, badData: header < 0 };
  const isCut = probing
    ? window.peekInt32(end + (length % 2), true) === undefined
    : window.load(at, length + 9) < length + 8;
  return isCut ? TRUNCATED : noFrame('BAD_TAPE', 'the length after the data differs from the length');
}

function awsFrame(window: SourceWindow, at: number): Frame | NoFrame {
  const available = window.load(at, AWS_HEADER);
  if (available < AWS_HEADER) return available === 0 ? emptyFrame('end', at) : TRUNCATED;
  const length = window.view.getUint16(at - window.base, true);
  const flags = window.view.getUint16(at - window.base + 4, true);
  if (flags === AWS_MARK && length === 0) return emptyFrame('mark', at + AWS_HEADER);
  if (
    flags & ~(AWS_STARTS | AWS_ENDS | AWS_COMPRESSED) ||
    (flags & AWS_COMPRESSED) === AWS_COMPRESSED ||
    length === 0
  ) {
    return noFrame('BAD_TAPE', 'there is no AWS chunk header');
  }
  const end = at + AWS_HEADER + length;
  if (window.load(at, AWS_HEADER + length) < AWS_HEADER + length) return TRUNCATED;
  return {
    kind: 'data',
    start: at + AWS_HEADER,
    end,
    next: end,
    continues: !(flags & AWS_STARTS),
    unfinished: !(flags & AWS_ENDS),
    compression: HET_METHODS[flags & AWS_COMPRESSED],
  };
}

/** Each header repeats the length of the chunk before it, which a search cannot do without. */
function checkedAwsFrame(window: SourceWindow, at: number, probing: boolean): Frame | NoFrame {
  const frame = awsFrame(window, at);
  if (!probing || frame.kind !== 'data') return frame;
  const lengths = window.peekInt32(frame.next, true);
  const agrees = lengths === undefined || lengths >>> 16 === frame.end - frame.start;
  return agrees ? frame : noFrame('BAD_TAPE', 'the next header does not repeat the length of the chunk');
}

function checkFormat(routine: string, format: TapeImageFormat): void {
  if (format === 'simh' || format === 'aws') return;
  throw badArgument(routine, `format must be "simh" or "aws", not ${describeValue(format)}`);
}

const FRAMINGS: Record<TapeImageFormat, Framing> = {
  simh: { frameAt: simhFrame, hasTrailer: true, lengthAt: (window, at) => window.peekInt32(at, true) },
  aws: { frameAt: checkedAwsFrame, hasTrailer: true },
};

/** Reads every block and mark of a tape image, labels included. A mark is `eof`, and the end of the medium `eod`. */
export class TapeReader extends FramedReader {
  /**
   * Makes a reader that stands at the start of the image.
   *
   * @param input The image's bytes, or a source of them.
   * @param format `simh`, or `aws`, which covers HET images too.
   * @param options With `salvage`, a read that throws leaves the reader at the next sound block, and the input must be
   *   seekable. `decompress` expands the blocks of a HET image; without it, a compressed block is an error.
   * @throws `BAD_ARGUMENT` if the format is unknown, or the input is neither bytes nor a source.
   */
  constructor(
    input: ByteSource | Uint8Array,
    format: TapeImageFormat,
    options: { readonly salvage?: boolean; readonly decompress?: Decompressors } = {},
  ) {
    checkFormat('TapeReader', format);
    super(input, FRAMINGS[format], options.salvage ?? false, options.decompress);
  }
}

/** Writes blocks and marks as a tape image or, for `flat`, the blocks alone. */
export class ImageWriter implements BlockWriter {
  readonly #sink: ByteSink;
  readonly #format: TapeImageFormat | 'flat';
  readonly #output = new ByteBuilder();
  #flushed = 0;
  #previousChunk = 0;

  /**
   * Starts an empty image.
   *
   * @param sink Takes the bytes, in order.
   * @param format `simh`, `aws`, or `flat` for the blocks alone.
   * @throws `BAD_ARGUMENT` if `sink` is not a ByteSink.
   */
  constructor(sink: ByteSink, format: TapeImageFormat | 'flat') {
    if (typeof sink?.write !== 'function') {
      throw badArgument('TapeWriter', `the output must be a ByteSink, not ${describeValue(sink)}`);
    }
    this.#sink = sink;
    this.#format = format;
  }

  /**
   * Adds a block.
   *
   * @param bytes Its data: 1 to 16,777,215 bytes.
   * @param badData Flags it as one that the drive could not read cleanly, which only a SIMH image can. Default false.
   * @throws `IO121` if the block is empty or too long.
   * @throws `BAD_ARGUMENT` if `bytes` is not a Uint8Array, or the format cannot flag a block.
   */
  writeBlock(bytes: Uint8Array, badData = false): void {
    checkArray('writeBlock', 'bytes', bytes, Uint8Array, 0);
    if (bytes.length === 0 || bytes.length > LONGEST_BLOCK) {
      throw new CosError('IO121', `writeBlock: a block has 1 to ${LONGEST_BLOCK} bytes, not ${bytes.length}`);
    }
    if (badData && this.#format !== 'simh') throw badArgument('writeBlock', 'only a SIMH image can flag a bad block');
    if (this.#format === 'flat') this.#output.append(bytes);
    else if (this.#format === 'aws') this.#writeChunks(bytes);
    else {
      const header = bytes.length | (badData ? SIMH_BAD : 0);
      this.#put(header, 4);
      this.#output.append(bytes);
      this.#put(0, bytes.length % 2);
      this.#put(header, 4);
    }
    if (this.#output.length >= FLUSH_BYTES) this.flush();
  }

  /** Adds a tape mark, which ends a file. By custom, two in a row end a tape. */
  writeMark(): void {
    if (this.#format === 'simh') this.#put(0, 4);
    if (this.#format === 'aws') this.#putChunkHeader(0, AWS_MARK);
  }

  /** Hands everything written so far to the sink. More may be written afterwards. */
  flush(): void {
    this.#sink.write(this.#output.view(), this.#flushed);
    this.#flushed += this.#output.length;
    this.#output.length = 0;
  }

  #writeChunks(bytes: Uint8Array): void {
    for (let start = 0; start < bytes.length; start += AWS_LONGEST_CHUNK) {
      const end = Math.min(bytes.length, start + AWS_LONGEST_CHUNK);
      this.#putChunkHeader(end - start, (start === 0 ? AWS_STARTS : 0) | (end === bytes.length ? AWS_ENDS : 0));
      this.#output.append(bytes, start, end);
    }
  }

  #putChunkHeader(length: number, flags: number): void {
    this.#put(length, 2);
    this.#put(this.#previousChunk, 2);
    this.#put(flags, 2);
    this.#previousChunk = length;
  }

  /** Least significant byte first. */
  #put(value: number, size: number): void {
    this.#output.reserve(size);
    for (let i = 0; i < size; i++) this.#output.bytes[this.#output.length++] = value >> (8 * i);
  }
}

/** Writes a tape image block by block. It is complete after `flush`. */
export class TapeWriter extends ImageWriter {
  /**
   * Starts an empty image.
   *
   * @param sink Takes the bytes, in order.
   * @param format `simh` or `aws`. Blocks are never compressed.
   * @throws `BAD_ARGUMENT` if the format is unknown, or `sink` is not a ByteSink.
   */
  constructor(sink: ByteSink, format: TapeImageFormat) {
    checkFormat('TapeWriter', format);
    super(sink, format);
  }
}
