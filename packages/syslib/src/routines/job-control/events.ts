// Messages between jobs that share a catalog. The layouts are reconstructed.
import { bytesFromWords, wordsFromBytes } from '@coslib/word';
import { badArgument, checkArray, checkRange, describeValue, textToWord } from '@coslib/word/library';
import { countMessages, sendMessage, takeMessage } from '../../catalog/mailbox.ts';
import { localName } from '../../datasets/names.ts';
import { checkJob } from '../../job/check.ts';
import type { Job } from '../../job/job.ts';
import { defineJobState } from '../../job/state.ts';
import { catalogOf } from '../../permanent/job-catalog.ts';

const SEND = 1n;
const RECEIVE = 2n;
const HEADER_WORDS = 4;
const STATUS = { done: 0n, noMessage: 1n, cutShort: 2n, badRequest: 3n };
const MESSAGE_EVENT = 1;
const POLL_MILLISECONDS = 20;
const LONGEST_WAIT_SECONDS = 3600;

const eventsOf = /* @__PURE__ */ defineJobState({ create: (): { watched: number } => ({ watched: 0 }) });

function serve(job: Job, entry: BigUint64Array): bigint {
  const [request, peer, , count] = entry;
  const data = entry.subarray(HEADER_WORDS);
  if (request === SEND && count <= data.length) {
    const message = BigUint64Array.from([textToWord(job.name), ...data.subarray(0, Number(count))]);
    sendMessage(catalogOf(job), localName(peer), bytesFromWords(message));
    return STATUS.done;
  }
  if (request !== RECEIVE) return STATUS.badRequest;
  const bytes = takeMessage(catalogOf(job), job.name);
  if (bytes === undefined) return STATUS.noMessage;
  const message = bytes.length === 0 ? new BigUint64Array(1) : wordsFromBytes(bytes);
  const words = message.subarray(1, 1 + data.length);
  data.set(words);
  entry[1] = message[0];
  entry[3] = BigInt(words.length);
  return words.length + 1 < message.length ? STATUS.cutShort : STATUS.done;
}

/**
 * Sends and receives messages between jobs that share a catalog. It never waits. COS's layout is lost, so this one is
 * reconstructed.
 *
 * @param job The job, from `createJob`.
 * @param array The requests, end to end. In each, word 1 is 1 to send or 2 to receive. Word 2 is the other job's name,
 *   as text: given to send, and set on receiving. Word 3 receives the status. Word 4 is the message's length in words,
 *   given or set likewise, and the message follows.
 * @param lentry The words in each request, from 4 to 65,536.
 * @param nentry The number of requests.
 * @returns The first status that is not 0, or else 0: 1 no message is waiting, 2 it was cut short, 3 a bad request.
 * @throws `SL020` if the name of a job to send to is not valid, or `CATALOG_IO` if the catalog cannot be used.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, range or size.
 */
export function ijcom(job: Job, array: BigUint64Array, lentry: number, nentry: number): number {
  checkJob('ijcom', job);
  checkRange('ijcom', 'lentry', lentry, HEADER_WORDS, 65_536);
  checkRange('ijcom', 'nentry', nentry, 0);
  checkArray('ijcom', 'array', array, BigUint64Array, lentry * nentry);
  let status = 0;
  for (let at = 0; at < lentry * nentry; at += lentry) {
    array[at + 2] = serve(job, array.subarray(at, at + lentry));
    status ||= Number(array[at + 2]);
  }
  return status;
}

/**
 * Watches or waits for events, of which the only one is a message waiting for `ijcom`. COS's calling sequence is lost,
 * so this one is reconstructed.
 *
 * @param job The job, from `createJob`.
 * @param func `ENABLE` or `DISABLE` starts or stops watching; `CHECK` only looks; `RECALL` waits for a watched event.
 * @param sevents For `ENABLE` and `DISABLE`, a mask of events: 1 is a message waiting.
 * @param timeout For `RECALL`, the most seconds to wait, from 0 to 3600. With a catalog in memory there is no wait.
 * @returns `status`: 1 if `RECALL` found nothing, and otherwise 0. `oevents`: the mask of watched events that have
 *   occurred. `levents`: the mask of those being watched.
 * @throws `CATALOG_IO` if the catalog cannot be used.
 * @throws `BAD_ARGUMENT` if `func` is unknown, or an argument has the wrong type or range.
 */
export function erecall(
  job: Job,
  func: string,
  sevents: number,
  timeout: number,
): { status: number; oevents: number; levents: number } {
  checkJob('erecall', job);
  checkRange('erecall', 'sevents', sevents, 0);
  checkRange('erecall', 'timeout', timeout, 0, LONGEST_WAIT_SECONDS);
  const events = eventsOf(job);
  const request = String(func).trim().toUpperCase();
  if (request === 'ENABLE') events.watched |= sevents & MESSAGE_EVENT;
  else if (request === 'DISABLE') events.watched &= ~sevents;
  else if (request !== 'CHECK' && request !== 'RECALL') {
    throw badArgument('erecall', `func must be ENABLE, DISABLE, CHECK or RECALL, not ${describeValue(func)}`);
  }
  const occurred = (): number => (countMessages(catalogOf(job), job.name) > 0 ? events.watched : 0);
  let polls = request === 'RECALL' && events.watched ? (1000 * timeout) / POLL_MILLISECONDS : 0;
  while (polls > 0 && !occurred() && job.catalog.pause(POLL_MILLISECONDS)) polls--;
  const oevents = occurred();
  return { status: Number(request === 'RECALL' && oevents === 0), oevents, levents: events.watched };
}
