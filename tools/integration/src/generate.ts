// `npm run generate`: rewrites the committed files that are made from the build and from other pages.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { apiReports } from './api-reports.ts';
import { digests } from './digests.ts';
import { errorReference } from './error-reference.ts';
import { routineReference } from './routine-reference.ts';
import { listFiles, ROOT } from './workspace.ts';

const files = new Map([...apiReports(), ...routineReference(), ...(await errorReference()), ...digests()]);
for (const path of listFiles('packages/*/api/*', 'docs/routines/*')) rmSync(join(ROOT, path));
for (const [path, text] of files) {
  mkdirSync(join(ROOT, dirname(path)), { recursive: true });
  writeFileSync(join(ROOT, path), text);
}
