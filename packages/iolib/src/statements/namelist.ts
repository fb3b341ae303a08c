// NAMELIST READ and WRITE on a unit.
import type { DatasetName, Job } from '@coslib/syslib';
import { badArgument, describeValue } from '@coslib/word/library';
import type { Dialect } from '../language/dialect.ts';
import { ConstantReader } from '../list/constants.ts';
import { dialectOf, type FormatOptions } from '../modern/format.ts';
import { assign } from '../namelist/assign.ts';
import { NamelistWriter, namelistStyle } from '../namelist/namelist-writer.ts';
import { NamelistParser, type NamelistSyntax, namelistSyntax } from '../namelist/parser.ts';
import { declareVariable, type NamelistVariables, type Shape, type Variable } from '../namelist/variables.ts';
import { type ReadResult, settleRead } from '../routines/fortran-io/statements.ts';
import { changedSet, type NamelistSettings, namelistSettings } from '../routines/namelist/settings.ts';
import { endOfFile, type RecordSource } from '../text/records.ts';
import { sequentialSink, sequentialSource } from '../units/sequential.ts';
import { type StatusOptions, withStatus } from '../units/status.ts';
import type { Unit } from '../units/unit.ts';
import { unitOf } from '../units/unit-table.ts';

export interface NamelistOptions extends FormatOptions, StatusOptions {
  /** The dimensions of arrays that have several, or whose subscripts do not start at 1. */
  readonly shapes?: Readonly<Record<string, Shape>>;
  /** END=: gives undefined if the file ends before the group, instead of throwing `END_OF_FILE`. */
  readonly end?: boolean;
}

function syntaxOf(settings: NamelistSettings, dialect: Dialect): NamelistSyntax {
  const syntax = namelistSyntax(dialect);
  for (const set of ['delimiters', 'separators', 'assigners', 'comments'] as const)
    syntax[set] = changedSet(settings, set, syntax[set]);
  return syntax;
}

/** The unit's records, copied to the echo unit from the first that is flagged in column 1. */
function echoingSource(unit: Unit, settings: NamelistSettings, dialect: Dialect): RecordSource {
  const source = sequentialSource(unit);
  const flags = dialect === 'cray' ? changedSet(settings, 'flags', 'E') : '';
  let echoes = settings.echoUnit !== undefined;
  return {
    label: source.label,
    get record(): number {
      return source.record;
    },
    next(): string | undefined {
      const line = source.next();
      echoes ||= Boolean(line) && flags.includes((line as string)[0]);
      if (line === undefined || !echoes) return line;
      const echo = unitOf('READ', unit.job, settings.echoUnit ?? '$OUT');
      if (echo === unit) throw unit.error('IO045', 'READ', 'rnlecho has named the unit that is being read');
      sequentialSink(echo).put(` ${line}`);
      return line;
    },
  };
}

function findGroup(unit: Unit, parser: NamelistParser, group: string, skip: number): void {
  const { cursor } = parser;
  for (let name = parser.nextGroup(); name !== group; name = parser.nextGroup()) {
    if (name === undefined) {
      const record = parser.openingInColumnOne?.record;
      const hint = record === undefined ? '' : `; record ${record} opens one in column 1, which is never data to CFT`;
      throw endOfFile(cursor.source, `the group ${group} has not been found${hint}`);
    }
    if (skip < 0) throw cursor.error('IO039', `the group ${name} is here, but ${group} is wanted`);
    if (skip > 0) unit.job.log.write(`${cursor.source.label}: the group ${name} was skipped in looking for ${group}`);
    parser.skipGroup();
  }
}

export function readGroup(unit: Unit, group: string, variables: readonly Variable[], dialect: Dialect): void {
  const settings = namelistSettings('READ', unit.job);
  const parser = new NamelistParser(echoingSource(unit, settings, dialect), syntaxOf(settings, dialect));
  const constants = new ConstantReader(parser.cursor, 'IO028', settings.converts ? 'any' : 'none');
  const byName = new Map(variables.map((variable) => [variable.name, variable]));
  findGroup(unit, parser, group, settings.skip);
  for (let next = parser.nextAssignment(); next !== undefined; next = parser.nextAssignment()) {
    const assignment = next;
    const variable = byName.get(assignment.name);
    if (variable === undefined)
      throw parser.cursor.error('IO032', `${describeValue(assignment.name)} is not in the group ${group}`, assignment);
    assign(variable, assignment, constants, (code, cause) => parser.cursor.error(code, cause, assignment));
  }
}

export function writeGroup(unit: Unit, group: string, variables: readonly Variable[], dialect: Dialect): void {
  const style = { ...namelistStyle(dialect), ...namelistSettings('WRITE', unit.job).style };
  const writer = new NamelistWriter(sequentialSink(unit), group, style);
  for (const variable of variables) {
    writer.variable(variable.name);
    variable.write(writer);
  }
  writer.end();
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
