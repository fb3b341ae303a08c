// Which elements of an array belong to a call. The words between them, as under a stride or a leading dimension,
// may hold anything, and are neither read nor written.
import { compileExtent } from '@coslib/word/signature';

/** `rows` by `cols` elements, at these distances, which span `count` elements in all. */
export interface Grid {
  count: number;
  rows: number;
  rowStep: number;
  cols: number;
  colStep: number;
}

/** Fills in a grid whose `count` is set, given the call's scalars in the order of the names that it was made with. */
export type GridFinder = (scalars: ArrayLike<number>, grid: Grid) => void;

/** For each shape in an extent, its rows, row step, columns and column step, given its arguments. */
const SHAPES: Readonly<Record<string, (...texts: string[]) => string[]>> = {
  vector: (n, inc) => [n, inc, '1', '0'],
  matrix: (ld, rows, cols) => [rows, '1', cols, ld],
  strided: (...texts) => texts,
};

export const emptyGrid = (): Grid => ({ count: 0, rows: 0, rowStep: 0, cols: 0, colStep: 0 });

/** The arguments of the call whose parenthesis is at `open`. */
function argumentsAt(extent: string, open: number): string[] {
  const parts = [''];
  for (let at = open + 1, depth = 0; at < extent.length && depth >= 0; at++) {
    depth += Number(extent[at] === '(') - Number(extent[at] === ')');
    if (depth === 0 && extent[at] === ',') parts.push('');
    else if (depth >= 0) parts[parts.length - 1] += extent[at];
  }
  return parts;
}

/** It finds the shape in an extent that accounts for its whole count. With none, every element belongs. */
export function gridFinder(extent: string, names: readonly string[]): GridFinder {
  const shapes = Array.from(extent.matchAll(/\b(vector|matrix|strided)\(/g), ({ 1: shape, index }) =>
    SHAPES[shape](...argumentsAt(extent, index + shape.length)).map((text) => compileExtent(`abs(${text})`, names)),
  );
  return (scalars, grid): void => {
    const { count } = grid;
    for (const shape of shapes) {
      const rowStep = shape[1](scalars);
      const colStep = shape[3](scalars);
      const rows = rowStep === 0 ? 1 : shape[0](scalars);
      const cols = colStep === 0 ? 1 : shape[2](scalars);
      if (rows * cols >= count || 1 + (rows - 1) * rowStep + (cols - 1) * colStep !== count) continue;
      grid.rows = rows;
      grid.rowStep = rowStep;
      grid.cols = cols;
      grid.colStep = colStep;
      return;
    }
    grid.rows = count;
    grid.rowStep = grid.cols = 1;
    grid.colStep = 0;
  };
}

/** The word addresses of a grid's elements, each of `width` words. */
export function addressesOf({ rows, rowStep, cols, colStep }: Grid, first: number, width: number): Int32Array {
  const addresses = new Int32Array(rows * cols * width);
  for (let col = 0, next = 0; col < cols; col++) {
    for (let row = 0; row < rows; row++) {
      for (let word = 0; word < width; word++)
        addresses[next++] = first + width * (row * rowStep + col * colStep) + word;
    }
  }
  return addresses;
}
