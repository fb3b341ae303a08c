// Keywords of the statements that are also library calls, and of the runner's own.
import { CosError, type ErrorCode } from '@coslib/word';
import { describeValue, wordsToText, wordToText } from '@coslib/word/library';
import { isLocalName } from '../datasets/names.ts';
import { type Parameter, StatementError } from './syntax.ts';

/** Text, a number, or text in one word or several. */
export type KeywordValue = string | number | bigint | BigUint64Array;

/** Keywords each followed by its value, with flags standing alone; or one object, where `true` gives a flag. */
export type KeywordArguments =
  readonly KeywordValue[] | readonly [Readonly<Record<string, KeywordValue | boolean | undefined>>];

interface Rule {
  readonly isFlag: boolean;
  readonly required: boolean;
  readonly mayStandAlone: boolean;
  readonly takesList: boolean;
}

/** Values that keep their case, being text for people or names on the front end. */
const FREE_TEXT = ['TEXT', 'NOTES', 'SDN', 'VOL'];

/** How much of an array of words is a keyword's value, where that is more than one word. */
const VALUE_WORDS: Readonly<Record<string, number>> = {
  PDN: 2,
  SDN: 2,
  OWN: 2,
  USER: 2,
  ON: 8,
  OFF: 8,
  TEXT: 30,
  NOTES: 60,
};

/** A form lists keywords, then `;` and flags. `!` marks a required one, `?` an optional value, `*` a list. */
function rulesOf(form: string): Map<string, Rule> {
  const rules = new Map<string, Rule>();
  for (const [part, words] of form.split(';').entries()) {
    for (const [, name, marks] of words.matchAll(/(\w+)(\S*)/g)) {
      const [required, mayStandAlone, takesList] = ['!', '?', '*'].map((mark) => marks.includes(mark));
      rules.set(name, { isFlag: part === 1, required, mayStandAlone, takesList });
    }
  }
  return rules;
}

/**
 * The keywords of one statement or call, checked against its form. Values are in upper case, except those of TEXT,
 * NOTES, SDN and VOL.
 */
export class Keywords {
  readonly verb: string;
  readonly #given = new Map<string, { readonly values: readonly string[]; readonly at: number }>();

  /**
   * Checks a statement's parameters against the keywords that it takes.
   *
   * @param verb The statement's name, for messages.
   * @param form Its keywords, then `;` and its flags, as in `DN! ED AM*; NA`. After a keyword, `!` means required, `?`
   *   that the value is optional, and `*` that it may be a list.
   * @param parameters What was given, as from `parametersOf`.
   * @param unknownCode The error code for an unknown keyword. Default `GP002`.
   * @throws `GP002` if a keyword is unknown or repeated, or `GP003` if a required one is missing.
   * @throws `GP004` if a value is needed, `GP005` if none is allowed, or `GP006` if only one is.
   */
  constructor(verb: string, form: string, parameters: readonly Parameter[], unknownCode: ErrorCode = 'GP002') {
    this.verb = verb;
    const rules = rulesOf(form);
    for (const { keyword, values, at } of parameters) {
      const name = keyword ?? values.map((value) => value.text).join(':');
      if (name === '') continue;
      const fail = (code: ErrorCode, cause: string): Error => new StatementError(code, `${verb}: ${cause}`, at);
      const rule = rules.get(name);
      if (rule === undefined) {
        // A word without `=` is not repeated in the message, in case it is a stray password.
        const known = rules.size > 0 ? `it takes ${[...rules.keys()].join(' ')}` : 'it takes none';
        throw fail(unknownCode, `unknown keyword${keyword ? ` ${keyword}` : ''}; ${known}`);
      }
      if (this.has(name)) throw fail('GP002', `${name} is given twice`);
      if (keyword && rule.isFlag) throw fail('GP005', `${name} takes no value`);
      if (!keyword && !rule.isFlag && !rule.mayStandAlone) throw fail('GP004', `${name} needs a value`);
      if (values.length > 1 && !rule.takesList) throw fail('GP006', `${name} takes only one value`);
      const texts = values.map(({ text }) => (FREE_TEXT.includes(name) ? text : text.toUpperCase()));
      this.#given.set(name, { values: keyword ? texts : [], at });
    }
    for (const [name, { required }] of rules) {
      if (required && !this.text(name)) throw this.error('GP003', name, `${name} is required`);
    }
  }

