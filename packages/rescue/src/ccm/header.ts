// The headers of a history tape of NCAR's Community Climate Model (CCM2, CCM3), in Cray words. Each time sample is a
// record of integers, one of characters and one of reals, and then a record for each latitude. The positions here count
// words from 0; the tape's own pointers count from 1.
import { decodeIntegers, decodeReals } from '@coslib/word';
import { textOf } from '../layout/text.ts';

/** The integer header's first words. */
const WORD = {
  length: 0,
  tapeType: 1,
  sampleNumber: 2,
  latitudeWords: 5,
  longitudes: 8,
  longitudesWritten: 9,
  latitudes: 10,
  levels: 11,
  fieldCount: 15,
  baseDay: 19,
  baseDaySeconds: 20,
  day: 21,
  daySeconds: 22,
  baseDate: 23,
  baseDateSeconds: 24,
  date: 25,
  dateSeconds: 26,
  characterWords: 30,
  realWords: 31,
  fieldTablePointer: 35,
  nameTablePointer: 36,
} as const;

const FIXED_WORDS = 37;
const MOST_FIELDS = 10_000;
/** In a header record, and in the data of one time sample. */
const MOST_HEADER_WORDS = 0x10_0000;
const MOST_SAMPLE_WORDS = 0x800_0000;

/** A field's entry in the integer header. */
export interface FieldEntry {
  readonly levels: 'single' | 'interfaces' | 'midpoints';
  /** 0 instantaneous, 1 mean, 2 minimum, 3 maximum over the time since the sample before. */
  readonly statistic: number;
  /** Its first word in a latitude record. */
  readonly start: number;
  /** Values to a word. */
  readonly density: number;
}

/** The integer header. */
export type Counts = Record<keyof typeof WORD, number> & { readonly entries: readonly FieldEntry[] };

/** All three headers. */
export interface HistoryHeader extends Counts {
  readonly caseName: string;
  readonly title: string;
  /** For each entry. */
  readonly names: readonly string[];
  readonly units: readonly string[];
  readonly reals: Float64Array;
}

/** The model's state at one time. */
export interface Sample {
  readonly header: HistoryHeader;
  /** The record of each latitude, in the header's order; undefined for one that is lost. */
  readonly latitudes: (Uint8Array | undefined)[];
  /** Where its first header starts in the input. */
  readonly offset: number;
}

function integersOf(bytes: Uint8Array, count: number): Float64Array {
  return decodeIntegers('int64', bytes, { count, into: new Float64Array(count) }).values;
}

/** The length in bytes of the integer header that starts with these 8 or more bytes; 0 if none can. */
export function integerHeaderBytes(start: Uint8Array): number {
  const [words] = integersOf(start, 1);
  return words > FIXED_WORDS && words <= MOST_HEADER_WORDS ? 8 * words : 0;
}

/** Reads a record as an integer header; undefined if its counts do not agree with each other as a header's do. */
export function readCounts(record: Uint8Array): Counts | undefined {
  if (record.length < 8 * FIXED_WORDS || integerHeaderBytes(record) !== record.length) return undefined;
  const words = integersOf(record, record.length / 8);
  const counts = Object.fromEntries(Object.entries(WORD).map(([name, at]) => [name, words[at]])) as Record<
    keyof typeof WORD,
    number
  >;
  const {
    fieldCount,
    fieldTablePointer,
    nameTablePointer,
    characterWords,
    realWords,
    latitudes,
    levels,
    latitudeWords,
  } = counts;
  const isSound =
    [fieldCount, latitudes, levels, counts.longitudes, nameTablePointer, latitudeWords].every((count) => count >= 1) &&
    fieldCount <= MOST_FIELDS &&
    fieldTablePointer > FIXED_WORDS &&
    fieldTablePointer - 1 + 3 * fieldCount <= words.length &&
    nameTablePointer - 1 + 2 * fieldCount <= characterWords &&
    realWords >= levels + 2 * latitudes &&
    Math.max(characterWords, realWords) <= MOST_HEADER_WORDS &&
    latitudes * latitudeWords <= MOST_SAMPLE_WORDS;
  if (!isSound) return undefined;
  const entries = Array.from({ length: fieldCount }, (_, i): FieldEntry => {
    const [flags, pointer, density] = words.subarray(fieldTablePointer - 1 + 3 * i);
    const kind = (['single', 'interfaces', 'midpoints'] as const)[flags % 10];
    return { levels: kind, statistic: Math.floor(flags / 10), start: pointer - 1, density };
  });
  return entries.every((entry) => entry.levels && entry.start >= 0 && entry.density >= 1)
    ? { ...counts, entries }
    : undefined;
}

/** Whether the latitude records are those of CCM2 and CCM3, which is what a tape type that ends in 3 says. */
export function isKnownType({ tapeType }: Counts): boolean {
  return tapeType % 10 === 3;
}

/** The text in some words of the character header. */
function textIn(characters: Uint8Array, word: number, words = 1): string {
  return textOf(characters.subarray(8 * word), 0, 8 * words).trim();
}

/** The fields' names, from the character header. */
export function fieldNames({ entries, nameTablePointer }: Counts, characters: Uint8Array): string[] {
  return entries.map((_, i) => textIn(characters, nameTablePointer - 1 + 2 * i));
}

/** Joins the three headers, whose lengths must be those that the counts give. */
export function readHeader(counts: Counts, characters: Uint8Array, reals: Uint8Array): HistoryHeader {
  return {
    ...counts,
    caseName: textIn(characters, 0),
    title: textIn(characters, 1, 10),
    names: fieldNames(counts, characters),
    units: counts.entries.map((_, i) => textIn(characters, counts.nameTablePointer + 2 * i)),
    reals: decodeReals('cray64', reals).values,
  };
}
