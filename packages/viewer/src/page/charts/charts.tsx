import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Series } from '../../reader/types.ts';
import type { Choices } from '../choices.ts';
import { Check, Notice, NumberField } from '../controls.tsx';
import { counted, exactText, grouped, shortText } from '../format.ts';
import { HeatMap } from './heat-map.tsx';
import { LinePlot } from './line-plot.tsx';
import { clippedRange, guessRowLength, rangeOf } from './statistics.ts';

interface Props {
  readonly series: Series;
  /** The index of the value being read, or -1. */
  readonly cursor: number;
  readonly onCursor: (index: number) => void;
  readonly choices: Choices;
  readonly onChange: (change: Choices) => void;
}

function asNumbers(stored: Series['values']): Float64Array {
  if (stored instanceof Float64Array) return stored;
  const numbers = new Float64Array(stored.length);
  for (let i = 0; i < stored.length; i++) numbers[i] = Number(stored[i]);
  return numbers;
}

export function Charts({ series, cursor, onCursor, choices, onChange }: Props): JSX.Element {
  const { first, total, width } = series;
  const { clip = false, flip = false } = choices;
  const values = useMemo(() => asNumbers(series.values), [series]);
  const whole = useMemo(() => rangeOf(values), [values]);
  const range = useMemo(() => (clip ? clippedRange(values) : whole), [values, whole, clip]);
  const usualRow = useMemo(() => (width > 1 ? width : guessRowLength(values)), [values, width]);
  if (whole.finite === 0) {
    return <Notice title="Nothing to plot">Every value is infinite or not a number. Choose another type.</Notice>;
  }

  const rowLength = Math.min(choices.rowLength ?? usualRow, values.length);
  const count =
    values.length < total
      ? `Values ${grouped(first + 1)} to ${grouped(first + values.length)} of ${grouped(total)}`
      : counted(total, 'value');
  const gaps = whole.finite < values.length ? `, ${grouped(values.length - whole.finite)} not finite` : '';
  const reading = cursor < 0 ? undefined : `Value ${grouped(first + cursor + 1)}: ${exactText(series.values[cursor])}`;
  const place = first + cursor;
  const shared = { values, first, range, cursor, onCursor, reading };
  return (
    <div class="charts">
      <div class="caption">
        <h3>Line plot</h3>
        <span class="quiet">
          {count}
          {gaps}, from {shortText(whole.least)} to {shortText(whole.most)}
        </span>
        <span class="readout">{reading}</span>
      </div>
      <LinePlot {...shared} />
      <div class="caption">
        <h3>Heat map</h3>
        <NumberField
          label="Row length"
          value={choices.rowLength}
          least={1}
          placeholder={String(usualRow)}
          onChange={(to) => onChange({ rowLength: to })}
        />
        <Check label="Clip outliers" value={clip} onChange={(to) => onChange({ clip: to })} />
        <Check label="Flip" value={flip} onChange={(to) => onChange({ flip: to })} />
        <span class="readout">
          {cursor >= 0 &&
            `Row ${grouped(Math.floor(place / rowLength) + 1)}, column ${grouped((place % rowLength) + 1)}`}
        </span>
      </div>
      <HeatMap {...shared} rowLength={rowLength} isFlipped={flip} />
    </div>
  );
}
