import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { apiReports } from '../src/api-reports.ts';
import { digests } from '../src/digests.ts';
import { errorReference } from '../src/error-reference.ts';
import { findExamples } from '../src/examples.ts';
import { groupExamples, readEntries, routineReference } from '../src/routine-reference.ts';
import { listFiles, ROOT } from '../src/workspace.ts';

const MEND = 'is out of date: run `npm run generate` and review the difference';

function expectCommitted(files, ...patterns) {
  expect(listFiles(...patterns).sort(), `${patterns} ${MEND}`).toEqual([...files.keys()].sort());
  for (const [path, text] of files) expect(readFileSync(join(ROOT, path), 'utf8'), `${path} ${MEND}`).toBe(text);
}

test('the public API is the one in the committed reports', () => {
  expectCommitted(apiReports(), 'packages/*/api/*');
});

test('the routine reference says what the signature tables and the doc comments say', () => {
  expectCommitted(routineReference(), 'docs/routines/*');
});

test('the README counts the reconstructed calling sequences as the tables do', async () => {
  const { listRoutines } = await import(pathToFileURL(join(ROOT, 'packages/cos-kernel/dist/registry.js')).href);
  const reconstructed = listRoutines().filter(({ status }) => status === 'reconstructed');
  const count = `${reconstructed.length} of the ${listRoutines().length} calling sequences`;
  expect(readFileSync(join(ROOT, 'README.md'), 'utf8')).toContain(count);
});

test('the pages of limits and differences say what the other pages say', () => {
  expectCommitted(digests(), 'docs/limits.md', 'docs/differences.md');
});

test('the page of errors says what the tables of codes say', async () => {
  expectCommitted(await errorReference(), 'docs/errors.md');
});

test('each group of routines has an example, and each example a group', () => {
  const groups = new Set(readEntries().map((entry) => `${entry.package}/${entry.group}`));
  const examples = [...groupExamples()].filter(([, text]) => findExamples(`${text}\n`).some(({ output }) => output));
  expect(examples.map(([group]) => group).sort()).toEqual([...groups].sort());
});
