import { sharedMemory } from './shared-memory.ts';

/** An embedded WebAssembly module. Calling it gives its exports, compiling it on first use. */
export interface Kernel<Exports> {
  /**
   * Gives this thread's instance of the module, which the first call makes.
   *
   * @returns Its exported functions.
   */
  (): Exports;
  /**
   * Gives the module, for other threads to compile.
   *
   * @returns Its WebAssembly bytes.
   */
  binary(): Uint8Array<ArrayBuffer>;
}

function decodeBase64(text: string): Uint8Array<ArrayBuffer> {
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  return bytes;
}

/**
 * Compiles a WebAssembly module at once, and binds it to the shared memory.
 *
 * @param binary The module, which imports only `env.memory`.
 * @returns Its exports.
 * @throws `NO_KERNEL_MEMORY` if no WebAssembly memory can be created.
 */
export function instantiateKernel<Exports>(binary: Uint8Array<ArrayBuffer>): Exports {
  const imports = { env: { memory: sharedMemory() } };
  return new WebAssembly.Instance(new WebAssembly.Module(binary), imports).exports as Exports;
}

/**
 * Wraps an embedded WebAssembly module, which is compiled on first use. The kernel build writes the calls to this.
 *
 * @param base64 The module, which imports only `env.memory`.
 * @returns A function that gives the module's exports.
 */
export function defineKernel<Exports>(base64: string): Kernel<Exports> {
  let exports: Exports | undefined;
  const binary = (): Uint8Array<ArrayBuffer> => decodeBase64(base64);
  const load = (): Exports => {
    exports ??= instantiateKernel<Exports>(binary());
    return exports;
  };
  return Object.assign(load, { binary });
}
