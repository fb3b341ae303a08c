// Walks the executable part of a unit, and nests its statements in their blocks.
import type * as syntax from '../syntax/tree.ts';
import { checkAction, checkReturn } from './actions.ts';
import { checkCondition, checkValue } from './expressions.ts';
import { type Block, Flow } from './flow.ts';
import { checkLoop } from './loops.ts';
import { converted } from './operators.ts';
import type { Scope } from './scope.ts';
import { constant, linkedName } from './types.ts';
import {
  ASSUMED_LENGTH,
  type Branch,
  type Expression,
  type Loop,
  RESULT_DUMMY,
  type Statement,
  type Unit,
  type Variable,
} from './unit.ts';

const DECLARATIONS: readonly syntax.Syntax['kind'][] = [
  'type',
  'DIMENSION',
  'COMMON',
  'EQUIVALENCE',
  'IMPLICIT',
  'IMPLICIT NONE',
  'PARAMETER',
  'EXTERNAL',
  'INTRINSIC',
  'SAVE',
  'POINTER',
  'NAMELIST',
];
const HEADINGS: readonly syntax.Syntax['kind'][] = ['PROGRAM', 'SUBROUTINE', 'FUNCTION', 'BLOCK DATA', 'ENTRY'];

export const isDeclaration = (node: syntax.Syntax): node is syntax.Declaration => DECLARATIONS.includes(node.kind);
export const isHeading = (node: syntax.Syntax): node is syntax.Heading => HEADINGS.includes(node.kind);

function isExecutable(node: syntax.Syntax): boolean {
  return (
    !isDeclaration(node) &&
    !isHeading(node) &&
    node.kind !== 'DATA' &&
    node.kind !== 'FORMAT' &&
    node.kind !== 'directives'
  );
}

export class BodyChecker {
  tracesFlow: boolean;
  readonly #scope: Scope;
  readonly #flow: Flow;
  readonly #kind: Unit['kind'];
  /** An executable statement has been met, after which there are no more statement functions. */
  #hasBegun = false;
  #vectorises = true;
  /** What a directive has said of the next loop alone. */
  #nextLoop: Loop['vectorising'] | undefined;

  constructor(scope: Scope, kind: Unit['kind'], statements: readonly syntax.Statement[]) {
    this.#scope = scope;
    this.#kind = kind;
    this.#flow = new Flow(scope, statements, isExecutable);
    this.tracesFlow = scope.settings.tracesFlow;
  }

