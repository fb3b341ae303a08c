// The cursor that both charts share.
import type { JSX } from 'preact';
import { clamp } from '../format.ts';
import type { Range } from './statistics.ts';

export interface ChartProps {
  readonly values: Float64Array;
  /** The record's values before these. */
  readonly first: number;
  readonly range: Range;
  readonly cursor: number;
  readonly onCursor: (index: number) => void;
  /** The value at the cursor, in words. */
  readonly reading: string | undefined;
}

/** Makes a chart a slider over its values. `moves` adds to the keys that move the cursor. */
export function cursorControl(
  { values, first, cursor, onCursor, reading }: ChartProps,
  longStep: number,
  moves: Readonly<Record<string, number>> = {},
): JSX.HTMLAttributes<HTMLDivElement> {
  const { length } = values;
  return {
    role: 'slider',
    tabIndex: 0,
    'aria-valuemin': first + 1,
    'aria-valuemax': first + length,
    'aria-valuenow': first + Math.max(0, cursor) + 1,
    'aria-valuetext': reading,
    onKeyDown(event: KeyboardEvent): void {
      const step = event.shiftKey ? longStep : 1;
      const move = { ArrowRight: step, ArrowLeft: -step, Home: -length, End: length, ...moves }[event.key];
      if (move === undefined) return;
      event.preventDefault();
      onCursor(cursor < 0 && event.key !== 'End' ? 0 : clamp(cursor + move, 0, length - 1));
    },
  };
}
