// NAMELIST READ and WRITE on a unit.
import { describeValue } from '@coslib/word/library';
import type { Dialect } from '../language/dialect.ts';
import { ConstantReader } from '../list/constants.ts';
import { assign } from '../namelist/assign.ts';
import { NamelistWriter, namelistStyle } from '../namelist/namelist-writer.ts';
import { NamelistParser, type NamelistSyntax, namelistSyntax } from '../namelist/parser.ts';
import { changedSet, type NamelistSettings, namelistSettings } from '../namelist/settings.ts';
import type { Variable } from '../namelist/variables.ts';
import { endOfFile, type RecordSource } from '../text/records.ts';
import { sequentialSink, sequentialSource } from '../units/sequential.ts';
import type { Unit } from '../units/unit.ts';
import { unitOf } from '../units/unit-table.ts';

const MOST_COLUMN_NOTES = 10;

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

/** Logs what column 1 takes from the records of a group. Echo flags and comment characters are meant to be there. */
function watchColumnOne(unit: Unit, source: RecordSource, harmless: string, isWatching: () => boolean): RecordSource {
  let count = 0;
  return {
    label: source.label,
    get record(): number {
      return source.record;
    },
    next(): string | undefined {
      const line = source.next();
      if (!line || !isWatching() || line[0].trim() === '') return line;
      const isHarmless = harmless.includes(line[0]) && !/^\w\w/.test(line);
      if (isHarmless || ++count > MOST_COLUMN_NOTES) return line;
      const more = count === MOST_COLUMN_NOTES ? '; no more of these are logged for this READ' : '';
      const cause = `${describeValue(line[0])} is dropped, as column 1 is never data to CFT; indent the line${more}`;
      unit.job.log.write(`${source.label}: record ${source.record}: ${cause}`);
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
    if (!parser.isStrayOpener()) parser.skipGroup();
  }
}

export function readGroup(unit: Unit, group: string, variables: readonly Variable[], dialect: Dialect): void {
  const settings = namelistSettings('READ', unit.job);
  const syntax = syntaxOf(settings, dialect);
  const harmless = syntax.comments + changedSet(settings, 'flags', 'E');
  let isWatching = false;
  const source = watchColumnOne(unit, echoingSource(unit, settings, dialect), harmless, () => isWatching);
  const parser = new NamelistParser(source, syntax);
  const constants = new ConstantReader(parser.cursor, 'IO028', settings.converts ? 'any' : 'none');
  const byName = new Map(variables.map((variable) => [variable.name, variable]));
  findGroup(unit, parser, group, settings.skip);
  const passed = parser.openingInColumnOne?.record;
  if (passed !== undefined)
    unit.job.log.write(`${source.label}: record ${passed}: a group that opens in column 1 was passed over; indent it`);
  isWatching = syntax.firstColumn > 0;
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
