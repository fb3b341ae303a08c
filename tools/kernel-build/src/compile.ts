import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

export interface CompiledKernel {
  readonly binary: Uint8Array;
  /** The exported functions, as the members of a TypeScript interface. */
  readonly members: readonly string[];
}

const OPTIONS: readonly string[] = [
  ...['-O3', '--noAssert', '--runtime', 'stub', '--use', 'abort='],
  ...['--enable', 'simd,threads', '--importMemory', '--noExportMemory', '--sharedMemory'],
  ...['--initialMemory', '1', '--maximumMemory', '65536', '--bindings', 'raw'],
  ...['--outFile', 'kernel.wasm', '--textFile', 'kernel.wat'],
];

const COMPILER = fileURLToPath(new URL('assemblyscript.mjs', import.meta.url));

/** Every module and thread shares one memory, so nothing may sit at a fixed address in it. */
function checkNoFixedAddresses(path: string, text: string): void {
  const faults: [RegExp, string][] = [
    [/^ \(data /m, 'static data (a string, an array literal, or a Math function with a table): pass tables by pointer'],
    [/__stack_pointer|~lib\/rt\//, 'a stack or heap (an object or array): pass scratch space by pointer'],
    [/^ \(import (?!"env" "memory")/m, 'an import other than the memory'],
  ];
  for (const [pattern, fault] of faults) if (pattern.test(text)) throw new Error(`${path} uses ${fault}`);
}

export async function compileKernel(path: string): Promise<CompiledKernel> {
  // The compiler is itself WebAssembly, and finishes before optimising it would pay.
  const args = ['--liftoff-only', COMPILER, path, ...OPTIONS];
  const { stdout } = await promisify(execFile)(process.execPath, args, { maxBuffer: 2 ** 28 });
  const outputs: Record<string, string> = JSON.parse(stdout);
  if (outputs.error) throw new Error(`${path} does not compile:\n${outputs.error}`);
  checkNoFixedAddresses(path, outputs['kernel.wat']);
  const functions = outputs['kernel.d.ts'].matchAll(/^\s*export function (.+)$/gm);
  return { binary: Buffer.from(outputs['kernel.wasm'], 'base64'), members: [...functions].map(([, member]) => member) };
}
