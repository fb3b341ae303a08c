// Runs the suites named on the command line, or all. Each has a process of its own, so none warms or spoils another.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';

const folder = fileURLToPath(new URL('suites/', import.meta.url));
const suites = readdirSync(folder).map((file) => file.replace(/\.ts$/, ''));
const requested = process.argv.slice(2);
const unknown = requested.filter((name) => !suites.includes(name));

if (unknown.length > 0) {
  console.error(`No suite is called ${unknown.join(' or ')}. There are: ${suites.join(', ')}.`);
  process.exit(2);
}

console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.version}`);
for (const suite of requested.length > 0 ? requested : suites) {
  // Peers have one thread, so we do too, unless a suite asks for more.
  const env = { ...process.env, COSLIB_THREADS: '1' };
  const { status } = spawnSync(process.execPath, [...process.execArgv, `${folder}${suite}.ts`], {
    env,
    stdio: 'inherit',
  });
  if (status !== 0) process.exitCode = 1;
}
