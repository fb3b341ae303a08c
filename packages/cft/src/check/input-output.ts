// Turns I/O statements into calls of the library, as CFT did: one to begin, one for each item, and one to end.
import type * as syntax from '../syntax/tree.ts';
import { checkData, checkInteger, checkReference } from './expressions.ts';
import type { Flow } from './flow.ts';
import { checkLoop } from './loops.ts';
import { operation } from './operators.ts';
import type { Scope } from './scope.ts';
import { ABSENT, checkUnit, labelIn, Specifiers } from './specifiers.ts';
import { external, integerConstant, isWholeArray, numberIn } from './types.ts';
import type { Action, Argument, Expression, Loop, Reference, Statement, Type, Variable } from './unit.ts';

const [STANDARD_INPUT, STANDARD_OUTPUT] = [100, 101];
const ONE: Expression = /* @__PURE__ */ integerConstant(1);

/** The results of INQUIRE, in the order of the library's arguments. */
const INQUIRIES: readonly (readonly [keyword: string, type: Type])[] = [
  ['EXIST', 'logical'],
  ['OPENED', 'logical'],
  ['NUMBER', 'integer'],
  ['NAMED', 'logical'],
  ['NAME', 'character'],
  ['ACCESS', 'character'],
  ['SEQUENTIAL', 'character'],
  ['DIRECT', 'character'],
  ['FORM', 'character'],
  ['FORMATTED', 'character'],
  ['UNFORMATTED', 'character'],
  ['RECL', 'integer'],
  ['NEXTREC', 'integer'],
  ['BLANK', 'character'],
];

const AUXILIARY_ENTRIES = {
  OPEN: '$OPN',
  CLOSE: '$CLS',
  INQUIRE: '$INQ',
  REWIND: '$REWF',
  BACKSPACE: '$BACK',
  ENDFILE: '$EOFW',
};

export function libraryCall(entry: string, args: readonly Argument[], itemType?: Type): Action {
  return { kind: 'call', procedure: external(entry), args, itemType };
}

function sizeOf(scope: Scope, where: syntax.Located, array: Variable): Argument {
  if (array.bounds.at(-1)?.upper === undefined)
    scope.fail(where, `the size of ${array.name} is not known, so it cannot be used whole`);
  return { kind: 'size', of: array };
}

function mentions(value: Expression, variable: Variable): boolean {
  if (value.kind === 'constant') return false;
  if (value.kind === 'operation') return value.operands.some((operand) => mentions(operand, variable));
  return value.kind !== 'reference' || value.variable === variable || value.subscripts.length > 0;
}

/** One transfer statement: its entries' names start with `prefix`, such as `$WF`. */
class Transfer {
  readonly #scope: Scope;
  readonly #flow: Flow;
  readonly #prefix: string;
  readonly #isInput: boolean;

  constructor(scope: Scope, flow: Flow, prefix: string) {
    this.#scope = scope;
    this.#flow = flow;
    this.#prefix = prefix;
    this.#isInput = prefix[1] === 'R' || prefix[1] === 'D';
  }

