import { type ObjectModule, ORIGIN } from './module.ts';
import { placeModule } from './place.ts';

/** Fixes a module with no externals in memory: its first block from word 0, and the others after it. */
export function fixedAtZero(module: ObjectModule): ObjectModule {
  let length = 0;
  const bases = module.blocks.map((block) => {
    const base = length;
    length = Math.max(ORIGIN, length + block.length);
    return base;
  });
  const words = new BigUint64Array(length);
  placeModule(module, bases, [], words);
  const offset = module.texts.reduce((least, text) => Math.min(least, bases[text.block] + text.offset), length);
  return {
    ...module,
    absolute: true,
    blocks: [{ name: module.name.slice(0, 8), kind: 'mixed', length }],
    entries: module.entries.map((entry) => ({
      ...entry,
      block: 0,
      value: entry.value + bases[entry.block] * (entry.parcel ? 4 : 1),
    })),
    texts: [{ kind: 'words', block: 0, offset, words: words.subarray(offset) }],
    relocations: [],
  };
}
