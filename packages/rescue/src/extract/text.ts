import { BlankExpander, type ByteSink } from '@coslib/syslib/blocked';
import { type CharacterCode, decodeCharacters } from '@coslib/word';
import { checkRange } from '@coslib/word/library';
import type { Archive } from '../containers/archive.ts';
import { guessContent } from '../content/guess.ts';
import type { Output } from '../output.ts';
import type { RecordReader } from '../record-reader.ts';
import { AccentedText, hasAccents } from './accents.ts';
import { ItemBuffer, type RecordPart } from './items.ts';
import { type Selection, visitRecords } from './selection.ts';
import { type Extracted, extractTo } from './unblock.ts';

/** Which records `writeText` takes, and how it reads their characters. */
export interface TextOptions extends Selection, RecordPart {
  /** Default what the start of each file looks like. The text comes out as UTF-8; only `ascii`, if given, copies bytes. */
  readonly code?: CharacterCode;
  /** Cuts each record into lines of this many characters. */
  readonly width?: number;
  /** Default true, and only for ASCII in a COS dataset. */
  readonly expandBlanks?: boolean;
}

const LINE_FEED = 0x0a;
const ESCAPE = 0x1b;

/** Whether there are neither compressed blanks nor accents. Most text has none, and is then looked through only once. */
function isPlainAscii(bytes: Uint8Array, start: number, end: number): boolean {
  for (let i = start; i < end; i++) if (bytes[i] === ESCAPE || bytes[i] >= 0x80) return false;
  return true;
}

/** Writes one file's records as lines. */
class LineWriter {
  readonly #output: Output;
  readonly #code: CharacterCode;
  readonly #width: number;
  readonly #items: ItemBuffer | undefined;
  readonly #expander: BlankExpander | undefined;
  readonly #accented: AccentedText | undefined;
  #column = 0;
  #endsInEscape = false;

  constructor(output: Output, code: CharacterCode, expands: boolean, options: TextOptions) {
    const isPlain = code === 'ascii' && options.skip === undefined && options.count === undefined;
    this.#output = output;
    this.#code = code;
    this.#width = options.width ?? Number.POSITIVE_INFINITY;
    this.#items = isPlain ? undefined : new ItemBuffer(code === 'display' ? 6 : 8, options);
    this.#expander = expands && code === 'ascii' ? new BlankExpander() : undefined;
    this.#accented = code === 'ascii' && options.code === undefined ? new AccentedText() : undefined;
  }

  piece(reader: RecordReader, isLast: boolean): void {
    if (this.#items) {
      this.#items.add(reader, isLast);
      this.#items.drain((bytes, count): void => {
        this.#characters(decodeCharacters(this.#code, bytes, { count }).values, 0, count, reader.offset);
      });
    } else this.#characters(reader.bytes, reader.start, reader.end, reader.offset);
    if (this.#accented?.isEmpty === false) this.#text(this.#accented.take(isLast));
    if (!isLast) return;
    this.#items?.endRecord();
    this.#expander?.endRecord();
    this.#output.byte(LINE_FEED);
    this.#column = 0;
  }

  #characters(bytes: Uint8Array, start: number, end: number, offset: number): void {
    const isBetweenCharacters = !this.#endsInEscape && this.#accented?.isEmpty !== false;
    if ((!this.#expander && !this.#accented) || (isBetweenCharacters && isPlainAscii(bytes, start, end))) {
      this.#cut(bytes, start, end);
      return;
    }
    let hasRuns = this.#endsInEscape;
    if (this.#expander) for (let i = start; i < end && !hasRuns; i++) hasRuns = bytes[i] === ESCAPE;
    if (!hasRuns || !this.#expander) {
      this.#wrap(bytes, start, end);
      return;
    }
    const expanded = this.#expander.expand(bytes, start, end, offset);
    if (end > start) this.#endsInEscape = bytes[end - 1] === ESCAPE;
    this.#wrap(expanded, 0, expanded.length);
  }

  #endFullLine(): void {
    if (this.#column < this.#width) return;
    this.#output.byte(LINE_FEED);
    this.#column = 0;
  }

  #text(text: string): void {
    for (const piece of Number.isFinite(this.#width) ? text : [text]) {
      this.#endFullLine();
      this.#output.text(piece);
      this.#column++;
    }
  }

  #wrap(bytes: Uint8Array, start: number, end: number): void {
    if (this.#accented && (!this.#accented.isEmpty || hasAccents(bytes, start, end)))
      this.#accented.add(bytes, start, end);
    else this.#cut(bytes, start, end);
  }

  /** Writes characters that need nothing more than cutting into lines. */
  #cut(bytes: Uint8Array, start: number, end: number): void {
    for (let from = start; from < end; ) {
      this.#endFullLine();
      const to = Math.min(end, from + this.#width - this.#column);
      if (this.#code === 'ascii') this.#output.append(bytes, from, to);
      else for (let i = from; i < to; i++) this.#latin1(bytes[i]);
      this.#column += to - from;
      from = to;
    }
  }

  #latin1(code: number): void {
    if (code >= 0x80) this.#output.byte(0xc0 | (code >> 6));
    this.#output.byte(code < 0x80 ? code : 0x80 | (code & 0x3f));
  }
}

