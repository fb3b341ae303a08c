// Direct access. Record n starts at word (n - 1) * ceil(RECL / 8) of an unblocked dataset.

import { bytesToText, textToBytes } from '@coslib/word/library';
import type { RecordSink, RecordSource } from '../text/records.ts';
import { CRAY_LAYOUT, roundUp } from '../unformatted/layout.ts';
import { UnformattedReader, UnformattedWriter } from '../unformatted/unformatted.ts';
import { ioDefaultsOf } from './defaults.ts';
import type { Unit } from './unit.ts';

/** A word address has 33 bits. */
const MOST_BYTES = 2 ** 36;

/** Goes to a record, and returns the record length. */
function seekRecord(unit: Unit, verb: string, rec: number): number {
  const given = unit.connection?.recl;
  if (given === undefined) throw unit.error('IO066', verb, "a record number needs a unit opened with access 'direct'");
  const recl =
    unit.connection?.form === 'unformatted' && ioDefaultsOf(unit.job).reclUnit === 'words' ? 8 * given : given;
  if (!Number.isInteger(rec) || rec < 1)
    throw unit.error('IO068', verb, `records count from 1, so there is no record ${rec}`);
  if (rec * roundUp(recl, 8) > MOST_BYTES)
    throw unit.error('IO070', verb, `record ${rec} lies beyond the largest dataset`);
  unit.nextRecord = rec;
  return recl;
}

function readNext(unit: Unit, recl: number): Uint8Array {
  const bytes = new Uint8Array(recl);
  const stride = roundUp(recl, 8);
  if (unit.dataset.readBytes(bytes, (unit.nextRecord - 1) * stride) < recl) {
    const last = Math.floor((unit.dataset.size + stride - recl) / stride);
    throw unit.error('IO072', 'READ', `there is no record ${unit.nextRecord}; the dataset has ${last}`);
  }
  unit.nextRecord++;
  return bytes;
}

function writeNext(unit: Unit, bytes: Uint8Array): void {
  unit.dataset.writeBytes(bytes, (unit.nextRecord - 1) * bytes.length);
  unit.nextRecord++;
}

export function directSource(unit: Unit, rec: number): RecordSource {
  const recl = seekRecord(unit, 'READ', rec);
  return {
    label: `READ ${unit.dataset.label}`,
    get record(): number {
      return unit.nextRecord - 1;
    },
    next: (): string => bytesToText(readNext(unit, recl)),
  };
}

export function directSink(unit: Unit, rec: number): RecordSink {
  const recl = seekRecord(unit, 'WRITE', rec);
  return {
    label: `WRITE ${unit.dataset.label}`,
    columns: recl,
    get record(): number {
      return unit.nextRecord;
    },
    put: (text: string): void => writeNext(unit, textToBytes(text.padEnd(roundUp(recl, 8)))),
  };
}

export function directReader(unit: Unit, rec: number): UnformattedReader {
  const bytes = readNext(unit, roundUp(seekRecord(unit, 'READ', rec), 8));
  return new UnformattedReader(`READ ${unit.dataset.label}: record ${rec}`, CRAY_LAYOUT, {
    bytes,
    bits: 8 * bytes.length,
  });
}

export function directWriter(unit: Unit, rec: number): UnformattedWriter {
  const recl = seekRecord(unit, 'WRITE', rec);
  const room = roundUp(recl, 8);
  return new UnformattedWriter(`WRITE ${unit.dataset.label}: record ${rec}`, CRAY_LAYOUT, ({ bytes }): void => {
    if (bytes.length > room) {
      const problem = `record ${rec} would take ${bytes.length} bytes, but RECL is ${recl}`;
      throw unit.error(
        'IO020',
        'WRITE',
        `${problem}; a Cray integer, real or logical takes 8, so raise RECL, or have it count words with --recl words`,
      );
    }
    const padded = new Uint8Array(room);
    padded.set(bytes);
    unit.nextRecord = rec;
    writeNext(unit, padded);
  });
}
