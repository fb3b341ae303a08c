import type { DumpRow } from '@coslib/rescue';
import { describeFormat, type RealFormat } from '@coslib/word';
import { octalWord } from '@coslib/word/library';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Reading } from '../../reader/types.ts';
import { Check, Notice } from '../controls.tsx';
import { sentence } from '../format.ts';
import { VirtualList } from '../lists/virtual-list.tsx';
import { useAnswer } from '../use-answer.ts';
import type { PanelProps } from './props.ts';

/** The dump's real column needs a format that divides a word. */
function realFor({ as = 'cray64' }: Reading): RealFormat {
  const { kind, bits } = describeFormat(as) ?? {};
  return kind === 'real' && (bits === 32 || bits === 64) ? (as as RealFormat) : 'cray64';
}

function drawWord({ offset, word, size, real, text, control }: DumpRow, octal: boolean): JSX.Element {
  const hex = word.toString(16).toUpperCase().padStart(16, '0');
  return (
    <div class={control ? 'words control' : 'words'}>
      <span class="quiet">{offset}</span>
      <span>{octal ? octalWord(word) : hex.slice(0, 2 * size).padEnd(16)}</span>
      {control ? (
        <span class="meaning">{control}</span>
      ) : (
        <>
          <span>{size === 8 && String(BigInt.asIntN(64, word))}</span>
          <span>{size === 8 && real}</span>
          <span class="characters">{text}</span>
        </>
      )}
    </div>
  );
}

export function DumpPanel({
  session: { dataset },
  entry,
  reading,
  code,
  choices,
  onChange,
  switches,
}: PanelProps): JSX.Element {
  const { octal = false } = choices;
  const style = { real: realFor(reading), code: code === 'display' ? 'ascii' : code } as const;
  const [chosen, setChosen] = useState({ entry: -1, word: -1 });
  const { value, error } = useAnswer([entry.index], async () => ({
    ...(await dataset.dump(entry.index, style, 0, 0)),
    entry: entry.index,
  }));
  return (
    <>
      <div class="tools">
        {switches}
        <Check label="Octal" value={octal} onChange={(to) => onChange({ octal: to })} />
      </div>
      {error && (
        <Notice title="The words could not be read" isError>
          {sentence(error)}
        </Notice>
      )}
      {value && (
        <div class={`table dump ${octal ? 'octal' : ''} ${style.real.includes('32') ? 'halves' : ''}`}>
          <div class="words head">
            <span>{value.isInPlace ? 'Byte' : 'In record'}</span>
            <span>Word</span>
            <span>Integer</span>
            <span>Real ({style.real})</span>
            <span class="characters">{code === 'display' ? 'ASCII' : 'Text'}</span>
          </div>
          <VirtualList
            key={value.entry}
            label="Words"
            rows={value.total}
            rowHeight={24}
            version={style}
            fetch={async (first, count) => (await dataset.dump(value.entry, style, first, count)).rows}
            draw={(row) => drawWord(row, octal)}
            chosen={chosen.entry === value.entry ? chosen.word : -1}
            onChoose={(word) => setChosen({ entry: value.entry, word })}
          />
        </div>
      )}
    </>
  );
}
