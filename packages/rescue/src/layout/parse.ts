// The layout language. docs/layouts.md describes it.
import { type CharacterCode, describeFormat, isCharacterCode, type NumberFormat } from '@coslib/word';
import { badArgument, describeValue } from '@coslib/word/library';
import { type Fraction, parseFraction, toScaling } from './scaling.ts';
import { layoutError, shown, type Token, Tokens } from './tokens.ts';
import type { Field, Layout, Repeat } from './types.ts';

const DEEPEST = 16;
const MOST_BITS = 0x8000_0000;
const MOST_VALUES = 0x100_0000;
const MOST_FIELDS = 10_000;
/** The widest integer that a number holds. */
export const EXACT_BITS = 53;

const TYPE_NAMES =
  'cray64, cray128, ibm32, ibm64, cdc60, float32, float64, intN, uintN, cdcint60, packedN, craylogical64, ibmlogical32; ' +
  'with le for reversed bytes';

/** The code that a user's name stands for. */
function characterCodeNamed(name: string): CharacterCode | undefined {
  return name === 'ebcdic' ? 'cp037' : isCharacterCode(name) ? name : undefined;
}

interface Group {
  readonly fields: Field[];
  readonly bits: number;
}

class Parser {
  rows: Repeat | undefined;

  readonly #tokens: Tokens;
  readonly #names = new Set<string>();

  constructor(source: string) {
    this.#tokens = new Tokens(source);
  }

  /** Items up to `closer`. Their positions count from the start of the group. */
  group(prefix: string, depth: number, closer: string): Group {
    const tokens = this.#tokens;
    const fields: Field[] = [];
    let [at, bits] = [0, 0];
    while (tokens.accept(closer) === undefined) {
      const first = tokens.peek();
      const keyword = tokens.accept('skip', 'at', 'align', 'rows');
      if (keyword === 'skip') at += this.#size(0);
      else if (keyword === 'at') at = this.#size(0);
      else if (keyword === 'align') {
        const unit = this.#size(1);
        at = Math.ceil(at / unit) * unit;
      } else {
        const item = keyword === 'rows' ? this.#rows(first, depth) : this.#named(prefix, depth);
        for (const field of item.fields) fields.push({ ...field, start: at + field.start });
        at += item.bits;
      }
      bits = Math.max(bits, at);
      if (bits > MOST_BITS) throw layoutError(first, 'a layout spans at most 256 MiB');
    }
    return { fields, bits };
  }

