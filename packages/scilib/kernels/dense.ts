// Matrices are an address and two steps, down a column and along a row, counted in bytes and possibly negative.
export { eliminate, toLinpackForm } from './dense/lu';
export { multiply } from './dense/multiply';
export { solveLower } from './dense/triangular';
