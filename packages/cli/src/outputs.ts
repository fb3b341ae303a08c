// The outputs that a command's flags name.
import { closeSync, constants, openSync, statSync } from 'node:fs';
import { targetOf } from '@coslib/syslib/node/library';

/** What is the same for any two names of one file. Undefined for a device or a pipe, which can take several outputs. */
function identityOf(path: string): string | undefined {
  if (path === '-') return path;
  try {
    const status = statSync(path, { throwIfNoEntry: false });
    if (status === undefined) return targetOf(path).path;
    return status.isFile() ? `${status.dev}:${status.ino}` : undefined;
  } catch {
    // Writing it will say what is wrong.
    return path;
  }
}

/** Whether one of these outputs would replace another, under its own name or through a link. */
export function outputsClash(...paths: (string | undefined)[]): boolean {
  const identities = paths.flatMap((path) => (path === undefined ? [] : (identityOf(path) ?? [])));
  return new Set(identities).size < identities.length;
}

/** Ends the wait of anyone reading a named pipe that a failed command never opened, as the shell's `>` would. */
export function releasePipes(...paths: unknown[]): void {
  for (const path of paths) {
    try {
      if (typeof path === 'string' && path !== '-' && statSync(path).isFIFO())
        closeSync(openSync(path, constants.O_WRONLY | constants.O_NONBLOCK));
    } catch {
      // There is no such file, or no one is waiting.
    }
  }
}
