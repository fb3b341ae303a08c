// The lines still to be assembled: the source, under any expansions of macros and DUP.
import { Fault, parseStatement, type Statement } from './statement.ts';

export interface Line {
  readonly text: string;
  /** In the source, from 1. A line from a macro has that of the outermost call. */
  readonly number: number;
  /** The macro that made the line, and the column of the outermost call. */
  readonly origin?: { readonly macro: string; readonly column: number };
}

interface Frame {
  readonly lines: readonly Line[];
  next: number;
  repeats: number;
}

const MOST_NESTING = 100;
const MOST_GENERATED = 500_000;
export const LONGEST_STATEMENT = 10_000;

/** A fault after which assembly cannot usefully go on. */
export class FatalFault extends Fault {}

/** Splits at any line ending, and joins a line that starts with a comma to the operand of the one before. */
function sourceLines(source: string): Line[] {
  const lines: Line[] = [];
  const texts = source
    .replace(/^\uFEFF/, '')
    // DOS editors end a file with control-Z.
    .replace(/(?:\r\n|\r|\n)?\cZ?$/, '')
    .split(/\r\n|\r|\n/);
  for (const [i, raw] of texts.entries()) {
    const text = raw.replaceAll('\f', '');
    const previous = lines.at(-1);
    if (text.startsWith(',') && previous && previous.text.length <= LONGEST_STATEMENT) {
      const { operand } = parseStatement(previous.text);
      const head = previous.text.slice(0, operand.column - 1 + operand.text.length);
      lines[lines.length - 1] = { ...previous, text: head + text.slice(1).trimStart() };
    } else lines.push({ text, number: i + 1 });
  }
  return lines;
}

export class Input {
  readonly #frames: Frame[];
  readonly #onSkip: (line: Line) => void;
  #generated = 0;

  /** `onSkip` is told of the lines that are read but not assembled. */
  constructor(source: string, onSkip: (line: Line) => void) {
    this.#frames = [{ lines: sourceLines(source), next: 0, repeats: 1 }];
    this.#onSkip = onSkip;
  }

  next(): Line | undefined {
    for (let frame = this.#frames.at(-1); frame; frame = this.#frames.at(-1)) {
      if (frame.next < frame.lines.length) return frame.lines[frame.next++];
      if (--frame.repeats > 0) frame.next = 0;
      else this.#frames.pop();
    }
    return undefined;
  }

  /** Has lines read next, `repeats` times over. */
  insert(place: { readonly column: number }, lines: readonly Line[], repeats = 1): void {
    this.#generated += lines.length * repeats;
    if (this.#frames.length > MOST_NESTING) throw new FatalFault(place, `macros nest at most ${MOST_NESTING} deep`);
    if (this.#generated > MOST_GENERATED)
      throw new FatalFault(place, `macros and DUP make at most ${MOST_GENERATED} lines`);
    if (repeats > 0 && lines.length > 0) this.#frames.push({ lines, next: 0, repeats });
  }

  /** Reads statements, without comment lines, up to and including the one for which `isLast` holds. */
  takeUntil(
    place: { readonly column: number },
    wanted: string,
    isLast: (statement: Statement, count: number) => boolean,
  ): Line[] {
    const taken: Line[] = [];
    for (let line = this.next(); line; line = this.next()) {
      this.#onSkip(line);
      const statement = parseStatement(line.text);
      if (statement.label.text === '' && statement.result.text === '') continue;
      taken.push(line);
      if (isLast(statement, taken.length)) return taken;
    }
    throw new FatalFault(place, `the source ends before ${wanted}`);
  }
}
