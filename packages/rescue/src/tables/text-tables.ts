// CSV and JSON lines. Reals are written with the fewest digits that read back exactly.
import { type Column, type Table, textAt } from '../layout/decode.ts';
import type { TableTarget, TableWriter } from './types.ts';

type Cell = (index: number) => string;

const TEXT_BETWEEN_FLUSHES = 65_536;

function realText(value: number): string {
  return value === 0 && 1 / value < 0 ? '-0' : String(value);
}

/** A spreadsheet would run a cell that starts like a formula, so it gets the apostrophe that means "text". */
function csvText(text: string): string {
  const safe = /^([\t\r]|\s*[=+\-@])/.test(text) ? `'${text}` : text;
  return /[",;\t\r\n]|^ /.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

function csvCell(column: Column): Cell {
  const { kind, values, field } = column;
  if (kind === 'text') return (i): string => csvText(textAt(column, i));
  if (kind === 'logical') return (i): string => (values[i] ? 'true' : 'false');
  if (kind === 'integer') return (i): string => String(values[i]);
  return (i): string => (field.missing !== undefined && Number.isNaN(values[i]) ? '' : realText(values[i] as number));
}

function jsonReal(value: number): string {
  if (Number.isFinite(value)) return realText(value);
  // JSON has no infinity, but parsers take this for one.
  return Number.isNaN(value) ? 'null' : value > 0 ? '1e999' : '-1e999';
}

function jsonCell(column: Column): Cell {
  if (column.kind === 'text') return (i): string => JSON.stringify(textAt(column, i));
  return column.kind === 'real' ? (i): string => jsonReal(column.values[i] as number) : csvCell(column);
}

function cellsOfRow(cell: Cell, width: number, row: number): string {
  let text = cell(row * width);
  for (let k = 1; k < width; k++) text += `,${cell(row * width + k)}`;
  return text;
}

function lineWriter({ output }: TableTarget, lineOf: (table: Table) => (row: number) => string): TableWriter {
  return {
    write(table: Table): void {
      const line = lineOf(table);
      let text = '';
      for (let row = 0; row < table.rows; row++) {
        text += `${line(row)}\n`;
        if (text.length < TEXT_BETWEEN_FLUSHES) continue;
        output.text(text);
        text = '';
      }
      output.text(text);
    },
  };
}

function joined(parts: ((row: number) => string)[]): (row: number) => string {
  return parts.length === 1 ? parts[0] : (row): string => parts.map((part) => part(row)).join(',');
}

export function csvWriter(target: TableTarget): TableWriter {
  const headings = ({ field: { name, repeats }, width }: Column): string =>
    repeats.length === 0 ? name : cellsOfRow((k) => `${name}[${k + 1}]`, width, 0);
  if (!target.isBare) target.output.text(`${target.columns.map(headings).join(',')}\n`);
  return lineWriter(target, ({ columns }) => {
    const line = joined(
      columns.map((column) => {
        const cell = csvCell(column);
        return (row: number): string => cellsOfRow(cell, column.width, row);
      }),
    );
    // Readers skip an empty line.
    return (row): string => line(row) || '""';
  });
}

export function jsonLinesWriter(target: TableTarget): TableWriter {
  return lineWriter(target, ({ columns }) => {
    if (target.isBare) return jsonCell(columns[0]);
    const members = joined(
      columns.map((column) => {
        const [key, cell] = [JSON.stringify(column.field.name), jsonCell(column)];
        const [open, close] = column.field.repeats.length > 0 ? ['[', ']'] : ['', ''];
        return (row: number): string => `${key}:${open}${cellsOfRow(cell, column.width, row)}${close}`;
      }),
    );
    return (row): string => `{${members(row)}}`;
  });
}
