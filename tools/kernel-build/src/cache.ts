// turbo caches a package's kernels as a whole. This spares the modules that a change did not touch.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const HERE = fileURLToPath(new URL('.', import.meta.url));
const FOLDER = join(HERE, '../../../node_modules/.cache/kernels');
const TOOL_FILES = ['main.ts', 'compile.ts', 'assemblyscript.mjs', '../node_modules/assemblyscript/package.json'];

/** The text of a module and of all that it imports, by path. */
function collectSources(path: string, sources = new Map<string, string>()): Map<string, string> {
  if (sources.has(path) || !existsSync(path)) return sources;
  const text = readFileSync(path, 'utf8');
  sources.set(path, text);
  for (const [, imported] of text.matchAll(/from ['"](\..+?)['"]/g))
    collectSources(join(dirname(path), `${imported}.ts`), sources);
  return sources;
}

/** What `generate` gave, or would give, for the kernel at `path` as it now stands. */
export async function cached(path: string, generate: () => Promise<string>): Promise<string> {
  const inputs = [[...collectSources(path)], TOOL_FILES.map((file) => readFileSync(join(HERE, file), 'utf8'))];
  const entry = join(FOLDER, createHash('sha256').update(JSON.stringify(inputs)).digest('hex'));
  if (existsSync(entry)) return readFileSync(entry, 'utf8');
  const text = await generate();
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(`${entry}.${process.pid}`, text);
  renameSync(`${entry}.${process.pid}`, entry);
  return text;
}
