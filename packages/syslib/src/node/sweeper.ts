// Clean-up that happens however this process ends. A signal handler could not do it: that would wait for a computation
// or a blocked read, and never run after SIGKILL. So a small shell, started when first needed, is sent the commands
// through a pipe, and runs those still standing when the pipe closes. Windows has no such shell, and does without.
import { spawn } from 'node:child_process';
import type { Socket } from 'node:net';
import { isAbsolute } from 'node:path';

/** The commands are the variables c0, c1 and so on, and `count` is how many there are. */
const SWEEPER = `trap '' HUP INT QUIT TERM USR1 USR2
count=0
trap 'i=0; while [ $i -lt $count ]; do eval "c=\\$c$i"; eval "$c"; i=$((i + 1)); done' EXIT
`;

/** A shell command that waits for the end of this process. */
export interface LastWish {
  /**
   * Puts another command in its place.
   *
   * @param command The new shell command.
   */
  change(command: string): void;
  /** Withdraws it for good. */
  cancel(): void;
}

/** Null if the shell cannot be started. */
let pipe: Socket | null | undefined;
let slotCount = 0;
const freeSlots: number[] = [];

function startSweeper(): Socket | null {
  if (process.platform === 'win32') return null;
  try {
    // In a session of its own, it does not hear the terminal's Ctrl-C.
    const env = { PATH: `/usr/bin:/bin:${process.env.PATH}` };
    const shell = spawn('/bin/sh', [], { stdio: ['pipe', 'ignore', 'ignore'], detached: true, cwd: '/', env });
    shell.on('error', (): void => {}).unref();
    const input = shell.stdin as Socket & { _handle?: { setBlocking?(blocks: boolean): void } };
    input.on('error', (): void => {}).unref();
    // A write that Node put off would never be made by a job that keeps the thread busy.
    input._handle?.setBlocking?.(true);
    input.write(SWEEPER);
    return input;
  } catch {
    return null;
  }
}

function quote(text: string): string {
  return `'${text.replaceAll("'", "'\\''")}'`;
}

/**
 * Quotes a path for a command given to `atExit`, which is not run in the current folder.
 *
 * @param path An absolute path, or one relative to the current folder.
 * @returns The absolute path, as one word of the shell.
 */
export function shellPath(path: string): string {
  return quote(isAbsolute(path) ? path : `${process.cwd()}/${path}`);
}

/**
 * Has a shell command run when this process or thread ends, in whatever way. On Windows, or where the shell cannot be
 * started, it does nothing.
 *
 * @param command The command, for `/bin/sh` in the root folder. Quote its paths with `shellPath`.
 * @returns Its `cancel`, which withdraws it, and `change`, which puts another command in its place.
 */
export function atExit(command: string): LastWish {
  if (pipe === undefined) pipe = startSweeper();
  let slot: number | undefined = freeSlots.pop() ?? slotCount++;
  const change = (text: string): void => {
    if (slot !== undefined) pipe?.write(`c${slot}=${quote(text)} count=${slotCount}\n`);
  };
  change(command);
  return {
    change,
    cancel(): void {
      change('');
      if (slot !== undefined) freeSlots.push(slot);
      slot = undefined;
    },
  };
}

/**
 * Has a file or folder removed when this process or thread ends, in whatever way. On Windows, or where the shell cannot
 * be started, it does nothing.
 *
 * @param path What to remove, with everything in it. It need not exist yet.
 * @returns Its `cancel`, which withdraws it, and `change`, which puts another command in its place.
 */
export function removeAtExit(path: string): LastWish {
  return atExit(`rm -rf ${shellPath(path)}`);
}
