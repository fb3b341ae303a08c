// A Cray program's numbers can lie far beyond binary64's range. Such a call is served by dividing its arguments by
// powers of 2, and multiplying the results back. These tables say how: x is divided by one scale X and y by another Y,
// and a degree such as { X: 1, Y: 1 } says that a value grows as X times Y. Each table serves a real routine and its
// complex twin, whose arguments differ in their first letters.
import type { Degree, Scaling } from '@coslib/word/signature';

const X: Degree = { X: 1 };
const Y: Degree = { Y: 1 };
const PRODUCT: Degree = { X: 1, Y: 1 };
const scales = ['X', 'Y'];

export const LARGEST: Scaling = { scales, entry: { sx: X, cx: X }, ignoresSmall: true };
export const POSITION: Scaling = { scales, entry: { sx: X } };
export const NORM: Scaling = { ...LARGEST, exit: { result: X } };
export const SUM: Scaling = { scales, entry: { sx: X, cx: X }, exit: { result: X } };
export const DOT: Scaling = { scales, entry: { sx: X, cx: X, sy: Y, cy: Y }, exit: { result: PRODUCT } };
export const AXPY: Scaling = { scales, entry: { sx: X, cx: X, sa: Y, ca: Y, sy: PRODUCT, cy: PRODUCT } };
export const SCAL: Scaling = { scales, entry: { sx: X, cx: X, sa: Y, ca: Y }, exit: { sx: PRODUCT, cx: PRODUCT } };
export const ROT: Scaling = { scales, entry: { sx: X, cx: X, sy: X, cy: X } };
/** SROTG leaves in b a ratio from which the rotation can be rebuilt. */
export const ROTG: Scaling = { scales, entry: { a: X, b: X, ca: X, cb: X }, exit: { b: {} } };
