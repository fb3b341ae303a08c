// The lines still to be assembled, as a stack. The source is at the bottom. Using a macro or a DUP pushes the lines
// that it makes, and the next line always comes from the top. So the assembler never calls itself to expand anything:
// it just reads on, and expansions nest by themselves.
import { drawnIn, Fault, parseStatement, type Statement } from './statement.ts';

export interface Line {
  readonly text: string;
  /** In the source, from 1. A line from a macro has that of the outermost call. */
  readonly number: number;
  /** The macro that made the line, and the column of the outermost call. */
  readonly origin?: { readonly macro: string; readonly column: number };
}

/** What made some lines, and how often they are read. */
export interface Expansion {
  readonly kind: 'source' | 'macro' | 'repetition';
  /** The label of a DUP or ECHO. */
  readonly name?: string;
  /** Default 1. */
  readonly repeats?: number;
  /** The lines of each round, from 0, if they differ from round to round. */
  readonly linesFor?: (round: number) => readonly Line[];
}

interface Frame extends Expansion {
  lines: readonly Line[];
  next: number;
  round: number;
}

const MOST_NESTING = 100;
export const MOST_GENERATED = 500_000;
export const LONGEST_STATEMENT = 10_000;

/** A fault after which assembly cannot usefully go on. */
export class FatalFault extends Fault {}

/** Splits at any line ending, and joins a line to the operand before it if it starts with a comma, or that ends in ^. */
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
    const mayJoin =
      previous && previous.text.length <= LONGEST_STATEMENT && (text.startsWith(',') || previous.text.includes('^'));
    const operand = mayJoin ? parseStatement(previous.text).operand : undefined;
    const isAppended = operand !== undefined && /[,(+\-*/]\^$/.test(operand.bare);
    if (previous && operand && (isAppended || text.startsWith(','))) {
      const head = previous.text.slice(0, operand.column - 1 + operand.text.length - Number(isAppended));
      lines[lines.length - 1] = { ...previous, text: head + text.slice(Number(!isAppended)).trimStart() };
    } else lines.push({ text, number: i + 1 });
  }
  return lines;
}

export class Input {
  /** The settings of EDIT and FORMAT, the latest last. */
  readonly editing: string[] = [];
  readonly formats: string[] = [];
  readonly #frames: Frame[];
  readonly #passOver: (line: Line) => Statement;
  #generated = 0;

  /** `passOver` is given the lines that are read but not assembled, and cuts each into its fields. */
  constructor(source: string, passOver: (line: Line) => Statement) {
    this.#frames = [{ kind: 'source', lines: sourceLines(source), next: 0, round: 0 }];
    this.#passOver = passOver;
  }

  /** Whether micros are replaced. */
  get edits(): boolean {
    return this.editing.at(-1) !== 'OFF';
  }

  next(): Line | undefined {
    for (let frame = this.#frames.at(-1); frame; frame = this.#frames.at(-1)) {
      if (frame.next < frame.lines.length) {
        const line = frame.lines[frame.next++];
        return frame.kind === 'source' && this.formats.at(-1) === 'NEW' ? { ...line, text: drawnIn(line.text) } : line;
      }
      if (++frame.round < (frame.repeats ?? 1)) {
        frame.next = 0;
        frame.lines = frame.linesFor?.(frame.round) ?? frame.lines;
      } else this.#frames.pop();
    }
    return undefined;
  }

  /** Has lines read next. */
  insert(place: { readonly column: number }, lines: readonly Line[], expansion: Expansion): void {
    const { repeats = 1, linesFor } = expansion;
    this.#generated += lines.length * repeats;
    if (this.#frames.length > MOST_NESTING) throw new FatalFault(place, `macros nest at most ${MOST_NESTING} deep`);
    if (this.#generated > MOST_GENERATED)
      throw new FatalFault(place, `macros and DUP make at most ${MOST_GENERATED} lines`);
    if (repeats > 0 && lines.length > 0)
      this.#frames.push({ ...expansion, lines: linesFor?.(0) ?? lines, next: 0, round: 0 });
  }

  /**
   * Drops the rest of the innermost expansion of a kind, or of the one with a name. With `goesOn`, only the rest of its
   * present round. False if there is none.
   */
  leave(kind: Expansion['kind'], name = '', goesOn = false): boolean {
    const at = this.#frames.findLastIndex((frame) => frame.kind === kind && (name === '' || frame.name === name));
    if (at < 0) return false;
    for (const { lines, repeats = 1, round } of this.#frames.splice(at + Number(goesOn)))
      this.#generated -= lines.length * (repeats - 1 - round);
    if (goesOn) this.#frames[at].next = this.#frames[at].lines.length;
    return true;
  }

  /** Reads statements, without comment lines, up to and including the one for which `isLast` holds. */
  takeUntil(
    place: { readonly column: number },
    wanted: string,
    isLast: (statement: Statement, count: number) => boolean,
  ): Line[] {
    const taken: Line[] = [];
    for (let line = this.next(); line; line = this.next()) {
      const statement = this.#passOver(line);
      if (statement.label.text === '' && statement.result.text === '') continue;
      taken.push(line);
      if (isLast(statement, taken.length)) return taken;
    }
    throw new FatalFault(place, `the source ends before ${wanted}`);
  }
}
