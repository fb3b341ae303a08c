// NAMELIST READ and WRITE for TypeScript callers.
import type { DatasetName, Job } from '@coslib/syslib';
import { badArgument, describeValue } from '@coslib/word/library';
import { dialectOf, type FormatOptions } from '../../language/dialect.ts';
import { declareVariable, type NamelistVariables, type Shape, type Variable } from '../../namelist/variables.ts';
import { readGroup, writeGroup } from '../../statements/namelist.ts';
import { type ReadResult, settleRead } from '../../statements/options.ts';
import { type StatusOptions, withStatus } from '../../units/status.ts';
import { unitOf } from '../../units/unit-table.ts';

export interface NamelistOptions extends FormatOptions, StatusOptions {
  /** The dimensions of arrays that have several, or whose subscripts do not start at 1. */
  readonly shapes?: Readonly<Record<string, Shape>>;
  /** END=: gives undefined if the file ends before the group, instead of throwing `END_OF_FILE`. */
  readonly end?: boolean;
}

function declare(
  routine: string,
  group: string,
  variables: NamelistVariables,
  { shapes = {} }: NamelistOptions,
): Variable[] {
  if (typeof group !== 'string') throw badArgument(routine, `group must be a name, not ${describeValue(group)}`);
  if (typeof variables !== 'object' || variables === null)
    throw badArgument(routine, `variables must be an object, not ${describeValue(variables)}`);
  return Object.keys(variables).map((key) =>
    declareVariable(routine, variables, key, Object.hasOwn(shapes, key) ? shapes[key] : undefined),
  );
}

/** `READ (unit, group)`. It stores into `variables`, whose present values give the types, and returns them. */
export function readNamelist<
  Variables extends NamelistVariables,
  const Options extends NamelistOptions = NamelistOptions,
>(job: Job, unit: DatasetName, group: string, variables: Variables, options?: Options): ReadResult<Variables, Options> {
  return settleRead(options, (): Variables => {
    const source = unitOf('readNamelist', job, unit);
    const dialect = dialectOf('readNamelist', options ?? {}, source.dialect);
    const declared = declare('readNamelist', group, variables, options ?? {});
    readGroup(source, group.toUpperCase(), declared, dialect);
    return variables;
  });
}

/** `WRITE (unit, group)`. Returns IOSTAT=. */
export function writeNamelist(
  job: Job,
  unit: DatasetName,
  group: string,
  variables: NamelistVariables,
  options: NamelistOptions = {},
): number {
  return withStatus(options, (): void => {
    const target = unitOf('writeNamelist', job, unit);
    const dialect = dialectOf('writeNamelist', options, target.dialect);
    writeGroup(target, group, declare('writeNamelist', group, variables, options), dialect);
  });
}
