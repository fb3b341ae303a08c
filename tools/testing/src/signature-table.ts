import { expect, test } from 'vitest';
import { describeWithShared, readSharedTable } from './shared.ts';

interface TableRow {
  readonly name: string;
  readonly face: string;
  readonly group: string;
  readonly evidence: string;
  readonly status: string;
  readonly note?: string;
  readonly run: unknown;
}

/** Tests a library's signature table against its exports and against its routine list, or some groups of the list. */
export function testSignatureTable(
  library: string,
  table: readonly TableRow[],
  exports: Readonly<Record<string, unknown>>,
  groups?: readonly string[],
): void {
  test(`${library}: each export in the table is exported under its name in lower case`, () => {
    const wrong = table.filter((row) => row.face === 'export' && exports[row.name.toLowerCase()] !== row.run);
    expect(wrong.map((row) => row.name)).toEqual([]);
  });

  test(`${library}: names are unique, and whatever is not plainly implemented says why`, () => {
    expect(new Set(table.map((row) => row.name)).size).toBe(table.length);
    expect(table.filter((row) => row.status !== 'implemented' && !row.note).map((row) => row.name)).toEqual([]);
  });

  describeWithShared(`${library}: the routine list`, () => {
    test('every row is in the table with its face, group and evidence', () => {
      const rows = readSharedTable(`routines/${library}.tsv`).filter((row) => groups?.includes(row.group) ?? true);
      const key = (row: Partial<TableRow>): string => `${row.name} ${row.face} ${row.group} ${row.evidence}`;
      const declared = new Set(table.map(key));
      expect(rows.length).toBeGreaterThan(0);
      expect(rows.map(key).filter((row) => !declared.has(row))).toEqual([]);
    });
  });
}
