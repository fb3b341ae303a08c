// The rows of the instruction table, parsed, and the encodings of their expressions.
import { INSTRUCTION_TABLE } from './table.ts';

export interface Form {
  /** The six octal places of the first parcel. */
  readonly code: string;
  readonly parcels: 1 | 2;
  readonly result: string;
  readonly operand: string;
  readonly encoding: string | undefined;
  readonly alias: boolean;
}

/** A register in a form, such as `Ai` or `Bjk`: its bank, and the places that hold its number. */
export const REGISTER_PLACEHOLDER: RegExp = /(S[BTM]|[ABSTV])(jk|[hijk])/g;

/** How an expression is held: in which low bits of the instruction, and what those bits hold for a value. */
export interface Encoding {
  readonly width: number;
  readonly shift: number;
  readonly least: number;
  readonly most: number;
  readonly toField: (value: number) => number;
  readonly toValue: (field: number) => number;
}

const same = (value: number): number => value;
const from64 = (value: number): number => 64 - value;
const complement = (value: number): number => ~value;
const plain = (width: number, least = 0): Encoding => ({
  width,
  shift: 0,
  least,
  most: 2 ** width - 1,
  toField: (value: number): number => value & (2 ** width - 1),
  toValue: same,
});

export function encodingOf(name: string): Encoding {
  switch (name) {
    case 'j':
      return { ...plain(3), shift: 3 };
    case 'jk':
      return plain(6);
    case 'ijk':
      return plain(9);
    case '64-jk':
      return { ...plain(6), least: 1, most: 64, toField: from64, toValue: from64 };
    case 'jkm':
      return plain(22);
    case '#jkm':
      return { ...plain(22), least: -(2 ** 22), most: -1, toField: complement, toValue: complement };
    case 'word':
      // Addresses wrap at 22 bits, so those just below the top read better as small negative offsets.
      return {
        ...plain(22, -(2 ** 21)),
        toValue: (field: number): number => (field >> 16 === 63 ? field - 2 ** 22 : field),
      };
    case 'parcel':
      return plain(24);
    case 'ijkm':
      return plain(24, -(2 ** 23));
    default:
      return { ...plain(0), least: Number(name), most: Number(name), toValue: (): number => Number(name) };
  }
}

let forms: Form[] | undefined;

export function allForms(): readonly Form[] {
  forms ??= INSTRUCTION_TABLE.trim()
    .split('\n')
    .map((row): Form => {
      const [marked, result, operand = '', encoding] = row.split(/ +/);
      const code = marked.replace('~', '');
      return {
        code: code.slice(0, 6),
        parcels: code.length > 6 ? 2 : 1,
        result,
        operand,
        encoding,
        alias: code !== marked,
      };
    });
  return forms;
}

/** Opcodes 010 to 017 are jumps while the top bit of i is clear, and load Ah when it is set. */
export const LONG_LOAD_BIT = 0o400;
