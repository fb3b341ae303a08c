// Files and standard input as archives.
import type { Storage } from '@coslib/syslib/blocked';
import { type FileSource, openSource, temporaryFile } from '@coslib/syslib/node';
import { CosError } from '@coslib/word';
import { type Archive, type ArchiveOptions, openArchive } from '../containers/archive.ts';
import type { Source } from '../input/sources.ts';
import { textChunksOf } from '../input/user-text.ts';

const LONGEST_TEXT = 1_000_000;

/** Opens a file, or standard input for `-`, for as long as `use` runs. `scratch` makes files that last as long. */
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

/** Opens a file and its further volumes for as long as `use` runs, and gives the options that name them. */
export function withVolumes<T>(
  path: string,
  { nextVolumes: paths = [], ...options }: FileOptions,
  use: (source: FileSource, options: ArchiveOptions) => T | Promise<T>,
): Promise<T> {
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

/** Opens a file, or standard input for `-`, as an archive for as long as `use` runs, and gives what `use` returns. */
export function withArchive<T>(
  path: string,
  { onProgress, ...options }: FileOptions & { readonly onProgress?: ProgressHandler },
  use: (archive: Archive) => T | Promise<T>,
): Promise<T> {
  return withVolumes(path, options, async (source, all) => {
    const volumes = [source, ...((all.nextVolumes ?? []) as Source[])];
    const [first, ...nextVolumes] = onProgress ? watched(volumes, onProgress) : volumes;
    return use(await openArchive(first, { ...all, nextVolumes }));
  });
}

/** The text of a layout file, in UTF-8 or, with a byte-order mark, UTF-16. */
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
