// With its matched elements on the diagonal, a sparse matrix can often be made block triangular. Elimination in that order
// never takes a pivot from outside a block, so an unknown that depends on few equations is kept free of the others'
// rounding errors. The blocks are the strong components of a graph, found by two searches (Sharir, 1981).
import { largerPart } from '../dense/exponents.ts';
import type { Columns } from '../factor/columns.ts';
import type { Matching } from './matching.ts';

/** Searches in depth from each start that is not yet met. Each search lists its vertices as it finishes with them. */
function searchFrom(starts: number[], leads: (from: number, to: number) => boolean): number[][] {
  const n = starts.length;
  // For each vertex that has been met, the next one to try from it.
  const next = new Int32Array(n).fill(-1);
  return starts.map((start) => {
    const [path, finished]: number[][] = [next[start] < 0 ? [start] : [], []];
    while (path.length > 0) {
      const from = path[path.length - 1];
      next[from] = Math.max(next[from], 0);
      while (next[from] < n && !(next[next[from]] < 0 && leads(from, next[from]))) next[from]++;
      if (next[from] < n) path.push(next[from]);
      else finished.push(...path.splice(-1));
    }
    return finished;
  });
}

/** The columns of a full matrix, block by block, and in their own order within each. */
export function orderByBlocks<T>(a: Columns<T>, { rowOfColumn }: Matching): Int32Array {
  const needs = (j: number, k: number): boolean => largerPart(a.field.width, a.data, a.at(rowOfColumn[k], j)) !== 0;
  const finished = searchFrom([...rowOfColumn.keys()], (k, j) => needs(j, k)).flat();
  return Int32Array.from(searchFrom(finished.reverse(), needs).flatMap((block) => block.sort((j, k) => j - k)));
}
