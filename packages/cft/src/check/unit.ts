// A checked program unit. Every name is resolved, every conversion is written out, and I/O has become library calls.
import type { Place } from '../source/places.ts';
import type { Relation, TypeName } from '../syntax/tree.ts';

/** `boolean` is CFT's type for a word that has no type. No variable has it. */
export type Type = TypeName | 'boolean';

/** Words that DATA has given values. */
export interface InitialRun {
  readonly offset: number;
  readonly words: BigUint64Array;
}

/** A common, a set of equivalenced variables, or one variable. */
export interface Storage {
  readonly kind: 'common' | 'task common' | 'local';
  /** A common's name for the loader, which is empty for blank common. */
  readonly name: string;
  words: number;
  /** It keeps its values between calls even in a unit that has a stack. */
  isSaved: boolean;
  initial: readonly InitialRun[];
}

export type Home =
  /** `offset` counts characters, 8 to a word. */
  | { readonly kind: 'stored'; readonly storage: Storage; readonly offset: number }
  /** The caller passes its address. */
  | { readonly kind: 'argument'; readonly dummy: string }
  | { readonly kind: 'pointee'; readonly pointer: Variable }
  /** It is a statement function's dummy or the counter of a loop in DATA, and stands for a value. */
  | { readonly kind: 'bound' };

export interface Bound {
  readonly lower: Expression;
  /** Absent for `*`. */
  readonly upper: Expression | undefined;
}

export interface Variable {
  readonly name: string;
  readonly type: TypeName;
  /** The characters in each element of a CHARACTER variable, or `ASSUMED_LENGTH`. */
  readonly length: number;
  /** Empty for a scalar. */
  bounds: readonly Bound[];
  home: Home;
  isEquivalenced: boolean;
}

export const ASSUMED_LENGTH = 0;
/** The hidden first argument of a CHARACTER function, which says where its result goes. */
export const RESULT_DUMMY = '(result)';

export interface Constant {
  readonly kind: 'constant';
  readonly type: Type;
  /** Two for double and complex. A Hollerith constant may have any number. */
  readonly words: readonly bigint[];
  /** The characters of a Hollerith constant. */
  readonly hollerith?: string;
}

export interface Text {
  readonly kind: 'text';
  readonly type: 'character';
  readonly value: string;
}

/** A variable, an element or a whole array. */
export interface Reference {
  readonly kind: 'reference';
  readonly type: Type;
  readonly variable: Variable;
  /** One for each dimension, or none for a whole array. */
  readonly subscripts: readonly Expression[];
  readonly substring?: { readonly first?: Expression; readonly last?: Expression };
  /** Its subscripts are to be checked when the program runs. */
  readonly isChecked?: boolean;
}

/** What is worked out in line. Operands have been brought to one type, where the operator needs that. */
export type Operator =
  | Relation
  | ('add' | 'subtract' | 'multiply' | 'divide' | 'negate' | 'power' | 'remainder')
  | ('and' | 'or' | 'xor' | 'eqv' | 'not')
  /** `copy` keeps the bits, whatever the types. */
  | ('convert' | 'copy' | 'complex' | 'imaginary' | 'conjugate' | 'int24')
  | ('abs' | 'sign' | 'excess' | 'max' | 'min')
  | ('rotate' | 'shiftLeft' | 'shiftRight' | 'mask' | 'merge' | 'leadingZeros' | 'countOnes' | 'parity')
  /** The second operand if the first passes the test, and otherwise the third. */
  | ('ifMinus' | 'ifZero')
  | ('concatenate' | 'length' | 'character' | 'code')
  | ('location' | 'argumentCount');

export interface Operation {
  readonly kind: 'operation';
  readonly type: Type;
  readonly operator: Operator;
  readonly operands: readonly Expression[];
}

/** A call with its operands in registers, such as that of `SIN%`. */
export interface ValueCall {
  readonly kind: 'value call';
  readonly type: Type;
  /** Without the percent signs. */
  readonly name: string;
  readonly operands: readonly Expression[];
  /** False for RANF, whose every call counts. */
  readonly isPure: boolean;
}

export interface Procedure {
  readonly kind: 'procedure';
  readonly name: string;
  readonly isDummy: boolean;
}

export interface Call {
  readonly kind: 'call';
  readonly type: Type;
  /** The length of a CHARACTER function's result. */
  readonly length: number;
  readonly procedure: Procedure;
  readonly args: readonly Argument[];
}

