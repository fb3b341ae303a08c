// Which routine an address is in. Heap and flow-trace calls ask each time, so the answer comes from a sorted index.
import { entryAddress } from '@coslib/core-cpu';
import type { Image } from './link.ts';

/** The routine from a parcel address up to that of the next start. Between modules there is no name. */
export interface RoutineStart {
  readonly address: number;
  readonly name?: string;
}

const indexes = new WeakMap<Image, RoutineStart[]>();

function indexOf({ modules }: Image): RoutineStart[] {
  return modules.flatMap(({ module, bases }) => {
    // Cray's absolute programs list one entry and hold hundreds of routines.
    if (module.absolute && module.product !== 'kLDR') return [];
    return module.blocks.flatMap(({ kind, length }, block): RoutineStart[] => {
      if (kind === 'common' || length === 0) return [];
      const [first, end] = [4 * bases[block], 4 * (bases[block] + length)];
      // Of two entries at one address, the search finds the later, so the first declared goes last.
      const entries = module.entries
        .filter((entry) => entry.parcel && entry.block === block)
        .map((entry) => ({ address: entryAddress(entry, bases), name: entry.name }))
        .filter(({ address }) => address >= first && address < end)
        .reverse()
        .sort((a, b) => a.address - b.address);
      return [{ address: first, name: module.name }, ...entries, { address: end }];
    });
  });
}

/** The entry that a parcel address follows most closely within its module, or else the module. */
export function routineAt(image: Image, address: number): RoutineStart | undefined {
  const starts = indexes.get(image) ?? indexOf(image);
  indexes.set(image, starts);
  let [low, high] = [0, starts.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (starts[middle].address <= address) low = middle + 1;
    else high = middle;
  }
  return starts[low - 1];
}
