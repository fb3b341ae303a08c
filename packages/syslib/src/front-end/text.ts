// Text files as people save them, to and from text records.

import { CosError } from '@coslib/word';
import { bytesToText, encodeStoredText, textToBytes, utf16EncodingOf } from '@coslib/word/library';
import type { Dataset } from '../datasets/dataset.ts';
import type { Records } from '../datasets/records.ts';
import { chunksOf } from '../storage/transfer.ts';
import type { ByteSource } from '../storage/types.ts';

const LONGEST_LINE = 2 ** 24;

/**
 * Tests whether a line of text stands for an end of file.
 *
 * @param line The line, without its line end.
 * @returns True for `/EOF` in either case, with only blanks or tabs after it.
 */
export function isFileSeparator(line: string): boolean {
  return /^\/eof[ \t]*$/i.test(line);
}

/** A line that is not valid UTF-8 is taken as Latin-1, which keeps every byte. */
function decodeNarrow(line: string): string {
  if (!/[\x80-\xff]/.test(line)) return line;
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(Uint8Array.from(line, (c) => c.charCodeAt(0)));
  } catch {
    return line;
  }
}

/** The lines that each chunk of a text file completes. */
export function* lineBatches(chunks: Iterable<Uint8Array>): Generator<string[], void> {
  let wide: TextDecoder | undefined;
  let rest: string | undefined;
  const finish = (line: string): string => (wide ? line : decodeNarrow(line));
  for (const chunk of chunks) {
    const encoding = rest === undefined ? utf16EncodingOf(chunk) : undefined;
    if (encoding) wide = new TextDecoder(encoding);
    const text: string = (rest ?? '') + (wide ? wide.decode(chunk, { stream: true }) : bytesToText(chunk));
    // A CR at the very end may be the first half of a CRLF.
    const lines = text.split(/\r\n|\n|\r(?!$)/);
    rest = lines.pop() ?? '';
    if (rest.length > LONGEST_LINE) throw new CosError('NOT_TEXT', `a line is longer than ${LONGEST_LINE} characters`);
    yield lines.map(finish);
  }
  // Old editors end a file with control-Z.
  if (rest?.endsWith('\x1a')) rest = rest.slice(0, -1);
  if (rest) yield [finish(rest.replace(/\r$/, ''))];
}

/**
 * Reads the lines of a text file in UTF-8, UTF-16 or Latin-1, ended by LF, CRLF or CR.
 *
 * @param source The file's bytes, which are read in order.
 * @returns Each line in turn, without its line end.
 * @throws `NOT_TEXT` during iteration, if a line has over 16,777,216 characters.
 */
export function* linesOfText(source: ByteSource): Generator<string, void> {
  for (const lines of lineBatches(chunksOf(source))) yield* lines;
}

/** The lines of a string, which may have a byte-order mark and any line ends, as a file may. */
export function linesOfString(text: string): string[] {
  const lines = text.slice(text.startsWith('\ufeff') ? 1 : 0, text.endsWith('\x1a') ? -1 : undefined).split(/\r\n?|\n/);
  return lines.at(-1) === '' ? lines.slice(0, -1) : lines;
}

/** A letter and its accent fit one byte only when they are one character. */
const composed = (line: string): string => (/[\u0300-\u036f]/.test(line) ? line.normalize() : line);

/** Adds a line of a text file as a record, or for `/EOF` ends a file. */
export function addLine(records: Pick<Records, 'endFile' | 'writeLine'>, line: string): void {
  if (line.includes('\0')) throw new CosError('NOT_TEXT', 'there is a zero byte, so this is not text');
  if (isFileSeparator(line)) records.endFile();
  else records.writeLine(composed(line));
}

/** Lines that only FORTRAN, CAL, NAMELIST input and control statements have. */
const LANGUAGE_LINES = [
  /^(?: {6}|[\d ]{0,5}\t|\d[\d ]{4} )\s*(?:END\s*(?:!|$|\d{4,}\s*$)|(?:PROGRAM|SUBROUTINE|IDENT|COMMON|PARAMETER|DIMENSION|IMPLICIT|INTEGER|REAL|LOGICAL|CHARACTER|DATA)\b)/i,
  /^\s*[$&][A-Z]\w*(?:\s*$|\s+[A-Z]\w*\s*[=(]|\s*[!;])/i,
  /^\s*(?:JOB\s*[,(]|(?:END)?PROC\.|\w+[,(]\s*(?:DN|I|O)=)/i,
];

const isOfLanguage = (line: string): boolean => LANGUAGE_LINES.some((pattern) => pattern.test(line.slice(0, 132)));

/**
 * Adds lines of text to a dataset, a record for each. A line `/EOF` ends a file.
 *
 * A character beyond Latin-1 takes several bytes, which would shift the columns of data. So only a file that looks like
 * FORTRAN, CAL, NAMELIST input or control statements may have one, as in a comment; such lines are stored in UTF-8.
 *
 * @param dataset A blocked dataset, which is written from where it stands.
 * @param lines The lines, without line ends.
 * @param firstLine The first line's number in error messages. Default 1.
 * @throws `NOT_TEXT` if a line has a null, or `BAD_CHARACTER` if a file of data has a character beyond Latin-1.
 * @throws `INITIATOR_IN_TEXT` if a line has the byte that marks compressed blanks, or `SL022` if the dataset is
 *   unblocked.
 * @throws `SL016` if the end of data has been written.
 * @throws `RECORD_LENGTH` if the dataset is random and the record differs in length from the one that it replaces.
 * @throws `AB007` if the job may not write the dataset, `DATASET_LIMIT` if it is too large, or `SL007` if it is
 *   released.
 */
export function writeLines(dataset: Dataset, lines: Iterable<string>, firstLine = 1): void {
  const { records } = dataset;
  let number = firstLine;
  let isLanguage = false;
  let firstWide: { line: string; number: number } | undefined;
  const checkFile = (): void => {
    if (firstWide && !isLanguage) {
      number = firstWide.number;
      textToBytes(firstWide.line);
    }
    [firstWide, isLanguage] = [undefined, false];
  };
  try {
    for (const given of lines) {
      const line = composed(given);
      const stored = encodeStoredText(line);
      if (stored !== line) firstWide ??= { line, number };
      if (isFileSeparator(line)) checkFile();
      else isLanguage ||= isOfLanguage(line);
      addLine(records, stored);
      number++;
    }
    checkFile();
  } catch (error) {
    if (!(error instanceof CosError)) throw error;
    throw new CosError(error.code, `line ${number}: ${error.message}`);
  }
}
