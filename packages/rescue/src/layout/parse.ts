// The layout language, from text to items. docs/layouts.md describes it.
import { parseAmount } from './parse-amount.ts';
import { parseCondition } from './parse-condition.ts';
import { parseModifiers, parseOrder, TYPE_NAMES, typeNamed } from './parse-field.ts';
import type { Amount, Condition, Dimension, Item, Syntax } from './syntax.ts';
import { isName, layoutError, shown, type Token, Tokens } from './tokens.ts';
import type { Field } from './types.ts';

const DEEPEST = 16;
const MOST_FIELDS = 10_000;
const MOST_DIMENSIONS = 30;

/** What a later item needs to know of a field in order to refer to it. */
interface Declared {
  readonly field: Field;
  dimensions: number;
  /** It lies in a `rows` group that has ended. */
  inRows: boolean;
  /** Where its value is first needed to place or choose a turn. */
  neededAt?: Token;
}

class Parser {
  readonly rowConditions: Condition[] = [];
  readonly warnings: string[] = [];
  isRagged = false;
  dependsOnData = false;

  readonly #tokens: Tokens;
  readonly #names = new Set<string>();
  readonly #declared = new Map<string, Declared>();
  #hasRows = false;

  constructor(source: string) {
    this.#tokens = new Tokens(source);
  }

