// A file variable is words of the job's memory, so that compiled code can reach its buffer variable:
//   0   its identifier, or 0 for a file that has a scratch dataset
//   1   the words in a component, or 0 for a text file
//   2   0 at first, and then the run-time's handle
//   3   the buffer variable: a component, or a character at the right of one word
import type { Job } from '@coslib/syslib';
import { memoryOf } from '@coslib/syslib/library';
import { type CosError, wordsFromBytes } from '@coslib/word';
import { type RunTimeError, runTimeError } from '../errors.ts';
import { p$osdrc, readRecord } from '../system/datasets.ts';

export const NAME_WORD = 0;
export const LENGTH_WORD = 1;
export const HANDLE_WORD = 2;
export const BUFFER_WORD = 3;

/** What `peek` gives in place of a character. */
export const LINE_END = -1;
const FILE_END = -2;

/** In every word of a buffer variable that has no value: a real beyond the Cray's range. */
export const NO_VALUE = 0o0605054000000000000001n;
const BLANK = 0x20;
const PIECE_CHARACTERS = 64;

export class PascalFile {
  readonly job: Job;
  readonly address: number;
  readonly name: string;
  /** 0 for a text file. */
  readonly componentWords: number;
  /** Undefined for a scratch file until it is first opened. */
  dataset: string | undefined;
  mode: 'closed' | 'reading' | 'writing' = 'closed';
  /** What to tell a program that uses the file while it is closed. */
  whyClosed = 'it has been neither reset nor rewritten';
  /** The library routine at work, for messages. */
  routine = '';
  /** The buffer variable holds the present component. Input is not read until that is needed. */
  #isFilled = false;
  #isAtEnd = false;
  /** Components or lines passed. */
  #passed = 0;
  /** Part of the present line, the place in it, and the characters before it. */
  #piece = '';
  #at = 0;
  #before = 0;
  #pieceEndsLine = false;

  constructor(job: Job, address: number, name: string, componentWords: number) {
    this.job = job;
    this.address = address;
    this.name = name;
    this.componentWords = componentWords;
  }

  get isText(): boolean {
    return this.componentWords === 0;
  }

  get buffer(): BigUint64Array {
    const first = this.address + BUFFER_WORD;
    return memoryOf(this.job).words.subarray(first, first + (this.componentWords || 1));
  }

  /** The place of the next character or component to be read. */
  get place(): string {
    const next = this.#passed + 1;
    return this.isText ? `line ${next}, column ${this.#before + this.#at + 1}` : `component ${next}`;
  }

  error(code: RunTimeError, cause: string): CosError {
    return runTimeError(code, this.routine, `${this.name || `the file at ${this.address.toString(8)}`}: ${cause}`);
  }

  begin(mode: 'reading' | 'writing'): void {
    this.mode = mode;
    this.#isFilled = this.#isAtEnd = false;
    this.#passed = 0;
    this.#beginLine();
    this.clearBuffer();
  }

  clearBuffer(): void {
    this.buffer.fill(NO_VALUE);
  }

  get hasValue(): boolean {
    return this.buffer.some((word) => word !== NO_VALUE);
  }

  /** The code of a text file's present character, or `LINE_END` or `FILE_END`. */
  peek(): number {
    while (this.#at === this.#piece.length && !this.#pieceEndsLine && !this.#isAtEnd) {
      const { buffer, status } = p$osdrc(this.job, this.dataset as string, PIECE_CHARACTERS);
      this.#before += this.#at;
      [this.#piece, this.#at, this.#pieceEndsLine, this.#isAtEnd] = [buffer, 0, status === 0, status > 0];
    }
    if (this.#isAtEnd) return FILE_END;
    return this.#at < this.#piece.length ? this.#piece.charCodeAt(this.#at) : LINE_END;
  }

  /** Puts the present component in the buffer variable. Returns false at the end of the file, where there is none. */
  fill(): boolean {
    if (this.#isFilled) return !this.#isAtEnd;
    if (this.isText) {
      const code = this.peek();
      memoryOf(this.job).words[this.address + BUFFER_WORD] = BigInt(code === LINE_END ? BLANK : code);
    } else this.#readComponent();
    if (this.#isAtEnd) this.clearBuffer();
    this.#isFilled = true;
    return !this.#isAtEnd;
  }

  /** Requires a present component. */
  checkNotAtEnd(): void {
    if (this.isText ? this.peek() !== FILE_END : this.fill()) return;
    const count = `${this.#passed} ${this.isText ? 'line' : 'component'}${this.#passed === 1 ? '' : 's'}`;
    throw this.error('READ_PAST_EOF', `the file ends after ${count}`);
  }

  /** Passes the present component, without reading the next. */
  advance(): void {
    this.checkNotAtEnd();
    this.#isFilled = false;
    if (this.isText && this.#at < this.#piece.length) this.#at++;
    else {
      this.#passed++;
      this.#beginLine();
    }
  }

  #beginLine(): void {
    [this.#piece, this.#at, this.#before, this.#pieceEndsLine] = ['', 0, 0, false];
  }

  #readComponent(): void {
    const record = readRecord(this.job, this.dataset as string);
    if (record === undefined) this.#isAtEnd = true;
    else if (record.length === 8 * this.componentWords) this.buffer.set(wordsFromBytes(record));
    else {
      const cause = `${this.place} has ${record.length} bytes, not ${8 * this.componentWords}`;
      [this.mode, this.whyClosed] = ['closed', cause];
      throw this.error('BAD_INPUT', `${cause}; was it written as a file of another type?`);
    }
  }
}