  enter(where: syntax.Located, { name, dummies }: Pick<syntax.Heading, 'name' | 'dummies'>): void {
    const scope = this.#scope;
    if (this.#flow.block) scope.fail(where, 'an ENTRY cannot be inside a loop or an IF block');
    const hidden = scope.isFunction && scope.variable(name).type === 'character' ? [RESULT_DUMMY] : [];
    const passed = dummies.map((dummy) => dummy.name).filter((dummy) => dummy !== '*');
    this.#flow.add(where, { kind: 'entry', entry: { name: linkedName(name.name), dummies: [...hidden, ...passed] } });
  }

  check(statement: syntax.Statement): void {
    const [scope, flow] = [this.#scope, this.#flow];
    const { source, syntax: node } = statement;
    const around = flow.block;
    scope.within(source, (): void => {
      if (node.kind === 'directives') for (const directive of node.directives) this.#obey(directive);
      else if (node.kind === 'ENTRY') this.enter(statement, node);
      else if (node.kind === 'assignment' && this.#isStatementFunction(node.target))
        this.#defineFunction(node.target, node.value);
      else if (isExecutable(node)) this.#execute(statement);
      else if (this.#hasBegun && isDeclaration(node) && node.kind !== 'NAMELIST')
        scope.warning(statement, 'this declaration comes after an executable statement, but holds for the whole unit');
    });
    if (scope.cost.calls > 0) for (const { loop } of flow.blocks(around)) if (loop) loop.hasCalls = true;
    if (source.label !== 0) this.#endLoops(statement);
  }

  finish(): Statement[] {
    this.#flow.finish();
    return this.#flow.body;
  }

  #obey({ name, names }: syntax.Directive): void {
    if (name === 'IVDEP') this.#nextLoop = 'forced';
    else if (name === 'NEXTSCALAR') this.#nextLoop = 'off';
    else if (name === 'VECTOR' || name === 'NOVECTOR') this.#vectorises = name === 'VECTOR';
    else if (name === 'FLOW' || name === 'NOFLOW') this.tracesFlow = name === 'FLOW';
    else if (name === 'BOUNDS') this.#scope.checked = names ? new Set(names.map((array) => array.name)) : true;
  }

  #isStatementFunction({ name, list, substring }: syntax.Designator): boolean {
    if (this.#hasBegun || !list || substring || this.#scope.names.get(name)?.dimensions) return false;
    return list.every((dummy) => dummy.kind === 'name' && !dummy.list && !dummy.substring);
  }

  #defineFunction(target: syntax.Designator, node: syntax.Expression): void {
    const scope = this.#scope;
    const dummies = (target.list as syntax.Designator[]).map((dummy): Variable => {
      if (scope.bound.has(dummy.name)) scope.fail(dummy, `${dummy.name} is in the list twice`);
      const variable: Variable = {
        name: dummy.name,
        ...scope.typeOf(dummy),
        bounds: [],
        home: { kind: 'bound' },
        isEquivalenced: false,
      };
      scope.bound.set(dummy.name, variable);
      return variable;
    });
    const { type, length } = scope.typeOf(target);
    if ([{ type, length }, ...dummies].some((typed) => typed.type === 'character' && typed.length === ASSUMED_LENGTH))
      scope.fail(target, 'a statement function and its arguments cannot have the length (*)');
    const body = converted(scope, node, checkValue(scope, node), type);
    scope.define(target, { kind: 'statement function', type, length, dummies, body, cost: { ...scope.cost } });
  }

  /** A condition with a mistake is reported, and its block is opened all the same. */
  #condition(node: syntax.Expression | undefined): Expression {
    return (node && this.#scope.reporter.attempt(() => checkCondition(this.#scope, node))) ?? constant('logical', 0n);
  }

  #execute(statement: syntax.Statement): void {
    const [scope, flow] = [this.#scope, this.#flow];
    const node = statement.syntax as syntax.Structure | syntax.Action | { kind: 'unreadable' };
    if (node.kind !== 'unreadable') this.#hasBegun = true;
    if (this.#kind === 'BLOCK DATA' && node.kind !== 'END' && node.kind !== 'unreadable')
      scope.error(statement, 'BLOCK DATA cannot have executable statements');
    if (node.kind === 'END IF') this.#close(statement, 'IF', 'END IF');
    flow.placeLabel(statement);
    switch (node.kind) {
      case 'unreadable':
      case 'END IF':
        break;
      case 'logical IF':
        this.#openIf(statement, node.condition);
        scope.reporter.attempt(() => checkAction(scope, flow, this.#kind, node.action, node.action));
        flow.close();
        break;
      case 'IF THEN':
        this.#openIf(statement, node.condition);
        break;
      case 'ELSE IF':
        this.#addBranch(statement, node.kind, this.#condition(node.condition));
        break;
      case 'ELSE':
        this.#addBranch(statement, node.kind, undefined);
        break;
      case 'DO':
        this.#openLoop(statement, node);
        break;
      case 'END DO':
        if (flow.block?.lastLabel !== statement.source.label) this.#close(statement, 'DO', node.kind);
        break;
      case 'END':
        while (flow.block) this.#abandon(flow.block, 'END');
        flow.add(statement, checkReturn(scope, flow, this.#kind));
        break;
      default:
        checkAction(scope, flow, this.#kind, statement, node);
    }
  }

  #openIf(where: syntax.Located, node: syntax.Expression | undefined): void {
    const branches: Branch[] = [{ place: this.#scope.place(where), condition: this.#condition(node), body: [] }];
    this.#flow.add(where, { kind: 'if', branches });
    this.#flow.open(where, { kind: 'IF', body: branches[0].body, branches });
  }

  #addBranch(where: syntax.Located, written: string, condition: Expression | undefined): void {
    const block = this.#innermost(where, 'IF', written);
    if (block.branches?.at(-1)?.condition === undefined)
      this.#scope.fail(where, `${written} cannot follow the ELSE of its IF`);
    block.body = [];
    block.branches.push({ place: this.#scope.place(where), condition, body: block.body });
  }

  #openLoop(where: syntax.Located, { label, control, condition }: Extract<syntax.Structure, { kind: 'DO' }>): void {
    const [scope, flow] = [this.#scope, this.#flow];
    const vectorising = this.#nextLoop ?? (this.#vectorises ? 'allowed' : 'off');
    this.#nextLoop = undefined;
    if (label) flow.checkLoopEnd(label);
    const checked = control && scope.reporter.attempt(() => checkLoop(scope, flow, control, vectorising));
    const added = flow.add(
      where,
      checked ?? { kind: 'while' as const, condition: this.#condition(condition), body: [] },
    );
    flow.open(where, {
      kind: 'DO',
      body: added.body,
      loop: added.kind === 'do' ? added : undefined,
      lastLabel: label?.label,
    });
  }

  #abandon(block: Block, before: string): void {
    const end = block.kind === 'IF' ? 'END IF' : block.lastLabel ? `statement ${block.lastLabel}` : 'END DO';
    const line = this.#scope.statement.lines[0].number;
    this.#scope.reporter.error(
      block.place,
      `the ${end} of this ${block.kind} must come before the ${before} on line ${line}`,
    );
    this.#flow.close();
  }

  /** The innermost block of a kind. Any that are still open inside it are mistakes. */
  #innermost(where: syntax.Located, kind: Block['kind'], written: string): Block {
    const flow = this.#flow;
    const block = [...flow.blocks()].find((open) => open.kind === kind && open.lastLabel === undefined);
    if (block === undefined)
      this.#scope.fail(where, `this ${written} has no ${kind === 'IF' ? 'IF ... THEN' : 'DO'} before it`);
    while (flow.block && flow.block !== block) this.#abandon(flow.block, written);
    return block;
  }

  #close(where: syntax.Located, kind: Block['kind'], written: string): void {
    this.#innermost(where, kind, written);
    this.#flow.close();
  }

  #endLoops({ source: { label } }: syntax.Statement): void {
    const flow = this.#flow;
    while (flow.block && [...flow.blocks()].some(({ lastLabel }) => lastLabel === label)) {
      if (flow.block.lastLabel === label) flow.close();
      else this.#abandon(flow.block, 'end of the loop');
    }
  }
}
