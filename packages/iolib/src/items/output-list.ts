import { badArgument, checkArray, describeValue } from '@coslib/word/library';
import { MOST_NESTING } from '../language/limits.ts';
import { type ItemWriter, isWordType, type NumberArray, type Value, type WordType, wordsPerItem } from './items.ts';

/** Cray words with their FORTRAN type. A bare `BigUint64Array` is untyped. */
export interface TypedWords {
  readonly type: WordType;
  readonly words: BigUint64Array;
}

/** What a statement can write. Arrays stand for their elements in order. */
export type OutputItem = Value | NumberArray | BigUint64Array | TypedWords | readonly OutputItem[];

/** The name of a typed array's class, from any realm. */
export function arrayKind(item: unknown): string | undefined {
  return ArrayBuffer.isView(item) && 'length' in item ? (item as Uint8Array)[Symbol.toStringTag] : undefined;
}

/** The item as typed words, if it is Cray words of either form. */
export function asTypedWords(routine: string, item: unknown): TypedWords | undefined {
  if (arrayKind(item) === 'BigUint64Array') return { type: 'untyped', words: item as BigUint64Array };
  if (typeof item !== 'object' || item === null || !('words' in item)) return undefined;
  const { type, words } = item as TypedWords;
  checkArray(routine, 'words', words, BigUint64Array, 0);
  if (!isWordType(type)) throw badArgument(routine, `${describeValue(type)} is not a type of words, such as "real"`);
  if (words.length % wordsPerItem(type) !== 0) {
    throw badArgument(routine, `${type} items take two words each, but there are ${words.length} words`);
  }
  return { type, words };
}

export function isValue(item: unknown): item is Value {
  if (typeof item !== 'object') return ['number', 'string', 'bigint', 'boolean'].includes(typeof item);
  const { re, im, hi, lo } = (item ?? {}) as Record<string, unknown>;
  return re === undefined
    ? typeof hi === 'number' && typeof lo === 'number'
    : typeof re === 'number' && typeof im === 'number';
}

export function writeItem(routine: string, writer: ItemWriter, item: OutputItem, depth: number = 0): void {
  if (typeof item === 'number' || isValue(item)) writer.value(item);
  else if (Array.isArray(item)) {
    if (depth > MOST_NESTING)
      throw badArgument(routine, `arrays of values nest deeper than ${MOST_NESTING}, the limit`);
    for (let i = 0; i < item.length; i++) writeItem(routine, writer, item[i], depth + 1);
  } else writeArray(routine, writer, item);
}

function writeArray(routine: string, writer: ItemWriter, item: unknown): void {
  const typed = asTypedWords(routine, item);
  if (typed !== undefined) {
    const { type, words } = typed;
    if (writer.wordArray !== undefined) writer.wordArray(type, words);
    else for (let at = 0; at < words.length; at += wordsPerItem(type)) writer.words(type, words, at);
    return;
  }
  const kind = arrayKind(item);
  if (kind === undefined) {
    const wanted = 'numbers, bigints, booleans, strings, { re, im }, { hi, lo }, { type, words } or arrays';
    throw badArgument(routine, `values must be ${wanted}, not ${describeValue(item)}`);
  }
  const numbers = item as NumberArray;
  const type = kind.startsWith('Float') ? 'real' : 'integer';
  if (writer.numbers !== undefined) writer.numbers(numbers, type);
  else for (let i = 0; i < numbers.length; i++) writer.value(numbers[i], type);
}
