// Files and standard input as archives.
import type { Storage } from '@coslib/syslib/blocked';
import { type FileSource, openSource, temporaryFile } from '@coslib/syslib/node';
import { CosError } from '@coslib/word';
import { type Archive, type ArchiveOptions, openArchive } from '../containers/archive.ts';
import type { Source } from '../input/sources.ts';
import { textChunksOf } from '../input/user-text.ts';

const LONGEST_TEXT = 1_000_000;

/**
 * Opens a file as a source of bytes for as long as a function runs.
 *
 * @param path The file, or `-` for standard input. If it cannot be opened, Node's own error is thrown.
 * @param use Is given the source, and a function that makes temporary files which last as long.
 * @returns What `use` returns, once all is closed again.
 */
export async function withSource<T>(
  path: string,
  use: (source: FileSource, scratch: () => Storage) => T | Promise<T>,
): Promise<T> {
  const source = openSource(path === '-' ? 0 : path);
  const opened: { close(): void }[] = [source];
  const scratch = (): Storage => {
    const storage = temporaryFile();
    opened.push(storage);
    return storage;
  };
  try {
    return await use(source, scratch);
  } finally {
    for (const file of opened) file.close();
  }
}

/** How to read a file. Further volumes are named by their paths. */
export type FileOptions = Omit<ArchiveOptions, 'nextVolumes'> & { readonly nextVolumes?: readonly string[] };

/**
 * Opens a file and its further tape volumes as sources for as long as a function runs.
 *
 * @param path The file, or `-` for standard input. If it cannot be opened, Node's own error is thrown.
 * @param options How to read it, with `nextVolumes` as paths.
 * @param use Is given the first source, and options for `openArchive` that hold the others and keep copies in temporary
 *   files.
 * @returns What `use` returns, once all is closed again.
 */
export function withVolumes<T>(
  path: string,
  options: FileOptions,
  use: (source: FileSource, options: ArchiveOptions) => T | Promise<T>,
): Promise<T> {
  const { nextVolumes: paths = [] } = options;
  const open = (opened: FileSource[]): Promise<T> =>
    withSource([path, ...paths][opened.length], (source, scratch) => {
      const [first, ...nextVolumes] = [...opened, source];
      return opened.length < paths.length
        ? open([...opened, source])
        : use(first, { scratch, ...options, nextVolumes });
    });
  return open([]);
}

/** Is told how far into its input, in bytes, the reading is, and the input's size unless it is a pipe. */
export type ProgressHandler = (position: number, size: number | undefined) => void;

/** The same volumes, with each read of them told to `onProgress` as a place in the whole set. */
function watched(volumes: readonly Source[], onProgress: ProgressHandler): Source[] {
  const sizeOf = (some: readonly Source[]): number => some.reduce((sum, { size = Number.NaN }) => sum + size, 0);
  const total = sizeOf(volumes) || undefined;
  return volumes.map((volume, i) => {
    const before = sizeOf(volumes.slice(0, i)) || 0;
    const read = (target: Uint8Array, position: number): number => {
      const count = volume.read(target, position);
      if (count > 0) onProgress(before + position + count, total);
      return count;
    };
    return { size: volume.size, read };
  });
}

/**
 * Opens a file as an archive for as long as a function runs.
 *
 * @param path The file, or `-` for standard input. If it cannot be opened, Node's own error is thrown.
 * @param options What is known of its `format` and records; whether to `salvage`; `nextVolumes`, as paths; and
 *   `onProgress`, which is told how many bytes have been read.
 * @param use Is given the archive, which it must not keep.
 * @returns What `use` returns, once the file is closed again.
 * @throws `NOT_A_FILE` if the path is a folder.
 * @throws `BAD_ARGUMENT` if `format` is unknown, or a further volume is not a tape image.
 * @throws `BAD_GZIP` if gzip data is damaged at its start, unless `salvage` is set.
 */
export function withArchive<T>(
  path: string,
  options: FileOptions & { readonly onProgress?: ProgressHandler },
  use: (archive: Archive) => T | Promise<T>,
): Promise<T> {
  const { onProgress, ...fileOptions } = options;
  return withVolumes(path, fileOptions, async (source, all) => {
    const volumes = [source, ...((all.nextVolumes ?? []) as Source[])];
    const [first, ...nextVolumes] = onProgress ? watched(volumes, onProgress) : volumes;
    return use(await openArchive(first, { ...all, nextVolumes }));
  });
}

/**
 * Reads the text of a layout from a file in UTF-8 or, with a byte-order mark, UTF-16.
 *
 * @param path The file, or `-` for standard input. If it cannot be opened, Node's own error is thrown.
 * @returns The text, not yet parsed.
 * @throws `BAD_LAYOUT` if the file has a zero character, or more than a million characters.
 */
export function readLayoutFile(path: string): Promise<string> {
  return withSource(path, (source): string => {
    const decoder = new TextDecoder();
    let text = '';
    for (const chunk of textChunksOf(source)) {
      text += decoder.decode(chunk, { stream: true });
      if (text.length > LONGEST_TEXT || text.includes('\0')) {
        throw new CosError(
          'BAD_LAYOUT',
          `${path} is no layout: that is UTF-8 text of at most ${LONGEST_TEXT} characters`,
        );
      }
    }
    return text + decoder.decode();
  });
}
