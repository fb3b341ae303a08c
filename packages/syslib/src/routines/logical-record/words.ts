// READ, WRITE and their relatives: whole words, or characters held one to a word.
import { bytesFromWords, CosError } from '@coslib/word';
import { checkArray, checkRange } from '@coslib/word/library';
import { BLANK } from '../../blocked/blanks.ts';
import type { DatasetName } from '../../datasets/names.ts';
import type { Records } from '../../datasets/records.ts';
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

/**
 * Reads words from the next record of a blocked dataset, and moves past the record's end. An end of file is passed too,
 * so the next read starts the next file.
 *
 * @param job The job, from `createJob`.
 * @param dn The dataset: a local name of up to 7 characters, or a unit number from 0 to 102.
 * @param words Receives the words. The rest of it is left as it was.
 * @param count The most words to read.
 * @returns `count`: the words delivered. `status`: -1 more was left in the record, 0 the record ended, 1 it was empty,
 *   2 end of file, 3 end of data, 4 bad data. `ubc`: the unused low bits of the record's last word, if that was
 *   delivered.
 * @throws `SL009` straight after writing, or `SL010` if the end of data has been reported already.
 * @throws `NOT_BLOCKED`, `SL004`, `SL006` or `SL074` if the dataset is not blocked, or is damaged or cut short.
 * @throws `AB006` if the job may not read the dataset.
 * @throws `SL020` if the name or unit number is not valid, or `SL022` if the dataset is unblocked.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, range or size.
 */
export function read(job: Job, dn: DatasetName, words: BigUint64Array, count: number): WordStatus {
  return readItems(recordsFor('read', job, dn, words, count), words, count, false, true);
}

/**
 * Reads part of a record of a blocked dataset. The next read goes on in the same record, unless this one used it up.
 *
 * @param job The job, from `createJob`.
 * @param dn The dataset: a local name of up to 7 characters, or a unit number from 0 to 102.
 * @param words Receives the words. The rest of it is left as it was.
 * @param count The most words to read.
 * @returns `count`: the words delivered. `status`: -1 more was left in the record, 0 the record ended, 1 it was empty,
 *   2 end of file, 3 end of data, 4 bad data. `ubc`: the unused low bits of the record's last word, if that was
 *   delivered.
 * @throws `SL009` straight after writing, or `SL010` if the end of data has been reported already.
 * @throws `NOT_BLOCKED`, `SL004`, `SL006` or `SL074` if the dataset is not blocked, or is damaged or cut short.
 * @throws `AB006` if the job may not read the dataset.
 * @throws `SL020` if the name or unit number is not valid, or `SL022` if the dataset is unblocked.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, range or size.
 */
export function readp(job: Job, dn: DatasetName, words: BigUint64Array, count: number): WordStatus {
  return readItems(recordsFor('readp', job, dn, words, count), words, count, false, false);
}

function readCharacters(records: Records, chars: BigUint64Array, room: number, whole: boolean): RecordStatus {
  const { count, status } = readItems(records, chars, room, true, whole);
  chars.fill(BigInt(BLANK), count, room);
  return { count, status };
}

/**
 * Reads characters from the next record of a blocked dataset, and moves past the record's end. Compressed blanks are
 * expanded.
 *
 * @param job The job, from `createJob`.
 * @param dn The dataset: a local name of up to 7 characters, or a unit number from 0 to 102.
 * @param chars Receives a character in the low byte of each word, and then blanks up to `count`.
 * @param count The most characters to read.
 * @returns `count`: the characters delivered. `status`: -1 more was left in the record, 0 the record ended, 1 it was
 *   empty, 2 end of file, 3 end of data, 4 bad data.
 * @throws `SL009` straight after writing, or `SL010` if the end of data has been reported already.
 * @throws `NOT_BLOCKED`, `SL004`, `SL006` or `SL074` if the dataset is not blocked, or is damaged or cut short.
 * @throws `AB006` if the job may not read the dataset.
 * @throws `SL050` if a count of compressed blanks is bad, as in a record that is not text.
 * @throws `SL020` if the name or unit number is not valid, or `SL022` if the dataset is unblocked.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, range or size.
 */
export function readc(job: Job, dn: DatasetName, chars: BigUint64Array, count: number): RecordStatus {
  return readCharacters(recordsFor('readc', job, dn, chars, count), chars, count, true);
}

