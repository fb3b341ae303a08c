import { closeSync, fstatSync, ftruncateSync, openSync, readSync, writeSync } from 'node:fs';
import { CosError } from '@coslib/word';
import type { ByteSink, ByteSource, Storage } from '../storage/types.ts';

/** An open file or pipe to read. */
export interface FileSource extends ByteSource {
  /** Undefined for a pipe or a device, which can only be read in order. */
  readonly size: number | undefined;
  close(): void;
}

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

export function sleep(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/** Repeats a transfer on a descriptor that someone left non-blocking, waiting longer the longer it stays idle. */
function whenReady(transfer: () => number): number {
  for (let wait = 0.05; ; wait = Math.min(2 * wait, 20)) {
    try {
      return transfer();
    } catch (error) {
      // Windows reports the end of a pipe as an error.
      if (errorCode(error) === 'EOF') return 0;
      if (errorCode(error) !== 'EAGAIN') throw error;
      sleep(wait);
    }
  }
}

function writeAll(descriptor: number, bytes: Uint8Array, position: number | null): void {
  for (let done = 0; done < bytes.length; ) {
    const count = Math.min(bytes.length - done, 2 ** 30);
    done += whenReady(() => writeSync(descriptor, bytes, done, count, position === null ? null : position + done));
  }
}

function checkInOrder(position: number, expected: number): void {
  if (position === expected) return;
  const cause = `cannot move from byte ${expected} to byte ${position} of a pipe`;
  throw new CosError('NOT_SEEKABLE', `${cause}; use a file`, { offset: position });
}

function once(action: () => void): () => void {
  let done = false;
  return (): void => {
    if (!done) action();
    done = true;
  };
}

/** Opens a file, pipe or device to read. A descriptor (0 is standard input) is read in order and never closed. */
export function openSource(file: string | number): FileSource {
  const isPath = typeof file !== 'number';
  const descriptor = isPath ? openSync(file, 'r') : file;
  const close = once(() => isPath && closeSync(descriptor));
  const status = fstatSync(descriptor);
  if (status.isDirectory()) {
    close();
    throw new CosError('NOT_A_FILE', `${isPath ? file : 'the input'} is a folder, not a file`);
  }
  const seekable = isPath && status.isFile();
  let next = 0;
  const read = (target: Uint8Array, position: number): number => {
    if (!seekable) checkInOrder(position, next);
    const wanted = Math.min(target.length, 2 ** 30);
    const count = whenReady(() => readSync(descriptor, target, 0, wanted, seekable ? position : null));
    next = position + count;
    return count;
  };
  return { size: seekable ? status.size : undefined, read, close };
}

/** A sink on an open descriptor (1 is standard output), written in order. */
export function descriptorSink(descriptor: number): ByteSink {
  let next = 0;
  return {
    write(bytes: Uint8Array, position: number): void {
      checkInOrder(position, next);
      writeAll(descriptor, bytes, null);
      next += bytes.length;
    },
  };
}

/** Storage in a file. */
export class FileStorage implements Storage {
  /** -1 once closed, because the system reuses the number. */
  #descriptor: number;
  #size: number;

  /** `flags` are those of `fs.open`: `r` to read, `r+` to change, `wx+` to create. */
  constructor(path: string, flags: 'r' | 'r+' | 'w+' | 'wx+' = 'r', mode = 0o666) {
    this.#descriptor = openSync(path, flags, mode);
    this.#size = fstatSync(this.#descriptor).size;
  }

  get size(): number {
    return this.#size;
  }

  get descriptor(): number {
    if (this.#descriptor < 0) throw new CosError('SL007', 'the file has been closed');
    return this.#descriptor;
  }

  read(target: Uint8Array, position: number): number {
    return readSync(this.descriptor, target, 0, Math.min(target.length, 2 ** 30), position);
  }

  write(bytes: Uint8Array, position: number): void {
    writeAll(this.descriptor, bytes, position);
    if (bytes.length > 0) this.#size = Math.max(this.#size, position + bytes.length);
  }

  truncate(size: number): void {
    ftruncateSync(this.descriptor, size);
    this.#size = size;
  }

  close(): void {
    if (this.#descriptor >= 0) closeSync(this.#descriptor);
    this.#descriptor = -1;
  }
}
