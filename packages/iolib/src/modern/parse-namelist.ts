import type { ErrorCode } from '@coslib/word';
import { describeValue } from '@coslib/word/library';
import { dialectOf, type FormatOptions } from '../language/dialect.ts';
import { MOST_IMPLIED_VALUES } from '../language/limits.ts';
import { ConstantReader, type FreeValue } from '../list/constants.ts';
import type { Constant, Cursor } from '../list/cursor.ts';
import { type Assignment, NamelistParser, namelistSyntax } from '../namelist/parser.ts';
import { elementAt, lengthOf, type Range, withSubstring } from '../namelist/subscripts.ts';
import { LineSource, type TextInput } from '../text/lines.ts';

/** Null is an element that was given no value. With several subscripts, the last is the outermost array. */
export type NamelistValue = FreeValue | null | NamelistValue[];

/** A group that `parseNamelist` found. */
export interface NamelistGroup {
  name: string;
  /** The variables, by their names in upper case. */
  values: Record<string, NamelistValue>;
  /** For arrays with a subscript below 1, the subscripts of the first element. */
  lowerBounds?: Record<string, number[]>;
}

/** What an inner array costs, in elements. */
const ARRAY_COST = 8;

function countValues({ values }: Assignment): number {
  return values.reduce((sum, { count }) => sum + count, 0);
}

/** Builds variables from their assignments alone, with no declarations to give types and shapes. */
class VariableBuilder {
  private readonly cursor: Cursor;
  private readonly constants: ConstantReader;
  private allowance: number;

  constructor(cursor: Cursor, size: number) {
    this.cursor = cursor;
    this.constants = new ConstantReader(cursor, 'IO028', 'any');
    this.allowance = MOST_IMPLIED_VALUES + size;
  }

  build(assignments: readonly Assignment[]): { value: NamelistValue; lowerBounds: number[] } {
    const rank = assignments.reduce((most, { subscripts }) => Math.max(most, subscripts.length), 1);
    const placed = assignments.filter((assignment) => assignment.values.length > 0);
    const ranges = placed.map((assignment) => this.rangesOf(assignment, rank));
    const lowerBounds = Array.from({ length: rank }, (_, axis) =>
      ranges.reduce((least, range) => Math.min(least, range[axis].first, range[axis].last), 1),
    );
    const array: NamelistValue[] = [];
    for (const [i, assignment] of placed.entries()) this.fill(array, assignment, ranges[i], lowerBounds);
    const isScalar = array.length <= 1 && assignments.every(({ subscripts }) => subscripts.length === 0);
    return { value: isScalar ? (array[0] ?? null) : array, lowerBounds };
  }

  private rangesOf(assignment: Assignment, rank: number): Range[] {
    const { name, subscripts } = assignment;
    const refuse = (code: ErrorCode, cause: string): Error => this.cursor.error(code, cause, assignment);
    if (Math.max(1, subscripts.length) !== rank) {
      throw refuse(
        'IO030',
        `${name} has ${rank} subscripts elsewhere, and its shape is unknown; give ${rank} here too`,
      );
    }
    if (subscripts.length === 0) return [{ first: 1, last: Number.POSITIVE_INFINITY, step: 1 }];
    const lastSection = subscripts.findLastIndex(({ isSection }) => isSection);
    const ranges = subscripts.map(({ first, last, step }, axis): Range => {
      if ((last === undefined && axis < lastSection) || (step < 0 && (first === undefined || last === undefined))) {
        throw refuse('IO029', `the shape of ${name} is unknown; give both bounds of subscript ${axis + 1}`);
      }
      const runsOn = last === undefined || (lastSection < 0 && axis === 0);
      return { first: first ?? 1, last: runsOn ? Number.POSITIVE_INFINITY : last, step };
    });
    const room = ranges.reduce((product, range) => product * lengthOf(range), 1);
    if (!(countValues(assignment) <= room))
      throw refuse('IO038', `there are more values than this section of ${name} holds`);
    return ranges;
  }

  private fill(array: NamelistValue[], assignment: Assignment, ranges: Range[], lowerBounds: number[]): void {
    this.spend(assignment, countValues(assignment));
    let position = 0;
    for (const { constant, count } of assignment.values) {
      const value = constant === null ? null : this.infer(constant);
      for (let i = 0; value !== null && i < count; i++) {
        const indexes = elementAt(ranges, position + i);
        let inner = array;
        for (let axis = indexes.length - 1; axis >= 0; axis--) {
          const index = indexes[axis] - lowerBounds[axis];
          if (axis > 0 || index > inner.length)
            this.spend(assignment, (index - inner.length + 1) * (axis > 0 ? ARRAY_COST : 1));
          while (inner.length <= index) inner.push(axis > 0 ? [] : null);
          if (axis > 0) inner = inner[index] as NamelistValue[];
          else if (assignment.substring) inner[index] = this.splice(assignment, inner[index], value);
          else inner[index] = typeof value === 'object' ? { ...value } : value;
        }
      }
      position += count;
    }
  }

