// The start of every READ and WRITE on a unit, whether TypeScript or a compiled program makes it.

import { compileFormat, isListDirected } from '../format/compile.ts';
import { FormattedReader } from '../format/formatted-reader.ts';
import type { ItemReader, ItemWriter } from '../items/items.ts';
import type { Dialect } from '../language/dialect.ts';
import { directReader, directSink, directSource, directWriter } from '../units/direct.ts';
import { sequentialReader, sequentialSink, sequentialSource, sequentialWriter } from '../units/sequential.ts';
import type { Unit } from '../units/unit.ts';
import { textReader, textWriter } from './text.ts';

export interface Control {
  /** `*` is list-directed, and undefined unformatted. */
  readonly format: string | undefined;
  readonly rec: number | undefined;
  readonly dialect: Dialect;
}

export function beginRead(unit: Unit, { format, rec, dialect }: Control): ItemReader {
  if (format === undefined) return rec === undefined ? sequentialReader(unit, 'READ') : directReader(unit, rec);
  // A bad format must not cost a record, nor be hidden by an end of file.
  if (!isListDirected(format)) compileFormat(`READ ${unit.dataset.label}`, format, dialect);
  const reader = textReader(rec === undefined ? sequentialSource(unit) : directSource(unit, rec), format, dialect);
  if (reader instanceof FormattedReader) reader.blanksAreZeros = unit.connection?.blank === 'zero';
  return reader;
}

export function beginWrite(unit: Unit, { format, rec, dialect }: Control): ItemWriter {
  if (format === undefined) return rec === undefined ? sequentialWriter(unit, 'WRITE') : directWriter(unit, rec);
  return textWriter(rec === undefined ? sequentialSink(unit) : directSink(unit, rec), format, dialect);
}
