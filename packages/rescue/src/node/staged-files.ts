// Output files that appear whole or not at all.
import { type ChildProcess, spawn } from 'node:child_process';
import {
  accessSync,
  chmodSync,
  constants,
  fstatSync,
  fsyncSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import type { ByteSink } from '@coslib/syslib/blocked';
import { FileStorage } from '@coslib/syslib/node';
import { CosError } from '@coslib/word';

export interface StagingOptions {
  /** Files that no output may replace; `-` is standard input. */
  readonly inputs?: readonly string[];
  /** Waits until the data is on the disk before a file gets its name. */
  readonly durable?: boolean;
}

interface Staged {
  readonly path: string;
  readonly temporary: string;
  readonly mode: number | undefined;
}

export function statusOf(path: string | number): Stats | undefined {
  try {
    return typeof path === 'number' ? fstatSync(path) : statSync(path);
  } catch {
    return undefined;
  }
}

function isSameFile(a: Stats | undefined, b: Stats | undefined): boolean {
  return a !== undefined && b !== undefined && a.isFile() && a.ino === b.ino && a.dev === b.dev;
}

export function refuseInput(output: Stats | undefined, name: string, inputs: readonly string[]): void {
  if (inputs.some((input) => isSameFile(output, statusOf(input === '-' ? 0 : input)))) {
    throw new CosError('BAD_ARGUMENT', `${name} is also the input; choose another output`);
  }
}

/** Puts the output's name on a system error, in place of the temporary file's or none. */
export function writingTo<T>(path: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw error instanceof Error && 'syscall' in error ? Object.assign(error, { path }) : error;
  }
}

/**
 * Removes the files that start with `prefix` once this process lets go of it. A signal handler could not: it would
 * wait for a blocked read, and never run after SIGKILL.
 */
function startSweeper(prefix: string): ChildProcess | undefined {
  if (process.platform === 'win32') return undefined;
  const sweeper = spawn('/bin/sh', ['-c', 'trap "" HUP INT TERM; read line; rm -f -- "$0"*', prefix], {
    stdio: ['pipe', 'ignore', 'ignore'],
    detached: true,
  });
  sweeper.on('error', (): void => {}).unref();
  return sweeper;
}

/** Files written one after another under temporary names, and renamed together. */
class StagedFiles {
  readonly #options: StagingOptions;
  readonly #prefix = `.coslib-${process.pid}-${Math.random().toString(36).slice(2)}-`;
  readonly #files: Staged[] = [];
  readonly #sweepers = new Map<string, ChildProcess | undefined>();
  #open: FileStorage | undefined;

  constructor(options: StagingOptions) {
    this.#options = options;
  }

  create(name: string): ByteSink {
    this.#closeLast();
    const existing = statusOf(name);
    refuseInput(existing, name, this.#options.inputs ?? []);
    if (existing && !existing.isFile()) throw new CosError('NOT_A_FILE', `${name} exists and is not a file`);
    if (existing) accessSync(name, constants.W_OK);
    const path = existing ? realpathSync(name) : name;
    const prefix = join(dirname(path), this.#prefix);
    if (!this.#sweepers.has(prefix)) this.#sweepers.set(prefix, startSweeper(prefix));
    const temporary = `${prefix}${this.#files.length}.tmp`;
    const storage = writingTo(name, () => new FileStorage(temporary, 'wx+', existing?.mode));
    this.#files.push({ path, temporary, mode: existing?.mode });
    this.#open = storage;
    return {
      write: (bytes: Uint8Array, position: number): void => writingTo(name, () => storage.write(bytes, position)),
    };
  }

  commit(): void {
    this.#closeLast();
    for (const { path, temporary, mode } of this.#files) {
      if (mode !== undefined) chmodSync(temporary, mode);
      writingTo(path, () => renameSync(temporary, path));
    }
    this.#files.length = 0;
  }

  discard(): void {
    this.#open?.close();
    for (const { temporary } of this.#files) rmSync(temporary, { force: true });
    for (const sweeper of this.#sweepers.values()) sweeper?.stdin?.destroy();
  }

  #closeLast(): void {
    const storage = this.#open;
    if (!storage) return;
    writingTo(this.#files[this.#files.length - 1].path, (): void => {
      if (this.#options.durable) fsyncSync(storage.descriptor);
      this.#open = undefined;
      storage.close();
    });
  }
}

/** Makes the files that `fill` creates, one at a time. If it throws, or the process is killed, none appears. */
export async function writeFiles<T>(
  options: StagingOptions,
  fill: (create: (path: string) => ByteSink) => T | Promise<T>,
): Promise<T> {
  const files = new StagedFiles(options);
  try {
    const result = await fill((path) => files.create(path));
    files.commit();
    return result;
  } finally {
    files.discard();
  }
}
