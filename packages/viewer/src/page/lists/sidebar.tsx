import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { PlacedFault } from '../../reader/scan.ts';
import type { DescribedEntry, Entry, FileSummary } from '../../reader/types.ts';
import { Notice, NumberField, Tabs } from '../controls.tsx';
import { byteRange, counted, grouped, sentence, sizeText } from '../format.ts';
import { useAnswer } from '../use-answer.ts';
import type { Session } from '../use-dataset.ts';
import { useShortcuts } from '../use-shortcuts.ts';
import { VirtualList } from './virtual-list.tsx';

function drawEntry({ kind, file, record, bytes, badData, summary, guess }: DescribedEntry): JSX.Element {
  if (kind === 'end') return <div class="entry end">End of file {grouped(file)}</div>;
  const isText = kind === 'record' && guess.code !== undefined && guess.layout === undefined;
  return (
    <div class={`entry ${kind === 'lost' || badData ? 'damaged' : ''}`}>
      <span class="number">{kind === 'lost' ? 'Lost' : grouped(record)}</span>
      <span class={isText ? 'summary mono' : 'summary'}>{badData ? `Flagged bad: ${summary}` : summary}</span>
      <span class="size">{bytes < 1000 ? `${bytes} B` : sizeText(bytes)}</span>
    </div>
  );
}

function drawFile({ records, bytes, labels }: FileSummary, index: number): JSX.Element {
  const label = labels && [labels.volume, labels.dataset, labels.recordFormat].filter(Boolean).join(', ');
  return (
    <div class="card">
      <b>
        File {grouped(index + 1)}
        {label && ` · ${label}`}
      </b>
      <span>
        {counted(records, 'record')}, {sizeText(bytes)}
      </span>
    </div>
  );
}

function drawFault({ lost, offset, message }: PlacedFault): JSX.Element {
  const isLoss = lost !== undefined && lost.end > lost.start;
  return (
    <div class="card damaged" title={message}>
      <b>{isLoss ? `Lost ${byteRange(lost.start, lost.end)}` : `At byte ${grouped(offset)}`}</b>
      <span>{sentence(message)}</span>
    </div>
  );
}

interface Props {
  readonly session: Session;
  readonly chosen: number;
  readonly entry: Entry | undefined;
  readonly onChoose: (entry: number) => void;
}

function FaultList({ session: { dataset, status }, chosen: chosenEntry, onChoose }: Props): JSX.Element {
  // An entry may have several faults, so the one that was picked is remembered.
  const [picked, setPicked] = useState({ index: -1, entry: -1 });
  const { value: firstOfEntry = -1 } = useAnswer([chosenEntry], () => dataset.faultOf(chosenEntry));
  const chosen = picked.entry === chosenEntry ? picked.index : firstOfEntry;
  if (status.faults === 0) {
    return (
      <Notice title={status.isDone ? 'No damage found' : 'No damage so far'}>
        Only the framing can be checked: a changed byte inside a record goes unseen.
      </Notice>
    );
  }
  const choose = async (index: number): Promise<void> => {
    const [{ entry = 0 }] = await dataset.faults(index, 1);
    setPicked({ index, entry });
    onChoose(entry);
  };
  const fetch = (first: number, count: number): Promise<PlacedFault[]> => dataset.faults(first, count);
  return (
    <VirtualList
      label="Damage"
      rows={status.faults}
      rowHeight={68}
      {...{ fetch, chosen }}
      draw={drawFault}
      onChoose={choose}
    />
  );
}

export function Sidebar(props: Props): JSX.Element {
  const { session, chosen, entry, onChoose } = props;
  const { dataset, status } = session;
  const [list, setList] = useState<'records' | 'files' | 'damage'>('records');
  const sidebar = useRef<HTMLElement>(null);
  const file = entry?.file ?? 1;
  const goTo = (toFile: number, record: number): unknown => dataset.entryOfRecord(toFile, record).then(onChoose);
  useShortcuts({
    g: () => sidebar.current?.querySelectorAll('input')[1].select(),
    Escape: () => sidebar.current?.querySelector<HTMLElement>('.list')?.focus(),
  });
  const damage = status.faults > 0 ? `Damage (${grouped(status.faults)})` : 'Damage';
  return (
    <nav ref={sidebar} class="sidebar" aria-label="Contents">
      <Tabs label="Lists" value={list} onChange={setList} tabs={{ records: 'Records', files: 'Files', damage }} />
      {list === 'records' && (
        <VirtualList
          label="Records"
          rows={status.entries}
          rowHeight={28}
          fetch={(first, count) => dataset.entries(first, count)}
          draw={drawEntry}
          {...{ chosen, onChoose }}
        />
      )}
      {list === 'files' && (
        <VirtualList
          label="Files"
          rows={status.files}
          rowHeight={50}
          version={status.records}
          fetch={(first, count) => dataset.files(first, count)}
          draw={drawFile}
          chosen={file - 1}
          onChoose={(index) => goTo(index + 1, 1)}
        />
      )}
      {list === 'damage' && <FaultList {...props} />}
      <div class="jump">
        <NumberField label="File" value={file} least={1} most={status.files} onChange={(to = 1) => goTo(to, 1)} />
        <NumberField
          label="Record"
          value={entry?.kind === 'record' ? entry.record : undefined}
          least={1}
          onChange={(to = 1) => goTo(file, to)}
        />
      </div>
    </nav>
  );
}
