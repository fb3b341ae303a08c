import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Notice } from './controls.tsx';
import { Detail } from './detail.tsx';
import { FileMap } from './file-map.tsx';
import { clamp, sentence } from './format.ts';
import { Sidebar } from './lists/sidebar.tsx';
import { useAnswer } from './use-answer.ts';
import type { Input, Session } from './use-dataset.ts';
import { useShortcuts } from './use-shortcuts.ts';

export function Workspace({ session, file }: { session: Session; file: Input['file'] }): JSX.Element {
  const { dataset, status } = session;
  const [chosen, choose] = useState(0);
  const answer = useAnswer([chosen, status.entries > 0], () => dataset.entries(chosen, 1));
  const entry = answer.value?.[0];
  const move = (by: number): void => choose((from) => clamp(from + by, 0, status.entries - 1));
  const toFault = (direction: 1 | -1): unknown => dataset.nextFault(chosen, direction).then(choose);
  useShortcuts({ j: () => move(1), k: () => move(-1), n: () => toFault(1), p: () => toFault(-1) });

  if (file.size === 0) return <Notice title="This file is empty">It has no bytes. Drop another file.</Notice>;
  if (status.isDone && status.entries === 0) {
    return (
      <Notice title="No records were found" isError={status.error !== undefined}>
        {status.error && sentence(status.error)} To see its bytes, choose “Flat file” under Container.
      </Notice>
    );
  }
  return (
    <>
      <FileMap session={session} entry={entry} onChoose={choose} />
      {status.error && (
        <p class="banner" role="alert">
          Reading stopped early: {status.error}. The records before that are shown.
        </p>
      )}
      <div class="columns">
        <Sidebar session={session} chosen={chosen} entry={entry} onChoose={choose} />
        <main class="detail" aria-busy={answer.isStale}>
          {answer.error && (
            <Notice title="This record could not be read" isError>
              {sentence(answer.error)}
            </Notice>
          )}
          {entry && <Detail session={session} entry={entry} fileName={file.name} />}
        </main>
      </div>
    </>
  );
}
