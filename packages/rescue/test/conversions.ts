// Ways to convert a test's input, and to read the output back with other people's programs.
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryFolder } from '@coslib/testing';
import { tableFromIPC } from 'apache-arrow';
import { readParquet } from 'parquet-wasm';
import { convert } from '../src/index.ts';
import { outputOf, textOf } from './datasets.ts';

export const converted = (input, options, read) =>
  outputOf(input, read, (archive, sink) => convert(archive, sink, options));
export const flat = (bytes, options) => converted(bytes, options, { format: 'flat' });
export const csv = async (bytes, layout, options) => textOf(await flat(bytes, { layout, to: 'csv', ...options }));
export const rowsOf = (output) =>
  textOf(output)
    .split('\n')
    .slice(0, -1)
    .map((line) => JSON.parse(line));

/** Whether a test that needs this command to succeed is to be skipped. In CI none is. */
export const lacks = (command, ...args) => !process.env.CI && spawnSync(command, args).status !== 0;

/** What a command prints, when run beside a file called `out`. */
export function runOn(output, command, ...args) {
  const cwd = temporaryFolder();
  writeFileSync(join(cwd, 'out'), output);
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, encoding: 'utf8', maxBuffer: 2 ** 28 });
  if (status !== 0) throw new Error(`${command} failed: ${stderr}`);
  return stdout;
}

/** Debian's packages are for its own Python, which need not be the first on the path. */
export const PYTHON = spawnSync('/usr/bin/python3', ['-V']).status === 0 ? '/usr/bin/python3' : 'python3';
export const python = (output, script) => runOn(output, PYTHON, '-c', script).trimEnd();

// Apache Arrow's Rust reader shares no code with the writer.
export const arrowOf = (output) => tableFromIPC(readParquet(output).intoIPCStream());
const plain = (value) => (value?.toArray ? [...value].map(plain) : value);
export const parquetRows = (output) =>
  arrowOf(output)
    .toArray()
    .map((row) => Object.fromEntries(Object.entries(row.toJSON()).map(([name, value]) => [name, plain(value)])));
