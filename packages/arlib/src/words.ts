// The functions from Cray words to Cray words, over the whole Cray range.
export type { CrayPair } from './cray/formats.ts';
export * from './elementary/words.ts';
export * from './misc-math/words.ts';
export * from './power/words.ts';
