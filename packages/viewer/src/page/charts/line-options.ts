import type uPlot from 'uplot';
import { grouped, shortText } from '../format.ts';
import type { Range } from './statistics.ts';

const MOST_MARKED_POINTS = 60;
const DIGIT_WIDTH = 7;
const FONT = '11px system-ui, sans-serif';

/** uPlot finds ticks only for ordinary sizes, and a wrong type gives any size; so others are drawn in this unit. */
function unitFor({ least, most }: Range): number {
  const size = Math.max(Math.abs(least), Math.abs(most));
  return size === 0 || (size > 1e-3 && size < 1e11) ? 1 : 10 ** Math.max(-300, Math.floor(Math.log10(size)));
}

function padded(least: number, most: number): [number, number] {
  const size = Math.max(Math.abs(least), Math.abs(most));
  const isLevel = most - least <= Math.max(1e-9 * size, 1e-12);
  const margin = isLevel ? (size > 1e-10 ? 0.1 * size : 1) : 0.06 * (most - least);
  return [least - margin, most + margin];
}

function dataOf(values: Float64Array, first: number, unit: number, { least, most }: Range): uPlot.AlignedData {
  const indexes = new Float64Array(values.length);
  let isPlain = unit === 1;
  for (let i = 0; i < values.length; i++) {
    indexes[i] = first + i + 1;
    isPlain &&= values[i] >= least && values[i] <= most;
  }
  if (isPlain) return [indexes, values];
  // Clipped values still leave the plot, but not so far that the canvas drops their lines.
  const reach = most / unit - least / unit + 1;
  const [bottom, top] = [least / unit - reach, most / unit + reach];
  const heights = new Array<number | null>(values.length);
  for (let i = 0; i < values.length; i++) {
    heights[i] = Number.isFinite(values[i]) ? Math.max(bottom, Math.min(top, values[i] / unit)) : null;
  }
  return [indexes, heights];
}

/** The data and look of a line plot. Its colours are read from the page at each drawing, to follow the theme. */
export function lineChart(
  values: Float64Array,
  first: number,
  range: Range,
): { data: uPlot.AlignedData; options: Omit<uPlot.Options, 'width' | 'height'> } {
  const unit = unitFor(range);
  const colour =
    (name: string) =>
    (plot: uPlot): string =>
      getComputedStyle(plot.root).getPropertyValue(name);
  const axis: uPlot.Axis = {
    font: FONT,
    stroke: colour('--quiet'),
    grid: { stroke: colour('--grid'), width: 1 },
    ticks: { show: false },
  };
  const [least, most] = [range.least / unit, range.most / unit];
  const options: Omit<uPlot.Options, 'width' | 'height'> = {
    legend: { show: false },
    padding: [8, 28, 0, 0],
    cursor: { y: false },
    scales: {
      x: { time: false, range: (_, from, to) => (from < to ? [from, to] : [from - 1, to + 1]) },
      y: {
        range: (_, low, high) => padded(Math.max(low ?? least, least), Math.max(least, Math.min(high ?? most, most))),
      },
    },
    axes: [
      {
        ...axis,
        size: 24,
        space: 30 + DIGIT_WIDTH * grouped(first + values.length).length,
        values: (_, ticks) => ticks.map((tick) => (Number.isInteger(tick) ? grouped(tick) : '')),
      },
      {
        ...axis,
        size: (_, labels) =>
          Math.max(48, 12 + DIGIT_WIDTH * Math.max(0, ...(labels ?? []).map(({ length }) => length))),
        values: (_, ticks) => ticks.map((tick) => shortText(tick * unit, 12)),
      },
    ],
    series: [
      {},
      {
        stroke: colour('--accent'),
        width: values.length > 2000 ? 1 : 1.5,
        points: { show: (_, __, from, to) => to - from < MOST_MARKED_POINTS, size: 5, fill: colour('--accent') },
      },
    ],
  };
  return { data: dataOf(values, first, unit, range), options };
}
