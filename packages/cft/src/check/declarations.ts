// Specification statements. They only gather facts about names, since any of them may come before any other.
import { LONGEST_TEXT, MOST_DIMENSIONS } from '../limits.ts';
import type { Place, SourceStatement } from '../source/places.ts';
import type * as syntax from '../syntax/tree.ts';
import { checkConstant, checkIntegerConstant } from './expressions.ts';
import { intrinsicNamed, LIBRARY_TYPES } from './intrinsic-table.ts';
import type { DeclaredType, Scope } from './scope.ts';
import { describeType, linkedName } from './types.ts';
import { ASSUMED_LENGTH } from './unit.ts';

/** Something to come back to when every declaration has been seen. */
export interface Pending<What> {
  readonly statement: SourceStatement;
  readonly what: What;
}

export interface DeclaredCommon {
  readonly name: string;
  readonly place: Place;
  readonly isTask: boolean;
  readonly members: Pending<syntax.Name>[];
}

export interface Specifications {
  /** By the name that the loader keeps. */
  readonly commons: Map<string, DeclaredCommon>;
  readonly equivalences: Pending<readonly syntax.Designator[]>[];
  readonly groups: Pending<syntax.NamedList<syntax.Name>>[];
  readonly externals: string[];
  /** The commons that CDIR$ DYNAMIC lays over blank common. */
  readonly dynamic: Set<string>;
  savesAll: boolean;
}

export function noSpecifications(): Specifications {
  return { commons: new Map(), equivalences: [], groups: [], externals: [], dynamic: new Set(), savesAll: false };
}

/** The lengths in bytes that other makers' FORTRAN gives its types. On the Cray all but REAL*16 mean the plain type. */
const BYTE_LENGTHS: Readonly<Record<string, readonly number[]>> = {
  integer: [1, 2, 4, 8],
  logical: [1, 2, 4, 8],
  real: [4, 8, 16],
  double: [16],
  complex: [8, 16],
};

export function typeFrom(
  scope: Scope,
  { type, length: shared }: syntax.TypeSpecifier,
  own?: syntax.Expression,
): DeclaredType {
  const written = own ?? shared;
  if (type === 'character') {
    if (written?.kind === 'star') return { type, length: ASSUMED_LENGTH };
    const length = written ? checkIntegerConstant(scope, written) : 1;
    if (written && (length < 1 || length > LONGEST_TEXT))
      scope.fail(written, `a CHARACTER length is from 1 to ${LONGEST_TEXT}, not ${length}`);
    return { type, length };
  }
  const bytes = written && checkIntegerConstant(scope, written);
  if (written && !BYTE_LENGTHS[type].includes(bytes as number))
    scope.fail(
      written,
      `the length of ${describeType(type)} can be ${BYTE_LENGTHS[type].join(', ')}, but not ${bytes}`,
    );
  if (written) scope.extension(written, `a length for ${describeType(type)}`);
  const isDouble = type === 'double' || (type === 'real' && bytes === 16);
  return { type: isDouble ? (scope.settings.doubleIsDouble ? 'double' : 'real') : type, length: 0 };
}

export function giveType(scope: Scope, name: syntax.Name, type: DeclaredType): void {
  const record = scope.record(name);
  const earlier =
    record.declared?.type ?? (record.meaning?.kind === 'constant' ? record.meaning.value.type : undefined);
  if (earlier && (earlier !== type.type || (record.declared && record.declared.length !== type.length)))
    scope.fail(name, `${name.name} already has the type ${describeType(earlier)}`);
  if (record.declared) scope.warning(name, `${name.name} is given its type twice`);
  record.declared = type;
}

function giveBounds(scope: Scope, declarator: syntax.Declarator): void {
  if (declarator.bounds === undefined) return;
  const record = scope.record(declarator);
  if (record.dimensions) scope.fail(declarator, `${declarator.name} already has its dimensions`);
  if (record.meaning || record.isEntry) scope.misuse(declarator, 'an array');
  if (declarator.bounds.length > MOST_DIMENSIONS)
    scope.fail(declarator, `an array has at most ${MOST_DIMENSIONS} dimensions`);
  record.dimensions = { statement: scope.statement, declarator };
}

function declareCommon(
  scope: Scope,
  { commons }: Specifications,
  isTask: boolean,
  { group, members }: syntax.NamedList<syntax.Declarator>,
): void {
  if (isTask && group.name === '') scope.fail(group, 'a TASK COMMON must have a name');
  const key = linkedName(group.name);
  const common = commons.get(key) ?? { name: group.name, place: scope.place(group), isTask, members: [] };
  commons.set(key, common);
  if (common.name !== group.name)
    scope.fail(group, `the loader keeps 8 characters of a name, so it cannot tell ${group.name} from ${common.name}`);
  if (common.isTask !== isTask) scope.fail(group, `${group.name} cannot be both a COMMON and a TASK COMMON`);
  each(scope, members, (member): void => {
    const record = scope.record(member);
    if (record.isInCommon) scope.fail(member, `${member.name} is already in a common`);
    if (record.isDummy || record.isEntry || record.meaning) scope.misuse(member, 'in a common');
    giveBounds(scope, member);
    record.isInCommon = true;
    common.members.push({ statement: scope.statement, what: member });
  });
}

