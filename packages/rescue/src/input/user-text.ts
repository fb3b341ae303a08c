// Text as people's editors save it.
import type { ByteSource } from '@coslib/syslib/blocked';
import { chunksOf } from '@coslib/syslib/buffers';

/** The pieces of a text file without its byte-order mark. UTF-16 becomes UTF-8; other bytes are left as they are. */
export function* textChunksOf(source: ByteSource): Generator<Uint8Array, void> {
  let decoder: TextDecoder | undefined;
  let isFirst = true;
  for (const chunk of chunksOf(source)) {
    const mark = isFirst ? (chunk[0] << 16) | (chunk[1] << 8) | chunk[2] : 0;
    if (mark >> 8 === 0xfffe || mark >> 8 === 0xfeff)
      decoder = new TextDecoder(chunk[0] === 0xff ? 'utf-16le' : 'utf-16be');
    isFirst = false;
    yield decoder
      ? new TextEncoder().encode(decoder.decode(chunk, { stream: true }))
      : chunk.subarray(mark === 0xef_bbbf ? 3 : 0);
  }
  if (decoder) yield new TextEncoder().encode(decoder.decode());
}