  /**
   * Tests whether a keyword or flag was given.
   *
   * @param name The keyword, in upper case.
   * @returns True if it was, with or without a value.
   */
  has(name: string): boolean {
    return this.#given.has(name);
  }

  /**
   * Gives a keyword's first value.
   *
   * @param name The keyword, in upper case.
   * @param longest The most characters allowed. Default any number.
   * @param code The error code for a longer value. Default `GP006`.
   * @returns The value; undefined if the keyword is absent or stands alone.
   * @throws `GP006` (or `code`) if the value is too long.
   */
  text(name: string, longest: number = Number.POSITIVE_INFINITY, code: ErrorCode = 'GP006'): string | undefined {
    const [text] = this.list(name);
    if (text?.length > longest) throw this.error(code, name, `${name} has more than ${longest} characters`);
    return text;
  }

  /**
   * Gives all of a keyword's values, which were written with colons between them.
   *
   * @param name The keyword, in upper case.
   * @returns The values; none if the keyword is absent or stands alone.
   */
  list(name: string): readonly string[] {
    return this.#given.get(name)?.values ?? [];
  }

  /**
   * Gives a keyword's value as a whole number: decimal, or octal with the suffix B.
   *
   * @param name The keyword, in upper case.
   * @param least The least allowed.
   * @param most The greatest allowed.
   * @param code The error code for a bad value. Default `GP008`.
   * @returns The number; undefined if the keyword is absent or stands alone.
   * @throws `GP008` (or `code`) if the value is not a number in that range.
   */
  number(name: string, least: number, most: number, code: ErrorCode = 'GP008'): number | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    const value = /^[0-7]+B$/.test(text)
      ? Number.parseInt(text, 8)
      : /^[-+]?\d+$/.test(text)
        ? Number(text)
        : Number.NaN;
    if (value >= least && value <= most) return value;
    throw this.error(code, name, `${name} must be a whole number from ${least} to ${most}, not ${describeValue(text)}`);
  }

  /**
   * Gives a keyword's values, each of which must be one of some words.
   *
   * @param name The keyword, in upper case.
   * @param allowed The words, in upper case.
   * @param code The error code for another value. Default `GP008`.
   * @returns The values; none if the keyword is absent or stands alone.
   * @throws `GP008` (or `code`) if a value is not allowed.
   */
  choices<T extends string>(name: string, allowed: readonly T[], code: ErrorCode = 'GP008'): T[] {
    const wrong = this.list(name).find((value) => !allowed.includes(value as T));
    if (wrong === undefined) return this.list(name) as T[];
    throw this.error(code, name, `${name} must be one of ${allowed.join(' ')}, not ${describeValue(wrong)}`);
  }

  /**
   * Gives a keyword's first value, which must be one of some words.
   *
   * @param name The keyword, in upper case.
   * @param allowed The words, in upper case.
   * @returns The value; undefined if the keyword is absent or stands alone.
   * @throws `GP008` if a value is not allowed.
   */
  choice<T extends string>(name: string, allowed: readonly T[]): T | undefined {
    return this.choices(name, allowed)[0];
  }

  /**
   * Gives a keyword's values, each of which must be a local dataset's name.
   *
   * @param name The keyword, in upper case.
   * @returns The names; none if the keyword is absent or stands alone.
   * @throws `CS010` if one is too long, or `AB044` if it is otherwise not valid.
   */
  datasetNames(name: string): readonly string[] {
    const wrong = this.list(name).find((value) => !isLocalName(value));
    if (wrong === undefined) return this.list(name);
    const rule = 'use up to 7 letters, digits, $, % or @, not starting with a digit';
    throw this.error(wrong.length > 7 ? 'CS010' : 'AB044', name, `${describeValue(wrong)} is no dataset name: ${rule}`);
  }

  /**
   * Gives a keyword's first value, which must be a local dataset's name.
   *
   * @param name The keyword, in upper case.
   * @param fallback The name to give if the keyword has no value. Default empty, which suits a required keyword.
   * @returns The name, or `fallback`.
   * @throws `CS010` if it is too long, or `AB044` if it is otherwise not valid.
   */
  datasetName(name: string, fallback = ''): string {
    return this.datasetNames(name)[0] ?? fallback;
  }

  /**
   * Lists what was given.
   *
   * @returns Each keyword with its values joined by colons, which for a flag is empty.
   */
  entries(): [string, string][] {
    return [...this.#given].map(([name, { values }]) => [name, values.join(':')]);
  }

  /**
   * Makes an error about a keyword.
   *
   * @param code The error's code.
   * @param name The keyword at fault.
   * @param cause What is wrong. The verb is put before it.
   * @returns The error, for the caller to throw: a `StatementError` that points at the keyword, if that was given.
   */
  error(code: ErrorCode, name: string, cause: string): CosError {
    const at = this.#given.get(name)?.at;
    const message = `${this.verb}: ${cause}`;
    return at === undefined ? new CosError(code, message) : new StatementError(code, message, at);
  }
}

