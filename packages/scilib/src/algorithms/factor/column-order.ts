/** The columns from `first` up to `end` are the ones that pivoting may move. */
export interface FreeColumns {
  readonly first: number;
  readonly end: number;
}

export type ExchangeColumns = (i: number, j: number) => void;

/**
 * Moves the columns whose entry of `jpvt` is positive to the front and those whose entry is negative to the back,
 * by calls of `exchange(i, j)` with i <= j. `jpvt` then lists the original position, from 1, of each column.
 */
export function arrangeColumns(jpvt: Int32Array, count: number, exchange: ExchangeColumns): FreeColumns {
  const classes = jpvt.slice(0, count);
  const move = (i: number, j: number): void => {
    exchange(i, j);
    [jpvt[i], jpvt[j]] = [jpvt[j], jpvt[i]];
  };
  for (let j = 0; j < count; j++) jpvt[j] = j + 1;
  let first = 0;
  let end = count;
  for (let j = 0; j < count; j++) if (classes[j] > 0) move(first++, j);
  for (let j = count - 1; j >= first; j--) if (classes[jpvt[j] - 1] < 0) move(j, --end);
  return { first, end };
}

/** The column to take at step k: if it is free, the first free one of largest `size`. */
export function chooseColumn(sizes: Float64Array, k: number, { first, end }: FreeColumns): number {
  let best = k;
  for (let j = k + 1; k >= first && j < end; j++) if (sizes[j] > sizes[best]) best = j;
  return best;
}
