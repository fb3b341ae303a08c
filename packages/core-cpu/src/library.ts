// What cos-kernel and cft are built on. Programs that only assemble and run code need none of it.
export { activeFrames, type CallArgument, lineOfCall, OLD_ARGUMENT_WORDS, takeArguments } from './linkage/calls.ts';
export {
  LINE_TABLE_MARK,
  type LineRow,
  lineTableWords,
  type SourcePlace,
  sourcePlaceOf,
} from './linkage/line-table.ts';
export { PAM_BITS, PDD, PDM_FUNCTIONS, requestNames } from './linkage/system-tables.ts';
export { MOST_WORDS } from './machine/memory.ts';
export { bitsOf, wordOf, writeField } from './object/bit-fields.ts';
export { nameInWord, wordOfName } from './object/names.ts';
