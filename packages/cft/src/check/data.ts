// DATA statements: pairs each item with its value, and sets the words that the loader will place.
import { MOST_DATA_STEPS } from '../limits.ts';
import type * as syntax from '../syntax/tree.ts';
import { evaluate, type Known } from './evaluate.ts';
import { checkConstant, checkInteger, checkIntegerConstant, checkReference } from './expressions.ts';
import { InitialWords } from './initial-words.ts';
import { converted } from './operators.ts';
import type { Scope } from './scope.ts';
import { elementIndex } from './storage.ts';
import {
  describeType,
  elementCount,
  elementSize,
  hollerithConstant,
  integerConstant,
  isWholeArray,
  numberIn,
  wordsIn,
} from './types.ts';
import type { Constant, Expression, Reference, Storage, Text, Variable } from './unit.ts';

/** What the DATA statements of a whole source may still spend, so that no loop keeps the compiler for long. */
export interface DataBudget {
  steps: number;
}

type Target =
  | { readonly kind: 'reference'; readonly where: syntax.Located; readonly reference: Reference }
  | {
      readonly kind: 'loop';
      readonly where: syntax.Located;
      readonly counter: Variable;
      readonly control: readonly Expression[];
      readonly targets: readonly Target[];
    };

interface Value {
  readonly where: syntax.Located;
  readonly value: Known;
  left: number;
  /** The value as it was last converted, since a run of items mostly has one type. */
  converted?: Known;
  /** It is what a long text has left for the next elements of a loop. */
  readonly isRest?: boolean;
}

const BLANKS = 0x2020_2020_2020_2020n;

function checkTargets(scope: Scope, items: readonly syntax.Item[]): Target[] {
  return items.flatMap((item): Target[] => {
    if (item.kind === 'name') return [{ kind: 'reference', where: item, reference: checkReference(scope, item) }];
    if (item.kind !== 'loop') return scope.fail(item, 'DATA gives values to variables, arrays and elements');
    if (item.control === undefined) return checkTargets(scope, item.items);
    const {
      variable: { name },
      start,
      end,
      step,
    } = item.control;
    const control = [
      checkInteger(scope, start),
      checkInteger(scope, end),
      step ? checkInteger(scope, step) : integerConstant(1),
    ];
    if (scope.bound.has(name)) scope.fail(item.control.variable, `${name} is already the variable of an outer loop`);
    const counter: Variable = {
      name,
      type: 'integer',
      length: 0,
      bounds: [],
      home: { kind: 'bound' },
      isEquivalenced: false,
    };
    scope.bound.set(name, counter);
    const targets = checkTargets(scope, item.items);
    scope.bound.delete(name);
    return [{ kind: 'loop', where: item, counter, control, targets }];
  });
}

export class DataStatements {
  readonly #scope: Scope;
  readonly #budget: DataBudget;
  readonly #initial = new Map<Storage, InitialWords>();
  readonly #counters = new Map<Variable, Known>();
  /** The values still to be given, the next one last. */
  #values: Value[] = [];

  constructor(scope: Scope, budget: DataBudget) {
    this.#scope = scope;
    this.#budget = budget;
  }

  add({ items, values }: syntax.DataSet): void {
    const scope = this.#scope;
    const targets = checkTargets(scope, items);
    this.#values = values
      .map(({ count, value }): Value => {
        scope.cost.size = 0;
        const left = count ? checkIntegerConstant(scope, count) : 1;
        if (count && left < 1) scope.fail(count, `a value cannot be repeated ${left} times`);
        return { where: value, value: checkConstant(scope, value), left };
      })
      .reverse();
    for (const target of targets) {
      this.#fill(target, target === targets.at(-1));
      this.#dropRest(target.where);
    }
    const surplus = this.#values.at(-1);
    if (surplus) scope.warning(surplus.where, 'there are more values than items, so those from here on are ignored');
  }

