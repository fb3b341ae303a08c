import { constants, type Stats } from 'node:fs';
import { type FileHandle, open } from 'node:fs/promises';
import { CosError } from '@coslib/word';

const CHUNK_BYTES = 1_048_576;

/** The one file that a page may read. It is opened once, so its name cannot later lead to another. */
export class ServedFile {
  readonly size: number;

  readonly #handle: FileHandle;
  readonly #changed: number;

  static async open(path: string): Promise<ServedFile> {
    const notAFile = (what: string): CosError =>
      new CosError('NOT_A_FILE', `${what}: the viewer reads a file in any order, so it needs an ordinary file`);
    if (path === '-') throw notAFile('standard input');
    // Without this flag, opening a named pipe would wait for a writer.
    const handle = await open(path, constants.O_RDONLY | constants.O_NONBLOCK);
    const status = await handle.stat();
    if (status.isFile()) return new ServedFile(handle, status);
    await handle.close();
    throw notAFile(path);
  }

  private constructor(handle: FileHandle, { size, mtimeMs }: Stats) {
    this.#handle = handle;
    this.size = size;
    this.#changed = mtimeMs;
  }

  /** Whether the file has been written to, which makes the page's index wrong. */
  async hasChanged(): Promise<boolean> {
    const { size, mtimeMs } = await this.#handle.stat();
    return size !== this.size || mtimeMs !== this.#changed;
  }

  async *chunks(start: number, end: number): AsyncGenerator<Buffer, void> {
    for (let position = start; position < end; ) {
      const buffer = Buffer.allocUnsafe(Math.min(CHUNK_BYTES, end - position));
      const { bytesRead } = await this.#handle.read(buffer, 0, buffer.length, position);
      if (bytesRead === 0 || (await this.hasChanged())) throw new Error('the file has changed');
      yield buffer.subarray(0, bytesRead);
      position += bytesRead;
    }
  }
}
