// The changesets tool sets the versions of the packages. This corrects those before 1.0, and moves the root with them.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { run, toolPath } from './projects.ts';
import { publishedPackages, readManifest } from './workspace.ts';

const [MAJOR, MINOR] = [0, 1];

const partsOf = (version: string): number[] => version.split('.').map(Number);

/** The version after a step in one of its three parts. */
function stepped(version: string, part: number): string {
  return partsOf(version)
    .map((value, i) => (i < part ? value : i === part ? value + 1 : 0))
    .join('.');
}

function edit(path: string, change: (text: string) => string): void {
  writeFileSync(path, change(readFileSync(path, 'utf8')));
}

function setVersion(folder: string, version: string): void {
  edit(join(folder, 'package.json'), (text) => text.replace(/"version": ".*"/, `"version": "${version}"`));
}

/** The names of the packages for which some changeset asks for a major step. */
function askedForMajor(root: string): string[] {
  const folder = join(root, '.changeset');
  return readdirSync(folder)
    .filter((name) => name.endsWith('.md'))
    .map((name) => readFileSync(join(folder, name), 'utf8').split(/^---\s*$/m)[1] ?? '')
    .flatMap((header) => [...header.matchAll(/(@[\w/-]+)['"]\s*:\s*['"]?major\b/g)].map(([, name]) => name));
}

export function applyChangesets(root: string): void {
  const [before, majors] = [publishedPackages(root), askedForMajor(root)];
  run(root, toolPath('changeset'), ['version']);
  const steps = before.flatMap(({ folder, manifest: { name, version } }): number[] => {
    const given = readManifest(folder).version;
    let step = partsOf(given).findIndex((value, i) => value !== partsOf(version)[i]);
    if (step < 0) return [];
    // A peer that leaves its range breaks a package, and the tool always calls that major. Before 1.0 it is minor.
    if (step === MAJOR && version.startsWith('0.') && !majors.includes(name)) step = MINOR;
    const next = stepped(version, step);
    setVersion(folder, next);
    edit(join(folder, 'CHANGELOG.md'), (text) =>
      text
        .replace(`## ${given}\n`, `## ${next}\n`)
        .replace(/^(## .*\n)\n*(?=## )/m, '$1\n- Needs newer coslib packages.\n\n'),
    );
    return [step];
  });
  // The root holds every package, so it moves as far as any of them.
  if (steps.length > 0) setVersion(root, stepped(readManifest(root).version, Math.min(...steps)));
}
