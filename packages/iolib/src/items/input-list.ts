import { type Complex, CosError, type Double } from '@coslib/word';
import { badArgument, checkRange, describeValue } from '@coslib/word/library';
import { MOST_COLUMNS } from '../language/limits.ts';
import { deliverWords, storeInteger, typeOfNumbers, type WordBuffer, wordsToFill } from './buffers.ts';
import { type ItemReader, isValueType, type NumberArray, wordsPerItem } from './items.ts';
import { arrayKind, asTypedWords, type TypedWords } from './output-list.ts';

/** What a statement can read: a scalar of a type, `{ character: length }`, or an array, which is filled. */
export type InputItem = keyof Scalars | { readonly character: number } | WordBuffer;

interface Scalars {
  integer: number;
  integer64: bigint;
  real: number;
  double: Double;
  complex: Complex;
  logical: boolean;
}

/** A null value in list-directed input makes a scalar undefined, and leaves an element as it was. */
export type ItemResult<Item> = Item extends keyof Scalars ? Scalars[Item] : Item extends WordBuffer ? Item : string;

/** The items of a READ; or, where later ones depend on earlier, a function that reads them one by one. */
export type InputList =
  readonly InputItem[] | ((next: <Item extends InputItem>(item: Item) => ItemResult<Item>) => unknown);

export type ListResult<List extends InputList> = List extends (next: never) => infer Result
  ? Result
  : { -readonly [Index in keyof List]: ItemResult<List[Index]> };

export function readWords(reader: ItemReader, { type, words }: TypedWords): void {
  if (reader.wordArray !== undefined) reader.wordArray(type, words);
  else for (let at = 0; at < words.length; at += wordsPerItem(type)) reader.words(type, words, at);
}

function readNumbers(routine: string, reader: ItemReader, numbers: NumberArray): void {
  if (reader.wordArray !== undefined) {
    const room = wordsToFill(routine, numbers);
    readWords(reader, room);
    deliverWords(routine, room.words, numbers);
    return;
  }
  const type = typeOfNumbers(routine, numbers);
  if (reader.numberArray !== undefined) {
    reader.numberArray(type, numbers);
    return;
  }
  for (let i = 0; i < numbers.length; i++) {
    const value = reader.value(type) as number | undefined;
    if (value === undefined) continue;
    if (type === 'real') numbers[i] = value;
    else storeInteger(routine, numbers, i, value);
  }
}

function checkItem(routine: string, item: InputItem): void {
  if (
    typeof item === 'string'
      ? item === 'integer64' || isValueType(item)
      : arrayKind(item) || asTypedWords(routine, item)
  )
    return;
  if (typeof item === 'object' && item !== null && 'character' in item) {
    checkRange(routine, 'character', item.character, 1, MOST_COLUMNS);
    return;
  }
  const wanted =
    '"integer", "integer64", "real", "double", "complex", "logical", { character: length } or a typed array';
  throw badArgument(routine, `an item to read must be ${wanted}, not ${describeValue(item)}`);
}

/** Refuses a bad list before any record has been read. */
export function checkList(routine: string, list: InputList): void {
  if (typeof list === 'function') return;
  if (!Array.isArray(list))
    throw badArgument(routine, `list must be an array or a function, not ${describeValue(list)}`);
  for (const item of list) checkItem(routine, item);
}

function readInteger(routine: string, reader: ItemReader, isWide: boolean): number | bigint | undefined {
  const value = reader.value('integer') as number | bigint | undefined;
  if (isWide) return value === undefined ? undefined : BigInt(value);
  if (typeof value !== 'bigint') return value;
  throw new CosError('IO007', `${routine}: ${value} is too large for a JavaScript number; read it as "integer64"`);
}

function readItem(routine: string, reader: ItemReader, item: InputItem): unknown {
  checkItem(routine, item);
  if (item === 'integer' || item === 'integer64') return readInteger(routine, reader, item === 'integer64');
  if (typeof item === 'string') return reader.value(item);
  if ('character' in item) return reader.text(item.character);
  const typed = asTypedWords(routine, item);
  if (typed === undefined) readNumbers(routine, reader, item as NumberArray);
  else readWords(reader, typed);
  return item;
}

export function readList<List extends InputList>(routine: string, reader: ItemReader, list: List): ListResult<List> {
  const next = <Item extends InputItem>(item: Item): ItemResult<Item> =>
    readItem(routine, reader, item) as ItemResult<Item>;
  const result = typeof list === 'function' ? list(next) : list.map(next);
  reader.end();
  return result as ListResult<List>;
}
