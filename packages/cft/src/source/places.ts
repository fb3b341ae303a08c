// Lines, statements, and places in them.

/** Columns 7 to 72 of a line hold its part of a statement. */
export const FIELD_WIDTH = 66;

export interface SourceLine {
  readonly file: string;
  /** From 1, within its file. */
  readonly number: number;
  /** From 0, among all the lines read, included ones too. */
  readonly index: number;
  readonly text: string;
  /** Where column 7 is in `text`, which a tab may have moved. */
  readonly fieldStart: number;
}

export interface SourceStatement {
  /** 0 if there is none. */
  readonly label: number;
  /** The fields of its lines, each filled with blanks to the full width. */
  readonly text: string;
  readonly lines: readonly SourceLine[];
  /** It comes from `CDIR$` lines. */
  readonly isDirective: boolean;
}

/** A character of a statement. */
export interface Place {
  readonly statement: SourceStatement;
  /** An index into the statement's text, or `AT_LABEL`. */
  readonly at: number;
}

export const AT_LABEL = -1;

/** The line of a place, and its column from 1. */
export function locate({ statement: { lines }, at }: Place): [line: SourceLine, column: number] {
  if (at === AT_LABEL) return [lines[0], 1 + Math.max(0, lines[0].text.search(/\S/))];
  const index = Math.min(Math.floor(at / FIELD_WIDTH), lines.length - 1);
  const line = lines[index];
  return [line, 1 + line.fieldStart + at - index * FIELD_WIDTH];
}
