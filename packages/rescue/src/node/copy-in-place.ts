// New contents for a file that must stay the same file.
import { closeSync, constants, fstatSync, fsyncSync, ftruncateSync, openSync, readSync, writeSync } from 'node:fs';

const CHUNK_BYTES = 2 ** 20;

function copyRange(from: number, to: number, start: number, end: number): void {
  const chunk = new Uint8Array(CHUNK_BYTES);
  for (let position = start; position < end; ) {
    const count = readSync(from, chunk, 0, Math.min(CHUNK_BYTES, end - position), position);
    if (count === 0) throw new Error('the temporary file has been cut short');
    position += writeSync(to, chunk, 0, count, position);
  }
}

/** Copies `source` over `target`. What lies past the old end goes first, so that a full disk leaves the file as it was. */
export function copyInPlace(source: string, target: string, durable: boolean): void {
  const from = openSync(source, 'r');
  let to: number | undefined;
  try {
    to = openSync(target, constants.O_WRONLY);
    const [size, oldSize] = [fstatSync(from).size, fstatSync(to).size];
    try {
      copyRange(from, to, oldSize, size);
    } catch (error) {
      ftruncateSync(to, oldSize);
      throw error;
    }
    copyRange(from, to, 0, Math.min(size, oldSize));
    ftruncateSync(to, size);
    if (durable) fsyncSync(to);
  } finally {
    closeSync(from);
    if (to !== undefined) closeSync(to);
  }
}
