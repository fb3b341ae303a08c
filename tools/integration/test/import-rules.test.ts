import { readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { describe, expect, test } from 'vitest';
import { listFiles, listPackages, ROOT } from '../src/workspace.ts';

const LIBRARIES = ['word', 'core-cpu', 'arlib', 'multitask', 'scilib', 'syslib', 'iolib', 'utlib', 'psclib'];
const MAY_IMPORT = {
  word: [],
  'core-cpu': ['word'],
  arlib: ['word'],
  multitask: ['word'],
  scilib: ['word', 'multitask'],
  syslib: ['word'],
  iolib: ['word', 'syslib'],
  utlib: ['word', 'syslib'],
  psclib: ['word', 'syslib'],
  'cos-kernel': LIBRARIES,
  rescue: ['word', 'syslib', 'iolib'],
  viewer: ['word', 'rescue'],
  cli: [...LIBRARIES, 'cos-kernel', 'rescue', 'viewer'],
};

function importsOf(path) {
  const imports = readFileSync(path, 'utf8').matchAll(
    /^(?:(?:import|export)\b[^;'"]*?\bfrom|import) ['"]([^'"]+)['"]/gm,
  );
  return [...imports].map(([, specifier]) => specifier);
}

/** What a built file loads, with the files of its own package followed through. */
function outsideImports(path, seen = new Set()) {
  if (seen.has(path)) return [];
  seen.add(path);
  return importsOf(path).flatMap((name) =>
    name.startsWith('.') ? outsideImports(join(dirname(path), name), seen) : name,
  );
}

describe.each(listPackages())('$id', ({ id, folder, manifest }) => {
  const sources = listFiles(`packages/${id}/src/*.ts`, `packages/${id}/src/*.tsx`).map((path) => join(ROOT, path));

  test('imports only the packages that it may, and only by name', () => {
    const declared = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });
    const imported = sources.flatMap((path) =>
      importsOf(path).map((name) => (name.startsWith('.') ? relative(folder, join(dirname(path), name)) : name)),
    );
    const siblings = [...declared, ...imported].flatMap((name) => /^@coslib\/([^/]+)/.exec(name)?.[1] ?? []);
    expect(siblings.filter((sibling) => !MAY_IMPORT[id].includes(sibling))).toEqual([]);
    expect(imported.filter((path) => path.startsWith('..'))).toEqual([]);
  });

  if (manifest.private || manifest.bin) return;

  test('has word as a caret peer', () => {
    expect(manifest.peerDependencies?.['@coslib/word']).toBe(id === 'word' ? undefined : 'workspace:^');
  });

  test('needs Node only behind ./node', () => {
    const entries = Object.entries(manifest.exports).filter(([name]) => !name.startsWith('./node'));
    const needed = entries.flatMap(([, path]) => outsideImports(join(folder, path.default ?? path)));
    expect(needed.filter((name) => /^node:|\/node$/.test(name))).toEqual([]);
  });
});
