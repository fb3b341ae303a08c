// Callers' arrays as Cray words, and back.
import { CosError, crayToNumbers, numbersToCray } from '@coslib/word';
import { badArgument, describeValue } from '@coslib/word/library';
import { type NumberArray, wordsPerItem } from './items.ts';
import { arrayKind, asTypedWords, type TypedWords } from './output-list.ts';

/** Cray words, or numbers that stand for them: a float array holds reals, and any other integers. */
export type WordBuffer = BigUint64Array | TypedWords | NumberArray;

export function typeOfNumbers(routine: string, numbers: unknown): 'integer' | 'real' {
  const kind = arrayKind(numbers);
  if (kind === undefined) throw badArgument(routine, `a typed array is wanted, not ${describeValue(numbers)}`);
  return kind.startsWith('Float') ? 'real' : 'integer';
}

/** Stores a value, and says whether it is a number that the array holds as it is. */
export function storesExactly(numbers: Float64Array | Int32Array, index: number, value: unknown): boolean {
  if (typeof value !== 'number') return false;
  numbers[index] = value;
  return numbers[index] === value || Object.is(numbers[index], value);
}

/** Stores an integer, which must fit the array's elements. */
export function storeInteger(routine: string, numbers: NumberArray, index: number, value: number | bigint): void {
  const stored = typeof numbers[index] === 'bigint' ? BigInt(value) : Number(value);
  const before = numbers[index];
  numbers[index] = stored;
  if (numbers[index] === stored) return;
  numbers[index] = before;
  throw new CosError('IO007', `${routine}: ${value} does not fit element ${index + 1} of ${describeValue(numbers)}`);
}

/** The buffer's first `count` words, or all. Numbers are converted; words are shared. */
export function wordsToWrite(routine: string, buffer: WordBuffer, count?: number): TypedWords {
  const { type, words } = wordsToFill(routine, buffer, count);
  if (arrayKind(buffer) === undefined || arrayKind(buffer) === 'BigUint64Array') return { type, words };
  const numbers = (buffer as NumberArray).subarray(0, words.length);
  if (type === 'integer') for (let i = 0; i < words.length; i++) words[i] = BigInt(numbers[i]);
  else {
    const { overflows, invalid } = numbersToCray(numbers as Float64Array, { into: words });
    const at = overflows + invalid === 0 ? -1 : (numbers as Float64Array).findIndex((value) => !Number.isFinite(value));
    if (at >= 0)
      throw new CosError('OUT_OF_RANGE', `${routine}: element ${at + 1} is ${numbers[at]}, which has no Cray form`);
  }
  return { type, words };
}

/** Room for the buffer's first `count` words, or all. Follow a read into it with `deliverWords`. */
export function wordsToFill(routine: string, buffer: WordBuffer, count?: number): TypedWords {
  const typed = asTypedWords(routine, buffer);
  const type = typed?.type ?? typeOfNumbers(routine, buffer);
  const { length } = typed?.words ?? (buffer as NumberArray);
  const wanted = count ?? length;
  if (wanted > length) throw badArgument(routine, `the buffer has ${length} elements, but ${wanted} are to be moved`);
  return { type, words: typed?.words.subarray(0, wanted) ?? new BigUint64Array(wanted) };
}

/** Converts words that were read for a buffer of numbers. A buffer of words has them already. */
export function deliverWords(routine: string, words: BigUint64Array, buffer: WordBuffer): void {
  if (asTypedWords(routine, buffer) !== undefined) return;
  const numbers = buffer as NumberArray;
  if (typeOfNumbers(routine, numbers) === 'integer') {
    for (let i = 0; i < words.length; i++) storeInteger(routine, numbers, i, BigInt.asIntN(64, words[i]));
    return;
  }
  const { values, overflows, invalid } = crayToNumbers(words);
  if (overflows + invalid > 0) {
    const at = values.findIndex((value) => !Number.isFinite(value)) + 1;
    throw new CosError(
      'IO008',
      `${routine}: real ${at} is beyond the largest JavaScript number; read it as a Cray word`,
    );
  }
  (numbers as Float64Array).set(values);
}

export function itemCount({ type, words }: TypedWords): number {
  return Math.floor(words.length / wordsPerItem(type));
}
