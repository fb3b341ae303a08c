// Matrices are an address and two steps, down a column and along a row, counted in bytes and possibly negative.
export { factorSmallCholesky } from './dense/cholesky';
export { eliminate } from './dense/lu';
export { factorSmallLu, toLinpackForm } from './dense/lu-unblocked';
export { multiply } from './dense/multiply';
export { multiplyRows } from './dense/rows';
export { solveLower } from './dense/triangular';
