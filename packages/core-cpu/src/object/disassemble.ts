import { octalWord, printableWord } from '@coslib/word/library';
import {
  decodeInstruction,
  formatInstruction,
  formatParcelAddress,
  type Instruction,
  octalConstant,
} from '../instructions/decode.ts';
import { readField } from './bit-fields.ts';
import type { ModuleText, ObjectModule, Relocation } from './module.ts';
import { entryAddress, placeText } from './place.ts';

/** What `disassemble` takes for code. */
export interface DisassembleOptions {
  /** Reads every word as code. By default only what the entries lead to is, and the rest is shown as data. */
  readonly all?: boolean;
}

/** One block, unrelocated, with what the module says about its places. */
interface BlockView {
  readonly words: BigUint64Array;
  readonly labels: ReadonlyMap<number, string>;
  /** By the parcel in which the field ends. */
  readonly relocations: ReadonlyMap<number, Relocation>;
  /** Parcel addresses at which code starts. */
  readonly roots: readonly number[];
}

const blockName = ({ blocks }: ObjectModule, block: number): string =>
  blocks[block].name || (blocks[block].kind === 'common' ? '//' : `#${block}`);

function endOf(text: ModuleText): number {
  if (text.kind === 'repeat') return text.offset + 1 + text.stride * text.copies;
  return text.offset + (text.kind === 'words' ? text.words.length : Math.ceil((text.firstBit + text.bits) / 64));
}

function viewBlock(module: ObjectModule, block: number): BlockView {
  const texts = module.texts.filter((text) => text.block === block);
  const bases = module.blocks.map(() => 0);
  const words = new BigUint64Array(texts.reduce((end, text) => Math.max(end, endOf(text)), 0));
  placeText({ ...module, texts }, bases, words);
  const entries = module.entries.filter((entry) => entry.block === block);
  const own = module.relocations.filter(
    (relocation) => relocation.block === block && relocation.lastBit < 64 * words.length,
  );
  const pointers = own.filter(({ parcel, external, target }) => parcel && !external && target === block);
  return {
    words,
    labels: new Map(entries.map((entry) => [entryAddress(entry, bases), entry.name])),
    relocations: new Map(own.map((relocation) => [relocation.lastBit >> 4, relocation])),
    roots: [
      ...entries.filter(({ parcel, start }) => parcel || start).map((entry) => entryAddress(entry, bases)),
      ...pointers.map(({ lastBit, width }) => Number(readField(words, lastBit, Math.min(width, 24)))),
    ],
  };
}

/** The parcel addresses of the instructions that the roots lead to. */
function findCode({ words, roots, relocations }: BlockView, absolute: boolean): Set<number> {
  const starts = new Set<number>();
  const pending = [...roots];
  for (let at = pending.pop(); at !== undefined; at = pending.pop()) {
    if (starts.has(at) || at >= 4 * words.length) continue;
    const { result, parcels, target, legal } = decodeInstruction(words, at);
    // After a call or exit that does not return there may be data, which is most often unaligned zeros or text.
    if (!legal || (result === 'ERR' && at % 4 !== 0 && !roots.includes(at))) continue;
    starts.add(at);
    if (result !== 'J' && result !== 'ERR') pending.push(at + parcels.length);
    if (target !== undefined && absolute && !relocations.has(at + 1)) pending.push(target);
  }
  return starts;
}

function* listBlock(module: ObjectModule, block: number, all: boolean): Generator<string> {
  const view = viewBlock(module, block);
  const { words, labels, relocations } = view;
  const starts = findCode(view, module.absolute);
  const symbolic = ({ external, target }: Relocation, offset: number): string => {
    const name = external ? module.externals[target] : blockName(module, target);
    return offset === 0 ? name : `${name}${offset < 0 ? '' : '+'}${octalConstant(offset)}`;
  };
  const decode = (at: number): Instruction =>
    decodeInstruction(words, at, (value, isTarget) => {
      const relocation = relocations.get(at + 1);
      const local = relocation === undefined || (!relocation.external && relocation.target === block);
      if (!local) return symbolic(relocation, value);
      return isTarget ? (labels.get(value) ?? formatParcelAddress(value)) : undefined;
    });
  const isData = (word: number): boolean =>
    all ? words[word] === 0n : [0, 1, 2, 3].every((parcel) => !starts.has(4 * word + parcel));

  for (let at = 0; at < 4 * words.length; ) {
    const word = at >> 2;
    if (at % 4 !== 0 || !isData(word)) {
      const instruction = all || starts.has(at) ? decode(at) : undefined;
      if (instruction) yield formatInstruction(instruction, labels.get(at));
      at += instruction?.parcels.length ?? 1;
      continue;
    }
    const head = `${word.toString(8).padStart(7)}${' '.repeat(18)}${(labels.get(at) ?? '').padEnd(9)}`;
    const relocation = relocations.get(at + 3);
    const isBlank = (next: number): boolean => words[next] === 0n && isData(next) && !relocations.has(4 * next + 3);
    let zeros = 0;
    while (isBlank(word + zeros) && (zeros === 0 || !labels.has(4 * (word + zeros)))) zeros++;
    const note = relocation ? `+ ${symbolic(relocation, 0)}` : printableWord(words[word]);
    yield zeros > 0 ? `${head}BSSZ      ${zeros}` : `${head}CON       O'${octalWord(words[word])} ; ${note}`;
    at += 4 * Math.max(1, zeros);
  }
}

/**
 * Lists a module as CAL: its entries and externals, then each block's code and data.
 *
 * @param module From `readModules`, `assemble` or the compiler.
 * @param options `all` reads every word as code. By default only what the entries lead to is.
 * @returns The lines, one at a time and without line ends.
 */
export function* disassemble(module: ObjectModule, options: DisassembleOptions = {}): Generator<string> {
  const { all = false } = options;
  const { name, absolute, product, callingSequence, entries, externals, blocks } = module;
  yield `* Module ${name}: ${absolute ? 'absolute' : 'relocatable'}, from ${product}, CFT ${callingSequence} calls`;
  if (entries.length > 0)
    yield `* Entries: ${entries.map((entry) => entry.name + (entry.start ? ' (start)' : '')).join(' ')}`;
  if (externals.length > 0) yield `* Externals: ${externals.join(' ')}`;
  for (const [block, { kind, length }] of blocks.entries()) {
    if (length === 0) continue;
    yield `* Block ${blockName(module, block)}: ${kind}, ${length} words`;
    yield* listBlock(module, block, all);
  }
}
