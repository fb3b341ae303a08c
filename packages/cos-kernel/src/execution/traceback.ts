// Where a program is, for people: the instruction, the chain of calls and the registers.
import { type Cpu, decodeInstruction, formatParcelAddress } from '@coslib/core-cpu';
import { activeFrames, lineOfCall } from '@coslib/core-cpu/library';
import type { CallLevel } from '@coslib/syslib';
import { describeChain, describeWord } from '@coslib/syslib/library';
import { octalWord } from '@coslib/word/library';
import type { Image } from '../loader/link.ts';
import { routineAt } from '../loader/places.ts';
import { stubAt } from '../loader/stubs.ts';
import { JCB } from '../system/tables.ts';

const CALL_PARCELS = 2;

/** The active calls, innermost first, for a CPU whose last instruction was at `at`: all, or the first `most`. */
export function callLevels(image: Image, cpu: Cpu, at: number, most: number = Infinity): CallLevel[] {
  const frames = activeFrames(cpu, most + 1).map((frame) => ({
    ...frame,
    name: routineAt(image, 4 * frame.entry)?.name ?? frame.name,
  }));
  const stub = stubAt(cpu.memory.words, at >> 2);
  const here = stub?.name ?? routineAt(image, at)?.name;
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
  return frames.slice(0, most).map(({ name, entry, returnTo, line, list }, i): CallLevel => {
    const calledAt = Math.max(0, returnTo - CALL_PARCELS);
    const caller =
      returnTo <= 4 * JCB.returnPoint ? undefined : (routineAt(image, calledAt)?.name ?? frames[i + 1]?.name ?? '?');
    return { name, entry, caller, calledAt, place: formatParcelAddress(calledAt), line, list };
  });
}

function describeRegisters({ registers: { a, b, s, vl, vm } }: Cpu): string[] {
  return [
    ...Array.from(a, (_, i) => `A${i} ${a[i].toString(8).padStart(8, '0')}  S${i} ${describeWord(s[i])}`),
    `B00 ${formatParcelAddress(b[0])}  B01 ${b[1].toString(8)}  B02 ${b[2].toString(8)}  VL ${vl}  VM ${octalWord(vm)}`,
  ];
}

/** The place of a fault, its traceback and the registers. */
export function describeFault(image: Image, cpu: Cpu, at: number): string[] {
  const { words } = cpu.memory;
  const levels = callLevels(image, cpu, at);
  const lines = [...describeChain(levels), ...describeRegisters(cpu)];
  if (stubAt(words, at >> 2)) return lines;
  const instruction = at >> 2 < words.length ? decodeInstruction(words, at) : undefined;
  const name = routineAt(image, at)?.name ?? levels[0]?.name;
  const place = `at ${formatParcelAddress(at)}${name ? ` in ${name}` : ''}`;
  return [instruction ? `${place}: ${instruction.result} ${instruction.operand}`.trimEnd() : place, ...lines];
}