  #size(least: number): number {
    const count = this.#tokens.whole(least);
    const unit = this.#tokens.accept('bit', 'bits', 'byte', 'bytes', 'word', 'words');
    return count * (unit?.startsWith('bit') ? 1 : unit?.startsWith('word') ? 64 : 8);
  }

  #braces(first: Token, prefix: string, depth: number): Group {
    if (depth >= DEEPEST) throw layoutError(first, `groups nest at most ${DEEPEST} deep`);
    this.#tokens.expect('{');
    const group = this.group(prefix, depth + 1, '}');
    if (group.fields.length === 0) throw layoutError(first, 'the group has no fields');
    return group;
  }

  #rows(first: Token, depth: number): Group {
    if (depth > 0 || this.rows) throw layoutError(first, 'a layout has at most one "rows" group, outside all others');
    const count = this.#tokens.whole(1);
    const { fields, bits } = this.#braces(first, '', depth);
    this.rows = { count, stride: bits };
    return { fields: fields.map((field) => ({ ...field, inRows: true })), bits: count * bits };
  }

  #named(prefix: string, depth: number): Group {
    const tokens = this.#tokens;
    const token = tokens.take();
    if (!/^[\p{L}_][\p{L}\p{N}_]{0,127}$/u.test(token.text) || !tokens.accept(':')) {
      throw layoutError(
        token,
        `expected a field such as "x: cray64"${depth > 0 ? ' or "}"' : ''}, found ${shown(token)}`,
      );
    }
    const name = prefix + token.text;
    if (this.#names.has(name)) throw layoutError(token, `the name ${name} is used twice`);
    if (this.#names.add(name).size > MOST_FIELDS)
      throw layoutError(token, `a layout has at most ${MOST_FIELDS} fields`);
    if (tokens.peek().text === '{') return this.#repeated(this.#braces(token, `${name}.`, depth));
    const field = this.#field(name);
    const { fields, bits } = this.#repeated({ fields: [field], bits: field.bits * field.length });
    return { fields: [this.#modified(fields[0])], bits };
  }

  #count(): number | undefined {
    if (!this.#tokens.accept('[')) return undefined;
    const count = this.#tokens.whole(1);
    this.#tokens.expect(']');
    return count;
  }

  #repeated(group: Group): Group {
    const count = this.#count();
    if (count === undefined) return group;
    const fields = group.fields.map((field) => ({
      ...field,
      repeats: [{ count, stride: group.bits }, ...field.repeats],
    }));
    return { fields, bits: count * group.bits };
  }

  #field(name: string): Field {
    const token = this.#tokens.take();
    const type = token.text.toLowerCase();
    const code = characterCodeNamed(type);
    const format = describeFormat(type);
    const common = { name, start: 0, repeats: [], inRows: false };
    if (format) return { ...common, kind: format.kind, type: type as NumberFormat, bits: format.bits, length: 1 };
    if (!code)
      throw layoutError(token, `${shown(token)} is no type; use ascii[N], ebcdic[N], display[N], ${TYPE_NAMES}`);
    return { ...common, kind: 'text', type: code, bits: code === 'display' ? 6 : 8, length: this.#count() ?? 1 };
  }

  #modified(field: Field): Field {
    const tokens = this.#tokens;
    const given = new Map<string, Fraction | 'sas'>();
    for (let token = tokens.peek(); tokens.accept('scale', 'offset', 'missing'); token = tokens.peek()) {
      const word = token.text.toLowerCase();
      if (field.kind === 'text' || field.kind === 'logical') throw layoutError(token, `"${word}" is for numbers`);
      if (given.has(word)) throw layoutError(token, `"${word}" is given twice`);
      if (word === 'missing' && field.kind === 'integer' && field.bits > EXACT_BITS && !given.has('scale')) {
        throw layoutError(
          token,
          'a missing value would make this wide integer a real; write "scale 1" before it to accept that',
        );
      }
      const isSas = word === 'missing' && tokens.accept('sas');
      if (isSas && !/^ibm\d+$/.test(field.type)) throw layoutError(token, '"missing sas" is for big-endian IBM reals');
      given.set(word, isSas ? 'sas' : parseFraction(tokens));
    }
    const [scale, offset] = [given.get('scale'), given.get('offset')] as (Fraction | undefined)[];
    const missing = given.get('missing');
    return {
      ...field,
      scaling: scale || offset ? toScaling(scale ?? [1n, 1n], offset ?? [0n, 1n]) : undefined,
      missing: typeof missing === 'object' ? Number(missing[0]) / Number(missing[1]) : missing,
    };
  }
}

/** Values of a field in one row. */
export function widthOf({ repeats }: Field): number {
  return repeats.reduce((product, { count }) => product * count, 1);
}

/** Reads a layout such as `name: ascii[8]; skip 4; x: cray64[3]`. */
export function parseLayout(source: string): Layout {
  if (typeof source !== 'string')
    throw badArgument('parseLayout', `the layout must be a string, not ${describeValue(source)}`);
  const parser = new Parser(source);
  const { fields, bits } = parser.group('', 0, '');
  const rows = parser.rows ?? { count: 1, stride: bits };
  const start = { text: '', line: 1, column: 1 };
  if (fields.length === 0) throw layoutError(start, 'the layout has no fields');
  const values = rows.count * fields.reduce((sum, field) => sum + widthOf(field) * field.length, 0);
  if (values > MOST_VALUES)
    throw layoutError(start, `a layout gives at most ${MOST_VALUES} values and characters, not ${values}`);
  return { fields, bits, rows };
}

/** The layout of a record that holds only numbers of one type. */
export function layoutOfType(type: string): Layout {
  if (!describeFormat(type)) throw badArgument('convert', `${describeValue(type)} is no type; use ${TYPE_NAMES}`);
  return parseLayout(`value: ${type}`);
}
