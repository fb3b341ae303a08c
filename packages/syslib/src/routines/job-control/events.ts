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
 * Serves `nentry` requests of `lentry` words: 1 to send or 2 to receive; the other job's name; a status (0 done, 1 no
 * message, 2 cut short, 3 bad request); the number of words; and the words. Returns the first status that is not 0.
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
 * `ENABLE` and `DISABLE` start and stop watching the events in the mask `sevents`, of which 1, a message waiting, is
 * the only one. `CHECK` looks, and `RECALL` waits up to `timeout` seconds, with `status` 1 if nothing came.
 * `oevents` has the watched events that have occurred, and `levents` those being watched.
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
