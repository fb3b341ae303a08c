// The files of INCLUDE lines, from the folder of the source and nowhere else.
import type { SourceFile } from '@coslib/cft';
import type { FrontEnd } from '@coslib/syslib';
import { CosError } from '@coslib/word';
import { sourceText } from './source-text.ts';

const folderOf = (path: string): string => path.replace(/[^/\\]*$/, '');

function read(folder: FrontEnd, path: string, name: string): SourceFile | undefined {
  const contents = folder.open(path);
  try {
    return contents && { name, text: sourceText({ name, contents }, 'FORTRAN') };
  } finally {
    contents?.close();
  }
}

/**
 * Finds a name beside the file that includes it, or else beside the source; as written, or else in one case.
 *
 * @param source The name of the source, which lies in `folder`.
 */
export function includesFrom(folder: FrontEnd, source: string): (name: string, from: string) => SourceFile {
  const top = folderOf(source);
  return (name, from): SourceFile => {
    const near = /^[/\\]/.test(name) ? '' : folderOf(from).slice(top.length);
    const spellings = [name, name.toLowerCase(), name.toUpperCase()];
    try {
      for (const path of new Set([...spellings.map((spelling) => near + spelling), ...spellings])) {
        const file = read(folder, path, top + path);
        if (file) return file;
      }
    } catch (error) {
      if (!(error instanceof CosError) || error.code !== 'STAGE_REFUSED') throw error;
      throw new CosError(error.code, `INCLUDE reads only ordinary, unhidden files within ${folder.location}`, error);
    }
    throw new CosError('AB047', `there is no file ${name} in ${folder.location}`);
  };
}
