// Where a program is, for people: the instruction, the chain of calls and the registers.
import { activeFrames, type Cpu, decodeInstruction, formatParcelAddress } from '@coslib/core-cpu';
import { lineOfCall } from '@coslib/core-cpu/library';
import { formatCray } from '@coslib/word';
import type { Image } from '../loader/link.ts';
import { routineAt } from '../loader/map.ts';
import { stubAt } from '../loader/stubs.ts';
import { JCB } from '../system/tables.ts';

/** One call that has not returned. */
export interface Level {
  readonly name: string;
  /** A word address. */
  readonly entry: number;
  /** Undefined for the main program or a task's first routine. */
  readonly caller: string | undefined;
  /** The parcel address of the call. */
  readonly calledAt: number;
  readonly line: number;
  /** The address of its argument list. */
  readonly list: number;
}

const MOST_LEVELS_SHOWN = 40;
const CALL_PARCELS = 2;

/** The active calls, innermost first, for a CPU whose last instruction was at `at`. */
export function callLevels(image: Image, cpu: Cpu, at: number): Level[] {
  const frames = activeFrames(cpu).map((frame) => ({
    ...frame,
    name: routineAt(image, 4 * frame.entry) ?? frame.name,
  }));
  const stub = stubAt(cpu.memory.words, at >> 2);
  const here = stub?.name ?? routineAt(image, at);
  // A library routine, or one that saves no registers, is not in the chain, but B00 still says who called it.
  if (here !== undefined && (stub || here !== frames[0]?.name)) {
    const line = stub?.sequence === '1.11' ? lineOfCall(cpu, cpu.registers.a[6]) : 0;
    frames.unshift({
      name: here,
      entry: stub?.entry ?? at >> 2,
      returnTo: cpu.registers.b[0],
      line,
      list: cpu.registers.a[6],
    });
  }
  return frames.map(({ name, entry, returnTo, line, list }, i): Level => {
    const calledAt = Math.max(0, returnTo - CALL_PARCELS);
    const caller =
      returnTo <= 4 * JCB.returnPoint ? undefined : (routineAt(image, calledAt) ?? frames[i + 1]?.name ?? '?');
    return { name, entry, caller, calledAt, line, list };
  });
}

export function describeLevels(levels: readonly Level[]): string[] {
  const lines = levels.flatMap(({ name, caller, calledAt, line }) =>
    caller === undefined
      ? []
      : `${name} was called by ${caller} at ${formatParcelAddress(calledAt)}${line > 0 ? ` (line ${line})` : ''}`,
  );
  const hidden = lines.length - MOST_LEVELS_SHOWN;
  return hidden > 0 ? [...lines.slice(0, MOST_LEVELS_SHOWN), `and ${hidden} more calls`] : lines;
}

/** A word as a number, if it is a normalised real or a small integer. */
function gloss(word: bigint): string {
  const exponent = Number(word >> 48n) & 0x7fff;
  if (exponent >= 0x2000 && exponent < 0x6000 && (word >> 47n) & 1n) return formatCray(word);
  return BigInt.asIntN(47, word) === BigInt.asIntN(64, word) ? String(BigInt.asIntN(64, word)) : '';
}

export function describeRegisters({ registers: { a, b, s, vl, vm } }: Cpu): string[] {
  const octal = (value: number | bigint, digits: number): string => value.toString(8).padStart(digits, '0');
  return [
    ...Array.from(a, (_, i) => `A${i} ${octal(a[i], 8)}  S${i} ${octal(s[i], 22)}  ${gloss(s[i])}`.trimEnd()),
    `B00 ${formatParcelAddress(b[0])}  B01 ${b[1].toString(8)}  B02 ${b[2].toString(8)}  VL ${vl}  VM ${octal(vm, 22)}`,
  ];
}

/** The place of a fault, its traceback and the registers. */
export function describeFault(image: Image, cpu: Cpu, at: number): string[] {
  const { words } = cpu.memory;
  const levels = callLevels(image, cpu, at);
  const lines = [...describeLevels(levels), ...describeRegisters(cpu)];
  if (stubAt(words, at >> 2)) return lines;
  const instruction = at >> 2 < words.length ? decodeInstruction(words, at) : undefined;
  const name = routineAt(image, at) ?? levels[0]?.name;
  const place = `at ${formatParcelAddress(at)}${name ? ` in ${name}` : ''}`;
  return [instruction ? `${place}: ${instruction.result} ${instruction.operand}`.trimEnd() : place, ...lines];
}
