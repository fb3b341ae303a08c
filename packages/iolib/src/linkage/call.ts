// A compiled program's call, as the CFT calling sequence lays it out.
import type { DatasetName, Job } from '@coslib/syslib';
import { CosError, type Registers } from '@coslib/word';
import { getCharacters, setCharacters } from '../items/characters.ts';
import type { WordType } from '../items/items.ts';

/** One call from a compiled program to an I/O entry. */
export interface IoCall {
  /** The name that was called, such as `%$WFV%`. */
  readonly spelling: string;
  /** The program's memory, from its address 0. It must stay the same array until the statement ends. */
  readonly memory: BigUint64Array;
  /** The words of the argument list, after its header. */
  readonly args: ArrayLike<bigint>;
  /** The processor's registers, in which some entries take and return values. */
  readonly registers: Registers;
  /** How far past the entry point the call landed, in parcels: 3 for each step of the type. */
  readonly offset: number;
}

/** Serves a call. The result is the parcel address of an END= or ERR= label to go to, or undefined to return. */
export type IoEntry = (job: Job, call: IoCall) => number | undefined;

/** Where CHARACTER data lies, in characters from address 0. */
export interface CharacterArgument {
  readonly first: number;
  /** 0 for anything but CHARACTER data. */
  readonly length: number;
}

export type ItemType = WordType | 'character';

const ADDRESS_MASK = 0xff_ffffn;
const TYPES_BY_STEP: readonly ItemType[] = [
  'untyped',
  'integer',
  'real',
  'double',
  'complex',
  'logical',
  'character',
  'short',
];
const TYPE_CODES: readonly number[] = [0, 1, 2, 19, 20, 5, 6, 7];

export function addressIn(word: bigint): number {
  return Number(word & ADDRESS_MASK);
}

export function charactersIn(word: bigint): CharacterArgument {
  return {
    first: 8 * addressIn(word) + (Number((word >> 24n) & 63n) >> 3),
    length: Number((word >> 30n) & 0x1_ffffn) >> 3,
  };
}

export function typeOfCode({ spelling }: IoCall, code: number): ItemType {
  const type = TYPES_BY_STEP[TYPE_CODES.indexOf(code)];
  if (type === undefined) throw new CosError('IO027', `${spelling}: ${code} is not a type code`);
  return type;
}

export function typeOfOffset(call: IoCall): ItemType {
  return typeOfCode(call, TYPE_CODES[call.offset / 3] ?? -1);
}

/** Words of the program's memory, which must all exist. */
export function wordsAt({ spelling, memory }: IoCall, address: number, count: number): BigUint64Array {
  if (address >= 0 && count >= 0 && address + count <= memory.length) return memory.subarray(address, address + count);
  throw new CosError(
    'AB054',
    `${spelling}: words ${address} to ${address + count - 1} are not all in the program's memory`,
  );
}

/** An option that is left out has no word in the list, or a zero one. */
export function isGiven(call: IoCall, index: number): boolean {
  return (call.args[index] ?? 0n) !== 0n;
}

export function argumentWords(call: IoCall, index: number, count: number = 1): BigUint64Array {
  if (!isGiven(call, index)) throw new CosError('SL100', `${call.spelling}: argument ${index + 1} is missing`);
  return wordsAt(call, addressIn(call.args[index]), count);
}

export function integerArgument(call: IoCall, index: number): number {
  return Number(BigInt.asIntN(64, argumentWords(call, index)[0]));
}

export function storeInteger(call: IoCall, index: number, value: number): void {
  if (isGiven(call, index)) argumentWords(call, index)[0] = BigInt(value);
}

/** The parcel address of an END= or ERR= label. */
export function labelArgument(call: IoCall, index: number): number | undefined {
  return isGiven(call, index) ? addressIn(argumentWords(call, index)[0]) : undefined;
}

/** CHARACTER or Hollerith text without its fill. Hollerith text ends at a blank or a null, within two words. */
export function textArgument(call: IoCall, index: number): string | undefined {
  if (!isGiven(call, index)) return undefined;
  const { first, length } = charactersIn(call.args[index]);
  return getCharacters(call.memory, first, length || 16)
    .replace(length > 0 ? /\0.*/s : /[ \0].*/s, '')
    .trimEnd();
}

export function storeText(call: IoCall, index: number, text: string): void {
  if (!isGiven(call, index)) return;
  const { first, length } = charactersIn(call.args[index]);
  wordsAt(call, Math.floor((first + (length || 8) - 1) / 8), 1);
  setCharacters(call.memory, first, text.padEnd(length || 8).slice(0, length || 8));
}

export function unitArgument(call: IoCall): DatasetName {
  const word = argumentWords(call, 0)[0];
  if (charactersIn(call.args[0]).length > 0) return textArgument(call, 0) as string;
  return word >> 63n === 1n ? Number(BigInt.asIntN(64, word)) : word;
}
