// A procedure's prototype, the arguments of a call, and the body that results.
import { crackItems, isLocalName, type Parameter, parametersOf, StatementError } from '@coslib/syslib/library';
import { CosError, type ErrorCode } from '@coslib/word';
import { PlacedError, within } from './report.ts';
import {
  findEndproc,
  isBlank,
  LONGEST_STATEMENT,
  readStatement,
  type SourceLine,
  type Statement,
  splitStatements,
  verbOf,
} from './statements.ts';

interface Defaults {
  readonly absent: string | undefined;
  readonly alone: string | undefined;
}

export interface Procedure {
  readonly name: string;
  readonly positionals: readonly string[];
  readonly keywords: ReadonlyMap<string, Defaults>;
  /** The whole definition between PROC and ENDPROC, and the part after the prototype. */
  readonly definition: readonly SourceLine[];
  readonly body: readonly SourceLine[];
}

export interface Expansion {
  readonly statements: Statement[];
  /** The lines of each &DATA section, by dataset name. */
  readonly data: Map<string, string[]>;
}

const MOST_EXPANDED_CHARACTERS = 2 ** 24;

function isEmpty({ keyword, values }: Parameter): boolean {
  return keyword === undefined && values.length === 1 && values[0].quoted === '' && values[0].kind === 'plain';
}

function readPrototype(text: string): Pick<Procedure, 'name' | 'positionals' | 'keywords'> {
  const items = crackItems(text);
  const positionals: string[] = [];
  const keywords = new Map<string, Defaults>();
  for (const { keyword, values, at } of parametersOf(items).filter((parameter) => !isEmpty(parameter))) {
    const fail = (code: ErrorCode, cause: string): Error => new StatementError(code, cause, at);
    const name = keyword ?? values[0].text;
    if (!/^[A-Z][A-Z0-9]*$/.test(name))
      throw fail('CS109', 'a parameter is named by a letter, then letters and digits');
    if (positionals.includes(name) || keywords.has(name)) throw fail('CS120', `${name} is declared twice`);
    if (values.length > (keyword ? 2 : 1)) throw fail('CS109', 'write a keyword as KEY=absent:alone');
    if (keyword === undefined && keywords.size > 0) throw fail('CS109', 'positional parameters must come first');
    const [absent, alone] = values;
    const hasNoDefault = alone === undefined && absent.quoted === '' && absent.kind === 'plain';
    if (keyword) keywords.set(name, { absent: hasNoDefault ? undefined : absent.quoted, alone: alone?.quoted });
    else positionals.push(name);
  }
  return { name: items[0].text, positionals, keywords };
}

/** `definition` is a prototype, perhaps after comments, and then the body. */
export function parseProcedure(definition: readonly SourceLine[]): Procedure {
  const first = definition.findIndex((line) => !isBlank(line) && verbOf(line.text) !== '*');
  if (first < 0) throw new CosError('CS109', 'the procedure has no prototype, the statement that names it');
  const [prototype, next] = readStatement(definition, first);
  return { ...within(prototype, () => readPrototype(prototype.text)), definition, body: definition.slice(next) };
}

