// What every kind of statement is fed, one list item at a time, by TypeScript callers and compiled programs alike.
import type { Complex, Double } from '@coslib/word';

/** The FORTRAN type of Cray words. `double` and `complex` items take two words; `short` is a 24-bit integer. */
export type WordType = 'untyped' | 'integer' | 'short' | 'real' | 'double' | 'complex' | 'logical';

/** The FORTRAN type of a JavaScript value, CHARACTER apart. */
export type ValueType = 'integer' | 'real' | 'double' | 'complex' | 'logical';

export type Value = number | bigint | boolean | string | Complex | Double;

export interface ItemWriter {
  /** `type` is that of a number from a typed array; a lone number has none. */
  value(value: Value, type?: 'integer' | 'real'): void;
  /** The elements of a typed array, for a writer that is quicker with them all at once. */
  numbers?(values: NumberArray, type: 'integer' | 'real'): void;
  /** Likewise, whole items of words. */
  wordArray?(type: WordType, words: BigUint64Array): void;
  /** One item, which starts at `words[at]`. */
  words(type: WordType, words: BigUint64Array, at: number): void;
  end(): void;
}

/** A null value in list-directed input gives undefined, and leaves words as they are. */
export interface ItemReader {
  value(type: ValueType): Value | undefined;
  /** Fills a typed array, for a reader that is quicker with its elements all at once. */
  numberArray?(type: 'integer' | 'real', values: NumberArray): void;
  /** Likewise, whole items of words. */
  wordArray?(type: WordType, words: BigUint64Array): void;
  /** One item, into `words[at]`. */
  words(type: WordType, words: BigUint64Array, at: number): void;
  text(length: number): string | undefined;
  end(): void;
}

export function wordsPerItem(type: WordType): 1 | 2 {
  return type === 'double' || type === 'complex' ? 2 : 1;
}

export function isIntegerType(type: string | undefined): boolean {
  return type === 'integer' || type === 'short';
}

/** A type as messages name an item of it. */
export function describeType(type: WordType | 'character'): string {
  const name = type === 'short' ? 'integer' : type;
  return `${/^[iu]/.test(name) ? 'an' : 'a'} ${name} item`;
}

export function isWordType(type: string): type is WordType {
  return type === 'untyped' || type === 'short' || isValueType(type);
}

export function isValueType(type: string): type is ValueType {
  return type === 'integer' || type === 'real' || type === 'double' || type === 'complex' || type === 'logical';
}

export type NumberArray =
  | Float64Array
  | Float32Array
  | Int32Array
  | Int16Array
  | Int8Array
  | Uint32Array
  | Uint16Array
  | Uint8Array
  | BigInt64Array;
