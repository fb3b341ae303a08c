import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { temporaryFolder } from '@coslib/testing';

export const binary = (name = 'cos') => fileURLToPath(new URL(`../dist/${name}.js`, import.meta.url));

function finished({ status, stdout, stderr }) {
  return { status, bytes: stdout, stdout: stdout.toString(), stderr: stderr.toString() };
}

/** Runs a built command. `options` are those of `spawnSync`, and `command`. */
export function cos(args, { command = 'cos', ...options } = {}) {
  return finished(
    spawnSync(process.execPath, [binary(command), ...args], { timeout: 60_000, maxBuffer: 2 ** 28, ...options }),
  );
}

/** A temporary folder that holds these files, with ways to run commands in it and to look at it. */
export function folderWith(files = {}) {
  const cwd = temporaryFolder();
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), content);
  }
  return {
    cwd,
    /** The words of `line` are split at blanks. */
    run: (line, options) => {
      const [command, ...args] = line.split(' ');
      return cos(args, { command, cwd, ...options });
    },
    shell: (script) =>
      finished(spawnSync('bash', ['-c', `cos() { "$0" "${binary()}" "$@"; }; ${script}`, process.execPath], { cwd })),
    read: (name, encoding) => readFileSync(join(cwd, name), encoding),
    names: (folder = '.') => readdirSync(join(cwd, folder)).sort(),
  };
}

/** Waits until something that another process does is so. The time is only a guard against hangs. */
export async function until(isSo, seconds = 60) {
  for (const end = Date.now() + 1000 * seconds; !isSo(); await setTimeout(100)) {
    if (Date.now() > end) throw new Error(`it is not so after ${seconds} seconds: ${isSo}`);
  }
}
