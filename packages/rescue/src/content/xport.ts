// SAS transport (XPORT) files, versions 5 and 8. They are lines of 80 bytes. Each member is a table: header lines, an
// entry that describes each column, and then the rows end to end, with blanks to fill out the last line.
import { ByteBuilder } from '@coslib/syslib/buffers';
import { decodeText } from '@coslib/word';
import { plural } from '../faults.ts';
import type { Guess } from './types.ts';

const LINE = 80;
const HEADER = 'HEADER RECORD*******';
const LONGEST_HEADER = 0x20_0000;
const MOST_MEMBERS = 1000;
/** Places in a column's entry. */
const AT = { type: 0, length: 4, name: 8, position: 84, longName: 88 };

export const XPORT: Guess = {
  kind: 'xport',
  description: 'a SAS transport file, with IBM reals',
  reason: 'it starts with a library header record',
};

function text(bytes: Uint8Array, start: number, length: number): string {
  return decodeText('ascii', bytes.subarray(start, start + length)).replace(/[ \0]+$/, '');
}

export function startsAsXport(bytes: Uint8Array): boolean {
  return text(bytes, 0, HEADER.length + 3) === `${HEADER}LIB`;
}

/** A name that a layout accepts, and has not had. */
function fieldName(name: string, used: Set<string>): string {
  const plain = name.replace(/\W/g, '_').replace(/^(?![A-Za-z_])/, '_');
  let unique = plain;
  for (let i = 2; used.has(unique); i++) unique = `${plain}_${i}`;
  used.add(unique);
  return unique;
}

/** The layout of a row and its length, from a member's header lines. */
function rowOf(header: Uint8Array): { layout: string; bytes: number; columns: number } | undefined {
  const isLong = text(header, HEADER.length, 6) === 'MEMBV8';
  const entryBytes = Number(text(header, 74, 4));
  const columns = Number(text(header, 4 * LINE + 48, 10));
  if (!(entryBytes >= 136 && columns > 0 && 5 * LINE + columns * entryBytes <= header.length)) return undefined;
  const view = new DataView(header.buffer, header.byteOffset, header.length);
  const [used, fields] = [new Set<string>(), [] as string[]];
  let [at, bytes] = [0, 0];
  for (let entry = 5 * LINE; fields.length < columns; entry += entryBytes) {
    const [length, position] = [view.getUint16(entry + AT.length), view.getUint32(entry + AT.position)];
    const isNumber = view.getUint16(entry + AT.type) === 1;
    if (length < (isNumber ? 2 : 1) || (isNumber && length > 8)) return undefined;
    const name = fieldName((isLong && text(header, entry + AT.longName, 32)) || text(header, entry + AT.name, 8), used);
    const type = isNumber ? `ibm${8 * length} missing sas` : `ascii[${length}]`;
    fields.push(`${position === at ? '' : `at ${position}; `}${name}: ${type}`);
    at = position + length;
    bytes = Math.max(bytes, at);
  }
  return { layout: fields.join('; '), bytes, columns };
}

/** Finds the tables of a transport file as it streams past. */
export class XportScanner {
  readonly #tables: Guess[] = [];
  readonly #line = new Uint8Array(LINE);
  readonly #header = new ByteBuilder();
  #isInHeader = false;
  #position = 0;
  /** Where the current member's rows start, and where the last byte that is not a blank ends. */
  #rowsStart: number | undefined;
  #written = 0;

  add(bytes: Uint8Array, start: number, end: number): void {
    for (let i = start; i < end; i++) {
      const column = this.#position++ % LINE;
      this.#line[column] = bytes[i];
      if (column === LINE - 1) this.#takeLine();
    }
  }

  #takeLine(): void {
    const line = this.#line;
    const kind = line[0] === 0x48 && text(line, 0, HEADER.length) === HEADER ? text(line, HEADER.length, 8) : '';
    if (kind === 'MEMBER' || kind === 'MEMBV8') {
      this.#endMember(this.#position - LINE);
      [this.#isInHeader, this.#header.length] = [true, 0];
    }
    if (this.#isInHeader && this.#header.length < LONGEST_HEADER) this.#header.append(line);
    if (this.#isInHeader && (kind === 'OBS' || kind === 'OBSV8'))
      [this.#isInHeader, this.#rowsStart] = [false, this.#position];
    this.#written = this.#position - LINE + line.findLastIndex((byte) => byte !== 0x20) + 1;
  }

  #endMember(end: number): void {
    const [skip, header] = [this.#rowsStart, this.#header.view()];
    const row = skip === undefined ? undefined : rowOf(header);
    this.#rowsStart = undefined;
    if (!row || skip === undefined || this.#tables.length === MOST_MEMBERS) return;
    // Rows of blanks in the last line are its filling.
    const written =
      end === this.#position || end + LINE === this.#position ? Math.max(this.#written, end - LINE + 1) : end;
    const count = Math.min(Math.floor((end - skip) / row.bytes), Math.max(0, Math.ceil((written - skip) / row.bytes)));
    const name = text(header, 2 * LINE + 8, text(header, HEADER.length, 6) === 'MEMBV8' ? 32 : 8);
    const reason = `its header gives the table ${name} ${plural(row.columns, 'column')}, and ${plural(count, 'row')} follow`;
    this.#tables.push({ ...XPORT, reason, layout: row.layout, skip, count });
  }

  /** A guess for each table, once the whole file has been added; or a bare one if no header could be read. */
  finish(): Guess[] {
    if (this.#position % LINE !== 0) this.#written = this.#position;
    this.#endMember(this.#position);
    return this.#tables.length > 0 ? this.#tables : [XPORT];
  }
}
