import { badArgument, describeValue } from '@coslib/word/library';
import { arrayKind, isValue, type OutputItem, writeItem } from '../items/output-list.ts';
import { dialectOf, type FormatOptions } from '../language/dialect.ts';
import { MOST_SUBSCRIPTS } from '../language/limits.ts';
import { NamelistWriter, namelistStyle } from '../namelist/namelist-writer.ts';
import { LineSink } from '../text/records.ts';

/** Null leaves a variable or element as it is. With nested arrays, the outermost is the last subscript. */
export type NamelistOutput = OutputItem | null | readonly NamelistOutput[];

/** A group for `formatNamelist` to write. */
export interface NamelistOutputGroup {
  readonly name: string;
  /** The variables by name. */
  readonly values: Readonly<Record<string, NamelistOutput>>;
  /** For arrays that do not start at 1, the subscripts of the first element. */
  readonly lowerBounds?: Readonly<Record<string, readonly number[]>>;
}

const ROUTINE = 'formatNamelist';

function isRow(value: unknown): value is ArrayLike<NamelistOutput> {
  return Array.isArray(value) || arrayKind(value) !== undefined;
}

function rankOf(name: string, value: NamelistOutput, depth: number): number {
  if (!isRow(value)) return 0;
  if (depth === MOST_SUBSCRIPTS)
    throw badArgument(ROUTINE, `${name} has more than ${MOST_SUBSCRIPTS} dimensions, the limit`);
  return (
    1 + (Array.isArray(value) ? value.reduce((most, inner) => Math.max(most, rankOf(name, inner, depth + 1)), 0) : 0)
  );
}

function writeVariable(writer: NamelistWriter, name: string, value: NamelistOutput, bounds: readonly number[]): void {
  const rank = rankOf(name, value, 0);
  if (!Array.isArray(bounds) || !bounds.every(Number.isSafeInteger)) {
    throw badArgument(ROUTINE, `the lower bounds of ${name} must be whole numbers in an array`);
  }
  const writeRows = (rows: NamelistOutput, outer: readonly number[]): void => {
    const axis = rank - 1 - outer.length;
    const first = bounds[axis] ?? 1;
    if (axis > 0) {
      if (!Array.isArray(rows)) throw badArgument(ROUTINE, `the arrays in ${name} do not all nest equally deep`);
      for (const [i, row] of rows.entries()) if (row !== null) writeRows(row, [first + i, ...outer]);
      return;
    }
    if (axis === 0 && !isRow(rows)) throw badArgument(ROUTINE, `the arrays in ${name} do not all nest equally deep`);
    // Without a subscript, an array of one would read back as a scalar.
    const needsSubscripts = isRow(rows) && (rank > 1 || bounds.length > 0 || rows.length === 1);
    writer.variable(name, needsSubscripts ? [first, ...outer] : []);
    for (const item of Array.isArray(rows) ? rows : [rows]) {
      if (item === null) writer.skip();
      else if (isValue(item) || isRow(item) || Object.hasOwn(item ?? {}, 'words'))
        writeItem(ROUTINE, writer, item as OutputItem);
      else throw badArgument(ROUTINE, `${name} holds ${describeValue(item)}, which NAMELIST cannot write`);
    }
  };
  writeRows(value, []);
}

/**
 * Writes NAMELIST groups as text. It needs no job.
 *
 * @param groups `{ GROUP: { VARIABLE: value } }`, or an array of `{ name, values }` such as `parseNamelist` returns.
 *   Null leaves an element out. With nested arrays, the outermost is the last subscript.
 * @param options `dialect`: `standard`, the default, follows today's Fortran, and `cray` follows Cray's CFT.
 * @returns The text, with a line feed after each line.
 * @throws `IO043` if a name or value is too long for a line.
 * @throws `BAD_ARGUMENT` if a name is not a FORTRAN name, a value has no NAMELIST form, or arrays nest unevenly or more
 *   than 15 deep.
 */
export function formatNamelist(
  groups: readonly NamelistOutputGroup[] | Readonly<Record<string, NamelistOutputGroup['values']>>,
  options: FormatOptions = {},
): string {
  const style = namelistStyle(dialectOf(ROUTINE, options, 'standard'));
  if (typeof groups !== 'object' || groups === null) {
    throw badArgument(ROUTINE, `groups must be an array or an object, not ${describeValue(groups)}`);
  }
  const list: readonly NamelistOutputGroup[] = Array.isArray(groups)
    ? groups
    : Object.entries(groups).map(([name, values]) => ({ name, values }));
  const sink = new LineSink(ROUTINE);
  for (const group of list) {
    const writer = new NamelistWriter(sink, group?.name, style);
    const { name, values, lowerBounds = {} } = group;
    if (typeof values !== 'object' || values === null) {
      throw badArgument(ROUTINE, `the values of ${name} must be an object, not ${describeValue(values)}`);
    }
    for (const [variable, value] of Object.entries(values)) {
      writeVariable(writer, variable, value, Object.hasOwn(lowerBounds, variable) ? lowerBounds[variable] : []);
    }
    writer.end();
  }
  return sink
    .lines()
    .map((line) => `${line}\n`)
    .join('');
}
