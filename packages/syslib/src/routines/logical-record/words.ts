// READ, WRITE and their relatives: whole words, or characters held one to a word.
import { bytesFromWords, CosError } from '@coslib/word';
import { checkArray, checkRange } from '@coslib/word/library';
import { BLANK } from '../../blocked/blanks.ts';
import type { Records } from '../../datasets/dataset.ts';
import type { DatasetName } from '../../datasets/names.ts';
import {
  BAD_DATA,
  PIECE_WORDS,
  type RecordStatus,
  readInto,
  STATUS,
  type WordStatus,
} from '../../datasets/word-input.ts';
import { checkJob } from '../../job/check.ts';
import type { Job } from '../../job/job.ts';

function recordsFor(routine: string, job: Job, dn: DatasetName, array: BigUint64Array, count: number): Records {
  checkJob(routine, job);
  checkRange(routine, 'count', count, 0);
  checkArray(routine, 'the array', array, BigUint64Array, count);
  return job.dataset(dn).records;
}

function readItems(records: Records, array: BigUint64Array, room: number, text: boolean, whole: boolean): WordStatus {
  try {
    const result = readInto(records, array, room, { text });
    if (whole && result.status === STATUS.more) records.skip();
    return result;
  } catch (error) {
    if (error instanceof CosError && error.code === 'SL003') return { count: 0, status: BAD_DATA, ubc: 0 };
    throw error;
  }
}

/** Reads up to `count` words of a record and moves past its end. The rest of `words` is untouched. */
export function read(job: Job, dn: DatasetName, words: BigUint64Array, count: number): WordStatus {
  return readItems(recordsFor('read', job, dn, words, count), words, count, false, true);
}

/** Reads up to `count` words, staying in the record unless they use it up. */
export function readp(job: Job, dn: DatasetName, words: BigUint64Array, count: number): WordStatus {
  return readItems(recordsFor('readp', job, dn, words, count), words, count, false, false);
}

function readCharacters(records: Records, chars: BigUint64Array, room: number, whole: boolean): RecordStatus {
  const { count, status } = readItems(records, chars, room, true, whole);
  chars.fill(BigInt(BLANK), count, room);
  return { count, status };
}

/** Reads up to `count` characters, one to a word, fills the rest with blanks, and moves past the record's end. */
export function readc(job: Job, dn: DatasetName, chars: BigUint64Array, count: number): RecordStatus {
  return readCharacters(recordsFor('readc', job, dn, chars, count), chars, count, true);
}

/** As `readc`, but stays in the record unless the characters use it up. */
export function readcp(job: Job, dn: DatasetName, chars: BigUint64Array, count: number): RecordStatus {
  return readCharacters(recordsFor('readcp', job, dn, chars, count), chars, count, false);
}

function writeWords(routine: string, records: Records, words: BigUint64Array, count: number, ubc: number): void {
  checkRange(routine, 'ubc', ubc, 0, count > 0 || records.inRecord ? 63 : 0);
  const buffer = new Uint8Array(8 * Math.min(count, PIECE_WORDS));
  for (let at = 0; at < count; at += PIECE_WORDS) {
    records.write(bytesFromWords(words.subarray(at, Math.min(count, at + PIECE_WORDS)), { into: buffer }));
  }
}

/** Writes `count` words and ends the record. `ubc` low bits of the last word are not part of it. */
export function write(job: Job, dn: DatasetName, words: BigUint64Array, count: number, ubc?: number): void {
  const records = recordsFor('write', job, dn, words, count);
  writeWords('write', records, words, count, ubc ?? 0);
  records.endRecord(ubc || undefined);
}

/** Writes `count` words and leaves the record open. `ubc` counts only if nothing more is added to the record. */
export function writep(job: Job, dn: DatasetName, words: BigUint64Array, count: number, ubc?: number): void {
  const records = recordsFor('writep', job, dn, words, count);
  writeWords('writep', records, words, count, ubc ?? 0);
  if (ubc) records.setUnusedBits(ubc);
}

function writeCharacters(records: Records, chars: BigUint64Array, count: number): Records {
  const bytes = new Uint8Array(count);
  for (let i = 0; i < count; i++) bytes[i] = Number(chars[i] & 0xffn);
  records.writeText(bytes);
  return records;
}

/** Writes `count` characters, held one to a word, and ends the record. */
export function writec(job: Job, dn: DatasetName, chars: BigUint64Array, count: number): void {
  writeCharacters(recordsFor('writec', job, dn, chars, count), chars, count).endRecord();
}

/** Writes `count` characters, held one to a word, and leaves the record open. */
export function writecp(job: Job, dn: DatasetName, chars: BigUint64Array, count: number): void {
  writeCharacters(recordsFor('writecp', job, dn, chars, count), chars, count);
}
