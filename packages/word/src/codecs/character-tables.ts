import { badArgument, describeValue } from '../checks.ts';

/**
 * The codes of text. `display` is CDC's, in 6 bits. Three are those of 7-track tape images, with a 6-bit frame at the
 * bottom of each byte: `bcd` as written with even parity, `bcd-internal` as in memory, and `display-frames`.
 */
export type CharacterCode =
  'ascii' | 'cp037' | 'cp500' | 'ebcdic-uscctc' | 'ebcdic-tape' | 'display' | 'bcd' | 'bcd-internal' | 'display-frames';

/** Added to a table's entry where it is only a stand-in for a character with no counterpart. */
export const UNMAPPED = 0x100;

export interface CharacterTable {
  readonly bits: number;
  readonly toLatin1: Uint16Array;
  readonly fromLatin1: Uint16Array;
}

/** Latin-1 for each code of IBM code page 037. */
const CP037 =
  '000102039c09867f978d8e0b0c0d0e0f101112139d8508871819928f1c1d1e1f' +
  '80818283840a171b88898a8b8c050607909116939495960498999a9b14159e1a' +
  '20a0e2e4e0e1e3e5e7f1a22e3c282b7c26e9eaebe8edeeefecdf21242a293bac' +
  '2d2fc2c4c0c1c3c5c7d1a62c255f3e3ff8c9cacbc8cdcecfcc603a2340273d22' +
  'd8616263646566676869abbbf0fdfeb1b06a6b6c6d6e6f707172aabae6b8c6a4' +
  'b57e737475767778797aa1bfd0dddeae5ea3a5b7a9a7b6bcbdbe5b5dafa8b4d7' +
  '7b414243444546474849adf4f6f2f3f57d4a4b4c4d4e4f505152b9fbfcf9faff' +
  '5cf7535455565758595ab2d4d6d2d3d530313233343536373839b3dbdcd9da9f';

const DISPLAY = ':ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789+-*/()$= ,.#[]%"_!&\'?<>@\\^;';

/** With FORTRAN's signs. Those above 127 stand for the tape, record and group marks and delta. */
const BCD = '_1234567890=\':>¶ /STUVWXYZ§,(~\\"-JKLMNOPQR!$*];µ+ABCDEFGHI?.)[<¦';
const BCD_INTERNAL = '0123456789_=\':>¶+ABCDEFGHI?.)[<¦-JKLMNOPQR!$*];µ /STUVWXYZ§,(~\\"';

/** Each character's code. */
type Codes = Record<string, number>;

function cp037(): Codes {
  const characterAt = (code: number): string =>
    String.fromCharCode(Number.parseInt(CP037.slice(2 * code, 2 * code + 2), 16));
  return Object.fromEntries(Array.from({ length: 256 }, (_, code) => [characterAt(code), code]));
}

function cp500(): Codes {
  return { ...cp037(), '[': 0x4a, '!': 0x4f, ']': 0x5a, '^': 0x5f, '¢': 0xb0, '¬': 0xba, '|': 0xbb };
}

function tapeCodes(first: string, last: string): Codes {
  const codes = { ...cp500(), '[': 0xad, ']': 0xbd, '|': 0x6a, '\x1c': 0x22, '\x1e': 0x35 };
  return Object.fromEntries(Object.entries(codes).filter(([character]) => character >= first && character <= last));
}

function tabulate(bits: number, codes: Codes, unknownCharacter = 0, unknownCode = 0): CharacterTable {
  const toLatin1 = new Uint16Array(256).fill(UNMAPPED + unknownCharacter);
  const fromLatin1 = new Uint16Array(256).fill(UNMAPPED + unknownCode);
  for (const [character, code] of Object.entries(codes)) {
    toLatin1[code] = character.charCodeAt(0);
    fromLatin1[character.charCodeAt(0)] = code;
  }
  return { bits, toLatin1, fromLatin1 };
}

function inOrder(characters: string[]): Codes {
  return Object.fromEntries(characters.map((character, code) => [character, code]));
}

function tapeTable(): CharacterTable {
  const table = tabulate(8, tapeCodes('\0', '\x7f'));
  for (let ascii = 0; ascii < 0x80; ascii++) table.fromLatin1[0x80 + ascii] = UNMAPPED + table.fromLatin1[ascii];
  for (let digit = 0; digit < 10; digit++) table.toLatin1[0xb0 + digit] = 0x30 + digit;
  table.toLatin1[0x4a] = 0x5b;
  table.toLatin1[0x5a] = 0x5d;
  return table;
}

function displayTable(): CharacterTable {
  const table = tabulate(6, inOrder([...DISPLAY]));
  table.fromLatin1.copyWithin(0x61, 0x41, 0x5b);
  return table;
}

/** The two top bits of a byte, which may hold its parity, are ignored. */
function frameTable(characters: string): CharacterTable {
  const table = tabulate(8, inOrder([...characters]), 0, characters.indexOf(' '));
  for (let top = 0x40; top < 0x100; top += 0x40) table.toLatin1.copyWithin(top, 0, 0x40);
  table.fromLatin1.copyWithin(0x61, 0x41, 0x5b);
  return table;
}

const BUILDERS: Record<CharacterCode, () => CharacterTable> = {
  ascii: () => tabulate(8, inOrder(Array.from({ length: 256 }, (_, code) => String.fromCharCode(code)))),
  cp037: () => tabulate(8, cp037()),
  cp500: () => tabulate(8, cp500()),
  'ebcdic-uscctc': () => tabulate(8, { ...tapeCodes(' ', '~'), '!': 0x5a }, 0x20, 0x40),
  'ebcdic-tape': tapeTable,
  display: displayTable,
  bcd: () => frameTable(BCD),
  'bcd-internal': () => frameTable(BCD_INTERNAL),
  'display-frames': () => frameTable(DISPLAY),
};

let tables: Partial<Record<CharacterCode, CharacterTable>> | undefined;

/**
 * Tests whether a name is that of a character code.
 *
 * @param name Such as `cp037` or `display`.
 * @returns True if `decodeText` and its kin accept it.
 */
export function isCharacterCode(name: string): name is CharacterCode {
  return Object.hasOwn(BUILDERS, name);
}

export function characterTable(routine: string, code: CharacterCode): CharacterTable {
  if (!isCharacterCode(code)) {
    throw badArgument(routine, `code must be one of ${Object.keys(BUILDERS).join(', ')}; not ${describeValue(code)}`);
  }
  tables ??= {};
  tables[code] ??= BUILDERS[code]();
  return tables[code];
}
