import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { breachesOf, parseContract, readCallables } from '@coslib/contracts';
import { temporaryFolder } from '@coslib/testing';
import { describe, expect, test } from 'vitest';
import { errorTables } from '../src/error-reference.ts';
import { entryPoints, publishedPackages } from '../src/workspace.ts';

const CODES = new Set([...(await errorTables()).values()].flatMap(Object.keys));

describe.each(publishedPackages().flatMap(entryPoints))('$specifier', ({ file }) => {
  const callables = readCallables(file);

  test('every function and method has a contract', () => {
    expect(callables.flatMap(breachesOf)).toEqual([]);
  });

  test('every error that a contract names is in a table of codes', () => {
    // COSLIB_ starts the names of environment variables.
    const unknown = callables.flatMap(({ name, contract }) =>
      [...contract.throws.join(' ').matchAll(/`(?!COSLIB_)([A-Z]{2}\d{3}|[A-Z]+(?:_[A-Z\d]+)+)`/g)]
        .filter(([, code]) => !CODES.has(code))
        .map(([, code]) => `${name}: ${code}`),
    );
    expect(unknown).toEqual([]);
  });
});

test('no function that a package exports escapes those tests', async () => {
  const files = publishedPackages().flatMap((entry) => entryPoints(entry).map(({ file }) => file));
  const seen = new Set(files.flatMap(readCallables).map(({ name }) => name.split('.')[0]));
  const exported = (await Promise.all(files.map((file) => import(file)))).flatMap(Object.entries);
  expect(exported.filter(([name, value]) => typeof value === 'function' && !seen.has(name))).toEqual([]);
});

test('a comment is read into its parts, with its lines joined and its lists kept', () => {
  const comment =
    '*\n* Adds,\n* twice.\n*\n* More.\n*\n* @param a One\n*   term.\n* @returns It is:\n* - 0, or\n*   1.\n* @throws `X` always.\n';
  expect(parseContract(comment)).toEqual({
    description: 'Adds, twice.\n\nMore.',
    params: [{ name: 'a', text: 'One term.' }],
    returns: 'It is:\n- 0, or 1.',
    throws: ['`X` always.'],
  });
});

test('each kind of export is followed to its declaration, and each kind of breach is noticed', () => {
  const folder = temporaryFolder();
  writeFileSync(
    join(folder, 'chunk.d.ts'),
    `/** Good.
      * @param a A.
      * @returns A. */
     declare function good(a: number): number;
     declare function bare(): void;
     export { good as g, bare as b };`,
  );
  writeFileSync(
    join(folder, 'index.d.ts'),
    `import { g as good, b as bare } from './chunk.js';
     type Unary = (x: number) => void;
     /** Typed. */
     declare const typed: Unary;
     /** Swapped.
      * @param y Y.
      * @param x */
     declare const swapped: (x: number, y: number) => void;
     declare const table: { readonly member: () => void };
     declare class Thing {
       /** Counts. */
       count(): number;
       private hidden(): void;
       get size(): number;
     }
     interface Shape { area(): void; readonly onChange: () => void }
     declare function unexported(): void;
     export { good, bare, typed, swapped, table, Thing, type Shape };`,
  );
  expect(readCallables(join(folder, 'index.js')).flatMap(breachesOf)).toEqual([
    'bare has no description',
    'typed needs @param for (x), but has ()',
    'swapped needs @param for (x, y), but has (y, x)',
    'swapped says nothing of x',
    'table.member has no description',
    'Thing.count has no @returns',
    'Shape.area has no description',
  ]);
});
