// Drives the C compiler. The kernels are one source, compiled once for each instruction set of the processor's family.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { CosError } from '@coslib/word';

/** For each of Node's names for a family, the flags of each instruction set. */
const INSTRUCTION_FLAGS: Readonly<Record<string, readonly (readonly string[])[]>> = {
  x64: [
    ['-mavx2', '-mfma'],
    ['-mavx512f', '-mfma'],
  ],
  arm64: [[]],
};

// Without -ffp-contract=off the compiler would choose what to fuse, and so the bits.
const FLAGS = ['-std=gnu11', '-O2', '-ffp-contract=off', '-fno-math-errno', '-fPIC', '-fvisibility=hidden'];

export interface Compilation {
  /** The folder of the C sources. */
  readonly sources: string;
  /** The C file that calls the kernels. */
  readonly main: string;
  readonly output: string;
  /** The compiler's command and its first arguments. */
  readonly compiler: readonly string[];
  /** The processor's family, as `process.arch` names it. */
  readonly family: string;
  /** More flags for the last step, which compiles `main` and links. */
  readonly linkFlags: readonly string[];
}

export function unavailable(reason: string, cause?: unknown): CosError {
  return new CosError('NATIVE_UNAVAILABLE', `the native kernels cannot be used: ${reason}`, { cause });
}

/** The compiler that `CC` names, or `cc`. */
export function defaultCompiler(): string[] {
  return (process.env.CC?.trim() || 'cc').split(/\s+/);
}

function runCompiler([command, ...first]: readonly string[], args: readonly string[]): void {
  const { status, stderr, error } = spawnSync(command, [...first, ...FLAGS, ...args], { encoding: 'utf8' });
  if (error)
    throw unavailable(`the C compiler ${command} does not start. Install GCC or Clang, or name one in CC`, error);
  if (status !== 0) throw unavailable(`${command} could not compile them:\n${stderr.trim().slice(0, 2000)}`);
}

/** Compiles and links. The output appears whole or not at all, so several processes may do this at once. */
export function compile({ sources, main, output, compiler, family, linkFlags }: Compilation): void {
  const sets = INSTRUCTION_FLAGS[family];
  if (sets === undefined) throw unavailable(`they are written for x64 and arm64 processors, not ${family}`);
  mkdirSync(dirname(output), { recursive: true });
  const folder = mkdtempSync(`${output}.`);
  try {
    const objects = sets.map((flags, i) => {
      const object = join(folder, `${i}.o`);
      runCompiler(compiler, [...flags, '-c', join(sources, 'kernels.c'), '-o', object]);
      return object;
    });
    runCompiler(compiler, [main, join(sources, 'variants.c'), ...objects, ...linkFlags, '-o', join(folder, 'linked')]);
    renameSync(join(folder, 'linked'), output);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Compiles the Node-API module for this machine. */
export function compileAddon(sources: string, output: string, compiler: readonly string[]): void {
  const headers: { include_dir: string } = createRequire(import.meta.url)('node-api-headers');
  const linking = process.platform === 'darwin' ? ['-bundle', '-undefined', 'dynamic_lookup'] : ['-shared'];
  const linkFlags = ['-I', headers.include_dir, ...linking];
  compile({ sources, main: join(sources, 'addon.c'), output, compiler, family: process.arch, linkFlags });
}
