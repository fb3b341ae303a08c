// CSV and JSON lines. Reals are written with the fewest digits that read back exactly.
import { elementName } from '../layout/fields.ts';
import type { ColumnSource, Rows } from '../layout/rows.ts';
import { textOf } from '../layout/text.ts';
import type { Block } from '../layout/types.ts';
import type { Output } from '../output.ts';
import { isTooWide, restartsAt, visitPieces } from './pieces.ts';
import type { TableTarget, TableWriter } from './types.ts';

type Cell = (index: number) => string;

/** How a format spells a row. */
interface Spelling {
  cell(column: ColumnSource, block: Block, isNullable: boolean): Cell;
  /** What stands before and after the values of column `index`, of which there may be none. */
  around(column: ColumnSource, index: number): [before: string, after: string];
  /** The dimensions that brackets mark, if any. */
  readonly nests: boolean;
  readonly lineEnd: string;
}

const TEXT_BETWEEN_FLUSHES = 65_536;

function realText(value: number): string {
  return value === 0 && 1 / value < 0 ? '-0' : String(value);
}

/** A spreadsheet would run a cell that starts like a formula, so it gets the apostrophe that means "text". */
function csvText(text: string): string {
  const safe = /^([\t\r]|\s*[=+\-@])/.test(text) ? `'${text}` : text;
  return /[",;\t\r\n]|^ /.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

function exactCell({ kind }: ColumnSource, { values, absent }: Block, nothing: string): Cell {
  const cell: Cell =
    kind === 'logical' ? (i): string => (values[i] ? 'true' : 'false') : (i): string => String(values[i]);
  return absent ? (i): string => (absent[i] ? nothing : cell(i)) : cell;
}

function csvCell(column: ColumnSource, block: Block, isNullable: boolean): Cell {
  const { values } = block;
  if (column.kind === 'text') return (i): string => csvText(textOf(values as Uint8Array, i, column.field.length));
  if (column.kind !== 'real') return exactCell(column, block, '');
  return (i): string => (isNullable && Number.isNaN(values[i]) ? '' : realText(values[i] as number));
}

function jsonReal(value: number): string {
  if (Number.isFinite(value)) return realText(value);
  // JSON has no infinity, but parsers take this for one.
  return Number.isNaN(value) ? 'null' : value > 0 ? '1e999' : '-1e999';
}

function jsonCell(column: ColumnSource, block: Block): Cell {
  const { values } = block;
  if (column.kind === 'text')
    return (i): string => JSON.stringify(textOf(values as Uint8Array, i, column.field.length));
  return column.kind === 'real' ? (i): string => jsonReal(values[i] as number) : exactCell(column, block, 'null');
}

/** The text of `count` cells from `index`, which are the values of their row from number `first`. */
function cellsOf(
  cell: Cell,
  index: number,
  first: number,
  count: number,
  nesting: readonly number[] | undefined,
): string {
  let text = '';
  for (let k = first; k < first + count; k++) {
    const depth = nesting ? restartsAt(nesting, k) : 0;
    if (k > 0) text += depth > 0 ? `${']'.repeat(depth)},${'['.repeat(depth)}` : ',';
    text += cell(index + k - first);
  }
  return text;
}

function lineWriter(
  { output, columns: headings }: TableTarget,
  { cell, around, nests, lineEnd }: Spelling,
): TableWriter {
  const nestingOf = ({ shape }: ColumnSource): readonly number[] | undefined =>
    nests && shape.length > 1 ? shape : undefined;
  const pending = new PendingText(output);

  function writeWide({ count, columns }: Rows): void {
    for (let row = 0; row < count; row++) {
      for (const [i, column] of columns.entries()) {
        const [before, after] = around(column, i);
        pending.add(before);
        visitPieces(column, row, (block, first, size) =>
          pending.add(cellsOf(cell(column, block, headings[i].isNullable), 0, first, size, nestingOf(column))),
        );
        pending.add(after);
      }
      pending.add(`${lineEnd}\n`);
    }
  }

  function writeNarrow({ count, columns }: Rows): void {
    const parts = columns.map((column, i): ((row: number) => string) => {
      const { width } = column;
      const cells = cell(column, column.read(0, count * width), headings[i].isNullable);
      const [before, after] = around(column, i);
      if (width !== 1) return (row) => before + cellsOf(cells, row * width, 0, width, nestingOf(column)) + after;
      return before || after ? (row): string => before + cells(row) + after : cells;
    });
    for (let row = 0; row < count; row++) {
      let line = parts[0](row);
      for (let i = 1; i < parts.length; i++) line += parts[i](row);
      // CSV readers skip an empty line.
      pending.add(`${line || '""'}${lineEnd}\n`);
    }
  }

  return {
    write: (rows: Rows): void => (isTooWide(rows) ? writeWide(rows) : writeNarrow(rows)),
    finish: (): void => pending.flush(),
  };
}

/** Gathers short texts, which are slow to encode one by one. */
class PendingText {
  readonly #output: Output;
  #text = '';

  constructor(output: Output) {
    this.#output = output;
  }

  add(text: string): void {
    this.#text += text;
    if (this.#text.length >= TEXT_BETWEEN_FLUSHES) this.flush();
  }

  flush(): void {
    this.#output.text(this.#text);
    this.#text = '';
  }
}

function writeHeadings({ output, columns }: TableTarget): void {
  const pending = new PendingText(output);
  for (const [i, { field, shape, width }] of columns.entries()) {
    for (let k = 0; k < width; k++) pending.add((i + k > 0 ? ',' : '') + csvText(elementName(field.name, shape, k)));
  }
  pending.add('\n');
  pending.flush();
}

/** A heading line, unless the values are bare, and then a line for each row with a cell for each value. */
export function csvWriter(target: TableTarget): TableWriter {
  if (!target.isBare) writeHeadings(target);
  return lineWriter(target, { cell: csvCell, around: (_, i) => [i > 0 ? ',' : '', ''], nests: false, lineEnd: '' });
}

/** An object on each line, with arrays nested as deep as their shapes; or bare values. */
export function jsonLinesWriter(target: TableTarget): TableWriter {
  const { isBare, columns } = target;
  const keys = columns.map(({ field }, i) => (isBare ? '' : `${i > 0 ? ',' : '{'}${JSON.stringify(field.name)}:`));
  const around: Spelling['around'] = ({ shape, width }, i) => {
    const depth = width === 0 ? 1 : shape.length;
    return [keys[i] + '['.repeat(depth), ']'.repeat(depth)];
  };
  return lineWriter(target, { cell: jsonCell, around, nests: true, lineEnd: isBare ? '' : '}' });
}
