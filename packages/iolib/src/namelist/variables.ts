// The variables of a NAMELIST group, whether JavaScript's or a compiled program's.
import { badArgument, describeValue } from '@coslib/word/library';
import { storeInteger, typeOfNumbers, type WordBuffer } from '../items/buffers.ts';
import { type ItemWriter, type NumberArray, type Value, type ValueType, wordsPerItem } from '../items/items.ts';
import { arrayKind, asTypedWords, isValue, type TypedWords, writeItem } from '../items/output-list.ts';
import type { ConstantReader } from '../list/constants.ts';
import type { Constant } from '../list/cursor.ts';
import type { Range } from './subscripts.ts';

/** A variable's present value gives its type: a number is a REAL, and a bigint an INTEGER. */
export type NamelistVariables = Record<string, Value | Value[] | WordBuffer>;

/** For each subscript, its extent or its first and last value. */
export type Shape = readonly (number | readonly [number, number])[];

export interface Variable {
  /** In upper case. */
  readonly name: string;
  readonly length: number;
  /** None for a scalar. */
  readonly bounds: readonly Range[];
  /** It holds text eight characters to an element, as before FORTRAN had CHARACTER. */
  readonly holdsHollerith: boolean;
  /** The present value of an element, if it is CHARACTER. */
  textAt?(index: number): string | undefined;
  store(index: number, constant: Constant, constants: ConstantReader): void;
  write(writer: ItemWriter): void;
}

export function boundsOf(routine: string, name: string, shape: Shape, length?: number): Range[] {
  const bounds = shape.map((extent): Range => {
    const [first, last] = typeof extent === 'number' ? [1, extent] : extent;
    return { first, last, step: 1 };
  });
  const isWhole = bounds.every(
    ({ first, last }) => Number.isInteger(first) && Number.isInteger(last) && first <= last + 1,
  );
  const size = bounds.reduce((product, { first, last }) => product * (last - first + 1), 1);
  if (isWhole && size === (length ?? size)) return bounds;
  throw badArgument(routine, `the shape of ${name} does not describe its ${length ?? 'whole number of'} elements`);
}

export function wordVariable(name: string, typed: TypedWords, bounds: readonly Range[]): Variable {
  const { type, words } = typed;
  return {
    name,
    length: words.length / wordsPerItem(type),
    bounds,
    holdsHollerith: true,
    store: (index: number, constant: Constant, constants: ConstantReader): void =>
      constants.words(constant, type, words, index * wordsPerItem(type)),
    write: (writer: ItemWriter): void => writeItem(name, writer, typed),
  };
}

function typeOfValue(value: Exclude<Value, string>): ValueType {
  if (typeof value === 'object') return 're' in value ? 'complex' : 'double';
  return typeof value === 'number' ? 'real' : typeof value === 'bigint' ? 'integer' : 'logical';
}

/** The constant as a value of the same type as `present`. */
function likeValue(present: Value, constant: Constant, constants: ConstantReader): Value {
  if (typeof present === 'string') return constants.text(constant);
  const value = constants.value(constant, typeOfValue(present));
  return typeof present === 'bigint' ? BigInt(value as number) : value;
}

const textIn = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined);

export function declareVariable(
  routine: string,
  variables: NamelistVariables,
  key: string,
  shape: Shape | undefined,
): Variable {
  const name = key.toUpperCase();
  const held = variables[key];
  const typed = asTypedWords(routine, held);
  const boundsFor = (length: number): Range[] => boundsOf(routine, key, shape ?? [length], length);
  if (typed !== undefined) return wordVariable(name, typed, boundsFor(typed.words.length / wordsPerItem(typed.type)));
  const common = { name, holdsHollerith: false, write: (writer: ItemWriter): void => writeItem(routine, writer, held) };
  if (isValue(held)) {
    const store = (_: number, constant: Constant, constants: ConstantReader): void => {
      variables[key] = likeValue(held, constant, constants);
    };
    return { ...common, length: 1, bounds: [], store, textAt: (): string | undefined => textIn(variables[key]) };
  }
  if (Array.isArray(held) && Array.from(held).every(isValue)) {
    const store = (index: number, constant: Constant, constants: ConstantReader): void => {
      held[index] = likeValue(held[index], constant, constants);
    };
    const textAt = (index: number): string | undefined => textIn(held[index]);
    return { ...common, length: held.length, bounds: boundsFor(held.length), store, textAt };
  }
  if (arrayKind(held) === undefined) {
    throw badArgument(
      routine,
      `${key} must hold a value or a flat array, to give its type, not ${describeValue(held)}`,
    );
  }
  const numbers = held as NumberArray;
  const type = typeOfNumbers(routine, numbers);
  const store = (index: number, constant: Constant, constants: ConstantReader): void => {
    const value = constants.value(constant, type) as number;
    if (type === 'real') numbers[index] = value;
    else storeInteger(`${routine}: ${key}`, numbers, index, value);
  };
  return { ...common, length: numbers.length, bounds: boundsFor(numbers.length), store };
}
