// A sample read as text in each character code.
import { type CharacterCode, decodeCharacters } from '@coslib/word';
import { type Sample, sizeOf } from './sample.ts';
import { once } from './scratch.ts';
import type { Guess, Reading } from './types.ts';

const [BLANK, UPPER, LOWER, DIGIT, COMMON, RARE, LINE_END, FILLER, CONTROL, REPEAT] = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9];
/** How likely each class is before anything is seen, and the bits to name a character within it. */
const CLASS_ODDS = [0.22, 0.24, 0.16, 0.16, 0.09, 0.01, 0.02, 0.005, 0.001, 0.094];
const WITHIN_CLASS = [0, 0, 0, 3.3, 3.3, 4.5, 1, 0, 7, 0];
/** How many characters those odds count for against the sample's own. */
const PRIOR_WEIGHT = 12;
const LETTERS_BY_USE = 'etaoinsrlcdhumpfgbywvkxjqz';
const ESCAPE = 0x1b;

const CODES: Partial<Record<CharacterCode, readonly [Guess['kind'], description: string, reason: string]>> = {
  ascii: ['ascii', 'ASCII text', 'its bytes are printable'],
  cp037: ['ebcdic', 'EBCDIC text', 'its bytes are printable in EBCDIC'],
  display: ['display', 'CDC display code', 'its 6-bit codes are mostly letters, digits and blanks'],
  bcd: ['seven-track', '7-track BCD text', 'each byte is a 6-bit frame, mostly of a letter, digit or blank'],
  'bcd-internal': [
    'seven-track',
    '7-track text in internal BCD',
    'each byte is a 6-bit frame, mostly of a letter, digit or blank',
  ],
  'display-frames': [
    'seven-track',
    '7-track text in CDC display code',
    'each byte is a 6-bit frame, mostly of a letter, digit or blank',
  ],
};

function classOf(code: number): number {
  if (code === 0x20) return BLANK;
  if (code >= 0x30 && code <= 0x39) return DIGIT;
  if (code >= 0x41 && code <= 0x5a) return UPPER;
  if (code >= 0x61 && code <= 0x7a) return LOWER;
  if (code === 0) return FILLER;
  if (code === 0x09 || code === 0x0a || code === 0x0c || code === 0x0d) return LINE_END;
  if (code < 0x20 || code >= 0x7f) return CONTROL;
  return ".,-+()=/*$'".includes(String.fromCharCode(code)) ? COMMON : RARE;
}

const classTable = /* @__PURE__ */ once(() => Uint8Array.from({ length: 256 }, (_, code) => classOf(code)));

/** The bits to name a character within its class. */
function withinClass(code: number): number {
  const symbol = classOf(code);
  if (symbol !== UPPER && symbol !== LOWER) return WITHIN_CLASS[symbol];
  return 3.3 + 0.14 * LETTERS_BY_USE.indexOf(String.fromCharCode(code | 0x20));
}

const withinTable = /* @__PURE__ */ once(() => Float64Array.from({ length: 256 }, (_, code) => withinClass(code)));

/** Whether a Latin-1 code is a printable character of ASCII, or one that ends a line. */
export function isPrintable(code: number): boolean {
  return classOf(code) < FILLER;
}

/** ASCII as people and the Cray stored it: compressed blanks become one blank, and a character of UTF-8 one letter. */
function plainAscii(part: Uint8Array): Uint8Array {
  const codes = new Uint8Array(part.length);
  let count = 0;
  for (let i = 0; i < part.length; i++) {
    const more = part[i] >= 0xc2 && part[i] <= 0xef ? (part[i] >= 0xe0 ? 2 : 1) : 0;
    const isUtf8 =
      more > 0 && i + more < part.length && (part[i + 1] & 0xc0) === 0x80 && (part[i + more] & 0xc0) === 0x80;
    const isRun = part[i] === ESCAPE && part[i + 1] >= 0x1e;
    codes[count++] = isUtf8 ? 0x65 + (part[i + more] % 2) : isRun ? 0x20 : part[i];
    i += isUtf8 ? more : isRun ? 1 : 0;
  }
  return count < codes.length ? codes.slice(0, count) : codes;
}

function charactersOf(part: Uint8Array, code: CharacterCode): Uint8Array {
  if (code === 'ascii') return plainAscii(part);
  const { values } = decodeCharacters(code, part);
  // Display code's zero is both the colon and the filler.
  const [from, to] = code === 'cp037' ? [0x85, 0x0a] : code.startsWith('display') ? [0x3a, 0] : [0, 0];
  for (let i = 0; i < values.length; i++) if (values[i] === from) values[i] = to;
  return values;
}

/** Zeros are padding if they run to the end of a part, or fill out a line. */
function paddingIn(characters: Uint8Array): number {
  let padding = 0;
  for (let start = 0, end = 0; start < characters.length; start = ++end) {
    while (end < characters.length && characters[end] === 0) end++;
    if (end === characters.length || end - start >= 16) padding += end - start;
  }
  return padding;
}

