export * from './arithmetic/index.ts';
export { type CharacterCode, isCharacterCode } from './codecs/character-tables.ts';
export { decodeCharacters, decodeText, encodeCharacters, encodeText } from './codecs/characters.ts';
export {
  type CrayWordOptions,
  type CrayWords,
  crayToNumbers,
  fromCrayWords,
  numbersToCray,
  toCrayWords,
} from './codecs/cray-words.ts';
export {
  describeFormat,
  type FormatDescription,
  type IntegerFormat,
  type LogicalFormat,
  type NumberFormat,
  type RealFormat,
} from './codecs/formats.ts';
export { decodeIntegers, encodeIntegers, type IntegerArray } from './codecs/integers.ts';
export { decodeLogicals, encodeLogicals } from './codecs/logicals.ts';
export { decodePacked, encodePacked } from './codecs/packed-decimal.ts';
export type { Decoded, Encoded, EncodeOptions, Placement, Tally } from './codecs/placement.ts';
export {
  crayToDouble,
  crayToNumber,
  decodeReal,
  doubleToCray,
  encodeReal,
  numberToCray,
  type ScalarOptions,
} from './codecs/real-scalars.ts';
export {
  type DecodeOptions,
  decodeDoubles,
  decodeReals,
  encodeDoubles,
  encodeReals,
  type RoundingOptions,
} from './codecs/reals.ts';
export type { Rounding } from './codecs/wide-real.ts';
export { CosError, type CosErrorOptions, type ErrorCode, hasErrorCode } from './error.ts';
export type { WordErrorCode } from './error-codes.ts';
export { allocateShared, freeShared, isShared } from './memory/arrays.ts';
export { Registers } from './registers/registers.ts';
export type { Complex, Double } from './scalars.ts';
export { copyBits, readBits, writeBits } from './words/bits.ts';
export { type PackOptions, packCharacters, type UnpackOptions, unpackCharacters } from './words/packed-characters.ts';
export { bytesFromWords, getField, setField, wordsFromBytes } from './words/words.ts';
