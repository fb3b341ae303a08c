// A sequential unit's records, as statements take and make them.
import { CosError } from '@coslib/word';
import { endOfFile, type RecordSink, type RecordSource } from '../text/records.ts';
import { UnformattedReader, UnformattedWriter } from '../unformatted/unformatted.ts';
import type { Unit } from './unit.ts';

export function sequentialSource(unit: Unit): RecordSource {
  const medium = unit.readable('READ');
  const source = {
    label: unit.label('READ', medium),
    record: unit.passed,
    next(): string | undefined {
      const line = unit.end === undefined ? medium.records.readLine() : undefined;
      if (line !== undefined) {
        source.record++;
        unit.countRecord(medium);
      } else if (unit.end === undefined) unit.meetEnd(medium);
      return line;
    },
  };
  return source;
}

export function sequentialSink(unit: Unit): RecordSink {
  const medium = unit.medium('WRITE');
  unit.closeRecord();
  unit.clearEnd();
  const sink = {
    label: unit.label('WRITE', medium),
    record: unit.passed + 1,
    put(text: string, isPrompt?: boolean): void {
      try {
        medium.records.writeLine(text, isPrompt);
      } catch (error) {
        if (!(error instanceof CosError)) throw error;
        const cause = error.message.replace(`${unit.dataset.label}: `, '');
        throw new CosError(error.code, `${sink.label}: record ${sink.record}: ${cause}`, { cause: error });
      }
      unit.job.lastOutputLine = text;
      sink.record++;
      unit.countRecord(medium);
    },
  };
  return sink;
}

export function sequentialReader(unit: Unit, verb: string): UnformattedReader {
  const medium = unit.readable(verb);
  const label = unit.label(verb, medium);
  const before = unit.passed;
  const record = medium.readBits();
  if (record === undefined) {
    unit.meetEnd(medium);
    throw endOfFile({ label, record: before }, 'a record is wanted');
  }
  unit.countRecord(medium);
  return new UnformattedReader(`${label}: record ${unit.passed}`, medium.layout, record);
}

export function sequentialWriter(unit: Unit, verb: string): UnformattedWriter {
  const medium = unit.medium(verb);
  unit.closeRecord();
  unit.clearEnd();
  const label = `${unit.label(verb, medium)}: record ${unit.passed + 1}`;
  return new UnformattedWriter(label, medium.layout, (record, altered): void => {
    medium.writeBits(record);
    unit.countRecord(medium);
    if (altered > 0) unit.job.log.write(`${label}: ${altered} values or characters did not fit the tape's formats`);
  });
}
