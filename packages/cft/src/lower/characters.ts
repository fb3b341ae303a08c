// CHARACTER data. Text that lies within one word is moved and compared in line, and the rest by the library.

import { textToWord, textToWords } from '@coslib/word/library';
import { ASSUMED_LENGTH, type Reference } from '../check/unit.ts';
import { multiplyIntegers } from '../ir/integer-product.ts';
import { type Memory, NO_BLOCK, type Temp } from '../ir/ir.ts';
import { LONGEST_TEXT } from '../limits.ts';
import type { Characters, Context, Location, Text } from './context.ts';
import { inRegister, isFixed, type ListWord } from './lists.ts';
import { baseOf, elementNumber } from './locations.ts';

// An argument's word has its length in bits in bits 17-33, its first bit in 34-39, and its address in 40-63. So its
// length in characters ends at bit 30, and its first character at bit 36.
const LENGTH_SHIFT = 33;
const FIRST_SHIFT = 27;
const ADDRESS_MASK = 0xff_ffff;
const BLANKS = 0x2020_2020_2020_2020n;

export const isInMemory = (text: Text): text is Characters => typeof text !== 'string' && 'block' in text;

/** A word with ones in its first `count` characters. */
const leftMask = (count: number): bigint => BigInt.asUintN(64, -1n << BigInt(64 - 8 * count));

export function lengthOf({ code }: Context, text: Text): Temp {
  return isInMemory(text) ? text.length : code.s(typeof text === 'string' ? text.length : 1);
}

/** Characters that start at a word. */
export function charactersAt(
  { code }: Context,
  { block, offset, area }: Memory,
  length: Temp,
  longest: number,
): Characters {
  return { block, area, offset: 8 * offset, index: code.s(0), isAligned: true, length, longest };
}

export function scratchCharacters(context: Context, length: Temp, longest: number): Characters {
  return charactersAt(context, context.layout.scratch(Math.ceil(longest / 8)), length, longest);
}

function wholeVariable(context: Context, { variable }: Reference): Characters {
  const { code, layout } = context;
  const { home, length } = variable;
  const substitute = context.substitutes.get(variable)?.text;
  if (substitute) return substitute;
  if (home.kind !== 'argument') {
    const { memory, index } = baseOf(context, variable);
    const start = charactersAt(context, memory, code.s(length), length);
    return {
      ...start,
      offset: start.offset + (home.kind === 'stored' ? home.offset : 0),
      index: code.shift(code.compute('widen', index), 3),
    };
  }
  const word = code.load('S', layout.slot(home.dummy));
  const field = (shift: number, mask: number): Temp => code.compute('and', code.shift(word, -shift), code.s(mask));
  const index = code.compute('or', code.shift(field(0, ADDRESS_MASK), 3), field(FIRST_SHIFT, 7));
  const size = length === ASSUMED_LENGTH ? field(LENGTH_SHIFT, LONGEST_TEXT) : code.s(length);
  return {
    block: NO_BLOCK,
    area: layout.areaOf(variable),
    offset: 0,
    index,
    isAligned: false,
    length: size,
    longest: length || LONGEST_TEXT,
  };
}

function advanced({ code }: Context, text: Characters, distance: Temp, isAligned: boolean): Characters {
  if (distance.constant !== undefined)
    return { ...text, offset: text.offset + Number(BigInt.asIntN(32, distance.constant)) };
  return { ...text, index: code.compute('add', text.index, distance), isAligned: text.isAligned && isAligned };
}

/** A variable, an element or a substring. A whole array gives its first element. */
export function locateCharacters(context: Context, reference: Reference): Characters {
  const { code } = context;
  let text = wholeVariable(context, reference);
  if (reference.subscripts.length > 0) {
    const distance = multiplyIntegers(code, code.compute('widen', elementNumber(context, reference)), text.length);
    text = advanced(context, text, distance, text.longest % 8 === 0);
  }
  const { substring } = reference;
  if (substring === undefined) return text;
  const skipped = code.compute(
    'subtract',
    substring.first ? context.wordsOf(substring.first)[0] : code.s(1),
    code.s(1),
  );
  const isSingle = substring.first !== undefined && isSame(substring.first, substring.last);
  const span = isSingle
    ? code.s(1)
    : code.compute('subtract', substring.last ? context.wordsOf(substring.last)[0] : text.length, skipped);
  // A substring that ends before it starts is empty.
  const length = code.compute('ifMinus', span, code.s(0), span);
  const longest = length.constant === undefined ? text.longest : Math.min(LONGEST_TEXT, Number(length.constant));
  return { ...advanced(context, text, skipped, false), length, longest };
}

/** Whether two ends of a substring are the same scalar variable, as in `LINE(I:I)`. */
function isSame(first: Reference['subscripts'][number], last: typeof first | undefined): boolean {
  return (
    first.kind === 'reference' &&
    last?.kind === 'reference' &&
    first.variable === last.variable &&
    first.subscripts.length === 0
  );
}

export function inMemory(context: Context, text: Text): Characters {
  const { code, routine } = context;
  if (isInMemory(text)) return text;
  if (typeof text !== 'string') {
    const memory = context.layout.scratch(1);
    code.store(memory, shortWord(context, text) as Temp);
    return charactersAt(context, memory, code.s(1), 1);
  }
  // It is stored as a Hollerith constant is, with a zero word after it, so that a callee may ignore its length.
  const site = routine.addTable([...textToWords(text, ' '), 0n].map((bits) => ({ bits })));
  return charactersAt(
    context,
    { ...site, area: { kind: 'local', owner: site, first: 0, last: 0, name: '' } },
    code.s(text.length),
    text.length,
  );
}

