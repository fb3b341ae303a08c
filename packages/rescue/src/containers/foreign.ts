// IBM and CDC records, from a flat file, a tape image, or the records of another container.
import type { Block, BlockReader, EndMark, ForeignReader } from '@coslib/iolib/foreign';
import { ByteBuilder } from '@coslib/syslib/buffers';
import { dataError, errorFrom, type Fault } from '../faults.ts';
import { emptyPiece, type Piece, type RecordReader } from '../record-reader.ts';

const LONGEST_BLOCK = 0xff_ffff;

/** With `closingMarks`, empty files at the very end are only the marks that close a tape. */
export function* foreignPieces(reader: ForeignReader, closingMarks: boolean): Generator<Piece, void> {
  let emptyFiles = 0;
  let inFile = false;
  for (let item = reader.read(); item.kind !== 'eod'; item = reader.read()) {
    if (item.kind === 'eof' && !inFile && closingMarks && !reader.labels) {
      emptyFiles++;
      continue;
    }
    for (; emptyFiles > 0; emptyFiles--) yield emptyPiece('eof', item.offset);
    inFile = item.kind === 'record';
    if (item.kind !== 'record') yield emptyPiece('eof', item.offset);
    else {
      const { bytes, bits, offset, badData } = item;
      yield { mark: 'eor', bytes, start: 0, end: bytes.length, offset, unusedBits: 8 * bytes.length - bits, badData };
    }
  }
}

/** Treats each record as a block. A loss, which arrives in `faults`, is thrown before the block that follows it. */
export class RecordBlocks implements BlockReader {
  offset = 0;

  readonly #records: RecordReader;
  readonly #faults: Fault[];
  readonly #block = new ByteBuilder();
  #held: Block | EndMark | undefined;

  constructor(records: RecordReader, faults: Fault[]) {
    this.#records = records;
    this.#faults = faults;
  }

  read(): Block | EndMark {
    const item = this.#held ?? this.#gather();
    const fault = this.#faults.shift();
    this.#held = fault && item;
    if (fault) throw errorFrom(fault);
    this.offset = this.#records.offset + this.#records.end - this.#records.start;
    return item;
  }

  #gather(): Block | EndMark {
    const records = this.#records;
    let mark = records.next();
    const { offset } = records;
    if (mark === 'eof' || mark === 'eod') return { kind: mark, offset };
    this.#block.length = 0;
    for (; ; mark = records.next()) {
      if (this.#block.length <= LONGEST_BLOCK) this.#block.append(records.bytes, records.start, records.end);
      if (mark !== 'more') break;
    }
    if (this.#block.length > LONGEST_BLOCK) throw dataError('IO121', 'the record is too long to be a block', offset);
    return { kind: 'block', bytes: this.#block.view(), offset, dataOffset: offset, badData: records.badData };
  }
}
