import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { encodeDataset } from '@coslib/syslib/blocked';
import { temporaryFolder } from '@coslib/testing';
import { expect, test } from 'vitest';

const COS = fileURLToPath(new URL('../dist/cos.js', import.meta.url));

function project(files = {}) {
  const folder = temporaryFolder();
  for (const [name, contents] of Object.entries(files)) writeFileSync(join(folder, name), contents);
  const env = { ...process.env, COS_CATALOG: join(folder, 'catalog') };
  const cos = (line, input) =>
    spawnSync(process.execPath, [COS, ...line.split(' ')], {
      cwd: folder,
      env,
      input,
      encoding: 'utf8',
      maxBuffer: 2 ** 26,
    });
  return { folder, cos };
}

test('one job stages and saves, and the next finds the dataset; $OUT comes before the logfile', () => {
  const { folder, cos } = project({
    'in.txt': '1TITLE\r\n text\r\n',
    'a.job': "JOB,JN=A.\nFETCH,DN=D,TEXT='in.txt'.\nSAVE,DN=D.\nDISPOSE,DN=D,TEXT='out.txt'.\n",
  });
  expect(cos('run a.job')).toMatchObject({ status: 0, stderr: '' });
  expect(readFileSync(join(folder, 'out.txt'), 'utf8')).toBe('1TITLE\n text\n');
  const deck = encodeDataset([['JOB,JN=B.', 'ACCESS,DN=D.', 'COPYD,I=D.']]);
  expect(cos('run - --clock 1985-03-01T12:00', deck).stdout).toMatch(
    /^1TITLE\n text\n {2}12:00:00\.0000 .*END OF JOB/s,
  );
  expect(cos('run - --catalog other', deck)).toMatchObject({ status: 1, stderr: expect.stringMatching(/PD009/) });
});

test('a submitted job is queued, and runs from there; a deck cannot replace itself', () => {
  const deck = "JOB,JN=A.\nCOPYF,O=N.\nSUBMIT,DN=N.\nDISPOSE,DN=$IN,TEXT='a.job'.\n/EOF\nJOB,JN=NEXT.\nPRINT(42)\n";
  const { folder, cos } = project({ 'a.job': deck });
  expect(cos('run a.job')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/protected.*job NEXT is queued/s),
  });
  expect(readFileSync(join(folder, 'a.job'), 'utf8')).toBe(deck);
  const [queued] = readdirSync(join(folder, 'catalog/queue'));
  expect(cos(`run catalog/queue/${queued}`).stdout).toMatch(/FT060 - +42 /);
});

test('bad usage exits 2, and a bad deck 1', () => {
  const { cos } = project({ 'a.job': 'JOB,JN=A.', 'empty.job': '', 'none.mjs': 'export const x = 1' });
  for (const [line, status, message] of [
    ['run a.job --program P=none.mjs', 2, /default export/],
    ['run a.job --stage absent', 2, /not a folder/],
    ['run empty.job', 1, /empty.job: there are no control statements/],
  ]) {
    expect(cos(line)).toMatchObject({ status, stdout: '', stderr: expect.stringMatching(message) });
  }
});
