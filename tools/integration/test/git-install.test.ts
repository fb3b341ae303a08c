import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { temporaryFolder } from '@coslib/testing';
import { expect, test } from 'vitest';
import { installInEmptyProject, run, snapshotRepository } from '../src/projects.ts';
import { entryPoints, publishedPackages, ROOT, readManifest } from '../src/workspace.ts';

test("the root package depends on exactly what its parts' builds import", () => {
  const outside = publishedPackages()
    .flatMap(({ manifest }) => Object.entries(manifest.dependencies ?? {}))
    .filter(([name]) => !name.startsWith('@coslib/'));
  expect(readManifest(ROOT).dependencies).toEqual(Object.fromEntries(outside));
});

test('the root package has the commands of cli', () => {
  expect(Object.keys(readManifest(ROOT).bin)).toEqual(Object.keys(readManifest(join(ROOT, 'packages/cli')).bin));
});

test('an install from a git URL gives the command and every library', { timeout: 900_000 }, () => {
  const url = `git+${pathToFileURL(snapshotRepository(temporaryFolder()))}`;
  // This checkout has just built the same sources from nothing, so the clone may take its results.
  const project = installInEmptyProject(temporaryFolder(), [url], { TURBO_CACHE_DIR: join(ROOT, '.turbo/cache') });
  const specifiers = publishedPackages()
    .flatMap(entryPoints)
    .map(({ specifier }) => specifier.slice(1));
  writeFileSync(
    join(project, 'main.js'),
    `import { writeFileSync } from 'node:fs';
     import { mxm } from 'coslib/scilib';
     import { encodeDataset } from 'coslib/syslib';
     import { encodeReals } from 'coslib/word';
     ${specifiers.map((name) => `import '${name}';`).join('\n')}
     const [ones, product] = [new Float64Array(300 * 300).fill(1), new Float64Array(300 * 300)];
     mxm(ones, 300, ones, 300, product, 300);
     writeFileSync('product.cos', encodeDataset([[encodeReals('cray64', product.subarray(0, 2)).bytes]]));`,
  );
  run(project, process.execPath, ['main.js']);
  writeFileSync(join(project, 'main.cjs'), specifiers.map((name) => `require('${name}');\n`).join(''));
  run(project, process.execPath, [
    ...(process.features.require_module ? ['--no-experimental-require-module'] : []),
    'main.cjs',
  ]);
  const convert = ['convert', 'product.cos', '--as', 'cray64', '--to', 'csv'];
  expect(run(project, join(project, 'node_modules/.bin/cos'), convert)).toBe('300\n300\n');
  expect(run(project, join(project, 'node_modules/.bin/cos'), ['routines', 'mxm'])).toContain("from 'coslib/scilib';");
  // The root exports by a pattern, so arethetypeswrong must be told the sub-paths.
  run(join(project, 'node_modules'), 'tar', ['czf', '../root.tgz', '--exclude=node_modules', 'coslib']);
  const subPaths = specifiers.map((name) => name.replace('coslib', '.'));
  const attw = join(ROOT, 'tools/integration/node_modules/.bin/attw');
  run(project, attw, ['root.tgz', '--entrypoints', './package.json', ...subPaths]);
  // Installing compiled nothing, so this does, or says that there is no compiler.
  const useNative = "import('coslib/native').then((it) => it.useNative()).catch(String).then(console.log)";
  const outcomes = process.env.CI ? /^(avx2|avx512|neon)\n$/ : /^(avx2|avx512|neon)\n$|native kernels cannot be used/;
  expect(run(project, process.execPath, ['-e', useNative])).toMatch(outcomes);
  writeFileSync(join(project, 'root.f'), "      PRINT '(F4.1)', SQRT(6.25)\n      END\n");
  expect(run(project, join(project, 'node_modules/.bin/cos'), ['run', 'root.f'])).toBe(' 2.5\n');
});
