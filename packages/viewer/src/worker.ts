// The thread that reads. Only a worker may read a file synchronously, as the rescue package does.
import { expose, type ProxyMarked, proxy } from 'comlink';
import { CachedSource } from './reader/cached-source.ts';
import { Dataset } from './reader/dataset.ts';
import type { Framing, ServedFile } from './reader/types.ts';

declare const FileReaderSync: new () => { readAsArrayBuffer(blob: Blob): ArrayBuffer };

function readDropped(file: File, start: number, end: number): Uint8Array {
  try {
    return new Uint8Array(new FileReaderSync().readAsArrayBuffer(file.slice(start, end)));
  } catch {
    throw new Error(`byte ${start} cannot be read: the file has changed or gone, or is a folder`);
  }
}

function readServed({ url }: ServedFile, start: number, end: number): Uint8Array {
  const request = new XMLHttpRequest();
  request.open('GET', url, false);
  request.responseType = 'arraybuffer';
  request.setRequestHeader('Range', `bytes=${start}-${end - 1}`);
  try {
    request.send();
  } catch {
    throw new Error('"cos view" has stopped or cannot read the file; run it again, or drop the file on this page');
  }
  if (request.status !== 206) throw new Error(new TextDecoder().decode(request.response).trim());
  return new Uint8Array(request.response);
}

async function streamServed({ url, size }: ServedFile, start: number): Promise<ReadableStream<Uint8Array>> {
  const { status, body } = await fetch(url, { headers: { Range: `bytes=${start}-${size - 1}` } });
  if (status !== 206 || !body) throw new Error(`the server answered ${status}`);
  return body;
}

async function open(file: File | ServedFile, framing: Framing): Promise<Dataset & ProxyMarked> {
  const readSlice = (start: number, end: number): Uint8Array =>
    file instanceof File ? readDropped(file, start, end) : readServed(file, start, end);
  const stream = async (start: number): Promise<ReadableStream<Uint8Array>> =>
    file instanceof File ? file.slice(start).stream() : streamServed(file, start);
  return proxy(await Dataset.open(new CachedSource(file.size, readSlice), framing, stream));
}

export type Open = typeof open;

expose(open);
