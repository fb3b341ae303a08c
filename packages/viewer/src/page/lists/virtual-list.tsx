import type { ComponentChildren, JSX } from 'preact';
import { useId, useLayoutEffect, useRef } from 'preact/hooks';
import { clamp } from '../format.ts';
import { useAnswer } from '../use-answer.ts';
import { useScrollWindow } from './use-scroll-window.ts';

interface Props<T> {
  readonly label: string;
  readonly rows: number;
  readonly rowHeight: number;
  /** Rows are fetched again when this changes. */
  readonly version?: unknown;
  readonly fetch: (first: number, count: number) => Promise<readonly T[]>;
  readonly draw: (row: T, index: number) => ComponentChildren;
  /** -1 for none. */
  readonly chosen: number;
  readonly onChoose: (index: number) => void;
}

/** A list box that holds only the rows near those in view. */
export function VirtualList<T>(props: Props<T>): JSX.Element {
  const { label, rows, rowHeight, version, fetch, draw, chosen, onChoose } = props;
  const id = useId();
  const box = useRef<HTMLDivElement>(null);
  const { first, count, page, height, topOf, reveal } = useScrollWindow(box, rows, rowHeight);
  const { value, error } = useAnswer([first, Math.min(count, rows - first), version], async () => ({
    first,
    items: await fetch(first, count),
  }));
  // Scrolling away from the chosen row must not bring it back.
  useLayoutEffect(() => {
    if (chosen >= 0) reveal(chosen);
  }, [chosen, page]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const moves = { ArrowDown: 1, ArrowUp: -1, PageDown: page, PageUp: -page, Home: -rows, End: rows };
    const move = moves[event.key as keyof typeof moves];
    if (move === undefined) return;
    event.preventDefault();
    onChoose(clamp(chosen + move, 0, rows - 1));
  };
  return (
    <div
      ref={box}
      class="list"
      role="listbox"
      tabIndex={0}
      aria-label={label}
      aria-activedescendant={chosen >= 0 ? `${id}-${chosen}` : undefined}
      onKeyDown={onKeyDown}
    >
      {error && <p class="banner">{error}</p>}
      <div class="rows" style={{ height }}>
        {value?.items.map((item, i) => {
          const index = value.first + i;
          return (
            // biome-ignore lint/a11y/useKeyWithClickEvents lint/a11y/useFocusableInteractive: the list takes the keys
            <div
              key={index}
              id={`${id}-${index}`}
              role="option"
              aria-selected={index === chosen}
              aria-posinset={index + 1}
              aria-setsize={rows}
              style={{ top: topOf(index), height: rowHeight }}
              onClick={() => onChoose(index)}
            >
              {draw(item, index)}
            </div>
          );
        })}
      </div>
    </div>
  );
}
