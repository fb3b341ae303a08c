import type { ByteSource } from '@coslib/syslib/blocked';
import { CosError, type ErrorCode } from '@coslib/word';
import { badArgument } from '@coslib/word/library';
import { flatAnsiFraming } from './ansi-reader.ts';
import { BlockedMediumReader } from './blocked-medium.ts';
import { type BlockReader, type EndMark, isDataFault, type TapeWarning } from './blocks.ts';
import { cdcDecoder, flatCdcFraming } from './cdc-reader.ts';
import { Cursor, INNER_EOF, type RecordDecoder } from './cursor.ts';
import { type Decompressors, FramedReader } from './framed-reader.ts';
import { type BlockFormat, fitsFormat, flatFixedFraming, flatVariableFraming, ibmDecoder } from './ibm-reader.ts';
import type { TapeLabels } from './labels.ts';
import { checkFormat, type ForeignFormat, isAnsiFormat, isCdcFormat } from './options.ts';
import { FramePacker } from './seven-track.ts';
import { type TapeImageFormat, TapeReader } from './tape-images.ts';
import { VolumeReader, type VolumeState } from './volume.ts';

/** A record that a `ForeignReader` has read. */
export interface ForeignRecord {
  readonly kind: 'record';
  /** The data, good until the next read. */
  readonly bytes: Uint8Array;
  /** The record's length. Only CDC and 7-track records end inside a byte. */
  readonly bits: number;
  /** Where the record starts in the input. */
  readonly offset: number;
  /** The record lies in a block that is flagged bad. */
  readonly badData: boolean;
}

/** A fault, and the bytes from `start` up to `end` that were passed over because of it. */
export interface Damage {
  /** The code of the `CosError` that would have been thrown. */
  readonly code: ErrorCode;
  readonly message: string;
  /** The byte of the input at which the fault was found. */
  readonly offset: number;
  readonly start: number;
  readonly end: number;
}

/** How a `ForeignReader` reads, beyond the format. */
export interface ForeignReaderOptions extends ForeignFormat {
  /** Reads on past two tape marks in a row. Every mark is then an `eof`. */
  readonly wholeTape?: boolean;
  /** Told of each fault, in place of an error; reading resumes at the next whole record. The input must be seekable. */
  readonly onDamage?: (damage: Damage) => void;
  /**
   * Told of labels that are missing or make no sense, and of a file that lies partly on a volume that was not given.
   * With it, a file whose first blocks contradict its labels is read as raw blocks; without, that is an error.
   * With `onDamage`, it is also told of each record of a flat V, VB or VBS file that is kept but may be false.
   */
  readonly onWarning?: (warning: TapeWarning) => void;
  /** The further images of a set of labelled volumes, in order. An offset counts from the start of its own image. */
  readonly nextVolumes?: readonly { readonly input: ByteSource | Uint8Array; readonly medium: TapeImageFormat }[];
  /** Expands the compressed blocks of HET images. */
  readonly decompress?: Decompressors;
  /** Each byte holds one 6-bit frame of a 7-track tape. The frames are packed end to end before records are read. */
  readonly sevenTrack?: boolean;
}

/** A place between records, as plain data. */
export interface ForeignPosition {
  /** Blocks wholly before the place. */
  readonly block: number;
  /** Files wholly before the place. */
  readonly files: number;
  /** Records of the current file before the place. */
  readonly records: number;
  /** The offset of the next block, or of the current one if `within` is above zero. */
  readonly offset: number;
  /** How far into its block the place is: in bytes, or for CDC formats in 60-bit words. */
  readonly within: number;
  /** Where the reader of a tape image stands among the labels. */
  readonly volume: VolumeState | undefined;
  /** A CDC end of file within the data has just been passed, so a tape mark here ends no further file. */
  readonly afterInnerEof: boolean;
}

/** The format of a file with these labels. What the caller gave comes first. */
function formatWith(labels: TapeLabels, given: ForeignFormat): BlockFormat {
  const { recordFormat = labels.recordFormat, blockSize } = given;
  // A label's sizes are often below the truth, so they are no limit.
  const recordSize = given.recordSize ?? (recordFormat?.[0] === 'F' ? labels.recordSize : undefined);
  // Asking for format U is the way to see whole blocks.
  const bufferOffset = given.recordFormat === 'U' ? 0 : labels.bufferOffset;
  return { recordFormat, blockSize, recordSize, bufferOffset, isPadded: labels.standard === 'ansi' };
}

