// The build of every package: each `./dist/NAME.js` in its manifest comes from `src/NAME.ts`.
// A library also gets a CommonJS twin, for Jest and for those versions of Node that cannot `require` an ES module.
import { readFileSync } from 'node:fs';
import { defineConfig } from 'tsdown';

const { exports, bin, threads } = JSON.parse(readFileSync('package.json', 'utf8'));
const outputs = JSON.stringify([exports, bin, threads]).matchAll(/\.\/dist\/([\w/-]+)\.js/g);

export default defineConfig({
  cwd: process.cwd(),
  entry: Object.fromEntries([...outputs].map(([, name]) => [name, `src/${name}.ts`])),
  format: exports ? ['esm', 'cjs'] : 'esm',
  platform: 'neutral',
  deps: { neverBundle: [/^node:/] },
  dts: { oxc: true },
  hash: false,
  outputOptions: (options, format) => ({
    ...options,
    // Without a prefix, a shared chunk's declarations can take the file name of an entry's.
    chunkFileNames: `chunk-[name].${format === 'cjs' ? 'cjs' : 'js'}`,
    // Editors read the contracts in the declarations. In the code they would only slow its loading.
    comments: { jsdoc: false },
    // Jest has no `import()`.
    dynamicImportInCjs: false,
  }),
  logLevel: 'warn',
});