function bindArguments({ name, positionals, keywords }: Procedure, call: Statement): Map<string, string> {
  const bound = new Map<string, string>();
  const parameters = parametersOf(crackItems(call.text));
  let position = 0;
  for (const parameter of parameters) {
    const fail = (code: ErrorCode, cause: string): Error => new StatementError(code, `${name}: ${cause}`, parameter.at);
    const [first] = parameter.values;
    const value = parameter.values.map(({ quoted }) => quoted).join(':');
    const standsAlone = parameter.keyword === undefined && first.kind === 'plain' && keywords.has(value);
    const keyword = standsAlone ? value : parameter.keyword;
    if (keyword === undefined) {
      const afterKeyword = bound.size > position;
      if (isEmpty(parameter) && (afterKeyword || position === positionals.length)) continue;
      if (afterKeyword) throw fail('CS118', 'positional arguments must come before keywords');
      if (position === positionals.length) throw fail('CS119', `it takes ${position} positional arguments`);
      bound.set(positionals[position++], value);
      continue;
    }
    const defaults = keywords.get(keyword);
    if (!defaults)
      throw fail('CS116', `unknown keyword ${keyword}; it takes ${[...keywords.keys()].join(' ') || 'none'}`);
    if (bound.has(keyword)) throw fail('CS120', `${keyword} is given twice`);
    const given = standsAlone ? defaults.alone : value;
    if (given === undefined) throw fail('CS121', `${keyword} needs a value`);
    bound.set(keyword, given);
  }
  for (const parameter of [...positionals, ...keywords.keys()]) {
    const value = bound.get(parameter) ?? keywords.get(parameter)?.absent;
    if (value === undefined)
      throw new StatementError('CS122', `${name}: give ${parameter} a value`, call.text.length - 1);
    bound.set(parameter, value);
  }
  return bound;
}

function isDataHeading(line: SourceLine): boolean {
  return /^\s*&DATA\b/i.test(line.text);
}

/** Where the procedure's own &DATA sections start. Those of a procedure that it defines are passed over. */
function startOfData(body: readonly SourceLine[]): number {
  for (let at = 0; at < body.length; at++) {
    if (isDataHeading(body[at])) return at;
    if (verbOf(body[at].text) === 'PROC') at = Math.max(at, findEndproc(body, at + 1));
  }
  return body.length;
}

function readData(lines: readonly SourceLine[], original: readonly SourceLine[]): Map<string, string[]> {
  const data = new Map<string, string[]>();
  let section: string[] = [];
  for (const [i, line] of lines.entries()) {
    if (!isDataHeading(original[i])) {
      section.push(line.text);
      continue;
    }
    const name = /^\s*&DATA\s*[,(\s]\s*([^\s.)]*)/i.exec(line.text)?.[1].toUpperCase() ?? '';
    if (!isLocalName(name)) {
      throw new PlacedError(readStatement([line], 0)[0], new StatementError('CS124', '&DATA needs a dataset name', 0));
    }
    section = data.get(name) ?? [];
    data.set(name, section);
  }
  return data;
}

/** The body with `&name` replaced. In data and comments an unknown name stays, as it may be NAMELIST input or prose. */
export function expandProcedure(procedure: Procedure, call: Statement): Expansion {
  const bound = within(call, () => bindArguments(procedure, call));
  const unknown = new Set<string>();
  let characters = 0;
  const substitute = (text: string): string =>
    text.replace(/(?<!^\s*(?=&DATA\b))&([A-Z][A-Z0-9]*)_?/gi, (written, name: string) => {
      const value = bound.get(name.toUpperCase());
      if (value === undefined) unknown.add(name.toUpperCase());
      characters += value?.length ?? 0;
      if (characters <= MOST_EXPANDED_CHARACTERS && text.length <= LONGEST_STATEMENT) return value ?? written;
      throw new CosError('CS046', `${procedure.name}: its body has grown over ${MOST_EXPANDED_CHARACTERS} characters`);
    });
  const lines = procedure.body.map((line) => ({ ...line, text: substitute(line.text) }));
  const dataStart = startOfData(procedure.body);
  const statements = splitStatements(lines.slice(0, dataStart));
  for (const statement of statements.filter(({ verb }) => verb !== '*')) {
    for (const { 1: name, index } of statement.text.matchAll(/&([A-Z][A-Z0-9]*)/gi)) {
      if (!unknown.has(name.toUpperCase())) continue;
      throw new PlacedError(
        statement,
        new StatementError('CS125', `${procedure.name} has no parameter ${name}`, index),
      );
    }
  }
  return { statements, data: readData(lines.slice(dataStart), procedure.body.slice(dataStart)) };
}
