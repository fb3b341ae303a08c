import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Series } from '../../reader/types.ts';
import { Charts } from '../charts/charts.tsx';
import { Notice, Pager, Select } from '../controls.tsx';
import { counted, exactText, grouped, sentence } from '../format.ts';
import { VirtualList } from '../lists/virtual-list.tsx';
import { useAnswer } from '../use-answer.ts';
import type { PanelProps } from './props.ts';

function remarksOn({ spareBits, outOfRange }: Series, isLost: boolean): string {
  const spare = spareBits % 8 === 0 ? counted(spareBits / 8, 'byte') : counted(spareBits, 'bit');
  const remarks = [
    isLost && 'Any framing among these bytes is read as data',
    spareBits > 0 && `${spare} left over at the end`,
    outOfRange > 0 && `${counted(outOfRange, 'value')} beyond the IEEE range; is the type right?`,
  ];
  return remarks.filter(Boolean).join(' · ');
}

interface ListProps {
  readonly series: Series;
  readonly version: unknown;
  readonly cursor: number;
  readonly onCursor: (index: number) => void;
}

function ValueList({ series: { values, first }, version, cursor, onCursor }: ListProps): JSX.Element {
  const draw = (value: number | bigint, index: number): JSX.Element => (
    <div class="words">
      <span class="quiet">{grouped(first + index + 1)}</span>
      <span>{exactText(value)}</span>
    </div>
  );
  return (
    <div class="table values">
      <div class="words head">
        <span>Index</span>
        <span>Value</span>
      </div>
      <VirtualList<number | bigint>
        label="Values"
        rows={values.length}
        rowHeight={24}
        fetch={async (from, count) => [...values.subarray(from, from + count)]}
        {...{ version, draw }}
        chosen={cursor}
        onChoose={onCursor}
      />
    </div>
  );
}

export function NumbersPanel(props: PanelProps & { asList: boolean }): JSX.Element {
  const { session, entry, reading, choices, onChange, part, onPart, switches, asList } = props;
  const question = [entry.index, reading, choices.field ?? '', part] as const;
  const { value, error, isStale } = useAnswer(question, async () => ({
    series: await session.dataset.series(...question),
    question,
  }));
  const [wantedCursor, onCursor] = useState(-1);
  const series = value?.series;
  const remarks = series && remarksOn(series, entry.kind === 'lost');
  const cursor = series && wantedCursor < series.values.length ? wantedCursor : -1;
  return (
    <>
      <div class="tools">
        {switches}
        {series && series.fields.length > 1 && (
          <Select
            label="Field"
            value={series.field}
            options={Object.fromEntries(series.fields.map((name) => [name, name]))}
            onChange={(field) => onChange({ field })}
          />
        )}
        {series && <Pager part={series.part} parts={series.parts} onChange={onPart} />}
        {remarks && <p class="remarks">{remarks}</p>}
      </div>
      <div class="numbers" aria-busy={isStale}>
        {error && (
          <Notice title="The values could not be read" isError>
            {sentence(error)}
          </Notice>
        )}
        {series?.total === 0 && (
          <Notice title="No whole value fits">Choose a shorter type, skip fewer bytes, or look at the dump.</Notice>
        )}
        {series &&
          series.total > 0 &&
          (asList ? (
            <ValueList {...{ series, cursor, onCursor }} version={value?.question} />
          ) : (
            <Charts {...{ series, cursor, onCursor, choices, onChange }} />
          ))}
      </div>
    </>
  );
}
