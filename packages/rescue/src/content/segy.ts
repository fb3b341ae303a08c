// SEG-Y seismic files, revisions 0 to 2: 3200 bytes of text, a binary header of 400, any further text headers of 3200
// each, and then traces, each a header of 240 bytes and its samples.
import { decodeText } from '@coslib/word';
import { numberReadings } from './number-readings.ts';
import { sampleOf } from './sample.ts';
import type { Guess } from './types.ts';

export const TEXT_BYTES = 3200;
export const HEADER_BYTES = 3600;
const TRACE_HEADER_BYTES = 240;
const BYTE_ORDER = 0x0102_0304;

/** Places in the file, and the last in a trace's header. */
const AT = {
  samples: 3220,
  format: 3224,
  longSamples: 3268,
  byteOrder: 3296,
  revision: 3500,
  textHeaders: 3504,
  traceHeaders: 3506,
  firstTrace: 3520,
  trailers: 3528,
  traceSamples: 114,
};

/** By format code. Code 4 is a fixed-point number with a gain. */
const SAMPLE_TYPES =
  ' ibm32 int32 int16 gain32 float32 float64 int24 int8 int64 uint32 uint16 uint64   uint24 uint8'.split(' ');

/** What the binary header says of the traces. */
interface Traces {
  readonly type: string;
  readonly littleEndian: boolean;
  readonly samples: number;
  readonly headerBytes: number;
  /** Where the first starts. */
  readonly start: number;
}

function textCodeAt(bytes: Uint8Array, at: number): 'cp037' | 'ascii' | undefined {
  const line = bytes.subarray(at, at + 80);
  const codes = (['cp037', 'ascii'] as const).filter((code) => /^[ -~][ -~\0\r\n\t]{79}$/.test(decodeText(code, line)));
  return codes[0];
}

const sampleBytes = ({ type }: Traces): number => Number(/\d+/.exec(type)) / 8;
const traceBytes = (traces: Traces, samples = traces.samples): number =>
  traces.headerBytes + samples * sampleBytes(traces);

/** Where the further text headers end, when only a closing stanza says how many there are. */
function endOfStanzas(bytes: Uint8Array): number | undefined {
  for (let at = HEADER_BYTES; at + TEXT_BYTES <= bytes.length; at += TEXT_BYTES) {
    const header = bytes.subarray(at, at + TEXT_BYTES);
    const isLast = (['cp037', 'ascii'] as const).some((code) =>
      /\(\(\s*(seg\s*:)?\s*end\s*text\s*\)\)/i.test(decodeText(code, header)),
    );
    if (isLast) return at + TEXT_BYTES;
  }
  return undefined;
}

/** What the headers could mean, likeliest first: before revision 2, many of their fields held anything. */
function possibleTraces(bytes: Uint8Array, view: DataView): Traces[] {
  const littleEndian = bytes[AT.format] > 0;
  const stored = SAMPLE_TYPES[view.getUint16(AT.format, littleEndian)];
  if (!stored) return [];
  const type = littleEndian && !stored.endsWith('int8') ? `${stored}le` : stored;
  // Only revision 2 has the constant that shows the byte order, so it outweighs a wrong revision number.
  const isRevised =
    Math.max(bytes[AT.revision], littleEndian ? bytes[AT.revision + 1] : 0) === 2 ||
    view.getUint32(AT.byteOrder, littleEndian) === BYTE_ORDER;
  const texts = view.getInt16(AT.textHeaders, littleEndian);
  const declared = texts < 0 ? endOfStanzas(bytes) : HEADER_BYTES + TEXT_BYTES * texts;
  const given = isRevised ? Number(view.getBigUint64(AT.firstTrace, littleEndian)) : 0;
  let seen = HEADER_BYTES;
  while (textCodeAt(bytes, seen) && textCodeAt(bytes, seen + TEXT_BYTES - 80)) seen += TEXT_BYTES;
  const starts = [given, declared ?? 0, seen, HEADER_BYTES].filter((start) => start >= HEADER_BYTES);
  // Revision 2.0 gave the number of further trace headers four bytes, and 2.1 two.
  const extras = isRevised
    ? [view.getUint16(AT.traceHeaders, littleEndian) || view.getUint16(AT.traceHeaders + 2, littleEndian), 0]
    : [0];
  return starts.flatMap((start) => {
    const own = start + TRACE_HEADER_BYTES <= bytes.length ? view.getUint16(start + AT.traceSamples, littleEndian) : 0;
    const counts = [
      isRevised ? view.getUint32(AT.longSamples, littleEndian) : 0,
      view.getUint16(AT.samples, littleEndian),
      own,
    ];
    return counts
      .filter((samples) => samples > 0 && samples < 2 ** 24)
      .flatMap((samples) =>
        extras.map((extra) => ({ type, littleEndian, samples, start, headerBytes: TRACE_HEADER_BYTES * (1 + extra) })),
      );
  });
}

/** Whether the traces' own counts of samples differ, and lead from each header to the next as far as can be seen. */
function lengthsVary(bytes: Uint8Array, view: DataView, traces: Traces, length: number): boolean {
  const counts: number[] = [];
  let at = traces.start;
  for (; at + TRACE_HEADER_BYTES <= bytes.length; at += traceBytes(traces, counts[counts.length - 1])) {
    counts.push(view.getUint16(at + AT.traceSamples, traces.littleEndian));
  }
  const isSound = !counts.includes(0) && (bytes.length < length ? counts.length >= 4 : at === length);
  return isSound && new Set(counts).size > 1;
}

