import { interpolateViridis } from 'd3-scale-chromatic';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { clamp, grouped, shortText } from '../format.ts';
import { type ChartProps, cursorControl } from './cursor.ts';
import { type Range, shareOf } from './statistics.ts';

/** More cells than this along a side are sampled. */
const LONGEST_SIDE = 2048;
const SHADES = 256;
const LONG_STEP = 10;

/** The cells of a heat map. A later part of a long record may start `indent` cells into a row. */
interface Grid {
  readonly columns: number;
  readonly rows: number;
  readonly indent: number;
}

function shades(count: number): string[] {
  return Array.from({ length: count }, (_, i) => interpolateViridis(i / (count - 1)));
}

/** Cells with no finite value stay clear. */
function paint(canvas: HTMLCanvasElement, values: Float64Array, range: Range, { columns, rows, indent }: Grid): void {
  const palette = shades(SHADES).map((hex) => Number.parseInt(`${hex.slice(1)}ff`, 16));
  const [width, height] = [Math.min(columns, LONGEST_SIDE), Math.min(rows, LONGEST_SIDE)];
  const image = new ImageData(width, height);
  const pixels = new DataView(image.data.buffer);
  for (let y = 0; y < height; y++) {
    const rowStart = Math.floor((y * rows) / height) * columns - indent;
    for (let x = 0; x < width; x++) {
      const value = values[rowStart + Math.floor((x * columns) / width)];
      if (Number.isFinite(value))
        pixels.setUint32(4 * (y * width + x), palette[Math.round((SHADES - 1) * shareOf(value, range))]);
    }
  }
  Object.assign(canvas, { width, height }).getContext('2d')?.putImageData(image, 0, 0);
}

/** The values as rows of `rowLength` cells, from the top down, or if `isFlipped` from the bottom up. */
export function HeatMap(props: ChartProps & { rowLength: number; isFlipped: boolean }): JSX.Element {
  const { values, first, range, cursor, onCursor, rowLength: columns, isFlipped } = props;
  const canvas = useRef<HTMLCanvasElement>(null);
  const indent = first % columns;
  const rows = Math.ceil((indent + values.length) / columns);
  const rowsBefore = Math.floor(first / columns);
  useLayoutEffect(() => {
    if (canvas.current) paint(canvas.current, values, range, { columns, rows, indent });
  }, [values, range, columns, rows, indent]);

  const inOrder = (row: number): number => (isFlipped ? rows - 1 - row : row);
  const onPointerMove = ({ clientX, clientY, currentTarget }: JSX.TargetedPointerEvent<HTMLElement>): void => {
    const { left, top, width, height } = currentTarget.getBoundingClientRect();
    const cellAt = (share: number, cells: number): number => clamp(Math.floor(share * cells), 0, cells - 1);
    const index =
      inOrder(cellAt((clientY - top) / height, rows)) * columns + cellAt((clientX - left) / width, columns) - indent;
    if (index >= 0 && index < values.length) onCursor(index);
  };
  const down = isFlipped ? -columns : columns;
  const control = cursorControl(props, LONG_STEP, { ArrowDown: down, ArrowUp: -down });
  const cell = indent + cursor;
  const centre = (index: number, cells: number): string => `${(100 * (index + 0.5)) / cells}%`;
  return (
    <div class={isFlipped ? 'heat-map flipped' : 'heat-map'}>
      <div class="ticks down">
        <span>{grouped(rowsBefore + inOrder(0) + 1)}</span>
        <span>{rows > 1 && grouped(rowsBefore + inOrder(rows - 1) + 1)}</span>
      </div>
      <div class="cells" {...{ ...control, onPointerMove, onPointerDown: onPointerMove, 'aria-label': 'Heat map' }}>
        <canvas ref={canvas} />
        {cursor >= 0 && (
          <div
            class="spot"
            style={{ left: centre(cell % columns, columns), top: centre(inOrder(Math.floor(cell / columns)), rows) }}
          />
        )}
      </div>
      <div class="scale" style={{ background: `linear-gradient(to top, ${shades(12).join()})` }} />
      <div class="ticks down shades">
        <span>{shortText(range.most, 5)}</span>
        <span>{shortText(range.least / 2 + range.most / 2, 5)}</span>
        <span>{shortText(range.least, 5)}</span>
      </div>
      <div class="ticks across">
        <span>1</span>
        <span>{columns > 1 && grouped(columns)}</span>
      </div>
    </div>
  );
}
