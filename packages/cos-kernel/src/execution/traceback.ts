// Where a program is, for people: the instruction, the chain of calls and the registers.
import { type Cpu, decodeInstruction, formatParcelAddress } from '@coslib/core-cpu';
import { activeFrames, lineOfCall, sourcePlaceOf } from '@coslib/core-cpu/library';
import type { CallLevel } from '@coslib/syslib';
import { describeChain, describeWord } from '@coslib/syslib/library';
import { octalWord } from '@coslib/word/library';
import type { Image } from '../loader/link.ts';
import { routineAt } from '../loader/places.ts';
import { stubAt } from '../loader/stubs.ts';
import { JCB } from '../system/tables.ts';

const CALL_PARCELS = 2;
/** Of a longer chain, the middle is left out. */
const ENDS_SHOWN = 20;

/** `file:line`, if an address is in FORTRAN that coslib compiled. */
function sourceAt(image: Image, { memory }: Cpu, address: number): string | undefined {
  const routine = routineAt(image, address);
  const place = routine?.name === undefined ? undefined : sourcePlaceOf(memory.words, routine.address >> 2, address);
  return place && `${place.file}:${place.line}`;
}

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

/** A line for each call, innermost first. Those of a recursion from one place share a line. */
function describeCallers(image: Image, cpu: Cpu, levels: readonly CallLevel[]): string[] {
  const runs: { level: CallLevel; count: number }[] = [];
  for (const level of levels.filter(({ caller }) => caller !== undefined)) {
    const last = runs.at(-1);
    if (last?.level.calledAt === level.calledAt) last.count++;
    else runs.push({ level, count: 1 });
  }
  const describe = ({ level: { caller, calledAt, place }, count }: (typeof runs)[number]): string =>
    `called from ${sourceAt(image, cpu, calledAt) ?? place} in ${caller}${count > 1 ? `, ${count} times` : ''}`;
  if (runs.length <= 2 * ENDS_SHOWN) return runs.map(describe);
  const hidden = runs.slice(ENDS_SHOWN, -ENDS_SHOWN).reduce((sum, { count }) => sum + count, 0);
  return [
    ...runs.slice(0, ENDS_SHOWN).map(describe),
    `and ${hidden} more calls`,
    ...runs.slice(-ENDS_SHOWN).map(describe),
  ];
}

/** The place of a fault and its chain of calls. Only code without a table of lines shows instructions and registers. */
export function describeFault(image: Image, cpu: Cpu, at: number): string[] {
  const { words } = cpu.memory;
  const levels = callLevels(image, cpu, at);
  const stub = stubAt(words, at >> 2);
  const source = sourceAt(image, cpu, stub ? levels[0].calledAt : at);
  if (source !== undefined) {
    const name = stub ? levels[0].caller : levels[0].name;
    return [`at ${source} in ${name}`, ...describeCallers(image, cpu, levels.slice(stub ? 1 : 0))];
  }
  const placed = levels.map((level) => {
    const place = sourceAt(image, cpu, level.calledAt);
    return place === undefined ? level : { ...level, place, line: 0 };
  });
  const lines = [...describeChain(placed), ...describeRegisters(cpu)];
  if (stub) return lines;
  const instruction = at >> 2 < words.length ? decodeInstruction(words, at) : undefined;
  const name = routineAt(image, at)?.name ?? levels[0]?.name;
  const place = `at ${formatParcelAddress(at)}${name ? ` in ${name}` : ''}`;
  return [instruction ? `${place}: ${instruction.result} ${instruction.operand}`.trimEnd() : place, ...lines];
}
