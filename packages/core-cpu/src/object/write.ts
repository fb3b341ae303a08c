// Writes the dialect of COS-Tools, whose loader makes programs for COS 1.17 from it.
import { packCharacters } from '@coslib/word';
import { badArgument } from '@coslib/word/library';
import { readField, wordOf } from './bit-fields.ts';
import {
  addressWidth,
  BLOCK_KINDS,
  BRT,
  DPT,
  type ModuleText,
  type ObjectModule,
  ORIGIN,
  PDT,
  PWT,
  type Relocation,
  TXT,
  XRT,
} from './module.ts';
import { wordOfName } from './names.ts';

const FIXED_WORDS = 20;
const HALF_WORD_PADDING = 0xffff_ffff;
/** COS-Tools counts this many words beyond the blocks in a relocatable's HLM, which no loader reads. */
const HLM_EXCESS = 32;

type Table = ArrayLike<bigint>;

function table(type: number, header: bigint, body: ArrayLike<bigint>): Table[] {
  return [[wordOf([3, type], [27, body.length + 1]) | header], body];
}

function stamp(parts: readonly number[], separator: string): bigint {
  return wordOfName(parts.map((part) => String(part % 100).padStart(2, '0')).join(separator));
}

function description(module: ObjectModule, date: Date): Table[] {
  const { blocks, entries, externals, absolute } = module;
  if (blocks.length > 127 || 3 * entries.length >= 2 ** 14 || externals.length >= 2 ** 14) {
    throw badArgument('writeModule', `${module.name} has more than 127 blocks, 5461 entries or 16383 externals`);
  }
  const fixed = new BigUint64Array(FIXED_WORDS);
  fixed[0] = BigInt(FIXED_WORDS);
  fixed[1] = wordOf([4, 1], [7, module.callingSequence === '1.11'], [8, 1]);
  fixed[12] = BigInt(blocks.reduce((total, { length }) => total + length, absolute ? 0 : HLM_EXCESS));
  fixed[17] = 3n;
  fixed[18] = wordOfName('CRAY-XMP');
  const body = [
    ...fixed,
    ...blocks.flatMap(({ name, kind, length }, i) => [
      wordOfName(name),
      absolute
        ? wordOf([0, 1], [39, ORIGIN], [63, length - ORIGIN])
        : wordOf([1, i === 0 && module.hadErrors], [9, BLOCK_KINDS.indexOf(kind)], [63, length]),
    ]),
    ...entries.flatMap(({ name, block, value, parcel, start }) => [
      wordOfName(name),
      wordOf([55, start], [62, block], [63, parcel]),
      BigInt(value),
    ]),
    ...externals.map(wordOfName),
    stamp([date.getMonth() + 1, date.getDate(), date.getFullYear()], '/'),
    stamp([date.getHours(), date.getMinutes(), date.getSeconds()], ':'),
    // The product word is how readers know the dialect. The version word says who wrote it.
    ...packCharacters('COS 1.1702/28/89'),
    ...['', absolute ? 'kLDR' : 'kCAL', 'coslib', '', '', '', ''].map(wordOfName),
  ];
  return table(PDT, wordOf([41, externals.length], [55, 3 * entries.length], [63, 2 * blocks.length]), body);
}

function textTable(text: ModuleText): Table[] {
  const place = wordOf([38, text.block], [63, text.offset]);
  if (text.kind === 'words') return table(TXT, place, text.words);
  if (text.kind === 'bits') return table(PWT, place, [wordOf([57, text.bits], [63, text.firstBit]), ...text.words]);
  return table(DPT, 0n, [wordOf([7, text.stride], [31, text.copies]) | place]);
}

/** A standard entry has no width of its own, so it serves another width only if no carry can tell them apart. */
function isStandard({ texts }: ObjectModule, { block, lastBit, width, parcel }: Relocation): boolean {
  if (lastBit % 16 !== 15 || lastBit < 31 || width < 22) return false;
  if (width === addressWidth(parcel)) return true;
  return texts.some((text) => {
    const bit = lastBit - 64 * text.offset;
    if (text.kind !== 'words' || text.block !== block || bit < 0 || bit >= 64 * text.words.length) return false;
    return readField(text.words, bit, width) < 2n ** 21n;
  });
}

function blockRelocations(module: ObjectModule, block: number): Table[] {
  const halves: number[] = [];
  const extended: bigint[] = [];
  for (const relocation of module.relocations) {
    const { target, parcel, lastBit, width } = relocation;
    if (relocation.external || relocation.block !== block) continue;
    if (isStandard(module, relocation))
      halves.push(Number(wordOf([38, target], [39, parcel], [63, (lastBit - 31) / 16])));
    else extended.push(wordOf([25, target], [31, width % 64], [32, parcel], [63, lastBit]));
  }
  const standard = Array.from({ length: Math.ceil(halves.length / 2) }, (_, i) =>
    wordOf([31, halves[2 * i]], [63, halves[2 * i + 1] ?? HALF_WORD_PADDING]),
  );
  return [standard, extended].flatMap((body, form) =>
    body.length === 0 ? [] : table(BRT, wordOf([28, form], [38, block]), body),
  );
}

/**
 * Writes a module as loader tables, in the dialect of COS-Tools.
 *
 * @param module The module to write.
 * @param date The moment to stamp it with, in local time. Default now.
 * @returns The words of one record of a relocatable or absolute dataset.
 * @throws `BAD_ARGUMENT` if it has more than 127 blocks, 5,461 entries or 16,383 externals.
 */
export function writeModule(module: ObjectModule, date: Date = new Date()): BigUint64Array {
  const externals = module.relocations
    .filter(({ external }) => external)
    .map(({ block, parcel, target, width, lastBit }) =>
      wordOf([12, block], [13, parcel], [27, target], [33, width % 64], [63, lastBit]),
    );
  const parts = [
    ...description(module, date),
    ...module.texts.flatMap(textTable),
    ...module.blocks.flatMap((_, block) => blockRelocations(module, block)),
    ...(externals.length === 0 ? [] : table(XRT, 0n, externals)),
  ];
  const words = new BigUint64Array(parts.reduce((total, part) => total + part.length, 0));
  let at = 0;
  for (const part of parts) {
    words.set(part, at);
    at += part.length;
  }
  return words;
}
