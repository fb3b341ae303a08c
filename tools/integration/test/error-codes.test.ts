import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryFolder } from '@coslib/testing';
import { CosError, hasErrorCode } from '@coslib/word';
import { expect, test } from 'vitest';
import { errorTables } from '../src/error-reference.ts';
import { toolPath } from '../src/projects.ts';
import { listFiles, ROOT } from '../src/workspace.ts';

/** The lines of `source` that do not compile against the built packages, beside any other files given. */
function refusedLines(source, ...others) {
  const folder = temporaryFolder();
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(join(ROOT, 'packages'), join(folder, 'node_modules/@coslib'));
  writeFileSync(join(folder, 'main.mts'), source.join('\n'));
  const compilerOptions = {
    strict: true,
    noEmit: true,
    module: 'nodenext',
    allowImportingTsExtensions: true,
    skipLibCheck: true,
    types: [],
  };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, files: ['main.mts', ...others] }));
  const { stdout } = spawnSync(toolPath('tsc'), [], { cwd: folder, encoding: 'utf8' });
  return [...stdout.matchAll(/^(?:main\.mts\((\d+),)?.*error TS.*/gm)].map(([all, line]) => source[line - 1] ?? all);
}

test('users may throw and compare any code, and can narrow to those of a package', () => {
  const misspelt = "hasErrorCode<ScilibErrorCode>(error, 'SINGULAR');";
  const source = [
    "import type { ScilibErrorCode } from '@coslib/scilib';",
    "import { CosError, hasErrorCode } from '@coslib/word';",
    "const error = new CosError('MINE', 'a code of my own');",
    'const text: string = error.code;',
    "new CosError(text, String(error.code === 'OTHER'));",
    "if (hasErrorCode(error, 'NOT_FINITE')) error.code satisfies ScilibErrorCode;",
    misspelt,
  ];
  expect(refusedLines(source)).toEqual([misspelt]);
});

test('a package can throw only the codes of its table, and those that it has caught', () => {
  const [undeclared, computed] = ["new CosError('MINE', '');", "new CosError(String(1), '');"];
  const source = [
    "import { CosError } from '@coslib/word';",
    "import '@coslib/word/library';",
    "const error = new CosError('NOT_FINITE', '');",
    "new CosError(error.code, '');",
    undeclared,
    computed,
  ];
  expect(refusedLines(source, join(ROOT, 'packages/scilib/src/error-codes-check.ts'))).toEqual([undeclared, computed]);
});

test('every package is held to its table, and uses each code in it', async () => {
  // These are put together from a number.
  const numbered = /^(PD\d{3}|AR00[02]|[A-Z]{2}000)$/;
  for (const [id, table] of await errorTables()) {
    const paths = listFiles(`packages/${id}/src/*.ts`);
    expect(paths).toContain(`packages/${id}/src/error-codes-check.ts`);
    const sources = paths.filter((path) => !path.endsWith('/error-codes.ts'));
    const words = new Set(sources.flatMap((path) => readFileSync(join(ROOT, path), 'utf8').match(/\w+/g)));
    expect(Object.keys(table).filter((code) => !words.has(code) && !numbered.test(code))).toEqual([]);
  }
});

test('hasErrorCode wants a CosError with one of the codes', () => {
  const error = new CosError('SL074', 'damaged');
  expect(hasErrorCode(error, 'SL004', 'SL074')).toBe(true);
  expect(hasErrorCode(error, 'SL004')).toBe(false);
  expect([{ code: 'SL074' }, null].map((other) => hasErrorCode(other, 'SL074'))).toEqual([false, false]);
});
