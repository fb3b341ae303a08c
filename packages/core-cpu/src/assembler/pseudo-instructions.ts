// The pseudo-instructions for data, symbols and blocks.
import { MOST_WORDS } from '../machine/memory.ts';
import type { Block } from '../object/module.ts';
import type { Context, Operation } from './context.ts';
import { parseExpression } from './expression.ts';
import type { ModuleBuilder } from './module-builder.ts';
import { choice, Fault, type Field, optionalOperand, type Statement, slice, splitList } from './statement.ts';
import { checkSymbol } from './symbols.ts';
import { absolute, inUnit, type Value } from './value.ts';

const PASS = 0o001000n;
/** Words in an instruction buffer of the X-MP. */
const BUFFER_WORDS = 32;
const UNITS: Readonly<Record<string, 'value' | 'word' | 'parcel'>> = { V: 'value', W: 'word', P: 'parcel' };
const SECTION_KINDS: Readonly<Record<string, Block['kind']>> = {
  MIXED: 'mixed',
  CODE: 'code',
  DATA: 'data',
  CONST: 'data',
  COMMON: 'common',
  DYNAMIC: 'common',
};

function items({ operand, result }: Statement): Field[] {
  if (operand.text === '') throw new Fault(operand, `${result.text} needs an operand`);
  return splitList(operand);
}

/** Code may run on through the padding before a label. */
function padCode({ section }: ModuleBuilder, words: number): void {
  section.alignTo(16);
  while (section.kind !== 'common' && section.bit % (64 * words) !== 0) section.append(16, PASS);
}

function reserve({ module }: Context, { label, operand }: Statement, zeroed: boolean): void {
  if (operand.text === '0') padCode(module, 1);
  module.mark(label, 'word');
  const count = module.count(operand, 0, MOST_WORDS);
  if (zeroed) module.section.advance(64 * count);
  else module.section.skip(count);
}

function equate({ module }: Context, statement: Statement, redefinable: boolean): void {
  const [text, attribute] = items(statement);
  const expression = parseExpression(text, module);
  const unit = attribute && choice(attribute, UNITS);
  const attributed = (final: boolean): Value | undefined => {
    const value = expression(final);
    return value && unit && unit !== 'value' ? inUnit(value, unit) : value;
  };
  module.symbols.define(statement.label, attributed, redefinable);
  module.whenKnown(module.symbol(statement.label), () => {});
}

function variableFields({ module }: Context, statement: Statement): void {
  if (statement.label.text !== '') module.mark(statement.label, 'word');
  for (const item of items(statement)) {
    const stroke = item.bare.indexOf('/');
    if (stroke < 0) throw new Fault(item, `${item.text} must be a count of bits, then / and a value`);
    module.emitField(slice(item, stroke + 1), module.decimalCount(slice(item, 0, stroke), 0, 64));
  }
}

function switchSection(module: ModuleBuilder, name: Field, kind: Block['kind']): void {
  if (name.text === '*') {
    module.leaveSection();
    return;
  }
  // The linkage macros keep their words in private blocks, whose names start with #.
  if (name.text !== '') checkSymbol(name.text.startsWith('#') && kind !== 'common' ? slice(name, 1) : name);
  module.enterSection(name, name.text, kind);
}

function section({ module }: Context, statement: Statement): void {
  const [type] = splitList(optionalOperand(statement));
  if (type?.text === '*') module.leaveSection();
  else switchSection(module, statement.label, type ? choice(type, SECTION_KINDS) : 'mixed');
}

function external({ module }: Context, statement: Statement): void {
  for (const item of items(statement)) {
    const colon = item.bare.indexOf(':');
    if (colon < 0) module.declareExternal(item);
    else module.declareExternal(slice(item, 0, colon), choice(slice(item, colon + 1), UNITS));
  }
}

/** Adds a setting to a stack of them, or with `*` goes back to the one before. With no operand it is the first. */
function stack(settings: string[], statement: Statement, choices: readonly string[]): void {
  const operand = optionalOperand(statement);
  if (operand.text === '*') settings.pop();
  else if (operand.text === '') settings.push(choices[0]);
  else settings.push(choice(operand, Object.fromEntries(choices.map((name) => [name, name]))));
}

function qualify({ module }: Context, statement: Statement): void {
  const name = optionalOperand(statement);
  if (!/^(\*|[\w$%@]*)$/.test(name.text)) throw new Fault(name, `${name.text} cannot be the name of a qualifier`);
  if (name.text === '*') module.qualifiers.pop();
  else module.qualifiers.push(name.text);
}

const onlyForListing: Operation = (): void => {};

export const PSEUDO_INSTRUCTIONS: Readonly<Record<string, Operation>> = {
  '=': (context, statement): void => equate(context, statement, false),
  SET: (context, statement): void => equate(context, statement, true),
  BSS: (context, statement): void => reserve(context, statement, false),
  BSSZ: (context, statement): void => reserve(context, statement, true),
  CON: ({ module }, statement): void => {
    module.mark(statement.label, 'word');
    for (const item of items(statement)) module.emitField(item, 64);
  },
  DATA: ({ module }, statement): void => {
    module.mark(statement.label, 'word');
    for (const item of items(statement)) module.emitData(item);
  },
  VWD: variableFields,
  ALIGN: ({ module }, { label }): void => {
    padCode(module, BUFFER_WORDS);
    module.mark(label, 'parcel');
  },
  ENTRY: ({ module }, statement): void => {
    for (const name of items(statement)) module.declareEntry(name);
  },
  START: ({ module }, { operand }): void => module.declareEntry(operand, true),
  EXT: external,
  SECTION: section,
  BLOCK: ({ module }, statement): void => switchSection(module, optionalOperand(statement), 'mixed'),
  COMMON: ({ module }, statement): void => switchSection(module, optionalOperand(statement), 'common'),
  BASE: ({ module }, statement): void => stack(module.bases, statement, ['D', 'O', 'M']),
  QUAL: qualify,
  EDIT: ({ input }, statement): void => stack(input.editing, statement, ['ON', 'OFF']),
  FORMAT: ({ input }, statement): void => stack(input.formats, statement, ['OLD', 'NEW']),
  // Every module is loaded in the ordinary way, and stacks grow as they are needed, so these are only checked.
  MODULE: (_, { operand }): void => choice(operand, { RELOCOVL: undefined }),
  STACK: ({ module }, { operand }): void =>
    module.whenKnown(parseExpression(operand, module), (size) => absolute(operand, size)),
  COMMENT: onlyForListing,
  EJECT: onlyForListing,
  LIST: onlyForListing,
  SPACE: onlyForListing,
  SUBTITLE: onlyForListing,
  TITLE: onlyForListing,
};
