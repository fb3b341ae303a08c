import type { CharacterCode } from '@coslib/word';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Entry, ExportRequest, Reading } from '../reader/types.ts';
import { CODES } from './choices.ts';
import { Dialog, Select } from './controls.tsx';
import { counted, entryTitle, grouped, sizeText } from './format.ts';
import type { Session } from './use-dataset.ts';

type Target = ExportRequest['to'];

const TARGETS: Record<Target, string> = {
  csv: 'CSV',
  npy: 'NumPy array',
  parquet: 'Parquet',
  jsonl: 'JSON lines',
  fortran: 'Fortran sequential, IEEE',
  raw: 'Raw IEEE values',
  text: 'Text, a line a record',
  bytes: 'The bytes as they are',
};

const ENDINGS: Partial<Record<Target, string>> = { fortran: 'dat', text: 'txt', bytes: 'bin' };
/** The browser needs the address only until the download has begun. */
const ADDRESS_LIFE_MS = 60_000;

function download(blob: Blob, name: string): void {
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), ADDRESS_LIFE_MS);
}

function nameFor(fileName: string, { kind, file, record, offset }: Entry, { scope, to }: ExportRequest): string {
  const part = scope === 'file' ? `f${file}` : kind === 'lost' ? `lost${offset}` : `f${file}.r${record}`;
  return `${fileName}.${part}.${ENDINGS[to] ?? to}`;
}

function meaningOf({ to, reading: { as, layout, skip }, code }: ExportRequest): string {
  if (to === 'bytes') return 'Nothing is converted.';
  if (to === 'text') return `Read as ${CODES[code]}.`;
  return `Read as ${as ?? `“${layout}”`}${skip > 0 ? `, from byte ${grouped(skip)} of each record` : ''}.`;
}

interface Props {
  readonly session: Session;
  readonly entry: Entry;
  readonly reading: Reading;
  readonly code: CharacterCode;
  readonly fileName: string;
  readonly suggested: Target;
  readonly onClose: () => void;
}

export function ExportDialog({ session, entry, reading, code, fileName, suggested, onClose }: Props): JSX.Element {
  const [to, setTo] = useState(suggested);
  const [scope, setScope] = useState<ExportRequest['scope']>(entry.kind === 'end' ? 'file' : 'record');
  const [outcome, setOutcome] = useState<{ text: string; isBusy?: boolean; isError?: boolean }>();
  const request = { entry: entry.index, scope, to, reading, code };
  const save = async (event: Event): Promise<void> => {
    event.preventDefault();
    if (outcome?.isBusy) return;
    setOutcome({ text: 'Converting…', isBusy: true });
    try {
      const { blob, outOfRange } = await session.dataset.export(request);
      const name = nameFor(fileName, entry, request);
      download(blob, name);
      const lost =
        outOfRange > 0 ? ` ${counted(outOfRange, 'value')} beyond the IEEE range became infinite or zero.` : '';
      setOutcome({ text: `Made ${name} (${sizeText(blob.size)}).${lost}` });
    } catch (error) {
      setOutcome({ text: `Nothing was saved: ${(error as Error).message}.`, isError: true });
    }
  };
  const wholeFile = { file: `Every whole record of file ${grouped(entry.file)}` };
  const scopes = entry.kind === 'end' ? wholeFile : { record: entryTitle(entry), ...wholeFile };
  return (
    <Dialog title="Export" onClose={onClose}>
      <form onSubmit={save}>
        <Select label="Format" value={to} options={TARGETS} onChange={setTo} />
        <Select label="Contents" value={scope} options={scopes} onChange={setScope} />
        <p class="quiet">{meaningOf(request)}</p>
        <button type="submit" class="primary" aria-disabled={outcome?.isBusy}>
          Save
        </button>
        <output class={outcome?.isError ? 'damaged' : undefined}>{outcome?.text}</output>
      </form>
    </Dialog>
  );
}
