// CFT's calling sequences, as the called routine sees them.

import { CosError } from '@coslib/word';
import type { Cpu } from '../machine/cpu.ts';
import { bitsOf } from '../object/bit-fields.ts';
import type { CallingSequence } from '../object/module.ts';
import { nameInWord } from '../object/names.ts';

/** One word of an argument list. */
export interface CallArgument {
  readonly word: bigint;
  /** A word address; a parcel address for a procedure; 0 for an argument left out. */
  readonly address: number;
  /** For CHARACTER data, its length and where it starts in its first word. Otherwise both are 0. */
  readonly bitLength: number;
  readonly bitOffset: number;
}

/** One active routine. */
export interface Frame {
  /** The word before the entry, where compiled code keeps the routine's name. */
  readonly name: string;
  /** The word address of the entry. */
  readonly entry: number;
  /** The parcel address in the caller to which the routine will return. */
  readonly returnTo: number;
  /** The caller's source line, or 0. */
  readonly line: number;
  /** The address of the routine's argument list. */
  readonly list: number;
}

/** The words below an entry that can take arguments in the 1.10 sequence. */
export const OLD_ARGUMENT_WORDS = 32;
/** FORTRAN allowed 511. */
const MOST_ARGUMENTS = 511;

function decodeArgument(word: bigint): CallArgument {
  return { word, address: bitsOf(word, 40, 63), bitLength: bitsOf(word, 17, 33), bitOffset: bitsOf(word, 34, 39) };
}

/**
 * Reads the arguments of a call by address that has just reached its entry.
 *
 * @param cpu The processor that made the call.
 * @param sequence `1.11` if A6 points to the list. `1.10` if the list lies below the entry: it then has no count, so it
 *   ends at its last address, and is cleared for the next call.
 * @param entry The word address of the entry.
 * @returns Each argument's address, and for CHARACTER data its length and first bit.
 * @throws `BAD_CALL` if A6 does not point to an argument list.
 * @throws `OPERAND_RANGE` if the list is outside the field.
 */
export function takeArguments(cpu: Cpu, sequence: CallingSequence, entry: number): CallArgument[] {
  const { memory } = cpu;
  if (sequence === '1.10') {
    const slots = memory.view(entry - OLD_ARGUMENT_WORDS, OLD_ARGUMENT_WORDS);
    const words = [...slots].reverse();
    slots.fill(0n);
    return words.slice(0, words.findLastIndex((word) => word !== 0n) + 1).map(decodeArgument);
  }
  const list = cpu.registers.a[6];
  const header = memory.read(list);
  const count = bitsOf(header, 1, 1) === 1 ? 0 : bitsOf(header, 40, 63);
  if (count > MOST_ARGUMENTS) {
    const message = `A6 does not point to an argument list: word ${list.toString(8)} counts ${count} arguments`;
    throw new CosError('BAD_CALL', message);
  }
  return Array.from(memory.view(list + 1, count), decodeArgument);
}

/**
 * Finds the line of source from which a call was made.
 *
 * @param cpu The processor whose memory holds the call's argument list.
 * @param list The word address of that list.
 * @returns The line in its header, or 0 if there is none.
 */
export function lineOfCall(cpu: Cpu, list: number): number {
  const header = list > 0 ? (cpu.memory.words[list] ?? 0n) : 0n;
  return bitsOf(header, 40, 63) <= MOST_ARGUMENTS && bitsOf(header, 2, 15) === 0 ? bitsOf(header, 16, 39) : 0;
}

/**
 * Follows the chain of save areas from B02, to find the routines that are active.
 *
 * @param cpu The processor whose calls are wanted.
 * @param most How many routines to go up. Default all.
 * @returns Those that have saved their registers, innermost first. A damaged chain ends the list early.
 */
export function activeFrames(cpu: Cpu, most: number = Number.POSITIVE_INFINITY): Frame[] {
  const { words } = cpu.memory;
  const frames: Frame[] = [];
  const seen = new Set([0]);
  let list = cpu.registers.b[1];
  for (let area = cpu.registers.b[2]; frames.length < most && !seen.has(area) && area + 4 <= words.length; ) {
    seen.add(area);
    const [entry, returnTo, callersList, callersArea] = Array.from(words.subarray(area, area + 4), (word) =>
      bitsOf(word, 40, 63),
    );
    if (entry === 0 || entry >= words.length) break;
    frames.push({ name: nameInWord(words[entry - 1]), entry, returnTo, line: lineOfCall(cpu, list), list });
    [list, area] = [callersList, callersArea];
  }
  return frames;
}
