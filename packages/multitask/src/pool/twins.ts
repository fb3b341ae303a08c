import type { Kernel } from '@coslib/word/library';
import { type LoadedAddon, thisThread } from '../scheduler/control.ts';

/**
 * Lets some functions of a kernel give way to their namesakes in the native addon that `useAddon` chose.
 *
 * @param kernel The WebAssembly module.
 * @param names The functions that may be swapped.
 * @returns A kernel that has the addon's versions of those while an addon has them, and its own otherwise.
 */
export function withTwins<Exports>(
  kernel: Kernel<Exports>,
  names: readonly (keyof Exports & string)[],
): Kernel<Exports> {
  let merged: { addon: LoadedAddon; exports: Exports } | undefined;
  const load = (): Exports => {
    const { addon } = thisThread();
    if (addon === undefined) return kernel();
    if (merged?.addon !== addon) {
      const twins = names.filter((name) => name in addon.functions).map((name) => [name, addon.functions[name]]);
      merged = { addon, exports: { ...kernel(), ...Object.fromEntries(twins) } };
    }
    return merged.exports;
  };
  return Object.assign(load, { binary: kernel.binary });
}

/**
 * Gives the means of passing any array to the native addon, even one outside the shared memory.
 *
 * @returns A function from an array to an address, which holds on every thread for as long as the array is kept; or
 *   undefined if no addon is in use.
 */
export function addonLocator(): ((array: Float64Array) => number) | undefined {
  return thisThread().addon?.locate;
}
