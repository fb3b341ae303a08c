// Lets FORTRAN statements treat an IBM or CDC dataset as they treat a Cray one. The foreign readers and writers only
// stream, so a tape has at most one of them at a time and a count of the records and marks passed. Turning from writing
// to reading finishes the output, makes a reader, and moves it to that count. As on a real tape, a write loses whatever
// followed.
import type { Dataset, Job, RecordReadResult } from '@coslib/syslib';
import { ByteBuilder } from '@coslib/syslib/buffers';
import { CosError } from '@coslib/word';
import { bytesToText } from '@coslib/word/library';
import type { Sequence } from '../media/medium.ts';
import type { Layout } from '../unformatted/layout.ts';
import type { BitRecord } from '../unformatted/unformatted.ts';
import { type Assignment, readAssignment } from './assignment.ts';
import { type Landmark, TapeInput, type TapeItem } from './tape-input.ts';
import { TapeOutput } from './tape-output.ts';
import { lineOf, recordOfLine, withLength } from './translation.ts';

/** A foreign dataset that behaves as a blocked one does. Its position counts the records and ends of file passed. */
export class Tape implements Sequence {
  readonly dataset: Dataset;
  assignment: Assignment;
  wrote = false;
  pastEnd = false;
  /** The bytes of the next record that have been read. */
  taken = 0;
  private readonly job: Job;
  private reading: TapeInput | undefined;
  private writing: TapeOutput | undefined;
  /** The position while there is neither a reader nor a writer. */
  private index = 0;
  /** Where the format was changed, if not at the start. */
  private start: Landmark | undefined;
  /** The dataset's version when it was last looked at. */
  private version: number;
  /** The record being written in parts. */
  private readonly part = new ByteBuilder();

  constructor(job: Job, dataset: Dataset) {
    this.job = job;
    this.dataset = dataset;
    this.version = dataset.version;
    this.assignment = readAssignment(dataset);
  }

  get layout(): Layout {
    return this.assignment.layout;
  }

  get position(): number {
    return this.writing?.index ?? this.reading?.here.index ?? this.index;
  }

  get inRecord(): boolean {
    return this.taken > 0 || this.part.length > 0;
  }

  /** Whether something else has written the dataset. */
  get isStale(): boolean {
    return this.version !== this.dataset.version;
  }

  /** The writer, while there is one. */
  get output(): TapeOutput | undefined {
    return this.writing;
  }

  /** The reader, at the present position. */
  input(): TapeInput {
    this.flush();
    if (this.reading === undefined) {
      const input = this.named(() => new TapeInput(this.dataset, this.assignment.format, this.start));
      input.goTo(this.index);
      this.reading = input;
    }
    return this.reading;
  }

  /** Takes up new keywords from where the tape stands. */
  reassign(): void {
    const assignment = readAssignment(this.dataset, this.dataset.size > 0 ? this.assignment.format.medium : undefined);
    this.start = this.position === 0 ? undefined : this.input().here;
    this.index = this.position;
    this.reading = undefined;
    this.assignment = assignment;
  }

  readBits(): BitRecord | undefined {
    const { kind, bytes, bits } = this.next();
    const from = this.taken;
    this.advance();
    return kind === 'record' ? { bytes: bytes.slice(from), bits: bits - 8 * from } : undefined;
  }

  readLine(): string | undefined {
    const record = this.readBits();
    return record && lineOf(record, this.assignment.text);
  }

  read(target: Uint8Array, { acceptBad = false }: { readonly acceptBad?: boolean } = {}): RecordReadResult {
    const { kind, bytes, bits } = this.next(acceptBad);
    const piece = bytes.subarray(this.taken, this.taken + target.length);
    target.set(piece);
    this.taken += piece.length;
    if (this.taken < bytes.length) return { count: piece.length, mark: 'more', unusedBits: 0 };
    this.advance();
    return { count: piece.length, mark: kind === 'record' ? 'eor' : kind, unusedBits: -bits & 63 };
  }

  writeBits(record: BitRecord): void {
    this.change((output) => output.writeRecord(withLength(record, output.format)));
  }

  writeLine(text: string | Uint8Array): void {
    const line = typeof text === 'string' ? text : bytesToText(text);
    this.change((output) => output.writeRecord(recordOfLine(line, this.assignment.text, output.format)));
  }

  write(bytes: Uint8Array): void {
    this.change(() => this.part.append(bytes));
  }

  endRecord(unusedBits: number = 0): void {
    const bytes = this.part.view();
    this.part.length = 0;
    this.writeBits({ bytes, bits: 8 * bytes.length - unusedBits });
  }