function layoutOf({ type, littleEndian, samples, headerBytes }: Traces, varies: boolean): string {
  const order = littleEndian ? 'le' : '';
  const parts = [`skip 1; gain: uint8; value: int16`, `value: int16le; gain: uint8; skip 1`][Number(littleEndian)];
  const item = type.startsWith('gain') ? `{ ${parts} }` : type;
  if (varies) return `at ${AT.traceSamples}; count: uint16${order}; at ${headerBytes}; samples: ${item}[count]`;
  return `skip ${headerBytes}; samples: ${item}[${samples}]`;
}

/** Many programs wrote IEEE reals and left the code for IBM's, so the samples have a say. */
function betterType(bytes: Uint8Array, traces: Traces): string | undefined {
  if (!/^(ibm|float)32/.test(traces.type)) return undefined;
  const other = traces.type.replace(/^[a-z]+/, traces.type.startsWith('ibm') ? 'float' : 'ibm');
  const start = traces.start + traces.headerBytes;
  const sample = sampleOf(bytes.subarray(start, start + 4 * traces.samples), 4, 16);
  const readings = numberReadings(sample, {}, (type) => type === other || type === traces.type);
  const costOf = (type: string): number => readings.find(({ key }) => key === type)?.cost ?? Number.POSITIVE_INFINITY;
  return costOf(other) + 30 < costOf(traces.type) ? other : undefined;
}

function describe(bytes: Uint8Array, traces: Traces, varies: boolean, rest: Partial<Guess>, caveat = ''): Guess {
  const guessAs = (type: string, reason: string): Guess => ({
    kind: 'segy',
    description: 'SEG-Y seismic traces',
    reason,
    code: textCodeAt(bytes, 0) ?? 'cp037',
    layout: layoutOf({ ...traces, type }, varies),
    ...rest,
  });
  const name = traces.type.startsWith('gain') ? 'fixed point with gain' : traces.type;
  const count = varies ? 'varying numbers of' : traces.samples;
  const guess = guessAs(
    traces.type,
    `a text header, then a binary header that gives ${count} samples of ${name} a trace${caveat}`,
  );
  const better = betterType(bytes, traces);
  if (!better) return caveat ? { ...guess, isDoubtful: true } : guess;
  return { ...guess, isDoubtful: true, alternatives: [guessAs(better, `the samples look more like ${better}`)] };
}

/** Reads the headers at the start of a file of `length` bytes, if it is SEG-Y. */
export function guessSegy(bytes: Uint8Array, length: number): Guess | undefined {
  if (bytes.length < HEADER_BYTES) return undefined;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const possible = possibleTraces(bytes, view).filter(({ start }) => start <= length);
  if (possible.length === 0) return undefined;
  const trailers = bytes[AT.revision] === 2 ? view.getInt32(AT.trailers, possible[0].littleEndian) : 0;
  const ends = trailers > 0 ? [length - TEXT_BYTES * trailers, length] : [length];
  const hasText = textCodeAt(bytes, 0) !== undefined;
  if (hasText && lengthsVary(bytes, view, possible[0], ends[0]))
    return describe(bytes, possible[0], true, { skip: possible[0].start });
  for (const traces of possible) {
    const end = ends.find((at) => at >= traces.start && (at - traces.start) % traceBytes(traces) === 0);
    // A header of zeros is allowed, but then the length is the only other evidence.
    if (
      end === undefined ||
      !(hasText || (end > traces.start && bytes.subarray(0, TEXT_BYTES).every((byte) => byte === 0)))
    )
      continue;
    const count = end < length ? { count: (end - traces.start) / traceBytes(traces) } : {};
    return describe(bytes, traces, false, { skip: traces.start, ...count });
  }
  if (!hasText) return undefined;
  const traces =
    possible.find(({ start }) => start === HEADER_BYTES || start > bytes.length || textCodeAt(bytes, HEADER_BYTES)) ??
    possible[0];
  if (!Number.isFinite(length)) return describe(bytes, traces, false, { skip: traces.start });
  return describe(bytes, traces, false, { skip: traces.start, hasRemainder: true }, '; the file ends inside one');
}

/**
 * Reads the headers of SEG-Y as it lay on tape, with each header and each trace in a block of its own.
 *
 * @param bytes The first blocks, joined.
 * @param lengths The lengths of the first blocks.
 * @returns The guess for the traces, and how many blocks come before them.
 */
export function guessSegyBlocks(bytes: Uint8Array, lengths: readonly number[]): [Guess, number] | undefined {
  if (lengths[0] !== TEXT_BYTES || lengths[1] !== HEADER_BYTES - TEXT_BYTES || bytes.length < HEADER_BYTES)
    return undefined;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  for (const traces of possibleTraces(bytes, view)) {
    const headers = 2 + (traces.start - HEADER_BYTES) / TEXT_BYTES;
    if (lengths[headers] !== traceBytes(traces)) continue;
    return [describe(bytes, traces, new Set(lengths.slice(headers)).size > 1, { skip: 0 }), headers];
  }
  return undefined;
}
