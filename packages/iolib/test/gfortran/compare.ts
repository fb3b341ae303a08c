// Compares the standard dialect with gfortran: `tsx compare.ts [count] [seed] [--save]`.
// --save makes the cases, with gfortran's answers, the sample that the tests run.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { generateCases, ourAnswer } from './cases.ts';

const [count = 20_000, seed = 1] = process.argv.slice(2).filter(Number).map(Number);
const cases = generateCases(count, seed);
const four = (value) => String(value).padStart(4);
const input = cases.flatMap(({ format, items, lines }) => [
  (lines ? 'R' : 'W') + four(items.length) + four(lines?.length ?? 0),
  format,
  items.join(''),
  ...(lines ?? []).map((line) => four(line.length) + line),
]);

const folder = mkdtempSync(join(tmpdir(), 'oracle-'));
const oracle = join(folder, 'oracle');
execFileSync('gfortran', ['-O0', '-o', oracle, fileURLToPath(new URL('oracle.f90', import.meta.url))]);
const output = execFileSync(oracle, { input: `${input.join('\n')}\n`, encoding: 'latin1', maxBuffer: 2 ** 28 });
rmSync(folder, { recursive: true });

const answers = [...output.matchAll(/([\s\S]*?)\n@@(-?\d+)\n/g)].map(([, text, status]) =>
  status === '0' ? text.slice(0, -1).split('\n') : null,
);
const compared = cases.map((one, i) => ({ ...one, answer: answers[i] }));
const different = compared.filter((one) => JSON.stringify(ourAnswer(one)) !== JSON.stringify(one.answer));
for (const one of different.slice(0, 25)) console.log(JSON.stringify({ ...one, ours: ourAnswer(one) }));
const refused = answers.filter((answer) => answer === null).length;
console.log(`${count} cases, half written and half read; gfortran refuses ${refused}; ${different.length} differ`);
if (process.argv.includes('--save')) {
  const sample = compared.map((one) => `${JSON.stringify(one)}\n`).join('');
  writeFileSync(new URL('../fixtures/gfortran.jsonl', import.meta.url), sample);
}
process.exitCode = different.length === 0 ? 0 : 1;
