// What a file holds, under any compression and in any encoding.
import { type ByteSource, MemoryStorage, readLines } from '@coslib/syslib';
import { readFully } from '@coslib/syslib/blocked';
import { linesOfText, startsLikeBlocked } from '@coslib/syslib/library';
import { CosError } from '@coslib/word';
import { decodeStoredText } from '@coslib/word/library';
import { Inflate, Z_OK } from 'pako';

/** Eight times the largest memory. */
export const LARGEST_PROGRAM_BYTES: number = 2 ** 28;
/** Small, because a piece may expand a thousandfold before its size can be checked. */
const GZIP_PIECE_BYTES = 16_384;

/** Runs `read`, and puts the file's name before the message of what it throws. */
export function inFile<T>(name: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof CosError ? new CosError(error.code, `${name}: ${error.message}`, error) : error;
  }
}

export function isGzip(source: ByteSource): boolean {
  const head = new Uint8Array(3);
  readFully(source, head, 0);
  return head[0] === 0x1f && head[1] === 0x8b && head[2] === 8;
}

/** The expanded bytes of a gzip file: all, or at least the first `enough`. */
export function gunzip(source: ByteSource, enough: number = Number.POSITIVE_INFINITY): MemoryStorage {
  const expanded = new MemoryStorage();
  const inflate = new Inflate();
  inflate.onData = (bytes: Uint8Array): void => expanded.write(bytes, expanded.size);
  const [piece, next] = [new Uint8Array(GZIP_PIECE_BYTES), new Uint8Array(1)];
  for (let position = 0, isLast = false; !isLast && expanded.size < enough; position += piece.length) {
    const count = readFully(source, piece, position);
    isLast = readFully(source, next, position + count) === 0;
    inflate.push(piece.subarray(0, count), isLast);
    if (inflate.err !== Z_OK || inflate.ended !== isLast)
      throw new CosError('BAD_GZIP', `the gzip data is damaged: ${inflate.msg || 'it does not end with the file'}`);
    if (expanded.size > LARGEST_PROGRAM_BYTES)
      throw new CosError('BAD_GZIP', 'it expands to over 256 MiB; if that is right, expand it first');
  }
  return expanded;
}

/** A source as it is, or expanded if it is gzipped. */
export function expanded(source: ByteSource): ByteSource {
  return isGzip(source) ? gunzip(source) : source;
}

/** The lines of a text file, or of every file of a blocked dataset. */
export function linesOf(bytes: Uint8Array): Iterable<string> {
  const source = new MemoryStorage(bytes);
  return startsLikeBlocked(source) ? Array.from(readLines(source), decodeStoredText) : linesOfText(source);
}

/** A module starts with a PDT, type 17, and a library may start with its directory, type 10. */
export const startsLikeTables = (bytes: Uint8Array): boolean => bytes[0] >> 4 === 0o17 || bytes[0] >> 4 === 0o10;

/** Whether bytes could be loader tables, blocked or bare, rather than text in any encoding. */
export function looksLikeProgram(bytes: Uint8Array): boolean {
  if (startsLikeBlocked(new MemoryStorage(bytes))) {
    // No words lie before the first end of record, which would pass for a table of type 10.
    const startsWithEmptyLine = bytes[6] === 0 && bytes[7] === 0 && bytes[8] >> 4 === 0o10;
    return !startsWithEmptyLine && (bytes[8] >= 0x80 || bytes[8] === 0);
  }
  return startsLikeTables(bytes) && bytes.subarray(0, 16).includes(0) && !(bytes[0] >= 0xfe && bytes[1] >= 0xfe);
}
