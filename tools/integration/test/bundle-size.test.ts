import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryFolder } from '@coslib/testing';
import { build } from 'vite';
import { expect, test } from 'vitest';
import { ROOT } from '../src/workspace.ts';

async function bundle(source) {
  const root = temporaryFolder();
  writeFileSync(join(root, 'main.js'), source);
  const options = { write: false, minify: true, modulePreload: false, rollupOptions: { input: join(root, 'main.js') } };
  const { output } = await build({ root, configFile: false, logLevel: 'silent', build: options });
  return output[0].code;
}

const built = (id) => JSON.stringify(join(ROOT, 'packages', id, 'dist/index.js'));

test.each([
  ['isrcheq', 'scilib', [3, Float64Array.of(5, 7, 9), 1, 9], 3],
  ['ranf', 'arlib', [], 0.5801136485795872],
])('a bundle of %s alone works and is under 10 KB', async (name, id, args, expected) => {
  const code = await bundle(`import { ${name} } from ${built(id)}; globalThis.bundled = ${name};`);
  expect(Buffer.byteLength(code)).toBeLessThan(10_000);
  const scope = {};
  new Function('globalThis', code)(scope);
  expect(scope.bundled(...args)).toBe(expected);
});
