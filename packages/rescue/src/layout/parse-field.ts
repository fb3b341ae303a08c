// A field's type, and the modifiers that follow it.
import {
  type CharacterCode,
  describeFormat,
  encodeText,
  isCharacterCode,
  type NumberFormat,
  readBits,
} from '@coslib/word';
import { canBeBad, characterBits } from './fields.ts';
import { type Fraction, parseFraction, toPair, toScaling } from './scaling.ts';
import { storedValuesOf } from './stored-values.ts';
import { layoutError, shown, type Token, type Tokens } from './tokens.ts';
import type { Field } from './types.ts';

type Type = Pick<Field, 'kind' | 'type' | 'bits' | 'digits' | 'packing'>;

/** A number, a bit pattern, a word or a text. */
type MissingValue = Fraction | bigint | 'sas' | 'blank' | { readonly text: string };

/** The number types, for messages. */
export const TYPE_NAMES: string =
  'cray64, cray128, ibm32, ibm64, cdc60, float32, float64, vaxf, vaxd, vaxg, intN, uintN, cdcint60, packedN, zonedN, ' +
  'ccm16[N], ccm32[N], F6.1, I5, craylogical64, ibmlogical32; a number in a name is bits, and le reverses the bytes';

const ATTRIBUTES = ['units', 'long_name', 'standard_name', 'calendar'];
const MOST_FILLS = 16;

/** The code that a user's name stands for. */
function characterCodeNamed(name: string): CharacterCode | undefined {
  return name === 'ebcdic' ? 'cp037' : isCharacterCode(name) ? name : undefined;
}

/** What a type's name, in lower case, means; undefined if it is not the name of one. */
export function typeNamed(name: string): Type | undefined {
  const format = describeFormat(name);
  if (format) return { kind: format.kind, type: name as NumberFormat, bits: format.bits };
  const code = characterCodeNamed(name);
  if (code) return { kind: 'text', type: code, bits: characterBits(code) };
  const bits = Number(/\d+/.exec(name)?.[0]);
  if (/^ccm(16|32)$/.test(name)) return { kind: 'real', type: `uint${bits}`, bits, packing: 'ccm' };
  if (/^zoned[1-9]\d*$/.test(name) && bits % 8 === 0 && bits <= 248)
    return { kind: 'integer', type: 'cp037', bits, digits: { form: 'zoned', decimals: 0 } };
  const [, width, decimals] = /^i([1-9]\d?)$/.exec(name) ?? /^[fedg]([1-9]\d?)\.(\d\d?)$/.exec(name) ?? [];
  if (width === undefined) return undefined;
  const digits = { form: 'fortran', decimals: Number(decimals ?? 0) } as const;
  return { kind: decimals === undefined ? 'integer' : 'real', type: 'ascii', bits: 8 * Number(width), digits };
}

/** The bits of a field that holds only blanks; packed decimal comes from EBCDIC machines. */
function blankPattern({ type, bits, digits }: Field): bigint {
  const code = digits ? (type as CharacterCode) : 'cp037';
  return readBits(encodeText(code, ' '.repeat(bits / characterBits(code))).bytes, 0, bits);
}

/** What one field's modifiers say, as far as they have been read. */
class Modifiers {
  field: Field;
  scale: Fraction | undefined;
  offset: Fraction | undefined;
  isFortranOrder = false;
  readonly missing: { token: Token; value: MissingValue }[] = [];

  readonly #tokens: Tokens;

  constructor(tokens: Tokens, field: Field) {
    this.#tokens = tokens;
    this.field = field;
  }

