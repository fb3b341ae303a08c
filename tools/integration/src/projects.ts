// Projects outside the checkout, set up as a user would.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { listFiles, type Package, publishedPackages, ROOT } from './workspace.ts';

/** Runs a command and returns its output, or throws with it. npm's settings for this checkout are not passed on. */
export function run(cwd: string, command: string, args: readonly string[], extraEnv: NodeJS.ProcessEnv = {}): string {
  const own =
    /^(npm_(package|lifecycle)_|npm_config_(local_prefix|loglevel|legacy_peer_deps)$|INIT_CWD$|FORCE_COLOR$)/i;
  const env = { ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !own.test(name))), ...extraEnv };
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    env,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  if (status !== 0) throw new Error(`${[command, ...args].join(' ')} failed:\n${stdout}${stderr}`, { cause: error });
  return stdout;
}

export function toolPath(name: string): string {
  return join(ROOT, 'node_modules/.bin', name);
}

/** Packs every published package into a folder, and returns the tarballs by package name. */
export function packAll(destination: string): Map<string, string> {
  run(ROOT, toolPath('pnpm'), ['--filter', './packages/*', 'pack', '--pack-destination', destination]);
  return new Map(
    publishedPackages().map(({ id, manifest }) => [
      manifest.name,
      join(destination, `coslib-${id}-${manifest.version}.tgz`),
    ]),
  );
}

/** A package and the siblings that it declares, directly or through them. */
export function withSiblings({ manifest }: Package): string[] {
  const declared = { ...manifest.dependencies, ...manifest.peerDependencies };
  const siblings = publishedPackages().filter((other) => other.manifest.name in declared);
  return [...new Set([manifest.name, ...siblings.flatMap(withSiblings)])];
}

export function installInEmptyProject(folder: string, specs: readonly string[], env?: NodeJS.ProcessEnv): string {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }\n');
  run(folder, 'npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', ...specs], env);
  return folder;
}

/** Makes a git repository of the working tree as it stands, less the files that `omit` matches. */
export function snapshotRepository(folder: string, omit?: RegExp): string {
  for (const file of listFiles()) if (!omit?.test(file)) cpSync(join(ROOT, file), join(folder, file));
  run(folder, 'git', ['init', '--quiet', '--initial-branch=main']);
  run(folder, 'git', ['add', '--all']);
  run(folder, 'git', [
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.invalid',
    'commit',
    '--quiet',
    '-m',
    'Snapshot',
  ]);
  return folder;
}
