import type { RefObject } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { clamp } from '../format.ts';
import { useSize } from '../use-size.ts';

/** Browsers limit an element's height, so the scroll bar of a longer list is drawn to scale. */
const TALLEST = 4_000_000;
/** Rows are asked for in multiples of this, and one more on each side, so that scrolling seldom waits. */
const BATCH = 16;

export interface ScrollWindow {
  /** The rows to fetch. */
  readonly first: number;
  readonly count: number;
  /** Whole rows that fit. */
  readonly page: number;
  /** Of the content, in pixels. */
  readonly height: number;
  /** A row's place in the content. */
  topOf(row: number): number;
  reveal(row: number): void;
}

/** Which rows of a list of any length are in view in a scrolling element. */
export function useScrollWindow(element: RefObject<HTMLElement>, rows: number, rowHeight: number): ScrollWindow {
  const view = useSize(element).height;
  const height = Math.min(rows * rowHeight, TALLEST);
  const furthest = Math.max(0, rows * rowHeight - view);
  const scale = height < TALLEST ? 1 : furthest / (height - view);
  // `top` counts pixels as if the list had its whole height; `bar` is where the element is scrolled to.
  const [place, setPlace] = useState({ top: 0, bar: 0 });
  const latest = useRef(place);
  const update = (top: number, bar: number): void => {
    latest.current = { top, bar };
    setPlace(latest.current);
  };
  const scrollTo = (wanted: number): void => {
    if (!element.current) return;
    const top = clamp(wanted, 0, furthest);
    element.current.scrollTop = top / scale;
    update(top, element.current.scrollTop);
  };

  useLayoutEffect(() => {
    const box = element.current;
    const listening = new AbortController();
    const { signal } = listening;
    const onScroll = (): void => {
      if (box && box.scrollTop !== latest.current.bar) update(Math.min(box.scrollTop * scale, furthest), box.scrollTop);
    };
    const onWheel = (event: WheelEvent): void => {
      if (Math.abs(event.deltaX) > Math.abs(event.deltaY) || event.ctrlKey) return;
      event.preventDefault();
      scrollTo(latest.current.top + event.deltaY * [1, rowHeight, view][event.deltaMode]);
    };
    box?.addEventListener('scroll', onScroll, { signal });
    if (scale > 1) box?.addEventListener('wheel', onWheel, { signal, passive: false });
    return (): void => listening.abort();
  });
  // The same rows stay in view while the list grows.
  useLayoutEffect(() => {
    if (scale > 1 || latest.current.top > furthest) scrollTo(latest.current.top);
  }, [scale, furthest]);

  const first = BATCH * Math.max(0, Math.floor(place.top / rowHeight / BATCH) - 1);
  return {
    first,
    count: BATCH * (Math.ceil(view / rowHeight / BATCH) + 3),
    page: Math.max(1, Math.floor(view / rowHeight)),
    height,
    topOf: (row) => row * rowHeight - place.top + place.bar,
    reveal(row: number): void {
      const { top } = latest.current;
      const [start, end] = [row * rowHeight, (row + 1) * rowHeight];
      const isFar = start < top - view / 2 || end > top + 1.5 * view;
      if (view > 0) scrollTo(isFar ? (start + end - view) / 2 : clamp(top, end - view, start));
    },
  };
}
