// Contents that announce themselves in their first bytes.
import { decodeText, readBits } from '@coslib/word';
import { startsAsCos } from '../containers/identify.ts';
import type { Guess } from './types.ts';

const SEGY_TYPES: Record<number, string> = {
  1: 'ibm32',
  2: 'int32',
  3: 'int16',
  5: 'float32',
  6: 'float64',
  8: 'int8',
};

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

function segy(bytes: Uint8Array, view: DataView): Guess | undefined {
  if (bytes.length < 3600) return undefined;
  const code = (['cp037', 'ascii'] as const).find((name) =>
    /^[ -~\0]{80}$/.test(decodeText(name, bytes, { count: 80 })),
  );
  const littleEndian = bytes[3224] > 0;
  const sample = SEGY_TYPES[view.getUint16(3224, littleEndian)];
  const samples = view.getUint16(3220, littleEndian);
  if (!code || bytes[0] === 0 || !sample || samples === 0) return undefined;
  const type = littleEndian && sample !== 'int8' ? `${sample}le` : sample;
  const reason = `a text header, then a binary header that gives ${samples} samples of ${type} a trace`;
  return {
    kind: 'segy',
    description: 'SEG-Y seismic traces',
    reason,
    code,
    skip: 3600,
    layout: `skip 240; samples: ${type}[${samples}]`,
  };
}

/** A loader table of type 17 octal, whose second word holds the length of its fixed part. */
function isProgram(bytes: Uint8Array, view: DataView): boolean {
  if (bytes.length < 24 || bytes[0] !== 0xf0 || view.getUint32(8) !== 0) return false;
  const fixedWords = view.getUint32(12);
  return fixedWords > 0 && fixedWords < 64 && fixedWords < ((view.getUint32(0) >>> 4) & 0xff_ffff);
}

function isVariableBlock(bytes: Uint8Array, view: DataView, length: number): boolean {
  const end = bytes.length < 8 || view.getUint16(2) !== 0 ? 0 : view.getUint16(0);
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
  if (start.startsWith('HEADER RECORD*******LIB')) {
    return {
      kind: 'xport',
      description: 'a SAS transport file, with IBM reals',
      reason: 'it starts with a library header record',
    };
  }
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
    };
  }
  return compressed(bytes) ?? segy(bytes, view);
}
