// What the other coslib libraries are built on. Programs that only call them need none of it.

export {
  doubleInHalves,
  integerInHalves,
  putIntegerInHalves,
  putRealInHalves,
  realInHalves,
} from './arithmetic/in-halves.ts';
export {
  badArgument,
  checkArray,
  checkInteger,
  checkNumber,
  checkRange,
  checkText,
  describeValue,
  toInteger64,
} from './checks.ts';
export { utf16EncodingOf } from './codecs/utf16.ts';
export type { DeclaredErrorCodes } from './error.ts';
export { allowedProcessors } from './host/processors.ts';
export { addressSpaceLeft, readEnvironment } from './host/settings.ts';
export { allocateBytes, freeBytes } from './memory/allocator.ts';
export { type TypedArrayType, viewAt } from './memory/arrays.ts';
export { defineKernel, instantiateKernel, type Kernel } from './memory/kernel.ts';
export { type Scratch, withScratch } from './memory/scratch.ts';
export { addressOf, adoptSharedMemory, sharedBuffer, sharedMemory } from './memory/shared-memory.ts';
export { copyIn, copyOut } from './memory/transfer.ts';
export { A_AT, B_AT, S_AT, T_AT, V_AT, VL_AT, VM_AT } from './registers/layout.ts';
export { EXPONENT_BIAS, exponentOf, LEAST_EXPONENT, OVERFLOW_EXPONENT } from './words/exponent.ts';
export { halvesOf, signedHalvesOf } from './words/halves.ts';
export { bytesToText, textToBytes } from './words/latin1.ts';
export { decodeStoredText, encodeStoredText } from './words/stored-text.ts';
export { octalWord, printableWord, textToWord, textToWords, wordsToText, wordToText } from './words/word-text.ts';
