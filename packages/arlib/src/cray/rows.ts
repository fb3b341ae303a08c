// Declares rows of the signature table, each with its linkage and its word-to-word form.
import {
  type Argument,
  declareGroup,
  type GroupDefaults,
  type Linkage,
  type RoutineDeclaration,
  type Signature,
  type ValueType,
} from '@coslib/word/signature';
import { atElement } from '../errors.ts';
import { quickFormOf } from './quick.ts';

type AnyFunction = (...values: never[]) => unknown;

export interface Row extends RoutineDeclaration {
  /**
   * The routine on Cray values: a real is its word, and a double, complex or triple an array of words.
   * Routines of integers and words alone need none.
   */
  readonly words?: AnyFunction;
}

const WIDTHS: Partial<Record<ValueType, number>> = { complex: 2, double: 2, triple: 3 };

function readValue(type: ValueType, words: readonly bigint[], at: number): unknown {
  const width = WIDTHS[type];
  if (width !== undefined) return words.slice(at, at + width);
  if (type === 'real' || type === 'word') return words[at];
  const integer = BigInt.asIntN(64, words[at]);
  if (type === 'logical') return integer < 0n;
  return type === 'integer' && Number.isSafeInteger(Number(integer)) ? Number(integer) : integer;
}

function toWords(result: unknown): bigint[] {
  return Array.isArray(result) ? result.flatMap(toWords) : [BigInt.asUintN(64, BigInt(result as bigint | number))];
}

function flatten({ args }: Signature, routine: AnyFunction): Signature['onWords'] {
  const inputs = args.filter((argument: Argument): boolean => argument.direction === 'in');
  return (words: readonly bigint[], _program: object, element?: number): bigint[] => {
    const values: unknown[] = [];
    let at = 0;
    for (const { type } of inputs) {
      values.push(readValue(type, words, at));
      at += WIDTHS[type] ?? 1;
    }
    try {
      return toWords(routine(...(values as never[])));
    } catch (error) {
      throw element === undefined ? error : atElement(error, element);
    }
  };
}

/** NAME and NAME% are scalar, %NAME and %NAME% vector; the % after the name means by value. */
function usualLinkage({ name, args, vector }: Signature): Linkage[] {
  const scalars: Linkage[] = [
    { spelling: name, call: 'address' },
    { spelling: `${name}%`, call: 'value' },
  ];
  if (vector === undefined) return scalars;
  const vectorArguments = args.map((argument: Argument): string => argument.name);
  const vectors = scalars.map(
    ({ spelling, call }: Linkage): Linkage => ({ spelling: `%${spelling}`, call, vectorArguments, vectorResult: true }),
  );
  return [...scalars, ...vectors];
}

export function declareRows(group: string, rows: readonly Row[], defaults?: GroupDefaults): Signature[] {
  return rows.map(({ words, ...row }: Row): Signature => {
    const [signature] = declareGroup(group, [row], defaults);
    return {
      ...signature,
      linkage: row.linkage ?? usualLinkage(signature),
      onWords: row.onWords ?? flatten(signature, words ?? row.run),
      onHalves: row.onHalves ?? (words && quickFormOf(signature)),
    };
  });
}

/** Whether each operand of a mixed entry is a scalar or a vector. */
export type Shape = 'SS' | 'SV' | 'VS' | 'VV';
export const SHAPES: readonly Shape[] = ['SS', 'SV', 'VS', 'VV'];

/** The by-value linkage of an entry of two operands with these names. */
export function shapedLinkage(spelling: string, shape: Shape, operands: readonly [string, string]): Linkage[] {
  if (shape === 'SS') return [{ spelling, call: 'value' }];
  const vectorArguments = operands.filter((_: string, i: number): boolean => shape[i] === 'V');
  return [{ spelling, call: 'value', vectorArguments, vectorResult: true }];
}

/** "scalar" or "vector" for each operand. */
export function shapeNames(shape: Shape): string[] {
  return [...shape].map((letter: string): string => (letter === 'S' ? 'scalar' : 'vector'));
}
