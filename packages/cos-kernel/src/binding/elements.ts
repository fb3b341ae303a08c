// Which elements of an array belong to a call. The words between them, as under a stride or a leading dimension,
// may hold anything, and are neither read nor written.
import { evaluateExtent } from '@coslib/word/signature';

export type Scalars = Readonly<Record<string, number>>;

/** `rows` by `cols` elements, at these distances. */
type Grid = readonly [rows: number, rowStep: number, cols: number, colStep: number];

const GRIDS: Readonly<Record<string, (...values: number[]) => Grid>> = {
  vector: (n, inc): Grid => [n, inc, 1, 0],
  matrix: (ld, rows, cols): Grid => [rows, 1, cols, ld],
  strided: (rows, rowStep, cols, colStep): Grid => [rows, rowStep, cols, colStep],
};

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

/** The grid in an extent that accounts for its whole count, if there is one. */
function gridOf(extent: string, scalars: Scalars, count: number): Grid {
  for (const { 1: shape, index } of extent.matchAll(/\b(vector|matrix|strided)\(/g)) {
    const grid = GRIDS[shape](
      ...argumentsAt(extent, index + shape.length).map((text) => evaluateExtent(`abs(${text})`, scalars)),
    );
    const [rows, rowStep, cols, colStep] = grid;
    const [rowCount, colCount] = [rowStep === 0 ? 1 : rows, colStep === 0 ? 1 : cols];
    if (1 + (rows - 1) * rowStep + (cols - 1) * colStep === count && rowCount * colCount < count)
      return [rowCount, rowStep, colCount, colStep];
  }
  return [count, 1, 1, 0];
}

/** The word addresses of the elements of an array of `count` elements, each of `width` words. */
export function addressesOf(extent: string, scalars: Scalars, count: number, first: number, width: number): Int32Array {
  const [rows, rowStep, cols, colStep] = gridOf(extent, scalars, count);
  const addresses = new Int32Array(rows * cols * width);
  for (let col = 0, next = 0; col < cols; col++) {
    for (let row = 0; row < rows; row++) {
      for (let word = 0; word < width; word++)
        addresses[next++] = first + width * (row * rowStep + col * colStep) + word;
    }
  }
  return addresses;
}
