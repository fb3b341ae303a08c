// Writes dist/routines.json, so that the text of the manual is in no library and `cos` loads it only when asked.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { readCallables } from '@coslib/contracts';
import { listRoutines } from '@coslib/cos-kernel/registry';
import { entryOf, type Library } from './entries.ts';

const libraries = new Map<string, Library>();
for (const id of new Set(listRoutines().map((routine) => routine.package))) {
  const url = new URL(`../../${id}/dist/index.js`, import.meta.url);
  libraries.set(id, { exports: await import(url.href), callables: readCallables(fileURLToPath(url)) });
}
const entries = listRoutines().map((routine) => entryOf(routine, libraries.get(routine.package) as Library));
writeFileSync(new URL('../dist/routines.json', import.meta.url), JSON.stringify(entries));
