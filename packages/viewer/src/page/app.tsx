import type { JSX } from 'preact';
import { useCallback, useEffect, useRef, useState } from 'preact/hooks';
import type { Status } from '../reader/types.ts';
import { Notice } from './controls.tsx';
import { counted, sentence, sizeText } from './format.ts';
import { CONTAINERS, FramingDialog } from './framing-dialog.tsx';
import { HelpDialog } from './help-dialog.tsx';
import { type Input, useDataset } from './use-dataset.ts';
import { useFileDrop } from './use-file-drop.ts';
import { useShortcuts } from './use-shortcuts.ts';
import { Workspace } from './workspace.tsx';

function Logo(): JSX.Element {
  return (
    <svg class="logo" viewBox="0 0 24 24" aria-hidden="true">
      <path d="M18.5 6.5a8.5 8.5 0 1 0 0 11" />
    </svg>
  );
}

function Welcome({ onChoose }: { onChoose: () => void }): JSX.Element {
  return (
    <main class="welcome">
      <div>
        <Logo />
        <h2>Drop a data file here</h2>
        <p>See its files, records and damage, plot its numbers, and export them.</p>
        <button type="button" class="primary" onClick={onChoose}>
          Choose a file
        </button>
        <p class="quiet">
          Cray COS datasets, Fortran sequential files, IBM variable records, SIMH and AWS tape images, flat files, and
          gzip around any of them. The file is read where it is and is sent nowhere.
        </p>
      </div>
    </main>
  );
}

function summaryOf({ file }: Input, status: Status | undefined): string {
  if (!status) return sizeText(file.size);
  const container = CONTAINERS[status.format] + (status.isGzip ? ' in gzip' : '');
  return [container, sizeText(file.size), counted(status.files, 'file'), counted(status.records, 'record')].join(' · ');
}

export function App({ served }: { served: Input | undefined }): JSX.Element {
  const [input, setInput] = useState(served);
  const [dialog, setDialog] = useState<'framing' | 'help'>();
  const picker = useRef<HTMLInputElement>(null);
  const { session, error } = useDataset(input);
  const open = useCallback((file: File): void => setInput({ file, framing: {} }), []);
  const isDragging = useFileDrop(open);
  const choose = (): void => picker.current?.click();
  const close = (): void => setDialog(undefined);
  useShortcuts({ o: choose, '?': () => setDialog('help'), c: () => input && setDialog('framing') });
  useEffect(() => {
    document.title = input ? `${input.file.name} · cos view` : 'cos view';
  }, [input]);

  const onPicked = ({ currentTarget }: JSX.TargetedEvent<HTMLInputElement>): void => {
    if (currentTarget.files?.[0]) open(currentTarget.files[0]);
    currentTarget.value = '';
  };
  return (
    <div class={isDragging ? 'app dragging' : 'app'}>
      <header class="top">
        <Logo />
        <div class="heading">
          <h1>{input?.file.name ?? 'cos view'}</h1>
          {input && <p>{summaryOf(input, session?.status)}</p>}
        </div>
        <div class="actions">
          {input && (
            <button type="button" onClick={() => setDialog('framing')}>
              Container…
            </button>
          )}
          <button type="button" onClick={choose}>
            Open…
          </button>
          <button type="button" onClick={() => setDialog('help')}>
            Help
          </button>
        </div>
        <input ref={picker} type="file" hidden onChange={onPicked} />
      </header>
      {!input && <Welcome onChoose={choose} />}
      {input && error && (
        <Notice title="This file could not be read" isError>
          {sentence(error)} Try another container, or drop another file.
        </Notice>
      )}
      {input && !error && !session && <Notice title="Reading…">Finding the first records.</Notice>}
      {input && session && <Workspace session={session} file={input.file} />}
      {dialog === 'help' && <HelpDialog onClose={close} />}
      {dialog === 'framing' && input && (
        <FramingDialog
          framing={input.framing}
          status={session?.status}
          onClose={close}
          onChange={(framing) => setInput({ ...input, framing })}
        />
      )}
    </div>
  );
}
