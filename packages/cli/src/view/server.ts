// Serves the viewer's page and ranges of one file, on loopback, under a path that cannot be guessed.
import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type OutgoingHttpHeaders } from 'node:http';
import type { AddressInfo } from 'node:net';
import { basename } from 'node:path';
import { pipeline } from 'node:stream/promises';
import type { ReadOptions } from '@coslib/rescue/node';
import { CosError, type ErrorCode } from '@coslib/word';
import { ServedFile } from './served-file.ts';

export interface ServeOptions {
  readonly path: string | undefined;
  readonly framing: ReadOptions;
  readonly port: number;
}

interface Site {
  readonly root: string;
  readonly page: string;
  readonly file: ServedFile | undefined;
}

interface Reply {
  readonly status: number;
  readonly body: string | AsyncIterable<Buffer>;
  readonly headers?: OutgoingHttpHeaders;
}

const LOOPBACK = '127.0.0.1';
/** Another name is a site that has pointed its own at this machine. Any port will do, as a tunnel may change it. */
const LOCAL_HOST = /^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/i;

const HEADERS: OutgoingHttpHeaders = {
  'Content-Type': 'text/plain; charset=utf-8',
  'Cache-Control': 'no-store',
  'Content-Security-Policy': "frame-ancestors 'none'",
  'Cross-Origin-Resource-Policy': 'same-origin',
  'Referrer-Policy': 'no-referrer',
  'X-Content-Type-Options': 'nosniff',
};

function startsWithSecret(url: string, secret: string): boolean {
  const [given, wanted] = [Buffer.from(url).subarray(0, secret.length), Buffer.from(secret)];
  return given.length === wanted.length && timingSafeEqual(given, wanted);
}

async function rangeReply(file: ServedFile, range = ''): Promise<Reply> {
  const [first, last] = /^bytes=(\d{1,15})-(\d{1,15})$/.exec(range)?.slice(1).map(Number) ?? [];
  if (!(first <= last && last < file.size)) {
    const body = 'ask for one range inside the file';
    return { status: 416, body, headers: { 'Content-Range': `bytes */${file.size}` } };
  }
  if (await file.hasChanged())
    return { status: 409, body: 'the file has changed since it was opened; run "cos view" again' };
  const headers = {
    'Content-Type': 'application/octet-stream',
    'Content-Length': last + 1 - first,
    'Content-Range': `bytes ${first}-${last}/${file.size}`,
  };
  return { status: 206, body: file.chunks(first, last + 1), headers };
}

async function replyTo({ method, url = '', headers }: IncomingMessage, { root, page, file }: Site): Promise<Reply> {
  if (!LOCAL_HOST.test(headers.host ?? '')) return { status: 403, body: `only ${LOOPBACK} and localhost are served` };
  if (method !== 'GET') return { status: 405, body: 'read only', headers: { Allow: 'GET' } };
  const name = startsWithSecret(url, root) ? url.slice(root.length) : undefined;
  if (name === '') return { status: 200, body: page, headers: { 'Content-Type': 'text/html; charset=utf-8' } };
  if (name === 'data' && file) return rangeReply(file, headers.range);
  return { status: 404, body: 'nothing is here; open the whole address that "cos view" printed' };
}

function pageFor(page: string, served: object): string {
  const json = JSON.stringify(served).replaceAll('<', '\\u003c');
  return page.replace('id="served">null<', () => `id="served">${json}<`);
}

/** Starts serving, until the process ends, and gives the page's address. */
export async function servePage(page: string, { path, framing, port }: ServeOptions): Promise<string> {
  const file = path === undefined ? undefined : await ServedFile.open(path);
  const site: Site = {
    root: `/${randomBytes(16).toString('hex')}/`,
    page: path && file ? pageFor(page, { name: basename(path), size: file.size, framing }) : page,
    file,
  };
  const server = createServer(async (request, response): Promise<void> => {
    const { status, body, headers } = await replyTo(request, site).catch(
      (error: Error): Reply => ({ status: 500, body: `the file cannot be read: ${error.message}` }),
    );
    response.writeHead(status, { ...HEADERS, ...headers });
    if (typeof body === 'string') response.end(body);
    // A failure cuts the connection, which is all that can be said once the head has gone.
    else await pipeline(body, response).catch(() => undefined);
  });
  try {
    await once(server.listen(port, LOOPBACK), 'listening');
  } catch (error) {
    const { code = 'LISTEN', message } = error as NodeJS.ErrnoException;
    const cause = { EADDRINUSE: 'it is in use', EACCES: 'it is reserved' }[code] ?? message;
    throw new CosError(
      code as ErrorCode,
      `cannot serve on port ${port}: ${cause}; choose another, or leave out --port`,
    );
  }
  return `http://${LOOPBACK}:${(server.address() as AddressInfo).port}${site.root}`;
}
