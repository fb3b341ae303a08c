// Chooses between formatted and list-directed editing.
import { isListDirected } from '../format/compile.ts';
import { FormattedReader } from '../format/formatted-reader.ts';
import { FormattedWriter } from '../format/formatted-writer.ts';
import type { ItemReader, ItemWriter } from '../items/items.ts';
import type { Dialect } from '../language/dialect.ts';
import { ListReader } from '../list/list-reader.ts';
import { ListWriter } from '../list/list-writer.ts';
import type { RecordSink, RecordSource } from '../text/records.ts';

export function textWriter(sink: RecordSink, format: string, dialect: Dialect): ItemWriter {
  return isListDirected(format) ? new ListWriter(sink, dialect) : new FormattedWriter(sink, format, dialect);
}

export function textReader(source: RecordSource, format: string, dialect: Dialect): ItemReader {
  return isListDirected(format) ? new ListReader(source) : new FormattedReader(source, format, dialect);
}
