// A layout that is ready for use. Where a layout takes counts from the data, its fields lie in different places in
// different turns, and working the places out is slow. But turns with the same counts have the same places. So each
// question that placing asks ("what does the field n hold?") is remembered as a node of a tree, with a branch for each
// answer met so far and the finished places at each leaf. Most turns just walk down the tree.
import { badArgument, describeValue } from '@coslib/word/library';
import { parseSyntax } from './parse.ts';
import { TYPE_NAMES, typeNamed } from './parse-field.ts';
import { type Asking, type PlacedTurn, placeTurn, type Question } from './placement.ts';
import type { Syntax } from './syntax.ts';
import type { Layout } from './types.ts';

/** A turn's layout, with the answers that led to it. */
export interface Fit extends PlacedTurn {
  readonly answers: readonly number[];
}

type Node = Fit | { readonly question: Question; readonly branches: Map<number, Node> };

/** The tree is cut down when it holds this many fields. */
const MOST_REMEMBERED = 100_000;

/** A parsed layout, which finds where the fields of each turn lie. */
export class Plan {
  readonly syntax: Syntax;
  /** The layout with every count that the data gives taken as 1. */
  readonly sketch: Layout;

  readonly #asStored: boolean;
  #root = new Map<number, Node>();
  #remembered = 0;

  /** @param asStored Leaves FORTRAN-ordered arrays in the order of the file. */
  constructor(source: string, asStored = false) {
    if (typeof source !== 'string')
      throw badArgument('parseLayout', `the layout must be a string, not ${describeValue(source)}`);
    this.syntax = parseSyntax(source);
    this.#asStored = asStored;
    const { layout: sketch } = placeTurn(this.syntax, { asStored, isSketch: true }).next().value as PlacedTurn;
    this.sketch = this.syntax.dependsOnData ? { ...sketch, dependsOnData: true } : sketch;
  }

  /** Places one turn. Gives undefined as soon as `answer` does, and throws `BAD_LAYOUT` for an impossible count. */
  fit(answer: (question: Question) => number | undefined): Fit | undefined {
    if (this.#remembered > MOST_REMEMBERED) [this.#root, this.#remembered] = [new Map(), 0];
    const answers: number[] = [];
    let placing: Asking<PlacedTurn> | undefined;
    for (let branches = this.#root, last = 0; ; answers.push(last)) {
      let node = branches.get(last);
      if (!node) {
        if (!placing) {
          placing = placeTurn(this.syntax, { asStored: this.#asStored });
          for (let i = 0; i < answers.length; i++) placing.next(answers[i - 1]);
        }
        const step = placing.next(last);
        node = step.done ? { ...step.value, answers } : { question: step.value, branches: new Map() };
        this.#remembered += step.done ? step.value.parts.reduce((sum, { fields }) => sum + fields.length, 1) : 1;
        branches.set(last, node);
      }
      if ('layout' in node) return node;
      const given = answer(node.question);
      if (given === undefined) return undefined;
      [branches, last] = [node.branches, given];
    }
  }
}

let plans: WeakMap<Layout, Plan> | undefined;

/** The plan behind a layout that `parseLayout` gave. */
export function planOf(layout: Layout): Plan | undefined {
  return plans?.get(layout);
}

/**
 * Reads the description of a record's fields.
 *
 * @param source A layout such as `name: ascii[8]; skip 4; x: cray64[3]`, in the language of docs/layouts.md.
 * @returns Its `fields` with their places, and its size in `bits`, for `decodeRows` or `decodeTurns`.
 * @throws `BAD_LAYOUT`, naming the line and column of the mistake.
 * @throws `BAD_ARGUMENT` if `source` is not a string.
 */
export function parseLayout(source: string): Layout {
  const plan = new Plan(source);
  plans ??= new WeakMap();
  plans.set(plan.sketch, plan);
  return plan.sketch;
}

/** The text of the layout for a record that holds only numbers of one type, or arrays such as `float32[145][192]`. */
export function layoutOfType(type: string): string {
  const kind = typeof type === 'string' && !type.includes(':') && typeNamed(type.toLowerCase().split(/[[ ]/)[0])?.kind;
  if (!kind || kind === 'text') throw badArgument('convert', `${describeValue(type)} is no type; use ${TYPE_NAMES}`);
  return `value: ${type}`;
}