  /** With no declared length, an open substring ends with its value, and a gap before it is blank. */
  private splice(assignment: Assignment, present: NamelistValue, value: FreeValue): string {
    const text = present ?? '';
    if (typeof value !== 'string' || typeof text !== 'string')
      throw this.cursor.error('IO029', `only text has substrings, and ${assignment.name} is not text`, assignment);
    const { first = 1, last = Math.max(text.length, first + value.length - 1) } = assignment.substring ?? {};
    if (first < 1) throw this.cursor.error('IO029', `a substring cannot start at ${first}`, assignment);
    this.spend(assignment, Math.max(last, text.length));
    return withSubstring(text, first, last, value);
  }

  private spend(assignment: Assignment, elements: number): void {
    this.allowance -= Math.max(0, elements);
    if (this.allowance >= 0) return;
    const cause = `${assignment.name} takes repeats and subscripts beyond ${MOST_IMPLIED_VALUES} elements, the limit`;
    throw this.cursor.error('LIMIT', cause, assignment);
  }

  private infer(constant: Constant): FreeValue {
    const value = this.constants.infer(constant);
    if (constant.form !== 'bare' || typeof value !== 'string') return value;
    throw this.cursor.error('IO028', `${describeValue(value)} is not a value; quote it if it is text`, constant);
  }
}

function readGroup(name: string, parser: NamelistParser, builder: VariableBuilder): NamelistGroup {
  const variables = new Map<string, Assignment[]>();
  for (let assignment = parser.nextAssignment(); assignment !== undefined; assignment = parser.nextAssignment()) {
    if (variables.get(assignment.name)?.push(assignment) === undefined) variables.set(assignment.name, [assignment]);
  }
  const group: NamelistGroup = { name, values: {} };
  for (const [variable, assignments] of variables) {
    const { value, lowerBounds } = builder.build(assignments);
    group.values[variable] = value;
    if (lowerBounds.every((bound) => bound === 1)) continue;
    group.lowerBounds ??= {};
    group.lowerBounds[variable] = lowerBounds;
  }
  return group;
}

/**
 * Reads every NAMELIST group in a text. It needs no job and no declarations: types and shapes are taken from the text.
 *
 * @param text A string, an array of lines, or the bytes of a file in UTF-8 or UTF-16.
 * @param options `dialect`: `standard`, the default, follows today's Fortran, and `cray` follows Cray's CFT.
 * @returns The groups in order, each with its `name`, its `values` by name, and the `lowerBounds` of any array with a
 *   subscript below 1. Names are in upper case. Null is an element with no value, and with several subscripts the last
 *   is the outermost array.
 * @throws `IO039` if there is text but no group, or a group opens in column 1 in the `cray` dialect.
 * @throws `IO028` for a bad constant, `IO029` or `IO030` for bad subscripts, or `IO038` for too many values.
 * @throws `IO002`, `IO031`, `IO033`, `IO034` or `IO036` for a zero repeat count, a missing `=`, an open quote or group,
 *   a stray character, or a bad name.
 * @throws `IO007` or `IO008` if an integer or a real is out of range.
 * @throws `LIMIT` if repeats and subscripts imply over 10,000,000 elements, or `BAD_ENCODING` if the bytes are not
 *   text.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, range or size.
 */
export function parseNamelist(text: TextInput, options: FormatOptions = {}): NamelistGroup[] {
  const routine = 'parseNamelist';
  const syntax = namelistSyntax(dialectOf(routine, options, 'standard'));
  const source = new LineSource(routine, text);
  const parser = new NamelistParser(source, syntax);
  const builder = new VariableBuilder(parser.cursor, source.size);
  const groups: NamelistGroup[] = [];
  for (let name = parser.nextGroup(); name !== undefined; name = parser.nextGroup()) {
    if (groups.length === 0 || !parser.isStrayOpener()) groups.push(readGroup(name, parser, builder));
  }
  const { cursor, openingInColumnOne, strayText } = parser;
  if (openingInColumnOne !== undefined) {
    const cause = 'a group opens in column 1, which is never data to CFT; indent it, or use the standard dialect';
    throw cursor.error('IO039', cause, openingInColumnOne);
  }
  if (groups.length === 0 && strayText !== undefined) {
    throw cursor.error(
      'IO039',
      'the text has no group; one opens with "&NAME" or "$NAME" at the start of a line',
      strayText,
    );
  }
  return groups;
}
