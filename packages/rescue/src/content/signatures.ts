// Contents that announce themselves in their first bytes.
import { decodeText, readBits } from '@coslib/word';
import { startsAsCos } from '../containers/identify.ts';
import { guessSegy } from './segy.ts';
import type { Guess } from './types.ts';
import { startsAsXport, XPORT, XportScanner } from './xport.ts';

const COMPRESSORS = [
  ['gzip', '\x1f\x8b\x08'],
  ['compress', '\x1f\x9d\x90'],
  ['compress', '\x1f\x9d\x8c'],
  ['bzip2', 'BZh'],
  ['xz', '\xfd7zXZ\0'],
] as const;

function compressed(bytes: Uint8Array): Guess | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 10));
  const [kind] = COMPRESSORS.find(([, magic]) => start.startsWith(magic)) ?? [];
  // Text can start with bzip2's three letters, but not with its block header as well.
  if (!kind || (kind === 'bzip2' && !start.endsWith('1AY&SY'))) return undefined;
  return { kind, description: `data packed by ${kind}`, reason: 'it starts with that magic number' };
}

function ascii(bytes: Uint8Array, start: number, end: number): string {
  return decodeText('ascii', bytes.subarray(start, end));
}

function isTar(bytes: Uint8Array): boolean {
  if (bytes.length < 512) return ascii(bytes, 257, 262) === 'ustar';
  const sum = bytes.subarray(0, 512).reduce((total, byte, i) => total + (i >= 148 && i < 156 ? 0x20 : byte), 0);
  return Number.parseInt(ascii(bytes, 148, 156), 8) === sum;
}

/** A loader table of type 17 octal, whose second word holds the length of its fixed part. */
function isProgram(bytes: Uint8Array, view: DataView): boolean {
  if (bytes.length < 24 || bytes[0] !== 0xf0 || view.getUint32(8) !== 0) return false;
  const fixedWords = view.getUint32(12);
  return fixedWords > 0 && fixedWords < 64 && fixedWords < ((view.getUint32(0) >>> 4) & 0xff_ffff);
}

function isVariableBlock(bytes: Uint8Array, view: DataView, length: number): boolean {
  if (bytes.length < 8) return false;
  // A large block's length has 31 bits, after a set one.
  const end = view.getUint16(2) === 0 ? view.getUint16(0) : bytes[0] >= 0x80 ? view.getUint32(0) - 2 ** 31 : 0;
  if (end < 8 || end > length || end <= length - 8) return false;
  let at = 4;
  while (at < end && at + 4 <= bytes.length) {
    if (view.getUint16(at) < 4 || (view.getUint16(at + 2) & 0xfcff) !== 0) return false;
    at += view.getUint16(at);
  }
  return at === end || (at < end && bytes.length < length);
}

function isCdcBlock(bytes: Uint8Array): boolean {
  const words = Math.floor((8 * bytes.length - 48) / 60);
  if (words < 1 || Math.ceil((60 * words + 48) / 8) !== bytes.length) return false;
  // The count of 12-bit units, a block number, and level 0.
  return readBits(bytes, 60 * words, 12) === BigInt(5 * words + 4) && readBits(bytes, 60 * words + 36, 12) === 0n;
}

function firstTable(bytes: Uint8Array, length: number): Guess {
  const scanner = new XportScanner();
  scanner.add(bytes, 0, bytes.length);
  const [table, second] = scanner.finish();
  return bytes.length >= length || second
    ? table
    : { ...table, reason: XPORT.reason, count: undefined, hasRemainder: true };
}

/** Whether the words of a CDC block are lines of display code, each ending in twelve zero bits. */
function holdsLines(bytes: Uint8Array): boolean {
  const words = Math.floor((8 * bytes.length - 48) / 60);
  const lines = decodeText('display', bytes, { count: 10 * words }).match(/(.{10})*?.{8}::/g) ?? [];
  const text = lines.map((line) => line.replace(/:+$/, '')).join('');
  return lines.length >= words / 16 && text.replace(/[^A-Z\d ]/g, '').length >= Math.max(1, 0.7 * text.length);
}

/** `bytes` is the start of a record of `length` bytes. */
export function guessBySignature(bytes: Uint8Array, length: number): Guess | undefined {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const start = ascii(bytes, 0, 80);
  if (isTar(bytes)) return { kind: 'tar', description: 'a tar archive', reason: 'it starts with a valid tar header' };
  for (const name of ['GRIB', 'BUFR'] as const) {
    const at = start.indexOf(name);
    // The edition number tells a message from the same word in text.
    if (at >= 0 && bytes[at + 7] <= 4) {
      return {
        kind: name === 'GRIB' ? 'grib' : 'bufr',
        description: `${name} messages`,
        reason: `"${name}" is at byte ${at}`,
      };
    }
  }
  if (startsAsXport(bytes)) return firstTable(bytes, length);
  if (isProgram(bytes, view)) {
    return { kind: 'program', description: 'a COS program', reason: 'it starts with a program description table' };
  }
  if (startsAsCos(bytes))
    return { kind: 'cos', description: 'a COS blocked dataset', reason: 'it starts with a chain of control words' };
  if (isVariableBlock(bytes, view, length)) {
    return {
      kind: 'ibm-blocks',
      description: 'blocks of IBM variable records',
      reason: 'its descriptor words add up to its length',
    };
  }
  if (bytes.length === length && isCdcBlock(bytes)) {
    return {
      kind: 'cdc-blocks',
      description: 'CDC tape blocks',
      reason: 'it ends in a trailer that counts its 60-bit words',
      ...(holdsLines(bytes) ? { code: 'display' } : {}),
    };
  }
  return compressed(bytes) ?? guessSegy(bytes, length);
}
