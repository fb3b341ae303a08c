// Error processing. Each routine aborts the step, whose end logs `XXnnn - text`.
import type { Job } from '@coslib/syslib';
import { callerOf, checkJob, isLocalName, type LibraryRoutine, logTraceback } from '@coslib/syslib/library';
import { CosError, type ErrorCode } from '@coslib/word';
import { bytesToText, checkInteger, checkRange, checkText, textToBytes, wordToText } from '@coslib/word/library';
import { bytesAt, type Packed, storeBytes } from '../packed.ts';
import { type Library, messageText } from './messages.ts';

/** Number 000 reports a bad call of the error routine itself. */
function reportError(routine: LibraryRoutine, library: Library, job: Job, number: number, subject = ''): never {
  const name = `${library.toLowerCase()}erp`;
  checkJob(name, job);
  checkInteger(name, 'number', number);
  logTraceback(job, routine);
  if (number < 1 || number > 999) throw new CosError(`${library}000`, `${name}: ${number} is not a message number`);
  const text = messageText(library, number) ?? `error ${number}, whose text is lost`;
  const place = `${subject === '' ? '' : ` (${subject})`}, in ${callerOf(job, routine)}`;
  throw new CosError((library + `${number}`.padStart(3, '0')) as ErrorCode, text + place);
}

/**
 * Logs a traceback and aborts the step with one of $UTLIB's numbered messages.
 *
 * @param job The job, from `createJob()`.
 * @param number The message's number, from 1 to 999.
 * @returns Never.
 * @throws `UT000` if `number` is out of range. Otherwise the code is UT and the number in three digits.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
 */
export function uterp(job: Job, number: number): never {
  reportError(uterp, 'UT', job, number);
}

export function fterp(job: Job, number: number): never {
  reportError(fterp, 'FT', job, number);
}

/** NAMELIST's messages are among those of $IOLIB. */
export function ioerp(job: Job, number: number): never {
  reportError(ioerp, 'IO', job, number);
}

/** `dn` names the dataset, unless it is 0 or no name. */
export function slerp(job: Job, number: number, dn = 0n): never {
  const name = wordToText(dn).trimEnd();
  reportError(slerp, 'SL', job, number, isLocalName(name) ? name : '');
}

/** INSASCI%: puts a word of text into a message's first slot, a run of `?`. Returns its position, or 0 for none. */
export function insertText(message: Packed, length: number, text: bigint): number {
  checkRange('INSASCI%', 'length', length, 0);
  const slot = /\?+/.exec(bytesToText(bytesAt('INSASCI%', 'message', message, 0, length)));
  if (slot === null) return 0;
  const width = slot[0].length;
  storeBytes('INSASCI%', 'message', message, slot.index, textToBytes(wordToText(text).padEnd(width).slice(0, width)));
  return slot.index + 1;
}

/**
 * Logs a traceback and aborts the step.
 *
 * @param job The job, from `createJob()`.
 * @param message The reason, which is added to the error's message.
 * @returns Never.
 * @throws `AB025` always.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type.
 */
export function abort(job: Job, message = ''): never {
  checkJob('abort', job);
  checkText('abort', 'message', message);
  logTraceback(job, abort);
  const reason = message.trimEnd() === '' ? '' : `: ${message.trimEnd()}`;
  throw new CosError('AB025', `ABORT called by ${callerOf(job, abort)}${reason}`);
}
