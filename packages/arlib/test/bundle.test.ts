import { fileURLToPath } from 'node:url';
import { Rolldown } from 'tsdown';
import { expect, test } from 'vitest';

test('a bundle of ranf alone is under 10 KB, unminified, and works', async () => {
  const built = fileURLToPath(new URL('../dist/index.js', import.meta.url));
  const entry = {
    name: 'entry',
    resolveId: (id) => (id === 'entry' ? id : null),
    load: (id) => (id === 'entry' ? `export { ranf } from ${JSON.stringify(built)};` : null),
  };
  const bundle = await Rolldown.rolldown({ input: 'entry', plugins: [entry] });
  const [{ code }] = (await bundle.generate({ format: 'iife', name: 'bundled' })).output;
  expect(code.length).toBeLessThan(10_000);
  expect(new Function(`${code}; return bundled.ranf();`)()).toBe(0.5801136485795872);
});
