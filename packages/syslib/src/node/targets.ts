// What a path that is to be written stands for.
import { lstatSync, readlinkSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, sep } from 'node:path';

/** Where the links of a path end. */
export interface Target {
  /** An absolute path that is no link, and need not exist; or a descriptor's entry in /proc or /dev/fd. */
  readonly path: string;
  /** Set if the path names an open descriptor, as /dev/stderr does. The file behind one must not be replaced. */
  readonly descriptor?: { readonly number: number; readonly isOwn: boolean };
}

/** The folder of a process's descriptors, on Linux and on other systems. */
const DESCRIPTORS = /^(?:(\/proc\/\d+)(?:\/task\/\d+)?|\/dev)\/fd$/;

/**
 * Finds what a write to a path would reach, following links as the system does when it creates a file. If they go
 * round, or a folder is missing, the system's error is thrown.
 *
 * @param name The path. Its last part need not exist.
 * @returns `path`: where the links end. `descriptor`: set if that is an open descriptor, as for /dev/stderr, with its
 *   `number` and whether it `isOwn`, this process's.
 */
export function targetOf(name: string): Target {
  // The system finds a circle of links, so the walk below has an end.
  statSync(name, { throwIfNoEntry: false });
  for (let next = name; ; ) {
    // A name that ends in a slash is a folder's, and this throws if there is none.
    if (next.endsWith('/') || next === '') return { path: realpathSync.native(next) };
    const folder = realpathSync.native(dirname(next));
    const path = join(folder, basename(next));
    const [isDescriptor, owner] = DESCRIPTORS.exec(folder) ?? [];
    if (isDescriptor && /^\d+$/.test(basename(path))) {
      const isOwn = owner === undefined || owner === realpathSync.native('/proc/self');
      return { path, descriptor: { number: Number(basename(path)), isOwn } };
    }
    if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return { path };
    const link = readlinkSync(path);
    next = isAbsolute(link) ? link : folder + sep + link;
  }
}
