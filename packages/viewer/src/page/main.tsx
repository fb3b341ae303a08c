import { render } from 'preact';
import type { Framing, ServedFile } from '../reader/types.ts';
import { App } from './app.tsx';
import type { Input } from './use-dataset.ts';

/** `cos view FILE` writes the file's description into the page. */
function servedInput(): Input | undefined {
  const served: (Omit<ServedFile, 'url'> & { framing: Framing }) | null = JSON.parse(
    document.getElementById('served')?.textContent ?? 'null',
  );
  if (!served || location.protocol === 'file:') return undefined;
  const { name, size, framing } = served;
  return { file: { name, size, url: new URL('data', location.href).href }, framing };
}

render(<App served={servedInput()} />, document.getElementById('app') as HTMLElement);