/** The bits for some texts, each character's class being forecast from the one before. */
function textCost(texts: readonly Uint8Array[]): number {
  const classes = classTable();
  const within = withinTable();
  const follows = new Int32Array((REPEAT + 1) ** 2);
  const totals = new Int32Array(REPEAT + 1);
  let cost = 0;
  for (const characters of texts) {
    for (let i = 0, before = BLANK; i < characters.length; i++) {
      const symbol = i > 0 && characters[i] === characters[i - 1] ? REPEAT : classes[characters[i]];
      const odds =
        (follows[before * (REPEAT + 1) + symbol]++ + PRIOR_WEIGHT * CLASS_ODDS[symbol]) /
        (totals[before]++ + PRIOR_WEIGHT);
      cost += (symbol === REPEAT ? 0 : within[characters[i]]) - Math.log2(odds);
      before = symbol;
    }
  }
  return cost;
}

function hasVariety(texts: readonly Uint8Array[]): boolean {
  const seen = new Set<number>();
  return texts.some((characters) => characters.some((character) => seen.add(character).size >= 5));
}

function countClasses(characters: Uint8Array, counts: Int32Array): void {
  const classes = classTable();
  for (let i = 0; i < characters.length; i++) counts[classes[characters[i]]]++;
}

/** Marks the bytes that could be no part of a printable character in ASCII, even with UTF-8 among it, or in EBCDIC. */
const strayTables = /* @__PURE__ */ once(() => {
  const bytes = Uint8Array.from({ length: 256 }, (_, byte) => byte);
  const mayBeUtf8 = (byte: number): boolean => byte >= 0x80 && byte <= 0xef;
  return {
    ascii: bytes.map((byte) => +(classOf(byte) === CONTROL && byte !== ESCAPE && !mayBeUtf8(byte))),
    cp037: charactersOf(bytes, 'cp037').map((character) => +(classOf(character) === CONTROL)),
  };
});

/** Whether over a twentieth of the bytes are such, which rules out text without decoding it. */
function hasManyStrays(sample: Sample, code: 'ascii' | 'cp037'): boolean {
  const isStray = strayTables()[code];
  let allowed = Math.floor(sizeOf(sample) / 20);
  for (let p = 0; p < sample.parts.length && allowed >= 0; p++) {
    const part = sample.parts[p];
    // The byte after an escape may be a count of blanks.
    for (let i = 1; i < part.length && allowed >= 0; i++) if (part[i - 1] !== ESCAPE) allowed -= isStray[part[i]];
  }
  return allowed < 0;
}

function readingOf(sample: Sample, code: CharacterCode): Reading | undefined {
  const isSixBit = code !== 'ascii' && code !== 'cp037';
  if (!isSixBit && hasManyStrays(sample, code)) return undefined;
  const mostCharacters = (8 * sizeOf(sample)) / 6;
  const texts: Uint8Array[] = [];
  const classes = new Int32Array(REPEAT);
  for (const part of sample.parts) {
    const characters = charactersOf(part, code);
    texts.push(characters);
    countClasses(characters, classes);
    // No later part could make up for so many.
    if (isSixBit && 10 * (classes[RARE] + classes[CONTROL]) > mostCharacters) return undefined;
  }
  const count = texts.reduce((sum, characters) => sum + characters.length, 0);
  const padding = classes[FILLER] > 0 ? texts.reduce((sum, characters) => sum + paddingIn(characters), 0) : 0;
  const written = count - (code.startsWith('display') ? classes[FILLER] : padding);
  const wordy = classes[BLANK] + classes[UPPER] + classes[LOWER] + classes[DIGIT];
  const printable = count - classes[FILLER] - classes[CONTROL];
  const hasWords =
    wordy >= 0.5 * written && classes[RARE] + classes[CONTROL] <= 0.1 * written && classes[BLANK] >= 0.03 * written;
  const isText = isSixBit
    ? hasWords && written >= Math.max(10, count / 4) && hasVariety(texts)
    : printable >= 0.95 * written &&
      classes[RARE] <= 0.4 * written + 4 &&
      written >= Math.min(8, count / 8) &&
      (code === 'ascii' || wordy > 0.3 * written);
  if (!isText || written === 0) return undefined;
  const [kind, description, reason] = CODES[code] as NonNullable<(typeof CODES)[CharacterCode]>;
  // Real text is more regular than this simple model knows.
  return {
    key: code,
    cost: 0.9 * textCost(texts),
    guess: (): Guess => ({ kind, description, reason, code }),
    characters: written,
    hasBlanks: classes[BLANK] >= 0.03 * written,
  };
}

/** Whether every byte is a frame of a 7-track tape: six bits, alone or below a parity bit. */
export function isFrames({ parts }: Sample): boolean {
  const parity = (byte: number): number => (0x6996 >> ((byte ^ (byte >> 4)) & 0xf)) & 1;
  const all = (test: (byte: number) => boolean): boolean => parts.every((part) => part.every(test));
  if (all((byte) => byte < 0x40)) return true;
  const isLong = parts.length > 1 || parts[0].length >= 32;
  return isLong && all((byte) => byte < 0x80 && parity(byte) === parity(parts[0][0])) && new Set(parts[0]).size >= 8;
}

/** The sample as text in each code, of these or of all, in which it could be that. */
export function textReadings(sample: Sample, only?: CharacterCode[]): Reading[] {
  const codes = only ?? (Object.keys(CODES) as CharacterCode[]).slice(0, isFrames(sample) ? undefined : 3);
  return codes.flatMap((code) => readingOf(sample, code) ?? []);
}