  /** Items up to `closer`, whose names start with `prefix`. */
  items(prefix: string, depth: number, closer: string): Item[] {
    const tokens = this.#tokens;
    const items: Item[] = [];
    while (tokens.accept(closer) === undefined) {
      const token = tokens.peek();
      const word = tokens.accept('skip', 'at', 'align', 'rows', 'records', 'next', 'where');
      if (word === 'skip' || word === 'at' || word === 'align') {
        const amount = this.#amount(prefix, word === 'align' ? 1 : 0);
        const unit = tokens.accept('bit', 'bits', 'byte', 'bytes', 'word', 'words');
        items.push({ is: word, token, amount, unit: unit?.startsWith('bit') ? 1 : unit?.startsWith('word') ? 64 : 8 });
      } else if (word === 'where') {
        throw layoutError(token, 'write "records where" to choose whole records, or "rows where" to test every row');
      } else if (word === 'rows' && tokens.accept('where')) this.rowConditions.push(this.#condition(prefix, false));
      else if (word === 'rows') items.push(this.#rows(token, depth));
      else if (word) items.push(this.#aboutRecords(token, word, depth));
      else items.push(this.#named(prefix, depth));
    }
    return items;
  }

  // "next record" | "records where" condition
  #aboutRecords(token: Token, word: string, depth: number): Item {
    const second = word === 'next' ? 'record' : 'where';
    this.#tokens.expect(second);
    if (depth > 0) throw layoutError(token, `"${word} ${second}" belongs outside all groups`);
    this.dependsOnData = true;
    return word === 'next'
      ? { is: 'next record', token }
      : { is: 'records where', token, condition: this.#condition('', true) };
  }

  /** The single-valued field that a name means, looking outwards from the group with this prefix. */
  #earlier(token: Token, prefix: string, isNeeded: boolean): Field {
    const groups = prefix.split('.');
    const names = groups.map((_, i) => [...groups.slice(0, -1 - i), token.text].join('.'));
    const declared = names.map((name) => this.#declared.get(name)).find(Boolean);
    if (!declared) throw layoutError(token, `${shown(token)} is not the name of an earlier field`);
    if (declared.dimensions > 0 || (isNeeded && declared.inRows))
      throw layoutError(token, `${declared.field.name} has many values in a turn; a single one is needed here`);
    if (isNeeded) declared.neededAt ??= token;
    this.dependsOnData = true;
    return declared.field;
  }

  #condition(prefix: string, isNeeded: boolean): Condition {
    const token = this.#tokens.take();
    const field = this.#earlier(token, prefix, isNeeded);
    if (field.length === 0) throw layoutError(token, 'a text of varying length cannot be tested');
    return parseCondition(this.#tokens, field);
  }

  #amount(prefix: string, least: number): Amount {
    return parseAmount(this.#tokens, least, (token) => {
      const { name, kind } = this.#earlier(token, prefix, true);
      if (kind === 'text' || kind === 'logical')
        throw layoutError(token, `${name} is no number; digits are read by I5 and the like`);
      return name;
    });
  }

  /** The items between braces, and the fields among them. */
  #braces(first: Token, prefix: string, depth: number): [Item[], Declared[]] {
    if (depth >= DEEPEST) throw layoutError(first, `groups nest at most ${DEEPEST} deep`);
    this.#tokens.expect('{');
    const before = this.#declared.size;
    const items = this.items(prefix, depth + 1, '}');
    if (this.#declared.size === before) throw layoutError(first, 'the group has no fields');
    return [items, [...this.#declared.values()].slice(before)];
  }

  /** Notes that some fields become arrays. Every element must have one size, so none of them may be a count. */
  #repeat(token: Token, fields: Declared[], dimensions: number): void {
    for (const declared of dimensions > 0 ? fields : []) {
      const { neededAt, field } = declared;
      if (neededAt)
        throw layoutError(neededAt, `${field.name} repeats, so it cannot be a count; a "rows" group may hold one`);
      if (this.rowConditions.some(({ name }) => name === field.name))
        throw layoutError(token, `${field.name} has many values in a row, so it cannot choose rows`);
      declared.dimensions += dimensions;
      if (declared.dimensions > MOST_DIMENSIONS)
        throw layoutError(token, `a field has at most ${MOST_DIMENSIONS} dimensions`);
    }
  }

  // "rows" amount "{" items "}"
  #rows(token: Token, depth: number): Item {
    if (depth > 0 || this.#hasRows)
      throw layoutError(token, 'a layout has at most one "rows" group, outside all others');
    this.#hasRows = true;
    const count = this.#amount('', 1);
    const [items, fields] = this.#braces(token, '', depth);
    for (const declared of fields) declared.inRows = true;
    const ownCounts = fields.filter(({ neededAt }) => neededAt).map(({ field }) => field.name);
    return { is: 'rows', token, count, items, ownCounts };
  }

  // name ":" ("{" items "}" | type) dimensions modifiers
  #named(prefix: string, depth: number): Item {
    const tokens = this.#tokens;
    const token = tokens.take();
    if (!isName(token) || !tokens.accept(':')) {
      throw layoutError(
        token,
        `expected a field such as "x: cray64"${depth > 0 ? ' or "}"' : ''}, found ${shown(token)}`,
      );
    }
    const name = prefix + token.text;
    if (this.#names.has(name)) throw layoutError(token, `the name ${name} is used twice`);
    if (this.#names.add(name).size > MOST_FIELDS)
      throw layoutError(token, `a layout has at most ${MOST_FIELDS} fields`);
    if (tokens.peek().text !== '{') return this.#field(token, name, prefix);
    const [items, fields] = this.#braces(token, `${name}.`, depth);
    const dimensions = this.#dimensions(prefix);
    this.#repeat(token, fields, dimensions.length);
    return {
      is: 'group',
      token,
      items,
      dimensions,
      isFortranOrder: tokens.accept('order') !== undefined && parseOrder(tokens),
    };
  }

  // { "[" [name "="] amount "]" }
  #dimensions(prefix: string): Dimension[] {
    const tokens = this.#tokens;
    const dimensions: Dimension[] = [];
    while (tokens.accept('[')) {
      const name = isName(tokens.peek()) && tokens.peek(1).text === '=' ? tokens.take().text : undefined;
      if (name) tokens.take();
      const count = this.#amount(prefix, 1);
      if (/^\d/.test(tokens.peek().text))
        throw layoutError(tokens.peek(), 'give each dimension its own brackets, as in [145][192]');
      tokens.expect(']');
      this.isRagged ||= count.names.length > 0;
      dimensions.push({ count, name });
    }
    return dimensions;
  }

  #field(token: Token, name: string, prefix: string): Item {
    const typeToken = this.#tokens.take();
    const type = typeNamed(typeToken.text.toLowerCase());
    if (!type)
      throw layoutError(
        typeToken,
        `${shown(typeToken)} is no type; use ascii[N], ebcdic[N], display[N], ${TYPE_NAMES}`,
      );
    const dimensions = this.#dimensions(prefix);
    const length = type.kind === 'text' ? dimensions.shift()?.count : undefined;
    if (type.packing && dimensions.length === 0)
      throw layoutError(typeToken, `give the number of values that are packed together, as in ${typeToken.text}[128]`);
    const characters = length?.names.length ? 0 : (length?.value(new Map()) ?? 1);
    const plain = { name, start: 0, repeats: [], inRows: false, ...type, length: characters };
    const { field, isFortranOrder } = parseModifiers(this.#tokens, plain, (warning) => this.warnings.push(warning));
    const declared = { field, dimensions: 0, inRows: false };
    this.#declared.set(name, declared);
    this.#repeat(token, [declared], dimensions.length);
    return { is: 'field', token, field, length, dimensions, isFortranOrder };
  }
}

/** Reads a layout's text. Throws `BAD_LAYOUT`, with the line and column, for any mistake in it. */
export function parseSyntax(source: string): Syntax {
  const parser = new Parser(source);
  const items = parser.items('', 0, '');
  const ends = items.filter(({ is }) => is === 'next record').length;
  const recordsInTurn = ends === 0 ? undefined : items.at(-1)?.is === 'next record' ? ends : ends + 1;
  const { rowConditions, isRagged, dependsOnData, warnings } = parser;
  return { items, rowConditions, recordsInTurn, isRagged, dependsOnData, warnings };
}
