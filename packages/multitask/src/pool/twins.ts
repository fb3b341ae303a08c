import type { Kernel } from '@coslib/word/library';
import { type LoadedAddon, thisThread } from '../scheduler/control.ts';

/**
 * A kernel some of whose functions give way to their namesakes in the addon of `useAddon`, where it has them.
 *
 * @param names The functions that may be swapped.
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
