// Other libraries' matrices and vectors, told by their shape and turned into plain arrays.
import { badArgument, checkRange } from '@coslib/word/library';

/** A longer one could not be copied and worked on in the kernels' memory. */
export const LONGEST_SIDE: number = 2 ** 28;

/** The members by which the libraries are known. */
interface Foreign {
  // ml-matrix
  readonly rows?: number;
  readonly columns?: number;
  // math.js
  size?(): number[];
  toArray?(): unknown[];
  // ndarray
  readonly shape?: ArrayLike<number>;
  readonly stride?: ArrayLike<number>;
  readonly offset?: number;
  // ml-matrix and ndarray
  readonly data?: ArrayLike<unknown>;
  get?(...position: number[]): unknown;
}

/** Whether a value is an array or a typed array. */
export function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);
}

function checkShape(routine: string, name: string, shape: number[]): void {
  if (shape.length !== 1 && shape.length !== 2)
    throw badArgument(routine, `${name} must have 1 or 2 dimensions, not ${shape.length}`);
  for (const side of shape) checkRange(routine, `each side of ${name}`, side, 0, LONGEST_SIDE);
  if (shape[0] * (shape[1] ?? 1) > LONGEST_SIDE)
    throw badArgument(routine, `${name} is too large, at ${shape.join(' by ')}`);
}

function tabulate(
  routine: string,
  name: string,
  shape: number[],
  element: (...position: number[]) => unknown,
): unknown[] {
  checkShape(routine, name, shape);
  const row = (i: number): unknown[] => Array.from({ length: shape[1] }, (_, j) => element(i, j));
  return Array.from({ length: shape[0] }, (_, i) => (shape.length === 1 ? element(i) : row(i)));
}

/** math.js keeps complex elements as `{ re, im }` among the real ones. */
function splitParts(elements: unknown[]): unknown {
  const isComplex = (value: unknown): value is Record<string, unknown> =>
    typeof value === 'object' && value !== null && 're' in value && 'im' in value;
  if (!elements.flat().some(isComplex)) return elements;
  const part = (value: unknown, key: 're' | 'im'): unknown => {
    if (Array.isArray(value)) return value.map((element) => part(element, key));
    return isComplex(value) ? value[key] : key === 're' ? value : 0;
  };
  return { re: part(elements, 're'), im: part(elements, 'im') };
}

/** Another library's object as an array, an array of rows, or `{ re, im }` of those. Anything else is left as it is. */
export function fromForeign(routine: string, name: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || 'cols' in value || isList(value)) return value;
  const foreign: Foreign = value;
  const { rows, columns, shape, stride, offset = 0, data } = foreign;
  if (typeof foreign.size === 'function' && typeof foreign.toArray === 'function') {
    checkShape(routine, name, foreign.size());
    return splitParts(foreign.toArray());
  }
  const sides =
    rows !== undefined && columns !== undefined ? [rows, columns] : isList(shape) ? Array.from(shape) : undefined;
  if (sides === undefined) return value;
  if (isList(data) && isList(stride)) {
    return tabulate(routine, name, sides, (i, j = 0) => data[offset + i * stride[0] + j * (stride[1] ?? 0)]);
  }
  if (typeof foreign.get === 'function') return tabulate(routine, name, sides, foreign.get.bind(foreign));
  if (shape === undefined && Array.isArray(data) && data.every(isList)) {
    if (data.length === rows && data.every((row) => row.length === columns)) return data;
    throw badArgument(routine, `${name}.data must hold ${rows} rows of ${columns} elements`);
  }
  return value;
}
