import fc from 'fast-check';
import { expect, test } from 'vitest';
import { assign, createJob } from '../src/index.ts';

const refused = expect.objectContaining({ code: 'RECORD_LENGTH' });
const filled = (length, seed) => Uint8Array.from({ length }, (_, i) => (seed + 7 * i) % 251);

const hex = (record) => (typeof record === 'string' ? record : Buffer.from(record).toString('hex'));

function randomDataset() {
  const job = createJob();
  assign(job, 'DN', 'R', 'RDM');
  return job.dataset('R');
}

function rest(records) {
  const read = [];
  for (let record = records.readRecord(); record !== 'eod'; record = records.readRecord()) read.push(record);
  return read;
}

test('a rewrite of equal length changes one record, and any other changes nothing', () => {
  const length = fc.oneof(fc.nat(40), fc.integer({ min: 4070, max: 4100 }), fc.nat(13_000));
  const change = fc.tuple(fc.nat(), fc.constantFrom(0, 0, 0, 1, -1, 8, 5000));
  fc.assert(
    fc.property(fc.array(length, { minLength: 1, maxLength: 6 }), fc.array(change), (lengths, changes) => {
      const { records } = randomDataset();
      const model = lengths.map(filled);
      const positions = model.map((bytes) => {
        const { position } = records;
        records.writeRecord(bytes);
        return position;
      });
      for (const [seed, extra] of changes) {
        const at = seed % model.length;
        const bytes = filled(Math.max(0, lengths[at] + extra), seed);
        const rewrite = () => {
          records.write(bytes.subarray(0, 5));
          records.writeRecord(bytes.subarray(5));
        };
        records.setPosition(positions[at]);
        if (bytes.length === lengths[at]) {
          rewrite();
          model[at] = bytes;
          expect(hex(records.readRecord())).toBe(hex(model[at + 1] ?? 'eof'));
        } else {
          expect(rewrite).toThrow(refused);
          expect(hex(records.readRecord())).toBe(hex(model[at]));
        }
      }
      records.setPosition(positions.at(-1));
      records.skip();
      records.writeRecord(filled(3, 0));
      records.rewind();
      expect(rest(records).map(hex)).toEqual([...model, filled(3, 0), 'eof'].map(hex));
    }),
    { seed: 17, numRuns: 60 },
  );
});

test('lines of one length replace each other, however their blanks fall', () => {
  const { records } = randomDataset();
  for (const line of ['A        B', 'SECOND']) records.writeLine(line);
  records.rewind();
  records.writeLine('0123456789');
  records.rewind();
  expect([records.readLine(), records.readLine()]).toEqual(['0123456789', 'SECOND']);
});

test('an end of file in the middle stays one, and cannot replace a record', () => {
  const { records } = randomDataset();
  records.writeLine('ONE');
  records.endFile();
  records.writeLine('TWO');
  records.rewind();
  expect(() => records.endFile()).toThrow(refused);
  records.skip();
  expect(() => records.writeLine('')).toThrow(refused);
  records.endFile();
  records.writeLine('2ND');
  records.rewind();
  expect([records.readLine(), records.readLine(), records.readLine()]).toEqual(['ONE', undefined, '2ND']);
});

test('ASSIGN says which keywords do nothing', () => {
  const job = createJob();
  assign(job, 'DN', 'A', 'BS', '20', 'DV', 'DD19');
  assign(job, 'DN', 'B', 'BS', '20', 'RS', '80');
  assign(job, 'DN', 'C', 'RS', '80', 'RF', 'FB');
  expect(job.log.texts().filter((text) => text.startsWith('ASSIGN'))).toEqual([
    'ASSIGN: no effect from DV, BS, as the host manages devices and buffers',
    'ASSIGN: no effect from RS until FD, RF or DT=*TAPE makes B foreign',
  ]);
});
