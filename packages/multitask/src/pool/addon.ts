// A Node-API module whose functions stand in for those of kernels. Threads pass it on as the address of its
// description, and each loads it for itself.
import { sharedMemory } from '@coslib/word/library';
import { ADDON, control, type LoadedAddon, thisThread } from '../scheduler/control.ts';
import { loadText, storeText } from '../scheduler/shared-text.ts';

/**
 * A compiled module. It exports `bind(bytes, variant)`, which takes a view of the start of the shared memory and
 * returns `functions` by name, always in the same order, and `locate`, which `addonLocator` describes.
 */
export interface Addon {
  /** The absolute path of the `.node` file. */
  readonly path: string;
  /** Which of the module's sets of functions to use. */
  readonly variant: string;
}

interface AddonExports {
  bind(bytes: Uint8Array, variant: string): Omit<LoadedAddon, 'address'>;
}

let loaded: Map<number, LoadedAddon> | undefined;
let descriptions: Map<string, number> | undefined;

/** The addon whose description is at `address`, as this thread calls it. */
export function addonAt(address: number): LoadedAddon {
  loaded ??= new Map();
  let addon = loaded.get(address);
  if (addon === undefined) {
    const { path, variant }: Addon = JSON.parse(loadText(address));
    const module = { exports: {} as AddonExports };
    process.dlopen(module, path);
    addon = { address, ...module.exports.bind(new Uint8Array(sharedMemory().buffer), variant) };
    loaded.set(address, addon);
  }
  return addon;
}

/**
 * Makes the kernels from `withTwins` call a native addon: on this thread, in its parallel loops, and in the tasks that
 * start from now on. If the addon does not load, Node's error is thrown and nothing changes.
 *
 * @param addon The module, or undefined to go back to WebAssembly.
 */
export function useAddon(addon: Addon | undefined): void {
  let address = 0;
  if (addon !== undefined) {
    const text = JSON.stringify({ path: addon.path, variant: addon.variant });
    descriptions ??= new Map();
    address = descriptions.get(text) ?? storeText(text);
    descriptions.set(text, address);
  }
  thisThread().addon = address === 0 ? undefined : addonAt(address);
  Atomics.store(control(), ADDON, address);
}

/** In a worker, before a task: takes up the addon that was chosen last. */
export function followAddon(): void {
  const address = Atomics.load(control(), ADDON) >>> 0;
  thisThread().addon = address === 0 ? undefined : addonAt(address);
}
