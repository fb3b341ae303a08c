// BUFFER IN and BUFFER OUT.
import type { DatasetName, Job } from '@coslib/syslib';
import { readSectors, writeSectors } from '@coslib/syslib/library';
import { bytesFromWords, CosError, wordsFromBytes } from '@coslib/word';
import { checkInteger } from '@coslib/word/library';
import { deliverWords, itemCount, type WordBuffer, wordsToFill, wordsToWrite } from '../../items/buffers.ts';
import { wordsPerItem } from '../../items/items.ts';
import type { TypedWords } from '../../items/output-list.ts';
import { wholeWords } from '../../media/medium.ts';
import { CRAY_LAYOUT } from '../../unformatted/layout.ts';
import { sequentialReader, sequentialWriter } from '../../units/sequential.ts';
import type { Unit } from '../../units/unit.ts';
import { unitOf } from '../../units/unit-table.ts';

const PART_LEFT = -2;
const DONE = -1;
const AT_END = 0;
const BAD_DATA = 1;
const IN = 'BUFFER IN';
const OUT = 'BUFFER OUT';

type Outcome = Unit['buffered'];

function begin(verb: string, job: Job, dn: DatasetName, mode: number, { words }: TypedWords): Unit {
  checkInteger(verb, 'mode', mode);
  const unit = unitOf(verb, job, dn);
  if (words.length === 0) throw unit.error('IO024', verb, 'at least one word must be moved');
  return unit;
}

function isPlainWords(unit: Unit): boolean {
  return unit.isPlainWords && unit.connection?.access !== 'direct';
}

function readSectorsInto(unit: Unit, words: BigUint64Array): Outcome {
  const length = readSectors(unit.job, unit.dataset.name, words, words.length);
  unit.end = length === 0 ? 'eod' : undefined;
  return { status: length === 0 ? AT_END : DONE, length };
}

function readBlocked(unit: Unit, words: BigUint64Array, isPartial: boolean): Outcome {
  const medium = unit.readable(IN);
  unit.label(IN, medium);
  const bytes = new Uint8Array(8 * words.length);
  const { count, mark } = medium.records.read(bytes);
  if (mark === 'eof' || mark === 'eod') {
    unit.meetEnd(medium);
    return { status: AT_END, length: 0 };
  }
  const record = wholeWords(bytes.subarray(0, count));
  wordsFromBytes(record.bytes, { into: words });
  const isLeft = mark === 'more' && isPartial;
  if (mark === 'more' && !isPartial) medium.records.skipRecords(1);
  if (!isLeft) unit.countRecord(medium);
  return { status: isLeft ? PART_LEFT : DONE, length: record.bits / 64 };
}

function readTranslated(unit: Unit, room: TypedWords, isPartial: boolean): Outcome {
  const reader = unit.partReader ?? sequentialReader(unit, IN);
  const length = Math.min(itemCount(room), reader.itemsLeft(room.type)) * wordsPerItem(room.type);
  reader.wordArray(room.type, room.words.subarray(0, length));
  unit.partReader = isPartial && reader.itemsLeft(room.type) > 0 ? reader : undefined;
  return { status: unit.partReader === undefined ? DONE : PART_LEFT, length };
}

/**
 * Reads a record into an array, or as much as fits, as BUFFER IN does. The transfer is over on return: `unit` then
 * tells how it went, an end of file and bad data included, and `length` how many words came. An unblocked dataset is
 * read by 512-word sectors.
 *
 * @param job The job, from `createJob`.
 * @param dn The dataset: a local name of up to 7 characters, or a unit number from 0 to 102.
 * @param mode Negative leaves the rest of the record for the next read; 0 or more passes over it.
 * @param buffer Receives the words; its length is the most to read. A float array takes them as reals, and an integer
 *   array as integers.
 * @throws `IO024` if `buffer` is empty, or `IO062` if the dataset is unblocked and `buffer` is not whole sectors.
 * @throws `IO067` if the unit is open for direct access.
 * @throws `IO045` straight after writing, `IO004` past the end of data, or `SL017` past an untested end of file.
 * @throws `IO007` or `IO008` if an integer or a real does not fit the elements of `buffer`.
 * @throws `NOT_BLOCKED`, `SL004`, `SL006` or `SL074` if the dataset is not blocked, or is damaged or cut short.
 * @throws `AB006` if the job may not read the dataset.
 * @throws `IO100` to `IO104`, `IO121`, `BAD_TAPE` or `BLOCK_COUNT` if the dataset is foreign, and its data or the
 *   settings of its format are wrong.
 * @throws `SL020` if the name or unit number is not valid.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, range or size.
 */
export function bufferIn(job: Job, dn: DatasetName, mode: number, buffer: WordBuffer): void {
  const room = wordsToFill(IN, buffer);
  const unit = begin(IN, job, dn, mode, room);
  try {
    if (isPlainWords(unit)) unit.buffered = readSectorsInto(unit, room.words);
    else if (unit.medium(IN).layout === CRAY_LAYOUT) unit.buffered = readBlocked(unit, room.words, mode < 0);
    else unit.buffered = readTranslated(unit, room, mode < 0);
  } catch (error) {
    if (!(error instanceof CosError) || (error.code !== 'SL003' && error.code !== 'END_OF_FILE')) throw error;
    unit.buffered = { status: error.code === 'SL003' ? BAD_DATA : AT_END, length: 0 };
  }
  deliverWords(`${IN} ${unit.dataset.name}`, room.words.subarray(0, unit.buffered.length), buffer);
}

/**
 * Writes an array as a record, or as part of one, as BUFFER OUT does. The transfer is over on return. An unblocked
 * dataset is written by 512-word sectors.
 *
 * @param job The job, from `createJob`.
 * @param dn The dataset: a local name of up to 7 characters, or a unit number from 0 to 102.
 * @param mode Negative leaves the record open for more; 0 or more ends it.
 * @param buffer All of it is written: Cray words, or a typed array of numbers, stored as Cray reals or integers.
 * @throws `IO024` if `buffer` is empty, or `IO062` if the dataset is unblocked and `buffer` is not whole sectors.
 * @throws `IO067` if the unit is open for direct access.
 * @throws `OUT_OF_RANGE` if a number is infinite or NaN, or `SL016` after the end of data.
 * @throws `AB007` if the job may not write the dataset, or `DATASET_LIMIT` if it would outgrow its limit.
 * @throws `RECORD_LENGTH` if the dataset is random and the record differs in length from the one that it replaces.
 * @throws `IO100`, `IO102`, `IO104` or `IO121` if the dataset is foreign, and its format is wrongly set or cannot hold
 *   the record; or `IO058` if what comes before on the tape could not be kept.
 * @throws `SL020` if the name or unit number is not valid.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, range or size.
 */
export function bufferOut(job: Job, dn: DatasetName, mode: number, buffer: WordBuffer): void {
  const { type, words } = wordsToWrite(OUT, buffer);
  const unit = begin(OUT, job, dn, mode, { type, words });
  unit.clearEnd();
  if (isPlainWords(unit)) writeSectors(job, unit.dataset.name, words, words.length);
  else if (unit.medium(OUT).layout === CRAY_LAYOUT) {
    const { records } = unit.medium(OUT);
    records.write(bytesFromWords(words));
    if (mode >= 0) records.endRecord();
  } else {
    unit.partWriter ??= sequentialWriter(unit, OUT);
    unit.partWriter.wordArray(type, words);
    if (mode >= 0) unit.closeRecord();
  }
  unit.buffered = { status: DONE, length: words.length };
}
