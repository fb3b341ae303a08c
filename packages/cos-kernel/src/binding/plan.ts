// What can be worked out from a routine's row once, when it is bound, so that no call has to.
import { type Argument, type CompiledExtent, compileExtent, type Signature } from '@coslib/word/signature';
import { widthOf } from './call.ts';
import { type GridFinder, gridFinder } from './elements.ts';

export interface PlannedArgument extends Argument {
  /** Its place in the routine's list, and in the call's array of scalars. */
  readonly index: number;
  readonly width: number;
  readonly isArray: boolean;
  /** Absent where the table does not say. */
  readonly count: CompiledExtent | undefined;
  readonly startOffset: CompiledExtent | undefined;
  readonly findGrid: GridFinder;
}

export interface Plan {
  readonly routine: Signature;
  readonly args: readonly PlannedArgument[];
  /** Extents need the scalars, and an indexed array needs its index, so those come first. */
  readonly readingOrder: readonly PlannedArgument[];
  readonly outputScalars: readonly PlannedArgument[];
  /** The fewest arguments that a call by address may have. */
  readonly least: number;
}

export function planFor(routine: Signature): Plan {
  const names = routine.args.map(({ name }) => name);
  const compiled = (extent: string | undefined): CompiledExtent | undefined =>
    extent === undefined || extent === '*' ? undefined : compileExtent(extent, names);
  const args = routine.args.map(
    ({ name, type, direction, extent, optional }, index): PlannedArgument => ({
      name,
      type,
      direction,
      extent,
      optional,
      index,
      width: widthOf(type),
      isArray: extent !== undefined && type !== 'text',
      count: compiled(extent),
      startOffset: compiled(routine.startOffsets?.[name]),
      findGrid: gridFinder(extent ?? '', names),
    }),
  );
  const rank = ({ extent }: Argument): number => (extent === undefined ? 0 : extent === '*' ? 2 : 1);
  return {
    routine,
    args,
    readingOrder: args.toSorted((a, b) => rank(a) - rank(b)),
    outputScalars: args.filter(({ isArray, direction }) => !isArray && (direction === 'out' || direction === 'inout')),
    least: args.findLastIndex(({ optional, type }) => !optional && type !== 'keywords') + 1,
  };
}
