import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { expect, test } from 'vitest';

async function bundleOf(name) {
  const { outputFiles } = await build({
    stdin: {
      contents: `export { ${name} } from '@coslib/scilib';`,
      resolveDir: fileURLToPath(new URL('..', import.meta.url)),
    },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  return outputFiles[0];
}

test('a bundle of isrcheq alone works, and is under 10 KB', async () => {
  const bundle = await bundleOf('isrcheq');
  expect(bundle.contents.length).toBeLessThan(10_000);
  const { isrcheq } = await import(`data:text/javascript,${encodeURIComponent(bundle.text)}`);
  expect(isrcheq(3, Float64Array.of(5, 7, 9), 1, 7)).toBe(2);
});

test.each(['caxpy', 'sgtsl', 'sgesl', 'sposl', 'sqrsl', 'tql1', 'bisect', 'figi', 'eltran'])(
  'a bundle of %s alone is under 12 KB',
  async (name) => {
    expect((await bundleOf(name)).contents.length).toBeLessThan(12_000);
  },
);
