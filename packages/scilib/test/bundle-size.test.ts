import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { expect, test } from 'vitest';

test('a bundle of isrcheq alone works, and is under 10 KB', async () => {
  const { outputFiles } = await build({
    stdin: {
      contents: "export { isrcheq } from '@coslib/scilib';",
      resolveDir: fileURLToPath(new URL('..', import.meta.url)),
    },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  expect(outputFiles[0].contents.length).toBeLessThan(10_000);
  const { isrcheq } = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
  expect(isrcheq(3, Float64Array.of(5, 7, 9), 1, 7)).toBe(2);
});
