// `npm run generate`: rewrites the committed files that are made from the build.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { apiReports } from './api-reports.ts';
import { routineReference } from './routine-reference.ts';
import { ROOT } from './workspace.ts';

const files = [...apiReports(), ...(await routineReference())];
for (const folder of new Set(files.map(([path]) => join(ROOT, dirname(path))))) {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder);
}
for (const [path, text] of files) writeFileSync(join(ROOT, path), text);
