// Test inputs, built without the code under test.
import { encodeDataset, MemoryStorage } from '@coslib/syslib/blocked';
import { seededRandom } from '@coslib/testing';
import { listRecords, openArchive, readRecordBytes } from '../src/index.ts';

export const hex = (text) => new Uint8Array(Buffer.from(text.replaceAll(' ', ''), 'hex'));
export const hexOf = (bytes) => Buffer.from(bytes).toString('hex');
export const textOf = (bytes) => Buffer.from(bytes).toString();
export const joined = (...parts) => new Uint8Array(Buffer.concat(parts.map((part) => Buffer.from(part))));
export const dataset = (...files) => encodeDataset(files);

export function noise(length, seed) {
  const random = seededRandom(seed);
  const bytes = new Uint8Array(length);
  for (let i = 0; i < length; i++) bytes[i] = 256 * random();
  return bytes;
}

export function fortran(records, littleEndian) {
  return joined(
    ...records.flatMap((record) => {
      const marker = Buffer.alloc(4);
      marker[littleEndian ? 'writeInt32LE' : 'writeInt32BE'](record.length);
      return [marker, record, marker];
    }),
  );
}

/** A source that, like a pipe, gives little at a time and only in order. */
export function pipe(bytes) {
  let next = 0;
  return {
    read(target, position) {
      if (position !== next) throw new Error(`a pipe cannot move from ${next} to ${position}`);
      const piece = bytes.subarray(next, next + Math.min(target.length, 3001));
      target.set(piece);
      next += piece.length;
      return piece.length;
    },
  };
}

/** What `write(archive, sink)` writes for an input. */
export async function outputOf(input, options, write) {
  const sink = new MemoryStorage();
  const result = await write(await openArchive(input, options), sink);
  return Object.assign(sink.bytes(), { result });
}

export async function salvage(input, options) {
  const faults = [];
  const archive = await openArchive(input, { ...options, salvage: true, onFault: (fault) => faults.push(fault) });
  const records = readRecordBytes(archive);
  const reported = faults.splice(0);
  const entries = [];
  listRecords(archive, (entry) => entries.push(entry));
  return { records, entries, faults: reported };
}
