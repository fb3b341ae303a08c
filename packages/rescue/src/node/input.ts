// Files and standard input as archives.
import type { Storage } from '@coslib/syslib/blocked';
import { type FileSource, openSource, temporaryFile } from '@coslib/syslib/node';
import { CosError } from '@coslib/word';
import { type Archive, type ArchiveOptions, openArchive } from '../containers/archive.ts';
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

/** Opens a file, or standard input for `-`, as an archive for as long as `use` runs. */
export function withArchive<T>(
  path: string,
  options: ArchiveOptions,
  use: (archive: Archive) => T | Promise<T>,
): Promise<T> {
  return withSource(path, async (source, scratch) => use(await openArchive(source, { scratch, ...options })));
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
