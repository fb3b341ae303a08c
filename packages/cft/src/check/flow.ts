// Labels, open blocks, and the jumps between them.
import { MOST_NESTED_BLOCKS } from '../limits.ts';
import { AT_LABEL, locate, type Place } from '../source/places.ts';
import type * as syntax from '../syntax/tree.ts';
import type { Scope } from './scope.ts';
import type { Action, Branch, Format, Label, Loop, Statement, Variable } from './unit.ts';

/** An IF block or a loop whose end has not come yet. */
export interface Block {
  readonly kind: 'IF' | 'DO';
  readonly place: Place;
  readonly outer: Block | undefined;
  readonly depth: number;
  body: Statement[];
  readonly branches?: Branch[];
  readonly loop?: Loop;
  /** The label of a loop's last statement. */
  readonly lastLabel?: number;
  /** The end of a loop's body, if anything jumps there. */
  next?: Label;
}

interface Definition {
  readonly statement: syntax.Statement;
  readonly label: Label;
  block?: Block;
}

export class Flow {
  readonly body: Statement[] = [];
  block: Block | undefined;
  readonly #scope: Scope;
  readonly #isExecutable: (syntax: syntax.Syntax) => boolean;
  readonly #definitions = new Map<number, Definition>();
  readonly #formats = new Map<number, Format>();
  readonly #jumps: { readonly place: Place; readonly from: Block | undefined; readonly to: Definition }[] = [];
  /** The labels that ASSIGN statements give to each variable. */
  readonly #assigned = new Map<string, Set<number>>();

  constructor(scope: Scope, statements: readonly syntax.Statement[], isExecutable: (syntax: syntax.Syntax) => boolean) {
    this.#scope = scope;
    this.#isExecutable = isExecutable;
    for (const statement of statements) {
      const { source, syntax } = statement;
      const action = syntax.kind === 'logical IF' ? syntax.action : syntax;
      if (action.kind === 'ASSIGN') {
        const { name } = action.variable;
        this.#assigned.set(name, (this.#assigned.get(name) ?? new Set<number>()).add(action.label.label));
      }
      if (source.label !== 0) this.#define(statement);
      else if (syntax.kind === 'FORMAT')
        scope.reporter.warning(
          { statement: source, at: statement.at },
          'this FORMAT has no label, so nothing can use it',
        );
    }
  }

