import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryFolder } from '@coslib/testing';
import { expect, test } from 'vitest';
import { run, snapshotRepository, toolPath } from '../src/projects.ts';
import { publishedPackages, readManifest } from '../src/workspace.ts';

/** Releases one change on a scratch copy, and returns the packages whose version moved. */
function bumpedBy(name, size) {
  const copy = snapshotRepository(temporaryFolder(), /^\.changeset\/.*\.md$|\/(src|test|kernels)\//);
  writeFileSync(join(copy, '.changeset/change.md'), `---\n'${name}': ${size}\n---\n\nA change.\n`);
  run(copy, toolPath('changeset'), ['version']);
  expect(readdirSync(join(copy, '.changeset'))).not.toContain('change.md');
  return publishedPackages()
    .filter(({ id, manifest }) => readManifest(join(copy, 'packages', id)).version !== manifest.version)
    .map(({ id }) => id);
}

test('a breaking change to one library bumps it and its dependants only', () => {
  expect(bumpedBy('@coslib/arlib', 'major')).toEqual(['arlib', 'cos-kernel']);
});

test('a fix, or a new feature in word, bumps nothing else', () => {
  expect(bumpedBy('@coslib/iolib', 'patch')).toEqual(['iolib']);
  expect(bumpedBy('@coslib/word', 'minor')).toEqual(['word']);
});

test('the pending changesets can be released', () => {
  const copy = snapshotRepository(temporaryFolder(), /\/(src|test|kernels)\//);
  run(copy, toolPath('changeset'), ['version']);
  expect(readdirSync(join(copy, '.changeset'))).toEqual(['changelog.cjs', 'config.json']);
});
