import { badArgument, checkArray, checkRange } from '@coslib/word/library';
import { allForms, encodingOf, type Form, LONG_LOAD_BIT, REGISTER_PLACEHOLDER } from './forms.ts';

/** One decoded X-MP instruction. */
export interface Instruction {
  /** Its parcel address. */
  readonly at: number;
  /** One parcel or two. */
  readonly parcels: readonly number[];
  /** CAL's result and operand fields. A parcel that is no instruction is written as VWD. */
  readonly result: string;
  readonly operand: string;
  /** False if the parcel is no instruction. */
  readonly legal: boolean;
  /** The parcel address that a jump or call goes to. */
  readonly target?: number;
}

/** Text to show for the value in an instruction, in place of the number. */
export type ValueNamer = (value: number, isTarget: boolean) => string | undefined;

/**
 * Writes a parcel address as Cray's listings do.
 *
 * @param address 4 times the word address, plus 0 to 3.
 * @returns The word in octal, then a, b, c or d, as in `200c`.
 */
export function formatParcelAddress(address: number): string {
  return (address >> 2).toString(8) + 'abcd'[address & 3];
}

export function octalConstant(value: number): string {
  return Math.abs(value) < 8 ? String(value) : `${value < 0 ? '-' : ''}O'${Math.abs(value).toString(8)}`;
}

export function parcelAt(words: BigUint64Array, address: number): number {
  return Number(((words[address >> 2] ?? 0n) >> BigInt(48 - 16 * (address & 3))) & 0xffffn);
}

function fits({ code, encoding, result, alias }: Form, parcel: number): boolean {
  if (alias) return false;
  const digits = parcel.toString(8).padStart(6, '0');
  const agrees = (place: string, n: number): boolean =>
    place === 'x' || digits[n] === (place <= '7' ? place : digits[code.indexOf(place)]);
  if (![...code].every(agrees)) return false;
  if (code.startsWith('01')) return (encoding === 'ijkm') === ((parcel & LONG_LOAD_BIT) !== 0);
  return result !== 'SMjk' || digits[4] < '4';
}

let known: Map<number, Form | undefined> | undefined;

function formOf(parcel: number): Form | undefined {
  known ??= new Map();
  if (!known.has(parcel))
    known.set(
      parcel,
      allForms().find((form) => fits(form, parcel)),
    );
  return known.get(parcel);
}

/**
 * Decodes one X-MP instruction to CAL.
 *
 * @param words The memory or block that holds it.
 * @param at Where it starts, as a parcel address: 4 times the word address, plus 0 to 3.
 * @param nameValue May give a name to show for the constant or address in a two-parcel instruction.
 * @returns Its `parcels`, its `result` and `operand` fields, whether it is `legal`, and for a jump or call its
 *   `target`.
 * @throws `BAD_ARGUMENT` if `at` is outside `words`.
 */
export function decodeInstruction(words: BigUint64Array, at: number, nameValue?: ValueNamer): Instruction {
  checkArray('decodeInstruction', 'words', words, BigUint64Array, 0);
  checkRange('decodeInstruction', 'at', at, 0);
  if (at >= 4 * words.length) throw badArgument('decodeInstruction', `parcel ${at} is beyond ${words.length} words`);
  const first = parcelAt(words, at);
  const form = formOf(first);
  if (form === undefined)
    return { at, parcels: [first], result: 'VWD', operand: `16/${octalConstant(first)}`, legal: false };

  const parcels = form.parcels === 2 ? [first, parcelAt(words, at + 1)] : [first];
  const { shift, width, toValue } = encodingOf(form.encoding ?? '0');
  const value = toValue(((form.parcels === 2 ? (first << 16) | parcels[1] : first) >> shift) & (2 ** width - 1));
  const isTarget = form.encoding === 'parcel';
  const digits = first.toString(8).padStart(6, '0');
  const registerNumber = (places: string): string => digits.substr(2 + 'hijk'.indexOf(places[0]), places.length);
  const expression = (): string =>
    form.parcels === 2 ? (nameValue?.(value, isTarget) ?? octalConstant(value)) : String(value);
  const fill = (field: string): string =>
    field.replace(REGISTER_PLACEHOLDER, (_, bank, places) => bank + registerNumber(places)).replace('exp', expression);
  const instruction = { at, parcels, result: fill(form.result), operand: fill(form.operand), legal: true };
  return isTarget ? { ...instruction, target: value } : instruction;
}

/**
 * Lays an instruction out as one line of a trace or listing.
 *
 * @param instruction From `decodeInstruction`.
 * @param label A name to show in the location field.
 * @returns Its address, its parcels in octal, the label and the CAL.
 */
export function formatInstruction(instruction: Instruction, label = ''): string {
  const { at, parcels, result, operand } = instruction;
  const octal = parcels.map((parcel) => parcel.toString(8).padStart(6, '0')).join(' ');
  return `${formatParcelAddress(at).padStart(8)}  ${octal.padEnd(14)} ${label.padEnd(8)} ${result.padEnd(9)} ${operand}`.trimEnd();
}