  endFile(): void {
    if (this.part.length > 0) this.endRecord();
    this.change((output) => output.endFile());
  }

  endData(): void {
    this.change(() => undefined);
    this.skipFiles(Number.POSITIVE_INFINITY);
    this.wrote = true;
    this.pastEnd = true;
  }

  /** Makes the dataset whole. The next write goes on in the same file. */
  flush(): void {
    if (this.part.length > 0) this.endRecord();
    const { writing } = this;
    if (writing === undefined) return;
    this.writing = undefined;
    this.index = writing.index;
    writing.finish();
  }

  rewind(): void {
    this.flush();
    this.taken = 0;
    this.wrote = false;
    this.pastEnd = false;
    this.reading = undefined;
    this.start = undefined;
    this.index = 0;
  }

  setPosition(position: number): void {
    if (position === -1) {
      this.skipFiles(Number.POSITIVE_INFINITY);
      return;
    }
    const before = this.position;
    this.stop().goTo(position);
    if (this.position === position) return;
    this.input().goTo(before);
    throw this.dataset.error('SL023', `the tape ends before position ${position}`);
  }

  backspace(): boolean {
    const isWithin = this.taken > 0;
    const input = this.stop();
    if (isWithin || this.position === 0) return isWithin;
    input.goTo(this.position - 1);
    return true;
  }

  skipRecords(count: number): number {
    if (count === 0) return 0;
    const input = this.stop();
    let passed = 0;
    if (count < 0) {
      passed = Math.min(-count, input.here.position.records);
      input.goTo(this.position - passed);
    }
    for (; passed < count && this.next(true).kind === 'record'; passed++) input.pass();
    return passed;
  }

  skipFiles(count: number): { records: number; files: number } {
    const passed = { records: 0, files: 0 };
    if (count === 0) return passed;
    const input = this.stop();
    for (; passed.files < -count && this.position > 0; passed.files++) {
      if (input.here.position.records === 0) this.backspace();
      passed.records += this.skipRecords(Number.NEGATIVE_INFINITY);
    }
    while (passed.files < count && this.next(true).kind !== 'eod') {
      passed[input.peek().kind === 'eof' ? 'files' : 'records']++;
      input.pass();
    }
    return passed;
  }

  /** Ends any reading or writing of a record, so that the tape can be moved. */
  stop(): TapeInput {
    const input = this.input();
    this.taken = 0;
    this.wrote = false;
    this.pastEnd = false;
    return input;
  }

  /** The next item, unless it is bad or follows a fault: the tape then stays put until SKIPBAD or ACPTBAD. */
  private next(acceptsBad: boolean = false): TapeItem {
    const input = this.input();
    const item = input.peek();
    if (item.damage !== undefined) {
      const { code, message, offset } = item.damage;
      throw new CosError(code, `${this.dataset.name}: ${message}`, { offset });
    }
    if (!item.isBad || acceptsBad) return item;
    const { files, records } = input.here.position;
    throw this.dataset.error(
      'SL003',
      `record ${records + 1} of file ${files + 1} is in a bad block; use skipbad or acptbad`,
    );
  }

  private advance(): void {
    const input = this.input();
    this.pastEnd = input.peek().kind === 'eod';
    this.taken = 0;
    input.pass();
  }

  private change(action: (output: TapeOutput) => unknown): void {
    if (this.pastEnd && this.wrote) throw this.dataset.error('SL016', 'cannot write beyond the end of data');
    this.named((): void => {
      this.writing ??= new TapeOutput(
        this.job,
        this.dataset,
        this.assignment.format,
        this.position + Number(this.taken > 0),
      );
      this.version = this.dataset.version;
      this.reading = undefined;
      this.start = undefined;
      this.taken = 0;
      this.wrote = true;
      this.pastEnd = false;
      action(this.writing);
    });
  }

  /** The readers and writers of foreign records do not know the dataset's name, nor ASSIGN's words. */
  private named<Result>(action: () => Result): Result {
    try {
      return action();
    } catch (error) {
      if (!(error instanceof CosError) || error.message.startsWith(this.dataset.name)) throw error;
      const isSetting = error.code === 'BAD_ARGUMENT';
      const cause = error.message.replace(/^(Foreign\w+|write\w+): /, '') + (isSetting ? '; check RF, RS and MBS' : '');
      throw new CosError(isSetting ? 'IO100' : error.code, `${this.dataset.name}: ${cause}`, { cause: error });
    }
  }
}
