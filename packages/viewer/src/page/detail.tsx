import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { DescribedEntry } from '../reader/types.ts';
import { type Choices, guessedCode, guessedReading, readingFor, TABS, type Tab, tabFor } from './choices.ts';
import { Notice, Tabs } from './controls.tsx';
import { ExportDialog } from './export-dialog.tsx';
import { byteRange, counted, entryTitle, grouped, sentence } from './format.ts';
import { LabelsDialog } from './labels-dialog.tsx';
import { DumpPanel } from './panels/dump-panel.tsx';
import { NumbersPanel } from './panels/numbers-panel.tsx';
import type { PanelProps } from './panels/props.ts';
import { TextPanel } from './panels/text-panel.tsx';
import { CodeSwitch, Placing, TypeSwitch } from './type-switch.tsx';
import { useAnswer } from './use-answer.ts';
import type { Session } from './use-dataset.ts';
import { useShortcuts } from './use-shortcuts.ts';

function factsOf({ kind, offset, end, bytes, unusedBits, guess, summary }: DescribedEntry): string {
  if (kind === 'end') return `At byte ${grouped(offset)}`;
  if (kind === 'lost') return `${sentence(byteRange(offset, end))} ${sentence(summary)}`;
  const less = unusedBits > 0 ? ` less ${counted(unusedBits, 'bit')}` : '';
  const place = `${counted(bytes, 'byte')}${less} at byte ${grouped(offset)}`;
  if (guess.kind === 'empty') return place;
  return guess.kind === 'unknown' ? `${place} · of no known kind` : `${place} · looks like ${guess.description}`;
}

function Panel({ tab, ...props }: PanelProps & { tab: Tab }): JSX.Element {
  const { kind, file, record, bytes } = props.entry;
  if (kind === 'end') {
    return (
      <Notice title={`File ${grouped(file)} has ${counted(record, 'record')}`}>
        Pick one in the list or on the map.
      </Notice>
    );
  }
  if (tab === 'text') return <TextPanel {...props} />;
  if (bytes === 0) return <Notice title="This record is empty">It was written with no data in it.</Notice>;
  return tab === 'dump' ? <DumpPanel {...props} /> : <NumbersPanel {...props} asList={tab === 'values'} />;
}

interface Props {
  readonly session: Session;
  readonly entry: DescribedEntry;
  readonly fileName: string;
}

export function Detail({ session: { dataset, status }, entry, fileName }: Props): JSX.Element {
  const [choices, setChoices] = useState<Choices>({});
  const [isExporting, setIsExporting] = useState(false);
  const [showsLabels, setShowsLabels] = useState(false);
  const files = useAnswer([entry.file, status.isDone], () => dataset.files(entry.file - 1, 1));
  const labels = files.value?.[0]?.labels;
  const [paging, setPaging] = useState({ of: '', part: 0 });
  const panel = useRef<HTMLDivElement>(null);
  const onChange = (change: Choices): void => setChoices((before) => ({ ...before, ...change }));
  const guessed = { reading: guessedReading(entry, status), code: guessedCode(entry, status) };
  const reading = readingFor(choices, guessed.reading);
  const code = choices.code ?? guessed.code;
  const tab = tabFor(choices, entry);
  const pagingOf = `${entry.index} ${tab === 'text'}`;
  const part = paging.of === pagingOf ? paging.part : 0;
  const onPart = (to: number): void => setPaging({ of: pagingOf, part: to });
  useShortcuts({
    ...Object.fromEntries(Object.keys(TABS).map((name, i) => [i + 1, () => onChange({ tab: name as Tab })])),
    t: () => panel.current?.querySelector('select')?.focus(),
    e: () => setIsExporting(true),
    f: () => onChange({ flip: !choices.flip }),
    l: () => setShowsLabels(labels !== undefined),
  });

  // A type chosen from the dump must not send the user to the plot.
  const onType = (change: Choices): void => onChange(tab === 'dump' ? { ...change, tab } : change);
  const switches = (
    <>
      {tab !== 'text' && <TypeSwitch choices={choices} guessed={guessed.reading} current={reading} onChange={onType} />}
      {tab === 'text' || tab === 'dump' ? (
        <CodeSwitch choices={choices} guessed={guessed.code} onChange={onChange} />
      ) : (
        <Placing choices={choices} current={reading} onChange={onChange} />
      )}
    </>
  );
  return (
    <>
      <header>
        <div class="heading">
          <h2 class={entry.kind === 'lost' || entry.badData ? 'damaged' : undefined}>
            {entryTitle(entry)}
            {entry.badData && ' (flagged as bad data)'}
          </h2>
          <p title={entry.kind === 'record' ? sentence(entry.guess.reason) : undefined}>{factsOf(entry)}</p>
        </div>
        {labels && (
          <button type="button" onClick={() => setShowsLabels(true)}>
            Labels…
          </button>
        )}
        <button type="button" onClick={() => setIsExporting(true)}>
          Export…
        </button>
      </header>
      <Tabs label="Views" value={tab} onChange={(to) => onChange({ tab: to })} tabs={TABS} />
      <div ref={panel} class="panel" role="tabpanel" aria-label={TABS[tab]}>
        <Panel
          {...{ tab, entry, choices, onChange, reading, code, part, onPart, switches }}
          session={{ dataset, status }}
        />
      </div>
      {showsLabels && labels && (
        <LabelsDialog file={entry.file} labels={labels} onClose={() => setShowsLabels(false)} />
      )}
      {isExporting && (
        <ExportDialog
          {...{ entry, reading, code, fileName }}
          session={{ dataset, status }}
          suggested={tab === 'text' ? 'text' : tab === 'dump' ? 'bytes' : 'csv'}
          onClose={() => setIsExporting(false)}
        />
      )}
    </>
  );
}