function volumesOf(
  input: ByteSource | Uint8Array,
  medium: TapeImageFormat,
  options: ForeignReaderOptions,
): VolumeReader {
  const { nextVolumes = [], decompress, onWarning, recordFormat, recordSize, sevenTrack } = options;
  const salvage = options.onDamage !== undefined;
  const trustsLabels = recordFormat === undefined && recordSize === undefined && !sevenTrack;
  return new VolumeReader(
    [{ input, medium }, ...nextVolumes].map(
      (image) => new TapeReader(image.input, image.medium, { salvage, decompress }),
    ),
    {
      pastDoubleMark: options.wholeTape ?? false,
      onWarning,
      usesFormat: trustsLabels,
      fits: (block, labels): boolean => fitsFormat(block, formatWith(labels, {})),
    },
  );
}

function blocksOf(input: ByteSource | Uint8Array, options: ForeignReaderOptions): BlockReader {
  const { medium = 'flat', recordFormat = 'U', tapeFormat = 'I' } = options;
  const salvage = options.onDamage !== undefined;
  if (medium === 'simh' || medium === 'aws') return volumesOf(input, medium, options);
  if (options.nextVolumes?.length) throw badArgument('ForeignReader', 'only a tape image can have further volumes');
  if (medium === 'cos') return new BlockedMediumReader(input);
  if (isCdcFormat(recordFormat)) return new FramedReader(input, flatCdcFraming(tapeFormat), salvage);
  if (isAnsiFormat(recordFormat)) return new FramedReader(input, flatAnsiFraming(recordFormat), salvage);
  return new FramedReader(
    input,
    recordFormat[0] === 'V' ? flatVariableFraming(options) : flatFixedFraming(options),
    salvage,
  );
}

/**
 * Reads IBM, ANSI or CDC records from a flat file, a tape image or a COS dataset. It needs no job, and its memory grows
 * only with the longest record. Characters and numbers are left as they are stored.
 */
export class ForeignReader {
  readonly #options: ForeignReaderOptions;
  readonly #blocks: BlockReader;
  readonly #volume: VolumeReader | undefined;
  readonly #packer: FramePacker | undefined;
  readonly #cursor: Cursor;
  readonly #decoder: RecordDecoder;
  #labelled: { readonly labels: TapeLabels; readonly format: BlockFormat } | undefined;
  #files = 0;
  #records = 0;
  #afterInnerEof = false;
  #offsetBeforeBlock = 0;
  #volumeBeforeBlock: VolumeState | undefined;

