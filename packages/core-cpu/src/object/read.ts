// Loader tables come in two dialects. Cray's own number blocks from 2; those of COS-Tools number them from 0
// and name another end of a relocated field.
import { CosError } from '@coslib/word';
import { checkArray } from '@coslib/word/library';
import { MOST_WORDS } from '../machine/memory.ts';
import { bitsOf } from './bit-fields.ts';
import {
  addressWidth,
  BLOCK_KINDS,
  type Block,
  BRT,
  DFT,
  DPT,
  type Entry,
  type ModuleText,
  type ObjectModule,
  PDT,
  PWT,
  type Relocation,
  TXT,
  XRT,
} from './module.ts';
import { nameInWord } from './names.ts';

const TABLE_NAMES: Readonly<Record<number, string>> = {
  6: 'PWT',
  7: 'debug map',
  8: 'DFT',
  9: 'symbol table',
  11: 'DPT',
  12: 'XRT',
  13: 'BRT',
  14: 'TXT',
  15: 'PDT',
};
const COMMON_TYPE = 0;
const DYNAMIC_TYPE = 5;
const TASK_COMMON_TYPE = 6;
const PADDING_BLOCK = 0o177;

/** What is wrong with a table. `readModules` adds the place. */
class Damage extends Error {}

interface OpenModule extends ObjectModule {
  readonly texts: ModuleText[];
  readonly relocations: Relocation[];
}

interface Reading {
  readonly module: OpenModule;
  readonly cray: boolean;
  /** The words that its DPTs make. */
  copies: number;
}

function blockIndex({ module, cray }: Reading, number: number): number {
  if (module.absolute) return 0;
  const index = cray ? number - 2 : number;
  if (module.blocks[index] === undefined) throw new Damage(`it names block ${number}, which the module does not have`);
  return index;
}

function checkInside({ module }: Reading, block: number, firstWord: number, lastWord: number): void {
  const { length, name } = module.blocks[block];
  if (firstWord >= 0 && lastWord < length) return;
  throw new Damage(
    `it reaches word ${firstWord < 0 ? firstWord : lastWord} of block ${name || block}, which has ${length}`,
  );
}

function readBlock(nameWord: bigint, description: bigint, index: number): Block {
  const name = nameInWord(nameWord);
  const type = bitsOf(description, 0, 9);
  const length = bitsOf(description, 40, 63);
  if (index === 0) return { name, kind: 'mixed', length };
  // CFT gives its own blocks the type of a common, and marks them only by the # in their names.
  const common = [COMMON_TYPE, DYNAMIC_TYPE, TASK_COMMON_TYPE].includes(type) && !name.startsWith('#');
  if (common) return { name: name === '//' ? '' : name, kind: 'common', length };
  return { name, kind: (type !== COMMON_TYPE && BLOCK_KINDS[type]) || 'data', length };
}

function readDescription(table: BigUint64Array): Reading {
  const blocksAt = 1 + bitsOf(table[1] ?? 0n, 50, 63);
  const entriesAt = blocksAt + bitsOf(table[0], 56, 63);
  const externalsAt = entriesAt + bitsOf(table[0], 42, 55);
  const trailerAt = externalsAt + bitsOf(table[0], 28, 41);
  if (trailerAt > table.length) throw new Damage(`its lists need ${trailerAt} words, but it has ${table.length}`);
  if (blocksAt < 14 || entriesAt === blocksAt || (entriesAt - blocksAt) % 2 || (externalsAt - entriesAt) % 3) {
    throw new Damage('its lists have lengths that no module has');
  }
  const list = <T>(from: number, to: number, size: number, read: (at: number, index: number) => T): T[] =>
    Array.from({ length: (to - from) / size }, (_, index) => read(from + index * size, index));

  const program = table[blocksAt + 1];
  const absolute = bitsOf(program, 0, 0) === 1;
  const blocks = list(blocksAt, entriesAt, 2, (at, index) => readBlock(table[at], table[at + 1], index));
  // Loaders disagree on the length of an absolute block, but not on HLM.
  if (absolute) blocks.splice(0, blocks.length, { ...blocks[0], length: bitsOf(table[13], 40, 63) });
  const product = nameInWord(table[trailerAt + 5] ?? 0n);
  const entries: Entry[] = [];
  const module: OpenModule = {
    name: blocks[0].name || (entriesAt < externalsAt ? nameInWord(table[entriesAt]) : ''),
    absolute,
    hadErrors: bitsOf(program, 1, 1) === 1,
    callingSequence: bitsOf(table[2], 7, 7) === 1 ? '1.11' : '1.10',
    product,
    blocks,
    entries,
    externals: list(externalsAt, trailerAt, 1, (at) => nameInWord(table[at])),
    texts: [],
    relocations: [],
  };
  const reading = { module, cray: product !== 'kCAL' && product !== 'kLDR', copies: 0 };
  for (let at = entriesAt; at < externalsAt; at += 3) {
    entries.push({
      name: nameInWord(table[at]),
      block: blockIndex(reading, bitsOf(table[at + 1], 56, 62)),
      value: bitsOf(table[at + 2], 40, 63),
      parcel: bitsOf(table[at + 1], 63, 63) === 1,
      start: bitsOf(table[at + 1], 55, 55) === 1,
    });
  }
  return reading;
}

