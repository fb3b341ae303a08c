// Guesses what a record holds, from its signature or from the statistics of its first bytes.
import { decodeCharacters, type NumberFormat } from '@coslib/word';
import { EXPONENT_BIAS } from '@coslib/word/library';
import { guessBySignature } from './signatures.ts';
import type { Guess } from './types.ts';

export interface GuessOptions {
  /** The length of the whole record, if the bytes are only its start. */
  readonly length?: number;
  /** IBM and IEEE reals look much alike. Default `ibm`. */
  readonly prefer?: 'ibm' | 'ieee';
}

export const SAMPLE_BYTES = 4096;

function percent(share: number): string {
  return `${Math.floor(100 * share)}%`;
}

function shareOf(codes: Uint8Array, test: (code: number, i: number) => boolean): number {
  let count = 0;
  for (let i = 0; i < codes.length; i++) if (test(codes[i], i)) count++;
  return count / codes.length;
}

function isPrintable(code: number): boolean {
  return (code >= 0x20 && code < 0x7f) || code === 0x09 || code === 0x0a || code === 0x0c || code === 0x0d;
}

function isWordy(code: number): boolean {
  return code === 0x20 || (code >= 0x30 && code <= 0x39) || ((code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a);
}

function guessBytesAsText(sample: Uint8Array): Guess | undefined {
  const padding = sample.length - 1 - sample.findLastIndex((byte) => byte !== 0);
  const bytes = padding < 8 || padding < sample.length / 2 ? sample.subarray(0, sample.length - padding) : sample;
  const ebcdic = decodeCharacters('cp037', bytes).values;
  const asAscii = shareOf(bytes, (byte, i) => isPrintable(byte) || byte === 0x1b || (i > 0 && bytes[i - 1] === 0x1b));
  const asEbcdic = shareOf(ebcdic, isPrintable);
  if (
    asEbcdic >= 0.95 &&
    shareOf(ebcdic, isWordy) > Math.max(0.3, shareOf(bytes, isWordy)) &&
    (asAscii < 1 || bytes.every((byte) => byte === 0x40))
  ) {
    return {
      kind: 'ebcdic',
      description: 'EBCDIC text',
      reason: `${percent(asEbcdic)} of the bytes are printable in EBCDIC`,
      code: 'cp037',
    };
  }
  if (asAscii < 0.95) return undefined;
  return {
    kind: 'ascii',
    description: 'ASCII text',
    reason: `${percent(asAscii)} of the bytes are printable`,
    code: 'ascii',
  };
}

function guessDisplayCode(sample: Uint8Array): Guess | undefined {
  // Code zero is both the colon and the filler.
  const text = decodeCharacters('display', sample).values.filter((code) => code !== 0x3a);
  const wordy = shareOf(text, isWordy);
  if (text.length < Math.max(16, sample.length / 2) || wordy < 0.8 || shareOf(text, (code) => code === 0x20) < 0.08)
    return undefined;
  const reason = `${percent(wordy)} of the 6-bit codes are letters, digits or blanks`;
  return { kind: 'display', description: 'CDC display code', reason, code: 'display' };
}

/** A kind of number: its test on an item's first 32 bits, and the share of nonzero items that must pass. */
type NumberTest = readonly [
  type: NumberFormat,
  bits: number,
  description: string,
  passes: (top: number) => boolean,
  least: number,
];

const within = (value: number, centre: number, reach: number): boolean => Math.abs(value - centre) <= reach;
const isCray = (top: number): boolean => within((top >>> 16) & 0x7fff, EXPONENT_BIAS, 300) && (top & 0x8000) !== 0;
const isIbm = (top: number): boolean => within((top >>> 24) & 0x7f, 64, 12) && (top & 0xf0_0000) !== 0;
const isFloat32 = (top: number): boolean => within((top >>> 23) & 0xff, 127, 40);
const isFloat64 = (top: number): boolean => within((top >>> 20) & 0x7ff, 1023, 100);
const isCdc = (top: number): boolean =>
  within((top ^ (top >> 31)) >>> 20, 0o1720, 100) && ((top ^ (top >> 31)) & 0x8_0000) !== 0;

function numberTests(prefer: GuessOptions['prefer']): NumberTest[] {
  const ibm: NumberTest[] = [
    ['ibm32', 32, 'IBM 32-bit reals', isIbm, 0.98],
    ['ibm64', 64, 'IBM 64-bit reals', isIbm, 0.98],
    ['ibm32le', 32, 'IBM 32-bit reals, bytes reversed', isIbm, 0.98],
  ];
  const ieee: NumberTest[] = [
    ['float32', 32, 'IEEE 32-bit reals', isFloat32, 0.95],
    ['float32le', 32, 'IEEE 32-bit reals, little-endian', isFloat32, 0.95],
    ['float64', 64, 'IEEE 64-bit reals', isFloat64, 0.95],
    ['float64le', 64, 'IEEE 64-bit reals, little-endian', isFloat64, 0.95],
  ];
  return [
    ['cray64', 64, 'Cray reals', isCray, 0.85],
    ['int64', 64, '64-bit integers', (top): boolean => within(top, 0, 0xff), 0.95],
    ['cdc60', 60, 'CDC reals', isCdc, 0.9],
    ...(prefer === 'ieee' ? [...ieee, ...ibm] : [...ibm, ...ieee]),
    ['int32', 32, '32-bit integers', (top): boolean => within(top, 0, 0xf_ffff), 0.95],
    ['int32le', 32, '32-bit integers, little-endian', (top): boolean => within(top, 0, 0xf_ffff), 0.95],
    [
      'int16',
      16,
      '16-bit integers',
      (top): boolean => within(top >> 16, 0, 0x3fff) || Math.abs(top >> 16) >= 0x7ffe,
      0.8,
    ],
  ];
}

function guessNumbers(sample: Uint8Array, [type, bits, description, passes, least]: NumberTest): Guess | undefined {
  const padded = new Uint8Array(sample.length + 8);
  padded.set(sample);
  const view = new DataView(padded.buffer);
  const littleEndian = type.endsWith('le');
  const seen = [0, 0];
  let passed = 0;
  for (let i = 0; i < Math.floor((8 * sample.length) / bits); i++) {
    const at = Math.floor((i * bits) / 8);
    const whole = view.getInt32(at + (littleEndian && bits === 64 ? 4 : 0), littleEndian);
    const top = (i * bits) % 8 === 0 ? whole : (whole << 4) | (padded[at + 4] >> 4);
    if ((bits === 16 ? top >> 16 : bits === 64 ? view.getInt32(at) | view.getInt32(at + 4) : top) === 0) continue;
    seen[i % 2]++;
    if (passes(top)) passed++;
  }
  const share = passed / (seen[0] + seen[1]);
  // Short reals that alternate with zeros are long ones.
  const isHalves = bits === 32 && Math.min(...seen) === 0 && sample.length >= 16;
  if (!(share >= least) || isHalves || (bits === 16 && passed < 32)) return undefined;
  const kind = type.startsWith('int') ? 'integers' : 'reals';
  const sign = kind === 'reals' ? 'are normalised and of ordinary size' : 'are small';
  return { kind, description, reason: `${percent(share)} of the nonzero values ${sign}`, type };
}

/** What a record probably holds. Only its first 4096 bytes count. */
export function guessContent(bytes: Uint8Array, options: GuessOptions = {}): Guess {
  const { length = bytes.length, prefer } = options;
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  if (sample.length === 0) return { kind: 'empty', description: 'nothing', reason: 'it has no bytes' };
  if (sample.every((byte) => byte === 0))
    return { kind: 'zeros', description: 'zeros', reason: 'every byte looked at is zero' };
  let guess = guessBySignature(sample, length) ?? guessBytesAsText(sample);
  for (const test of guess ? [] : numberTests(prefer)) {
    if (test[0] === 'int32') guess ??= guessDisplayCode(sample);
    guess ??= guessNumbers(sample, test);
  }
  return guess ?? { kind: 'unknown', description: 'unknown data', reason: 'it matches no known pattern' };
}
