// Guesses what a record holds, from its signature or by scoring the ways to read it.
import { checkArray } from '@coslib/word/library';
import { guessHistory } from './ccm.ts';
import { readingsOf, verdictOf } from './readings.ts';
import { sampleOf } from './sample.ts';
import { guessBySignature } from './signatures.ts';
import type { Guess } from './types.ts';

/** What is known of some bytes from outside them. */
export interface GuessOptions {
  /** The length of the whole record, if the bytes are only its start. */
  readonly length?: number;
  /** IBM and IEEE reals can look much alike. This one goes first when nothing else parts them. */
  readonly prefer?: 'ibm' | 'ieee';
}

/** The start of a record, in which a signature is looked for. */
export const SAMPLE_BYTES = 4096;
/** Of the sample on which a verdict rests. */
export const VERDICT_WINDOWS = 24;

export const EMPTY: Guess = { kind: 'empty', description: 'nothing', reason: 'it has no bytes' };
export const ZEROS: Guess = { kind: 'zeros', description: 'zeros', reason: 'every byte looked at is zero' };

/**
 * Says what a record probably holds: a format that announces itself, text in some code, or numbers of some type.
 *
 * @param bytes The record, or its start. Up to 6 KB are sampled from across it, passing over zeros and fill values.
 * @param options The whole record's `length`, and which reals to `prefer` when IBM's and IEEE's fit equally.
 * @returns The best reading: its `kind`, a `description`, the `reason`, and where known the `type`, `code` or `layout`
 *   to read it by. If others are close it `isDoubtful`, and they are its `alternatives`.
 * @throws `BAD_ARGUMENT` if `bytes` is not a `Uint8Array`.
 */
export function guessContent(bytes: Uint8Array, options: GuessOptions = {}): Guess {
  checkArray('guessContent', 'bytes', bytes, Uint8Array, 0);
  const { length = bytes.length, prefer } = options;
  if (bytes.length === 0) return EMPTY;
  const signed = guessHistory(bytes) ?? guessBySignature(bytes, length);
  if (signed) return signed;
  const sample = sampleOf(bytes, length, VERDICT_WINDOWS);
  return sample.parts.length === 0 ? ZEROS : verdictOf(readingsOf(sample, { prefer }));
}
