import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT: string = fileURLToPath(new URL('../../..', import.meta.url));

export interface Manifest {
  name: string;
  version: string;
  private?: boolean;
  exports?: Record<string, string | { default: string }>;
  bin?: Record<string, string>;
  dependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
}

export interface Package {
  /** The folder under packages/, which is also the name after `@coslib/`. */
  readonly id: string;
  readonly folder: string;
  readonly manifest: Manifest;
}

export function readManifest(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
}

export function listPackages(root: string = ROOT): Package[] {
  return readdirSync(join(root, 'packages'))
    .map((id) => ({ id, folder: join(root, 'packages', id) }))
    .filter(({ folder }) => existsSync(join(folder, 'package.json')))
    .map((entry) => ({ ...entry, manifest: readManifest(entry.folder) }));
}

/** The files that match git pathspecs, tracked or new, relative to the root. */
export function listFiles(...patterns: string[]): string[] {
  const git = (...args: string[]): string => execFileSync('git', args, { cwd: ROOT, encoding: 'utf8' });
  const listing = ['ls-files', '--cached', '--others', '--exclude-standard', '--', ...patterns];
  const existing = (text: string): string[] =>
    text.split('\n').filter((path) => path !== '' && existsSync(join(ROOT, path)));
  if (existsSync(join(ROOT, '.git'))) return existing(git(...listing));
  // A download has no repository. To an empty one, every file that is not ignored is new.
  const empty = mkdtempSync(join(tmpdir(), 'coslib-'));
  try {
    git('init', '--quiet', '--bare', empty);
    return existing(git('--git-dir', empty, '--work-tree', ROOT, ...listing));
  } finally {
    rmSync(empty, { recursive: true, force: true });
  }
}

export function publishedPackages(root: string = ROOT): Package[] {
  return listPackages(root).filter(({ manifest }) => !manifest.private);
}

/** A package's import names, each with the built file behind it. */
export function entryPoints({ folder, manifest }: Package): { specifier: string; file: string }[] {
  return Object.entries(manifest.exports ?? {}).flatMap(([name, target]) =>
    typeof target === 'string' ? [] : { specifier: manifest.name + name.slice(1), file: join(folder, target.default) },
  );
}