/** A blank ends a name as a null does, because FORTRAN passes blank-filled words from the middle of arrays. */
function textOf(verb: string, value: unknown, keyword = ''): string {
  if (typeof value === 'number') return String(value);
  if (typeof value === 'bigint') return textOf(verb, wordToText(value), keyword);
  if (value instanceof BigUint64Array) {
    return textOf(verb, wordsToText(value.subarray(0, VALUE_WORDS[keyword] ?? 1)), keyword);
  }
  if (typeof value !== 'string') throw new CosError('SL100', `${verb}: ${describeValue(value)} is no keyword or value`);
  return value.split(keyword === 'TEXT' || keyword === 'NOTES' ? '\0' : /[\0 ]/)[0].trimEnd();
}

function isKeywordObject(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === 'object' && value !== null && !ArrayBuffer.isView(value);
}

export function keywordsOfCall(verb: string, form: string, args: KeywordArguments): Keywords {
  const rules = rulesOf(form);
  const pairs: [string, unknown][] = isKeywordObject(args[0]) ? Object.entries(args[0]) : [];
  for (let i = isKeywordObject(args[0]) ? 1 : 0; i < args.length; i++) {
    const keyword = textOf(verb, args[i]).toUpperCase();
    const rule = rules.get(keyword);
    const isLast = i + 1 === args.length;
    if (rule && !rule.isFlag && !rule.mayStandAlone && isLast) {
      throw new CosError('SL100', `${verb}: ${keyword} needs a value after it`);
    }
    const nextIsKeyword = (): boolean => rules.has(textOf(verb, args[i + 1]).toUpperCase());
    const alone = rule?.isFlag || (rule?.mayStandAlone && (isLast || nextIsKeyword()));
    pairs.push([keyword, alone ? true : rule ? args[++i] : '']);
  }
  const plain = (text: string): Parameter['values'][number] => ({ text, quoted: text, kind: 'plain', at: 0 });
  const parameters = pairs.flatMap(([given, value]): Parameter[] => {
    const keyword = given.toUpperCase();
    if (value === false || value === undefined) return [];
    if (value === true && rules.has(keyword)) return [{ keyword: undefined, values: [plain(keyword)], at: 0 }];
    const text = value === true ? '' : textOf(verb, value, keyword);
    return [{ keyword, values: (rules.get(keyword)?.takesList ? text.split(':') : [text]).map(plain), at: 0 }];
  });
  return new Keywords(verb, form, parameters, 'SL026');
}