/**
 * Writes each record as a line of UTF-8 text.
 *
 * @param archive The input, from `openArchive`.
 * @param sink Receives the bytes. After an error, what it holds is not to be used.
 * @param options Which records, their character `code` (default guessed for each file), and a `width` at which to cut
 *   lines.
 * @returns The `records` read and the `bytes` written.
 * @throws `NO_SUCH_FILE` or `NO_SUCH_RECORD` if the input ends before the selection.
 * @throws `NOT_BLOCKED` if the input has no records.
 * @throws `SL004`, `SL006`, `SL074`, `BAD_RECORD_LENGTH` or `BAD_GZIP` for damage, unless it is being salvaged.
 * @throws `BAD_TAPE`, `BLOCK_COUNT`, `WRONG_VOLUME`, `IO100` to `IO104`, or `IO121` for a tape or foreign records that
 *   cannot be read.
 * @throws `BAD_ARGUMENT` if an option is out of range.
 */
export function writeText(archive: Archive, sink: ByteSink, options: TextOptions = {}): Extracted {
  if (options.width !== undefined) checkRange('writeText', 'width', options.width, 1);
  const expands = archive.format === 'cos' && (options.expandBlanks ?? true);
  return extractTo(sink, (output) => {
    let lines: LineWriter | undefined;
    return visitRecords(archive, options, {
      piece(reader: RecordReader, isLast: boolean): void {
        if (reader.start === reader.end && !lines) {
          if (isLast) output.byte(LINE_FEED);
          return;
        }
        lines ??= new LineWriter(output, options.code ?? codeOf(archive, reader, options.skip ?? 0), expands, options);
        lines.piece(reader, isLast);
      },
      endFile(): void {
        lines = undefined;
      },
    });
  });
}

/** A short record cannot outweigh the code that is usual in its container. */
function codeOf(
  { format, labels, recordFormat }: Archive,
  { bytes, start, end }: RecordReader,
  skip: number,
): CharacterCode {
  if (recordFormat === 'CZ') return 'display';
  const usual = format.startsWith('ibm') || labels?.standard === 'ibm' ? 'cp037' : 'ascii';
  const sample = bytes.subarray(start + skip, end);
  // EBCDIC's blank is ASCII's "@".
  if (sample.length < 8 || sample.every((byte) => byte === 0x40)) return usual;
  const { code = usual, isDoubtful } = guessContent(sample);
  // Any bytes are characters of a 6-bit code, so one of those needs more to speak for it.
  return code === 'ascii' || code === 'cp037' || (sample.length >= 24 && !isDoubtful) ? code : usual;
}
