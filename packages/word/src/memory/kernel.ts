import { sharedMemory } from './shared-memory.ts';

/** An embedded WebAssembly module. Calling it gives its exports, compiling it on first use. */
export interface Kernel<Exports> {
  (): Exports;
  /** The module's bytes, for other threads to compile. */
  binary(): Uint8Array<ArrayBuffer>;
}

function decodeBase64(text: string): Uint8Array<ArrayBuffer> {
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  return bytes;
}

/** Compiles a binary that imports only `env.memory`, on the shared memory. */
export function instantiateKernel<Exports>(binary: Uint8Array<ArrayBuffer>): Exports {
  const imports = { env: { memory: sharedMemory() } };
  return new WebAssembly.Instance(new WebAssembly.Module(binary), imports).exports as Exports;
}

/** The kernel build writes the calls to this. */
export function defineKernel<Exports>(base64: string): Kernel<Exports> {
  let exports: Exports | undefined;
  const binary = (): Uint8Array<ArrayBuffer> => decodeBase64(base64);
  const load = (): Exports => {
    exports ??= instantiateKernel<Exports>(binary());
    return exports;
  };
  return Object.assign(load, { binary });
}
