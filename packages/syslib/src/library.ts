// What the other coslib libraries are built on. Programs that only call them need none of it.
export { queueDeck } from './catalog/mailbox.ts';
export { compileExpression, evaluateExpression } from './control-language/expression.ts';
export { Keywords } from './control-language/keywords.ts';
export { cutSecrets, secretCharacters } from './control-language/secrets.ts';
export {
  crackItems,
  joinContinuation,
  type Parameter,
  parametersOf,
  StatementError,
  StatementScanner,
  takesExpression,
} from './control-language/syntax.ts';
export type { Verb } from './control-language/verb.ts';
export type { BadDataHandler } from './datasets/dataset.ts';
export { isLocalName, localName } from './datasets/names.ts';
export {
  callChain,
  callerOf,
  describeChain,
  type LibraryRoutine,
  logTraceback,
  traceback,
} from './debugging/call-chain.ts';
export { flowSummaryOf } from './debugging/flow-summary.ts';
export {
  argumentAddresses,
  describeArguments,
  describeWord,
  printProgram,
  printReport,
} from './debugging/report.ts';
export { octalAddress, type WordStyle, wordLines } from './debugging/word-lines.ts';
export { isKnownText, markAsText } from './front-end/file-contents.ts';
export { startsLikeBlocked } from './front-end/formats.ts';
export { printAsWritten } from './front-end/printed-records.ts';
export { readAsWanted } from './front-end/stream.ts';
export { isFileSeparator, linesOfText, writeLines } from './front-end/text.ts';
export { HeapFault } from './heap/faults.ts';
export { type Heap, type HeapBlock, heapOf } from './heap/heap.ts';
export { memoryOf } from './heap/memory.ts';
export { checkJob } from './job/check.ts';
export { formatDate, formatTime, systemClock } from './job/clock.ts';
export { setFieldLength } from './job/field-length.ts';
export { MOST_FIELD_LENGTH, MOST_SECONDS } from './job/job.ts';
export { defineJobState } from './job/state.ts';
export { defineStepState } from './job/step-state.ts';
export { getSymbol, setSymbol, symbolsOf } from './job/symbols.ts';
export { editionAccessed, whileExecuting } from './permanent/accesses.ts';
export { describeExchangePackage } from './routines/exchange-package/format.ts';
export { readSectors, writeSectors } from './routines/logical-record/sectors.ts';
export { hostFilesOf } from './staging/host-files.ts';
export { copyBytes } from './storage/transfer.ts';
export { LIBRARY_VERBS } from './verbs.ts';
export { octalWord, printableWord, textToWord, textToWords, wordsToText, wordToText } from './word-text.ts';
