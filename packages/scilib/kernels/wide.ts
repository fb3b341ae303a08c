// Double-double arithmetic on vectors. The high parts are adjacent, and each low part lies `pitch` bytes after its high.
export { countBelow } from './wide/count';
export { axpy, dot } from './wide/products';
