// Scales a matrix so that no element is above 2 and n of them, one in each row and each column, are at least 1
// (Olschowka and Neumaier, 1996). Unlike scaling the rows and then the columns, that undoes whatever units the rows and
// the columns were in. Those n elements have the largest product, so with minus their exponents as costs they solve an
// assignment problem, and the scale factors are its dual variables.
import { exponentOf, largerPart } from '../dense/exponents.ts';
import type { Columns } from '../factor/columns.ts';

/** Element (i, j) is to be multiplied by 2 to the power `rows[i] + columns[j]`. */
export interface Exponents {
  readonly rows: Float64Array;
  readonly columns: Float64Array;
}

export interface Matching extends Exponents {
  /** The row of each column's element that is scaled to at least 1. */
  readonly rowOfColumn: Int32Array;
}

const NONE = -1;

class Assignment<T> implements Matching {
  readonly rowOfColumn: Int32Array;
  readonly rows: Float64Array;
  readonly columns: Float64Array;
  readonly #a: Columns<T>;
  /** Laid out as the matrix is. A zero costs infinity. */
  readonly #costs: Float32Array;
  readonly #columnOfRow: Int32Array;
  /** For the search in hand: how far each row is, and the column that it was reached from. */
  readonly #distance: Float64Array;
  readonly #reachedFrom: Int32Array;

  constructor(a: Columns<T>) {
    const { n, data, field } = a;
    this.#a = a;
    this.#costs = new Float32Array(a.at(n - 1, n - 1) + 1);
    this.#columnOfRow = new Int32Array(n).fill(NONE);
    this.rowOfColumn = new Int32Array(n).fill(NONE);
    this.#distance = new Float64Array(n).fill(Number.POSITIVE_INFINITY);
    this.#reachedFrom = new Int32Array(n);
    const rows = new Float64Array(n).fill(Number.POSITIVE_INFINITY);
    for (let j = 0; j < n; j++) {
      for (let i = a.top(j), at = a.at(i, j), end = a.end(j); i < end; i++, at++) {
        this.#costs[at] = -exponentOf(largerPart(field.width, data, at));
        rows[i] = Math.min(rows[i], this.#costs[at]);
      }
    }
    this.rows = rows.map((least) => (Number.isFinite(least) ? least : 0));
    this.columns = new Float64Array(n);
  }

  /** Dijkstra's search from a column to the nearest free row, which it returns, noting the rows that it meets. */
  #search(start: number, settled: number[], open: number[]): number {
    const [a, costs, distance, owners] = [this.#a, this.#costs, this.#distance, this.#columnOfRow];
    const { rows, columns } = this;
    for (let j = start, sofar = 0; ; ) {
      for (let i = a.top(j), at = a.at(i, j), end = a.end(j); i < end; i++, at++) {
        const through = sofar + costs[at] - rows[i] - columns[j];
        if (!(through < distance[i])) continue;
        if (distance[i] === Number.POSITIVE_INFINITY) open.push(i);
        distance[i] = through;
        this.#reachedFrom[i] = j;
      }
      if (open.length === 0) return NONE;
      let best = 0;
      for (let k = 1; k < open.length; k++) {
        const lead = distance[open[best]] - distance[open[k]];
        if (lead > 0 || (lead === 0 && owners[open[best]] !== NONE && owners[open[k]] === NONE)) best = k;
      }
      const row = open[best];
      open[best] = open[open.length - 1];
      open.pop();
      settled.push(row);
      if (owners[row] === NONE) return row;
      j = owners[row];
      sofar = distance[row];
    }
  }

  /** Gives a column a row, moving others along the cheapest path. False if the zeros leave it none. */
  assign(start: number): boolean {
    const [settled, open]: number[][] = [[], []];
    const free = this.#search(start, settled, open);
    if (free === NONE) return false;
    const length = this.#distance[free];
    this.columns[start] += length;
    for (const row of settled) {
      this.rows[row] -= length - this.#distance[row];
      if (row !== free) this.columns[this.#columnOfRow[row]] += length - this.#distance[row];
    }
    for (let row = free; row !== NONE; ) {
      const column = this.#reachedFrom[row];
      this.#columnOfRow[row] = column;
      [this.rowOfColumn[column], row] = [row, this.rowOfColumn[column]];
    }
    for (const met of [settled, open]) for (const row of met) this.#distance[row] = Number.POSITIVE_INFINITY;
    return true;
  }
}

/** The scaling of a finite matrix, full or band, or undefined if its zeros alone make it singular. */
export function matchingExponents<T>(a: Columns<T>): Matching | undefined {
  const assignment = new Assignment(a);
  for (let j = 0; j < a.n; j++) if (!assignment.assign(j)) return undefined;
  return { rows: assignment.rows, columns: assignment.columns, rowOfColumn: assignment.rowOfColumn };
}
