// The matrix-vector products behind the two-sided reductions. Vectors and matrix columns have adjacent elements.
export { addComplexColumns, addComplexDots, addHermitian } from './reduction/complex';
export { addColumns, addDots, addSymmetric } from './reduction/real';
