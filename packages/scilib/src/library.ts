// What @coslib/native builds on.
import { type Addon, useAddon } from '@coslib/multitask/library';

/**
 * Puts a native module's functions in the place of the kernel functions listed in algorithms/dense/swappable.ts, on
 * every thread. A twin has the name, the arguments and the contract of its WebAssembly function.
 *
 * @param addon The module, or undefined to go back to WebAssembly.
 */
export function swapKernels(addon: Addon | undefined): void {
  useAddon(addon);
}
