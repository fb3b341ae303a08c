// Output files that appear whole or not at all: each is written under a hidden name, and then takes its place.
import {
  accessSync,
  constants,
  fchmodSync,
  fchownSync,
  fstatSync,
  fsyncSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import type { ByteSink } from '@coslib/syslib/blocked';
import { FileStorage } from '@coslib/syslib/node';
import { atExit, errorCode, type LastWish, shellPath, targetOf, writingTo } from '@coslib/syslib/node/library';
import { CosError } from '@coslib/word';
import { copyInPlace } from './copy-in-place.ts';

export interface StagingOptions {
  /** Files that no output may replace; `-` is standard input. */
  readonly inputs?: readonly string[];
  /** Waits until the data is on the disk before a file gets its name. */
  readonly durable?: boolean;
}

export interface StagingPlan extends StagingOptions {
  /** A file keeps its other hard links, as it does under the shell's `>`. Without this they keep the old contents. */
  readonly keepsLinks?: boolean;
  /** Starts the hidden names. It must come from `hiddenPrefix`. */
  readonly prefix?: string;
  /** Is given each finished file just before it takes its place, and may throw to stop that. */
  readonly beforeCommit?: (temporary: string) => Promise<void>;
}

interface Staged {
  /** As the user gave it. */
  readonly name: string;
  readonly path: string;
  readonly temporary: string;
  /** A rename would lose something of the old file, or is not allowed, so the bytes are copied into it. */
  readonly isCopied: boolean;
}

/** The errors of a folder that takes no new file, though a file in it may be written. */
const CLOSED_FOLDER = ['EACCES', 'EPERM', 'EROFS', 'ENOENT'];

export function statusOf(path: string | number): Stats | undefined {
  try {
    return typeof path === 'number' ? fstatSync(path) : statSync(path);
  } catch {
    return undefined;
  }
}

function isSameFile(a: Stats | undefined, b: Stats | undefined): boolean {
  if (a === undefined || b === undefined) return false;
  return a.isBlockDevice() ? b.isBlockDevice() && a.rdev === b.rdev : a.isFile() && a.ino === b.ino && a.dev === b.dev;
}

export function refuseInput(output: Stats | undefined, name: string, inputs: readonly string[]): void {
  if (inputs.some((input) => isSameFile(output, statusOf(input === '-' ? 0 : input)))) {
    throw new CosError('BAD_ARGUMENT', `${name} is also the input; choose another output`);
  }
}

/** The start of hidden names that no one else will choose. */
export function hiddenPrefix(): string {
  return `.coslib-${process.pid}-${Math.random().toString(36).slice(2)}-`;
}

/** Gives a new file the owner, group and permissions of an old one. False if this user may not. */
function imitate(old: Stats, { descriptor }: FileStorage): boolean {
  const made = fstatSync(descriptor);
  try {
    if (made.uid !== old.uid || made.gid !== old.gid) fchownSync(descriptor, old.uid, old.gid);
    fchmodSync(descriptor, old.mode & 0o777);
    return true;
  } catch {
    return false;
  }
}

/** Files written one after another under temporary names, and put in their places together. */
class StagedFiles {
  readonly #plan: StagingPlan;
  readonly #prefix: string;
  readonly #files: Staged[] = [];
  /** By the path that its files start with, the clean-up of each folder. */
  readonly #sweeps = new Map<string, LastWish>();
  #open: FileStorage | undefined;

  constructor(plan: StagingPlan) {
    this.#plan = plan;
    this.#prefix = plan.prefix ?? hiddenPrefix();
  }

  create(name: string): ByteSink {
    this.#closeLast();
    const old = statusOf(name);
    refuseInput(old, name, this.#plan.inputs ?? []);
    const { path, descriptor } = writingTo(name, () => targetOf(name));
    if (descriptor || (old && !old.isFile())) throw new CosError('NOT_A_FILE', `${name} exists and is not a file`);
    if (old) accessSync(name, constants.W_OK);
    const [storage, place] = this.#begin(name, path, old);
    return {
      write: (bytes: Uint8Array, position: number): void => writingTo(place, () => storage.write(bytes, position)),
    };
  }

  async commit(): Promise<void> {
    this.#closeLast();
    for (const file of this.#files) {
      await this.#plan.beforeCommit?.(file.temporary);
      writingTo(file.name, () => this.#place(file));
    }
    this.#files.length = 0;
  }

  discard(): void {
    this.#open?.close();
    for (const { temporary } of this.#files) rmSync(temporary, { force: true });
    for (const sweep of this.#sweeps.values()) sweep.cancel();
  }

  /** Gives the temporary file, and what to call it if it cannot be written. */
  #begin(name: string, path: string, old: Stats | undefined): [FileStorage, string] {
    let place = name;
    const openIn = (folder: string): [string, FileStorage] => {
      const prefix = join(folder, this.#prefix);
      if (!this.#sweeps.has(prefix)) this.#sweeps.set(prefix, atExit(`rm -f ${shellPath(prefix)}*`));
      const temporary = `${prefix}${this.#files.length}.tmp`;
      return [temporary, writingTo(place, () => new FileStorage(temporary, 'wx+', old && 0o600))];
    };
    let temporary: string;
    let isCopied = old !== undefined && old.nlink > 1 && this.#plan.keepsLinks === true;
    try {
      [temporary, this.#open] = openIn(dirname(path));
    } catch (error) {
      if (!old || !CLOSED_FOLDER.includes(errorCode(error) ?? '')) throw error;
      place = `the temporary folder ${tmpdir()} (TMPDIR)`;
      [temporary, this.#open] = openIn(tmpdir());
      isCopied = true;
    }
    if (old && !isCopied) isCopied = !imitate(old, this.#open);
    this.#files.push({ name, path, temporary, isCopied });
    return [this.#open, place];
  }

  #place({ path, temporary, isCopied }: Staged): void {
    try {
      if (!isCopied) {
        renameSync(temporary, path);
        return;
      }
    } catch (error) {
      // A file that is mounted by itself, as in a container, cannot be renamed over.
      if (errorCode(error) !== 'EBUSY') throw error;
    }
    const prefix = join(dirname(temporary), this.#prefix);
    const [sweep, removal] = [this.#sweeps.get(prefix), `rm -f ${shellPath(prefix)}*`];
    // Once the copy has begun, the way to a whole file is to finish it.
    sweep?.change(`cat < ${shellPath(temporary)} > ${shellPath(path)}; ${removal}`);
    try {
      copyInPlace(temporary, path, this.#plan.durable === true);
    } finally {
      sweep?.change(removal);
    }
    rmSync(temporary);
  }

  #closeLast(): void {
    const storage = this.#open;
    if (!storage) return;
    writingTo(this.#files[this.#files.length - 1].name, (): void => {
      if (this.#plan.durable) fsyncSync(storage.descriptor);
      this.#open = undefined;
      storage.close();
    });
  }
}

/** Makes the files that `fill` creates, one at a time. If it throws, or the process is killed, none appears. */
export async function writeFiles<T>(
  plan: StagingPlan,
  fill: (create: (path: string) => ByteSink) => T | Promise<T>,
): Promise<T> {
  const files = new StagedFiles(plan);
  try {
    const result = await fill((path) => files.create(path));
    await files.commit();
    return result;
  } finally {
    files.discard();
  }
}
