// A blocked dataset behaves like a tape: it has one position, and writing there discards what follows. So `Records` has
// at most a reader or a writer at work, and between them only the offset of the last control word passed. Changing
// direction finishes one and starts the other from that offset. A writer's bytes become a whole dataset, with an end of
// data, only when it is flushed.
import { CosError, type ErrorCode } from '@coslib/word';
import { bytesToText, checkInteger, textToBytes } from '@coslib/word/library';
import { BlankCompressor } from '../blocked/blanks.ts';
import { WORD_BYTES } from '../blocked/control-words.ts';
import type { Mark } from '../blocked/reader.ts';
import { BlockedWriter } from '../blocked/writer.ts';
import { ByteBuilder } from '../storage/byte-builder.ts';
import type { Storage } from '../storage/types.ts';
import type { DatasetAttributes } from './attributes.ts';
import { MarkFinder } from './marks.ts';
import { RecordInput } from './record-input.ts';
import { Rewrite } from './rewrite.ts';

/** What record I/O needs of its dataset. */
interface RecordsHome {
  readonly name: string;
  readonly label: string;
  readonly attributes: DatasetAttributes;
  readonly stored: Storage;
  error(code: ErrorCode, cause: string): CosError;
  checkReadable(): void;
  checkLimit(size: number): void;
  beginChange(keep?: number): Storage;
}

/** How a record is read. */
export interface RecordReadOptions {
  /** Expands compressed blanks. */
  readonly text?: boolean;
  /** Delivers data that is flagged as bad, instead of throwing SL003. */
  readonly acceptBad?: boolean;
}

/** What one read of a record delivered. */
export interface RecordReadResult {
  /** Bytes delivered. */
  readonly count: number;
  /** `more` if part of the record is left; otherwise the mark that was passed. */
  readonly mark: Mark;
  /** At `eor`, the unused bits of the record's last word. */
  readonly unusedBits: number;
}

/** Sequential access to a blocked local dataset. Writing discards what follows, unless the dataset is random. */
export class Records {
  /** Every record is known to have been written as characters. @internal */
  isAllText = false;
  readonly #dataset: RecordsHome;
  readonly #gathered = new ByteBuilder();
  #input: RecordInput | undefined;
  #finder: MarkFinder | undefined;
  #writer: BlockedWriter | undefined;
  /** A record of a random dataset is being written over the one at the position. */
  #rewrite: Rewrite | undefined;
  #writerInitiator: number | false = false;
  /** The position while there is neither a reader nor a writer. */
  #markOffset = 0;
  #wrote = false;
  #pastEnd = false;

  /**
   * Starts record I/O at a dataset's beginning. Use `dataset.records`, which everything else shares.
   *
   * @param dataset A blocked dataset.
   */
  constructor(dataset: RecordsHome) {
    this.#dataset = dataset;
  }

  /** The word address of the control word before the present record, and 0 at the start. */
  get position(): number {
    return (this.#writer?.markOffset ?? this.#input?.markOffset ?? this.#markOffset) / WORD_BYTES;
  }

  /** Part of a record has been read or written. */
  get inRecord(): boolean {
    if (this.#rewrite) return true;
    return this.#writer?.inRecord ?? this.#input?.inRecord ?? false;
  }

  /** The last operation wrote, so reading needs a positioning first. */
  get wrote(): boolean {
    return this.#wrote || this.#rewrite !== undefined;
  }

  /** The end of data has been reported or written. */
  get pastEnd(): boolean {
    return this.#pastEnd;
  }

  /** The dataset's bytes while some are still buffered. @internal */
  get pendingSize(): number | undefined {
    return this.#writer?.size;
  }

  /** Stores records that are still to come from outside the job. Most datasets have none. @internal */
  receive(_wanted: 'some' | 'next' | 'all'): void {}

  /**
   * Reads bytes of the present record. Using the record up exactly passes its end.
   *
   * @param target Receives up to as many bytes as it holds.
   * @param options `text` expands compressed blanks; `acceptBad` delivers data that is flagged as bad.
   * @returns `count`: the bytes delivered. `mark`: `more` if some are left, or else the `eor`, `eof` or `eod` that was
   *   passed. `unusedBits`: at `eor`, those of the record's last word.
   * @throws `SL003` if the record is flagged as bad data, or `SL050` if it is read as text and is not.
   * @throws `SL009` straight after writing, or `SL010` if the end of data has been reported already.
   * @throws `NOT_BLOCKED`, `SL004`, `SL006` or `SL074` if the dataset is not blocked, or is damaged or cut short.
   * @throws `AB006` if the job may not read the dataset, or `SL007` if it has been released.
   */
  read(target: Uint8Array, options: RecordReadOptions = {}): RecordReadResult {
    let count = 0;
    const mark = this.#consume(options, (input) => {
      const taken = Math.min(input.end - input.start, target.length - count);
      target.set(input.bytes.subarray(input.start, input.start + taken), count);
      input.start += taken;
      count += taken;
      return input.start === input.end;
    });
    return { count, mark, unusedBits: mark === 'eor' ? (this.#input?.reader.unusedBits ?? 0) : 0 };
  }

  /**
   * Reads the rest of the present record, and passes its end.
   *
   * @param options `text` expands compressed blanks; `acceptBad` delivers data that is flagged as bad.
   * @returns The bytes, in an array of their own; or the `eof` or `eod` that stood in their place.
   * @throws `SL003` if the record is flagged as bad data, or `SL050` if it is read as text and is not.
   * @throws `SL009` straight after writing, or `SL010` if the end of data has been reported already.
   * @throws `NOT_BLOCKED`, `SL004`, `SL006` or `SL074` if the dataset is not blocked, or is damaged or cut short.
   * @throws `AB006` if the job may not read the dataset, or `SL007` if it has been released.
   */
  readRecord(options: RecordReadOptions = {}): Uint8Array | 'eof' | 'eod' {
    this.#gathered.length = 0;
    const mark = this.#consume(options, (input) => {
      this.#gathered.append(input.bytes, input.start, input.end);
      input.start = input.end;
      return true;
    });
    return mark === 'eof' || mark === 'eod' ? mark : this.#gathered.take();
  }

