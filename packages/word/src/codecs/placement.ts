// Where the items of a bulk conversion lie, and what the conversion reports.
import { badArgument, checkArray, checkRange, describeValue } from '../checks.ts';
import { overlap } from '../words/bits.ts';

/** Where items lie in bytes. Each pair of byte and bit figures is added together. */
export interface Placement {
  /** The bytes before the first item. Default 0. */
  readonly offset?: number;
  /** Further bits before the first item. Default 0. */
  readonly bitOffset?: number;
  /** From the start of one item to the start of the next. Default the item's size. */
  readonly stride?: number;
  /** Further bits from one item to the next. */
  readonly bitStride?: number;
  /** Default all that there are. */
  readonly count?: number;
}

/** Where encoded items go. */
export interface EncodeOptions extends Placement {
  /** Bytes to write into; the bits between and around the items are kept. */
  readonly into?: Uint8Array;
}

/** How many values the target could not hold. */
export interface Tally {
  /** Too large: each became infinite, or the largest value that there is. */
  overflows: number;
  /** Too small: each was not zero and became zero. */
  underflows: number;
  /** With no counterpart at all: a NaN, or a character outside the code. */
  invalid: number;
}

/** Decoded values, with counts of those that did not fit. */
export interface Decoded<Values> extends Tally {
  readonly values: Values;
}

/** Encoded bytes, with counts of the values that did not fit. */
export interface Encoded extends Tally {
  readonly bytes: Uint8Array;
}

/** A checked placement, in bits. */
export interface Span {
  readonly start: number;
  readonly step: number;
  readonly count: number;
}

export function decodedInto<Values>(values: Values): Decoded<Values> {
  return { values, overflows: 0, underflows: 0, invalid: 0 };
}

export function encodedInto(bytes: Uint8Array): Encoded {
  return { bytes, overflows: 0, underflows: 0, invalid: 0 };
}

function startOf(routine: string, { offset = 0, bitOffset = 0 }: Placement): number {
  checkRange(routine, 'offset', offset, 0);
  checkRange(routine, 'bitOffset', bitOffset, 0);
  return 8 * offset + bitOffset;
}

function stepOf(routine: string, bits: number, { stride, bitStride }: Placement): number {
  if (stride === undefined && bitStride === undefined) return bits;
  checkRange(routine, 'stride', stride ?? 0, 0);
  checkRange(routine, 'bitStride', bitStride ?? 0, 0);
  const step = 8 * (stride ?? 0) + (bitStride ?? 0);
  if (step < bits) throw badArgument(routine, `the stride is ${step} bits, less than the ${bits} bits of an item`);
  return step;
}

function bytesSpanned({ start, step, count }: Span, bits: number): number {
  return count === 0 ? 0 : Math.ceil((start + (count - 1) * step + bits) / 8);
}

/** Finds the items to decode. Without a count, a part item of a byte or more at the end is an error. */
export function sourceSpan(routine: string, bytes: Uint8Array, bits: number, placement: Placement): Span {
  const start = startOf(routine, placement);
  const step = stepOf(routine, bits, placement);
  checkArray(routine, 'bytes', bytes, Uint8Array, Math.ceil(start / 8));
  const available = 8 * bytes.length - start;
  const { count = available < bits ? 0 : Math.floor((available - bits) / step) + 1 } = placement;
  checkRange(routine, 'count', count, 0);
  const span = { start, step, count };
  checkArray(routine, 'bytes', bytes, Uint8Array, bytesSpanned(span, bits));
  if (placement.count === undefined && available - count * step >= 8) {
    throw badArgument(routine, `the bytes end inside item ${count + 1}; give count to read only the whole ones`);
  }
  return span;
}

/** Finds or makes room for up to `available` items. */
export function targetSpan(
  routine: string,
  available: number,
  bits: number,
  options: EncodeOptions,
): Span & { readonly bytes: Uint8Array } {
  const { count = available } = options;
  checkRange(routine, 'count', count, 0, available);
  const span = { start: startOf(routine, options), step: stepOf(routine, bits, options), count };
  const { into: bytes = new Uint8Array(bytesSpanned(span, bits)) } = options;
  checkArray(routine, 'into', bytes, Uint8Array, bytesSpanned(span, bits));
  return { start: span.start, step: span.step, count, bytes };
}

/** The name of a typed array's type, from any realm. */
export function arrayType(array: unknown): string | undefined {
  return ArrayBuffer.isView(array) ? (array as Uint8Array)[Symbol.toStringTag] : undefined;
}

/** Requires an array of one of several types, with room for `length` values. */
export function checkTarget(routine: string, into: ArrayLike<unknown>, types: string[], length: number): void {
  if (!types.includes(arrayType(into) ?? '')) {
    throw badArgument(routine, `into must be a ${types.join(' or ')}, not ${describeValue(into)}`);
  }
  if (into.length < length) throw badArgument(routine, `into has ${into.length} elements, but ${length} are needed`);
}

/** Requires a typed array, or a plain one whose elements all have one of the given JavaScript types. */
export function checkValues(routine: string, values: ArrayLike<unknown>, ...types: string[]): void {
  if (!Array.isArray(values) && !arrayType(values)) {
    throw badArgument(routine, `values must be an array, not ${describeValue(values)}`);
  }
  const checked = Array.isArray(values) ? values.length : Math.min(1, values.length);
  for (let i = 0; i < checked; i++) {
    if (!types.includes(typeof values[i])) {
      throw badArgument(routine, `values[${i}] must be a ${types.join(' or ')}, not ${describeValue(values[i])}`);
    }
  }
}

/** The source, or a copy of it if writing the target could change it. */
export function apartFrom<Source>(target: ArrayBufferView, source: Source): Source {
  if (!ArrayBuffer.isView(source) || !overlap(source, target)) return source;
  // Not slice(), which on a Node Buffer makes no copy.
  return Uint8Array.prototype.slice.call(source) as Source;
}
