import { badArgument, describeValue } from '@coslib/word/library';
import { MemoryStorage } from './memory.ts';
import type { ByteSink, ByteSource } from './types.ts';

const COPY_BYTES = 262_144;

export function toSource(routine: string, input: ByteSource | Uint8Array): ByteSource {
  if (ArrayBuffer.isView(input)) {
    return new MemoryStorage(new Uint8Array(input.buffer, input.byteOffset, input.byteLength));
  }
  if (typeof input?.read === 'function') return input;
  throw badArgument(routine, `the input must be a Uint8Array or a ByteSource, not ${describeValue(input)}`);
}

/**
 * Reads from a source until an array is full or the source ends.
 *
 * @param source Where the bytes come from.
 * @param target Receives as many as it holds.
 * @param position The first byte to read, from 0.
 * @returns The count, which is short only at the end.
 */
export function readFully(source: ByteSource, target: Uint8Array, position: number): number {
  let filled = 0;
  while (filled < target.length) {
    const count = source.read(target.subarray(filled), position + filled);
    if (count === 0) break;
    filled += count;
  }
  return filled;
}

/**
 * Reads the whole of a source, in order.
 *
 * @param source Where the bytes come from. A pipe will do.
 * @returns Pieces of up to 256 KiB. They share one buffer, so each is good only until the next.
 */
export function* chunksOf(source: ByteSource): Generator<Uint8Array, void> {
  const buffer = new Uint8Array(COPY_BYTES);
  for (let position = 0; ; position += COPY_BYTES) {
    const count = readFully(source, buffer, position);
    if (count > 0) yield buffer.subarray(0, count);
    if (count < COPY_BYTES) return;
  }
}

/**
 * Copies the whole of a source to the start of a sink, in order.
 *
 * @param source Where the bytes come from. A pipe will do.
 * @param sink Where they go. What it holds beyond them is left.
 * @returns The bytes copied.
 */
export function copyBytes(source: ByteSource, sink: ByteSink): number {
  let position = 0;
  for (const chunk of chunksOf(source)) {
    sink.write(chunk, position);
    position += chunk.length;
  }
  return position;
}
