import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parseSync } from 'oxc-parser';
import { describe, expect, test } from 'vitest';
import { findCircles, findForbiddenImports, findImportsOfFronts } from '../src/import-rules.ts';
import { graphOf, readGraph } from '../src/imports.ts';
import { entryPoints, listPackages } from '../src/workspace.ts';

const LIBRARIES = ['word', 'core-cpu', 'cft', 'arlib', 'multitask', 'scilib', 'syslib', 'iolib', 'utlib', 'psclib'];
const MAY_IMPORT = {
  word: [],
  'core-cpu': ['word'],
  cft: ['word', 'core-cpu'],
  arlib: ['word'],
  multitask: ['word'],
  scilib: ['word', 'multitask'],
  native: ['word', 'scilib'],
  syslib: ['word'],
  iolib: ['word', 'syslib'],
  utlib: ['word', 'syslib'],
  psclib: ['word', 'syslib'],
  'cos-kernel': LIBRARIES,
  rescue: ['word', 'syslib', 'iolib'],
  viewer: ['word', 'rescue'],
  cli: [...LIBRARIES, 'cos-kernel', 'rescue', 'viewer'],
};

/** A dynamic import is left out, since it loads nothing until it is reached. */
function loadedBy(path) {
  const { module } = parseSync(path, readFileSync(path, 'utf8'));
  const statements = [...module.staticImports, ...module.staticExports.flatMap(({ entries }) => entries)];
  return statements.flatMap(({ moduleRequest }) => moduleRequest?.value ?? []);
}

/** What a built file loads, with the files of its own package followed through. */
function outsideImports(path, seen = new Set()) {
  if (seen.has(path)) return [];
  seen.add(path);
  return loadedBy(path).flatMap((name) =>
    name.startsWith('.') ? outsideImports(join(dirname(path), name), seen) : name,
  );
}

describe.each(listPackages())('$id', ({ id, folder, manifest }) => {
  const graph = readGraph(id);

  test('imports only the packages that it may, in source and in kernels', () => {
    const declared = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });
    const siblings = declared.flatMap((name) => /^@coslib\/([^/]+)/.exec(name)?.[1] ?? []);
    expect(siblings.filter((sibling) => !MAY_IMPORT[id].includes(sibling))).toEqual([]);
    expect(findForbiddenImports(graph, MAY_IMPORT[id], readGraph)).toEqual([]);
  });

  test('has no circle between files or folders', () => {
    expect(findCircles(graph)).toEqual([]);
  });

  test('imports no front from an engine or another front', () => {
    expect(findImportsOfFronts(graph)).toEqual([]);
  });

  if (manifest.private || manifest.bin) return;

  test('has word as a caret peer', () => {
    expect(manifest.peerDependencies?.['@coslib/word']).toBe(id === 'word' ? undefined : 'workspace:^');
  });

  test('needs Node only behind ./node', () => {
    const entries = entryPoints({ folder, manifest }).filter(({ specifier }) => !specifier.includes('/node'));
    const needed = entries.flatMap(({ file }) => outsideImports(file));
    expect(needed.filter((name) => /^node:|\/node$/.test(name))).toEqual([]);
  });
});

describe('the rules', () => {
  /** A package from arrows such as `src/a.ts > ./b.ts`. */
  function packageOf(...arrows) {
    const sources = {};
    for (const [path, target] of arrows.map((arrow) => arrow.split(' > '))) {
      sources[path] = (sources[path] ?? '') + (target ? `import '${target}';` : '');
    }
    return graphOf(sources);
  }

  test.each([
    "import { a } from './a.ts';",
    "import type { A } from './a.ts';",
    "import { type A } from './a.ts';",
    "export type { A } from './a.ts';",
    "export * from './a.ts';",
    "type A = import('./a.ts').A;",
    "const load = () => import('./a.ts');",
  ])('find a circle of files closed by %s', (text) => {
    expect(findCircles(graphOf({ 'src/a.ts': "import './b.ts';", 'src/b.ts': text }))).toEqual([
      'src/a.ts -> src/b.ts -> src/a.ts: src/a.ts imports src/b.ts, src/b.ts imports src/a.ts',
    ]);
  });

  test.each([
    ['src/a/ -> src/b/ -> src/a/', ['src/a/x.ts > ../b/x.ts', 'src/b/y.ts > ../a/y.ts']],
    [
      'src/a/ -> src/b/ -> src/c/ -> src/a/',
      ['src/a/x.ts > ../b/x.ts', 'src/b/y.ts > ../c/x.ts', 'src/c/y.ts > ../a/deep/y.ts'],
    ],
    ['src/e/a/ -> src/e/b/ -> src/e/a/', ['src/e/a/x.ts > ../b/x.ts', 'src/e/b/y.ts > ../a/y.ts']],
    ['src/a/ -> src/b.ts -> src/a/', ['src/a/x.ts > ../b.ts', 'src/b.ts > ./a/y.ts']],
    ['kernels/a.ts -> kernels/b.ts -> kernels/a.ts', ['kernels/a.ts > ./b', 'kernels/b.ts > ./a']],
  ])('find the circle %s', (circle, arrows) => {
    expect(findCircles(packageOf(...arrows)).map((found) => found.split(':')[0])).toEqual([circle]);
  });

  test('let a folder lie between two loose files', () => {
    expect(findCircles(packageOf('src/index.ts > ./a/x.ts', 'src/a/x.ts > ../checks.ts'))).toEqual([]);
  });

  test.each([
    ['src/routines/eispack/x.ts > ../blas/dot.ts', 1],
    ['src/modern/x.ts > ../routines/blas/dot.ts', 1],
    ['src/routines/blas/x.ts > ../../modern/solve.ts', 1],
    ['src/algorithms/x.ts > ../routines/blas/dot.ts', 1],
    ['src/algorithms/x.ts > ../index.ts', 1],
    ['src/routines/eispack/x.ts > ../all.ts', 1],
    ['src/routines/blas/x.ts > ./dot.ts', 0],
    ['src/routines/blas/x.ts > ../checks.ts', 0],
    ['src/modern/x.ts > ../algorithms/lu.ts', 0],
  ])('find in %s %i imports of a front', (arrow, count) => {
    const fronts = ['src/routines/blas/dot.ts', 'src/modern/solve.ts'];
    const gatherers = ['src/index.ts > ./routines/all.ts', 'src/routines/all.ts > ./blas/dot.ts'];
    expect(findImportsOfFronts(packageOf(...fronts, ...gatherers, arrow))).toHaveLength(count);
  });

  test.each([
    ['src/x.ts > @coslib/iolib/foreign', 1],
    ['src/x.ts > ../../word/src/layout.ts', 1],
    ['src/x.ts > ../kernels/add.ts', 1],
    ['kernels/x.ts > ../../scilib/kernels/add', 1],
    ['kernels/x.ts > ../../word/src/engine', 1],
    ['kernels/x.ts > ../src/engine', 1],
    ['kernels/x.ts > @coslib/word', 1],
    ['src/x.ts > @coslib/word/library', 0],
    ['kernels/x.ts > ../../word/kernels/add', 0],
    ['kernels/x.ts > ../../word/src/layout', 0],
    ['kernels/x.ts > ../src/layout', 0],
  ])('find in %s %i forbidden imports', (arrow, count) => {
    const files = ['src/layout.ts', 'src/engine.ts > ./layout.ts'];
    expect(findForbiddenImports(packageOf(...files, arrow), ['word'], () => packageOf(...files))).toHaveLength(count);
  });
});
