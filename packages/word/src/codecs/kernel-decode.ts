// Long runs of adjacent Cray, IBM and CDC reals go through a SIMD kernel, a cache-sized batch at a time.
import { type DecodeExports, decodeKernel } from '../generated/decode.ts';
import { allocateBytes } from '../memory/allocator.ts';
import { copyIn, copyOut } from '../memory/transfer.ts';
import type { FormatDescription } from './formats.ts';

/** The most values for one call, of the kernel or of a fast loop: one long call of that would be left half optimised. */
export const BATCH = 4096;
/** Fewer values do not repay the copies. */
const LEAST_BATCH = 1024;
/** CDC reals have no fast loop to fall back on, so the kernel wins much sooner. */
const LEAST_CDC_BATCH = 16;

/** Decodes `count` values from byte `at` into `out` from `index`. False, with nothing written, if it could not. */
export type KernelDecoder = (
  bytes: Uint8Array,
  at: number,
  out: Float64Array | Float32Array,
  index: number,
  count: number,
) => boolean;

/** This thread's room for one batch in and out; 0 where no kernel can run, as under `ulimit -v`. */
let room: number | undefined;

function reserveRoom(): number {
  try {
    decodeKernel();
    return allocateBytes(16 * BATCH);
  } catch {
    return 0;
  }
}

function functionName({ family, bits }: FormatDescription, single: boolean): keyof DecodeExports | undefined {
  if (family === 'cray' && bits === 64) return single ? 'cray64ToSingle' : 'cray64ToDouble';
  if (family === 'cdc' && bits === 60) return single ? 'cdc60ToSingle' : 'cdc60ToDouble';
  if (family === 'ibm' && bits === 32) return single ? 'ibm32ToSingle' : 'ibm32ToDouble';
  return family === 'ibm' && bits === 64 && !single ? 'ibm64ToDouble' : undefined;
}

/** The kernel for a format, into binary32 if `single` and else binary64; undefined if it has none. */
export function kernelDecoder(format: FormatDescription, single: boolean): KernelDecoder | undefined {
  const name = functionName(format, single);
  if (name === undefined) return undefined;
  return (bytes, at, out, index, count): boolean => {
    if (count < (format.family === 'cdc' ? LEAST_CDC_BATCH : LEAST_BATCH)) return false;
    room ??= reserveRoom();
    if (room === 0) return false;
    const results = room + 8 * BATCH;
    copyIn(bytes, at, Math.ceil((count * format.bits) / 8), room);
    // With an odd count the kernel also reads what an earlier batch left, which can only make it decline.
    if (!decodeKernel()[name](count + (count % 2), Number(format.littleEndian), room, results)) return false;
    copyOut(out, index, count, results);
    return true;
  };
}
