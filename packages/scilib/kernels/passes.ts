// Single passes over a real matrix: copies, checks and sizes. Steps count bytes.
export { copyBlock, transposeComplex } from './passes/copy';
export {
  asymmetry,
  clearBelowDiagonal,
  fillBlock,
  findSizes,
  largestMagnitude,
  scaleBlock,
  smallestMagnitude,
} from './passes/elements';