  /** Reads what follows one modifier's word. */
  read(token: Token, word: string): void {
    const { field } = this;
    const tokens = this.#tokens;
    const code = characterCodeNamed(word);
    if (ATTRIBUTES.includes(word))
      this.field = { ...field, attributes: { ...field.attributes, [word]: tokens.phrase() } };
    else if (word === 'order') this.isFortranOrder = parseOrder(tokens);
    else if (code) {
      if (!field.digits) throw layoutError(token, `"${word}" here is for numbers held as text, such as F6.1`);
      this.field = { ...field, type: code, bits: (field.bits / characterBits(field.type)) * characterBits(code) };
    } else if (word === 'blanks') {
      if (!field.digits) throw layoutError(token, '"blanks" is for numbers held as text, such as F6.1');
      tokens.expect('zero');
      this.field = { ...field, digits: { ...field.digits, blanksAreZeros: true } };
    } else if (field.kind === 'text' || field.kind === 'logical') throw layoutError(token, `"${word}" is for numbers`);
    else if (word === 'scale' || word === 'offset') this[word] = parseFraction(tokens);
    else {
      do this.missing.push({ token: tokens.peek(), value: this.#missingValue() });
      while (tokens.accept('or'));
      if (this.missing.length > MOST_FILLS)
        throw layoutError(token, `a field has at most ${MOST_FILLS} missing values`);
    }
  }

  #missingValue(): MissingValue {
    const tokens = this.#tokens;
    const word = tokens.accept('sas', 'blank') as 'sas' | 'blank' | undefined;
    if (word) return word;
    if (/^["']/.test(tokens.peek().text)) return { text: tokens.phrase().trim() };
    return /^0(x[\da-f]{1,64}|o[0-7]{1,90})$/i.test(tokens.peek().text)
      ? BigInt(tokens.take().text)
      : parseFraction(tokens);
  }
}

/** Reads what follows "order", and says whether the first subscript varies fastest. */
export function parseOrder(tokens: Tokens): boolean {
  const order = tokens.accept('fortran', 'f', 'c');
  if (!order) throw layoutError(tokens.peek(), `expected "order fortran" or "order c", found ${shown(tokens.peek())}`);
  return order !== 'c';
}

function withMissing({ field, missing: declared }: Modifiers, warn: (warning: string) => void): Field {
  if (declared.length === 0) return field;
  const fills: (number | bigint)[] = [];
  const fillPatterns: bigint[] = [];
  let missing: Field['missing'];
  let { digits } = field;
  for (const { token, value } of declared) {
    if (value === 'sas') {
      if (!/^ibm\d+$/.test(field.type)) throw layoutError(token, '"missing sas" is for big-endian IBM reals');
      missing = value;
    } else if (value === 'blank') {
      if (!canBeBad(field) || field.packing)
        throw layoutError(token, '"missing blank" is for packed and zoned decimal');
      fillPatterns.push(blankPattern(field));
    } else if (typeof value === 'bigint') {
      if (value >> BigInt(field.bits) > 0n)
        throw layoutError(token, `the pattern is longer than the field's ${field.bits} bits`);
      fillPatterns.push(value);
    } else if ('text' in value) {
      if (!digits) throw layoutError(token, 'a missing value in quotes is for numbers held as text, such as F6.1');
      digits = { ...digits, fillTexts: [...(digits.fillTexts ?? []), value.text] };
    } else {
      const stored = storedValuesOf(field, value);
      if (stored.length === 0)
        warn(
          `field ${field.name} never decodes to ${token.text}, so that marks nothing as missing; give its bits, as in 0x8000`,
        );
      fills.push(...stored);
      missing ??= toPair(value)[0];
    }
  }
  return {
    ...field,
    ...(digits && { digits }),
    missing: missing ?? Number.NaN,
    fills,
    ...(fillPatterns.length > 0 && { fillPatterns }),
  };
}

/** Reads any modifiers after a field's type and dimensions. Gives the field that they make, and its order. */
export function parseModifiers(
  tokens: Tokens,
  field: Field,
  warn: (warning: string) => void,
): { field: Field; isFortranOrder: boolean } {
  const modifiers = new Modifiers(tokens, field);
  const given = new Set<string>();
  const first = tokens.peek();
  for (let token = first; ; token = tokens.peek()) {
    const text = token.text.toLowerCase();
    const word = characterCodeNamed(text)
      ? tokens.accept(text)
      : tokens.accept('scale', 'offset', 'missing', 'order', 'blanks', ...ATTRIBUTES);
    if (!word) break;
    if (given.has(word)) throw layoutError(token, `"${word}" is given twice`);
    given.add(word);
    modifiers.read(token, word);
  }
  const { scale, offset, isFortranOrder } = modifiers;
  const scaling = scale || offset ? toScaling(scale ?? [1n, 1n], offset ?? [0n, 1n]) : undefined;
  if ((scale || offset) && !scaling)
    throw layoutError(first, 'the scale or offset is beyond the range of a 64-bit real');
  return { field: { ...withMissing(modifiers, warn), scaling }, isFortranOrder };
}
