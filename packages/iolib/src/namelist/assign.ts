import type { Refusal } from '../format/number-reader.ts';
import type { ConstantReader } from '../list/constants.ts';
import type { Constant } from '../list/cursor.ts';
import type { Assignment } from './parser.ts';
import { elementAt, lengthOf, type Range, type Subscript, substringOf, withSubstring } from './subscripts.ts';
import type { Variable } from './variables.ts';

/** The elements that an assignment may fill, in order, as indexes into the variable. */
interface Targets {
  readonly count: number;
  at(position: number): number;
}

function targetsOf({ name, bounds, length }: Variable, subscripts: readonly Subscript[], refuse: Refusal): Targets {
  if (subscripts.length === 0) return { count: length, at: (position: number): number => position };
  if (subscripts.length > bounds.length)
    throw refuse('IO030', `${name} takes ${bounds.length} subscripts, not ${subscripts.length}`);
  const isSection = subscripts.some((subscript) => subscript.isSection);
  // CFT let a lone subscript count through every element of an array.
  const shape =
    subscripts.length === 1 && bounds.length > 1
      ? [{ first: bounds[0].first, last: bounds[0].first + length - 1, step: 1 }]
      : bounds;
  if (subscripts.length < shape.length)
    throw refuse('IO029', `${name} takes ${shape.length} subscripts, not ${subscripts.length}`);
  const ranges = subscripts.map(({ first = undefined, last, step }, axis): Range => {
    const bound = shape[axis];
    const range = { first: first ?? bound.first, last: last ?? bound.last, step };
    const outside = [range.first, range.last].find((index) => index < bound.first || index > bound.last);
    if (outside === undefined) return range;
    throw refuse(
      'IO029',
      `subscript ${axis + 1} of ${name} runs from ${bound.first} to ${bound.last}, so cannot be ${outside}`,
    );
  });
  const indexAt = (position: number): number =>
    elementAt(ranges, position).reduceRight(
      (index, subscript, axis) => index * lengthOf(shape[axis]) + subscript - shape[axis].first,
      0,
    );
  if (isSection) return { count: ranges.reduce((product, range) => product * lengthOf(range), 1), at: indexAt };
  const start = indexAt(0);
  return { count: length - start, at: (position: number): number => start + position };
}

/** Text for a variable that is not CHARACTER, cut into words. */
function piecesOf(constant: Constant, { holdsHollerith }: Variable): Constant[] {
  if (!holdsHollerith || constant.form === 'bare' || constant.form === 'complex') return [constant];
  const form = constant.form === 'quoted' ? 'H' : constant.form;
  return (constant.text.match(/.{1,8}/gs) ?? ['']).map((text) => ({ ...constant, form, text }));
}

/** The whole new value of an element, when `constant` is for a substring of it. */
function spliced(variable: Variable, index: number, substring: Subscript, value: string, refuse: Refusal): string {
  const text = variable.textAt?.(index);
  if (text === undefined) throw refuse('IO029', `${variable.name} is not CHARACTER, so it has no substrings`);
  const { first = 1, last = text.length } = substring;
  if (first <= last && (first < 1 || last > text.length))
    throw refuse('IO029', `${variable.name} has ${text.length} characters, so it has no substring (${first}:${last})`);
  return withSubstring(text, first, last, value);
}

/** Stores an assignment's values in a declared variable. */
export function assign(variable: Variable, assignment: Assignment, constants: ConstantReader, refuse: Refusal): void {
  // A CHARACTER scalar has no subscripts, so its one pair of parentheses holds a substring.
  const isScalarText = variable.bounds.length === 0 && variable.textAt?.(0) !== undefined && !assignment.substring;
  const substring = isScalarText ? substringOf(assignment.subscripts, refuse) : assignment.substring;
  const targets = targetsOf(variable, isScalarText ? [] : assignment.subscripts, refuse);
  const store = (index: number, constant: Constant): void => {
    const text = substring && spliced(variable, index, substring, constants.text(constant), refuse);
    variable.store(index, text === undefined ? constant : { ...constant, form: 'quoted', text }, constants);
  };
  const runs = assignment.values.map(({ constant, count }) => ({
    count,
    pieces: constant && piecesOf(constant, variable),
  }));
  const needed = runs.reduce((sum, { count, pieces }) => sum + count * (pieces?.length ?? 1), 0);
  if (needed > targets.count)
    throw refuse('IO038', `${variable.name} has room for ${targets.count} values here, not ${needed}`);
  let position = 0;
  for (const { count, pieces } of runs) {
    if (pieces === null) position += count;
    else for (let i = 0; i < count; i++) for (const piece of pieces) store(targets.at(position++), piece);
  }
}
