// The names of one program unit, and the statement being checked.
import type { Settings } from '../options.ts';
import { Mistake, type Reporter } from '../source/diagnostics.ts';
import { locate, type Place, type SourceStatement } from '../source/places.ts';
import type { Declarator, Located, Name, TypeName } from '../syntax/tree.ts';
import type { Known } from './evaluate.ts';
import { elementSize } from './types.ts';
import {
  ASSUMED_LENGTH,
  type Expression,
  type Group,
  type Home,
  RESULT_DUMMY,
  type Storage,
  type Variable,
} from './unit.ts';

export interface DeclaredType {
  readonly type: TypeName;
  readonly length: number;
}

export interface StatementFunction extends DeclaredType {
  readonly kind: 'statement function';
  readonly dummies: readonly Variable[];
  readonly body: Expression;
  /** What each use adds to its statement. */
  readonly cost: Cost;
}

/** The measures of an expression that the compiler limits, and whether it calls anything by address. */
export interface Cost {
  depth: number;
  size: number;
  calls: number;
}

export type Meaning =
  | { readonly kind: 'variable'; readonly variable: Variable }
  | { readonly kind: 'constant'; readonly value: Known }
  | { readonly kind: 'external' | 'intrinsic' }
  | StatementFunction
  | Group;

/** All that is known of a name. Its declarations gather here, and its first use settles its meaning. */
export interface NameRecord {
  readonly name: string;
  readonly place: Place;
  readonly lines: number[];
  declared?: DeclaredType;
  dimensions?: { readonly statement: SourceStatement; readonly declarator: Declarator };
  isDummy?: boolean;
  /** It names the unit or one of its entries. */
  isEntry?: boolean;
  isInCommon?: boolean;
  isSaved?: boolean;
  /** CDIR$ VFUNCTION */
  isCalledByValue?: boolean;
  pointer?: Name;
  meaning?: Meaning;
}

const DESCRIPTIONS: Readonly<Record<Meaning['kind'], string>> = {
  variable: 'a variable',
  constant: 'a PARAMETER',
  external: 'a procedure',
  intrinsic: 'an intrinsic function',
  'statement function': 'a statement function',
  group: 'a NAMELIST group',
};

export function localStorage(words: number, isSaved: boolean = false): Storage {
  return { kind: 'local', name: '', words, isSaved, initial: [] };
}

export class Scope {
  readonly settings: Settings;
  readonly reporter: Reporter;
  readonly names: Map<string, NameRecord> = new Map();
  /** The types that IMPLICIT has given to first letters. */
  readonly implicitTypes: Map<string, DeclaredType> = new Map();
  /** A statement function's dummies or a DATA loop's counter, which hide the names of the unit. */
  readonly bound: Map<string, Variable> = new Map();
  /** The names in EQUIVALENCE statements. */
  readonly equivalenced: Set<string> = new Set();
  /** The functions that this source defines. */
  readonly ownFunctions: ReadonlySet<string>;
  readonly isFunction: boolean;
  readonly hasStack: boolean;
  statement: SourceStatement;
  /** Of the present statement so far. */
  cost: Cost = { depth: 0, size: 0, calls: 0 };
  hasImplicitNone = false;
  /** Which arrays have their subscripts checked. */
  checked: boolean | ReadonlySet<string>;

  constructor(unit: Pick<Scope, 'settings' | 'reporter' | 'ownFunctions' | 'isFunction' | 'hasStack' | 'statement'>) {
    this.settings = unit.settings;
    this.reporter = unit.reporter;
    this.ownFunctions = unit.ownFunctions;
    this.isFunction = unit.isFunction;
    this.hasStack = unit.hasStack;
    this.statement = unit.statement;
    this.checked = unit.settings.checksBounds;
  }