function defineConstant(scope: Scope, name: syntax.Name, written: syntax.Expression): void {
  const { type, length } = scope.typeOf(name);
  // With a stand-in for a faulty value, each use of the name is not one more error.
  const value =
    scope.reporter.attempt(() => checkConstant(scope, written, 0, type)) ??
    (type === 'character' ? { kind: 'text', type, value: ' ' } : { kind: 'constant', type, words: [1n, 0n] });
  const isFitted = value.kind === 'text' && length !== ASSUMED_LENGTH;
  scope.define(name, {
    kind: 'constant',
    value: isFitted ? { ...value, value: value.value.slice(0, length).padEnd(length) } : value,
  });
}

function declareImplicit(scope: Scope, type: syntax.TypeSpecifier, letters: string): void {
  const declared = typeFrom(scope, type);
  for (const letter of letters) {
    const earlier = scope.implicitTypes.get(letter);
    if (earlier && earlier.type !== declared.type)
      scope.fail(type, `the letter ${letter} already has an implicit type`);
    scope.implicitTypes.set(letter, declared);
  }
}

function declarePointer(scope: Scope, pointer: syntax.Name, pointee: syntax.Declarator): void {
  const record = scope.record(pointee);
  if (record.pointer) scope.fail(pointee, `${pointee.name} already has a pointer`);
  if (record.isDummy || record.isEntry || record.meaning || pointer.name === pointee.name)
    scope.misuse(pointee, 'what a pointer points to');
  if (scope.record(pointer).declared?.type !== 'integer') giveType(scope, pointer, { type: 'integer', length: 0 });
  giveBounds(scope, pointee);
  record.pointer = pointer;
}

function declareIntrinsic(scope: Scope, name: syntax.Name): void {
  if (LIBRARY_TYPES[name.name]) return;
  if (!intrinsicNamed(name.name)) scope.fail(name, `there is no intrinsic function ${name.name}`);
  scope.define(name, { kind: 'intrinsic' });
}

/** A mistake in one member of a list does not keep the others from being declared. */
function each<Member>(scope: Scope, members: readonly Member[], work: (member: Member) => void): void {
  for (const member of members) scope.reporter.attempt(() => work(member));
}

export function declare(scope: Scope, gathered: Specifications, declaration: syntax.Declaration): void {
  const { statement } = scope;
  switch (declaration.kind) {
    case 'type':
      each(scope, declaration.names, (name): void => {
        giveBounds(scope, name);
        giveType(scope, name, typeFrom(scope, declaration.type, name.length));
      });
      break;
    case 'DIMENSION':
      each(scope, declaration.names, (name) => giveBounds(scope, name));
      break;
    case 'COMMON':
      each(scope, declaration.lists, (list) => declareCommon(scope, gathered, declaration.isTask, list));
      break;
    case 'EQUIVALENCE':
      for (const what of declaration.sets) gathered.equivalences.push({ statement, what });
      for (const { name } of declaration.sets.flat()) scope.equivalenced.add(name);
      break;
    case 'NAMELIST':
      for (const what of declaration.lists) gathered.groups.push({ statement, what });
      break;
    case 'IMPLICIT':
      each(scope, declaration.rules, ({ type, letters }) => declareImplicit(scope, type, letters));
      break;
    case 'IMPLICIT NONE':
      scope.extension({ at: statement.text.search(/\S/) }, 'IMPLICIT NONE');
      scope.hasImplicitNone = true;
      break;
    case 'PARAMETER':
      each(scope, declaration.constants, ({ name, value }) => defineConstant(scope, name, value));
      break;
    case 'EXTERNAL':
      each(scope, declaration.names, (name): void => {
        if (scope.record(name).meaning?.kind !== 'external') scope.define(name, { kind: 'external' });
        if (!scope.record(name).isDummy) gathered.externals.push(linkedName(name.name));
      });
      break;
    case 'INTRINSIC':
      each(scope, declaration.names, (name) => declareIntrinsic(scope, name));
      break;
    case 'SAVE':
      gathered.savesAll ||= declaration.names.length + declaration.commons.length === 0;
      each(scope, declaration.names, (name): void => {
        const record = scope.record(name);
        if (record.isDummy || record.meaning) scope.misuse(name, 'saved');
        record.isSaved = true;
      });
      break;
    case 'POINTER':
      each(scope, declaration.pairs, ({ pointer, pointee }) => declarePointer(scope, pointer, pointee));
      break;
  }
}
