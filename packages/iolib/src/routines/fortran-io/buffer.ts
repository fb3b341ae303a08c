// BUFFER IN and BUFFER OUT. The transfer is over when they return; UNIT and LENGTH say how it went.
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

/** Reads a record, or as much as fits. A negative `mode` leaves the rest of the record for the next read. */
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

/** Writes a record. A negative `mode` leaves it open for more. */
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
