// Level-1 work on adjacent elements. Each has a twin in src/algorithms/vector that gives the same bits.
export { dot, largestMagnitudeAt, sum, sumMagnitudes } from './vector/reductions';
export { axpy, rotate, scale } from './vector/updates';
