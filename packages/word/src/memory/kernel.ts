import { sharedMemory } from './shared-memory.ts';

/** An embedded WebAssembly module. Calling it gives its exports, compiling it on first use. */
export interface Kernel<Exports> {
  (): Exports;
  /** The compiled module, which can be posted to a worker. */
  module(): WebAssembly.Module;
}

function decodeBase64(text: string): Uint8Array<ArrayBuffer> {
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  return bytes;
}

/** Wraps a binary that imports only `env.memory`. The kernel build writes the calls to this. */
export function defineKernel<Exports>(base64: string): Kernel<Exports> {
  let compiled: WebAssembly.Module | undefined;
  let exports: Exports | undefined;
  const module = (): WebAssembly.Module => {
    compiled ??= new WebAssembly.Module(decodeBase64(base64));
    return compiled;
  };
  const load = (): Exports => {
    exports ??= new WebAssembly.Instance(module(), { env: { memory: sharedMemory() } }).exports as Exports;
    return exports;
  };
  return Object.assign(load, { module });
}
