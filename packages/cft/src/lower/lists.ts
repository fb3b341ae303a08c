// Argument lists, and other tables of addresses. The loader fills in whatever it can, and the code stores the rest.
import { displaced } from '../ir/builder.ts';
import { FRAME, type Memory, NO_BLOCK, type Site, type TableWord, type Temp } from '../ir/ir.ts';
import type { Value } from './arithmetic.ts';
import type { Context, Location } from './context.ts';

export type ListWord = TableWord | Temp;

/** Whether the loader knows where a block is. */
export function isFixed({ routine }: Context, block: number): boolean {
  return block !== NO_BLOCK && !(block === FRAME && routine.hasStack);
}

/** In bank A. */
export function addressOf({ code }: Context, { memory: { block, offset }, index }: Location): Temp {
  return code.compute('add', block === NO_BLOCK ? code.a(offset) : code.address({ block, offset }), index);
}

export function wordForLocation(context: Context, location: Location): ListWord {
  const { memory, index } = location;
  if (index.constant === undefined || !isFixed(context, memory.block))
    return context.code.compute('widen', addressOf(context, location));
  return { bits: 0n, plus: displaced(memory, index.constant) };
}

export function wordForSite(context: Context, site: Site): ListWord {
  return isFixed(context, site.block)
    ? { bits: 0n, plus: site }
    : context.code.compute('widen', context.code.address(site));
}

export function inRegister({ code }: Context, word: ListWord): Temp {
  if ('bank' in word) return word;
  // Widening would spread the top bit of a parcel address, which may be set.
  const address = word.plus && code.compute('widen', code.address(word.plus));
  return code.compute(
    'or',
    code.s(word.bits),
    address && word.plus && !('block' in word.plus)
      ? code.compute('and', address, code.s(2 ** 24 - 1))
      : (address ?? code.s(0)),
  );
}

/** Where a table of these words is. One that changes cannot be shared by two calls, so with a stack it goes there. */
export function makeTable(context: Context, words: readonly ListWord[]): Memory {
  const { routine, code, layout } = context;
  const isOnStack = routine.hasStack && words.some((word) => 'bank' in word);
  const site = isOnStack ? undefined : routine.addTable(words.map((word) => ('bank' in word ? { bits: 0n } : word)));
  const memory: Memory = site
    ? { ...site, area: { kind: 'local', owner: site, first: 0, last: 0, name: '' } }
    : layout.scratch(words.length);
  for (const [i, word] of words.entries())
    if (isOnStack || 'bank' in word) code.store(displaced(memory, i), inRegister(context, word));
  return memory;
}

/** The address of a copy of a value. Each constant has its own, since a callee may store in it. */
export function wordForValue(context: Context, value: Value): ListWord {
  if (value.every(({ constant }) => constant !== undefined))
    return wordForSite(context, context.routine.addTable(value.map(({ constant }) => ({ bits: constant as bigint }))));
  const memory = context.layout.scratch(value.length);
  for (const [i, word] of value.entries()) context.code.store(displaced(memory, i), word);
  return wordForSite(context, memory);
}

/** Calls an external, or the parcel address in a temporary, and gives `words` registers from S1. */
export function callByAddress(
  context: Context,
  callee: string | Temp,
  args: readonly ListWord[],
  words: number = 0,
  parcels: number = 0,
): Temp[] {
  const { routine, code } = context;
  const list = makeTable(context, [{ bits: routine.listHeader(args.length) }, ...args]);
  const outputs = Array.from({ length: words }, () => code.temp('S'));
  const [name, inputs] = typeof callee === 'string' ? [callee, []] : [undefined, [callee]];
  code.emit({ kind: 'call', name, parcels, list, changes: 'memory' }, inputs, outputs);
  return outputs;
}
