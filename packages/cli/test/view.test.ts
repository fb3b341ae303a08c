import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, chmodSync, existsSync, readFileSync, truncateSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { buffer } from 'node:stream/consumers';
import { describeWithChromium, openPage } from '@coslib/testing/browser';
import { expect, onTestFinished, test } from 'vitest';
import { binary, folderWith } from './run.ts';

async function serve(cwd, args, env = process.env) {
  const child = spawn(process.execPath, [binary(), 'view', ...args], { cwd, env });
  onTestFinished(() => void child.kill());
  const [url] = await once(createInterface(child.stdout), 'line');
  return { url, child };
}

async function ask(url, options = {}) {
  const [response] = await once(request(url, options).end(), 'response');
  return { status: response.statusCode, body: String(await buffer(response)) };
}

const range = (text) => ({ headers: { range: `bytes=${text}` } });
const shows = (locator, text) => expect.poll(() => locator.innerText(), { timeout: 30_000 }).toContain(text);

test('only the page and ranges of the one file are served, under a secret path, to local names', async () => {
  const { cwd, run } = folderWith({ 'a.bin': '0123456789', 'other.bin': 'private' });
  const [{ url }, second] = await Promise.all([serve(cwd, ['a.bin', '--no-open']), serve(cwd, ['--no-open'])]);
  const { origin, pathname, port } = new URL(url);
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/[\da-f]{32}\/$/);
  expect(new URL(second.url).pathname).not.toBe(pathname);
  expect((await ask(url)).body).toContain('{"name":"a.bin","size":10,');
  expect(await ask(`${url}data`, range('2-4'))).toEqual({ status: 206, body: '234' });

  const statusOf = async (options) => (await ask(url, options)).status;
  const paths = ['/', '/data', `/${'0'.repeat(32)}/data`, `${pathname}other.bin`, `${pathname}../other.bin`];
  for (const path of paths) expect(await statusOf({ path, ...range('0-1') })).toBe(404);
  for (const host of ['example.test', `127.0.0.1.example.test:${port}`])
    expect(await statusOf({ headers: { host } })).toBe(403);
  expect(await statusOf({ headers: { host: 'localhost:9000' } })).toBe(200);
  expect(await statusOf({ method: 'PUT' })).toBe(405);
  for (const text of ['5-10', '4-2', '0-1,3-4', 'x']) expect((await ask(`${url}data`, range(text))).status).toBe(416);
  expect((await ask(`${second.url}data`, range('0-1'))).status).toBe(404);

  const clash = run(`cos view a.bin --no-open --port ${port}`);
  expect([clash.status, clash.stderr]).toEqual([1, expect.stringContaining(`port ${port}: it is in use`)]);
  appendFileSync(join(cwd, 'a.bin'), 'more');
  expect(await ask(`${origin}${pathname}data`, range('0-1'))).toEqual({
    status: 409,
    body: expect.stringContaining('changed'),
  });
});

test('what cannot be viewed is refused at once', () => {
  const { run, shell, names } = folderWith({ 'folder/a': 'x' });
  shell('mkfifo pipe');
  for (const [line, status, message] of [
    ['missing', 1, 'missing: no such file'],
    ['folder', 1, 'needs an ordinary file'],
    ['pipe', 1, 'needs an ordinary file'],
    ['-', 1, 'standard input'],
    ['folder/a --port 70000', 2, 'from 0 to 65535'],
    ['folder/a -o page.html', 2, 'give no file'],
    ['-o page.html --record-size 80', 2, 'cannot be used with'],
  ]) {
    expect(run(`cos view --no-open ${line}`)).toMatchObject({
      status,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
  }
  expect(names()).toEqual(['folder', 'pipe']);
});

test('--output writes the page that the viewer package built, and replaces nothing else', () => {
  const { run, read } = folderWith({ 'tape.cos': 'the only copy' });
  expect(run('cos view -o page.html').status).toBe(0);
  expect(
    read('page.html', 'utf8') === readFileSync(new URL('../../viewer/dist/viewer.html', import.meta.url), 'utf8'),
  ).toBe(true);
  expect(run('cos view -o page.html').status).toBe(0);
  expect(run('cos view -o tape.cos')).toMatchObject({ status: 2, stderr: expect.stringContaining('.html') });
  expect(read('tape.cos', 'utf8')).toBe('the only copy');
});

test('the browser is started on the address, and the page is served even if none starts', async () => {
  const { cwd, read } = folderWith({ browser: '#!/bin/sh\nprintf %s "$1" > asking && mv asking asked\n' });
  chmodSync(join(cwd, 'browser'), 0o755);
  const { url } = await serve(cwd, [], { PATH: process.env.PATH, BROWSER: join(cwd, 'browser') });
  await expect.poll(() => existsSync(join(cwd, 'asked')), { timeout: 30_000 }).toBe(true);
  expect(read('asked', 'utf8')).toBe(url);

  const alone = await serve(cwd, [], { BROWSER: join(cwd, 'missing') });
  let errors = '';
  alone.child.stderr.on('data', (text) => {
    errors += text;
  });
  await expect.poll(() => errors, { timeout: 30_000 }).toContain('no browser could be started');
  expect((await ask(alone.url)).status).toBe(200);
});

describeWithChromium('the served page', () => {
  test('shows the end of a 5 GB file, and says so when the server has gone', async () => {
    const name = '<!--<script>$&.bin';
    const { cwd } = folderWith({ [name]: '' });
    truncateSync(join(cwd, name), 5e9);
    appendFileSync(join(cwd, name), Buffer.from('4002c00000000000', 'hex'));
    const { url, child } = await serve(cwd, [name, '--flat', '--no-open']);
    const page = await openPage(url);
    await shows(page.locator('h1'), name);
    await page.getByRole('listbox', { name: 'Words' }).press('End');
    await shows(page.getByRole('option', { name: '4002C00000000000' }), '5000000000');

    await page.keyboard.press('1');
    await page.getByLabel('Type').selectOption('cray64');
    await page.getByLabel('Part, of 597').fill('597');
    await page.keyboard.press('Enter');
    await shows(page.locator('.charts'), 'to 625,000,001 of 625,000,001, from 0 to 3');

    child.kill();
    await once(child, 'exit');
    await page.getByLabel('Part, of 597').fill('300');
    await page.keyboard.press('Enter');
    await shows(page.getByRole('alert'), '"cos view" has stopped');
  });
});
