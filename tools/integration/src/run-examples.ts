import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type Example, printsAsShown } from './examples.ts';

/** Runs examples in a project folder, with its installed commands on the path. Throws at the first that fails. */
export function runExamples(page: string, examples: readonly Example[], folder: string): void {
  const env = {
    ...process.env,
    PATH: join(folder, 'node_modules/.bin') + delimiter + process.env.PATH,
    COS_CATALOG: join(folder, '.catalog'),
    NO_COLOR: '1',
    FORCE_COLOR: undefined,
  };
  for (const example of examples) {
    if (example.kind === 'file') {
      writeFileSync(join(folder, example.name), example.text);
      continue;
    }
    const isModule = example.kind === 'module';
    if (isModule) writeFileSync(join(folder, 'example.mjs'), example.text);
    // A transcript shows errors among the output, and may show a failing command on purpose.
    const [command, ...args] = isModule
      ? [process.execPath, 'example.mjs']
      : ['bash', '-c', `exec 2>&1; ${example.text}`];
    const { status, stdout, stderr } = spawnSync(command, args, {
      cwd: folder,
      env,
      encoding: 'utf8',
      timeout: 100_000,
    });
    const place = `${page}:${example.line}`;
    if (status !== 0 && (isModule || !example.output)) throw new Error(`${place} exits ${status}:\n${stdout}${stderr}`);
    if (example.output !== undefined && !printsAsShown(stdout, example.output)) {
      throw new Error(`${place} shows:\n${example.output}\nbut prints:\n${stdout}`);
    }
  }
}
