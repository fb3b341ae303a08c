// What the loader tells: the load map and its warnings.
import { entryAddress, formatParcelAddress } from '@coslib/core-cpu';
import type { Job } from '@coslib/syslib';
import { findExternal } from '../registry/routines.ts';
import type { Image } from './link.ts';

const row = (name: string, address: number | string, length: number | string, note = ''): string =>
  ` ${name.padEnd(10)}${address.toString(8).padStart(9)}${length.toString(8).padStart(10)}   ${note}`.trimEnd();

/** With `full`, each module's entries too. Lines have carriage control. */
export function loadMap({ modules, commons, externals, start, words }: Image, full: boolean): string[] {
  const blocks = modules.flatMap(({ module, bases, source }) => {
    const length = module.blocks.reduce((total, block) => total + (block.kind === 'common' ? 0 : block.length), 0);
    const entries = module.entries.map(
      (entry) => `   ${entry.name.padEnd(8)}${formatParcelAddress(entryAddress(entry, bases)).padStart(10)}`,
    );
    return [row(module.name, bases[0], length, source), ...(full ? entries : [])];
  });
  const bindings = [...externals.keys()].sort().map((name) => {
    const library = findExternal(name)?.routine.package;
    return ` ${name.padEnd(10)}${library ?? `UNRESOLVED, named by ${externals.get(name)?.join(' ')}`}`;
  });
  return [
    ' LOAD MAP (addresses and lengths in octal words)',
    row('BLOCK', 'ADDRESS', 'LENGTH', 'FROM'),
    ...blocks,
    ...[...commons]
      .sort(([, a], [, b]) => a.base - b.base)
      .map(([name, { base, length }]) => row(`/${name}/`, base, length)),
    ...(bindings.length > 0 ? [' EXTERNAL  BOUND TO', ...bindings] : []),
    ` START ${formatParcelAddress(start)}, END ${words.length.toString(8)}`,
  ];
}

/** The externals that neither a module nor coslib defines. */
export function unresolvedOf({ externals }: Image): string[] {
  return [...externals.keys()].filter((name) => findExternal(name) === undefined);
}

export function logWarnings(job: Job, image: Image): void {
  for (const warning of image.warnings) job.log.message('LDR', warning);
  for (const name of unresolvedOf(image))
    job.log.message('LDR', `unresolved external ${name}, named by ${image.externals.get(name)?.join(', ')}`);
}
