// Puts a history tape's records together into time samples. The latitudes of a sample come in any order, since
// several processors wrote them, and each starts with its own number as a real.
import { ByteBuilder } from '@coslib/syslib/buffers';
import { decodeReals } from '@coslib/word';
import { badArgument } from '@coslib/word/library';
import { type Counts, integerHeaderBytes, readCounts, readHeader, type Sample } from '../ccm/header.ts';
import type { Archive } from '../containers/archive.ts';
import { withFramingFound } from '../containers/unknown.ts';
import { errorFrom, type FaultHandler, faultAt, plural } from '../faults.ts';
import type { RecordReader } from '../record-reader.ts';
import { placeOf, type Selection, visitRecords } from './selection.ts';

interface Found {
  readonly bytes: Uint8Array;
  readonly place: string;
  readonly offset: number;
  readonly end: number;
}

/** No container puts more framing than this between two records. */
const MOST_FRAMING = 64;
const LONGEST_RECORD = 0x4000_0000;

class Assembler {
  samples = 0;

  readonly #use: (sample: Sample) => void;
  readonly #onFault: FaultHandler | undefined;
  #counts: Counts | undefined;
  #characters: Uint8Array | undefined;
  #sample: Sample | undefined;
  #offset = 0;
  #end = 0;
  /** The latitudes that came after the first sign of damage in the sample, if there has been one. */
  #doubtful: number[] | undefined;
  #taken = 0;
  /** Records are being passed over until the next header. */
  #isLost = false;

  constructor(use: (sample: Sample) => void, onFault: FaultHandler | undefined) {
    this.#use = use;
    this.#onFault = onFault;
  }

  /** The length of the next record, which starts with these 8 bytes, in a tape that has lost its framing. */
  nextLength(start: Uint8Array): number {
    const counts = this.#counts;
    if (!counts || this.#taken === counts.latitudes) return integerHeaderBytes(start);
    return 8 * (!this.#characters ? counts.characterWords : !this.#sample ? counts.realWords : counts.latitudeWords);
  }

  /** Throws, or when salvaging reports, what is wrong. */
  complain(problem: string, offset: number): void {
    const fault = faultAt('BAD_HISTORY', problem, offset);
    if (!this.#onFault) throw errorFrom(fault);
    this.#onFault(fault);
  }

  add(record: Found): void {
    const counts = readCounts(record.bytes);
    if (counts) {
      this.endSample(counts);
      [this.#counts, this.#offset, this.#isLost] = [counts, record.offset, false];
    } else if (this.#counts) {
      if (record.offset > this.#end + MOST_FRAMING) this.#doubtful ??= [];
      this.#addToSample(this.#counts, record);
    } else if (this.samples === 0 && !this.#onFault) throw notHistory();
    else if (!this.#isLost) this.#lose(`${record.place} is not the header of a time sample; it starts`, record);
    this.#end = record.end;
  }

  #lose(problem: string, { offset }: Found): void {
    this.complain(problem, offset);
    this.#isLost = true;
  }

  #addToSample(counts: Counts, record: Found): void {
    const { bytes, place } = record;
    const sample = this.#sample;
    const words = !this.#characters ? counts.characterWords : !sample ? counts.realWords : counts.latitudeWords;
    if (this.#isLost) return;
    if (bytes.length !== 8 * words)
      this.#lose(
        `${place} has ${plural(bytes.length, 'byte')} where its header promises ${8 * words}; it starts`,
        record,
      );
    else if (!this.#characters) this.#characters = bytes.slice();
    else if (!sample) {
      const latitudes = new Array(counts.latitudes).fill(undefined);
      this.#sample = { header: readHeader(counts, this.#characters, bytes), latitudes, offset: this.#offset };
    } else {
      const [number] = decodeReals('cray64', bytes, { count: 1 }).values;
      if (!Number.isInteger(number) || number < 1 || number > counts.latitudes) {
        this.complain(`${place} calls itself latitude ${number} of ${counts.latitudes}; it starts`, record.offset);
      } else if (sample.latitudes[number - 1]) this.#lose(`${place} repeats latitude ${number}; it starts`, record);
      else {
        sample.latitudes[number - 1] = bytes.slice();
        this.#doubtful?.push(number - 1);
      }
      this.#taken++;
    }
  }

  /** Hands over the sample in hand, given the header that follows it, if one does. */
  endSample(next?: Counts): void {
    const [counts, sample] = [this.#counts, this.#sample];
    if (counts && !sample) this.complain('a time sample lacks some of its three headers; it starts', this.#offset);
    if (sample) {
      // If the damage may have taken a header with it, what came after could belong to a later time.
      if (next?.sampleNumber !== sample.header.sampleNumber + 1)
        for (const index of this.#doubtful ?? []) sample.latitudes[index] = undefined;
      const lost = sample.latitudes.filter((record) => !record).length;
      if (lost > 0)
        this.complain(
          `time sample ${this.samples + 1} lacks ${lost} of its ${sample.latitudes.length} latitudes; it starts`,
          sample.offset,
        );
      this.#use(sample);
      this.samples++;
    }
    this.#counts = this.#characters = this.#sample = this.#doubtful = undefined;
    this.#taken = 0;
  }
}

function notHistory(): Error {
  return badArgument('convert', 'give a type or a layout, since this is no CCM history tape; "cos ls" suggests one');
}

/**
 * Reads the time samples of a history tape, in any container or in none.
 *
 * @param onFault Is told of damage, and the latitudes that it costs are left out. Without it, damage is an error.
 * @returns The number of records read.
 * @throws `BAD_ARGUMENT` if the input is no history tape, and `BAD_HISTORY` if it is a damaged one.
 */
export function visitSamples(
  archive: Archive,
  selection: Selection,
  onFault: FaultHandler | undefined,
  use: (sample: Sample) => void,
): number {
  const input = withFramingFound(archive);
  const assembler = new Assembler(use, onFault);
  const pending = new ByteBuilder();
  let [offset, cut] = [0, 0];

  function cutUnframed(): void {
    let from = 0;
    while (from + 8 <= pending.length) {
      // What is no header is given a word at a time, so that salvage can find the next one.
      const length = assembler.nextLength(pending.bytes.subarray(from)) || 8;
      if (from + length > pending.length) break;
      assembler.add({
        bytes: pending.bytes.subarray(from, from + length),
        place: `record ${++cut}`,
        offset,
        end: offset + length,
      });
      from += length;
      offset += length;
    }
    pending.bytes.copyWithin(0, from, pending.length);
    pending.length -= from;
  }

  const records = visitRecords(input, selection, {
    piece(reader: RecordReader, isLast: boolean): void {
      if (pending.length === 0) offset = reader.offset;
      pending.append(reader.bytes, reader.start, reader.end);
      if (input.format === 'flat') cutUnframed();
      else if (isLast) {
        assembler.add({
          bytes: pending.view(),
          place: placeOf(reader),
          offset,
          end: reader.offset + reader.end - reader.start,
        });
        pending.length = 0;
      } else if (pending.length > LONGEST_RECORD) throw notHistory();
    },
  });
  assembler.endSample();
  if (assembler.samples === 0) throw notHistory();
  if (pending.length > 0) assembler.complain('the input ends inside a record that starts', offset);
  return records;
}
