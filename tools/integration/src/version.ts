// `npm run versions`: applies the pending changesets. The root holds every package, so it moves as far as any of them.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { run, toolPath } from './projects.ts';
import { publishedPackages, ROOT, readManifest } from './workspace.ts';

const partsOf = (version: string): number[] => version.split('.').map(Number);

const before = publishedPackages();
run(ROOT, toolPath('changeset'), ['version']);
const movedParts = before.map(({ folder, manifest }) =>
  partsOf(readManifest(folder).version).findIndex((part, i) => part !== partsOf(manifest.version)[i]),
);
const moved = Math.min(...movedParts.filter((index) => index >= 0));
const { version } = readManifest(ROOT);
const next = partsOf(version).map((part, i) => (i < moved ? part : i === moved ? part + 1 : 0));
const path = join(ROOT, 'package.json');
writeFileSync(path, readFileSync(path, 'utf8').replace(`"version": "${version}"`, `"version": "${next.join('.')}"`));
