// The errors of the blocked reader, apart from its loop so that the loop stays small.
import { CosError, type ErrorCode } from '@coslib/word';
import { BLOCK_BYTES, BLOCK_NUMBER_MASK, decodeControlWord, WORD_BYTES } from './control-words.ts';

function fault(code: ErrorCode, cause: string, offset: number): CosError {
  return new CosError(code, `${cause} at byte ${offset}`, { offset });
}

function hexWord(bytes: Uint8Array, at: number): string {
  const digits = Array.from(bytes.subarray(at, at + WORD_BYTES), (byte) => byte.toString(16).padStart(2, '0'));
  return digits.join('').toUpperCase();
}

export function endsTooSoon(size: number): CosError {
  if (size === 0) return fault('NOT_BLOCKED', 'not a COS blocked dataset: the input is empty, ending', 0);
  if (size < WORD_BYTES) return fault('NOT_BLOCKED', 'not a COS blocked dataset: less than one word, ending', size);
  return fault('SL006', 'the dataset is truncated: it has no end-of-data word and stops', size);
}

/** The word at `bytes[at]`, which is at `offset` in the dataset, is not the block control word that belongs there. */
export function badBlockWord(bytes: Uint8Array, at: number, offset: number): CosError {
  const word = decodeControlWord(bytes, at);
  const hex = hexWord(bytes, at);
  if (offset === 0) {
    return fault('NOT_BLOCKED', `not a COS blocked dataset: found ${hex} instead of the first block control word`, 0);
  }
  if (word.kind !== 'bcw' || word.reservedBitsSet) {
    return fault('SL074', `found ${hex} instead of a block control word`, offset);
  }
  if (/^0+$/.test(hex)) return fault('SL004', 'found zeros instead of a block control word', offset);
  const expected = (offset / BLOCK_BYTES) & BLOCK_NUMBER_MASK;
  return fault('SL004', `found block number ${word.blockNumber} instead of ${expected}`, offset);
}

export function badRecordWord(bytes: Uint8Array, at: number, offset: number): CosError {
  const hex = hexWord(bytes, at);
  return fault('SL074', `found ${/^0+$/.test(hex) ? 'zeros' : hex} instead of a record control word`, offset);
}

export function pointsPastBlock(offset: number): CosError {
  return fault('SL074', 'the forward index points beyond its block in the control word', offset);
}

export function recordNotClosed(offset: number): CosError {
  return fault('SL074', 'a record has no end-of-record word before the end of its file', offset);
}

export function unusedBitsWithoutData(offset: number): CosError {
  return fault('SL074', 'an empty record claims unused bits in the control word', offset);
}