/** The word that holds the first character, and that character's place in it from 0. */
export function firstWord({ code }: Context, { block, area, offset, index, isAligned }: Characters): [Location, Temp] {
  const position = isAligned ? index : code.compute('add', index, code.s(offset));
  const memory = { block, offset: isAligned ? offset >> 3 : 0, area };
  const place = isAligned ? code.s(offset & 7) : code.compute('and', position, code.s(7));
  return [{ memory, index: code.compute('narrow', code.shift(position, -3)) }, place];
}

/** The word that passes some characters as an argument. */
export function descriptorOf(context: Context, text: Characters): ListWord {
  const { code } = context;
  const [{ memory, index }, place] = firstWord(context, text);
  const fields = code.compute('or', code.shift(text.length, LENGTH_SHIFT), code.shift(place, FIRST_SHIFT));
  if (fields.constant !== undefined && index.constant !== undefined && isFixed(context, memory.block))
    return { bits: fields.constant, plus: { block: memory.block, offset: memory.offset + Number(index.constant) } };
  const base =
    memory.block === NO_BLOCK ? code.a(memory.offset) : code.address({ block: memory.block, offset: memory.offset });
  return code.compute('or', fields, code.compute('widen', code.compute('add', base, index)));
}

/** The length of characters that are known not to cross from one word to the next. */
function lengthInWord({ length, isAligned, offset }: Characters): number | undefined {
  const count = Number(length.constant ?? 0n);
  return count === 1 || (count > 0 && isAligned && (offset & 7) + count <= 8) ? count : undefined;
}

/** Text that lies within a word, at the left of one that is filled with blanks. Undefined for any other. */
export function shortWord(context: Context, text: Text): Temp | undefined {
  const { code } = context;
  if (typeof text === 'string') return text.length <= 8 ? code.s(textToWord(text, ' ')) : undefined;
  if (!isInMemory(text)) return code.compute('or', code.shift(text.code, 56), code.s(BLANKS >> 8n));
  const count = lengthInWord(text);
  if (count === undefined) return undefined;
  const [{ memory, index }, place] = firstWord(context, text);
  const word = code.compute('shiftLeft', code.load('S', memory, index), code.compute('narrow', code.shift(place, 3)));
  return code.compute('or', code.compute('and', word, code.s(leftMask(count))), code.s(BLANKS & ~leftMask(count)));
}

/** The code of the first character. */
export function firstCode(context: Context, text: Text): Temp {
  const first = isInMemory(text) ? { ...text, length: context.code.s(1) } : typeof text === 'string' ? text[0] : text;
  return context.code.shift(shortWord(context, first) as Temp, -56);
}

function storeShort(context: Context, target: Characters, count: number, word: Temp): void {
  const { code } = context;
  const [{ memory, index }, place] = firstWord(context, target);
  const bits = code.compute('narrow', code.shift(place, 3));
  const mask = code.compute('shiftRight', code.s(leftMask(count)), bits);
  const kept =
    count === 8 ? code.s(0) : code.compute('and', code.load('S', memory, index), code.compute('eqv', mask, code.s(0)));
  code.store(
    memory,
    code.compute('or', kept, code.compute('and', code.compute('shiftRight', word, bits), mask)),
    index,
  );
}

function moveByLibrary(context: Context, target: Characters, pieces: readonly Characters[]): void {
  const { code, arithmetic } = context;
  const [result, ...operands] = [target, ...pieces].map((text) => inRegister(context, descriptorOf(context, text)));
  code.unless('zero', target.length, (): void => {
    for (const [i, { length }] of pieces.entries())
      code.unless('zero', length, () => arithmetic.callByValue('$MOVE', [result, operands[i]], 0, 'memory'));
    arithmetic.callByValue('$PAD', [result], 0, 'memory');
  });
}

/** The pieces one after another, in new memory. */
export function joined(context: Context, pieces: readonly Text[]): Characters {
  const { code } = context;
  const stored = pieces.map((piece) => inMemory(context, piece));
  const longest = Math.max(
    1,
    Math.min(
      LONGEST_TEXT,
      stored.reduce((sum, piece) => sum + piece.longest, 0),
    ),
  );
  const sum = stored.reduce((total, { length }) => code.compute('add', total, length), code.s(0));
  const length = code.compute('ifMinus', code.compute('subtract', code.s(longest), sum), code.s(longest), sum);
  const result = scratchCharacters(context, length, longest);
  moveByLibrary(context, result, stored);
  return result;
}

/** Stores the pieces one after another, cut or filled with blanks to the target's length. */
export function assignText(context: Context, target: Characters, pieces: readonly Text[]): void {
  const count = pieces.length === 1 ? lengthInWord(target) : undefined;
  const word = count && shortWord(context, typeof pieces[0] === 'string' ? pieces[0].slice(0, count) : pieces[0]);
  if (count && word) storeShort(context, target, count, word);
  // A later piece that is part of the target would be overwritten before its turn.
  else if (pieces.some((piece, i) => i > 0 && isInMemory(piece) && piece.area.owner === target.area.owner))
    moveByLibrary(context, target, [joined(context, pieces)]);
  else
    moveByLibrary(
      context,
      target,
      pieces.map((piece) => inMemory(context, piece)),
    );
}

/** As an operand of the library's comparisons, to which a length of 0 would mean Hollerith text. */
export function comparableDescriptor(context: Context, text: Text): Temp {
  const { code } = context;
  const stored = inMemory(context, text);
  const descriptor = inRegister(context, descriptorOf(context, stored));
  if (stored.length.constant) return descriptor;
  return code.compute(
    'ifZero',
    stored.length,
    inRegister(context, descriptorOf(context, inMemory(context, ' '))),
    descriptor,
  );
}
