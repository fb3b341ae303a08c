// What stands in the parentheses of an I/O statement, as the arguments of the library's entry.
import type * as syntax from '../syntax/tree.ts';
import { checkData, checkInteger, checkReference, checkValue } from './expressions.ts';
import type { Flow } from './flow.ts';
import type { Scope } from './scope.ts';
import { describeType, hollerithConstant, isWholeArray } from './types.ts';
import type { Argument, Expression, Type } from './unit.ts';

export const ABSENT: Argument = { kind: 'absent' };

export class Specifiers {
  readonly #scope: Scope;
  readonly #flow: Flow;
  readonly #verb: string;
  readonly #where: syntax.Located;
  /** Those that nothing has asked for yet. */
  readonly #left = new Map<string, syntax.Specifier>();

  constructor(scope: Scope, flow: Flow, verb: string, where: syntax.Located, given: readonly syntax.Specifier[]) {
    this.#scope = scope;
    this.#flow = flow;
    this.#verb = verb;
    this.#where = where;
    for (const specifier of given) {
      const keyword = specifier.keyword === 'NML' ? 'FMT' : specifier.keyword;
      if (this.#left.has(keyword)) scope.fail(specifier, `${keyword} is given twice`);
      this.#left.set(keyword, specifier);
    }
  }

  take(keyword: string): syntax.Expression | undefined {
    const specifier = this.#left.get(keyword);
    this.#left.delete(keyword);
    return specifier?.value;
  }

  required(keyword: string): syntax.Expression {
    return this.take(keyword) ?? this.#scope.fail(this.#where, `${this.#verb} needs ${keyword}=`);
  }

  /** Refuses any that are left. */
  finish(): void {
    for (const specifier of this.#left.values())
      this.#scope.fail(specifier, `this ${this.#verb} cannot have ${specifier.keyword}=`);
  }

  exit(keyword: 'END' | 'ERR'): Argument {
    const node = this.take(keyword);
    return node ? { kind: 'exit', label: this.#flow.target(labelIn(this.#scope, node)) } : ABSENT;
  }

  integer(keyword: string): Argument {
    const node = this.take(keyword);
    return node ? checkInteger(this.#scope, node) : ABSENT;
  }

  /** CHARACTER, or text held in a number. */
  text(keyword: string): Argument {
    const node = this.take(keyword);
    const value = node && checkData(this.#scope, node);
    const isNumber = value?.type === 'logical' || (value?.kind === 'constant' && !value.hollerith);
    if (node && isNumber) this.#scope.fail(node, `${keyword}= takes text`);
    return value ?? ABSENT;
  }

  /** A variable or element that the statement sets. */
  result(keyword: string, type: Type): Argument {
    const scope: Scope = this.#scope;
    const node = this.take(keyword);
    if (node === undefined) return ABSENT;
    const reference = node.kind === 'name' ? checkReference(scope, node) : undefined;
    if (reference?.type !== type || isWholeArray(reference))
      scope.fail(node, `${keyword}= takes a variable or element of type ${describeType(type)}`);
    return reference;
  }
}

export function labelIn(scope: Scope, node: syntax.Expression): syntax.LabelUse {
  return node.kind === 'integer'
    ? { label: Number(node.value), at: node.at }
    : scope.fail(node, 'a label is needed here');
}

/** A number, a dataset's name, or CHARACTER data, which for READ and WRITE is an internal file. */
export function checkUnit(scope: Scope, node: syntax.Expression): Expression {
  const unit = node.kind === 'name' ? checkData(scope, node) : checkValue(scope, node);
  if (unit.kind === 'text') {
    scope.extension(node, "a dataset's name as a unit");
    if (unit.value.trimEnd().length > 7) scope.fail(node, "a dataset's name has at most 7 characters");
    return hollerithConstant(unit.value.trimEnd(), 'L');
  }
  if (!['integer', 'boolean', 'character'].includes(unit.type))
    scope.fail(node, `a unit cannot be ${describeType(unit.type)}`);
  return unit;
}
