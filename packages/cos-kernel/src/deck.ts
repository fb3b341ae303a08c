// A deck is a run of files. The first holds the control statements, and the others become $IN.
import { BlockedReader, type ByteSource, type Dataset, MemoryStorage, readLines } from '@coslib/syslib';
import { isFileSeparator, linesOfText, startsLikeBlocked, writeLines } from '@coslib/syslib/library';
import { CosError } from '@coslib/word';
import { badArgument, decodeStoredText, describeValue } from '@coslib/word/library';
import { MOST_LINES, type SourceLine } from './jcl/statements.ts';
import { expanded, inFile } from './loader/contents.ts';

/** Text, with a line `/EOF` between files, or a blocked dataset; either may be gzipped. A source must be seekable. */
export type DeckContents = string | Uint8Array | ByteSource;

/** One named piece of a deck. */
export interface DeckPart {
  /** For messages. */
  readonly name: string;
  readonly contents: DeckContents;
}

/** One piece, or several that each start a new file. */
export type Deck = DeckContents | readonly DeckPart[];

function sourceOf(contents: DeckContents): ByteSource {
  if (typeof contents === 'string') return new MemoryStorage(new TextEncoder().encode(contents));
  if (ArrayBuffer.isView(contents)) return new MemoryStorage(contents);
  if (typeof contents?.read === 'function') return contents;
  throw badArgument('runJob', `a deck must be text, bytes or a ByteSource, not ${describeValue(contents)}`);
}

function addLine(lines: SourceLine[], text: string, origin: string): void {
  const number = lines.length + 1;
  if (text.includes('\0')) throw new CosError('NOT_TEXT', `line ${number} has a zero byte, so this is not a job deck`);
  if (number > MOST_LINES) throw new CosError('CS046', `there are over ${MOST_LINES} lines of control statements`);
  lines.push({ text, origin, number });
}

function copyFiles(source: ByteSource, firstFile: number, input: Dataset): void {
  const reader = new BlockedReader(source);
  const { records } = input;
  for (let mark = reader.next(); mark !== 'eod'; mark = reader.next()) {
    if (reader.file < firstFile) continue;
    if (mark === 'eof') records.endFile();
    else records.write(reader.bytes.subarray(reader.start, reader.end));
    if (mark === 'eor') records.endRecord(reader.unusedBits & 7);
  }
}

/** Editors leave blank lines at the end of a file. Those that are meant as data have a `/EOF` after them. */
function* withoutLastBlankLines(lines: Iterable<string>, seen: { lastLine?: string }): Generator<string, void> {
  const blanks: string[] = [];
  for (const line of lines) {
    if (line.trim() === '') {
      blanks.push(line);
      continue;
    }
    yield* blanks.splice(0);
    seen.lastLine = line;
    yield line;
  }
}

/** Adds a part's files to `input`, but its first to `statements` if that is given. */
function readPart({ name, contents }: DeckPart, input: Dataset, statements: SourceLine[] | undefined): void {
  const source = expanded(sourceOf(contents));
  if (startsLikeBlocked(source)) {
    if (statements)
      for (const text of readLines(source, { file: 1 })) addLine(statements, decodeStoredText(text), name);
    copyFiles(source, statements ? 2 : 1, input);
    return;
  }
  const lines = linesOfText(source);
  for (let line = statements && lines.next(); statements && line && !line.done; line = lines.next()) {
    if (isFileSeparator(line.value.trimStart())) break;
    addLine(statements, line.value, name);
  }
  const data: { lastLine?: string } = {};
  writeLines(input, withoutLastBlankLines(lines, data), statements ? statements.length + 2 : 1);
  if (data.lastLine === undefined ? !statements : !isFileSeparator(data.lastLine)) input.records.endFile();
}

/** Fills `input` from data alone. */
export function readData(contents: DeckContents, input: Dataset): void {
  readPart({ name: input.name, contents }, input, undefined);
  input.rewind();
}

/** Fills `input` and returns the lines of the control statements. */
export function readDeck(deck: Deck, input: Dataset): SourceLine[] {
  const parts: readonly DeckPart[] = Array.isArray(deck)
    ? deck
    : [{ name: 'the deck', contents: deck as DeckContents }];
  const statements: SourceLine[] = [];
  for (const [i, part] of parts.entries())
    inFile(part.name, () => readPart(part, input, i === 0 ? statements : undefined));
  if (!statements.some(({ text }) => /^\s*[^\s*]/.test(text))) {
    throw new CosError(
      'CS001',
      `${parts[0]?.name ?? 'the deck'}: there are no control statements; start with JOB,JN=name.`,
    );
  }
  input.rewind();
  return statements;
}
