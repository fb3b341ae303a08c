import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    projects: [
      { extends: true, test: { name: 'all', include: ['{packages,tools}/*/test/**/*.test.ts'] } },
      {
        extends: true,
        test: {
          name: 'native',
          include: ['packages/scilib/test/**/*.test.ts'],
          exclude: ['**/bundle-size.test.ts'],
          setupFiles: ['packages/native/test/use-native.ts'],
        },
      },
    ],
    setupFiles: ['tools/testing/src/seed-properties.ts'],
    // Libraries keep no hidden state, so files can share a process and its loaded modules.
    isolate: false,
    // The default leaves a core idle, which is half of a small machine.
    maxWorkers: '100%',
    // Only a guard against hangs: no test measures time.
    testTimeout: 120_000,
    hookTimeout: 600_000,
    // Siblings are tested as they are published, from dist, without Vite's transform.
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
  },
});
