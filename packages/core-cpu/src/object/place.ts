import { readField, writeField } from './bit-fields.ts';
import type { Entry, ObjectModule } from './module.ts';

/**
 * Finds where an entry lies once its module has been placed.
 *
 * @param entry One of the module's entries.
 * @param bases The word address of each of the module's blocks, in its order.
 * @returns Its parcel address: 4 times the word address, plus 0 to 3.
 */
export function entryAddress(entry: Entry, bases: readonly number[]): number {
  const { block, value, parcel } = entry;
  return 4 * bases[block] + (parcel ? value : 4 * value);
}

/** Copies a module's code and data into memory, with each block at its base. */
export function placeText(module: ObjectModule, bases: readonly number[], memory: BigUint64Array): void {
  for (const text of module.texts) {
    const at = bases[text.block] + text.offset;
    if (text.kind === 'words') memory.set(text.words, at);
    else if (text.kind === 'repeat') for (let n = 1; n <= text.copies; n++) memory[at + n * text.stride] = memory[at];
    else {
      for (let done = 0; done < text.bits; done += 64) {
        const width = Math.min(64, text.bits - done);
        const last = done + width - 1;
        writeField(memory, 64 * at + text.firstBit + last, width, readField(text.words, last, width));
      }
    }
  }
}

/**
 * Copies a module's code and data into memory, and fills in the addresses that depend on where it lies.
 *
 * @param module The module to load.
 * @param bases The word address of each of the module's blocks, in its order.
 * @param externals The parcel address of each of its externals, in its order.
 * @param memory Receives the words. It must reach the end of every block, which is not checked first.
 */
export function placeModule(
  module: ObjectModule,
  bases: readonly number[],
  externals: readonly number[],
  memory: BigUint64Array,
): void {
  placeText(module, bases, memory);
  for (const { block, lastBit, width, parcel, external, target } of module.relocations) {
    const address = external ? externals[target] : 4 * bases[target];
    const bit = 64 * bases[block] + lastBit;
    writeField(memory, bit, width, readField(memory, bit, width) + BigInt(parcel ? address : address >> 2));
  }
}
