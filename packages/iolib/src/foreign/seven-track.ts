// An image of a 7-track tape holds one 6-bit frame in each byte, sometimes with the parity bit above it.
import { ByteBuilder } from '@coslib/syslib/buffers';
import type { Block, BlockReader, EndMark } from './blocks.ts';

/** Gives each block with its frames packed end to end, as they lay in the machine's words. */
export class FramePacker implements BlockReader {
  /** The length of the latest block. */
  bits = 0;

  readonly seek: BlockReader['seek'];
  readonly #frames: BlockReader;
  readonly #packed = new ByteBuilder();

  constructor(frames: BlockReader) {
    this.#frames = frames;
    this.seek = frames.seek?.bind(frames);
  }

  get offset(): number {
    return this.#frames.offset;
  }

  read(): Block | EndMark {
    const item = this.#frames.read();
    if (item.kind !== 'block') return item;
    const frames = item.bytes;
    this.bits = 6 * frames.length;
    this.#packed.length = 0;
    this.#packed.reserve(frames.length + 3);
    const { bytes } = this.#packed;
    for (let from = 0, to = 0; from < frames.length; from += 4, to += 3) {
      let four = 0;
      for (let i = from; i < from + 4; i++) four = (four << 6) | (i < frames.length ? frames[i] & 0x3f : 0);
      bytes[to] = four >> 16;
      bytes[to + 1] = four >> 8;
      bytes[to + 2] = four;
    }
    this.#packed.length = Math.ceil(this.bits / 8);
    return { ...item, bytes: this.#packed.view() };
  }
}
