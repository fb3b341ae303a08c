// Statements as they are written. Nothing here knows what a name stands for: `F(I)` may be an element or a call.
import type { SourceStatement } from '../source/places.ts';

/** `at` is an index into the text of the statement. */
export interface Located {
  readonly at: number;
}

export interface Name extends Located {
  readonly name: string;
}

export interface LabelUse extends Located {
  readonly label: number;
}

export type Relation = '.LT.' | '.LE.' | '.GT.' | '.GE.' | '.EQ.' | '.NE.';
export type Connective = '.AND.' | '.OR.' | '.EQV.' | '.NEQV.';
export type BinaryOperator = '+' | '-' | '*' | '/' | '**' | '//' | Relation | Connective;

export interface Range {
  readonly first?: Expression;
  readonly last?: Expression;
}

/** A name, with its list of subscripts or arguments and its substring, if it has them. */
export interface Designator extends Name {
  readonly kind: 'name';
  readonly list?: readonly Expression[];
  readonly substring?: Range;
}

export interface LoopControl {
  readonly variable: Name;
  readonly start: Expression;
  readonly end: Expression;
  readonly step?: Expression;
}

/** A list in parentheses, within the list of an I/O or DATA statement. */
export interface ImpliedLoop extends Located {
  readonly kind: 'loop';
  readonly items: readonly Item[];
  readonly control?: LoopControl;
}

export type Item = Expression | ImpliedLoop;

export type Expression =
  | Designator
  | (Located &
      (
        | { readonly kind: 'integer'; readonly value: bigint }
        | { readonly kind: 'real'; readonly text: string }
        | { readonly kind: 'complex'; readonly re: Expression; readonly im: Expression }
        | { readonly kind: 'logical'; readonly value: boolean }
        | { readonly kind: 'quoted'; readonly value: string }
        | { readonly kind: 'hollerith'; readonly value: string; readonly form: 'H' | 'L' | 'R' }
        /** Octal or hexadecimal. */
        | { readonly kind: 'bits'; readonly value: bigint }
        | { readonly kind: 'unary'; readonly operator: '+' | '-' | '.NOT.'; readonly operand: Expression }
        | {
            readonly kind: 'binary';
            readonly operator: BinaryOperator;
            readonly left: Expression;
            readonly right: Expression;
          }
        | { readonly kind: 'parentheses'; readonly operand: Expression }
        /** `*`, or with a label an alternate return. */
        | { readonly kind: 'star'; readonly label?: number }
      ));

export type TypeName = 'integer' | 'real' | 'double' | 'complex' | 'logical' | 'character';

export interface TypeSpecifier extends Located {
  readonly type: TypeName;
  /** What follows `*`. */
  readonly length?: Expression;
}

/** A name being declared. The last of its bounds may be a star. */
export interface Declarator extends Name {
  readonly bounds?: readonly { readonly lower?: Expression; readonly upper: Expression }[];
  readonly length?: Expression;
}

export interface NamedList<Member> {
  /** Empty for blank common. */
  readonly group: Name;
  readonly members: readonly Member[];
}

export interface DataSet {
  readonly items: readonly Item[];
  readonly values: readonly { readonly count?: Expression; readonly value: Expression }[];
}

/** `KEYWORD=value` in the parentheses of an I/O statement. */
export interface Specifier extends Located {
  readonly keyword: string;
  readonly value: Expression;
}

export interface Directive extends Name {
  /** Absent if it has no list, not even an empty one. */
  readonly names?: readonly Name[];
}

export interface Heading {
  readonly kind: 'PROGRAM' | 'SUBROUTINE' | 'FUNCTION' | 'BLOCK DATA' | 'ENTRY';
  readonly name: Name;
  /** An alternate return is named `*`. */
  readonly dummies: readonly Name[];
  readonly type?: TypeSpecifier;
  readonly isRecursive?: boolean;
}

