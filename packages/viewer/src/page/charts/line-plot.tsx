import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import uPlot from 'uplot';
import { clamp } from '../format.ts';
import { useSize } from '../use-size.ts';
import { type ChartProps, cursorControl } from './cursor.ts';
import { lineChart } from './line-options.ts';

const ZOOMS: Record<string, number> = { '+': 0.5, '=': 0.5, '-': 2, '0': Number.POSITIVE_INFINITY };
const NARROWEST_VIEW = 4;
const LONG_STEPS_IN_VIEW = 20;

function viewOf(plot: uPlot | undefined): { min: number; max: number } {
  const { min = 0, max = 0 } = plot?.scales.x ?? {};
  return { min, max };
}

/** Shows a stretch of the indexes, as near to centred as the ends allow. */
function showAround(plot: uPlot, centre: number, wanted: number): void {
  const [indexes] = plot.data;
  const width = Math.min(Math.max(wanted, NARROWEST_VIEW), indexes.length - 1);
  const min = clamp(centre - width / 2, indexes[0], indexes[indexes.length - 1] - width);
  plot.batch(() => plot.setScale('x', { min, max: min + width }));
}

export function LinePlot(props: ChartProps): JSX.Element {
  const { values, first, range, cursor, onCursor } = props;
  const box = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(box);
  const [plot, setPlot] = useState<uPlot>();
  const [view, setView] = useState(viewOf(undefined));
  const pointedAt = useRef(-1);

  useLayoutEffect(() => {
    if (!box.current) return undefined;
    const { data, options } = lineChart(values, first, range);
    const { clientWidth, clientHeight } = box.current;
    const hooks = { setScale: [(scaled: uPlot): void => setView(viewOf(scaled))] };
    const made = new uPlot({ ...options, width: clientWidth, height: clientHeight, hooks }, data, box.current);
    made.over.addEventListener('mousemove', (): void => {
      pointedAt.current = made.cursor.idx ?? -1;
      onCursor(pointedAt.current);
    });
    const theme = matchMedia('(prefers-color-scheme: dark)');
    theme.onchange = (): void => made.redraw(false);
    setPlot(made);
    return (): void => {
      theme.onchange = null;
      made.destroy();
    };
  }, [values, first, range, onCursor]);

  useEffect(() => {
    if (plot && width > 0 && (width !== plot.width || height !== plot.height)) plot.setSize({ width, height });
  }, [plot, width, height]);

  // The pointer places uPlot's cursor by itself; the keyboard and the heat map do it here.
  useEffect(() => {
    if (!plot || cursor < 0 || cursor === pointedAt.current) return;
    pointedAt.current = -1;
    const index = first + cursor + 1;
    const { min, max } = viewOf(plot);
    if (index < min || index > max) showAround(plot, index, max - min);
    plot.setCursor({ left: plot.valToPos(index, 'x'), top: 0 });
  }, [plot, cursor, first]);

  const control = cursorControl(props, Math.ceil((view.max - view.min) / LONG_STEPS_IN_VIEW));
  const onKeyDown = (event: JSX.TargetedKeyboardEvent<HTMLDivElement>): void => {
    const zoom = event.ctrlKey || event.metaKey ? undefined : ZOOMS[event.key];
    if (!plot || zoom === undefined) {
      control.onKeyDown?.(event);
      return;
    }
    const { min, max } = viewOf(plot);
    const centre = cursor < 0 ? (min + max) / 2 : first + cursor + 1;
    showAround(plot, centre, (max - min) * zoom);
    if (cursor >= 0) plot.setCursor({ left: plot.valToPos(centre, 'x'), top: 0 });
  };
  const isZoomed = view.max > view.min && view.max - view.min < values.length - 1;
  return (
    <div class="line-plot">
      <div ref={box} class="canvas" {...{ ...control, onKeyDown, 'aria-label': 'Line plot' }} />
      {plot && isZoomed && (
        <button type="button" onClick={() => showAround(plot, first, values.length)}>
          Show all
        </button>
      )}
    </div>
  );
}
