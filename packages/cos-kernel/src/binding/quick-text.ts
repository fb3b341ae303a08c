// The calls that compiled code makes to move, compare and search CHARACTER data, whose arguments are all descriptors.
// As with the other quick calls, anything unusual is left to the general one.
import type { Linkage, Signature } from '@coslib/word/signature';
import { type Call, countInList, MASK_24, TRUE } from './call.ts';

/** Whether a routine only reads texts, or words in registers, and gives at most one word. */
export function canBeQuickText({ group, args, result = 'word' }: Signature, linkage: Linkage): boolean {
  return (
    group === 'character' &&
    linkage.registers === undefined &&
    ['word', 'logical', 'integer'].includes(result) &&
    args.every(({ type, direction }) => direction === 'in' && (type === 'text' || linkage.call === 'value'))
  );
}

/** A descriptor has the length in bits in bits 17-33, the first bit in 34-39 and the word address in 40-63. */
function textAt(memory: Int32Array, descriptors: Int32Array, at: number): string | undefined {
  const [low, high] = [descriptors[at], descriptors[at + 1]];
  const bits = ((high & 0x7fff) << 2) | (low >>> 30);
  const start = 8 * (low & MASK_24) + ((low >>> 27) & 7);
  const end = start + (bits >> 3);
  if (end === start || end > 4 * memory.length) return undefined;
  let text = '';
  // A word's first character is the top byte of its second half.
  for (let i = start; i < end; i++) text += String.fromCharCode((memory[(i >> 2) ^ 1] >>> (24 - 8 * (i & 3))) & 0xff);
  return text;
}

/** Makes a function that serves a call, or gives false having done nothing. */
export function quickText({ args, needsJob, run }: Signature, linkage: Linkage): (call: Call) => boolean {
  const byValue = linkage.call === 'value';
  return ({ program: { job, space }, task, cpu: { registers }, stub }): boolean => {
    const { halves } = space;
    const list = registers.a[6];
    if (!byValue && (stub.sequence !== '1.11' || countInList(halves, list) !== args.length)) return false;
    const values: unknown[] = needsJob ? [job] : [];
    for (let i = 1; i <= args.length; i++) {
      if (args[i - 1].type === 'word') values.push(registers.s[i]);
      else values.push(byValue ? textAt(halves, task.scalarHalves, 2 * i) : textAt(halves, halves, 2 * (list + i)));
    }
    if (values.includes(undefined)) return false;
    const result = (run as (...values: unknown[]) => bigint | number | boolean | undefined)(...values);
    registers.s[1] = result === true ? TRUE : BigInt(result ?? 0);
    return true;
  };
}