  /**
   * Makes a reader that stands before the first record.
   *
   * @param input The bytes, a source of them, or `{ blocks }` with a block reader of your own.
   * @param options The `medium` (default `flat`), the `recordFormat` (default what the labels say, or `U`), the sizes
   *   that it needs, and `onDamage` to read on past faults.
   * @throws `IO100` if the record format is unknown.
   * @throws `BAD_ARGUMENT` if another option is not valid, or a flat F or FB file has no `recordSize`.
   */
  constructor(input: ByteSource | Uint8Array | { readonly blocks: BlockReader }, options: ForeignReaderOptions = {}) {
    checkFormat('ForeignReader', options);
    const { recordFormat, tapeFormat = 'I' } = options;
    this.#options = options;
    const blocks = input instanceof Object && 'blocks' in input ? input.blocks : blocksOf(input, options);
    this.#volume = blocks instanceof VolumeReader ? blocks : undefined;
    this.#packer = options.sevenTrack ? new FramePacker(blocks) : undefined;
    this.#blocks = this.#packer ?? blocks;
    this.#cursor = new Cursor(this.#blocks, (): void => {
      this.#offsetBeforeBlock = this.#blocks.offset;
      this.#volumeBeforeBlock = this.#volume?.state;
    });
    this.#decoder = isCdcFormat(recordFormat) ? cdcDecoder(recordFormat, tapeFormat) : ibmDecoder(() => this.#format());
  }

  /** The labels of the file being read, once a read has passed them. Undefined on an unlabelled tape. */
  get labels(): TapeLabels | undefined {
    return this.#volume?.labels;
  }

  /** The place before the next record, which `seek` can return to. */
  get position(): ForeignPosition {
    const { at, end, block, mark } = this.#cursor;
    const within = at < end ? at : 0;
    const isInside = within > 0 || mark !== undefined;
    return {
      block: block - (within > 0 ? 1 : 0),
      files: this.#files,
      records: this.#records,
      offset: isInside ? this.#offsetBeforeBlock : this.#blocks.offset,
      within,
      volume: isInside ? this.#volumeBeforeBlock : this.#volume?.state,
      afterInnerEof: this.#afterInnerEof,
    };
  }

  /**
   * Goes back or forward to a place seen earlier. The input must be seekable.
   *
   * @param position A `position` from a reader of the same input, with the same options.
   * @throws `NOT_SEEKABLE` if the input cannot go back, or `BAD_ARGUMENT` if your block reader has no `seek`.
   */
  seek(position: ForeignPosition): void {
    if (!this.#blocks.seek) throw badArgument('ForeignReader.seek', 'the block reader cannot seek');
    const cursor = this.#cursor;
    if (this.#volume && position.volume) this.#volume.state = position.volume;
    this.#blocks.seek(position.offset);
    Object.assign(cursor, { at: 0, end: 0, block: position.block, mark: undefined, lost: false });
    if (position.within > 0 && this.#decoder.nextBlock(cursor)) cursor.at = position.within;
    this.#files = position.files;
    this.#records = position.records;
    this.#afterInnerEof = position.afterInnerEof;
  }

  /**
   * Reads the next record or mark. With `onDamage`, a fault in the data is reported there instead of thrown, and the
   * next whole record is returned.
   *
   * @returns A `record`, whose `bytes` are good until the next read; `eof` after each file; or `eod`, which repeats.
   * @throws `SL006` if the input is cut short, `BAD_TAPE` if the image is damaged, or `IO121` for a bad block length.
   * @throws `IO101` or `IO102` if a block or a record is too long; `IO103` or `IO104` for a bad descriptor or segment.
   * @throws `BLOCK_COUNT` if a trailer label counts other blocks, or `WRONG_VOLUME` if a volume is out of order.
   * @throws `NOT_BLOCKED`, `SL004` or `SL074` if a `cos` medium is not blocked or is damaged.
   * @throws `BAD_ARGUMENT` if format F or FB has no record size.
   */
  read(): ForeignRecord | EndMark {
    const { onDamage } = this.#options;
    const cursor = this.#cursor;
    let damage: Omit<Damage, 'end'> | undefined;
    for (;;) {
      const start = onDamage ? this.#nextOffset() : 0;
      try {
        const item = this.#next();
        if (damage) onDamage?.({ ...damage, end: Math.max(damage.start, item.offset) });
        if (item.kind === 'record' && cursor.isDoubtful) this.#warnOfDoubt(item.offset);
        return item;
      } catch (error) {
        if (!isDataFault(error)) throw error;
        const { code, offset } = error;
        const message = error.message + (this.#volume?.place ?? '');
        if (!onDamage) throw message === error.message ? error : new CosError(code, message, { offset });
        damage ??= { code, message, offset, start };
        if (!cursor.isSound) cursor.at = cursor.end;
        cursor.lost = true;
      }
    }
  }

  #warnOfDoubt(offset: number): void {
    const message = `record ${this.#records} is kept but may be false, as its data imitates descriptor words, at byte ${offset}`;
    this.#options.onWarning?.({ code: 'DOUBTFUL_RECORD', message, offset });
  }

  #nextOffset(): number {
    const { at, end, dataOffset } = this.#cursor;
    if (at === end) return this.#blocks.offset;
    return dataOffset + (isCdcFormat(this.#options.recordFormat) ? Math.floor(7.5 * at) : at);
  }

  #format(): BlockFormat {
    const { labels } = this;
    if (!labels) return this.#options;
    if (this.#labelled?.labels !== labels) this.#labelled = { labels, format: formatWith(labels, this.#options) };
    return this.#labelled.format;
  }

  #next(): ForeignRecord | EndMark {
    const cursor = this.#cursor;
    for (;;) {
      const found = this.#decoder.read(cursor);
      if (typeof found === 'object') {
        this.#records++;
        this.#afterInnerEof = false;
        return {
          kind: 'record',
          bytes: found.bytes,
          bits:
            this.#packer && found.bytes.length === cursor.bytes.length
              ? Math.min(found.bits, this.#packer.bits)
              : found.bits,
          offset: cursor.recordOffset,
          badData: cursor.badData,
        };
      }
      const offset = cursor.mark?.offset ?? cursor.blockOffset;
      if (cursor.mark?.kind === 'eod' && this.#records === 0) return cursor.mark;
      if (cursor.mark?.kind === 'eof') cursor.mark = undefined;
      // A CDC file may be closed twice: within the data, and by a tape mark.
      const isRepeat = this.#afterInnerEof && found !== INNER_EOF;
      this.#afterInnerEof = found === INNER_EOF;
      cursor.lost = false;
      if (isRepeat) continue;
      this.#files++;
      this.#records = 0;
      return { kind: 'eof', offset };
    }
  }
}
