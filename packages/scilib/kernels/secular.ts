// The secular equation 1 + sum of z(i)² / (p(i) - x) = 0, whose roots are the eigenvalues of diag(p) + z zᵀ. The poles
// p ascend strictly. They are the numbers d or, if `squared`, their squares; the roots are then given as square roots.
export { findRoots } from './secular/roots';
export { fitWeights, formVectors } from './secular/vectors';