/**
 * Reads characters from part of a record of a blocked dataset. The next read goes on in the same record, unless this
 * one used it up. Compressed blanks are expanded.
 *
 * @param job The job, from `createJob`.
 * @param dn The dataset: a local name of up to 7 characters, or a unit number from 0 to 102.
 * @param chars Receives a character in the low byte of each word, and then blanks up to `count`.
 * @param count The most characters to read.
 * @returns `count`: the characters delivered. `status`: -1 more was left in the record, 0 the record ended, 1 it was
 *   empty, 2 end of file, 3 end of data, 4 bad data.
 * @throws `SL009` straight after writing, or `SL010` if the end of data has been reported already.
 * @throws `NOT_BLOCKED`, `SL004`, `SL006` or `SL074` if the dataset is not blocked, or is damaged or cut short.
 * @throws `AB006` if the job may not read the dataset.
 * @throws `SL050` if a count of compressed blanks is bad, as in a record that is not text.
 * @throws `SL020` if the name or unit number is not valid, or `SL022` if the dataset is unblocked.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, range or size.
 */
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

/**
 * Writes words to a blocked dataset and ends the record. What followed in the dataset is lost, unless it is random.
 *
 * @param job The job, from `createJob`.
 * @param dn The dataset: a local name of up to 7 characters, or a unit number from 0 to 102.
 * @param words The words to write.
 * @param count How many. 0 ends the open record, or writes an empty one.
 * @param ubc How many low bits of the last word are not part of the record: 0, the default, to 63.
 * @throws `SL016` if the end of data has been written.
 * @throws `RECORD_LENGTH` if the dataset is random and the record differs in length from the one that it replaces.
 * @throws `AB007` if the job may not write the dataset, or `DATASET_LIMIT` if it would outgrow its limit.
 * @throws `SL020` if the name or unit number is not valid, or `SL022` if the dataset is unblocked.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, range or size.
 */
export function write(job: Job, dn: DatasetName, words: BigUint64Array, count: number, ubc?: number): void {
  const records = recordsFor('write', job, dn, words, count);
  writeWords('write', records, words, count, ubc ?? 0);
  records.endRecord(ubc || undefined);
}

/**
 * Writes words to a blocked dataset and leaves the record open for more.
 *
 * @param job The job, from `createJob`.
 * @param dn The dataset: a local name of up to 7 characters, or a unit number from 0 to 102.
 * @param words The words to write.
 * @param count How many.
 * @param ubc How many low bits of the last word are unused, from 0 to 63. It counts only if nothing more is added to
 *   the record.
 * @throws `SL016` if the end of data has been written.
 * @throws `RECORD_LENGTH` if the dataset is random and the record differs in length from the one that it replaces.
 * @throws `AB007` if the job may not write the dataset, or `DATASET_LIMIT` if it would outgrow its limit.
 * @throws `SL020` if the name or unit number is not valid, or `SL022` if the dataset is unblocked.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, range or size.
 */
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

/**
 * Writes characters to a blocked dataset and ends the record. Runs of blanks are compressed.
 *
 * @param job The job, from `createJob`.
 * @param dn The dataset: a local name of up to 7 characters, or a unit number from 0 to 102.
 * @param chars The characters, one in the low byte of each word.
 * @param count How many to write. 0 ends the open record, or writes an empty one.
 * @throws `INITIATOR_IN_TEXT` if one is the byte that marks compressed blanks, normally ESC.
 * @throws `SL016` if the end of data has been written.
 * @throws `RECORD_LENGTH` if the dataset is random and the record differs in length from the one that it replaces.
 * @throws `AB007` if the job may not write the dataset, or `DATASET_LIMIT` if it would outgrow its limit.
 * @throws `SL020` if the name or unit number is not valid, or `SL022` if the dataset is unblocked.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, range or size.
 */
export function writec(job: Job, dn: DatasetName, chars: BigUint64Array, count: number): void {
  writeCharacters(recordsFor('writec', job, dn, chars, count), chars, count).endRecord();
}

/**
 * Writes characters to a blocked dataset and leaves the record open for more. Runs of blanks are compressed.
 *
 * @param job The job, from `createJob`.
 * @param dn The dataset: a local name of up to 7 characters, or a unit number from 0 to 102.
 * @param chars The characters, one in the low byte of each word.
 * @param count How many to write.
 * @throws `INITIATOR_IN_TEXT` if one is the byte that marks compressed blanks, normally ESC.
 * @throws `SL016` if the end of data has been written.
 * @throws `RECORD_LENGTH` if the dataset is random and the record differs in length from the one that it replaces.
 * @throws `AB007` if the job may not write the dataset, or `DATASET_LIMIT` if it would outgrow its limit.
 * @throws `SL020` if the name or unit number is not valid, or `SL022` if the dataset is unblocked.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, range or size.
 */
export function writecp(job: Job, dn: DatasetName, chars: BigUint64Array, count: number): void {
  writeCharacters(recordsFor('writecp', job, dn, chars, count), chars, count);
}
