// Datasets that the tests make for themselves.
import { ForeignWriter } from '@coslib/iolib/foreign';
import { encodeDataset, MemoryStorage } from '@coslib/syslib/blocked';
import { encodeReals } from '@coslib/word';

export const crayRecord = (values) => encodeReals('cray64', Float64Array.from(values)).bytes;

/** Made-up temperatures on a grid of 96 by 48, with waves that move from step to step. */
export function temperatures(step) {
  return Array.from({ length: 96 * 48 }, (_, i) => {
    const [east, north] = [(2 * Math.PI * (i % 96)) / 96, (Math.PI * (Math.floor(i / 96) - 23.5)) / 48];
    const waves = 9 * Math.sin(3 * east + 4 * north + step / 2) + 5 * Math.cos(5 * east - 7 * north - step);
    return 245 + 52 * Math.cos(north) + waves * Math.sin(2 * north) ** 2;
  });
}

/** A made-up model history: a file of text, then three files of a heading and eight grids each. */
export function modelHistory() {
  const heading = ['MODEL HISTORY, EXPERIMENT 12', 'GRID  96 X 48', 'SURFACE TEMPERATURE (K)'];
  const day = (n) => [`DAY ${n + 1}`, ...Array.from({ length: 8 }, (_, i) => crayRecord(temperatures(8 * n + i)))];
  return encodeDataset([heading, day(0), day(1), day(2)]);
}

/** Each record between two copies of its length. */
export function fortranFile(records) {
  return Buffer.concat(
    records.flatMap((record) => {
      const length = Buffer.alloc(4);
      length.writeInt32BE(record.length);
      return [length, record, length];
    }),
  );
}

export function foreignFile(files, format) {
  const storage = new MemoryStorage();
  const writer = new ForeignWriter(storage, format);
  for (const records of files) {
    for (const record of records) writer.writeRecord(record);
    writer.endFile();
  }
  writer.endData();
  return storage.bytes().slice();
}
