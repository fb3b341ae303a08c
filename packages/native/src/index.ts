import { swapKernels } from '@coslib/scilib/library';
import { badArgument, describeValue } from '@coslib/word/library';
import { findBinary } from './binary.ts';
import { unavailable } from './compile.ts';

export type { NativeErrorCode } from './error-codes.ts';

const INSTRUCTIONS: readonly string[] = ['avx512', 'avx2', 'neon'];

/** A set of vector instructions. All give the same bits. */
export type Instructions = 'avx512' | 'avx2' | 'neon';

export interface NativeOptions {
  /** By default, the fastest that the processor has. */
  readonly instructions?: Instructions;
}

/**
 * Makes scilib use the native kernels from now on: on this thread, on the pool's threads, and in tasks started later.
 * They fuse multiplications with additions, so the last bits of results change. If installing did not compile them,
 * the first call does, which takes a few seconds.
 *
 * @param options `instructions`, the set to use. By default it is the fastest that the processor has.
 * @returns The instructions in use.
 * @throws `NATIVE_UNAVAILABLE` with the reason. scilib then goes on as it was.
 * @throws `BAD_ARGUMENT` if `instructions` names no known set.
 */
export function useNative({ instructions }: NativeOptions = {}): Instructions {
  if (instructions !== undefined && !INSTRUCTIONS.includes(instructions)) {
    throw badArgument(
      'useNative',
      `instructions must be one of ${INSTRUCTIONS.join(', ')}, not ${describeValue(instructions)}`,
    );
  }
  const { path, variants } = findBinary();
  if (variants.length === 0) throw unavailable('this processor lacks AVX2 with FMA');
  const variant = instructions ?? variants[0];
  if (!variants.includes(variant)) throw unavailable(`this processor runs ${variants.join(' and ')}, not ${variant}`);
  swapKernels({ path, variant });
  return variant as Instructions;
}

/** Takes scilib back to its WebAssembly kernels. */
export function useWebAssembly(): void {
  swapKernels(undefined);
}
