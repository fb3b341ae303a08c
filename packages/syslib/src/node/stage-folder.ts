import { lstatSync, mkdirSync, realpathSync, rmSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { CosError } from '@coslib/word';
import { TOP_LEVEL } from '../catalog/layout.ts';
import type { FrontEnd } from '../front-end/front-end.ts';
import { describeShortage, errorCode } from '../storage/system-errors.ts';
import type { ByteSink, Storage } from '../storage/types.ts';
import { FileStorage } from './files.ts';
import { replaceFile } from './replace-file.ts';

/** What a job may not touch in the folder that is its front end. */
export interface StageOptions {
  /** Files and folders that a job may not replace or write into, such as its own deck. */
  readonly readOnly?: readonly string[];
  /** The folder of a catalog. If it is within the stage, its files still cannot be fetched or replaced. */
  readonly catalog?: string;
}

function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

/** The path with its links resolved as far as it exists. A link that leads nowhere throws ENOENT. */
function realPath(path: string): string {
  if (lstatSync(path, { throwIfNoEntry: false })) return realpathSync.native(path);
  return dirname(path) === path ? path : join(realPath(dirname(path)), basename(path));
}

/**
 * Makes a folder the front end of a job: the files that FETCH reads and DISPOSE writes. No name or link leads out of
 * it, and names that start with a period are refused.
 *
 * @param folder The folder's path. It must exist.
 * @param options `readOnly` lists paths that may not be replaced; `catalog` is a catalog's folder, to be kept from the
 *   job.
 * @returns A `frontEnd` for `createJob`. In use it throws `STAGE_REFUSED` for a file that is not allowed, and
 *   `STAGE_IO` for one that the system fails on.
 * @throws `BAD_ARGUMENT` if `folder` is not a folder.
 */
export function folderFrontEnd(folder: string, options: StageOptions = {}): FrontEnd {
  const root = resolve(folder);
  if (!statSync(root, { throwIfNoEntry: false })?.isDirectory()) {
    throw new CosError('BAD_ARGUMENT', `the stage ${folder} is not a folder`);
  }

  function withFile<T>(name: string, closed: readonly string[], use: (path: string, exists: boolean) => T): T {
    const refuse = (cause: string): CosError => new CosError('STAGE_REFUSED', `${JSON.stringify(name)} ${cause}`);
    const isHidden = (path: string): boolean => path.split(/[\\/]/).some((part) => /^\../.test(part));
    if (/^([\\/]|[A-Za-z]:)/.test(name) || name.split(/[\\/]/).includes('..')) {
      throw refuse(`is outside the stage; give a path within ${root}`);
    }
    if (/[^ -~\xa0-\uffff]/.test(name)) throw refuse('has a control character');
    try {
      const realRoot = realPath(root);
      const path = realPath(join(root, name));
      if (!isWithin(realRoot, path)) throw refuse(`is a link out of the stage ${root}`);
      if (isHidden(name) || isHidden(relative(realRoot, path))) throw refuse('is a hidden file, which jobs cannot use');
      if (closed.some((other) => isWithin(realPath(resolve(other)), path))) throw refuse('is protected from the job');
      const status = statSync(path, { throwIfNoEntry: false });
      if (status && !status.isFile()) throw refuse('is not an ordinary file');
      return use(path, status !== undefined);
    } catch (error) {
      if (error instanceof CosError || errorCode(error) === undefined) throw error;
      const reason = describeShortage(error) ?? (error as Error).message;
      throw new CosError('STAGE_IO', `cannot use ${name} in ${root}: ${reason}`, { cause: error });
    }
  }

  const { readOnly = [], catalog } = options;
  const hidden = catalog === undefined ? [] : TOP_LEVEL.map((name) => join(catalog, name));
  return {
    location: root,
    open: (name: string): Storage | undefined =>
      withFile(name, hidden, (path, exists) => (exists ? new FileStorage(path) : undefined)),
    replace: (name: string, fill: (sink: ByteSink) => void): void =>
      withFile(name, [...hidden, ...readOnly], (path) => {
        mkdirSync(dirname(path), { recursive: true });
        replaceFile(path, fill);
      }),
    // Of a link, only the link goes.
    remove: (name: string): void =>
      withFile(name, [...hidden, ...readOnly], () => rmSync(join(root, name), { force: true })),
  };
}
