import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { publint } from 'publint';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { findExamples } from '../src/examples.ts';
import { installInEmptyProject, packAll, run, toolPath, withSiblings } from '../src/projects.ts';
import { runExamples } from '../src/run-examples.ts';
import { entryPoints, publishedPackages, ROOT } from '../src/workspace.ts';

const HERE = fileURLToPath(new URL('.', import.meta.url));
let scratch;
let tarballs;

beforeAll(() => {
  scratch = mkdtempSync(join(tmpdir(), 'coslib-'));
  tarballs = packAll(scratch);
});
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

describe.each(publishedPackages())('$id', (entry) => {
  test("installed alone, it runs its README's first example", () => {
    const project = installInEmptyProject(
      join(scratch, entry.id),
      withSiblings(entry).map((name) => tarballs.get(name)),
    );
    const examples = findExamples(
      readFileSync(join(project, 'node_modules', entry.manifest.name, 'README.md'), 'utf8'),
    );
    const first = examples.findIndex(({ kind }) => kind !== 'file');
    expect(first).toBeGreaterThanOrEqual(0);
    runExamples(`${entry.id}/README.md`, examples.slice(0, first + 1), project);
  });

  test('publint and arethetypeswrong find nothing', async () => {
    const tarball = tarballs.get(entry.manifest.name);
    const { messages } = await publint({
      pack: { tarball: new Uint8Array(readFileSync(tarball)).buffer },
      level: 'warning',
    });
    expect(messages).toEqual([]);
    if (entry.manifest.exports) run(scratch, join(HERE, '../node_modules/.bin/attw'), [tarball]);
  });
});

describe('all packages together', () => {
  let project;
  beforeAll(() => {
    project = installInEmptyProject(join(scratch, 'all'), [...tarballs.values()]);
  });

  test('a job calls every library, and the command reads back and can show what it wrote', () => {
    const cos = (...args) => run(project, join(project, 'node_modules/.bin/cos'), args);
    cpSync(join(HERE, 'fixtures/every-package.job'), join(project, 'every.job'));
    expect(cos('run', 'every.job', '--catalog', 'catalog')).toMatch(
      /^ ROUNDED {7}6\n[\s\S]*ALL CALLED[\s\S]*SAVE complete/,
    );
    expect(cos('convert', 'result.cos', '--as', 'cray64', '--to', 'csv')).toBe('3.75\n5\n6.25\n');
    expect(cos('routines', 'sgefa')).toContain("import { sgefa } from '@coslib/scilib';");
    cos('view', '-o', 'viewer.html');
    expect(readFileSync(join(project, 'viewer.html'), 'utf8')).toMatch(/^<!doctype html>/i);
  });

  test('the command compiles and runs FORTRAN', () => {
    writeFileSync(join(project, 'root.f'), "      PRINT '(F4.1)', SQRT(6.25)\n      END\n");
    expect(run(project, join(project, 'node_modules/.bin/cos'), ['run', 'root.f'])).toBe(' 2.5\n');
  });

  const specifiers = publishedPackages()
    .flatMap(entryPoints)
    .map(({ specifier }) => specifier);

  test.each([
    ['ts', false],
    ['cts', false],
    ['ts', true],
  ])("a strict consumer's .%s files type-check without the DOM's types (Node's: %s)", (ending, hasNode) => {
    const used = specifiers.filter((name) => hasNode || !name.includes('/node'));
    writeFileSync(
      join(project, `all.${ending}`),
      used.map((name, i) => `export * as m${i} from '${name}';\n`).join(''),
    );
    cpSync(join(HERE, 'fixtures/consumer.ts'), join(project, `consumer.${ending}`));
    const options = ['--strict', '--noEmit', '--module', 'node16', '--lib', 'es2022'];
    if (hasNode) options.push('--typeRoots', join(ROOT, 'node_modules/@types'), '--types', 'node');
    expect(run(project, toolPath('tsc'), [...options, `consumer.${ending}`, `all.${ending}`])).toBe('');
  });

  test('require gives what import gives, on the same memory, whether or not Node can require an ES module', () => {
    writeFileSync(
      join(project, 'both.cjs'),
      `(async () => {
         const names = (exported) => Object.keys(exported).filter((key) => key !== '__esModule').sort().join();
         for (const name of ${JSON.stringify(specifiers)})
           if (names(require(name)) !== names(await import(name))) console.log(name, 'differs');
         const array = require('@coslib/word').allocateShared(Float64Array, 1);
         console.log((await import('@coslib/word')).isShared(array), require('@coslib/word/package.json').name);
       })();`,
    );
    for (const flags of process.features.require_module ? [[], ['--no-experimental-require-module']] : [[]])
      expect(run(project, process.execPath, [...flags, 'both.cjs'])).toBe('true @coslib/word\n');
  });

  test('every library loads in Jest as it comes', () => {
    const loads = specifiers.map((name) => `require('${name}');\n`).join('');
    const tests = readFileSync(join(HERE, 'fixtures/under-jest.cjs'), 'utf8');
    writeFileSync(join(project, 'user.test.cjs'), loads + tests);
    const report = run(project, join(HERE, '../node_modules/.bin/jest'), ['--json', '--no-cache']);
    expect(JSON.parse(report)).toMatchObject({ numPassedTests: 4, numFailedTests: 0 });
    // The command uses the Parquet library itself, where Jest had the copy in the CommonJS build.
    const convert = ['convert', 'jest.cos', '--layout', 'u: cray64', '-o', 'cos.parquet'];
    run(project, join(project, 'node_modules/.bin/cos'), convert);
    expect(readFileSync(join(project, 'jest.parquet'))).toEqual(readFileSync(join(project, 'cos.parquet')));
  });
});
