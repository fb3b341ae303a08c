// A full real system whose LU factors are in LINPACK's form. Rows are adjacent, and pivots count from 1.
export { estimateCondition } from './system/condition';
export { solveMany, solveOne } from './system/solve';
export { copyAndMeasure, hasGrown } from './system/trust';
