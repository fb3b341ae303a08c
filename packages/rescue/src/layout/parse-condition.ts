// The test after "where": a field, a comparison and a value.
import { type Fraction, parseFraction, toPair } from './scaling.ts';
import { storedValuesOf } from './stored-values.ts';
import type { Condition } from './syntax.ts';
import { textOf } from './text.ts';
import { layoutError, shown, type Tokens } from './tokens.ts';
import type { Field } from './types.ts';

type Comparable = number | bigint | string;
/** The least and the greatest value that count as equal to the one written. */
type Bounds = readonly [Comparable, Comparable];

const TESTS: Record<string, (value: Comparable, bounds: readonly Bounds[]) => boolean> = {
  '=': (value, bounds) => bounds.some(([least, most]) => value >= least && value <= most),
  '!=': (value, bounds) => bounds.every(([least, most]) => value < least || value > most),
  '<': (value, [[least]]) => value < least,
  '<=': (value, [[, most]]) => value <= most,
  '>': (value, [[, most]]) => value > most,
  '>=': (value, [[least]]) => value >= least,
};

function numberBounds(field: Field, number: Fraction): Bounds {
  const stored = field.scaling ? [] : storedValuesOf(field, number).sort((a, b) => Number(a) - Number(b));
  const [nearest] = toPair(number);
  return [stored[0] ?? nearest, stored.at(-1) ?? nearest];
}

function parseBounds(tokens: Tokens, field: Field): Bounds {
  if (field.kind === 'text') {
    const text = tokens.phrase().replace(/(?<! ) +$/, '');
    return [text, text];
  }
  if (field.kind !== 'logical') return numberBounds(field, parseFraction(tokens));
  const truth = tokens.accept('true', 'false');
  if (!truth) throw layoutError(tokens.peek(), `expected true or false, found ${shown(tokens.peek())}`);
  return truth === 'true' ? [1, 1] : [0, 0];
}

/** Reads what follows the name of `field` in a condition, such as `= 3 or 4` or `>= 1.5`. */
export function parseCondition(tokens: Tokens, field: Field): Condition {
  const operator = tokens.accept('==', ...Object.keys(TESTS))?.replace('==', '=');
  if (!operator) throw layoutError(tokens.peek(), `expected =, !=, <, <=, > or >=, found ${shown(tokens.peek())}`);
  const bounds = [parseBounds(tokens, field)];
  while (!/[<>]/.test(operator) && tokens.accept('or')) bounds.push(parseBounds(tokens, field));
  const test = TESTS[operator];
  return {
    name: field.name,
    holds({ values, absent }, index): boolean {
      if (field.kind === 'text') return test(textOf(values as Uint8Array, index, field.length), bounds);
      return !absent?.[index] && test(values[index], bounds);
    },
  };
}
