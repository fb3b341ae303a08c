// The build of every package: each `./dist/NAME.js` in its manifest comes from `src/NAME.ts`.
import { readFileSync } from 'node:fs';
import { defineConfig } from 'tsdown';

const { exports, bin, threads } = JSON.parse(readFileSync('package.json', 'utf8'));
const outputs = JSON.stringify([exports, bin, threads]).matchAll(/\.\/dist\/([\w/-]+)\.js/g);

export default defineConfig({
  cwd: process.cwd(),
  entry: Object.fromEntries([...outputs].map(([, name]) => [name, `src/${name}.ts`])),
  platform: 'neutral',
  deps: { neverBundle: [/^node:/] },
  dts: { oxc: true },
  hash: false,
  outputOptions: {
    // Without a prefix, a shared chunk's declarations can take the file name of an entry's.
    chunkFileNames: 'chunk-[name].js',
    // Editors read the contracts in the declarations. In the code they would only slow its loading.
    comments: { jsdoc: false },
  },
  logLevel: 'warn',
});