function placeOf(reading: Reading, word: bigint, wordsReached: number): { block: number; offset: number } {
  const block = blockIndex(reading, bitsOf(word, 32, 38));
  const offset = bitsOf(word, 40, 63);
  if (wordsReached > 0) checkInside(reading, block, offset, offset + wordsReached - 1);
  return { block, offset };
}

function readText(reading: Reading, type: number, table: BigUint64Array): void {
  const { texts } = reading.module;
  if (type === TXT) {
    texts.push({ kind: 'words', ...placeOf(reading, table[0], table.length - 1), words: table.subarray(1) });
  } else if (type === PWT) {
    const [bits, firstBit] = [bitsOf(table[1] ?? 0n, 28, 57), bitsOf(table[1] ?? 0n, 58, 63)];
    if (bits > 64 * (table.length - 2)) throw new Damage(`it is too short for its ${bits} bits`);
    const place = placeOf(reading, table[0], Math.ceil((firstBit + bits) / 64));
    texts.push({ kind: 'bits', ...place, firstBit, bits, words: table.subarray(2) });
  } else {
    for (const entry of table.subarray(1)) {
      const [stride, copies] = [bitsOf(entry, 0, 7), bitsOf(entry, 8, 31)];
      reading.copies += copies;
      if (reading.copies > 4 * MOST_WORDS) throw new Damage('it repeats more words than a memory holds');
      texts.push({ kind: 'repeat', ...placeOf(reading, entry, 1 + stride * copies), stride, copies: stride && copies });
    }
  }
}

function addRelocation(reading: Reading, relocation: Relocation): void {
  const { block, lastBit, width } = relocation;
  checkInside(reading, block, Math.floor((lastBit - width + 1) / 64), Math.floor(lastBit / 64));
  reading.module.relocations.push(relocation);
}

function readBlockRelocations(reading: Reading, table: BigUint64Array): void {
  const block = blockIndex(reading, bitsOf(table[0], 32, 38));
  const add = (number: number, parcel: boolean, lastBit: number, width: number): void =>
    addRelocation(reading, { block, lastBit, width, parcel, external: false, target: blockIndex(reading, number) });
  const extended = bitsOf(table[0], 28, 28) === 1;
  for (const word of table.subarray(1)) {
    if (extended) {
      const width = bitsOf(word, 26, 31) || 64;
      add(
        bitsOf(word, 19, 25),
        bitsOf(word, 32, 32) === 1,
        bitsOf(word, 34, 63) + (reading.cray ? width - 1 : 0),
        width,
      );
      continue;
    }
    for (const half of [bitsOf(word, 0, 31), bitsOf(word, 32, 63)]) {
      if (reading.cray ? half === 0 : half >>> 25 === PADDING_BLOCK) continue;
      const parcel = (half & 0x100_0000) !== 0;
      add(half >>> 25, parcel, 16 * (half & 0xff_ffff) + (reading.cray ? 15 : 31), addressWidth(parcel));
    }
  }
}

function readExternalRelocations(reading: Reading, table: BigUint64Array): void {
  for (const word of table.subarray(1)) {
    const target = bitsOf(word, 14, 27);
    if (target >= reading.module.externals.length) throw new Damage(`it names external ${target}, which is not listed`);
    addRelocation(reading, {
      block: blockIndex(reading, bitsOf(word, 6, 12)),
      lastBit: bitsOf(word, 34, 63),
      width: bitsOf(word, 28, 33) || 64,
      parcel: bitsOf(word, 13, 13) === 1,
      external: true,
      target,
    });
  }
}

/**
 * Reads the modules in a run of loader tables, of Cray's dialect or that of COS-Tools. Every index and offset is
 * checked.
 *
 * @param words The tables, without a blocked dataset's control words.
 * @returns The modules, in order. Their texts are views of `words`.
 * @throws `BAD_OBJECT` if a table is damaged. The error's `offset` counts bytes of the tables.
 * @throws `BAD_ARGUMENT` if `words` is not a `BigUint64Array`.
 */
export function readModules(words: BigUint64Array): ObjectModule[] {
  checkArray('readModules', 'words', words, BigUint64Array, 0);
  const modules: ObjectModule[] = [];
  let reading: Reading | undefined;
  for (let at = 0; at < words.length; ) {
    const type = bitsOf(words[at], 0, 3);
    const length = type === DFT ? bitsOf(words[at], 16, 39) : bitsOf(words[at], 4, 27);
    const table = words.subarray(at, at + length);
    try {
      if (TABLE_NAMES[type] === undefined) throw new Damage(`no loader table has type ${type.toString(8)}`);
      if (length === 0) throw new Damage('its length is 0');
      if (table.length < length) throw new Damage(`it is cut short, at ${table.length} words of ${length}`);
      if (type === PDT) {
        reading = readDescription(table);
        modules.push(reading.module);
      } else if (type === DFT) reading = undefined;
      else if (reading === undefined) throw new Damage('no PDT comes before it');
      else if (type === BRT) readBlockRelocations(reading, table);
      else if (type === XRT) readExternalRelocations(reading, table);
      else if (type === TXT || type === DPT || type === PWT) readText(reading, type, table);
    } catch (error) {
      if (!(error instanceof Damage)) throw error;
      const owner = reading && type !== PDT ? ` of module ${reading.module.name}` : '';
      const message = `damaged ${TABLE_NAMES[type] ?? 'table'}${owner} at word ${at}: ${error.message}`;
      throw new CosError('BAD_OBJECT', message, { offset: 8 * at });
    }
    at += length;
  }
  return modules;
}
