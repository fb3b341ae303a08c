// What the other coslib libraries are built on. Programs that only call them need none of it.
export { bytesToText, textToBytes } from './blocked/characters.ts';
export type { BadDataHandler } from './datasets/dataset.ts';
export { isLocalName, localName } from './datasets/names.ts';
export { formatDate, formatTime } from './job/clock.ts';
export { defineJobState, type JobStateDefinition } from './job/state.ts';
export { bytesToWords, textToWord, textToWords, wordsToBytes, wordsToText, wordToText } from './job/words.ts';
export { readSectors, writeSectors } from './logical-record/sectors.ts';
export { ByteBuilder } from './storage/byte-builder.ts';
export { SourceWindow } from './storage/window.ts';
