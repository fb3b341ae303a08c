// Macros and opdefs let a source add statements of its own. Both keep some lines of text, and wherever the new statement
// is used, those lines are read in its place with the user's arguments put in for the parameters. They differ in how a
// use is recognised. A macro has a name, and takes a list of arguments. An opdef has a shape, as a machine instruction
// does: the prototype `S.X S.Y/S.Z` catches `S1 S2/S3`, and any other statement with three S registers in those places.
// Nothing is assembled when either is defined, so a body may hold conditionals, and further definitions.
import { type Context, expand, type Operation } from './context.ts';
import { type Body, bodyOf, substitute, takeDefinition } from './parameters.ts';
import {
  Fault,
  isCalled,
  optionalOperand,
  parseStatement,
  type Statement,
  SYMBOL,
  splitArguments,
  splitList,
  withoutParentheses,
} from './statement.ts';

/** In an opdef's prototype: a register's bank and the parameter for its number, or `@` and one for an expression. */
const PLACEHOLDER: RegExp = /* @__PURE__ */ new RegExp(`(S[BTM]|[ABSTV])\\.(${SYMBOL})|(@[\\w$%@]*)`, 'gi');
/** Text with a register in it, which an `@` parameter must not take for an expression. */
const HOLDS_REGISTER = /(?<![\w$%@'.])[FHRIPQZ]?(?:[ASV][0-7]|[BT][0-7]{1,2}|[ABSTV]\.[\w$%@]+|V[LM])(?![\w$%@])/i;

/** Reads a definition up to its ENDM. Its first line, the prototype, shows how it is used; the rest is its body. */
function takeMacro(context: Context, statement: Statement): [Statement, Body] {
  const opens = (line: Statement): boolean => isCalled(line, 'MACRO') || isCalled(line, 'OPDEF');
  const [prototype, ...lines] = takeDefinition(context, statement, opens, 'ENDM');
  if (prototype === undefined) {
    const job = isCalled(statement, 'MACRO') ? 'names the macro' : 'shows the form of the instruction';
    throw new Fault(statement.result, `${statement.result.text} must be followed by a line that ${job}`);
  }
  return [parseStatement(prototype.text), bodyOf(lines)];
}

/**
 * Reads the body in place of a use. A label on the use is an argument if the prototype has a label, and otherwise marks
 * the first instruction of the body.
 */
function call(context: Context, use: Statement, prototype: Statement, body: Body, values: Map<string, string>): void {
  if (prototype.label.text !== '') values.set(prototype.label.text, use.label.text);
  else if (use.label.text !== '') context.module.mark(use.label, 'parcel');
  expand(
    context,
    use,
    substitute(context, body, values).map(({ text }) => text),
  );
}

function defineMacro(definer: Context, statement: Statement): void {
  const [prototype, body] = takeMacro(definer, statement);
  const formals = splitList(optionalOperand(prototype)).map(
    ({ text }) => /^([^=]*)(?:=(.*))?$/s.exec(text) as RegExpExecArray,
  );
  const names = formals.filter((formal) => formal[2] === undefined).map(([, name]) => name);
  const defaults = new Map(formals.filter((formal) => formal[2] !== undefined).map(([, name, value]) => [name, value]));
  definer.synonyms.delete(prototype.result.text);
  definer.macros.set(prototype.result.text, (context, use): void => {
    const { positional, keywords } = splitArguments(optionalOperand(use), [...defaults.keys()]);
    if (positional.length > names.length)
      throw new Fault(positional[names.length], `${use.result.text} takes ${names.length} arguments`);
    const values = new Map(defaults);
    for (const [i, name] of names.entries())
      values.set(name, positional[i] ? withoutParentheses(positional[i]).text : '');
    for (const [name, value] of keywords) values.set(name, withoutParentheses(value).text);
    call(context, use, prototype, body, values);
  });
}

const bothFields = (statement: Statement, part: 'text' | 'bare'): string =>
  `${statement.result[part]} ${optionalOperand(statement)[part]}`;

/**
 * Turns the prototype into a regular expression, `form`, that recognises its uses. Every parameter gets two groups, of
 * which one holds the argument: a register has one for `S1` and one for `S.NAME`, and an expression an empty second.
 */
function defineOpdef(definer: Context, statement: Statement): void {
  const [prototype, body] = takeMacro(definer, statement);
  const written = bothFields(prototype, 'text');
  const literally = (text: string): string => text.toUpperCase().replace(/[^\w ]/g, '\\$&');
  const names: string[] = [];
  let form = '';
  let at = 0;
  for (const { 0: whole, 1: bank, 2: register, index } of written.matchAll(PLACEHOLDER)) {
    form += literally(written.slice(at, index) + (bank ?? ''));
    form += bank ? `(?:([0-7]{1,2})|\\.([\\w$%@]+))` : '([^,<>& ]+)()';
    names.push(register ?? whole);
    at = index + whole.length;
  }
  form += literally(written.slice(at));
  if (form.split('()').length > 3) throw new Fault(statement.result, 'an opdef has at most two expressions');
  const pattern = new RegExp(`^${form}$`, 'id');
  definer.opdefs.set(form, (use): Operation | undefined => {
    const bare = bothFields(use, 'bare');
    const spans = pattern.exec(bare)?.indices;
    if (spans === undefined) return undefined;
    const values = new Map<string, string>();
    for (const [i, name] of names.entries()) {
      const span = (spans[2 * i + 1] ?? spans[2 * i + 2]) as [number, number];
      const value = bothFields(use, 'text').slice(...span);
      if (name.startsWith('@') && HOLDS_REGISTER.test(bare.slice(...span))) return undefined;
      // A parameter that appears twice must get the same argument both times.
      if ((values.get(name) ?? value) !== value) return undefined;
      values.set(name, value);
    }
    return (context): void => call(context, use, prototype, body, values);
  });
}

/** The new name keeps the meaning that the old one has now, so the old one may then be redefined in terms of it. */
function defineSynonym(context: Context, statement: Statement): void {
  const { macros, synonyms } = context;
  const { label, result } = statement;
  const old = optionalOperand(statement);
  if (label.text === '') throw new Fault(result, 'OPSYN needs the new name as its label');
  const macro = macros.get(old.text);
  const builtIn = synonyms.get(old.text) ?? old.text.toUpperCase();
  if (macro) {
    macros.set(label.text, macro);
    synonyms.delete(label.text);
  } else if (old.text === '' || context.isBuiltIn(builtIn)) {
    macros.delete(label.text);
    synonyms.set(label.text, builtIn);
  } else throw new Fault(old, `${old.text} is not an instruction, a pseudo-instruction or a macro`);
}

export const unopened: Operation = (_, { result }): void => {
  throw new Fault(result, `${result.text} is outside any definition that it could belong to`);
};

export const MACRO_OPERATIONS: Readonly<Record<string, Operation>> = {
  MACRO: defineMacro,
  OPDEF: defineOpdef,
  OPSYN: defineSynonym,
  EXITM: (context, statement): void => {
    if (!context.input.leave('macro')) unopened(context, statement);
  },
  ENDM: unopened,
  LOCAL: unopened,
};
