// The third stage: from a unit's syntax to a checked unit. Declarations are read first, wherever they stand; then
// arrays get their bounds and variables their storage; and last come DATA and the executable statements.
import { MOST_ENTRIES } from '../limits.ts';
import type { Settings } from '../options.ts';
import type { Reporter } from '../source/diagnostics.ts';
import type * as syntax from '../syntax/tree.ts';
import { BodyChecker, isDeclaration, isHeading } from './body.ts';
import { settleArrays } from './bounds.ts';
import { type DataBudget, DataStatements } from './data.ts';
import { declare, giveType, noSpecifications, type Pending, type Specifications, typeFrom } from './declarations.ts';
import { type NameRecord, Scope } from './scope.ts';
import { layOut } from './storage.ts';
import { describeType, linkedName, wordsIn } from './types.ts';
import type { NameSummary, Unit, Variable } from './unit.ts';

/** What the units of one source share. */
export interface SourceContext {
  readonly settings: Settings;
  readonly reporter: Reporter;
  readonly ownFunctions: ReadonlySet<string>;
  /** The entries so far, by the names that the loader keeps. */
  readonly entries: Map<string, Pending<syntax.Name>>;
  readonly budget: DataBudget;
}

export function contextFor(units: readonly syntax.UnitSyntax[], settings: Settings, reporter: Reporter): SourceContext {
  const ownFunctions = new Set(units.flatMap(({ heading }) => (heading?.kind === 'FUNCTION' ? heading.name.name : [])));
  return { settings, reporter, ownFunctions, entries: new Map(), budget: { steps: 0 } };
}

/** The name that a unit's module has, even if its heading has none. */
export function nameOfUnit({ heading }: syntax.UnitSyntax): string {
  return heading === undefined ? '$MAIN' : linkedName(heading.name.name) || '$BLKDATA';
}

function declareEntry(
  scope: Scope,
  { entries }: SourceContext,
  unit: Unit['kind'],
  { kind, name, dummies }: syntax.Heading,
): void {
  if (kind === 'ENTRY' && unit !== 'SUBROUTINE' && unit !== 'FUNCTION')
    scope.fail(name, 'only a subroutine or function can have an ENTRY');
  // A program's own name is nothing to its statements.
  if (kind !== 'PROGRAM' && kind !== 'BLOCK DATA') {
    if (scope.record(name).isDummy) scope.misuse(name, 'an entry');
    scope.record(name).isEntry = true;
  }
  const seen = new Set<string>();
  for (const dummy of dummies) {
    if (dummy.name === '*') {
      if (unit !== 'SUBROUTINE') scope.error(dummy, 'only a subroutine has alternate returns');
    } else if (seen.has(dummy.name)) scope.error(dummy, `${dummy.name} is in the list twice`);
    else if (scope.record(dummy).isEntry)
      scope.error(dummy, `${dummy.name} names this unit or an entry, so it cannot be a dummy argument`);
    else scope.record(dummy).isDummy = true;
    seen.add(dummy.name);
  }
  const earlier = entries.get(linkedName(name.name));
  if (name.name === '') return;
  if (earlier === undefined) entries.set(linkedName(name.name), { statement: scope.statement, what: name });
  else {
    const { file, number } = earlier.statement.lines[0];
    if (earlier.what.name === name.name)
      scope.warning(name, `${name.name} is already defined at ${file}:${number}, and the loader takes the first`);
    else
      scope.fail(
        name,
        `the loader keeps 8 characters of a name, so it cannot tell ${name.name} from ${earlier.what.name} at ${file}:${number}`,
      );
  }
}

function gatherDeclarations(scope: Scope, statements: readonly syntax.Statement[]): Specifications {
  const gathered = noSpecifications();
  for (const { source, syntax: node } of statements) {
    if (isDeclaration(node)) scope.within(source, () => declare(scope, gathered, node));
    if (node.kind !== 'directives') continue;
    scope.statement = source;
    for (const { name: directive, names = [] } of node.directives) {
      if (directive === 'DYNAMIC') for (const { name } of names) gathered.dynamic.add(name);
      if (directive === 'VFUNCTION') for (const name of names) scope.record(name).isCalledByValue = true;
    }
  }
  return gathered;
}

function checkPointers(scope: Scope): void {
  for (const record of scope.names.values()) {
    if (record.pointer === undefined) continue;
    const pointer = scope.names.get(record.pointer.name);
    const isText = (record.declared ?? scope.implicitType(record.name)).type === 'character';
    const problem = isText
      ? 'cannot be CHARACTER'
      : pointer?.pointer || pointer?.dimensions
        ? 'needs a plain variable as its pointer'
        : '';
    if (problem === '') continue;
    scope.reporter.error(record.place, `${record.name}, which a pointer points to, ${problem}`);
    record.pointer = undefined;
  }
}

