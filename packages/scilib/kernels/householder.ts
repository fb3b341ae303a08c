// Whole factorisations and reductions by reflections, for real matrices too small to gain from blocks. Rows are
// adjacent, and reflectors are stored as src/algorithms/dense/householder.ts describes.
export { applyReflectors, factorQr } from './householder/qr';
export { bidiagonalize, reduceToHessenberg } from './householder/reductions';
