// A file, pipe or terminal as a dataset's records, read no sooner than they are wanted.
import { CosError } from '@coslib/word';
import { BlockedReader } from '../blocked/reader.ts';
import { ArrivingRecords, type Supply } from '../datasets/arriving-records.ts';
import type { Dataset } from '../datasets/dataset.ts';
import { readFully } from '../storage/transfer.ts';
import type { ByteSource } from '../storage/types.ts';
import { startsLikeBlocked } from './formats.ts';
import { addLine, lineBatches } from './text.ts';

const CHUNK_BYTES = 65_536;

/** Whatever each read gives, which from a terminal is one line. */
function* arrivals(source: ByteSource): Generator<Uint8Array, void> {
  const buffer = new Uint8Array(CHUNK_BYTES);
  for (let position = 0, count = source.read(buffer, 0); count > 0; count = source.read(buffer, position)) {
    position += count;
    yield buffer.subarray(0, count);
  }
}

/** A bad line is reported only when the lines before it have been read. */
function textSupply(source: ByteSource): Supply {
  const batches = lineBatches(arrivals(source));
  let count = 0;
  let fault: CosError | undefined;
  return (writer): boolean => {
    if (fault) throw fault;
    const { done, value } = batches.next();
    try {
      for (const line of value ?? []) {
        count++;
        addLine(writer, line);
      }
    } catch (error) {
      if (!(error instanceof CosError)) throw error;
      fault = new CosError(error.code, `line ${count}: ${error.message}`);
    }
    return !done;
  };
}

function blockedSupply(source: ByteSource): Supply {
  const reader = new BlockedReader(source);
  return (writer): boolean => {
    const enough = writer.size + CHUNK_BYTES;
    for (let mark = reader.next(); mark !== 'eod'; mark = reader.next()) {
      if (mark === 'eof') writer.endFile();
      else writer.write(reader.bytes, reader.start, reader.end);
      if (mark === 'eor') writer.endRecord(reader.unusedBits & 7);
      if (mark !== 'more' && writer.size >= enough) return true;
    }
    return false;
  };
}

/** Looks at the start of a source that cannot go back. */
function supplyFor(source: ByteSource): Supply {
  const buffer = new Uint8Array(CHUNK_BYTES);
  let count = source.read(buffer, 0);
  const hasEnded = count === 0;
  // A blocked dataset starts with a zero byte. Text must not be kept waiting for the rest of a word.
  if (!hasEnded && buffer[0] === 0) count += readFully(source, buffer.subarray(count, 8), count);
  const again: ByteSource = {
    read(target: Uint8Array, position: number): number {
      if (position >= count) return hasEnded ? 0 : source.read(target, position);
      const piece = buffer.subarray(position, Math.min(count, position + target.length));
      target.set(piece);
      return piece.length;
    },
  };
  return count >= 8 && startsLikeBlocked(again) ? blockedSupply(again) : textSupply(again);
}

/**
 * Fills a dataset from a source, taking no more than each read needs, so that a terminal or pipe can feed a running
 * program. A fault in the source is thrown by the read that meets it.
 *
 * @param dataset An empty blocked dataset.
 * @param source Text or a blocked dataset, which is read once, in order.
 */
export function readAsWanted(dataset: Dataset, source: ByteSource): void {
  let supply: Supply | undefined;
  let fault: unknown;
  const records = new ArrivingRecords(dataset, (writer): boolean => {
    // What follows a fault cannot be trusted, and must not pass for the end of the data.
    if (fault) throw fault;
    try {
      supply ??= supplyFor(source);
      return supply(writer);
    } catch (error) {
      const isOfData = error instanceof CosError && !error.code.startsWith('AB');
      fault = isOfData ? dataset.error(error.code, error.message) : error;
      throw fault;
    }
  });
  dataset.useRecords(records);
}