  /** Checks something in a statement. A mistake is reported, and gives undefined. */
  within<Result>(statement: SourceStatement, work: () => Result): Result | undefined {
    this.statement = statement;
    this.cost = { depth: 0, size: 0, calls: 0 };
    this.bound.clear();
    return this.reporter.attempt(work);
  }

  place({ at }: Located): Place {
    return { statement: this.statement, at };
  }

  fail(where: Located, message: string): never {
    throw new Mistake(this.place(where), message);
  }

  error(where: Located, message: string): void {
    this.reporter.error(this.place(where), message);
  }

  warning(where: Located, message: string): void {
    this.reporter.warning(this.place(where), message);
  }

  extension(where: Located, what: string): void {
    this.reporter.extension(this.place(where), what);
  }

  record(name: Name): NameRecord {
    let record = this.names.get(name.name);
    if (record === undefined) {
      record = { name: name.name, place: this.place(name), lines: [] };
      this.names.set(name.name, record);
    }
    if (this.settings.listing) record.lines.push(locate(this.place(name))[0].number);
    return record;
  }

  /** Gives a name its meaning, which must be its first. */
  define(name: Name, meaning: Meaning): void {
    const record = this.record(name);
    const isStored = record.dimensions || record.isInCommon || record.pointer || record.isSaved;
    const isBarred = meaning.kind !== 'external' && (record.isDummy || record.isEntry);
    if (record.meaning || isStored || isBarred) this.misuse(name, DESCRIPTIONS[meaning.kind]);
    record.meaning = meaning;
  }

  misuse(name: Name, wanted: string): never {
    const { meaning, dimensions, isDummy, isEntry } = this.record(name);
    const standing = isEntry ? 'the name of this unit or an entry' : isDummy ? 'a dummy argument' : 'a variable';
    const actual = dimensions ? 'an array' : meaning ? DESCRIPTIONS[meaning.kind] : standing;
    this.fail(
      name,
      actual === wanted ? `${name.name} is already ${actual}` : `${name.name} is ${actual}, so it cannot be ${wanted}`,
    );
  }

  implicitType(name: string): DeclaredType {
    return (
      this.implicitTypes.get(name[0]) ?? { type: name[0] >= 'I' && name[0] <= 'N' ? 'integer' : 'real', length: 0 }
    );
  }

  typeOf(name: Name): DeclaredType {
    const record = this.record(name);
    if (record.declared) return record.declared;
    if (!this.hasImplicitNone) return this.implicitType(name.name);
    this.error(name, `${name.name} has no type, and IMPLICIT NONE is in force`);
    // Once is enough for each name.
    record.declared = this.implicitType(name.name);
    return record.declared;
  }

  /** The variable with a name, which is made on its first use. */
  variable(name: Name): Variable {
    const bound = this.bound.get(name.name);
    if (bound) return bound;
    const record = this.record(name);
    if (record.meaning?.kind === 'variable') return record.meaning.variable;
    if (record.meaning || (record.isEntry && !this.isFunction)) this.misuse(name, 'a variable');
    const variable: Variable = {
      name: name.name,
      ...this.typeOf(name),
      bounds: [],
      home: { kind: 'bound' },
      isEquivalenced: false,
    };
    record.meaning = { kind: 'variable', variable };
    variable.home = this.#homeOf(record, variable);
    return variable;
  }

  #homeOf(record: NameRecord, variable: Variable): Home {
    const isText = variable.type === 'character';
    if (record.isDummy) return { kind: 'argument', dummy: record.name };
    if (record.isEntry && isText) return { kind: 'argument', dummy: RESULT_DUMMY };
    if (isText && variable.length === ASSUMED_LENGTH)
      this.reporter.error(record.place, `${record.name} is no dummy argument, so its length cannot be (*)`);
    if (record.pointer) return { kind: 'pointee', pointer: this.variable(record.pointer) };
    return { kind: 'stored', storage: localStorage(Math.ceil(elementSize(variable) / 8), record.isSaved), offset: 0 };
  }
}