  finish(): void {
    for (const [storage, words] of this.#initial) storage.initial = words.runs();
  }

  #number(where: syntax.Located, expression: Expression): number {
    return (
      numberIn(evaluate(expression, this.#counters)) ??
      this.#scope.fail(where, 'subscripts and loop bounds in DATA must be constant')
    );
  }

  #spend(where: syntax.Located, steps: number): void {
    this.#budget.steps += steps;
    if (this.#budget.steps > MOST_DATA_STEPS)
      this.#scope.fail(where, `the DATA statements of a source have at most ${MOST_DATA_STEPS} words and trips`);
  }

  #fill(target: Target, isLast: boolean): void {
    if (target.kind === 'reference') {
      this.#fillReference(target.where, target.reference, isLast);
      return;
    }
    const { where, counter, control, targets } = target;
    const [start, end, step] = control.map((expression) => this.#number(where, expression));
    if (step === 0) this.#scope.fail(where, 'the step of a loop cannot be 0');
    for (let value = start; step > 0 ? value <= end : value >= end; value += step) {
      this.#spend(where, 1);
      this.#counters.set(counter, integerConstant(value));
      for (const inner of targets) this.#fill(inner, false);
    }
  }

  #fillReference(where: syntax.Located, reference: Reference, isLast: boolean): void {
    const scope: Scope = this.#scope;
    const { variable, subscripts, substring } = reference;
    const { home, name } = variable;
    if (home.kind !== 'stored' || home.storage.kind === 'task common')
      scope.fail(
        where,
        `${name} ${home.kind === 'stored' ? 'is in a TASK COMMON' : 'has no storage of its own'}, so DATA cannot set it`,
      );
    const words = this.#initial.get(home.storage) ?? new InitialWords();
    this.#initial.set(home.storage, words);
    home.storage.isSaved = true;

    const size = elementSize(variable);
    const count = elementCount(variable) ?? 1;
    const start = elementIndex(
      variable,
      subscripts.map((subscript) => this.#number(where, subscript)),
    );
    if (start < 0 || start >= count) scope.fail(where, `this element is outside ${name}`);
    const first = substring?.first ? this.#number(where, substring.first) : 1;
    const last = substring?.last ? this.#number(where, substring.last) : size;
    if (first < 1 || last > size || last < first) scope.fail(where, `this substring is not within ${name}`);
    const end = isWholeArray(reference) ? count : start + 1;
    for (let index = start; index < end; ) {
      if (this.#values.length === 0 && isLast && index > start) return;
      const value = this.#next(where, variable);
      const offset = home.offset + index * size;
      this.#spend(where, Math.ceil(size / 8));
      if (value.kind === 'text')
        words.setText(offset + first - 1, value.value.slice(0, last - first + 1).padEnd(last - first + 1));
      index += value.kind === 'text' ? 1 : this.#setWords(where, words, offset / 8, value, size / 8, end - index);
    }
  }

  /** Long text runs on through an array or a loop, but not into the next item of the list. */
  #dropRest(where: syntax.Located): void {
    if (!this.#values.at(-1)?.isRest) return;
    this.#values.pop();
    this.#scope.warning(where, 'the text is too long for this item, so its end is lost');
  }

  /** Long text runs on through as many as `room` elements, and its rest is the next value. Returns how many it takes. */
  #setWords(
    where: syntax.Located,
    words: InitialWords,
    offset: number,
    value: Constant,
    width: number,
    room: number,
  ): number {
    const needed = Math.ceil(value.words.length / width);
    const taken = Math.min(needed, room);
    if (taken < needed)
      this.#values.push({ where, value: { ...value, words: value.words.slice(taken * width) }, left: 1, isRest: true });
    for (let i = 0; i < taken * width; i++)
      words.setWord(offset + i, value.words[i] ?? (value.hollerith ? BLANKS : 0n));
    return taken;
  }

  #next(where: syntax.Located, { type, name }: Variable): Known {
    const scope: Scope = this.#scope;
    if (type === 'character') this.#dropRest(where);
    const next = this.#values.at(-1) ?? scope.fail(where, `the values run out before ${name} has all of its own`);
    if (--next.left === 0) this.#values.pop();
    const { value } = next;
    if (
      type !== 'character' &&
      (value.kind === 'text' || (value.type === 'boolean' && (value.hollerith || wordsIn(type) === 1)))
    )
      return value.kind === 'text' ? hollerithConstant((value as Text).value) : value;
    if (next.converted?.type !== type)
      next.converted =
        evaluate(converted(scope, next.where, value, type)) ??
        scope.fail(next.where, `this is beyond the range of ${describeType(type)}`);
    return next.converted;
  }
}
