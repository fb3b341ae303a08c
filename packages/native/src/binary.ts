// Finds the compiled module, or makes it. Its name holds a digest of the sources, so a stale one is never loaded.
import { createHash } from 'node:crypto';
import { accessSync, constants, existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { compileAddon, defaultCompiler, unavailable } from './compile.ts';

/** A module that has loaded. */
export interface Binary {
  readonly path: string;
  /** The instruction sets that this processor runs, the fastest first. */
  readonly variants: readonly string[];
}

function beside(path: string): string {
  return fileURLToPath(new URL(path, import.meta.url));
}

function fileName(): string {
  const digest = createHash('sha256');
  const files = readdirSync(beside('c'), { recursive: true, encoding: 'utf8' }).filter((file) => /\.[ch]$/.test(file));
  for (const file of files.sort()) digest.update(readFileSync(join(beside('c'), file)));
  return `kernels-${process.platform}-${process.arch}-${digest.digest('hex').slice(0, 12)}.node`;
}

/** Where a module may be compiled to: the package, or the user's cache if the package is read-only. */
function buildFolders(): string[] {
  try {
    return [beside('../build'), join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'coslib')];
  } catch {
    // A container's user may have no home.
    return [beside('../build')];
  }
}

function isWritable(folder: string): boolean {
  try {
    mkdirSync(folder, { recursive: true });
    accessSync(folder, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

function load(path: string): Binary {
  const module = { exports: { variants: [] } };
  try {
    process.dlopen(module, path);
  } catch (cause) {
    throw unavailable(`${path} does not load: ${(cause as Error).message}`, cause);
  }
  return { path, variants: module.exports.variants };
}

function build(name: string): Binary {
  if (process.platform === 'win32') throw unavailable('they do not build on Windows. They do under WSL');
  const folder = buildFolders().find(isWritable);
  if (folder === undefined)
    throw unavailable(`they must be compiled, into ${buildFolders().join(' or ')}, which are read-only`);
  compileAddon(beside('c'), join(folder, name), defaultCompiler());
  return load(join(folder, name));
}

/** The module that `COSLIB_NATIVE_BINARY` names; otherwise a prebuilt one, one built before, or one built now. */
export function findBinary(): Binary {
  if (process.env.COSLIB_NATIVE_BINARY) return load(resolve(process.env.COSLIB_NATIVE_BINARY));
  const name = fileName();
  for (const folder of [beside('../prebuilds'), ...buildFolders()]) {
    try {
      if (existsSync(join(folder, name))) return load(join(folder, name));
    } catch {
      // One made for another C library, or a damaged one, gives way to a new one.
    }
  }
  return build(name);
}