  #define(statement: syntax.Statement): void {
    const { source, syntax } = statement;
    const { label } = source;
    const earlier = this.#definitions.get(label);
    if (earlier) {
      const message = `the label ${label} is already on line ${earlier.statement.source.lines[0].number}`;
      this.#scope.reporter.error({ statement: source, at: AT_LABEL }, message);
      return;
    }
    this.#definitions.set(label, { statement, label: { number: label } });
    if (syntax.kind === 'FORMAT') this.#formats.set(label, { kind: 'format', label, text: syntax.text });
  }

  /** Adds a statement to the innermost block, and returns it. */
  add<Added extends Action>(where: syntax.Located, action: Added): Added {
    const statement = { ...action, place: this.#scope.place(where) };
    (this.block?.body ?? this.body).push(statement);
    if (action.kind === 'call' || action.kind === 'output') this.#scope.cost.calls++;
    return statement;
  }

  /** Puts a statement's label, if it has one, at the present place. */
  placeLabel(statement: syntax.Statement): void {
    const definition = this.#definitions.get(statement.source.label);
    if (definition?.statement !== statement) return;
    definition.block = this.block;
    this.add(statement, { kind: 'label', label: definition.label });
  }

  open(where: syntax.Located, block: Pick<Block, 'kind' | 'body' | 'branches' | 'loop' | 'lastLabel'>): void {
    const depth = 1 + (this.block?.depth ?? 0);
    const place = this.#scope.place(where);
    if (depth > MOST_NESTED_BLOCKS)
      this.#scope.reporter.giveUp(locate(place)[0], `loops and IF blocks nest at most ${MOST_NESTED_BLOCKS} deep`);
    this.block = { ...block, place, depth, outer: this.block };
  }

  close(): void {
    const { body, next, place, outer } = this.block as Block;
    if (next) body.push({ kind: 'label', label: next, place });
    this.block = outer;
  }

  /** The open blocks, innermost first. */
  *blocks(from: Block | undefined = this.block): Generator<Block> {
    for (let block = from; block; block = block.outer) yield block;
  }

  /** Notes that the present statement stores in a variable. */
  noteStore(where: syntax.Located, variable: Variable): void {
    for (const { loop } of this.blocks()) {
      if (loop?.variable.variable !== variable) continue;
      loop.changesVariable = true;
      this.#scope.warning(
        where,
        `this changes ${variable.name} inside its own DO loop, which keeps its number of trips all the same`,
      );
    }
  }

  #definitionOf({ label, at }: syntax.LabelUse): Definition {
    return this.#definitions.get(label) ?? this.#scope.fail({ at }, `no statement has the label ${label}`);
  }

  /** Checks that the label of a DO statement is that of a later statement. */
  checkLoopEnd(use: syntax.LabelUse): void {
    const { source } = this.#definitionOf(use).statement;
    if (source.lines[0].index <= this.#scope.statement.lines[0].index)
      this.#scope.fail(use, `a loop must end after its DO, but label ${use.label} does not`);
  }

  /** The label that a jump goes to. */
  target(use: syntax.LabelUse): Label {
    const definition = this.#definitionOf(use);
    const { syntax } = definition.statement;
    if (!this.#isExecutable(syntax) || syntax.kind === 'ELSE' || syntax.kind === 'ELSE IF')
      this.#scope.fail(use, `label ${use.label} is on a statement that cannot be jumped to`);
    // Loops may share their CONTINUE. A jump to it goes on with the innermost of them that the jump is in.
    const ending =
      syntax.kind === 'CONTINUE' ? [...this.blocks()].find(({ lastLabel }) => lastLabel === use.label) : undefined;
    const to = ending ? { ...definition, block: ending } : definition;
    this.#jumps.push({ place: this.#scope.place(use), from: this.block, to });
    if (ending === undefined) return definition.label;
    ending.next ??= { number: 0 };
    return ending.next;
  }

  format(use: syntax.LabelUse): Format {
    this.#definitionOf(use);
    return this.#formats.get(use.label) ?? this.#scope.fail(use, `label ${use.label} is not that of a FORMAT`);
  }

  checkAssignable(use: syntax.LabelUse): void {
    const { syntax } = this.#definitionOf(use).statement;
    if (syntax.kind !== 'FORMAT' && !this.#isExecutable(syntax))
      this.#scope.fail(use, `label ${use.label} is on a statement that cannot be jumped to`);
  }

  /** The formats that ASSIGN may have given to a variable. */
  assignedFormats(name: string): Format[] {
    return [...(this.#assigned.get(name) ?? [])].flatMap((label) => this.#formats.get(label) ?? []);
  }

  /** The other labels that ASSIGN may have given to a variable, or to one equivalenced to it. */
  assignedLabels(variable: Variable): number[] {
    const sets = variable.isEquivalenced ? [...this.#assigned.values()] : [this.#assigned.get(variable.name) ?? []];
    return sets.flatMap((set) => [...set]).filter((label) => this.#definitions.has(label) && !this.#formats.has(label));
  }

  /** Tells each loop whether anything jumps into it or out of it. */
  finish(): void {
    for (const { place, from, to } of this.#jumps) {
      let [inner, target] = [from, to.block];
      while (inner !== target) {
        if (inner && inner.depth >= (target?.depth ?? 0)) {
          if (inner.loop) inner.loop.isLeft = true;
          inner = inner.outer;
        } else if (target) {
          if (target.loop) target.loop.isEntered = true;
          if (to.statement.syntax.kind !== 'END IF')
            this.#scope.reporter.caution(
              place,
              `this jumps into ${target.kind === 'DO' ? 'a DO loop' : 'an IF block'}`,
            );
          target = target.outer;
        }
      }
    }
  }
}
