// Run in a package: bundles a worker's entry into one string, src/generated/worker-source.ts.
// A worker made from a string needs no file beside it, so it survives any bundler.
import { mkdirSync, writeFileSync } from 'node:fs';
import { Rolldown } from 'tsdown';

const { output } = await Rolldown.build({
  input: process.argv[2],
  platform: 'neutral',
  write: false,
  output: { format: 'iife', minify: true },
});
mkdirSync('src/generated', { recursive: true });
writeFileSync(
  'src/generated/worker-source.ts',
  `export const workerSource: string = ${JSON.stringify(output[0].code)};\n`,
);
