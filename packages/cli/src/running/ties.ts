// The files of `--file`, each reached through a front end that is its own folder.
import { realpathSync, statSync } from 'node:fs';
import { devNull } from 'node:os';
import { basename, dirname } from 'node:path';
import type { TiedFile } from '@coslib/cos-kernel';
import { type FrontEnd, memoryFrontEnd } from '@coslib/syslib';
import { folderFrontEnd } from '@coslib/syslib/node';
import { targetOf } from '@coslib/syslib/node/library';
import { CosError } from '@coslib/word';
import type { Tie } from './flags.ts';

/** `readOnly` names the files that the program may not replace. */
export function tiedFiles(ties: readonly Tie[], readOnly: readonly string[]): TiedFile[] {
  const taken = new Set<string>();
  return ties.map(([dataset, path]): TiedFile => {
    const refuse = (cause: string): CosError => new CosError('BAD_ARGUMENT', `--file ${dataset}=${path}: ${cause}`);
    const nowhere: FrontEnd = { ...memoryFrontEnd(), replace: (): void => {} };
    if (path === devNull) return { dataset, file: path, frontEnd: nowhere };
    const status = statSync(path, { throwIfNoEntry: false });
    if (path === '-' || status?.isFile() === false)
      throw refuse('that is not an ordinary file; for a pipe, use unit 5 or 6 with standard input or output');
    if (!statSync(dirname(path), { throwIfNoEntry: false })?.isDirectory())
      throw refuse(`there is no folder ${dirname(path)}`);
    const target = targetOf(path);
    const real = status ? realpathSync(path) : target.path;
    if (taken.has(real)) throw refuse('the file is tied twice');
    taken.add(real);
    const frontEnd = folderFrontEnd(dirname(real), { readOnly });
    const keep = (): never => {
      throw refuse('the file behind an open descriptor is not replaced; use unit 6 and standard output');
    };
    return { dataset, file: basename(real), frontEnd: target.descriptor ? { ...frontEnd, replace: keep } : frontEnd };
  });
}
