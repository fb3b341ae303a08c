// Behind `npm start`, `npm test` and the rest. It runs before anything is installed, so it is plain JavaScript.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const cos = join(root, 'packages/cli/dist/cos.js');
const callerFolder = process.env.INIT_CWD ?? process.cwd();
const env = {
  ...process.env,
  PATH: join(root, 'node_modules/.bin') + delimiter + process.env.PATH,
  TURBO_TELEMETRY_DISABLED: '1',
  npm_config_loglevel: 'warn',
};

/** @type {(command: string) => void} Runs a set-up step, silent unless it fails: standard output belongs to `cos`. */
function prepare(command) {
  const step = spawnSync(command, {
    cwd: root,
    env,
    shell: true,
    stdio: ['ignore', 'pipe', 'pipe'],
    maxBuffer: 2 ** 28,
  });
  if (step.status === 0) return;
  process.stderr.write(`${step.stdout}${step.stderr}\nFailed: ${command}\n`);
  process.exit(1);
}

/** @type {(command: string) => boolean} */
function passes(command) {
  return spawnSync(command, { cwd: root, env, shell: true, stdio: 'inherit' }).status === 0;
}

/** @type {(args: string[], cwd: string) => number} */
function node(args, cwd) {
  return spawnSync(process.execPath, args, { cwd, stdio: 'inherit' }).status ?? 1;
}

/** @type {(path: string) => string} */
function read(path) {
  return existsSync(join(root, path)) ? readFileSync(join(root, path), 'utf8') : '';
}

/** @type {() => void} */
function build() {
  if (read('node_modules/.pnpm/lock.yaml') !== read('pnpm-lock.yaml')) {
    process.stderr.write('Installing and building coslib; later runs skip this.\n');
    prepare(`npx --yes ${JSON.parse(read('package.json')).packageManager} install --frozen-lockfile`);
  }
  prepare('turbo run build --output-logs=errors-only');
}

/** @type {() => number} */
function test() {
  const report = 'node_modules/.test-report.json';
  rmSync(join(root, report), { force: true });
  const checks = ['biome check --error-on-warnings', 'turbo run typecheck --output-logs=errors-only', 'tsc -p tools'];
  const failedChecks = checks.filter((check) => !passes(check)).length;
  const suitePassed = passes(`vitest run --reporter=default --reporter=json --outputFile.json=${report}`);
  const { numPassedTests = 0, numFailedTests = 0, numPendingTests = 0 } = JSON.parse(read(report) || '{}');
  const failed = failedChecks + Math.max(numFailedTests, suitePassed ? 0 : 1);
  console.log(`${numPassedTests} passed, ${failed} failed${numPendingTests ? `, ${numPendingTests} skipped` : ''}`);
  return failed ? 1 : 0;
}

/** @type {() => number} Runs the example deck with a catalog that is thrown away afterwards. */
function runExample() {
  const catalog = mkdtempSync(join(tmpdir(), 'coslib-'));
  try {
    return node([cos, 'run', 'docs/examples/solve.job', '--catalog', catalog], root);
  } finally {
    rmSync(catalog, { recursive: true, force: true });
  }
}

/** @type {Record<string, (args: string[]) => number>} */
const commands = {
  build: () => 0,
  bundle: () => node(['--import', 'tsx', 'tools/integration/src/bundle-root.ts'], root),
  generate: () => node(['--import', 'tsx', 'tools/integration/src/generate.ts'], root),
  versions: () => node(['--import', 'tsx', 'tools/integration/src/version.ts'], root),
  test,
  bench: (args) => node(['--import', 'tsx', 'tools/bench/src/main.ts', ...args], root),
  start: (args) => (args.length > 0 ? node([cos, ...args], callerFolder) : runExample()),
};

const [name, ...args] = process.argv.slice(2);
build();
process.exitCode = commands[name](args);
