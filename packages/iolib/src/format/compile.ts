import { badArgument, describeValue } from '@coslib/word/library';
import type { Dialect } from '../language/dialect.ts';
import type { Format } from './descriptor.ts';
import { FormatParser } from './parser.ts';

const CACHED_FORMATS = 1024;
const LONGEST_CACHED = 4096;

let caches: Record<Dialect, Map<string, Format>> | undefined;

export function compileFormat(label: string, source: string, dialect: Dialect): Format {
  if (typeof source !== 'string') throw badArgument(label, `format must be a string, not ${describeValue(source)}`);
  caches ??= { standard: new Map(), cray: new Map() };
  const cache = caches[dialect];
  let format = cache.get(source);
  if (format === undefined) {
    format = new FormatParser(label, source, dialect).parse();
    // Programs that build formats as they run would otherwise fill the cache for ever.
    if (cache.size === CACHED_FORMATS) cache.clear();
    if (source.length <= LONGEST_CACHED) cache.set(source, format);
  }
  return format;
}

/** Whether a statement's format is FORTRAN's `*`, which asks for list-directed editing. */
export function isListDirected(format: string): boolean {
  return typeof format === 'string' && format.trim() === '*';
}
