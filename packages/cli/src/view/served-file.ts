import { constants, type Stats } from 'node:fs';
import { type FileHandle, open } from 'node:fs/promises';
import { CosError } from '@coslib/word';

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

  /** Undefined if the file has been written to, since the page's index would then be wrong. */
  async read(start: number, count: number): Promise<Buffer | undefined> {
    const bytes = Buffer.allocUnsafe(count);
    for (let filled = 0; filled < count; ) {
      const { bytesRead } = await this.#handle.read(bytes, filled, count - filled, start + filled);
      if (bytesRead === 0) return undefined;
      filled += bytesRead;
    }
    const { size, mtimeMs } = await this.#handle.stat();
    return size === this.size && mtimeMs === this.#changed ? bytes : undefined;
  }
}