  /**
   * Reads the rest of the present record as text, and passes its end.
   *
   * @returns The line, with blanks expanded. Undefined at the end of a file or of the data: `pastEnd` tells which.
   * @throws `SL003` if the record is flagged as bad data, or `SL050` if it is not text.
   * @throws `SL009` straight after writing, or `SL010` if the end of data has been reported already.
   * @throws `NOT_BLOCKED`, `SL004`, `SL006` or `SL074` if the dataset is not blocked, or is damaged or cut short.
   * @throws `AB006` if the job may not read the dataset, or `SL007` if it has been released.
   */
  readLine(): string | undefined {
    let line = '';
    const mark = this.#consume({ text: true }, (input) => {
      line += bytesToText(input.bytes, input.start, input.end);
      input.start = input.end;
      return true;
    });
    return mark === 'eor' ? line : undefined;
  }

  /**
   * Passes the rest of the present record, bad or not, or the mark that stands in its place.
   *
   * @returns What was passed: `eor`, `eof` or `eod`.
   * @throws `SL009` straight after writing, or `SL010` if the end of data has been reported already.
   * @throws `NOT_BLOCKED`, `SL004`, `SL006` or `SL074` if the dataset is not blocked, or is damaged or cut short.
   * @throws `AB006` if the job may not read the dataset, or `SL007` if it has been released.
   */
  skip(): Exclude<Mark, 'more'> {
    return this.#consume({ acceptBad: true }, (input) => {
      input.start = input.end;
      return true;
    }) as Exclude<Mark, 'more'>;
  }

  /**
   * Adds bytes to the open record, starting one if need be.
   *
   * @param bytes The data, stored as it is.
   * @throws `SL016` if the end of data has been written.
   * @throws `RECORD_LENGTH` if the dataset is random and the record differs in length from the one that it replaces.
   * @throws `AB007` if the job may not write the dataset, `DATASET_LIMIT` if it is too large, or `SL007` if it is
   *   released.
   */
  write(bytes: Uint8Array): void {
    if (this.#dataset.attributes.random) this.#writeRandom(bytes, false);
    else this.#output().write(bytes);
    this.isAllText = false;
  }

  /**
   * Adds characters to the open record, compressing blanks unless the dataset is random or has that off.
   *
   * @param text A string, or a byte for each character.
   * @throws `BAD_CHARACTER` if a character is beyond Latin-1, or `INITIATOR_IN_TEXT` if it is the byte that marks
   *   compressed blanks, normally ESC.
   * @throws `SL016` if the end of data has been written.
   * @throws `RECORD_LENGTH` if the dataset is random and the record differs in length from the one that it replaces.
   * @throws `AB007` if the job may not write the dataset, `DATASET_LIMIT` if it is too large, or `SL007` if it is
   *   released.
   */
  writeText(text: string | Uint8Array): void {
    if (this.#dataset.attributes.random) this.#writeRandom(typeof text === 'string' ? textToBytes(text) : text, true);
    else this.#output().writeText(text);
  }

  /**
   * Closes the open record, or writes an empty one.
   *
   * @param unusedBits How many of the last bits written are not part of the record. Default none.
   * @throws `SL016` if the end of data has been written.
   * @throws `RECORD_LENGTH` if the dataset is random and the record differs in length from the one that it replaces.
   * @throws `AB007` if the job may not write the dataset, `DATASET_LIMIT` if it is too large, or `SL007` if it is
   *   released.
   * @throws `BAD_ARGUMENT` if the unused bits would take up the whole of the last word.
   */
  endRecord(unusedBits?: number): void {
    const rewrite = this.#rewriting();
    if (rewrite) this.#endRewrite(rewrite, unusedBits);
    else this.#output().endRecord(unusedBits);
  }

  /** Gives the open record's unused bits, in case it is closed with nothing more added. @internal */
  setUnusedBits(unusedBits: number): void {
    (this.#rewriting() ?? this.#output()).unusedBits = unusedBits;
  }

  /**
   * Adds bytes to the open record, or starts one with them, and closes it.
   *
   * @param bytes The data, stored as it is.
   * @throws `SL016` if the end of data has been written.
   * @throws `RECORD_LENGTH` if the dataset is random and the record differs in length from the one that it replaces.
   * @throws `AB007` if the job may not write the dataset, `DATASET_LIMIT` if it is too large, or `SL007` if it is
   *   released.
   */
  writeRecord(bytes: Uint8Array): void {
    if (this.#dataset.attributes.random) {
      this.#writeRandom(bytes, false);
      (this.#writer ?? this).endRecord();
    } else this.#output().writeRecord(bytes);
    this.isAllText = false;
  }

  /**
   * Adds characters to the open record, or starts one with them, and closes it. Blanks are compressed, unless the
   * dataset is random or has that off.
   *
   * @param text A string, or a byte for each character, with no line end.
   * @param _isPrompt Whether a terminal that shows the line is to stay on it. The record is the same either way.
   * @throws `BAD_CHARACTER` if a character is beyond Latin-1, or `INITIATOR_IN_TEXT` if it is the byte that marks
   *   compressed blanks, normally ESC.
   * @throws `SL016` if the end of data has been written.
   * @throws `RECORD_LENGTH` if the dataset is random and the record differs in length from the one that it replaces.
   * @throws `AB007` if the job may not write the dataset, `DATASET_LIMIT` if it is too large, or `SL007` if it is
   *   released.
   */
  writeLine(text: string | Uint8Array, _isPrompt?: boolean): void {
    if (this.#dataset.attributes.random) {
      this.writeText(text);
      (this.#writer ?? this).endRecord();
    } else this.#output().writeLine(text);
  }

  /**
   * Closes any open record, and writes an end of file.
   *
   * @throws `SL016` if the end of data has been written.
   * @throws `RECORD_LENGTH` if the dataset is random and the record differs in length from the one that it replaces.
   * @throws `AB007` if the job may not write the dataset, `DATASET_LIMIT` if it is too large, or `SL007` if it is
   *   released.
   */
  endFile(): void {
    if (this.#rewrite) this.#endRewrite(this.#rewrite);
    const rewrite = this.#rewriting();
    this.#rewrite = undefined;
    if (rewrite === undefined) this.#output().endFile();
    else if (rewrite.mark === 'eof') this.#reading().skip();
    else throw this.#refusal('an end of file cannot take the place of the record here');
  }

  /**
   * Ends the dataset here, closing any open record and file. Nothing more can be written until it is positioned.
   *
   * @throws `SL016` if the end of data has been written.
   * @throws `RECORD_LENGTH` if the dataset is random and the record differs in length from the one that it replaces.
   * @throws `AB007` if the job may not write the dataset, `DATASET_LIMIT` if it is too large, or `SL007` if it is
   *   released.
   */
  endData(): void {
    if (this.#rewrite) this.#endRewrite(this.#rewrite);
    this.#output();
    this.flush();
    // The position is just before the end of data, beyond any end of file that was supplied.
    if (this.#markOffset > 0 && this.#markFinder().kindAt(this.#markOffset) === 'eor') this.#reading().skip();
    this.#pastEnd = true;
  }

  /** Makes the stored bytes a whole dataset. An open record is closed; the next write goes on in the same file. */
  flush(): void {
    if (this.#rewrite) this.#endRewrite(this.#rewrite);
    const writer = this.#writer;
    if (writer === undefined) return;
    if (writer.inRecord) writer.endRecord();
    const { markOffset } = writer;
    writer.endData();
    this.#markOffset = markOffset;
    this.#writer = undefined;
    this.#dataset.stored.truncate(writer.size);
  }

  /** Drops all knowledge of the stored bytes, which are about to be changed by other means. @internal */
  forget(): void {
    this.#input = this.#finder = this.#writer = this.#rewrite = undefined;
    this.isAllText = false;
    this.#moveTo(0);
  }

  /** Drops what has been read ahead, as the stored bytes have grown. The position, between records, stays. @internal */
  protected forgetReadAhead(): void {
    this.#dropInput();
    this.#finder = undefined;
  }

  /** Finishes what is being written, and goes to the start. */
  rewind(): void {
    this.flush();
    this.#moveTo(0);
  }

  /**
   * Goes to a place seen earlier, first finishing what is being written.
   *
   * @param position What `position` was there. 0 is the start, and -1 just before the end of data.
   * @throws `SL023` if no record or file ends at that word.
   * @throws `NOT_BLOCKED`, `SL004`, `SL006` or `SL074` if the dataset is not blocked, or is damaged or cut short.
   * @throws `BAD_ARGUMENT` if `position` is not whole.
   */
  setPosition(position: number): void {
    checkInteger(this.#dataset.name, 'position', position);
    this.flush();
    const offset = position * WORD_BYTES;
    if (position === -1) this.skipFiles(Number.POSITIVE_INFINITY);
    else if (position === 0 || (position > 0 && this.#markFinder().kindAt(offset))) this.#moveTo(offset);
    else throw this.#dataset.error('SL023', `word ${position} is not the end of a record or file`);
  }

  /**
   * Steps back over one record or end of file, or to the start of a part-read record.
   *
   * @returns False if the dataset was at its start already.
   * @throws `NOT_BLOCKED`, `SL004`, `SL006` or `SL074` if the dataset is not blocked, or is damaged or cut short.
   */
  backspace(): boolean {
    this.flush();
    const offset = this.position * WORD_BYTES;
    const withinRecord = this.inRecord || this.#input?.pastImpliedEof === true;
    this.#moveTo(withinRecord || offset === 0 ? offset : this.#markFinder().before(offset));
    return withinRecord || offset > 0;
  }

  /**
   * Moves over records without leaving the file.
   *
   * @param count How many; negative to go back.
   * @returns How many it passed, never negative.
   * @throws `NOT_BLOCKED`, `SL004`, `SL006` or `SL074` if the dataset is not blocked, or is damaged or cut short.
   * @throws `AB006` if the job may not read the dataset.
   */
  skipRecords(count: number): number {
    if (count === 0) return 0;
    this.#stopWriting();
    let passed = 0;
    if (count < 0) {
      for (; passed < -count && this.#behind() === 'eor'; passed++) this.backspace();
      return passed;
    }
    for (; passed < count; passed++) {
      const before = this.position * WORD_BYTES;
      const mark = this.skip();
      if (mark === 'eof') this.#moveTo(before);
      if (mark !== 'eor') break;
    }
    this.#pastEnd = false;
    return passed;
  }

  /**
   * Moves over files: forward to just after an end of file, stopping before the end of data, or back to a file's start.
   *
   * @param count How many ends of file to pass. -1 goes to the start of this file, or of the one just ended; -2 to the
   *   one before.
   * @returns `records` and `files`: how many of each it passed, never negative.
   * @throws `NOT_BLOCKED`, `SL004`, `SL006` or `SL074` if the dataset is not blocked, or is damaged or cut short.
   * @throws `AB006` if the job may not read the dataset.
   */
  skipFiles(count: number): { records: number; files: number } {
    const passed = { records: 0, files: 0 };
    if (count === 0) return passed;
    this.#stopWriting();
    for (; passed.files < -count && this.#behind() !== undefined; passed.files++) {
      if (this.#behind() === 'eof') this.backspace();
      passed.records += this.skipRecords(Number.NEGATIVE_INFINITY);
    }
    while (passed.files < count && !this.#pastEnd) {
      const mark = this.skip();
      if (mark === 'eor') passed.records++;
      else if (mark === 'eof') passed.files++;
    }
    this.#pastEnd = false;
    return passed;
  }

  #stopWriting(): void {
    this.flush();
    this.#wrote = this.#pastEnd = false;
  }

  /** What a step back would pass. */
  #behind(): 'eor' | 'eof' | undefined {
    if (this.inRecord) return 'eor';
    if (this.#input?.pastImpliedEof) return 'eof';
    return this.position === 0 ? undefined : this.#markFinder().kindAt(this.position * WORD_BYTES);
  }

  #moveTo(offset: number): void {
    // Going back a record at a time reads nothing but the finder's blocks.
    if (this.#input?.reader.holds(offset)) this.#input.seek(offset);
    else this.#input = undefined;
    this.#markOffset = offset;
    this.#wrote = this.#pastEnd = false;
  }

  #markFinder(): MarkFinder {
    this.#finder ??= new MarkFinder(this.#dataset.stored);
    return this.#finder;
  }

  #reading(): RecordInput {
    this.#input ??= new RecordInput(this.#dataset.stored, this.#markOffset);
    return this.#input;
  }

  /** Offers each piece of the record to `take`, until that returns false or a mark is passed. */
  #consume({ text, acceptBad }: RecordReadOptions, take: (input: RecordInput) => boolean): Mark {
    const dataset = this.#dataset;
    dataset.checkReadable();
    if (this.wrote) throw dataset.error('SL009', 'cannot read straight after writing; rewind or backspace first');
    if (this.#pastEnd) throw dataset.error('SL010', 'cannot read beyond the end of data');
    this.receive('next');
    try {
      const input = this.#reading();
      for (;;) {
        const mark = input.advance(text ? dataset.attributes : undefined);
        this.#pastEnd = mark === 'eod';
        if (mark !== 'more') return mark;
        if (!acceptBad) input.checkSound();
        if (!take(input)) return mark;
      }
    } catch (error) {
      if (!(error instanceof CosError)) throw error;
      // A reader that has met a broken chain is of no more use.
      if (error.code !== 'SL003') this.#dropInput();
      throw new CosError(error.code, `${dataset.label}: ${error.message}`, { offset: error.offset });
    }
  }

  #dropInput(): void {
    this.#markOffset = this.position * WORD_BYTES;
    this.#input = undefined;
  }

  /** The rewrite that is open or that starts here, if the dataset is random and has more after the position. */
  #rewriting(): Rewrite | undefined {
    const { attributes, stored } = this.#dataset;
    if (this.#rewrite || !attributes.random || this.#writer || this.#pastEnd || stored.size === 0) return this.#rewrite;
    if (this.inRecord) this.skip();
    this.#rewrite = Rewrite.after(stored, this.position * WORD_BYTES);
    return this.#rewrite;
  }

  /** Blanks stay as they are, so that lines of one length are records of one length. */
  #writeRandom(bytes: Uint8Array, isText: boolean): void {
    // Reading still expands blanks, so text that would be misread is refused here as well.
    if (isText) new BlankCompressor(this.#dataset.attributes).compress(bytes, true);
    const rewrite = this.#rewriting();
    if (rewrite === undefined) this.#output().write(bytes);
    else if (!rewrite.add(bytes, isText)) throw this.#refusal(rewrite.describeMisfit());
  }

  #endRewrite(rewrite: Rewrite, unusedBits: number = rewrite.unusedBits): void {
    this.#rewrite = undefined;
    rewrite.unusedBits = unusedBits;
    const bytes = rewrite.fitting(this.#dataset.attributes);
    if (bytes === undefined) throw this.#refusal(rewrite.describeMisfit());
    const storage = this.#dataset.beginChange();
    this.forgetReadAhead();
    rewrite.store(bytes, storage);
    this.#reading().skip();
    this.#wrote = false;
  }

  #refusal(cause: string): CosError {
    this.#rewrite = undefined;
    const rule = 'a random dataset takes only a record of the same length in place of another, so nothing was written';
    return this.#dataset.error('RECORD_LENGTH', `${cause}; ${rule}`);
  }

  #output(): BlockedWriter {
    const dataset = this.#dataset;
    const { blankInitiator } = dataset.attributes;
    if (this.#writer && blankInitiator !== this.#writerInitiator && !this.inRecord) this.flush();
    if (this.#writer) {
      dataset.checkLimit(this.#writer.size);
      return this.#writer;
    }
    if (this.#pastEnd && this.#wrote) throw dataset.error('SL016', 'cannot write beyond the end of data');
    dataset.checkLimit(this.position * WORD_BYTES);
    if (this.inRecord) this.skip();
    const storage = dataset.beginChange(this.position * WORD_BYTES + WORD_BYTES);
    const closeFile = this.#input?.pastImpliedEof;
    this.#dropInput();
    this.#finder = undefined;
    this.#writer = BlockedWriter.resume(storage, this.#markOffset, { blankInitiator });
    this.#writerInitiator = blankInitiator;
    this.isAllText ||= this.#markOffset === 0;
    this.#wrote = true;
    this.#pastEnd = false;
    if (closeFile) this.#writer.endFile();
    return this.#writer;
  }
}