  run(where: syntax.Located, args: readonly Argument[], items: readonly syntax.Item[]): void {
    this.#flow.add(where, libraryCall(`${this.#prefix}I`, args));
    for (const statement of this.#items(items)) this.#flow.add(statement.place, statement);
    this.#flow.add(where, libraryCall(`${this.#prefix}F`, []));
  }

  #items(items: readonly syntax.Item[]): Statement[] {
    return items.flatMap((item): Statement[] => {
      const place = this.#scope.place(item);
      if (item.kind !== 'loop') return [{ ...this.#item(item), place }];
      if (item.control === undefined) return this.#items(item.items);
      const loop = checkLoop(this.#scope, this.#flow, item.control, 'implied loop');
      for (const statement of this.#items(item.items)) loop.body.push(statement);
      return (this.#asRun(loop) ?? [loop]).map((action) => ({ ...action, place }));
    });
  }

  #array(first: Expression, count: Argument): Action {
    return libraryCall(`${this.#prefix}A`, [first, count, ONE], first.type);
  }

  /** Input goes by address, so that an item which is not read keeps its value. */
  #item(node: syntax.Expression): Action {
    const scope: Scope = this.#scope;
    if (this.#isInput && node.kind === 'parentheses') return this.#item(node.operand);
    if (this.#isInput && node.kind !== 'name') scope.fail(node, 'only variables, arrays and elements can be read');
    const value = this.#isInput ? checkReference(scope, node as syntax.Designator) : checkData(scope, node);
    if (this.#isInput) this.#flow.noteStore(node, (value as Reference).variable);
    if (isWholeArray(value)) return this.#array(value, sizeOf(scope, node, value.variable));
    if (value.kind === 'constant' && value.hollerith) return this.#array(value, integerConstant(value.words.length));
    return this.#isInput || value.type === 'character'
      ? this.#array(value, ONE)
      : { kind: 'output', entry: `${this.#prefix}V%`, value };
  }

  /** A loop such as `(A(I,J), I=1,N)` names neighbouring elements, which one call can transfer. */
  #asRun({ variable, start, end, step, body, runsAtLeastOnce }: Loop): Action[] | undefined {
    const [only] = body;
    const isSingle = body.length === 1 && (only.kind === 'output' || (only.kind === 'call' && only.args[1] === ONE));
    const element = !isSingle ? undefined : only.kind === 'output' ? only.value : only.args[0];
    if (element?.kind !== 'reference' || element.substring || element.isChecked || runsAtLeastOnce) return undefined;
    const [first, ...others] = element.subscripts;
    const counter = variable.variable;
    const isRun =
      first?.kind === 'reference' && first.variable === counter && numberIn(step) === 1 && variable.type === 'integer';
    // What is read must not be able to change the bounds, which are used again afterwards.
    const isSettled = (value: Expression): boolean =>
      !mentions(value, counter) && !(this.#isInput && element.variable.isEquivalenced);
    if (!isRun || ![start, end, ...others].every(isSettled)) return undefined;
    const beyond = operation('add', 'integer', end, ONE);
    const transfer: Action[] = [
      this.#array(element, operation('subtract', 'integer', beyond, start)),
      { kind: 'assign', target: variable, value: beyond },
    ];
    const { place } = only;
    const condition = operation('.GE.', 'logical', end, start);
    return [
      { kind: 'assign', target: variable, value: start },
      { kind: 'if', branches: [{ place, condition, body: transfer.map((action) => ({ ...action, place })) }] },
    ];
  }
}

function checkFormat(scope: Scope, flow: Flow, node: syntax.Expression): Argument {
  if (node.kind === 'integer') return flow.format(labelIn(scope, node));
  const value = checkData(scope, node);
  if (value.type === 'character') return isWholeArray(value) ? { kind: 'start', of: value } : value;
  if (value.kind === 'reference' && value.variable.bounds.length === 0) {
    const formats = flow.assignedFormats(value.variable.name);
    if (formats.length > 0) return { kind: 'assigned format', variable: value, formats };
  }
  if (value.kind !== 'reference' && !(value.kind === 'constant' && value.hollerith))
    scope.fail(node, 'a format is a label, text, an array, or a variable that ASSIGN has set');
  scope.extension(node, 'a format held in numbers');
  return value;
}

function readOrWrite(
  scope: Scope,
  flow: Flow,
  where: syntax.Located,
  verb: 'READ' | 'WRITE',
  given: Specifiers,
  items: readonly syntax.Item[],
): void {
  const isInput = verb === 'READ';
  const unitNode = given.required('UNIT');
  const unit =
    unitNode.kind === 'star' ? integerConstant(isInput ? STANDARD_INPUT : STANDARD_OUTPUT) : checkUnit(scope, unitNode);
  const formatNode = given.take('FMT');
  const outcome = [given.exit('ERR'), isInput ? given.exit('END') : ABSENT, given.result('IOSTAT', 'integer')];
  const meaning = formatNode?.kind === 'name' ? scope.names.get(formatNode.name)?.meaning : undefined;
  const isInternal = unit.type === 'character';
  if (isInternal && (unit.kind !== 'reference' || !formatNode || meaning?.kind === 'group'))
    scope.fail(unitNode, 'an internal file must be a CHARACTER variable, element or array, and needs a format');
  if (meaning?.kind === 'group') {
    given.finish();
    if (items.length > 0) scope.fail(items[0], 'a NAMELIST transfer has no list');
    flow.add(where, libraryCall(isInput ? '$RNL' : '$WNL', [unit, meaning, ...outcome]));
    return;
  }
  const style = !formatNode ? 'U' : formatNode.kind === 'star' ? 'L' : 'F';
  const args = [unit, formatNode && style === 'F' ? checkFormat(scope, flow, formatNode) : ABSENT, ...outcome];
  args.push(isInternal ? ABSENT : given.integer('REC'));
  if (isInternal) args.push(isWholeArray(unit) ? sizeOf(scope, unitNode, unit.variable) : ONE);
  given.finish();
  new Transfer(scope, flow, `$${verb[0]}${style}`).run(where, args, items);
}

function checkPlace(scope: Scope, node: syntax.Expression): Reference {
  return node.kind === 'name'
    ? checkReference(scope, node)
    : scope.fail(node, 'a variable, an array or an element is needed here');
}

function auxiliaryArguments(
  scope: Scope,
  where: syntax.Located,
  verb: keyof typeof AUXILIARY_ENTRIES,
  given: Specifiers,
): Argument[] {
  const unit = verb === 'INQUIRE' ? given.take('UNIT') : given.required('UNIT');
  const args = [unit ? checkUnit(scope, unit) : ABSENT, given.result('IOSTAT', 'integer'), given.exit('ERR')];
  if (verb === 'CLOSE') return [...args, given.text('STATUS')];
  if (verb === 'OPEN')
    return [
      ...args,
      ...['FILE', 'STATUS', 'ACCESS', 'FORM'].map((keyword) => given.text(keyword)),
      given.integer('RECL'),
      given.text('BLANK'),
    ];
  if (verb !== 'INQUIRE') return args;
  const file = given.text('FILE');
  if ((file === ABSENT) === !unit) scope.fail(where, 'INQUIRE needs either UNIT= or FILE=');
  return [...args, file, ...INQUIRIES.map(([keyword, type]) => given.result(keyword, type))];
}

export function checkInputOutput(scope: Scope, flow: Flow, where: syntax.Located, statement: syntax.InputOutput): void {
  if (statement.kind === 'BUFFER') {
    const [unit, mode, ...ends] = statement.operands;
    const [first, last] = ends.map((node) => checkPlace(scope, node));
    flow.add(
      where,
      libraryCall(
        statement.isInput ? '$RB' : '$WB',
        [checkUnit(scope, unit), checkInteger(scope, mode), first, last],
        last.type,
      ),
    );
    return;
  }
  const given = new Specifiers(scope, flow, statement.kind, where, statement.specifiers);
  switch (statement.kind) {
    case 'READ':
    case 'WRITE':
      readOrWrite(scope, flow, where, statement.kind, given, statement.items);
      break;
    case 'ENCODE':
    case 'DECODE': {
      if (statement.specifiers.length !== 3)
        scope.fail(where, `write ${statement.kind} (characters, format, buffer) list`);
      const args = [
        given.integer('COUNT'),
        checkFormat(scope, flow, given.required('FMT')),
        checkPlace(scope, given.required('BUFFER')),
      ];
      given.finish();
      new Transfer(scope, flow, `$${statement.kind[0]}F`).run(where, args, statement.items);
      break;
    }
    default: {
      const args = auxiliaryArguments(scope, where, statement.kind, given);
      given.finish();
      flow.add(where, libraryCall(AUXILIARY_ENTRIES[statement.kind], args));
    }
  }
}
