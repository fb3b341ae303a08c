import { formatParcelAddress } from '../instructions/decode.ts';
import { readField } from '../object/bit-fields.ts';
import type { Line } from './input.ts';
import type { Section } from './section.ts';
import type { Value } from './value.ts';

/** A line, and the bits that it filled. */
export interface Listed {
  readonly line: Line;
  readonly errors: string[];
  /** It is listed only if it has errors. */
  isHidden?: boolean;
  code?: {
    readonly section: Section;
    readonly start: number;
    readonly end: number;
    readonly kind: 'code' | 'data' | 'space';
  };
}

const CODE_WIDTH = 33;
const MOST_WORDS_SHOWN = 8;

function codeColumns({ code }: Listed): string[] {
  if (code === undefined) return [''];
  const { section, start, end, kind } = code;
  const octal = (lastBit: number, width: number): string =>
    (lastBit < 64 * section.words.length ? readField(section.words, lastBit, width) : 0n)
      .toString(8)
      .padStart(Math.ceil(width / 3), '0');
  if (kind === 'code') {
    const first = Math.ceil(start / 16);
    const parcels = Array.from({ length: end / 16 - first }, (_, i) => octal(16 * (first + i) + 15, 16));
    return [`${formatParcelAddress(first).padStart(8)}  ${parcels.join(' ')}`];
  }
  const first = Math.floor(start / 64);
  const address = (i: number): string => (first + i).toString(8).padStart(7);
  if (kind === 'space') return [address(0)];
  const count = Math.min(MOST_WORDS_SHOWN, Math.ceil(end / 64) - first);
  return Array.from({ length: count }, (_, i) => `${address(i)}   ${octal(64 * (first + i) + 63, 64)}`);
}

/** Each source line with its address and octal code, and its errors. Of a macro's lines, those that make code. */
export function listLines(lines: readonly Listed[]): string[] {
  return lines.flatMap((listed) => {
    const { text, number, origin } = listed.line;
    if ((listed.isHidden || (origin && listed.code === undefined)) && listed.errors.length === 0) return [];
    const [first = '', ...more] = codeColumns(listed);
    const printable = text.replace(/[^\t -~\u00a0-\uffff]/g, '?');
    return [
      `${first.padEnd(CODE_WIDTH)}${(origin ? '+' : String(number)).padStart(6)}  ${printable}`.trimEnd(),
      ...more,
      ...listed.errors.map((error) => `***** ${error}`),
    ];
  });
}

export function listSymbols(symbols: readonly [string, Value][]): string[] {
  const lines = symbols
    .filter(([name]) => !name.includes('%%'))
    .map(([name, { number, unit, bases }]) => {
      const [base] = bases.keys();
      const value = unit === 'parcel' ? formatParcelAddress(Number(number)) : `${number.toString(8)} `;
      const where = base?.external ? 'external' : base ? `${unit} ${base.name && `in ${base.name}`}` : 'value';
      return `  ${name.padEnd(9)}${(base?.external ? '' : value).padStart(9)}  ${where}`.trimEnd();
    });
  return lines.length === 0 ? [] : ['', '  SYMBOLS', ...lines, ''];
}