/** A statement function's body, with values for its dummies. */
export interface Binding {
  readonly kind: 'binding';
  readonly type: Type;
  readonly length: number;
  readonly dummies: readonly Variable[];
  readonly values: readonly Expression[];
  readonly body: Expression;
}

export type Expression = Constant | Text | Reference | Operation | ValueCall | Call | Binding;

export interface Label {
  readonly number: number;
}

export interface Format {
  readonly kind: 'format';
  readonly label: number;
  readonly text: string;
}

export interface Group {
  readonly kind: 'group';
  readonly name: string;
  readonly members: Variable[];
}

export type Argument =
  | Expression
  | Procedure
  | Format
  | Group
  | { readonly kind: 'absent' }
  /** END= or ERR=. */
  | { readonly kind: 'exit'; readonly label: Label }
  /** A variable that holds the label of one of these formats. */
  | { readonly kind: 'assigned format'; readonly variable: Reference; readonly formats: readonly Format[] }
  /** CHARACTER data passed with no length, since more follows it. */
  | { readonly kind: 'start'; readonly of: Reference }
  /** The number of elements in an array. */
  | { readonly kind: 'size'; readonly of: Variable };

export interface Loop {
  readonly kind: 'do';
  readonly variable: Reference;
  readonly start: Expression;
  readonly end: Expression;
  readonly step: Expression;
  readonly body: Statement[];
  /** As `ON=J` has it. */
  readonly runsAtLeastOnce: boolean;
  /** What the directives say. `forced` is IVDEP. */
  readonly vectorising: 'allowed' | 'forced' | 'off' | 'implied loop';
  /** Something jumps into it, or out of it. */
  isEntered: boolean;
  isLeft: boolean;
  /** It calls a procedure or does I/O. */
  hasCalls: boolean;
  /** A statement in it stores in its variable, which the standard forbids. */
  changesVariable: boolean;
}

export interface Entry {
  /** For the loader. */
  readonly name: string;
  readonly dummies: readonly string[];
}

export interface Branch {
  readonly place: Place;
  /** Absent for ELSE. */
  readonly condition: Expression | undefined;
  readonly body: Statement[];
}

export type Action =
  | Loop
  | { readonly kind: 'assign'; readonly target: Reference; readonly value: Expression }
  | { readonly kind: 'label'; readonly label: Label }
  | { readonly kind: 'goto'; readonly label: Label }
  /** The cases are in rising order. If none has the value, the next statement follows. */
  | { readonly kind: 'switch'; readonly value: Expression; readonly cases: readonly (readonly [number, Label])[] }
  | { readonly kind: 'sign test'; readonly value: Expression; readonly labels: readonly Label[] }
  | { readonly kind: 'if'; readonly branches: Branch[] }
  | { readonly kind: 'while'; readonly condition: Expression; readonly body: Statement[] }
  | {
      readonly kind: 'call';
      readonly procedure: Procedure;
      readonly args: readonly Argument[];
      /** The alternate returns. */
      readonly returns?: readonly Label[];
      /** For an I/O entry, which learns an item's type from where the call lands. */
      readonly itemType?: Type;
    }
  /** One item of an output list, passed by value. */
  | { readonly kind: 'output'; readonly entry: string; readonly value: Expression }
  | { readonly kind: 'entry'; readonly entry: Entry }
  | { readonly kind: 'return'; readonly alternate?: Expression };

export type Statement = Action & { readonly place: Place };

/** A row of the listing's table of names. */
export interface NameSummary {
  readonly name: string;
  readonly type: string;
  readonly usage: string;
  readonly variable: Variable | undefined;
  readonly lines: readonly number[];
}

export interface Unit {
  readonly kind: 'PROGRAM' | 'SUBROUTINE' | 'FUNCTION' | 'BLOCK DATA';
  /** For the loader. */
  readonly name: string;
  readonly place: Place;
  /** Its first statement is its main entry. */
  readonly body: readonly Statement[];
  readonly variables: readonly Variable[];
  /** What a function returns: the widest of its entries' variables, which all share their storage. */
  readonly result: Variable | undefined;
  /** Named in EXTERNAL statements, which is how a BLOCK DATA gets loaded from a library. */
  readonly externals: readonly string[];
  readonly hasStack: boolean;
  readonly tracesFlow: boolean;
  readonly names: readonly NameSummary[];
}
