import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import asc from 'assemblyscript/asc';

export interface CompiledKernel {
  readonly binary: Uint8Array;
  /** The exported functions, as the members of a TypeScript interface. */
  readonly members: readonly string[];
}

const OPTIONS: readonly string[] = [
  ...['-O3', '--converge', '--noAssert', '--runtime', 'stub', '--use', 'abort='],
  ...['--enable', 'simd,threads', '--importMemory', '--noExportMemory', '--sharedMemory'],
  ...['--initialMemory', '1', '--maximumMemory', '65536', '--bindings', 'raw'],
  ...['--outFile', 'kernel.wasm', '--textFile', 'kernel.wat'],
];

/** Function decorators are not TypeScript, so the linter could not read them: kernels use a doc tag instead. */
function readSource(name: string, folder: string): string | null {
  try {
    return readFileSync(resolve(folder, name), 'utf8').replace(/@inline\s*\*\//g, '*/ @inline');
  } catch {
    return null;
  }
}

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
  const outputs = new Map<string, string | Uint8Array>();
  const { error, stderr } = await asc.main([path, ...OPTIONS], {
    readFile: readSource,
    writeFile: (name: string, contents: string | Uint8Array): void => void outputs.set(name, contents),
  });
  if (error) throw new Error(`${path} does not compile:\n${stderr.toString()}`);
  checkNoFixedAddresses(path, outputs.get('kernel.wat') as string);
  const functions = (outputs.get('kernel.d.ts') as string).matchAll(/^\s*export function (.+)$/gm);
  return { binary: outputs.get('kernel.wasm') as Uint8Array, members: [...functions].map(([, member]) => member) };
}
