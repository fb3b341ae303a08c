// What the parts of the lowering share while they work on one unit.
import type { Expression, Label, Unit, Variable } from '../check/unit.ts';
import type { Builder } from '../ir/builder.ts';
import type { Area, Memory, Temp } from '../ir/ir.ts';
import type { Routine } from '../ir/routine.ts';
import type { Settings } from '../options.ts';
import type { Arithmetic, Value } from './arithmetic.ts';
import type { Layout } from './layout.ts';

/** The word `index` past a site. */
export interface Location {
  readonly memory: Memory;
  readonly index: Temp;
}

/** Characters in memory. Positions count characters from the start of the block, 8 to a word. */
export interface Characters {
  readonly block: number;
  readonly area: Area;
  /** The first is at `offset` plus `index`, which is in bank S. */
  readonly offset: number;
  readonly index: Temp;
  /** `index` is known to be a multiple of 8. */
  readonly isAligned: boolean;
  readonly length: Temp;
  /** What the length cannot exceed. */
  readonly longest: number;
}

/** Characters that are not in memory: a constant, or one character whose code is in a temporary. */
export type Text = Characters | string | { readonly code: Temp };

/** What a variable stands for while it is not in memory. `index` is its value in bank A. */
export interface Substitute {
  readonly value?: Value;
  readonly index?: Temp;
  readonly text?: Characters;
}

export interface Context {
  readonly unit: Unit;
  readonly settings: Settings;
  readonly routine: Routine;
  readonly code: Builder;
  readonly layout: Layout;
  readonly arithmetic: Arithmetic;
  /** The dummies of statement functions, and the variables of loops that are counted in registers. */
  readonly substitutes: Map<Variable, Substitute>;
  /** For the variable of each open loop, how deep that loop is. */
  readonly loopDepths: Map<Variable, number>;
  labelOf(label: Label): number;
  /** These two let subscripts and arguments reach up to the lowering of whole expressions. */
  wordsOf(expression: Expression): Value;
  textOf(expression: Expression): Text;
}
