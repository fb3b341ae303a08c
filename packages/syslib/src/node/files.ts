import { closeSync, fstatSync, ftruncateSync, openSync, readSync, writeSync } from 'node:fs';
import { CosError } from '@coslib/word';
import { errorCode } from '../storage/system-errors.ts';
import type { ByteSink, ByteSource, Storage } from '../storage/types.ts';

/** An open file or pipe to read. */
export interface FileSource extends ByteSource {
  /** Undefined for a pipe or a device, which can only be read in order. */
  readonly size: number | undefined;
  /** Closes the file. */
  close(): void;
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

/**
 * Opens a file, pipe or device to read.
 * The system's errors, such as ENOENT, are thrown as Node gives them.
 *
 * @param file A path; or an open descriptor, such as 0 for standard input, which is read in order and never closed.
 * @returns A source, for the caller to close. Unless it is an ordinary file named by its path, it has no `size`, and a
 *   read out of order throws `NOT_SEEKABLE`.
 * @throws `NOT_A_FILE` if it is a folder.
 */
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

/**
 * Makes a sink that writes to an open file, pipe or terminal, without buffering.
 *
 * @param descriptor Its descriptor, such as 1 for standard output. It is never closed.
 * @returns The sink. It must be written in order, from position 0: any other write throws `NOT_SEEKABLE`.
 */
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

/** Storage in a file. The system's errors, such as ENOENT, are thrown as Node gives them. */
export class FileStorage implements Storage {
  /** -1 once closed, because the system reuses the number. */
  #descriptor: number;
  #size: number;

  /**
   * Opens the file, which stays open until `close`.
   *
   * @param path The file's path.
   * @param flags `r` to read (the default), `r+` to change, `w+` to empty or create, or `wx+` to create a new one.
   * @param mode The permissions of a file that is created, less the umask. Default 0o666.
   */
  constructor(path: string, flags: 'r' | 'r+' | 'w+' | 'wx+' = 'r', mode = 0o666) {
    this.#descriptor = openSync(path, flags, mode);
    this.#size = fstatSync(this.#descriptor).size;
  }

  /** The file's length in bytes: as it was on opening, or as this object has changed it. */
  get size(): number {
    return this.#size;
  }

  /**
   * The open file's descriptor.
   *
   * @throws `SL007` if the file has been closed.
   */
  get descriptor(): number {
    if (this.#descriptor < 0) throw new CosError('SL007', 'the file has been closed');
    return this.#descriptor;
  }

  /**
   * Reads bytes from any place in the file.
   *
   * @param target Receives up to as many bytes as it holds.
   * @param position The first byte to read, from 0.
   * @returns The count, which is 0 only at the end.
   * @throws `SL007` if the file has been closed.
   */
  read(target: Uint8Array, position: number): number {
    return readSync(this.descriptor, target, 0, Math.min(target.length, 2 ** 30), position);
  }

  /**
   * Writes bytes at any place in the file. A gap beyond the old end reads as zeros.
   *
   * @param bytes The bytes, all of which are written.
   * @param position Where the first goes, from 0.
   * @throws `SL007` if the file has been closed.
   */
  write(bytes: Uint8Array, position: number): void {
    writeAll(this.descriptor, bytes, position);
    if (bytes.length > 0) this.#size = Math.max(this.#size, position + bytes.length);
  }

  /**
   * Cuts the file, or extends it with zeros.
   *
   * @param size The new length in bytes.
   * @throws `SL007` if the file has been closed.
   */
  truncate(size: number): void {
    ftruncateSync(this.descriptor, size);
    this.#size = size;
  }

  /** Closes the file. A second call does nothing. */
  close(): void {
    if (this.#descriptor >= 0) closeSync(this.#descriptor);
    this.#descriptor = -1;
  }
}
