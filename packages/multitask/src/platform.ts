// What differs between Node and a browser. Node's modules are looked up at run time, so bundlers never see them.

interface NodeModules {
  fs: typeof import('node:fs');
  os: typeof import('node:os');
  url: typeof import('node:url');
  worker_threads: typeof import('node:worker_threads');
}

export function nodeModule<Name extends keyof NodeModules>(name: Name): NodeModules[Name] | undefined {
  return globalThis.process?.getBuiltinModule?.(`node:${name}`) as NodeModules[Name] | undefined;
}

/** Why no threads can be started here, if so. */
export function whyNoThreads(): string | undefined {
  if (nodeModule('worker_threads')) return undefined;
  if (typeof Worker === 'undefined') return 'threads need Node 20.16 or later, or a browser';
  if (typeof SharedArrayBuffer !== 'undefined') return undefined;
  return 'threads need a cross-origin isolated page (Cross-Origin-Opener-Policy: same-origin and Cross-Origin-Embedder-Policy: require-corp)';
}

/** A browser's main thread may not block, nor may its workers without isolation. */
export function canBlock(): boolean {
  if (globalThis.process?.versions?.node) return true;
  return 'WorkerGlobalScope' in globalThis && typeof SharedArrayBuffer !== 'undefined';
}

/** Starts a thread that does not keep the process alive. `onEnd` hears why it stopped. */
export function startThread(source: string, setup: unknown, onEnd: (cause: unknown) => void): void {
  const threads = nodeModule('worker_threads');
  if (threads) {
    let error: unknown;
    new threads.Worker(source, { eval: true, workerData: setup })
      .on('error', (cause) => {
        error = cause;
      })
      .on('exit', (status) => onEnd(error ?? new Error(`its thread exited with status ${status}`)))
      .unref();
    return;
  }
  const worker = new Worker(URL.createObjectURL(new Blob([source], { type: 'text/javascript' })), { type: 'module' });
  const end = (message: string): void => {
    worker.terminate();
    onEnd(new Error(message));
  };
  worker.addEventListener('error', (event) => end(event.message || 'its worker could not start'), { once: true });
  worker.addEventListener('message', (event) => event.data === CLOSING && end('its worker was closed'));
  worker.postMessage(setup);
}

const CLOSING = 'coslib: closing';

/** In a thread from `startThread`: hands over what it was started with. */
export function receiveSetup<Setup>(start: (setup: Setup) => void): void {
  const threads = nodeModule('worker_threads');
  if (threads) {
    start(threads.workerData);
    return;
  }
  // A browser tells nobody when a worker closes itself.
  globalThis.close = (): void => postMessage(CLOSING);
  addEventListener('message', (event) => start(event.data), { once: true });
}

interface AsyncAtomics {
  waitAsync?: (cells: Int32Array, index: number, value: number, milliseconds: number) => { value: unknown };
}

/** Resolves when a cell may have left `value`, and at the latest after `milliseconds`. */
export async function sleepAsync(cells: Int32Array, index: number, value: number, milliseconds: number): Promise<void> {
  const { waitAsync } = Atomics as AsyncAtomics;
  if (!waitAsync || typeof SharedArrayBuffer === 'undefined') return new Promise((resolve) => setTimeout(resolve, 2));
  // Node would exit in the middle of a bare waitAsync.
  const keepAlive = setInterval(() => {}, 2 ** 30);
  await waitAsync(cells, index, value, milliseconds).value;
  clearInterval(keepAlive);
}
