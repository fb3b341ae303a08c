// Libraries of modules, as BUILD makes them: a module to a record, and then in a second file the directory.
import { type ObjectModule, readModules } from '@coslib/core-cpu';
import { bitsOf, wordOfName } from '@coslib/core-cpu/library';
import { inFile } from './contents.ts';
import { readTables } from './read-program.ts';

/** A module with its tables as they were written, since those hold more than a loader needs. */
export interface Member {
  readonly module: ObjectModule;
  readonly tables: BigUint64Array;
}

const DESCRIPTION_TABLE = 0o17;
const DIRECTORY_TABLE = 0o10;

/** The modules of a relocatable file or a library. */
export function readMembers(name: string, bytes: Uint8Array): Member[] {
  return inFile(name, () => {
    const words = readTables(bytes);
    // Reading the modules has checked every length that is followed here.
    const modules = readModules(words);
    const spans: { start: number; end: number }[] = [];
    for (let at = 0; at < words.length; ) {
      const type = bitsOf(words[at], 0, 3);
      if (type === DESCRIPTION_TABLE) spans.push({ start: at, end: at });
      at += type === DIRECTORY_TABLE ? bitsOf(words[at], 16, 39) : bitsOf(words[at], 4, 27);
      if (type !== DIRECTORY_TABLE) spans[spans.length - 1].end = at;
    }
    return spans.map(({ start, end }, i) => ({ module: modules[i], tables: words.subarray(start, end) }));
  });
}

export function commonNames({ blocks }: ObjectModule): string[] {
  return blocks.filter(({ kind }) => kind === 'common').map(({ name }) => name || '//');
}

/**
 * The directory table. Its header has the length in bits 16-39 and `D01` in 40-63. Each entry starts with its kind
 * (bits 0-3) and length (4-24) and its counts of externals (25-39), entries (40-54) and blocks (55-63).
 * After the module's name comes its length (bits 0-30) and its place, which counts ends of record but not of block.
 */
export function directoryOf(members: readonly Member[]): BigUint64Array {
  let place = 0;
  const entries = members.flatMap(({ module, tables }) => {
    const location = (BigInt(tables.length) << 33n) | BigInt(place);
    place += tables.length + 1;
    const others = module.blocks.slice(1).map(({ name, kind }) => name || (kind === 'common' ? '//' : ''));
    const lists = [others, module.entries.map(({ name }) => name), module.externals];
    const [blocks, entryCount, externals] = lists.map(({ length }) => BigInt(length));
    const length = 3n + blocks + entryCount + externals;
    const head = (1n << 60n) | (length << 39n) | (externals << 24n) | (entryCount << 9n) | blocks;
    return [head, wordOfName(module.name), location, ...lists.flat().map(wordOfName)];
  });
  const header = (BigInt(DIRECTORY_TABLE) << 60n) | (BigInt(entries.length + 1) << 24n) | (wordOfName('D01') >> 40n);
  return BigUint64Array.from([header, ...entries]);
}
