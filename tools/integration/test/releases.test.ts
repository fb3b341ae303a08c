import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryFolder } from '@coslib/testing';
import { expect, test } from 'vitest';
import { applyChangesets } from '../src/apply-changesets.ts';
import { snapshotRepository } from '../src/projects.ts';
import { publishedPackages, readManifest } from '../src/workspace.ts';

/** Releases one change on a scratch copy in which word is 1.1.0 and all else 0.2.0. Gives the versions that moved. */
function release(name, size) {
  const copy = snapshotRepository(temporaryFolder(), /^\.changeset\/.*\.md$|\/(src|test|kernels)\//);
  const places = [...publishedPackages(copy), { id: 'root', folder: copy }];
  const startOf = (id) => (id === 'word' ? '1.1.0' : '0.2.0');
  for (const { id, folder } of places)
    writeFileSync(
      join(folder, 'package.json'),
      JSON.stringify({ ...readManifest(folder), version: startOf(id) }, null, 2),
    );
  writeFileSync(join(copy, '.changeset/change.md'), `---\n'${name}': ${size}\n---\n\nA change.\n`);
  applyChangesets(copy);
  expect(readdirSync(join(copy, '.changeset'))).not.toContain('change.md');
  const versions = places.map(({ id, folder }) => [id, readManifest(folder).version]);
  return {
    moved: Object.fromEntries(versions.filter(([id, version]) => version !== startOf(id))),
    changelog: (id) => readFileSync(join(copy, 'packages', id, 'CHANGELOG.md'), 'utf8'),
  };
}

test('a breaking change to one library bumps it, its dependants and the root only', () => {
  expect(release('@coslib/arlib', 'major').moved).toEqual({ arlib: '1.0.0', 'cos-kernel': '0.2.1', root: '1.0.0' });
});

test('a fix, or a new feature in word, bumps no other package', () => {
  expect(release('@coslib/iolib', 'patch').moved).toEqual({ iolib: '0.2.1', root: '0.2.1' });
  expect(release('@coslib/word', 'minor').moved).toEqual({ word: '1.2.0', root: '0.3.0' });
});

test('a package before 1.0 takes a minor step when its peer leaves its range', () => {
  const { moved, changelog } = release('@coslib/scilib', 'minor');
  expect(moved).toEqual({ scilib: '0.3.0', native: '0.3.0', 'cos-kernel': '0.2.1', root: '0.3.0' });
  expect(changelog('native')).toMatch(/^# @coslib\/native\n\n## 0\.3\.0\n\n- Needs newer coslib packages\.\n\n## /);
});

test('the pending changesets can be released', () => {
  const copy = snapshotRepository(temporaryFolder(), /\/(src|test|kernels)\//);
  applyChangesets(copy);
  expect(readdirSync(join(copy, '.changeset'))).toEqual(['changelog.cjs', 'config.json']);
});
