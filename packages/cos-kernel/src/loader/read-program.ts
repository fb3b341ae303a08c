// Programs as they are stored: a blocked dataset with a module to a record, or the bare tables.

import { type ObjectModule, readModules, writeModule } from '@coslib/core-cpu';
import { type ByteSource, type Dataset, encodeDataset, type Job, MemoryStorage, readRecords } from '@coslib/syslib';
import { readFully } from '@coslib/syslib/blocked';
import { startsLikeBlocked, whileExecuting } from '@coslib/syslib/library';
import { bytesFromWords, CosError, wordsFromBytes } from '@coslib/word';
import { inFile, LARGEST_PROGRAM_BYTES, startsLikeTables } from './contents.ts';

/** The modules of one file or dataset. */
export interface ObjectFile {
  readonly name: string;
  readonly modules: readonly ObjectModule[];
}

function unblock(bytes: Uint8Array): Uint8Array {
  const joined = new MemoryStorage();
  for (const record of readRecords(bytes)) joined.write(record.bytes, joined.size);
  return joined.bytes();
}

/** The loader tables in a file, without its control words. */
export function readTables(stored: Uint8Array): BigUint64Array {
  let bytes = stored;
  // A blocked file that was staged as plain bytes is blocked twice.
  for (let layer = 0; layer < 2 && startsLikeBlocked(new MemoryStorage(bytes)); layer++) bytes = unblock(bytes);
  if (bytes.length === 0) throw new CosError('BAD_OBJECT', 'it is empty');
  if (!startsLikeTables(bytes))
    throw new CosError('BAD_OBJECT', 'it does not start with a loader table, so it is not a program');
  if (bytes.length % 8 !== 0)
    throw new CosError('BAD_OBJECT', 'it is cut short, in the middle of a word', { offset: bytes.length });
  return wordsFromBytes(bytes);
}

/** The modules in the bytes of a relocatable, absolute or library file. Damage throws, naming the file. */
export function readObjectFile(name: string, bytes: Uint8Array): ObjectFile {
  return inFile(name, () => {
    const modules = readModules(readTables(bytes));
    if (modules.length === 0) throw new CosError('BAD_OBJECT', 'it holds no module');
    return { name, modules };
  });
}

export function readWhole(name: string, source: ByteSource): Uint8Array {
  const whole = new MemoryStorage();
  const piece = new Uint8Array(2 ** 16);
  for (let count = piece.length; count === piece.length; ) {
    count = readFully(source, piece, whole.size);
    whole.write(piece.subarray(0, count), whole.size);
    if (whole.size > LARGEST_PROGRAM_BYTES) throw new CosError('BAD_OBJECT', `${name}: a program has at most 256 MiB`);
  }
  return whole.bytes();
}

export function readObjectDataset(job: Job, dataset: Dataset): ObjectFile {
  job.flush(dataset);
  return readObjectFile(
    dataset.name,
    whileExecuting(job, dataset, () => readWhole(dataset.name, dataset.contents())),
  );
}

/** Each module's tables, as a record. */
export function moduleRecords(modules: readonly ObjectModule[], date?: Date): Uint8Array[] {
  return modules.map((module) => bytesFromWords(writeModule(module, date)));
}

/**
 * Writes modules as a relocatable or absolute file, which `loadModules` and LDR read.
 *
 * @param modules The modules, in order.
 * @param date The moment to stamp them with. Default now.
 * @returns The bytes of a blocked dataset, with a record for each module.
 * @throws `BAD_ARGUMENT` if a module has more than 127 blocks, 5,461 entries or 16,383 externals.
 */
export function writeObjectFile(modules: readonly ObjectModule[], date?: Date): Uint8Array {
  return encodeDataset([moduleRecords(modules, date)], { padLastBlock: false });
}
