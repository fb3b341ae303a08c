import { cpSync, existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { describeWithShared, sharedPath, temporaryFolder } from '@coslib/testing';
import { describe, expect, test } from 'vitest';
import { findExamples, printsAsShown } from '../src/examples.ts';
import { run } from '../src/projects.ts';
import { EXAMPLES_FOLDER } from '../src/routine-reference.ts';
import { runExamples } from '../src/run-examples.ts';
import { listFiles, listPackages, ROOT } from '../src/workspace.ts';

// Outside files that a page may name as if they were in the reader's folder.
const SAMPLES = [
  'cos/ncaru_blocked.cos',
  'cos/bulletin.ds',
  'cos/genpro_errs4.cos',
  'cos/cht811025a.cbf',
  'jobs/jinstall.job',
  'ibm/alfalfa.xpt',
  'ibm/sample.xpt',
  'ibm/f3_ibm.sgy',
  'ibm/lithoprobe_ld0042.sgy',
  'ibm/planes_le.sgy',
  'ibm/mvs_vb_blocked.bin',
  'cdc/monex_genpro1_head.bin',
  'fields/a1b_2098.pp',
  'fields/ncaru_packed.cos',
  'fields/voyager_geoma.dat',
];

function projectWithEveryPackage(samples) {
  const folder = temporaryFolder();
  mkdirSync(join(folder, 'node_modules/@coslib'), { recursive: true });
  mkdirSync(join(folder, 'node_modules/.bin'));
  for (const { id, folder: target, manifest } of listPackages()) {
    symlinkSync(target, join(folder, 'node_modules/@coslib', id));
    for (const [name, path] of Object.entries(manifest.bin ?? {})) {
      const script = `#!/bin/sh\nexec "${process.execPath}" "${join(target, path)}" "$@"\n`;
      writeFileSync(join(folder, 'node_modules/.bin', name), script, { mode: 0o755 });
    }
  }
  // A guide's reader stands among the examples, and the README's at the root of a checkout.
  const filter = (path) => !['node_modules', 'package.json'].includes(basename(path));
  for (const place of ['.', 'docs/examples'])
    cpSync(join(ROOT, 'docs/examples'), join(folder, place), { recursive: true, filter });
  writeFileSync(join(folder, 'package.json'), '{ "scripts": { "start": "cos" } }');
  for (const sample of samples) cpSync(sharedPath(`samples/${sample}`), join(folder, basename(sample)));
  return folder;
}

for (const page of listFiles('*.md', `:!${EXAMPLES_FOLDER}`)) {
  const markdown = readFileSync(join(ROOT, page), 'utf8');
  const examples = findExamples(markdown);
  const samples = SAMPLES.filter((sample) => examples.some(({ text }) => text.includes(basename(sample))));
  if (examples.length === 0) continue;
  (samples.length > 0 ? describeWithShared : describe)(page, () => {
    test('the examples run and print what the page shows', () => {
      expect(() => runExamples(page, examples, projectWithEveryPackage(samples))).not.toThrow();
    });
  });
}

test("in a checkout, an example's imports are found", () => {
  expect(run(ROOT, process.execPath, ['docs/examples/solve.mjs'])).toBe('[ 1, 2 ]\n');
});

test('every outside file that a page may name has its public source listed', () => {
  const listed = readFileSync(join(ROOT, 'docs/samples.md'), 'utf8');
  expect(SAMPLES.filter((sample) => !listed.includes(sample))).toEqual([]);
});

const proseOf = (path) => readFileSync(path, 'utf8').replace(/^```[\s\S]*?^```$/gm, '');

/** The anchors that GitHub gives a page's headings. A repeated one gets a number. */
function anchorsOf(path) {
  const counts = new Map();
  return [...proseOf(path).matchAll(/^#+ (.*)/gm)].map(([, heading]) => {
    const anchor = heading
      .toLowerCase()
      .replace(/\]\(.*?\)|[^\w -]/g, '')
      .replaceAll(' ', '-');
    const count = counts.get(anchor) ?? 0;
    counts.set(anchor, count + 1);
    return count === 0 ? anchor : `${anchor}-${count}`;
  });
}

test('every relative link leads to a file, and to a heading if it names one', () => {
  const broken = listFiles('*.md').flatMap((page) => {
    const prose = proseOf(join(ROOT, page)).replace(/`[^`\n]*`/g, '');
    return [...prose.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)].flatMap(([link, file, anchor]) => {
      const path = file ? join(ROOT, dirname(page), file) : join(ROOT, page);
      return existsSync(path) && (!anchor || anchorsOf(path).includes(anchor)) ? [] : `${page}: ${link}`;
    });
  });
  expect(broken).toEqual([]);
});

test('examples are found with their output, and a wrong output is noticed', () => {
  const page = '```js\na\n```\n\n```text\nb\n```\n\n```console\n$ c\nd\n$ e\n```\n\n```js title="f.mjs"\ng\n```\n';
  expect(findExamples(page)).toEqual([
    { kind: 'module', line: 1, text: 'a\n', output: 'b\n' },
    { kind: 'command', line: 9, text: 'c', output: 'd\n' },
    { kind: 'command', line: 9, text: 'e', output: '' },
    { kind: 'file', line: 15, name: 'f.mjs', text: 'g\n' },
  ]);
  expect([printsAsShown('1.5 ms\n', '... ms'), printsAsShown('125', '1.5')]).toEqual([true, false]);
});