function defineGroups(scope: Scope, { groups }: Specifications): void {
  for (const { statement, what } of groups) {
    scope.within(statement, (): void => {
      const { meaning } = scope.record(what.group);
      const group =
        meaning?.kind === 'group' ? meaning : { kind: 'group' as const, name: what.group.name, members: [] };
      if (group !== meaning) scope.define(what.group, group);
      for (const name of what.members) {
        const member = scope.variable(name);
        if (member.bounds.some(({ upper }) => upper === undefined))
          scope.fail(name, `the size of ${name.name} is not known, so it cannot be in a group`);
        group.members.push(member);
      }
    });
  }
}

/** The variables of a function and its entries, which must be all CHARACTER or none. */
function resultsOf(scope: Scope, headings: readonly Pending<syntax.Heading>[]): Variable[] {
  const results: Variable[] = [];
  for (const { statement, what } of scope.isFunction ? headings : []) {
    scope.within(statement, (): void => {
      const result = scope.variable(what.name);
      if (results.length > 0 && (result.type === 'character') !== (results[0].type === 'character'))
        scope.fail(what.name, 'the entries of a function must all be CHARACTER, or none of them');
      results.push(result);
    });
  }
  return results;
}

function summarise(
  scope: Scope,
  { name, meaning, declared, isDummy, isEntry, pointer, lines }: NameRecord,
): NameSummary {
  const variable = meaning?.kind === 'variable' ? meaning.variable : undefined;
  const typed = variable ?? (meaning?.kind === 'constant' ? meaning.value : declared);
  const kind = variable?.bounds.length ? 'array' : meaning?.kind === 'constant' ? 'parameter' : meaning?.kind;
  const usage = [isDummy && 'dummy', pointer && 'pointee', isEntry ? 'entry' : (kind ?? 'unused')]
    .filter(Boolean)
    .join(' ');
  return {
    name,
    type: typed ? describeType(typed.type) : '',
    usage,
    variable,
    lines: scope.settings.listing ? [...new Set(lines)] : [],
  };
}

/** The unit is whole only if this reports no error. */
export function checkUnit(written: syntax.UnitSyntax, context: SourceContext): Unit {
  const { heading, statements } = written;
  const { settings } = context;
  const kind = (heading?.kind ?? 'PROGRAM') as Unit['kind'];
  const first = statements.find(({ source }) => !source.isDirective) as syntax.Statement;
  const hasStack = kind !== 'BLOCK DATA' && (settings.allocation === 'stack' || heading?.isRecursive === true);
  const scope = new Scope({ ...context, isFunction: kind === 'FUNCTION', hasStack, statement: first.source });

  const headings = statements.flatMap(({ source, syntax: node }) =>
    isHeading(node) ? [{ statement: source, what: node }] : [],
  );
  for (const [i, { statement, what }] of headings.entries()) {
    scope.within(statement, (): void => {
      if (i === MOST_ENTRIES) scope.error(what.name, `a program unit has at most ${MOST_ENTRIES} entries`);
      declareEntry(scope, context, kind, what);
    });
  }
  const gathered = gatherDeclarations(scope, statements);
  const { type } = heading ?? {};
  if (heading && type) scope.within(first.source, () => giveType(scope, heading.name, typeFrom(scope, type)));
  checkPointers(scope);
  settleArrays(scope);
  const results = resultsOf(scope, headings);
  layOut(scope, gathered, results[0]?.type === 'character' ? [] : results.map(({ name }) => ({ name, at: 0 })));
  defineGroups(scope, gathered);

  const body = new BodyChecker(scope, kind, statements);
  const data = new DataStatements(scope, context.budget);
  const name = nameOfUnit(written);
  scope.within(first.source, () =>
    body.enter(first, heading?.name.name ? heading : { name: { name, at: 0 }, dummies: [] }),
  );
  for (const statement of statements) {
    if (statement.syntax.kind === 'DATA')
      for (const set of statement.syntax.sets) scope.within(statement.source, () => data.add(set));
    body.check(statement);
  }
  data.finish();

  const records = [...scope.names.values()];
  const variables = records.flatMap(({ meaning }) => (meaning?.kind === 'variable' ? meaning.variable : []));
  // A main program runs once, so its variables gain nothing by being on the stack.
  if (gathered.savesAll || settings.saveAll || kind === 'PROGRAM')
    for (const variable of variables)
      if (variable.home.kind === 'stored' && !results.includes(variable)) variable.home.storage.isSaved = true;
  return {
    kind,
    name,
    place: { statement: first.source, at: first.at },
    body: body.finish(),
    variables,
    result: results.find((result) => wordsIn(result.type) === 2) ?? results[0],
    externals: gathered.externals,
    hasStack,
    tracesFlow: body.tracesFlow && kind !== 'BLOCK DATA',
    names: settings.listing ? records.map((record) => summarise(scope, record)) : [],
  };
}