export type Declaration =
  | { readonly kind: 'type'; readonly type: TypeSpecifier; readonly names: readonly Declarator[] }
  | { readonly kind: 'DIMENSION'; readonly names: readonly Declarator[] }
  | { readonly kind: 'COMMON'; readonly isTask: boolean; readonly lists: readonly NamedList<Declarator>[] }
  | { readonly kind: 'EQUIVALENCE'; readonly sets: readonly (readonly Designator[])[] }
  | { readonly kind: 'IMPLICIT'; readonly rules: readonly { readonly type: TypeSpecifier; readonly letters: string }[] }
  | { readonly kind: 'IMPLICIT NONE' }
  | { readonly kind: 'PARAMETER'; readonly constants: readonly { readonly name: Name; readonly value: Expression }[] }
  | { readonly kind: 'EXTERNAL' | 'INTRINSIC'; readonly names: readonly Name[] }
  | { readonly kind: 'SAVE'; readonly names: readonly Name[]; readonly commons: readonly Name[] }
  | { readonly kind: 'POINTER'; readonly pairs: readonly { readonly pointer: Name; readonly pointee: Declarator }[] }
  | { readonly kind: 'NAMELIST'; readonly lists: readonly NamedList<Name>[] };

export type InputOutput =
  | {
      readonly kind: 'READ' | 'WRITE' | 'ENCODE' | 'DECODE';
      readonly specifiers: readonly Specifier[];
      readonly items: readonly Item[];
    }
  | {
      readonly kind: 'OPEN' | 'CLOSE' | 'INQUIRE' | 'REWIND' | 'BACKSPACE' | 'ENDFILE';
      readonly specifiers: readonly Specifier[];
    }
  | { readonly kind: 'BUFFER'; readonly isInput: boolean; readonly operands: readonly Expression[] };

/** What may follow a logical IF. */
export type Action =
  | InputOutput
  | { readonly kind: 'assignment'; readonly target: Designator; readonly value: Expression }
  | { readonly kind: 'ASSIGN'; readonly label: LabelUse; readonly variable: Name }
  | { readonly kind: 'GO TO'; readonly label: LabelUse }
  | { readonly kind: 'computed GO TO'; readonly labels: readonly LabelUse[]; readonly value: Expression }
  | { readonly kind: 'assigned GO TO'; readonly variable: Name; readonly labels?: readonly LabelUse[] }
  /** With two labels or three. */
  | { readonly kind: 'branching IF'; readonly value: Expression; readonly labels: readonly LabelUse[] }
  | { readonly kind: 'CALL'; readonly routine: Designator }
  | { readonly kind: 'RETURN' | 'STOP' | 'PAUSE'; readonly value?: Expression }
  | { readonly kind: 'CONTINUE' };

/** A condition or control is absent where it had a mistake, so that the block still finds its end. */
export type Structure =
  | { readonly kind: 'logical IF'; readonly condition: Expression; readonly action: Action & Located }
  | { readonly kind: 'IF THEN' | 'ELSE IF'; readonly condition?: Expression }
  | { readonly kind: 'DO'; readonly label?: LabelUse; readonly control?: LoopControl; readonly condition?: Expression }
  | { readonly kind: 'ELSE' | 'END IF' | 'END DO' | 'END' };

export type Syntax =
  | Heading
  | Declaration
  | Action
  | Structure
  | { readonly kind: 'DATA'; readonly sets: readonly DataSet[] }
  | { readonly kind: 'FORMAT'; readonly text: string }
  | { readonly kind: 'directives'; readonly directives: readonly Directive[] }
  /** Its mistake has been reported. Its label still counts. */
  | { readonly kind: 'unreadable' };

export interface Statement extends Located {
  readonly source: SourceStatement;
  readonly syntax: Syntax;
}

/** A program unit, from its heading, if it has one, to its END. */
export interface UnitSyntax {
  readonly heading: Heading | undefined;
  readonly statements: readonly Statement[];
}
