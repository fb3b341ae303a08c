import { cpSync, mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryFolder } from '@coslib/testing';
import { describeWithChromium, openPage } from '@coslib/testing/browser';
import { build, preview } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { publishedPackages } from '../src/workspace.ts';

const ISOLATION = { 'Cross-Origin-Opener-Policy': 'same-origin', 'Cross-Origin-Embedder-Policy': 'require-corp' };

async function resultsInBrowser(headers) {
  const root = temporaryFolder();
  cpSync(new URL('fixtures/browser', import.meta.url), root, { recursive: true });
  mkdirSync(join(root, 'node_modules/@coslib'), { recursive: true });
  for (const { id, folder } of publishedPackages()) symlinkSync(folder, join(root, 'node_modules/@coslib', id));

  const rollupOptions = {
    input: { index: join(root, 'index.html'), tasks: join(root, 'tasks.js') },
    preserveEntrySignatures: 'exports-only',
    output: { entryFileNames: '[name].js' },
  };
  const settings = { root, configFile: false, logLevel: 'silent' };
  await build({ ...settings, build: { rollupOptions } });
  const server = await preview({ ...settings, preview: { host: '127.0.0.1', port: 0, headers } });
  onTestFinished(() => server.close());
  const page = await openPage(server.resolvedUrls.local[0]);
  return page.evaluate(() => globalThis.results);
}

const EVERYWHERE = {
  product: [300],
  solution: [1, 1],
  spectrum: [3, 0, 0, 0, 0, 0],
  line: [' 0.841471'],
  blocking: 'CANNOT_BLOCK',
};

describeWithChromium('bundled by Vite', () => {
  test('an isolated page has threads', async () => {
    const tasks = { count: 3000, closed: 'TASK_FAILED', deadlock: 'UT024' };
    expect(await resultsInBrowser(ISOLATION)).toEqual({ ...EVERYWHERE, isolated: true, threads: 2, ...tasks });
  });

  test('an ordinary page computes the same on one thread', async () => {
    const tasks = { count: 'NO_THREADS', closed: 'NO_THREADS', deadlock: 'NO_THREADS' };
    expect(await resultsInBrowser({})).toEqual({ ...EVERYWHERE, isolated: false, threads: 1, ...tasks });
  });
});
