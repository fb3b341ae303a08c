import { CosError } from '../error.ts';
import { addressSpaceLeft } from '../host/settings.ts';

const PAGE_BYTES = 65536;
const MOST_PAGES = 65536;
const FEWEST_PAGES = 1024;
const STATE: symbol = /* @__PURE__ */ Symbol.for('coslib.memory.v1');

/** `WebAssembly.Memory`, named so that a project without the DOM's types can still read these declarations. */
type WasmMemory = typeof globalThis extends { WebAssembly: { Memory: { prototype: infer Memory } } }
  ? Memory
  : { readonly buffer: ArrayBufferLike; grow(pages: number): number };

interface MemoryState {
  readonly memory: WebAssembly.Memory;
  /** Growth gives a new buffer object over the same bytes, and arrays keep the one they were made on. */
  readonly buffers: WeakSet<ArrayBufferLike>;
  buffer: ArrayBufferLike;
}

let state: MemoryState | undefined;
let failure: CosError | undefined;

function globals(): Record<symbol, MemoryState | undefined> {
  return globalThis as unknown as Record<symbol, MemoryState | undefined>;
}

function existingState(): MemoryState | undefined {
  state ??= globals()[STATE];
  return state;
}

function install(memory: WebAssembly.Memory): MemoryState {
  state = { memory, buffers: new WeakSet([memory.buffer]), buffer: memory.buffer };
  globals()[STATE] = state;
  return state;
}

/**
 * A shared memory reserves its whole maximum at once, so a small address space gets a smaller maximum. Under
 * `ulimit -v` that is half of what is left: asked for too much, V8 silently makes a memory that cannot grow.
 */
function create(): MemoryState {
  let cause: unknown;
  const affordable = Math.floor((addressSpaceLeft() ?? Number.POSITIVE_INFINITY) / 2 / PAGE_BYTES);
  const first = Math.min(MOST_PAGES, Math.max(FEWEST_PAGES, affordable));
  for (let maximum = first; failure === undefined && maximum >= FEWEST_PAGES; maximum >>= 2) {
    try {
      return install(new WebAssembly.Memory({ initial: 1, maximum, shared: true }));
    } catch (error) {
      cause = error;
    }
  }
  failure ??= new CosError(
    'NO_KERNEL_MEMORY',
    'cannot create a WebAssembly memory. Under `ulimit -v`, raise the limit or start Node with --disable-wasm-trap-handler',
    { cause },
  );
  throw failure;
}

/**
 * Gives the one memory of all kernels and tasks, which is created on first use.
 *
 * @returns The memory, which every installed copy of this package shares.
 * @throws `NO_KERNEL_MEMORY` if no WebAssembly memory can be created.
 */
export function sharedMemory(): WasmMemory {
  return (existingState() ?? create()).memory;
}

/**
 * Makes a worker use the memory of the thread that started it. Call it before anything else there.
 *
 * @param memory What `sharedMemory()` gave on that thread.
 * @throws `MEMORY_IN_USE` if this thread already has another.
 */
export function adoptSharedMemory(memory: WasmMemory): void {
  if (existingState() === undefined) install(memory);
  else if (sharedMemory() !== memory) throw new CosError('MEMORY_IN_USE', 'this thread already has its own memory');
}

/**
 * Gives a buffer over the shared memory, and grows the memory if need be.
 *
 * @param bytes How many bytes it must reach. Default 0.
 * @returns A buffer of at least that size, from address 0. Earlier buffers stay good.
 * @throws `OUT_OF_MEMORY` if the shared memory, which holds at most 4 GiB, cannot grow enough.
 * @throws `NO_KERNEL_MEMORY` if no WebAssembly memory can be created.
 */
export function sharedBuffer(bytes = 0): ArrayBufferLike {
  const current = existingState() ?? create();
  if (current.buffer.byteLength >= bytes) return current.buffer;
  // Growing by nothing picks up what other threads have grown.
  const missing = Math.ceil(bytes / PAGE_BYTES) - current.memory.grow(0);
  try {
    if (missing > 0) current.memory.grow(missing);
  } catch (cause) {
    const limit =
      bytes > MOST_PAGES * PAGE_BYTES
        ? '(its limit is 4 GiB): free arrays'
        : '(the system allows no more): raise any `ulimit -v`, free arrays';
    const message = `the shared memory cannot grow to ${bytes} bytes ${limit} or split the problem`;
    throw new CosError('OUT_OF_MEMORY', message, { cause });
  }
  current.buffer = current.memory.buffer;
  current.buffers.add(current.buffer);
  return current.buffer;
}

/**
 * Finds where an array lies in the shared memory.
 *
 * @param array Any typed array.
 * @returns Its byte address, or 0 for an ordinary array.
 */
export function addressOf(array: ArrayBufferView): number {
  return existingState()?.buffers.has(array.buffer) ? array.byteOffset : 0;
}
