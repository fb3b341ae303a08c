// What the other coslib libraries are built on. Programs that only call them need none of it.
export { queueDeck } from './catalog/mailbox.ts';
export { joinContinuation } from './control-statements/crack.ts';
export { compileExpression, evaluateExpression } from './control-statements/expression.ts';
export { Keywords } from './control-statements/keywords.ts';
export { cutSecrets, secretCharacters } from './control-statements/secrets.ts';
export {
  crackItems,
  type Parameter,
  parametersOf,
  StatementError,
  StatementScanner,
  takesExpression,
} from './control-statements/syntax.ts';
export type { Verb } from './control-statements/verb.ts';
export { LIBRARY_VERBS } from './control-statements/verbs.ts';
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
export {
  argumentAddresses,
  describeArguments,
  describeWord,
  octalWord,
  printableWord,
  printProgram,
  printReport,
} from './debugging/report.ts';
export { describeExchangePackage } from './exchange-package/format.ts';
export { HeapFault } from './heap/faults.ts';
export { type Heap, type HeapBlock, heapOf } from './heap/heap.ts';
export { memoryOf } from './heap/memory.ts';
export { checkJob } from './job/check.ts';
export { formatDate, formatTime, systemClock } from './job/clock.ts';
export { MOST_FIELD_LENGTH, MOST_SECONDS } from './job/job.ts';
export { defineJobState } from './job/state.ts';
export { defineStepState } from './job/step-state.ts';
export { textToWord, textToWords, wordsToText, wordToText } from './job/words.ts';
export { setFieldLength } from './job-control/settings.ts';
export { getSymbol, setSymbol, symbolsOf } from './job-control/symbols.ts';
export { readSectors, writeSectors } from './logical-record/sectors.ts';
export { whileExecuting } from './permanent/accesses.ts';
export { startsLikeBlocked } from './staging/formats.ts';
export { isFileSeparator, linesOfText, writeLines } from './staging/text.ts';
export { copyBytes } from './storage/transfer.ts';
