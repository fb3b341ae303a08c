// The build of every package: each `./dist/NAME.js` in its manifest comes from `src/NAME.ts`.
// A library also gets a CommonJS twin, for Jest and for those versions of Node that cannot `require` an ES module.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { defineConfig } from 'tsdown';

const { exports, bin, threads, bundledInCommonJs = [] } = JSON.parse(readFileSync('package.json', 'utf8'));
const outputs = JSON.stringify([exports, bin, threads]).matchAll(/\.\/dist\/([\w/-]+)\.js/g);

/** @type {(chunk: { moduleIds: string[] }) => string} The licences of other people's code in a chunk, as comments. */
function licences({ moduleIds }) {
  const folders = new Set(
    moduleIds.flatMap((id) => /^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(id)?.[0] ?? []),
  );
  return [...folders]
    .map((folder) => `/*! ${basename(folder)}\n\n${readFileSync(`${folder}/LICENSE`, 'utf8')}*/`)
    .join('\n');
}

// Some dependencies come only as ES modules. The manifest names them, and the twin gets a copy of their portable builds.
/** @type {Partial<import('tsdown').ResolvedConfig>} */
const twin = {
  deps: {
    neverBundle: [/^node:/],
    alwaysBundle: (id) =>
      bundledInCommonJs.some((/** @type {string} */ name) => id === name || id.startsWith(`${name}/`)),
    onlyBundle: false,
    skipNodeModulesBundle: false,
  },
  inputOptions: { resolve: { conditionNames: ['browser', 'import', 'default'] } },
};

export default defineConfig({
  cwd: process.cwd(),
  entry: Object.fromEntries([...outputs].map(([, name]) => [name, `src/${name}.ts`])),
  format: exports ? { esm: {}, cjs: bundledInCommonJs.length > 0 ? twin : {} } : 'esm',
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
    postBanner: licences,
    // Jest has no `import()`.
    dynamicImportInCjs: false,
  }),
  logLevel: 'warn',
});
