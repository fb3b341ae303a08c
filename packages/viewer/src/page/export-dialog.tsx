import type { CharacterCode } from '@coslib/word';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { DescribedEntry, Entry, ExportRequest, Reading } from '../reader/types.ts';
import { CODES } from './choices.ts';
import { Check, Dialog, Select } from './controls.tsx';
import { counted, entryTitle, grouped, sentence, sizeText } from './format.ts';
import type { Session } from './use-dataset.ts';

type Target = ExportRequest['to'];

const TARGETS: Record<Target, string> = {
  csv: 'CSV',
  netcdf: 'netCDF',
  cdf5: 'netCDF with 64-bit integers (CDF-5)',
  npy: 'NumPy array',
  parquet: 'Parquet',
  jsonl: 'JSON lines',
  fortran: 'Fortran sequential, IEEE',
  raw: 'Raw IEEE values',
  text: 'Text, a line a record',
  bytes: 'The bytes as they are',
};

const ENDINGS: Partial<Record<Target, string>> = {
  netcdf: 'nc',
  cdf5: 'nc',
  fortran: 'dat',
  text: 'txt',
  bytes: 'bin',
};
const BYTE_ORDERS = { little: 'Little-endian', big: 'Big-endian' };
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

function meaningOf({ to, reading, code }: ExportRequest): string {
  if (to === 'bytes') return 'Nothing is converted.';
  if (to === 'text') return `Read as ${CODES[code]}.`;
  if (!reading) return 'Read as a CCM history tape: every field, at every time.';
  const { as, layout, skip } = reading;
  return `Read as ${as ?? `“${layout}”`}${skip > 0 ? `, from byte ${grouped(skip)} of each record` : ''}.`;
}

interface Props {
  readonly session: Session;
  readonly entry: DescribedEntry;
  readonly reading: Reading;
  readonly code: CharacterCode;
  readonly fileName: string;
  readonly suggested: Target;
  readonly onClose: () => void;
}

export function ExportDialog({ session, entry, reading, code, fileName, suggested, onClose }: Props): JSX.Element {
  const isHistory = entry.guess.kind === 'ccm';
  const [to, setTo] = useState(isHistory ? 'netcdf' : suggested);
  const [scope, setScope] = useState<ExportRequest['scope']>(entry.kind === 'end' || isHistory ? 'file' : 'record');
  const [outcome, setOutcome] = useState<{ text: string; isBusy?: boolean; isError?: boolean }>();
  const [sizes, setSizes] = useState({ float32: false, int32: false });
  const [byteOrder, setByteOrder] = useState<'little' | 'big'>('little');
  const hasSizes = !['csv', 'jsonl', 'text', 'bytes'].includes(to);
  const hasByteOrder = ['npy', 'fortran', 'raw'].includes(to);
  const request = {
    entry: entry.index,
    scope,
    to,
    reading: isHistory && scope === 'file' ? undefined : reading,
    code,
    ...(hasSizes && sizes),
    ...(hasByteOrder && { byteOrder }),
  };
  const save = async (event: Event): Promise<void> => {
    event.preventDefault();
    if (outcome?.isBusy) return;
    setOutcome({ text: 'Converting…', isBusy: true });
    try {
      const { blob, outOfRange, warnings } = await session.dataset.export(request);
      const name = nameFor(fileName, entry, request);
      download(blob, name);
      const lost =
        outOfRange > 0 ? ` ${counted(outOfRange, 'value')} beyond the IEEE range became infinite or zero.` : '';
      setOutcome({ text: `Made ${name} (${sizeText(blob.size)}).${lost} ${warnings.map(sentence).join(' ')}`.trim() });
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
        {hasByteOrder && <Select label="Byte order" value={byteOrder} options={BYTE_ORDERS} onChange={setByteOrder} />}
        {hasSizes && (
          <Check label="4-byte reals" value={sizes.float32} onChange={(float32) => setSizes({ ...sizes, float32 })} />
        )}
        {hasSizes && (
          <Check label="4-byte integers" value={sizes.int32} onChange={(int32) => setSizes({ ...sizes, int32 })} />
        )}
        <p class="quiet">{meaningOf(request)}</p>
        <button type="submit" class="primary" aria-disabled={outcome?.isBusy}>
          Save
        </button>
        <output class={outcome?.isError ? 'damaged' : undefined}>{outcome?.text}</output>
      </form>
    </Dialog>
  );
}
