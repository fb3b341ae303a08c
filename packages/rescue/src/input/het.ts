// The two compressions of Hercules HET tape images. This file is loaded only for an AWS image.
import type { Decompressors } from '@coslib/iolib/foreign';
import { ByteBuilder } from '@coslib/syslib/buffers';
import { Z_NO_FLUSH, Z_OK, Z_STREAM_END, ZStream, zlibInflate, zlibInflateInit, zlibInflateReset } from 'pako';
import bzip2 from 'unbzip2-stream/lib/bzip2.js';

const LONGEST_BLOCK = 0xff_ffff;
const BZIP2_UNIT = 100_000;

/** Each result is good until the next call. A block that expands beyond 16 MiB is an error. */
export function hetDecompressors(): Decompressors {
  const output = new ByteBuilder();
  let stream: ZStream | undefined;
  let work = new Int32Array(0);
  const makeRoom = (count: number): void => {
    if (output.length > LONGEST_BLOCK) throw new Error('it expands beyond 16 MiB');
    output.reserve(count);
  };
  return {
    zlib(block: Uint8Array): Uint8Array {
      if (stream) zlibInflateReset(stream);
      else {
        stream = new ZStream();
        zlibInflateInit(stream);
      }
      Object.assign(stream, { input: block, next_in: 0, avail_in: block.length });
      output.length = 0;
      for (let status: number = Z_OK; status !== Z_STREAM_END; output.length = stream.next_out) {
        makeRoom(65_536);
        const { bytes, length } = output;
        Object.assign(stream, { output: bytes, next_out: length, avail_out: bytes.length - length });
        status = zlibInflate(stream, Z_NO_FLUSH);
        if (status !== Z_OK && status !== Z_STREAM_END) throw new Error(stream.msg || 'it stops short');
      }
      return output.view();
    },
    bzip2(block: Uint8Array): Uint8Array {
      let bit = 0;
      const bits = (count: number): number => {
        if (bit + count > 8 * block.length) throw new Error('it stops short');
        let value = 0;
        for (const end = bit + count; bit < end; bit++)
          value = (value << 1) | ((block[bit >> 3] >> (7 - (bit & 7))) & 1);
        return value;
      };
      const put = (byte: number): void => {
        makeRoom(1);
        output.bytes[output.length++] = byte;
      };
      const size = BZIP2_UNIT * bzip2.header(bits);
      if (work.length < size) work = new Int32Array(size);
      output.length = 0;
      for (let sum: number | null = 0; sum !== null; ) sum = bzip2.decompress(bits, put, work, size, sum);
      return output.view();
    },
  };
}
