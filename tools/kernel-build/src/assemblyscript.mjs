// Runs the compiler in a process of its own, in plain JavaScript: under a TypeScript loader, merely loading it takes 20 s.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import asc from 'assemblyscript/asc';

/**
 * Function decorators are not TypeScript, so the linter could not read them: kernels use a doc tag instead.
 * @type {(name: string, folder: string) => string | null}
 */
function readFile(name, folder) {
  try {
    return readFileSync(resolve(folder, name), 'utf8').replace(/@inline\s*\*\//g, '*/ @inline');
  } catch {
    return null;
  }
}

/** @type {Record<string, string>} */
const outputs = {};
const { error, stderr } = await asc.main(process.argv.slice(2), {
  readFile,
  writeFile: (name, contents) => {
    outputs[name] = typeof contents === 'string' ? contents : Buffer.from(contents).toString('base64');
  },
});
process.stdout.write(JSON.stringify(error ? { error: stderr.toString() || error.message } : outputs));
